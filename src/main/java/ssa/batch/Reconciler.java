package ssa.batch;

import java.util.Arrays;
import java.util.stream.IntStream;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.core.Vectors;

/**
 * Makes the forecasts of one step add up, by weighted least squares (Wickramasuriya, Athanasopoulos
 * and Hyndman, 2019, with a diagonal covariance). With the series' forecasts f and variances V, the
 * totals' forecasts t and variances W, and the matrix S that sums series into totals, the series
 * become f + VSᵀλ, where (W + SVSᵀ)λ = t − Sf.
 *
 * <p>S is never stored. W is at least a multiple of the diagonal of SVSᵀ, so conjugate gradients
 * need a number of passes over the series that depends on the levels alone.
 */
final class Reconciler {
  private static final double TOLERANCE = 1e-13;
  private static final int MOST_PASSES = 500;

  /** Series that leave their range are held at its edge and the others solved again, so often. */
  private static final int MOST_ROUNDS = 8;

  /** For each series, its total at each level. */
  private final int[][] totalsOf;

  private final int totals;

  /**
   * The series' forecasts of a step.
   *
   * @param deviations how far each may be wrong; 0 keeps it as it is
   * @param ratios by how much each one's variance counts in its totals'
   * @param unseen how much of each the models of its totals may have missed
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Step(
      double[] values,
      double[] deviations,
      double[] ratios,
      double[] unseen,
      double[] least,
      double[] most) {}

  Reconciler(int[][] totalsOf, int totals) {
    this.totalsOf = totalsOf;
    this.totals = totals;
  }

  /** The totals of some values of the series. */
  double[] sums(double[] values) {
    double[] sums = new double[totals];
    for (int i = 0; i < values.length; i++) {
      for (int total : totalsOf[i]) {
        sums[total] += values[i];
      }
    }
    return sums;
  }

  /**
   * The series' values that agree best with their own forecasts and the totals'.
   *
   * @param targets the totals' own forecasts; NaN where there is none
   * @param deviations how far each of those may be wrong
   */
  double[] solve(Step step, double[] targets, double[] deviations) {
    double unit = Math.max(Stats.max(step.deviations), Double.MIN_NORMAL);
    double[] variances = new double[step.values.length];
    Arrays.setAll(variances, i -> Math.pow(step.deviations[i] / unit, 2));
    double[] apart = sums(variances);
    double[] own =
        sums(
            IntStream.range(0, variances.length)
                .mapToDouble(i -> variances[i] * step.ratios[i])
                .toArray());
    double[] unseen = sums(step.unseen);
    for (int a = 0; a < totals; a++) {
      // Series that err together tell their total nothing new.
      double together = Math.pow(deviations[a] / unit, 2) / (apart[a] + 1e-300);
      own[a] *= Tuned.TOTAL_VARIANCE.get() * Math.max(1, Math.min(1e6, together));
      own[a] += Math.min(1e100, Math.pow(unseen[a] / unit, 2));
    }
    double[] start = step.values.clone();
    double[] values = start;
    boolean held = true;
    for (int round = 0; round < MOST_ROUNDS && held; round++) {
      double[] gaps = Vectors.scale(Vectors.minus(targets, sums(start)), 1 / unit);
      values = spread(multipliers(gaps, own, variances), variances);
      held = false;
      for (int i = 0; i < values.length; i++) {
        double free = start[i] + unit * values[i];
        values[i] = Math.max(step.least[i], Math.min(step.most[i], free));
        if (values[i] != free) {
          held = true;
          start[i] = values[i];
          variances[i] = 0;
        }
      }
    }
    return values;
  }

  /** VSᵀλ. */
  private double[] spread(double[] multipliers, double[] variances) {
    double[] moves = new double[variances.length];
    for (int i = 0; i < moves.length; i++) {
      for (int total : totalsOf[i]) {
        moves[i] += variances[i] * multipliers[total];
      }
    }
    return moves;
  }

  /** λ, which is 0 for a total without a forecast, or whose series cannot move. */
  private double[] multipliers(double[] gaps, double[] own, double[] variances) {
    double[] inverse = sums(variances);
    double[] rest = new double[totals];
    for (int a = 0; a < totals; a++) {
      boolean counts = inverse[a] > 1e-100 && Math.abs(gaps[a]) < 1e100;
      inverse[a] = counts ? 1 / (own[a] + inverse[a]) : 0;
      rest[a] = counts ? gaps[a] : 0;
    }
    double[] multipliers = new double[totals];
    double[] direction = new double[totals];
    double first = 0;
    double before = 1;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double size = 0;
      for (int a = 0; a < totals; a++) {
        size += rest[a] * rest[a] * inverse[a];
      }
      first = Math.max(first, size);
      if (size <= TOLERANCE * TOLERANCE * first) {
        break;
      }
      for (int a = 0; a < totals; a++) {
        direction[a] = inverse[a] * rest[a] + size / before * direction[a];
      }
      double[] image = sums(spread(direction, variances));
      Arrays.setAll(image, a -> image[a] + own[a] * direction[a]);
      double length = size / Vectors.dot(direction, image);
      Vectors.add(multipliers, length, direction);
      Vectors.add(rest, -length, image);
      before = size;
    }
    return multipliers;
  }
}
