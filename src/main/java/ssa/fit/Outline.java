package ssa.fit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.forecast.Expectation;
import ssa.forecast.ForecastParts;
import ssa.forecast.Model;
import ssa.prepare.Periods;

/** Where a series stands, where it heads, and its seasons, in the figures of its model's parts. */
final class Outline {
  /**
   * A trend that changes by less than this share is steady, unless it stands out from the noise.
   */
  private static final double STEADY = 0.02;

  /** Where shares mean nothing, a change counts from this part of the noise. */
  private static final double VISIBLE = 0.25;

  /** A season that swings by less than this part of the noise is not worth a line. */
  private static final double FLAT = 0.1;

  /** The outline looks this many steps ahead, or as far as the longest period. */
  private static final int STEPS = 12;

  /** A longer season would take too long to forecast for one sentence. */
  private static final int LONGEST = 10_000;

  private static final int FEWEST_VALUES = 4;

  /** The stretches of the calendar, by their days. */
  private static final Map<String, Double> STRETCHES =
      Map.of("day", 1.0, "week", 7.0, "year", 365.25);

  private final Series observed;
  private final ForecastParts parts;

  /** The deviation of what trend and season leave of the history. */
  private final double noise;

  /** A share means something only of amounts. */
  private final boolean amounts;

  private Outline(Series observed, ForecastParts parts) {
    this.observed = observed;
    this.parts = parts;
    double[] rest = observed.values();
    amounts = Stats.areAmounts(rest);
    Stream.of(parts.between(0, rest.length).rows()).forEach(part -> Vectors.add(rest, -1, part));
    noise = Stats.deviation(rest);
  }

  /** The notes of a model that was fitted to some values without gaps. */
  static List<Note> of(Model model, Series observed, Periods found) {
    List<Double> periods =
        found.lengths().stream()
            .filter(period -> period <= Math.min(LONGEST, observed.size()))
            .toList();
    double longest = periods.stream().reduce(1.0, Math::max);
    int steps = (int) Math.round(longest * Math.ceil(STEPS / longest));
    int planned = observed.future() > 0 ? Math.min(STEPS, observed.future()) : STEPS;
    List<Note> lines = new ArrayList<>();
    try {
      if (model.overlay().isEmpty() || observed.future() > 0) {
        lines.addAll(Expectation.of(observed, model.forecast(planned), model.level()));
      }
      Outline outline = new Outline(observed, model.usualParts(steps));
      if (observed.size() >= FEWEST_VALUES) {
        lines.add(outline.trend());
      }
      periods.stream()
          .filter(any -> found.clear())
          .forEach(period -> outline.season(period).ifPresent(lines::add));
    } catch (SsaException e) {
      // A forecast that cannot be made says why when it is asked for.
    }
    return lines;
  }

  /** The note of the periods, with the name of one that is no whole number. */
  static Note periods(Timeline timeline, Periods found) {
    String text = found.toString();
    for (double period : found.lengths()) {
      Optional<String> name = stretch(timeline, period).filter(any -> period != Math.rint(period));
      text =
          name.isPresent()
              ? text.replace(
                  Text.number(period, 5), Text.number(period, 5) + " (a " + name.get() + ")")
              : text;
    }
    return Note.Kind.PERIOD.note("Period: %s.", text);
  }

  /** The stretch of the calendar that so many steps make, if any. */
  private static Optional<String> stretch(Timeline timeline, double period) {
    return timeline
        .dateTime(0)
        .map(
            first ->
                Duration.between(first, timeline.dateTime((int) Math.round(period)).orElseThrow()))
        .flatMap(
            length ->
                STRETCHES.entrySet().stream()
                    .filter(
                        known ->
                            Math.abs(length.toMinutes() / 1440.0 / known.getValue() - 1) < 0.05)
                    .map(Map.Entry::getKey)
                    .findAny());
  }

  private String label(int position) {
    return observed.timeline().label(position);
  }

  /** Over the later half of the history, and then ahead. */
  private Note trend() {
    double[] trend = parts.trend();
    int now = observed.size() - 1;
    int then = now / 2;
    int end = trend.length - 1;
    // Enough digits to show a change that stands out.
    double detail =
        DoubleStream.of(trend[then], trend[end])
            .filter(other -> standsOut(other, trend[now]))
            .map(other -> 10 * Math.abs(other - trend[now]))
            .min()
            .orElse(0);
    return Note.Kind.TREND.note(
        "Trend: %s%s, from %s at %s to %s now. The forecast has it %s%s, at %s by %s.",
        word(trend[then], trend[now]),
        change(trend[then], trend[now]),
        Text.amount(trend[then], detail),
        label(then),
        Text.amount(trend[now], detail),
        word(trend[now], trend[end]),
        change(trend[now], trend[end]),
        Text.amount(trend[end], detail),
        label(end));
  }

  private double share(double before, double after) {
    return before > 0 && after >= 0 && amounts ? after / before - 1 : Double.NaN;
  }

  private boolean standsOut(double before, double after) {
    double enough = Double.isNaN(share(before, after)) ? VISIBLE * noise : noise;
    return Math.abs(after - before) > Math.max(enough, 1e-9 * Math.abs(before));
  }

  private String word(double before, double after) {
    double share = Math.abs(share(before, after));
    String direction = after > before ? "rising" : "falling";
    if (share >= STEADY) {
      return direction;
    }
    return !standsOut(before, after)
        ? "steady"
        : share < STEADY ? direction + " slowly" : direction;
  }

  /** In percent, unless that would hide a change that stands out. */
  private String change(double before, double after) {
    double share = share(before, after);
    return Double.isNaN(share)
            || share >= 10
            || (Math.abs(share) < STEADY && standsOut(before, after))
        ? ""
        : Text.format(" (%+.1f%%)", 100 * share).replace("-0.0", "+0.0");
  }

  /** Empty if the season is flat just now, as the week of a closed season is. */
  private Optional<Note> season(double period) {
    double[] season = parts.season();
    List<Integer> steps =
        IntStream.range(0, (int) Math.round(period)).mapToObj(h -> observed.size() + h).toList();
    int peak = Collections.max(steps, Comparator.comparingDouble(t -> season[t]));
    int trough = Collections.min(steps, Comparator.comparingDouble(t -> season[t]));
    if (season[peak] - season[trough] <= FLAT * noise) {
      return Optional.empty();
    }
    IntFunction<String> at =
        t -> (season[t] < 0 ? "" : "+") + Text.amount(season[t]) + " at " + label(t);
    return Optional.of(
        Note.Kind.SEASON.note(
            "Season: against the trend, its peak in the next %s is about %s, and its trough %s.",
            stretch(observed.timeline(), period).orElse(steps.size() + " steps"),
            at.apply(peak),
            at.apply(trough)));
  }
}
