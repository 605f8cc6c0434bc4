package ssa.forecast;

import ssa.core.Internal;

/**
 * How a forecast may be moved.
 *
 * @param limits a quantile stays within them, and one that lies on them stays there
 * @param grain the unit to which quantiles are rounded; 0 for none
 * @param fixed whether it must stay as it is, as a running total that would otherwise turn
 * @param medians whether its values are medians, which do not add up, so that a move says nothing
 *     of its quantiles
 */
@Internal
public record Constraints(Bounds limits, double grain, boolean fixed, boolean medians) {
  /** Any way. */
  public static final Constraints FREE = new Constraints(Bounds.NONE, 0, false, false);

  /** That of sums over steps. */
  public Constraints ofSums() {
    double floor = limits.low() >= 0 ? 0 : Double.NEGATIVE_INFINITY;
    return new Constraints(new Bounds(floor, Double.POSITIVE_INFINITY), grain, fixed, medians);
  }

  /** Moves quantiles, in place. */
  double[] moved(double[] quantiles, double[] shifts) {
    for (int h = 0; h < quantiles.length && !medians; h++) {
      if (quantiles[h] > limits.low() && quantiles[h] < limits.high()) {
        quantiles[h] += grain > 0 ? grain * Math.rint(shifts[h] / grain) : shifts[h];
      }
    }
    return limits.cut(quantiles);
  }
}
