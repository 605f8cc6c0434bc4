package ssa.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ssa.adjust.Adjustments;
import ssa.adjust.Alternative;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.distribution.Dependence;
import ssa.distribution.Distribution;
import ssa.distribution.Quantiles;
import ssa.members.Origin;
import ssa.prepare.History;
import ssa.prepare.Periods;

/** A model applied to one history without gaps, from any origin. Safe for several threads. */
final class ModelOnHistory {
  /** A forecast has run away once it leaves the history's range by this many times its width. */
  private static final double RUNAWAY = 2;

  private final Engine engine;
  private final double[] values;
  private final int needed;
  private final List<Note> lapses;

  /** The latest adjusted history, which serves every origin up to the next shift. */
  private volatile @Nullable Adjusted latest;

  /** The latest combined forecast, which the sums and the parts of the same steps ask for again. */
  private volatile @Nullable Combined combined;

  @SuppressWarnings("ArrayRecordComponent")
  private record Combined(History history, int position, double[] forecast) {}

  private record Adjusted(Adjustments steps, int start, History history) {}

  /** A forecast, and the distribution around it if the model has one. */
  @SuppressWarnings("ArrayRecordComponent")
  record Ahead(double[] point, Optional<Predictive> predictive) {}

  /** Takes the array, and an engine whose adjustments fit it. */
  ModelOnHistory(Engine engine, double[] values, List<Note> lapses) {
    this.lapses = lapses;
    this.engine = engine;
    this.values = values;
    this.needed = engine.ensemble().shortestHistory();
  }

  Engine engine() {
    return engine;
  }

  double[] values() {
    return values.clone();
  }

  int size() {
    return values.length;
  }

  /** The steps after the first {@code origin} values, with bounds of a level in percent, or 0. */
  Forecast forecast(int origin, int horizon, double level, Bounds bounds) {
    return forecast(origin, horizon, level, bounds, Optional.empty());
  }

  /** The same, or the sums between some edges. */
  Forecast forecast(int origin, int horizon, double level, Bounds bounds, Optional<int[]> edges) {
    Limits.checkHorizon(horizon);
    engine.regressors().require(origin, horizon);
    Adjustments steps = engine.adjustments().at(origin, needed);
    int start = steps.start(origin);
    Origin known = new Origin(history(steps, start), origin - start);
    Ahead ahead = ahead(known, steps, origin, horizon, bounds);
    List<Note> notes = new ArrayList<>(engine.regressors().unseen(origin, origin + horizon));
    lapses.stream().filter(note -> note.position().orElse(0) < origin).forEach(notes::add);
    steps.steps().forEach(step -> notes.addAll(step.warnings(origin + horizon)));
    double[] point = ahead.point;
    if (engine.isTextbook()) {
      runaway(point, known)
          .ifPresent(note -> notes.add(note.at(start + note.position().orElseThrow())));
    }
    if (ahead.predictive.isEmpty()) {
      return Forecast.of(edges.map(at -> SumDistribution.over(point, at)).orElse(point))
          .withNotes(notes);
    }
    Predictive predictive = ahead.predictive.get();
    if (edges.isEmpty()) {
      return offered(point, predictive, level).withNotes(notes);
    }
    Uncertainty uncertainty = engine.uncertainty();
    Dependence dependence = dependence(origin);
    SumDistribution sums =
        new SumDistribution(
            predictive,
            edges.get(),
            uncertainty.grain(),
            count -> dependence.among(count, known.history(), known.position()));
    boolean median = uncertainty.point().equals(Optional.of(Point.MEDIAN));
    return offered(median ? sums.at(0.5) : SumDistribution.over(point, edges.get()), sums, level);
  }

  /** The model's own, or in one of a format before 4, what the values before an origin show. */
  Dependence dependence(int origin) {
    return engine
        .uncertainty()
        .dependence()
        .orElseGet(
            () -> Dependence.untested(Periods.find(Series.of(Arrays.copyOf(values, origin)))));
  }

  /** The members' vote on an adjusted history, with what some steps put back into it. */
  Ahead ahead(Origin known, Adjustments steps, int origin, int horizon, Bounds bounds) {
    double[] centre = combined(known, horizon);
    if (!Vectors.finite(centre)) {
      throw SsaException.of(
          "The forecast overflows within %d steps; use a shorter horizon, fewer components or"
              + " -stabilize on.",
          horizon);
    }
    Uncertainty uncertainty = engine.uncertainty();
    UnaryOperator<double[]> restore = restore(steps, origin, horizon);
    Bounds floor = new Bounds(engine.ensemble().combination().floor(), Double.POSITIVE_INFINITY);
    double[] closed = uncertainty.support().closed(values, origin, horizon, steps);
    UnaryOperator<double[]> allowed = uncertainty.support().after(values, origin, closed);
    UnaryOperator<double[]> cut = all -> bounds.cut(allowed.apply(floor.cut(all)));
    double[] vote = cut.apply(restore.apply(centre.clone()));
    if (uncertainty.distribution().isEmpty()) {
      return new Ahead(vote, Optional.empty());
    }
    Distribution distribution = uncertainty.distribution().get();
    boolean rates = distribution.isOfRates();
    List<Alternative> alternatives = new ArrayList<>(steps.alternatives(origin, horizon));
    alternatives.addAll(uncertainty.support().moves(values, origin, horizon));
    Predictive predictive =
        new Predictive(
            rates
                ? distribution.around(vote, known)
                : spread(distribution, centre, known, steps.standardErrors(centre, origin)),
            rates ? List.of() : branches(closed, alternatives, restore),
            rates ? all -> all : restore,
            uncertainty.support(),
            cut);
    return new Ahead(uncertainty.point(predictive, vote), Optional.of(predictive));
  }

