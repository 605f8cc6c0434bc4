package ssa.fit;

import java.util.Arrays;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.forecast.Model;

/**
 * How far a forecast lies from a target: the mean absolute difference over the near steps, plus a
 * share of that over the later ones, so that a model does not run away just after the near steps.
 *
 * @param near the number of near steps
 */
@SuppressWarnings("ArrayRecordComponent")
record Distance(double[] target, int near) {
  /** A model is held to the default's forecast over this many times the near steps. */
  private static final int REACH = 4;

  /** From a model's forecast. */
  static Distance from(Model model, int near) {
    return new Distance(model.forecast(REACH * near).values(), near);
  }

  int steps() {
    return target.length;
  }

  /** The absolute difference at each step. */
  double[] gaps(double[] forecast) {
    double[] gaps = new double[target.length];
    Arrays.setAll(gaps, h -> Math.abs(forecast[h] - target[h]));
    return gaps;
  }

  /** The mean absolute difference over the near steps alone. */
  double ofNear(double[] forecast) {
    return Stats.mean(Arrays.copyOf(gaps(forecast), near));
  }

  /** Infinite if the forecast overflows. */
  double of(double[] forecast) {
    double sum = 0;
    for (int h = 0; h < target.length; h++) {
      sum +=
          Math.abs(forecast[h] - target[h])
              * (h < near ? 1.0 / near : Tuned.NEAREST_LATER.get() / (target.length - near));
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }
}
