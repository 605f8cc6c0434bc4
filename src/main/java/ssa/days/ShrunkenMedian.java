package ssa.days;

import java.util.function.DoubleUnaryOperator;
import ssa.core.Robust;

/**
 * A day's effect: the median of its residuals, shrunk to zero unless it stands clear of its
 * standard error.
 *
 * @param spread the residuals' deviation, by their quartiles
 */
record ShrunkenMedian(double median, double spread, int count) {
  /** The distance between the quartiles of normal values, in deviations. */
  private static final double QUARTILES = 1.35;

  /** The higher this power, the sooner an effect beyond the threshold is kept whole. */
  private static final double SHARPNESS = 4;

  /** Of sorted residuals without the one at an index, which may be past the end; NaN of none. */
  static ShrunkenMedian of(double[] sorted, int without) {
    int count = without < sorted.length ? sorted.length - 1 : sorted.length;
    if (count == 0) {
      return new ShrunkenMedian(Double.NaN, Double.NaN, 0);
    }
    DoubleUnaryOperator quantile =
        share -> {
          double at = share * (count - 1);
          int below = (int) at;
          int above = (int) Math.ceil(at);
          double low = sorted[below < without ? below : below + 1];
          return low + (at - below) * (sorted[above < without ? above : above + 1] - low);
        };
    double spread = (quantile.applyAsDouble(0.75) - quantile.applyAsDouble(0.25)) / QUARTILES;
    return new ShrunkenMedian(quantile.applyAsDouble(0.5), spread, count);
  }

  /** For residuals of some deviation. The median of one or two is their mean. */
  double standardError(double deviation) {
    return (count > 2 ? Robust.MEDIAN_ERROR : 1) * deviation / Math.sqrt(count);
  }

  /** The share of an effect that is kept: none below {@code clear} standard errors. */
  double kept(double effect, double noise, double clear) {
    double ratio = clear * standardError(Math.max(noise, spread)) / effect;
    return Math.abs(ratio) < 1 ? 1 - Math.pow(ratio, SHARPNESS) : 0;
  }
}
