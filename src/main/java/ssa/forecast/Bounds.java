package ssa.forecast;

import ssa.core.Internal;

/** The range that no forecast, bound or quantile leaves; a side may be infinite. */
@Internal
public record Bounds(double low, double high) {
  /** No limit on either side. */
  public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Cuts values to the range, in place. */
  public double[] cut(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] > low && values[i] < high)) {
        values[i] = Math.max(low, Math.min(high, values[i]));
      }
    }
    return values;
  }
}
