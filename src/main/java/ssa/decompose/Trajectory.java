package ssa.decompose;

import java.util.Arrays;
import ssa.core.Internal;
import ssa.core.Scratch;
import ssa.core.Vectors;
import ssa.core.Workers;

/**
 * The L × K trajectory matrix X of a series, X[i][j] = x[i + j], known only through its products.
 * Each product takes the cheaper of a plain loop and an FFT. Not for several threads at once.
 */
@Internal
public final class Trajectory {
  /** Below this many multiplications a plain loop always wins, and no FFT is planned. */
  private static final long SMALL = 30_000;

  private static final Scratch SPECTRA = new Scratch();

  private final double[] x;
  private final int window;
  private final int columns;
  private final boolean plain;
  private double[] spectrum = new double[0];
  private double[] work = new double[0];

  /** Takes values without gaps, which must not change afterwards. */
  public Trajectory(double[] x, int window) {
    this.x = x;
    this.window = window;
    this.columns = x.length - window + 1;
    long entries = (long) window * columns;
    this.plain = entries < SMALL || entries < 2 * Fourier.covering(x.length).cost();
  }

  int columns() {
    return columns;
  }

  /** What one product costs, in multiplications. */
  double cost() {
    return plain ? (double) window * columns : 2 * Fourier.covering(x.length).cost();
  }

  /** Xv for a vector of K values, or Xᵀv for one of L values. */
  double[] times(double[] v) {
    double[] product = new double[x.length - v.length + 1];
    if (plain) {
      return Vectors.correlate(v, v.length, x, product);
    }
    Fourier fourier = Fourier.covering(x.length);
    prepare(fourier);
    fourier.correlate(spectrum, fourier.forward(v, v.length, work));
    System.arraycopy(work, 0, product, 0, product.length);
    return product;
  }

  private void prepare(Fourier fourier) {
    if (spectrum.length == 0) {
      spectrum = fourier.forward(x);
      work = new double[fourier.size()];
    }
  }

  /** The sums of X's rows. */
  double[] rowSums() {
    double[] sums = new double[window];
    for (int j = 0; j < columns; j++) {
      sums[0] += x[j];
    }
    for (int i = 1; i < window; i++) {
      sums[i] = sums[i - 1] + (x[i - 1 + columns] - x[i - 1]);
    }
    return sums;
  }

  /** XXᵀ. After the first row, each entry follows from its upper-left neighbour. */
  public double[][] lagProducts() {
    return lagProducts(firstProducts(), new double[window][window], window);
  }

  /** The first row of XXᵀ. */
  public double[] firstProducts() {
    double[] first = new double[window];
    if (plain) {
      return Vectors.correlate(x, columns, x, first);
    }
    Fourier fourier = Fourier.covering(x.length);
    double[][] room = SPECTRA.rows(2, fourier.size());
    fourier.correlate(fourier.forward(x, x.length, room[0]), fourier.forward(x, columns, room[1]));
    System.arraycopy(room[1], 0, first, 0, window);
    return first;
  }

  /** Writes some rows of XXᵀ, from its first on, into a matrix that has room, and returns that. */
  public double[][] lagProducts(double[] first, double[][] products, int rows) {
    System.arraycopy(first, 0, products[0], 0, window);
    double[] late = Arrays.copyOfRange(x, columns - 1, x.length);
    for (int i = 1; i < rows; i++) {
      next(products[i - 1], products[i], late, late[i], x[i - 1]);
      products[i][0] = products[0][i];
    }
    return products;
  }

  private void next(double[] above, double[] row, double[] late, double entering, double leaving) {
    double[] early = x;
    for (int j = 1; j < late.length; j++) {
      row[j] = above[j - 1] + (entering * late[j] - leaving * early[j - 1]);
    }
  }

  /** The series whose values are the means of the anti-diagonals of UUᵀX. */
  double[] reconstruct(double[][] vectors) {
    double[] sums =
        plain && window <= 2 * columns ? diagonalSums(vectors) : diagonalSumsByFft(vectors);
    for (int t = 0; t < sums.length; t++) {
      sums[t] /= weight(t);
    }
    return sums;
  }

  /** How often value t stands in X. */
  int weight(int t) {
    return Elementary.weight(t, x.length, window);
  }

  /** The sum of X's squared entries. */
  double energy() {
    double sum = 0;
    for (int t = 0; t < x.length; t++) {
      sum += weight(t) * x[t] * x[t];
    }
    return sum;
  }

  private double[] diagonalSums(double[][] vectors) {
    double[] sums = new double[x.length];
    double[] reversed = new double[window];
    // Between zeros, every anti-diagonal is as long as the window.
    double[] padded = new double[x.length + window - 1];
    double[] own = new double[x.length];
    for (double[] u : vectors) {
      System.arraycopy(times(u), 0, padded, window - 1, columns);
      Arrays.setAll(reversed, i -> u[window - 1 - i]);
      Vectors.add(sums, 1, Vectors.correlate(reversed, window, padded, own));
    }
    return sums;
  }

  private double[] diagonalSumsByFft(double[][] vectors) {
    Fourier fourier = Fourier.covering(x.length);
    prepare(fourier);
    double[] sums = new double[fourier.size()];
    double[] left = new double[fourier.size()];
    for (double[] u : vectors) {
      Workers.checkInterrupt();
      System.arraycopy(fourier.forward(u, window, left), 0, work, 0, work.length);
      fourier.correlate(spectrum, work);
      fourier.addProduct(sums, left, fourier.forward(work, columns, work));
    }
    fourier.inverse(sums);
    return Arrays.copyOf(sums, x.length);
  }
}
