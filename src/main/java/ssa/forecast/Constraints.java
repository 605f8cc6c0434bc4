package ssa.forecast;

import java.util.function.IntUnaryOperator;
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

  /** These within further limits. */
  public Constraints within(Bounds more) {
    double[] ends = more.cut(new double[] {limits.low(), limits.high()});
    return new Constraints(new Bounds(ends[0], ends[1]), grain, fixed, medians);
  }

  /**
   * Moves quantiles, in place.
   *
   * @param steps the number of steps that each is the sum of
   */
  double[] moved(double[] quantiles, double[] shifts, IntUnaryOperator steps) {
    for (int h = 0; h < quantiles.length; h++) {
      Bounds own = limits.times(steps.applyAsInt(h));
      if (!medians && quantiles[h] > own.low() && quantiles[h] < own.high()) {
        quantiles[h] += grain > 0 ? grain * Math.rint(shifts[h] / grain) : shifts[h];
      }
      quantiles[h] = Math.max(own.low(), Math.min(own.high(), quantiles[h]));
    }
    return quantiles;
  }
}
