package ssa.core;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;

/** The inner loops of the engine. */
@Internal
public final class Vectors {
  private Vectors() {}

  /** The inner product of {@code a} with as many leading values of {@code b}. */
  public static double dot(double[] a, double[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /** The inner product of two stretches. Four sums let the processor overlap the additions. */
  public static double dot(double[] a, int fromA, double[] b, int fromB, int count) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      s0 += a[fromA + i] * b[fromB + i];
      s1 += a[fromA + i + 1] * b[fromB + i + 1];
      s2 += a[fromA + i + 2] * b[fromB + i + 2];
      s3 += a[fromA + i + 3] * b[fromB + i + 3];
    }
    for (; i < count; i++) {
      s0 += a[fromA + i] * b[fromB + i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /**
   * The inner products of rows of one length: the upper triangle of a matrix. Each pass takes four
   * at once, which reads the values a quarter as often.
   */
  public static double[][] products(double[][] rows) {
    double[][] products = new double[rows.length][rows.length];
    int last = rows.length - 1;
    for (int i = 0; i <= last; i++) {
      for (int j = i; j <= last; j += 4) {
        double[] a = rows[j];
        double[] b = rows[Math.min(last, j + 1)];
        double[] c = rows[Math.min(last, j + 2)];
        double[] d = rows[Math.min(last, j + 3)];
        double[] sums = fourDots(rows[i], a, b, c, d);
        System.arraycopy(sums, 0, products[i], j, Math.min(4, rows.length - j));
      }
    }
    return products;
  }

  private static double[] fourDots(double[] x, double[] a, double[] b, double[] c, double[] d) {
    double withA = 0;
    double withB = 0;
    double withC = 0;
    double withD = 0;
    for (int k = 0; k < x.length; k++) {
      withA += x[k] * a[k];
      withB += x[k] * b[k];
      withC += x[k] * c[k];
      withD += x[k] * d[k];
    }
    return new double[] {withA, withB, withC, withD};
  }

  /**
   * Writes the first entries of a correlation: entry j is Σ v[i] x[i + j] over the first {@code
   * count} values of v. Each pass takes four entries, and reads one new value of x for them.
   */
  public static double[] correlate(double[] v, int count, double[] x, double[] sums) {
    int j = 0;
    for (; j < sums.length - 3; j += 4) {
      correlateFour(v, count, x, sums, j);
    }
    for (; j < sums.length; j++) {
      sums[j] = dot(v, 0, x, j, count);
    }
    return sums;
  }

  private static void correlateFour(double[] v, int count, double[] x, double[] sums, int j) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double x0 = x[j];
    double x1 = x[j + 1];
    double x2 = x[j + 2];
    for (int i = 0; i < count; i++) {
      double factor = v[i];
      double x3 = x[j + 3 + i];
      s0 += factor * x0;
      s1 += factor * x1;
      s2 += factor * x2;
      s3 += factor * x3;
      x0 = x1;
      x1 = x2;
      x2 = x3;
    }
    sums[j] = s0;
    sums[j + 1] = s1;
    sums[j + 2] = s2;
    sums[j + 3] = s3;
  }

  /** The sum of the values. */
  public static double sum(double[] x) {
    return sum(x, 0, x.length);
  }

  /** The sum of the entries {@code from} to {@code to - 1}. */
  public static double sum(double[] x, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += x[i];
    }
    return sum;
  }

  /** Adds {@code factor} times the leading values of {@code x} to all of {@code sum}. */
  public static void add(double[] sum, double factor, double[] x) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * x[i];
    }
  }

  /** The sum of the first rows, each times its factor; rows hold at least {@code length} values. */
  public static double[] combine(double[] factors, double[][] rows, int length) {
    double[] sum = new double[length];
    addRows(sum, 0, length, factors, rows, 0, factors.length);
    return sum;
  }

  /**
   * Adds the rows {@code first} to {@code end - 1}, each times its factor, to the entries {@code
   * from} to {@code to - 1} of a sum.
   */
  public static void addRows(
      double[] sum, int from, int to, double[] factors, double[][] rows, int first, int end) {
    int k = first;
    for (; k < end - 3; k += 4) {
      double[] a = rows[k];
      double[] b = rows[k + 1];
      double[] c = rows[k + 2];
      double[] d = rows[k + 3];
      double fa = factors[k];
      double fb = factors[k + 1];
      double fc = factors[k + 2];
      double fd = factors[k + 3];
      for (int i = from; i < to; i++) {
        sum[i] += (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
      }
    }
    for (; k < end; k++) {
      double[] row = rows[k];
      double factor = factors[k];
      for (int i = from; i < to; i++) {
        sum[i] += factor * row[i];
      }
    }
  }

  /** Multiplies {@code x} in place and returns it. */
  public static double[] scale(double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
    return x;
  }

  /** Scales {@code x} in place to magnitudes of at most 1, whose squares cannot overflow. */
  public static double[] toUnit(double[] x) {
    return scale(x, 1 / Math.max(Stats.maxAbs(x), Double.MIN_NORMAL));
  }

  /** Scales {@code x} to length 1, unless it is zero, and returns its former length. */
  public static double normalise(double[] x) {
    double norm = Math.sqrt(dot(x, x));
    if (norm > 0) {
      scale(x, 1 / norm);
    }
    return norm;
  }

  /** Independent vectors made orthonormal in their order, by two passes of Gram and Schmidt. */
  public static double[][] orthonormal(double[][] vectors) {
    double[][] basis = new double[vectors.length][];
    for (int k = 0; k < basis.length; k++) {
      basis[k] = vectors[k].clone();
      for (int pass = 0; pass < 2; pass++) {
        for (int j = 0; j < k; j++) {
          add(basis[k], -dot(basis[k], basis[j]), basis[j]);
        }
        normalise(basis[k]);
      }
    }
    return basis;
  }

  /** Adds a constant to {@code x} in place and returns it. */
  public static double[] shift(double[] x, double constant) {
    for (int i = 0; i < x.length; i++) {
      x[i] += constant;
    }
    return x;
  }

  /** A copy of {@code x} with a constant added. */
  public static double[] plus(double[] x, double constant) {
    return shift(x.clone(), constant);
  }

  /** A copy of {@code x} less as many leading values of another array. */
  public static double[] minus(double[] x, double[] part) {
    double[] rest = new double[x.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = x[i] - part[i];
    }
    return rest;
  }

  /** Each value but the first, less the one before it. */
  public static double[] differences(double[] x) {
    return differences(x, 1);
  }

  /** Each value from the one at {@code lag} on, less the one that many steps before it. */
  public static double[] differences(double[] x, int lag) {
    double[] changes = Arrays.copyOfRange(x, Math.min(lag, x.length), x.length);
    add(changes, -1, x);
    return changes;
  }

  /** Entry t is the sum of the first t values' distances from a level. */
  public static double[] runningSums(double[] x, double level) {
    double[] sums = new double[x.length + 1];
    for (int t = 0; t < x.length; t++) {
      sums[t + 1] = sums[t] + (x[t] - level);
    }
    return sums;
  }

  /** The values of one array and then those of another. */
  public static double[] joined(double[] first, double[] more) {
    double[] all = Arrays.copyOf(first, first.length + more.length);
    System.arraycopy(more, 0, all, first.length, more.length);
    return all;
  }

  /** The values that pass a test, in their order. */
  public static double[] where(double[] x, DoublePredicate test) {
    double[] kept = new double[x.length];
    int count = 0;
    for (double value : x) {
      if (test.test(value)) {
        kept[count++] = value;
      }
    }
    return count == x.length ? kept : Arrays.copyOf(kept, count);
  }

  /** The indices below a count that pass a test. */
  public static int[] indices(int count, IntPredicate test) {
    int[] kept = new int[count];
    int found = 0;
    for (int i = 0; i < count; i++) {
      if (test.test(i)) {
        kept[found++] = i;
      }
    }
    return found == count ? kept : Arrays.copyOf(kept, found);
  }

  /** The values at some indices. */
  public static double[] at(double[] x, int[] indices) {
    double[] picked = new double[indices.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = x[indices[i]];
    }
    return picked;
  }

  /** The magnitudes of the values. */
  public static double[] abs(double[] x) {
    double[] sizes = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      sizes[i] = Math.abs(x[i]);
    }
    return sizes;
  }

  /** An array of one repeated value. */
  public static double[] filled(int length, double value) {
    double[] x = new double[length];
    Arrays.fill(x, value);
    return x;
  }

  /** Whether no value is NaN or infinite. */
  public static boolean finite(double[] x) {
    for (double value : x) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
