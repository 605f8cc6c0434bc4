package ssa.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import ssa.adjust.Adjustment;
import ssa.adjust.Adjustments;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.distribution.Dependence;
import ssa.members.Origin;
import ssa.overlay.Regression;
import ssa.overlay.Regressors;
import ssa.prepare.History;

/**
 * Splits a history and its forecast into {@link ForecastParts}. A vote is no sum of parts, so the
 * model is asked again: without the calendar's effects, and then with the overlay at its usual too.
 * Each difference is a part, and the moving mean of what is left is the trend.
 */
final class Attribution {
  /** A trend is not taken from more steps than these. */
  private static final int FURTHEST = 20_000;

  /** Periods within this share of each other are one, as 364 and 365.25 days are. */
  private static final double SAME = 0.02;

  /** A season below this share of the forecast is an error of rounding. */
  private static final double ROUNDING = 1e-11;

  private final ModelOnHistory onHistory;
  private final Bounds bounds;
  private final Adjustments steps;
  private final int start;
  private final History history;
  private final double[] adjusted;
  private final Regressors regressors;

  Attribution(ModelOnHistory onHistory, Bounds bounds) {
    this.onHistory = onHistory;
    this.bounds = bounds;
    Engine engine = onHistory.engine();
    steps = engine.adjustments().at(onHistory.size(), engine.ensemble().shortestHistory());
    start = steps.start(onHistory.size());
    history = onHistory.history(steps, start);
    adjusted = history.head(history.size());
    regressors = history.regressors();
  }

  /** The periods that a model was fitted with, and those that its members carry on; ascending. */
  static List<Double> periods(ModelOnHistory onHistory) {
    Dependence fitted = onHistory.dependence(onHistory.size());
    List<Double> all = new ArrayList<>(List.of(fitted.longest(), (double) fitted.period()));
    all.addAll(onHistory.engine().ensemble().seasons());
    List<Double> kept = new ArrayList<>();
    for (double period : all) {
      if (period > 1
          && kept.stream().noneMatch(p -> Math.abs(p - period) <= Math.max(0.5, SAME * p))) {
        kept.add(period);
      }
    }
    return kept.stream().sorted().toList();
  }

  /** The parts at each position of the history, and then at some steps. */
  ForecastParts parts(int horizon) {
    double[] forecast = onHistory.forecast(onHistory.size(), horizon, 0, bounds).values();
    Adjustments undated = steps.only(step -> step.share() != Adjustment.Share.CALENDAR);
    double[] plain =
        undated.equals(steps)
            ? forecast
            : point(new Origin(history, adjusted.length), undated, horizon);
    double[] calm = regressors.isEmpty() ? plain : point(calm(horizon), undated, horizon);

    return parts(forecast, plain, calm, undated);
  }

  /** Their trend and season, which need no overlay of the steps. */
  ForecastParts usualParts(int horizon) {
    Adjustments undated = steps.only(step -> step.share() != Adjustment.Share.CALENDAR);
    double[] calm = point(calm(horizon), undated, horizon);
    return parts(calm, calm, calm, undated);
  }

  /** Takes the forecast, that without the calendar, and that with the overlay at its usual too. */
  private ForecastParts parts(
      double[] forecast, double[] plain, double[] calm, Adjustments undated) {
    int horizon = forecast.length;
    Seasons seasons = new Seasons(periods(onHistory));
    double[] usual = usual();
    int width = seasons.width();
    Optional<double[]> further = further(width, horizon);
    double[] course = Vectors.joined(usual, further.orElse(calm));
    double[] trend =
        width == 1 && undated.days().isEmpty()
            ? calm.clone()
            : further
                .map(known -> Arrays.copyOf(Seasons.mean(known, width), horizon))
                .orElseGet(
                    () ->
                        Arrays.copyOfRange(
                            Seasons.mean(course, width), usual.length, course.length));
    if (!Vectors.finite(trend)
        || Stats.maxAbs(Vectors.minus(calm, trend)) <= ROUNDING * Stats.maxAbs(calm)) {
      trend = calm;
    }
    double[][] ahead = {
      trend, Vectors.minus(calm, trend), Vectors.minus(forecast, plain), Vectors.minus(plain, calm)
    };
    double[][] rows = past(seasons.split(course, usual.length), usual);
    Arrays.setAll(rows, part -> Vectors.joined(rows[part], ahead[part]));
    return new ForecastParts(rows);
  }

