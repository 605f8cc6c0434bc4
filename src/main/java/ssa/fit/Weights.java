package ssa.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.forecast.WeightedMember;
import ssa.members.Member;

/**
 * Turns errors into combination weights. Each array has an entry for each candidate of a {@link
 * Pool}; an error is above 0, and NaN for a candidate that could not be tried.
 */
final class Weights {
  /** Weights are lowered by this share of the greatest. */
  private static final double NEGLIGIBLE = 0.02;

  /** Errors on different folds are compared in units of this quantile of each fold's. */
  private static final double GOOD = 0.2;

  private Weights() {}

  /**
   * Candidate i gets wᵢ = pᵢ (e_min / eᵢ)^k, from its prior weight pᵢ and its error eᵢ. All are
   * then lowered by a small share of the greatest, which drops the least without a jump. With k =
   * 4, an error a fifth above the least halves a weight. If no error is finite, the priors stand.
   */
  static double[] of(double[] priors, double[] errors, double power) {
    double least = Stats.min(finite(errors));
    double[] weights = new double[errors.length];
    for (int c = 0; c < weights.length; c++) {
      weights[c] = Double.isFinite(errors[c]) ? priors[c] * Math.pow(least / errors[c], power) : 0;
    }
    return lowered(weights, NEGLIGIBLE * Stats.max(weights), priors);
  }

  /**
   * The weighted geometric mean e^(1 − s) f^s of each candidate's errors e and f on two folds. One
   * that the other fold could not try is judged on the first alone.
   *
   * @param share s, that of the other fold
   */
  static double[] blend(double[] errors, double[] others, double share) {
    double unit = Stats.quantile(finite(errors), GOOD);
    double otherUnit = Stats.quantile(finite(others), GOOD);
    double[] blended = new double[errors.length];
    for (int c = 0; c < blended.length; c++) {
      double own = errors[c] / unit;
      blended[c] =
          Double.isNaN(others[c])
              ? own
              : Math.pow(own, 1 - share) * Math.pow(others[c] / otherUnit, share);
    }
    return blended;
  }

  /** The heaviest few, each lowered by the next weight, so that one drops out without a jump. */
  static double[] heaviest(double[] weights, int count) {
    if (weights.length <= count) {
      return weights;
    }
    double[] sorted = weights.clone();
    Arrays.sort(sorted);
    // If all of them tie, none is lighter than another.
    return lowered(weights, sorted[sorted.length - 1 - count], weights);
  }

  /** The members that have a weight in some range of steps, each with its weight in every range. */
  static List<WeightedMember> assign(List<Optional<Member>> members, List<double[]> ranges) {
    List<WeightedMember> weighted = new ArrayList<>();
    for (int c = 0; c < members.size(); c++) {
      double[] own = ofCandidate(ranges, c);
      if (Stats.max(own) > 0) {
        members.get(c).ifPresent(member -> weighted.add(new WeightedMember(member, own)));
      }
    }
    return weighted;
  }

  /** One candidate's weight in each range of steps. */
  static double[] ofCandidate(List<double[]> ranges, int candidate) {
    double[] own = new double[ranges.size()];
    Arrays.setAll(own, range -> ranges.get(range)[candidate]);
    return own;
  }

  private static double[] lowered(double[] weights, double by, double[] ifNoneIsLeft) {
    double[] left = new double[weights.length];
    Arrays.setAll(left, c -> Math.max(0, weights[c] - by));
    return Stats.max(left) > 0 ? left : ifNoneIsLeft;
  }

  private static double[] finite(double[] errors) {
    return Vectors.where(errors, Double::isFinite);
  }
}
