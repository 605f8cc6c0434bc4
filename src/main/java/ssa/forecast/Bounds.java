package ssa.forecast;

import ssa.core.Internal;

/** The range that no forecast, bound or quantile leaves; a side may be infinite. */
@Internal
public record Bounds(double low, double high) {
  /** No limit on either side. */
  public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The range of the sum of so many values. */
  public Bounds times(int count) {
    return new Bounds(count * low, count * high);
  }

  /** The range of the sum of a value of this range and one of another. */
  public Bounds plus(Bounds other) {
    return new Bounds(low + other.low, high + other.high);
  }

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
