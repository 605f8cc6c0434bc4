package ssa.days;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import ssa.core.Stats;
import ssa.core.ValueScale;
import ssa.core.Vectors;

/**
 * The effects of days on a series that is mostly zero, whose medians say nothing: what those days
 * sold over what the same weekday nearby did. As pure factors they keep a zero zero, and sums
 * right.
 */
final class RateRatios {
  static final ValueScale SCALE = ValueScale.logarithm(0);

  /** A rate needs many values: those of this many weeks on either side. */
  private static final int WEEKS = 26;

  /** Days that sold nothing keep this share, so that their factor can be undone. */
  private static final double LEAST = 0.02;

  /** A ratio counts from this many standard errors on. */
  private static final double CLEAR = 2.5;

  private RateRatios() {}

  /**
   * The logarithm of the ratio, shrunk to zero unless it stands clear of a quasi-Poisson error.
   *
   * @param ordinary the positions that no such day touches
   */
  static double effect(double[] values, Clock clock, IntPredicate chosen, IntPredicate ordinary) {
    int week = (int) Math.round(7 / clock.stepInDays());
    double actual = 0;
    double expected = 0;
    double squares = 0;
    for (int t = 0; t < values.length; t++) {
      if (chosen.test(t)) {
        int at = t;
        double[] near =
            IntStream.rangeClosed(-WEEKS, WEEKS)
                .map(k -> at + k * week)
                .filter(other -> other >= 0 && other < values.length && ordinary.test(other))
                .mapToDouble(other -> values[other])
                .toArray();
        if (near.length > 0) {
          actual += values[t];
          expected += Stats.mean(near);
          squares += Vectors.dot(near, near) / near.length - Math.pow(Stats.mean(near), 2);
        }
      }
    }
    double score = Math.abs(actual - expected) / Math.sqrt(squares);
    return expected > 0 && score > CLEAR
        ? Math.log(Math.max(LEAST, 1 + (actual / expected - 1) * (1 - Math.pow(CLEAR / score, 4))))
        : 0;
  }
}
