package ssa.overlay;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import ssa.core.Internal;
import ssa.core.Vectors;

/**
 * Takes from a series and from each feature what the members will explain anyway, its level and its
 * season, so that a column gets no credit for moving with them.
 *
 * @param differences whether the level goes by changes over {@code span} steps, which suits a
 *     series that wanders, or by a moving mean of {@code span} values, which suits a noisy one
 * @param season the whole period whose means are then taken out; 1 for none
 */
@Internal
public record Filter(boolean differences, int span, int season) {
  /** A season's means need this many periods, lest they swallow the effects. */
  private static final int LEAST_PERIODS = 3;

  /** A moving level is the mean of this many periods, or of an eighth of a series without any. */
  private static final int LEVEL_PERIODS = 8;

  private static final int LEAST_SPAN = 8;
  private static final int MOST_PLAIN_SPAN = 60;

  /** Both kinds, for a series of some length with some possible periods, shortest first. */
  public static List<Filter> both(int length, List<Double> periods, int day) {
    int season =
        periods.stream()
            .filter(period -> period == Math.rint(period) && LEAST_PERIODS * period <= length)
            .mapToInt(Double::intValue)
            .max()
            .orElse(1);
    int level =
        season > 1
            ? season * Math.min(LEVEL_PERIODS, length / season / 2)
            : Math.max(LEAST_SPAN, Math.min(MOST_PLAIN_SPAN, length / 8));
    return List.of(
        new Filter(false, level, season),
        new Filter(true, LEAST_PERIODS * day <= length ? day : 1, season));
  }

  /** What is left of some values, in a new array; shorter by the span of differences. */
  double[] apply(double[] values) {
    double[] rest =
        differences ? Vectors.differences(values, span) : aboutLevel(withoutSeason(values.clone()));
    return withoutSeason(rest);
  }

  /** What this filter would leave of a change to the values that it has left. */
  double[] again(double[] change) {
    return differences ? withoutSeason(change.clone()) : apply(change);
  }

  /** At the ends, where the mean cannot be centred, it goes on along its slope. */
  private double[] aboutLevel(double[] values) {
    int length = values.length;
    int width = Math.min(span, length);
    double[] sums = Vectors.runningSums(values, 0);
    int last = length - width;
    int reach = Math.min(width, last);
    IntToDoubleFunction mean = first -> (sums[first + width] - sums[first]) / width;
    for (int t = 0; t < length; t++) {
      int first = t - width / 2;
      int near = Math.max(0, Math.min(last, first));
      int inner = first < 0 ? reach : last - reach;
      double slope =
          first == near || reach == 0
              ? 0
              : (mean.applyAsDouble(inner) - mean.applyAsDouble(near)) / (inner - near);
      values[t] -= mean.applyAsDouble(near) + slope * (first - near);
    }
    return values;
  }

  private double[] withoutSeason(double[] values) {
    int period = 2 * season <= values.length ? season : 1;
    for (int phase = 0; phase < period; phase++) {
      double sum = 0;
      int count = 0;
      for (int t = phase; t < values.length; t += period) {
        sum += values[t];
        count++;
      }
      for (int t = phase; t < values.length; t += period) {
        values[t] -= sum / count;
      }
    }
    return values;
  }

  /** The number of values that are free to differ, of some that were filtered. */
  double freedom(int count) {
    return Math.max(1, count - season - (differences ? 0 : (double) count / span));
  }
}
