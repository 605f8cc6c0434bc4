package ssa.distribution;

import ssa.core.Internal;

/** The quantiles of each step of one forecast. Each call gives a new array. */
@Internal
@FunctionalInterface
public interface Quantiles {
  /** Those at a probability between 0 and 1. They never fall as it rises. */
  double[] at(double probability);

  /** The bound below the forecast, or above it, that leaves out a share of the values. */
  default double[] bound(double tail, boolean upper) {
    return at(upper ? 1 - tail : tail);
  }
}
