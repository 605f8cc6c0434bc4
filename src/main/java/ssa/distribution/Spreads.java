package ssa.distribution;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import ssa.core.Stats;
import ssa.core.Vectors;

/** How the spread of errors grows with the step. */
final class Spreads {
  /** The series' own changes count as between these multiples of the errors' size. */
  private static final double LEAST_PULL = 0.5;

  private static final double MOST_PULL = 3;

  /** Changes are measured on this many of the latest values, which is plenty. */
  private static final int RECENT = 20_000;

  /**
   * What is assumed while errors are few.
   *
   * @param values after this many values of evidence, it counts half
   * @param growth the power of the step by which errors outgrow the series' changes
   * @param size the most weight that those changes have in the size
   * @param absolute whether the size is that of the mean absolute error, which a spike moves less
   */
  record Prior(double values, double growth, double size, boolean absolute) {}

  /** The spread at each step, and the errors in units of their size; none if that is 0. */
  @SuppressWarnings("ArrayRecordComponent")
  record Fit(double[] spreads, double[] scores) {}

  private Spreads() {}

  /**
   * A few origins cannot show how errors grow, so the shape of the spreads comes from the series'
   * own changes. Their size is the errors' root mean square in units of that shape, drawn towards
   * the changes' own size while errors are few, since one short stretch may be unusually quiet or
   * wild.
   *
   * @param changes as {@link #ofChanges} gives them
   * @param usual the size of a change today
   * @param evidence the number of values that the errors cover
   */
  static Fit fit(
      double[] changes,
      double usual,
      List<ForecastError> forecastErrors,
      ToDoubleFunction<ForecastError> error,
      int evidence,
      Prior prior) {
    double weight = prior.values / (prior.values + evidence);
    double[] shape = new double[changes.length];
    Arrays.setAll(
        shape,
        h ->
            (changes[0] > 0 ? changes[h] / changes[0] : 1)
                * Math.pow(h + 1, prior.growth * weight));
    double[] errors = new double[forecastErrors.size()];
    for (int i = 0; i < errors.length; i++) {
      ForecastError one = forecastErrors.get(i);
      errors[i] = error.applyAsDouble(one) / one.factor() / shape[one.step()];
    }
    double size =
        errors.length == 0
            ? usual
            : prior.absolute
                ? size(errors)
                : Math.hypot(Stats.mean(errors), Stats.deviation(errors));
    if (size == 0) {
      return new Fit(new double[shape.length], new double[0]);
    }
    double caution =
        Math.pow(Math.max(LEAST_PULL, Math.min(MOST_PULL, usual / size)), prior.size * weight);
    return new Fit(Vectors.scale(shape, size * caution), Vectors.scale(errors, 1 / size));
  }

  /** The deviation of normal errors of the same mean magnitude. */
  static double size(double[] errors) {
    return Math.sqrt(Math.PI / 2) * Vectors.sum(Vectors.abs(errors)) / errors.length;
  }

  /**
   * The deviation of a series' changes over each number of steps, or over whole periods if that is
   * less. They rise with the step.
   */
  static double[] ofChanges(double[] x, int period, int horizon) {
    double[] spreads = new double[horizon];
    double rounding = 1e-9 * Stats.maxAbs(x);
    IntToDoubleFunction over = deviations(x);
    for (int h = 1; h <= horizon; h++) {
      double plain = over.applyAsDouble(Math.min(h, x.length / 2));
      double seasonal =
          period < x.length - 2 ? over.applyAsDouble(wholePeriods(h, period, x.length)) : plain;
      spreads[h - 1] = Math.max(Math.min(plain, seasonal), h > 1 ? spreads[h - 2] : rounding);
    }
    return spreads;
  }

  /**
   * Some spreads continued up to a number of steps, rising as the series' changes over whole
   * periods do. Those are measured at each doubling.
   */
  static double[] continued(double[] spreads, double[] x, int period, int steps) {
    IntToDoubleFunction over = deviations(x);
    double[] all = Arrays.copyOf(spreads, steps);
    for (int from = spreads.length; from < steps; from *= 2) {
      double before = over.applyAsDouble(wholePeriods(from, period, x.length));
      double after = over.applyAsDouble(wholePeriods(2 * from, period, x.length));
      double rise = before > 0 ? Math.max(1, Math.min(2, after / before)) : 1;
      for (int h = from; h < Math.min(steps, 2 * from); h++) {
        all[h] = all[from - 1] * (1 + (rise - 1) * (h + 1 - from) / from);
      }
    }
    return all;
  }

  /** The deviation of the changes over a lag, worked out once for each. */
  private static IntToDoubleFunction deviations(double[] x) {
    Map<Integer, Double> known = new HashMap<>();
    double unit = Math.max(Stats.maxAbs(x), Double.MIN_NORMAL);
    return lag -> known.computeIfAbsent(lag, key -> deviation(x, lag, unit));
  }

  /** That of the {@link #changes}, which are summed in a unit whose squares cannot overflow. */
  private static double deviation(double[] x, int lag, double unit) {
    int from = Math.max(lag, x.length - RECENT);
    int count = Math.max(0, x.length - from);
    double inverse = 1 / unit;
    double mean = 0;
    for (int t = from; t < x.length; t++) {
      mean += x[t] - x[t - lag];
    }
    mean /= count;
    double squares = 0;
    for (int t = from; t < x.length; t++) {
      double distance = (x[t] - x[t - lag] - mean) * inverse;
      squares += distance * distance;
    }
    return unit * Math.sqrt(squares / count);
  }

  /** A step rounded up to whole periods: at least one, and else within half of a length. */
  private static int wholePeriods(int step, int period, int length) {
    return period * Math.max(1, Math.min((step + period - 1) / period, length / 2 / period));
  }

  static double[] changes(double[] x, int lag) {
    int from = Math.max(lag, x.length - RECENT);
    double[] changes = new double[Math.max(0, x.length - from)];
    for (int i = 0; i < changes.length; i++) {
      changes[i] = x[from + i] - x[from + i - lag];
    }
    return changes;
  }

  /**
   * The spread at index h. Past the fitted steps it grows by the power that their later half shows.
   */
  static double at(double[] spreads, int h) {
    int fitted = spreads.length;
    if (h < fitted || spreads[fitted - 1] == 0) {
      return spreads[Math.min(h, fitted - 1)];
    }
    int half = fitted / 2;
    double power =
        Math.log(spreads[fitted - 1] / spreads[half - 1]) / Math.log((double) fitted / half);
    return spreads[fitted - 1] * Math.pow((h + 1.0) / fitted, Math.min(1, power));
  }
}
