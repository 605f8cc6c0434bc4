package ssa.core;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/** Small statistics of arrays without missing values. No method changes its argument. */
public final class Stats {
  /** Sales stay sales under a few returns. */
  private static final double NEGATIVE_SHARE = 0.05;

  private Stats() {}

  /** The arithmetic mean; NaN of no values. */
  public static double mean(double[] values) {
    return Vectors.sum(values) / values.length;
  }

  /** The root of the mean squared distance from the mean, safe from overflow. */
  public static double deviation(double[] values) {
    double mean = mean(values);
    double unit = Math.max(maxAbs(values), Double.MIN_NORMAL);
    double sum = 0;
    for (double value : values) {
      double distance = (value - mean) / unit;
      sum += distance * distance;
    }
    return unit * Math.sqrt(sum / values.length);
  }

  /** The median; NaN of no values. */
  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** The quantile at a share from 0 to 1, interpolated between neighbours; NaN of no values. */
  public static double quantile(double[] values, double share) {
    // Selection cannot put NaN last, as sorting does.
    return Vectors.finite(values)
        ? Robust.quantileInPlace(values.clone(), share)
        : quantileOfSorted(Arrays.stream(values).sorted().toArray(), share);
  }

  /** As {@link #quantile}, of at least one value in ascending order. */
  @Internal
  public static double quantileOfSorted(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    return position == below
        ? sorted[below]
        : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }

  /** The standard normal value below which a share, between 0 and 1, lies. */
  @Internal
  public static double normalScore(double share) {
    return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
  }

  /** The share of standard normal values below a score. */
  @Internal
  public static double normalShare(double score) {
    return Erf.erfc(-score / Math.sqrt(2)) / 2;
  }

  /** Whether the values never fall, or never rise. */
  @Internal
  public static boolean isMonotone(double[] values) {
    double[] changes = Vectors.differences(values);
    return min(changes) >= 0 || max(changes) <= 0;
  }

  /** Whether the values may be amounts, as hardly any is negative. */
  @Internal
  public static boolean areAmounts(double[] values) {
    return Arrays.stream(values).filter(value -> value < 0).count()
        <= NEGATIVE_SHARE * values.length;
  }

  /** The least value. */
  public static double min(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = value > least ? least : Math.min(least, value);
    }
    return least;
  }

  /** The greatest value. */
  public static double max(double[] values) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      greatest = value < greatest ? greatest : Math.max(greatest, value);
    }
    return greatest;
  }

  /** The greatest magnitude; 0 of no values. */
  public static double maxAbs(double[] values) {
    double greatest = 0;
    for (double value : values) {
      greatest = Math.abs(value) <= greatest ? greatest : Math.max(greatest, Math.abs(value));
    }
    return greatest;
  }

  /**
   * The centred mean of fewer values than there are, continued over each end by its slope there.
   */
  @Internal
  public static double[] movingMean(double[] values, int width) {
    double[] means = new double[values.length - width + 1];
    double[] sums = Vectors.runningSums(values, 0);
    Arrays.setAll(means, i -> (sums[i + width] - sums[i]) / width);
    int last = means.length - 1;
    int reach = Math.min(width, last);
    double[] centred = new double[values.length];
    for (int t = 0; t < centred.length; t++) {
      double at = t - (width - 1) / 2.0;
      int from = at < 0 ? 0 : at >= last ? last - reach : (int) at;
      int to = at < 0 ? reach : at >= last ? last : from + 1;
      centred[t] = means[from] + (at - from) * (means[to] - means[from]) / (to - from);
    }
    return centred;
  }
}
