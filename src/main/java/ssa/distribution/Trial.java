package ssa.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.prepare.History;

/**
 * A retrospective forecast, from the first {@code origin} values, of values that it had not seen.
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Trial(int origin, double[] forecast) {
  /** Seasonal naive's forecast from the same origin; the last value's if no season has passed. */
  public Trial naive(History history, int period) {
    int lag = period <= origin ? period : 1;
    double[] naive = new double[forecast.length];
    Arrays.setAll(naive, h -> history.value(origin - lag + h % lag));
    return new Trial(origin, naive);
  }

  /** The root mean squared error over all steps; infinite if a trial has no forecast. */
  public static double rmse(History history, List<Trial> trials) {
    List<double[]> errors = new ArrayList<>();
    double unit = Double.MIN_NORMAL;
    for (Trial trial : trials) {
      if (trial.forecast.length == 0 || !Vectors.finite(trial.forecast)) {
        return Double.POSITIVE_INFINITY;
      }
      double[] own =
          history.before(trial.origin + trial.forecast.length).last(trial.forecast.length);
      Vectors.add(own, -1, trial.forecast);
      unit = Math.max(unit, Stats.maxAbs(own));
      errors.add(own);
    }
    double squares = 0;
    int count = 0;
    for (double[] own : errors) {
      // In units of the greatest, whose squares cannot overflow.
      Vectors.scale(own, 1 / unit);
      squares += Vectors.dot(own, own);
      count += own.length;
    }
    return Double.isInfinite(unit) ? unit : unit * Math.sqrt(squares / count);
  }

  /** The steps of the longest of some trials; 0 if there are none. */
  public static int steps(List<Trial> trials) {
    return trials.stream().mapToInt(trial -> trial.forecast.length).max().orElse(0);
  }
}