  private Origin calm(int horizon) {
    int known = adjusted.length;
    if (regressors.isEmpty()) {
      return new Origin(history, known);
    }
    Regressors held = regressors.usual(known, known, known + horizon);
    return new Origin(new History(adjusted, History.Companions.NONE, held), known);
  }

  private double[] point(Origin known, Adjustments restored, int horizon) {
    return onHistory.ahead(known, restored, onHistory.size(), horizon, bounds).point();
  }

  /**
   * The members' own course, far enough for a moving mean that needs no history: that would show a
   * recent change of level as a season. Empty if it runs away.
   */
  private Optional<double[]> further(int width, int horizon) {
    int far = Math.max(horizon + width / 2, 2 * width);
    if (far > Math.max(FURTHEST, 2 * horizon)) {
      return Optional.empty();
    }
    Origin known = calm(far);
    List<Adjustment> days = steps.days();
    try {
      return Optional.of(point(known, steps.only(step -> !days.contains(step)), far))
          .filter(all -> width == 1 || ModelOnHistory.runaway(all, known).isEmpty());
    } catch (SsaException overflow) {
      return Optional.empty();
    }
  }

  /** The adjusted history with the overlay at its usual, in the mean over the members. */
  private double[] usual() {
    List<WeightedMember> members = onHistory.engine().ensemble().in(0);
    double total = members.stream().mapToDouble(WeightedMember::weight).sum();
    Map<Regression, Double> shares = new LinkedHashMap<>();
    for (WeightedMember weighted : members) {
      weighted
          .member()
          .overlay()
          .ifPresent(one -> shares.merge(one, weighted.weight() / total, Double::sum));
    }
    double[] usual = adjusted.clone();

    Regressors held = regressors.usual(usual.length, 0, usual.length);
    shares.forEach(
        (regression, share) ->
            Vectors.add(
                usual, -share, history.less(regression).gain(regression.effects(held), adjusted)));
    return usual;
  }

  /** The history's parts at its own levels, with what each step took out of it. */
  private double[][] past(Seasons.Split split, double[] usual) {
    double[] trend = levelled(split.trend());
    double[] seasonal = split.trend().clone();
    Vectors.add(seasonal, 1, split.season());
    double[] season = Vectors.minus(levelled(seasonal), trend);
    double[] calendar = new double[trend.length];
    double[] rest = onHistory.values();
    for (Adjustment step : steps.steps()) {
      Adjustment.Share share = step.share();
      if (share == Adjustment.Share.SEASON || share == Adjustment.Share.CALENDAR) {
        double[] before = rest.clone();
        step.remove(rest);
        Vectors.add(
            share == Adjustment.Share.SEASON ? season : calendar, 1, Vectors.minus(before, rest));
      } else {
        step.remove(rest);
      }
    }
    double[][] rows = {trend, season, calendar, Vectors.minus(levelled(adjusted), levelled(usual))};
    // What the members do not see is all trend: the zeros before a launch, or a remote past.
    Stream.of(rows).forEach(row -> Arrays.fill(row, 0, start, 0));
    System.arraycopy(onHistory.values(), 0, trend, 0, start);
    return rows;
  }

  /** Values from the start on, at all positions and at the levels that those had. */
  private double[] levelled(double[] values) {
    double[] all = Vectors.joined(new double[start], values);
    for (int i = steps.steps().size() - 1; i >= 0; i--) {
      steps.steps().get(i).restoreLevel(all);
    }
    return all;
  }
}
