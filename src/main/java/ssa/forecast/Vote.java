package ssa.forecast;

import java.util.Arrays;
import java.util.List;
import ssa.core.Internal;

/**
 * Joins forecasts into one. At each step it takes the weighted mean of the middle of the weighted
 * values: wild members count for nothing, and the result changes smoothly with values and weights.
 *
 * @param trim the share of the weight that is left out on each side
 */
@Internal
public record Vote(double trim) {
  /** One member's forecast, and its weight, which is above 0. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Ballot(double[] forecast, double weight) {}

  /** Ballots that are not finite at a step are left out of that step. */
  public double[] of(List<Ballot> ballots, int horizon) {
    double[][] forecasts = new double[ballots.size()][];
    double[] weights = new double[forecasts.length];
    int[] order = new int[forecasts.length];
    for (int i = 0; i < order.length; i++) {
      forecasts[i] = ballots.get(i).forecast;
      weights[i] = ballots.get(i).weight;
      order[i] = i;
    }
    if (order.length == 1) {
      return Arrays.copyOf(forecasts[0], horizon);
    }
    double[] result = new double[horizon];
    double[] values = new double[order.length];
    for (int h = 0; h < horizon; h++) {
      double total = 0;
      for (int i = 0; i < order.length; i++) {
        double value = forecasts[order[i]][h];
        boolean finite = Double.isFinite(value);
        values[i] = finite ? value : Double.POSITIVE_INFINITY;
        total += finite ? weights[order[i]] : 0;
      }
      sort(values, order);
      result[h] = middle(values, order, weights, total);
    }
    return result;
  }

  private double middle(double[] sorted, int[] order, double[] weights, double total) {
    double low = trim * total;
    double high = (1 - trim) * total;
    double below = 0;
    double sum = 0;
    for (int i = 0; i < sorted.length && below < high; i++) {
      double above = below + weights[order[i]];
      if (above > low) {
        sum += ((above < high ? above : high) - (below > low ? below : low)) * sorted[i];
      }
      below = above;
    }
    return sum / (high - low);
  }

  /** Shell sort of values with their members, which the step before left roughly in order. */
  private static void sort(double[] values, int[] members) {
    for (int gap = values.length / 6 + 1; gap > 0; gap = gap == 1 ? 0 : Math.max(1, gap / 5)) {
      for (int i = gap; i < values.length; i++) {
        double value = values[i];
        int member = members[i];
        int j = i;
        for (; j >= gap && values[j - gap] > value; j -= gap) {
          values[j] = values[j - gap];
          members[j] = members[j - gap];
        }
        values[j] = value;
        members[j] = member;
      }
    }
  }
}