  /** Not a copy. */
  @SuppressWarnings("ReferenceEquality")
  private double[] combined(Origin known, int horizon) {
    Combined last = combined;
    if (last == null
        || last.history != known.history()
        || last.position != known.position()
        || last.forecast.length != horizon) {
      double[] forecast = engine.ensemble().forecast(known, horizon);
      last = new Combined(known.history(), known.position(), forecast);
      combined = last;
    }
    return last.forecast;
  }

  private static List<Predictive.Branch> branches(
      double[] closed, List<Alternative> alternatives, UnaryOperator<double[]> restore) {
    List<Predictive.Branch> branches = new ArrayList<>();
    double[] doubtful = DoubleStream.of(closed).map(chance -> chance < 1 ? chance : 0).toArray();
    if (Stats.max(doubtful) > 0) {
      branches.add(new Predictive.Branch(doubtful, course -> new double[course.length]));
    }
    alternatives.forEach(
        one ->
            branches.add(
                new Predictive.Branch(one.chances(), course -> restore.apply(one.of(course)))));
    return branches;
  }

  private Forecast offered(double[] point, Quantiles predictive, double level) {
    Forecast forecast = Forecast.of(point);
    if (level > 0) {
      double tail = (1 - level / 100) / 2;
      double[] lower = predictive.bound(tail, false);
      double[] upper = predictive.bound(tail, true);
      // A rare sale's mean rate may lie above its upper quantile; an interval holds its forecast.
      Arrays.setAll(lower, h -> Math.min(lower[h], point[h]));
      Arrays.setAll(upper, h -> Math.max(upper[h], point[h]));
      forecast = Forecast.of(point, lower, upper);
    }
    return engine.uncertainty().offered() ? forecast.withQuantiles(predictive::at) : forecast;
  }

  /** The quantiles of the adjusted values. The vote's limits hold for a mean too. */
  private Quantiles spread(
      Distribution distribution, double[] centre, Origin known, double[] standardErrors) {
    Quantiles around = distribution.around(centre, known);
    Combination combination = engine.ensemble().combination();
    return engine.uncertainty().point().isEmpty()
        ? around
        : Predictive.capped(
            Predictive.widened(around, standardErrors),
            centre,
            combination.floor(),
            combination.limit(
                Vectors.filled(centre.length, Double.POSITIVE_INFINITY),
                known.history(),
                known.position()));
  }

  /** The effects of days are linear at each step, so two values give them for all quantiles. */
  private static UnaryOperator<double[]> restore(Adjustments steps, int origin, int horizon) {
    if (steps.days().isEmpty()) {
      return all -> all;
    }
    double[] base = steps.restore(new double[horizon], origin);
    double unit = Math.max(1e-150, Stats.maxAbs(base));
    double[] raised = steps.restore(Vectors.filled(horizon, unit), origin);
    return all -> {
      for (int h = 0; h < all.length; h++) {
        all[h] = base[h] + (raised[h] - base[h]) / unit * all[h];
      }
      return all;
    };
  }

  static Optional<Note> runaway(double[] forecast, Origin known) {
    double least = known.history().least(known.position());
    double greatest = known.history().greatest(known.position());
    double room = RUNAWAY * (greatest - least) + 1e-9 * Math.abs(greatest);
    for (int h = 0; h < forecast.length; h++) {
      if (forecast[h] < least - room || forecast[h] > greatest + room) {
        return Optional.of(
            Note.Kind.RUNAWAY
                .note(
                    "Warning: at step %d the forecast is %s, far outside the history's %s to %s; try fewer components, -stabilize on, or the default model.",
                    h + 1, Text.number(forecast[h]), Text.number(least), Text.number(greatest))
                .at(known.position() + h));
      }
    }
    return Optional.empty();
  }

  /** Steps are only ever left out of an engine's, so they are compared by identity. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Adjustments one, Adjustments other) {
    int count = one.steps().size();
    return count == other.steps().size()
        && IntStream.range(0, count).allMatch(s -> one.steps().get(s) == other.steps().get(s));
  }

  /** The adjusted values from a start on, with their overlay. */
  History history(Adjustments steps, int start) {
    Adjusted known = latest;
    if (known == null || known.start != start || !isSame(known.steps, steps)) {
      History history =
          new History(
              steps.apply(values, start), History.Companions.NONE, engine.regressors().from(start));
      known = new Adjusted(steps, start, history);
      latest = known;
    }
    return known.history;
  }
}
