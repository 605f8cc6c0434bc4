package ssa.decompose;

import java.util.Arrays;
import org.netlib.lapack.Dlamch;
import org.netlib.lapack.Dlartg;
import org.netlib.lapack.Dorgtr;
import org.netlib.lapack.Dsyevr;
import org.netlib.lapack.Dsytd2;
import org.netlib.util.doubleW;
import org.netlib.util.intW;
import ssa.core.SsaException;

/**
 * Solves the symmetric eigenproblems of small matrices with LAPACK in Java. The routines are called
 * directly: netlib's front picks one implementation for the whole process, which is for Weka's
 * other learners to choose, and native code would give other digits on another machine.
 */
final class Dense {
  static {
    Dlamch.dlamch("E");
    Dlartg.dlartg(1, 1, new doubleW(0), new doubleW(0), new doubleW(0));
  }

  private Dense() {}

  /** Has LAPACK fill its static constants, which it must do once before threads share it. */
  static void start() {}

  /** The leading eigenpairs of the symmetric matrix in the first n rows and columns. */
  static Eigenpairs symmetric(double[][] matrix, int n, int count) {
    double[] a = new double[n * n];
    for (int i = 0; i < n; i++) {
      System.arraycopy(matrix[i], 0, a, i * n, n);
    }
    // Picking out eigenvectors pays only when they are few. For all of them dsyevr would call
    // dlasq3,
    // which keeps state in static fields and so gives other digits on every call.
    return 5 * count < n ? few(a, n, count) : all(a, n, count);
  }

  private static Eigenpairs few(double[] a, int n, int count) {
    double[] values = new double[n];
    double[] z = new double[n * count];
    intW info = new intW(0);
    intW found = new intW(0);
    int[] support = new int[2 * n];
    double[] work = new double[26 * n];
    int[] iwork = new int[10 * n];
    int first = n - count + 1;
    Dsyevr.dsyevr(
        "V", "I", "U", n, a, 0, n, 0, 0, first, n, 0, found, values, 0, z, 0, n, support, 0, work,
        0, 26 * n, iwork, 0, 10 * n, info);
    return leading(info.val == 0, Arrays.copyOf(values, count), columns(z, n), count);
  }

  private static Eigenpairs all(double[] a, int n, int count) {
    double[] diagonal = new double[n];
    double[] beside = new double[n];
    double[] reflectors = new double[n];
    intW info = new intW(0);
    Dsytd2.dsytd2("U", n, a, 0, n, diagonal, 0, beside, 0, reflectors, 0, info);
    Dorgtr.dorgtr("U", n, a, 0, n, reflectors, 0, new double[n], 0, n, info);
    double[][] vectors = columns(a, n);
    return leading(Tridiagonal.diagonalise(diagonal, beside, vectors), diagonal, vectors, count);
  }

  private static Eigenpairs leading(
      boolean converged, double[] values, double[][] vectors, int count) {
    if (!converged) {
      throw new SsaException("The decomposition did not converge; try another window.");
    }
    return Eigenpairs.largest(values, vectors, count);
  }

  /** The columns of a matrix of n rows that LAPACK holds in one array. */
  static double[][] columns(double[] packed, int n) {
    double[][] columns = new double[packed.length / n][];
    Arrays.setAll(columns, k -> Arrays.copyOfRange(packed, k * n, k * n + n));
    return columns;
  }
}
