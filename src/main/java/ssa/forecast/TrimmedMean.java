package ssa.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * Joins forecasts into one. At each step it takes the weighted mean of the middle of the weighted
 * values: wild members count for nothing, and the result changes smoothly with values and weights.
 *
 * <p>Each range of steps has its own weights. They hold in full at the range's knot, and give way
 * to the next range's evenly in the logarithm of the step.
 *
 * @param trim the share of the weight that is left out on each side
 * @param knots a step for each range, ascending
 */
@Internal
public record TrimmedMean(double trim, List<Integer> knots) {
  /** So many values, which the step before left roughly in order, need no dealing. */
  private static final int FEW = 24;

  /** One member's forecast, and its weight in each range. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Ballot(double[] forecast, double... weights) {}

  /** With one range for all steps. */
  public TrimmedMean(double trim) {
    this(trim, List.of(1));
  }

  /** The number of ranges whose weights count within a horizon. */
  int ranges(int horizon) {
    return 1 + (int) knots.stream().limit(knots.size() - 1L).filter(knot -> knot < horizon).count();
  }

  /** Ballots that are not finite at a step are left out of that step. */
  public double[] of(List<Ballot> ballots, int horizon) {
    double[][] forecasts = ballots.stream().map(Ballot::forecast).toArray(double[][]::new);
    if (forecasts.length == 1) {
      return Arrays.copyOf(forecasts[0], horizon);
    }
    int[] order = IntStream.range(0, forecasts.length).toArray();
    double[] result = new double[horizon];
    double[] values = new double[order.length];
    int h = 0;
    for (int range = 0; h < horizon; range++) {
      boolean last = range == knots.size();
      double[] earlier = shares(ballots, Math.max(0, range - 1));
      double[] later = last ? earlier : shares(ballots, range);
      double[] weights = earlier.clone();
      for (; h < horizon && (last || h < knots.get(range)); h++) {
        if (range > 0 && !last) {
          double from = knots.get(range - 1);
          double share = Math.log((h + 1) / from) / Math.log(knots.get(range) / from);
          Arrays.setAll(weights, i -> (1 - share) * earlier[i] + share * later[i]);
        }
        double total = gather(forecasts, h, order, weights, values);
        sort(values, order);
        result[h] = middle(values, order, weights, total);
      }
    }
    return result;
  }

  /** Puts a step's values in the members' order, and returns the weight of the finite ones. */
  private static double gather(
      double[][] forecasts, int step, int[] order, double[] weights, double[] values) {
    double total = 0;
    for (int i = 0; i < order.length; i++) {
      double value = forecasts[order[i]][step];
      boolean finite = Math.abs(value) <= Double.MAX_VALUE;
      values[i] = finite ? value : Double.POSITIVE_INFINITY;
      total += finite ? weights[order[i]] : 0;
    }
    return total;
  }

  /** A range's weights as shares; those of the range before, if none of its members could work. */
  private static double[] shares(List<Ballot> ballots, int range) {
    double[] weights = ballots.stream().mapToDouble(ballot -> ballot.weights[range]).toArray();
    double total = Vectors.sum(weights);
    return total > 0 || range == 0 ? Vectors.scale(weights, 1 / total) : shares(ballots, range - 1);
  }

  private double middle(double[] sorted, int[] order, double[] weights, double total) {
    double low = trim * total;
    double high = (1 - trim) * total;
    double below = 0;
    double sum = 0;
    for (int i = 0; i < sorted.length && below < high; i++) {
      double above = below + weights[order[i]];
      if (above > low && above > below) {
        sum += ((above < high ? above : high) - (below > low ? below : low)) * sorted[i];
      }
      below = above;
    }
    return sum / (high - low);
  }

  /**
   * Sorts values with their members. They are first dealt into as many equal ranges about their
   * mean, after which few have far to go; comparing them all would mislead the processor's guesses.
   */
  private static void sort(double[] values, int[] members) {
    int count = values.length;
    if (count > FEW) {
      deal(values, members);
    }
    for (int i = 1; i < count; i++) {
      double value = values[i];
      int member = members[i];
      int j = i;
      for (; j > 0 && values[j - 1] > value; j--) {
        values[j] = values[j - 1];
        members[j] = members[j - 1];
      }
      values[j] = value;
      members[j] = member;
    }
  }

  private static void deal(double[] values, int[] members) {
    int count = values.length;
    double mean = Stats.mean(values);
    double reach = 0;
    for (double value : values) {
      reach += Math.abs(value - mean);
    }
    double density = count / (4 * reach / count);
    int[] ranges = new int[count];
    int[] starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      // What is not finite falls into the first range, and is left to the insertions.
      ranges[i] =
          Math.max(0, Math.min(count - 1, (int) ((values[i] - mean) * density + count / 2.0)));
      starts[ranges[i] + 1]++;
    }
    for (int range = 1; range < count; range++) {
      starts[range] += starts[range - 1];
    }
    double[] given = values.clone();
    int[] whose = members.clone();
    for (int i = 0; i < count; i++) {
      int place = starts[ranges[i]]++;
      values[place] = given[i];
      members[place] = whose[i];
    }
  }
}
