package ssa.decompose;

import ssa.core.Stats;

/**
 * Diagonalises a symmetric tridiagonal matrix by implicit QL steps with Wilkinson's shift. Java's
 * dsteqr does the same, but writes a static field three times a rotation, which makes threads wait
 * for each other.
 */
final class Tridiagonal {
  private static final int MOST_STEPS = 200;

  private Tridiagonal() {}

  /**
   * Leaves the eigenvalues, unsorted, in {@code d}, and applies the rotations to the vectors.
   *
   * @param e entry i couples i and i + 1; the last is 0
   * @return whether it converged
   */
  static boolean diagonalise(double[] d, double[] e, double[][] vectors) {
    double negligible = 1e-17 * (Stats.maxAbs(d) + Stats.maxAbs(e));
    for (int low = 0; low < d.length; low++) {
      for (int steps = 0; Math.abs(e[low]) > negligible; steps++) {
        if (steps == MOST_STEPS) {
          return false;
        }
        int high = low + 1;
        while (Math.abs(e[high]) > negligible) {
          high++;
        }
        step(d, e, vectors, low, high);
      }
    }
    return true;
  }

  private static void step(double[] d, double[] e, double[][] vectors, int low, int high) {
    double half = (d[low + 1] - d[low]) / (2 * e[low]);
    double g = d[high] - d[low] + e[low] / (half + Math.copySign(Math.sqrt(half * half + 1), half));
    double sin = 1;
    double cos = 1;
    double moved = 0;
    e[high] = 0;
    for (int i = high - 1; i >= low; i--) {
      double f = sin * e[i];
      double b = cos * e[i];
      double length = Math.sqrt(f * f + g * g);
      e[i + 1] = i + 1 == high ? 0 : length;
      if (length == 0) {
        d[i + 1] -= moved;
        return;
      }
      sin = f / length;
      cos = g / length;
      g = d[i + 1] - moved;
      double r = (d[i] - g) * sin + 2 * cos * b;
      moved = sin * r;
      d[i + 1] = g + moved;
      g = cos * r - b;
      rotate(vectors[i], vectors[i + 1], sin, cos);
    }
    d[low] -= moved;
    e[low] = g;
  }

  private static void rotate(double[] a, double[] b, double sin, double cos) {
    for (int k = 0; k < a.length; k++) {
      double first = a[k];
      double second = b[k];
      a[k] = cos * first - sin * second;
      b[k] = sin * first + cos * second;
    }
  }
}
