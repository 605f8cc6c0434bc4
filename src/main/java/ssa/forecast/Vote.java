package ssa.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import ssa.core.Internal;

/**
 * Joins forecasts into one. At each step it takes the weighted mean of the middle half of the
 * weighted values: wild members have no say, and the result changes smoothly with values and
 * weights.
 */
@Internal
public final class Vote {
  private Vote() {}

  /** Members without values, with no weight, or not finite at a step are left out of that step. */
  public static double[] of(double[][] forecasts, double[] weights, int horizon) {
    int[] order =
        IntStream.range(0, weights.length)
            .filter(m -> weights[m] > 0 && forecasts[m].length > 0)
            .toArray();
    if (order.length == 1) {
      return Arrays.copyOf(forecasts[order[0]], horizon);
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

  private static double middle(double[] sorted, int[] order, double[] weights, double total) {
    double low = 0.25 * total;
    double high = 0.75 * total;
    double below = 0;
    double sum = 0;
    for (int i = 0; i < sorted.length && below < high; i++) {
      double above = below + weights[order[i]];
      if (above > low) {
        sum += (Math.min(above, high) - Math.max(below, low)) * sorted[i];
      }
      below = above;
    }
    return sum / (high - low);
  }

  /** Shell sort of values with their members, which the step before left roughly in order. */
  private static void sort(double[] values, int[] members) {
    for (int gap = values.length / 4 + 1; gap > 0; gap = gap == 2 ? 1 : gap / 3) {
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
