package ssa.decompose;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Real FFTs of one padded length, with the products of their packed spectra. */
final class Fourier {
  private static final Map<Integer, Fourier> PLANS = new ConcurrentHashMap<>();

  static {
    // JTransforms would start threads of its own, which ignore -threads and keep Java alive.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private final int size;
  private final DoubleFFT_1D plan;

  private Fourier(int size) {
    this.size = size;
    this.plan = new DoubleFFT_1D(size);
  }

  /** The transform of the least power of two that holds {@code length} values. */
  static Fourier covering(int length) {
    return PLANS.computeIfAbsent(Integer.highestOneBit(Math.max(2, length - 1)) * 2, Fourier::new);
  }

  /** The squared magnitudes of the unpadded transform, at frequencies 0 to one half. */
  static double[] power(double[] x) {
    double[] full = Arrays.copyOf(x, 2 * x.length);
    new DoubleFFT_1D(x.length).realForwardFull(full);
    double[] power = new double[x.length / 2 + 1];
    Arrays.setAll(power, k -> full[2 * k] * full[2 * k] + full[2 * k + 1] * full[2 * k + 1]);
    return power;
  }

  int size() {
    return size;
  }

  /** What one transform costs, in multiplications of a plain loop. */
  double cost() {
    return 0.8 * size * Integer.numberOfTrailingZeros(size);
  }

  double[] forward(double[] x) {
    return forward(x, x.length, new double[size]);
  }

  /**
   * Writes the spectrum of x's first values, padded with zeros, into an array that may be x itself.
   */
  double[] forward(double[] x, int count, double[] spectrum) {
    System.arraycopy(x, 0, spectrum, 0, count);
    Arrays.fill(spectrum, count, size, 0);
    plan.realForward(spectrum);
    return spectrum;
  }

  /** Turns a spectrum into its values, in place. */
  void inverse(double[] spectrum) {
    plan.realInverse(spectrum, true);
  }

  /** Replaces the spectrum of v by v's correlation with x: entry j is Σ x[i + j] v[i]. */
  void correlate(double[] spectrumOfX, double[] v) {
    v[0] *= spectrumOfX[0];
    v[1] *= spectrumOfX[1];
    for (int k = 2; k < size; k += 2) {
      double real = spectrumOfX[k] * v[k] + spectrumOfX[k + 1] * v[k + 1];
      v[k + 1] = spectrumOfX[k + 1] * v[k] - spectrumOfX[k] * v[k + 1];
      v[k] = real;
    }
    inverse(v);
  }

  /** Adds the product of two spectra, which is the spectrum of a convolution, to {@code sum}. */
  void addProduct(double[] sum, double[] a, double[] b) {
    sum[0] += a[0] * b[0];
    sum[1] += a[1] * b[1];
    for (int k = 2; k < size; k += 2) {
      sum[k] += a[k] * b[k] - a[k + 1] * b[k + 1];
      sum[k + 1] += a[k] * b[k + 1] + a[k + 1] * b[k];
    }
  }
}
