package ssa.adjust;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.data.Series;
import ssa.days.Clock;
import ssa.zeros.Zeros;

/**
 * The features of a series' observed values. They are computed once, before anything is taken out
 * of them.
 *
 * @param grain the unit in which a series of small counts moves; 0 for any other
 * @param total whether they never fall or never rise, as those of a running total
 * @param floor 0 if no value is negative, and else minus infinity
 */
@Internal
public record SeriesFeatures(Zeros zeros, double grain, boolean total, double floor) {
  /** A shop may close for a few days, and a machine stand still. */
  private static final int LEAST_DAYS = 7;

  /** Beyond this mean, in grains, whole numbers no longer show in a forecast. */
  private static final int MOST_GRAINS = 50;

  /**
   * Looks at a series without gaps.
   *
   * @param periods those that it has or may have
   * @param whole whether every position is history, even the zeros before a launch
   */
  public static SeriesFeatures of(Series observed, List<Double> periods, boolean whole) {
    int launch = whole ? 0 : Zeros.launch(observed.values());
    double[] values = Arrays.copyOfRange(observed.values(), launch, observed.size());
    boolean nonnegative = Stats.min(values) >= 0;
    double grain = nonnegative ? grain(values) : 0;
    int briefest =
        values[values.length - 1] != 0
            ? 0
            : Clock.of(observed.timeline())
                .map(clock -> (int) Math.ceil(LEAST_DAYS / clock.stepInDays() - 1e-9))
                .orElse(0);
    Zeros zeros = Zeros.of(values, launch, periods, grain, briefest);
    // One sale after many zeros has never fallen either, and is no running total.
    boolean total = Stats.isMonotone(values) && !(zeros.sparse() && Stats.max(values) > 0);
    return new SeriesFeatures(zeros, grain, total, nonnegative ? 0 : Double.NEGATIVE_INFINITY);
  }

  /** These features once something else has explained the last zeros. */
  public SeriesFeatures living() {
    return new SeriesFeatures(zeros.living(), grain, total, floor);
  }

  /** The least step between values, if all are multiples of it and it is not small beside them. */
  private static double grain(double[] values) {
    double rounding = 1e-9 * Stats.max(values);
    double least = Double.POSITIVE_INFINITY;
    for (int t = 1; t < values.length; t++) {
      double step = Math.abs(values[t] - values[t - 1]);
      least = step > rounding ? Math.min(least, step) : least;
    }
    double grain = least;
    boolean counted =
        Stats.mean(values) < MOST_GRAINS * grain
            && DoubleStream.of(values)
                .allMatch(
                    value -> Math.abs(Math.IEEEremainder(value, grain)) <= MOST_GRAINS * rounding);
    return counted && Stats.max(values) > 2.5 * grain ? grain : 0;
  }

  /** Whether the series has a rate rather than a course, so that no value is an outlier. */
  public boolean isRate() {
    return zeros.sparse() || zeros.ended() > 0;
  }
}
