package ssa.days;

import java.time.LocalDate;
import java.util.Arrays;
import ssa.core.Robust;
import ssa.core.ValueScale;

/**
 * How far each day, or each week of a weekly series, lies from the median of the same weekday in
 * the weeks on either side.
 */
final class DailyResiduals {
  /** Older years have other habits. */
  private static final int MOST_DAYS = 3653;

  /** Three weeks on either side outvote a fortnight of Christmas trade. */
  private static final int WEEKS = 3;

  private final long firstDay;

  /** The mean of each day since the first, on the effects' scale; NaN where it has no value. */
  private final double[] means;

  DailyResiduals(double[] values, Clock clock, ValueScale scale) {
    long lastDay = clock.day(values.length - 1);
    firstDay = Math.max(clock.day(0), lastDay - MOST_DAYS);
    means = new double[(int) (lastDay - firstDay + 1)];
    int[] counts = new int[means.length];
    for (int t = values.length - 1; t >= 0 && clock.day(t) >= firstDay; t--) {
      int day = (int) (clock.day(t) - firstDay);
      means[day] += values[t];
      counts[day]++;
    }
    Arrays.setAll(means, day -> scale.forward(means[day] / counts[day]));
    if (clock.stepInDays() < 1) {
      // The first and the last day may lack some hours.
      means[0] = Double.NaN;
      means[means.length - 1] =
          clock.day(values.length) == lastDay ? Double.NaN : means[means.length - 1];
    }
  }

  /** The number of days, with and without values. */
  int size() {
    return means.length;
  }

  LocalDate date(int day) {
    return LocalDate.ofEpochDay(firstDay + day);
  }

  /** Each day's distance from its neighbours, which lose their known effects first; maybe NaN. */
  double[] beside(double[] effects) {
    double[] residuals = new double[means.length];
    double[] around = new double[2 * WEEKS];
    for (int day = 0; day < means.length; day++) {
      int count = 0;
      for (int other = day - 7 * WEEKS; other <= day + 7 * WEEKS; other += 7) {
        if (other != day && other >= 0 && other < means.length && !Double.isNaN(means[other])) {
          around[count++] = means[other] - effects[other];
        }
      }
      residuals[day] = means[day] - Robust.medianInPlace(around, count);
    }
    return residuals;
  }
}
