package ssa.decompose;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * The w-correlations of elementary series, under the inner product that weighs each value by how
 * often it stands in the trajectory matrix.
 *
 * <p>Away from the ends, an elementary series is the series filtered by its eigenvector's
 * autocorrelation, of 2L − 1 taps, and every weight is L. With a short window that whole stretch is
 * therefore summed from the lag products of window 2L − 1, and only the ends are reconstructed.
 */
final class WCorrelation {
  private WCorrelation() {}

  static double[][] of(double[] x, double[][] vectors) {
    int window = vectors[0].length;
    boolean shortWindow = (long) window * window < 4L * x.length && 8 * window < x.length;
    double[][] products =
        shortWindow ? interior(x, vectors) : new double[vectors.length][vectors.length];
    if (shortWindow) {
      addProducts(products, Arrays.copyOf(x, 2 * window - 1), vectors, 0, window - 1);
      addProducts(
          products,
          Arrays.copyOfRange(x, x.length - 2 * window + 1, x.length),
          vectors,
          window,
          2 * window - 1);
    } else {
      addProducts(products, x, vectors, 0, x.length);
    }
    return cosines(products);
  }

  /** The w-correlations of any series of one length, which are used up. */
  static double[][] ofSeries(double[][] series, int window) {
    double[][] products = new double[series.length][series.length];
    addWeighted(products, series, t -> Elementary.weight(t, series[0].length, window));
    return cosines(products);
  }

  private static double[][] cosines(double[][] products) {
    double[][] correlation = new double[products.length][products.length];
    for (int i = 0; i < products.length; i++) {
      correlation[i][i] = 1;
      for (int j = 0; j < i; j++) {
        boolean zero = products[i][i] <= 0 || products[j][j] <= 0;
        double cosine =
            zero ? 0 : products[i][j] / Math.sqrt(products[i][i]) / Math.sqrt(products[j][j]);
        correlation[i][j] = Math.max(-1, Math.min(1, cosine));
        correlation[j][i] = correlation[i][j];
      }
    }
    return correlation;
  }

  /**
   * Adds the weighted products over positions {@code from} to {@code to - 1} to the lower triangle.
   */
  private static void addProducts(
      double[][] products, double[] x, double[][] vectors, int from, int to) {
    Trajectory trajectory = new Trajectory(x, vectors[0].length);
    double[][] series = new double[vectors.length][];
    Arrays.setAll(
        series,
        i -> Arrays.copyOfRange(trajectory.reconstruct(new double[][] {vectors[i]}), from, to));
    addWeighted(products, series, t -> trajectory.weight(from + t));
  }

  private static void addWeighted(double[][] products, double[][] series, IntUnaryOperator weight) {
    double[] roots =
        IntStream.range(0, series[0].length).map(weight).mapToDouble(Math::sqrt).toArray();
    for (int i = 0; i < series.length; i++) {
      for (int t = 0; t < roots.length; t++) {
        series[i][t] *= roots[t];
      }
      for (int j = 0; j <= i; j++) {
        products[i][j] += Vectors.dot(series[i], series[j]);
      }
    }
  }

  /** The mean is filtered apart from the rest, so that a high level costs no precision. */
  private static double[][] interior(double[] x, double[][] vectors) {
    int window = vectors[0].length;
    int taps = 2 * window - 1;
    double mean = Stats.mean(x);
    Trajectory wide = new Trajectory(Vectors.plus(x, -mean), taps);
    double[][] lagProducts = wide.lagProducts();
    double[] rowSums = wide.rowSums();
    double[][] filters = new double[vectors.length][taps];
    double[] levels = new double[vectors.length];
    double[] sums = new double[vectors.length];
    double[][] products = new double[vectors.length][vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      for (int lag = 0; lag < window; lag++) {
        filters[i][window - 1 + lag] =
            Vectors.dot(vectors[i], 0, vectors[i], lag, window - lag) / window;
        filters[i][window - 1 - lag] = filters[i][window - 1 + lag];
      }
      levels[i] = mean * window * Math.pow(Stats.mean(vectors[i]), 2);
      sums[i] = Vectors.dot(filters[i], rowSums);
      double[] image = Vectors.combine(filters[i], lagProducts, taps);
      for (int j = 0; j <= i; j++) {
        double level =
            levels[i] * sums[j] + levels[j] * sums[i] + levels[i] * levels[j] * wide.columns();
        products[i][j] = window * (Vectors.dot(image, filters[j]) + level);
      }
    }
    return products;
  }
}
