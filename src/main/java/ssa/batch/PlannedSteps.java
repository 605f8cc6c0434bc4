package ssa.batch;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.data.Axis;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.table.Stamps;

/** A series' observed values, with 0 where it was closed, and then its forecast, by position. */
@Internal
public final class PlannedSteps {
  /** Steps of days go back 52 weeks, so that weekdays meet. */
  private static final int YEAR_OF_WEEKS = 364;

  private final Series history;
  private final double[] values;
  private final double[] deviations;
  private final Optional<ForecastRecord.Summed> summed;
  private final double[] sums;

  /**
   * The sum of the periods of a plan, as they were some years earlier.
   *
   * @param years 1, or as many more as it takes for all of them to have passed
   * @param sum NaN if the history has none of them
   * @param begun whether the history had begun by the first of them
   * @param whole whether it has them all
   */
  public record Earlier(int years, double sum, boolean begun, boolean whole) {}

  /** Takes a forecast with its history. */
  public PlannedSteps(SeriesForecast made) {
    history = made.history();
    values = Vectors.joined(history.values(), made.forecast().values());
    summed = made.forecastRecord().summed();
    sums = made.sums().map(own -> own.forecast().values()).orElse(new double[0]);
    double[] widths = Vectors.minus(made.forecast().upper(), made.forecast().lower());
    double rmse = made.forecastRecord().modelFacts().accuracy().rmse();
    deviations =
        made.level() > 0 && Vectors.finite(widths)
            ? Vectors.scale(widths, 0.5 / Stats.normalScore(0.5 + made.level() / 200))
            : Vectors.filled(widths.length, Double.isNaN(rmse) ? 0 : rmse);
    made.forecastRecord().modelFacts().closed().stream().forEach(t -> values[t] = 0);
  }

  int origin() {
    return history.size();
  }

  int end() {
    return values.length;
  }

  /**
   * That of some positions: the forecast's own sum if it has that span, and NaN if one is missing.
   */
  double sum(int from, int to) {
    int[] edges = summed.map(ForecastRecord.Summed::edges).orElse(new int[0]);
    int span = Arrays.binarySearch(edges, from - origin());
    if (span >= 0 && span < sums.length && edges[span + 1] == to - origin()) {
      return sums[span];
    }
    return from < 0 ? Double.NaN : Vectors.sum(values, from, to);
  }

  /** The sum of the variances of the forecast's steps among some positions. */
  double variance(int from, int to) {
    return IntStream.range(Math.max(from, origin()), to)
        .mapToDouble(t -> Math.pow(deviations[t - origin()], 2))
        .sum();
  }

  /** The number of steps in a year, if there are dates, and a year has a step. */
  OptionalInt year() {
    return back(origin(), 1, false).stream()
        .map(then -> origin() - then)
        .filter(steps -> steps > 0)
        .findAny();
  }

  private OptionalInt back(int position, int years, boolean byCalendar) {
    Timeline timeline = history.timeline();
    int months = Axis.months(timeline);
    if (months > 0) {
      return 12 % months == 0
          ? OptionalInt.of(position - years * 12 / months)
          : OptionalInt.empty();
    }
    return timeline.dateTime(position).stream()
        .map(
            time ->
                byCalendar ? time.minusYears(years) : time.minusDays((long) YEAR_OF_WEEKS * years))
        .mapToInt(time -> Axis.before(timeline, time) + 1)
        .findAny();
  }

  /** Sums of months and longer spans go back by the calendar. A missing value counts as none. */
  public Earlier earlier() {
    int[] edges = summed.map(ForecastRecord.Summed::edges).orElse(new int[] {0, end() - origin()});
    boolean byCalendar =
        summed.filter(own -> own.spans().name().matches("month|quarter|year")).isPresent()
            && Axis.stepOf(history) < Stamps.WEEK;
    int last = origin() + edges[edges.length - 1];
    if (year().isEmpty()) {
      return new Earlier(1, Double.NaN, false, false);
    }
    int years =
        IntStream.iterate(1, count -> count + 1)
            .filter(count -> back(last, count, byCalendar).orElseThrow() <= origin())
            .findFirst()
            .orElseThrow();
    int from = back(origin() + edges[0], years, byCalendar).orElseThrow();
    int to = back(last, years, byCalendar).orElseThrow();
    double[] known =
        Vectors.where(
            Arrays.copyOfRange(values, Math.max(0, from), Math.max(0, to)), Double::isFinite);
    return new Earlier(
        years,
        known.length == 0 ? Double.NaN : Vectors.sum(known),
        from >= 0,
        known.length == to - from);
  }

  /**
   * Some positions against those so many steps earlier, with the variance of as many steps ahead.
   */
  Difference against(int from, int to, int lag) {
    Difference all = Difference.NONE;
    for (int t = Math.max(from, lag); t < to; t++) {
      double deviation = deviations[Math.min(deviations.length - 1, t - from)];
      all = all.plus(values[t], values[t - lag], deviation * deviation);
    }
    return all;
  }
}
