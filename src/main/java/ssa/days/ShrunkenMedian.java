package ssa.days;

import java.util.function.DoubleUnaryOperator;
import ssa.core.Robust;

/**
 * A day's effect: the median of its residuals, shrunk by its standard error.
 *
 * @param spread the residuals' deviation, by their quartiles
 */
record ShrunkenMedian(double median, double spread, int count) {
  /** The distance between the quartiles of normal values, in deviations. */
  private static final double QUARTILES = 1.35;

  /** Until its occurrences show otherwise, an effect varies by this share of itself. */
  private static final double VARIES = 0.15;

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

  /** The share of an effect that is no error of its estimate, after James and Stein. */
  double kept(double effect, double noise) {
    double ratio = standardError(Math.max(noise, spread)) / effect;
    return Math.abs(ratio) < 1 ? 1 - ratio * ratio : 0;
  }

  /** The deviation of the next occurrence's effect about this one, beside the noise. */
  double predictionError(double effect, double noise) {
    double seen = Math.max(0, spread * spread - noise * noise);
    double varies = (2 * Math.pow(VARIES * effect, 2) + (count - 1) * seen) / (count + 1);
    return Math.hypot(Math.sqrt(varies), standardError(noise));
  }
}
