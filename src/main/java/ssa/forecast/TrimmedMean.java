package ssa.forecast;

import java.util.Arrays;
import java.util.List;
import ssa.core.Internal;
import ssa.core.Vectors;

/**
 * The weighted trimmed mean of the members' forecasts at each step. Wild members count for nothing,
 * and the result changes smoothly with values and weights. With a trim of 1/6, the values 1, 2 and
 * 9 under equal weights give (1 + 2 × 2 + 9) / 4 = 3.5.
 *
 * <p>Each range of steps has its own weights. They hold in full at the range's knot, and give way
 * to the next range's evenly in the logarithm of the step.
 *
 * @param trim the share of the weight that is left out on each side
 * @param knots a step for each range, ascending
 */
@Internal
public record TrimmedMean(double trim, List<Integer> knots) {
  /** With one range for all steps. */
  public TrimmedMean(double trim) {
    this(trim, List.of(1));
  }

  /** The number of ranges whose weights count within a horizon. */
  int ranges(int horizon) {
    return 1 + (int) knots.stream().limit(knots.size() - 1L).filter(knot -> knot < horizon).count();
  }

  /**
   * Combines forecasts. One that is not finite at a step is left out of that step.
   *
   * @param weights for each forecast, its weight in each range
   */
  public double[] of(double[][] forecasts, double[][] weights, int horizon) {
    if (forecasts.length == 1) {
      return Arrays.copyOf(forecasts[0], horizon);
    }
    double[] result = new double[horizon];
    int h = 0;
    for (int range = 0; h < horizon; range++) {
      boolean last = range == knots.size();
      double[] earlier = shares(weights, Math.max(0, range - 1));
      Ranking ranking = new Ranking(forecasts, earlier, last ? earlier : shares(weights, range));
      double from = range > 0 && !last ? knots.get(range - 1) : 0;
      double width = from > 0 ? Math.log(knots.get(range) / from) : 0;
      for (int end = last ? horizon : Math.min(horizon, knots.get(range)); h < end; h++) {
        result[h] = ranking.trimmedMean(h, from > 0 ? Math.log((h + 1) / from) / width : 0, trim);
      }
    }
    return result;
  }

  /** A range's weights as shares; those of the range before, if none of its members could work. */
  private static double[] shares(double[][] weights, int range) {
    double[] shares = new double[weights.length];
    Arrays.setAll(shares, m -> weights[m][range]);
    double total = Vectors.sum(shares);
    return total > 0 || range == 0 ? Vectors.scale(shares, 1 / total) : shares(weights, range - 1);
  }

  /**
   * The members that have a weight between two knots, in the order of their forecasts at the latest
   * step. That order mostly holds for the next, so an insertion sort has little to do.
   */
  private static final class Ranking {
    private final double[][] forecasts;
    private final double[] earlier;
    private final double[] later;
    private final int[] order;
    private final double[] sorted;

    Ranking(double[][] forecasts, double[] earlier, double[] later) {
      this.forecasts = forecasts;
      this.earlier = earlier;
      this.later = later;
      order = Vectors.indices(forecasts.length, m -> earlier[m] + later[m] > 0);
      sorted = new double[order.length];
    }

    /** At a step where the later range's weights have a share. */
    double trimmedMean(int step, double share, double trim) {
      double total = sort(step, share);
      double low = trim * total;
      double high = (1 - trim) * total;
      double below = 0;
      double sum = 0;
      for (int i = 0; i < sorted.length && below < high; i++) {
        double above = below + ((1 - share) * earlier[order[i]] + share * later[order[i]]);
        if (above > low && above > below) {
          sum += ((above < high ? above : high) - (below > low ? below : low)) * sorted[i];
        }
        below = above;
      }
      return sum / (high - low);
    }

    /** Puts what is not finite last, and returns the weight of the others. */
    private double sort(int step, double share) {
      double[] values = sorted;
      int[] members = order;
      double total = 0;
      for (int i = 0; i < members.length; i++) {
        int member = members[i];
        double value = forecasts[member][step];
        if (Math.abs(value) <= Double.MAX_VALUE) {
          total += (1 - share) * earlier[member] + share * later[member];
        } else {
          value = Double.POSITIVE_INFINITY;
        }
        int j = i;
        for (; j > 0 && values[j - 1] > value; j--) {
          values[j] = values[j - 1];
          members[j] = members[j - 1];
        }
        values[j] = value;
        members[j] = member;
      }
      return total;
    }
  }
}
