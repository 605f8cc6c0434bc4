package ssa.decompose;

import com.github.fommil.netlib.BLAS;
import com.github.fommil.netlib.LAPACK;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.netlib.util.doubleW;
import org.netlib.util.intW;
import ssa.core.SsaException;

/** Starts MTJ's LAPACK, and solves the symmetric eigenproblems of small matrices with it. */
final class Dense {
  private static final LAPACK ROUTINES = start();

  private Dense() {}

  /** Loads the Java routines without netlib's warnings, and fills their static constants. */
  private static LAPACK start() {
    String prefix = "com.github.fommil.netlib.";
    List<String> unset =
        Stream.of("BLAS", "LAPACK").filter(n -> System.getProperty(prefix + n) == null).toList();
    unset.forEach(name -> System.setProperty(prefix + name, prefix + "F2j" + name));
    BLAS.getInstance();
    LAPACK routines = LAPACK.getInstance();
    unset.forEach(name -> System.clearProperty(prefix + name));
    routines.dlamch("E");
    routines.dlartg(1, 1, new doubleW(0), new doubleW(0), new doubleW(0));
    return routines;
  }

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
    ROUTINES.dsyevr(
        "V",
        "I",
        "U",
        n,
        a,
        n,
        0,
        0,
        n - count + 1,
        n,
        0,
        new intW(0),
        values,
        z,
        n,
        new int[2 * n],
        new double[26 * n],
        26 * n,
        new int[10 * n],
        10 * n,
        info);
    return leading(info.val == 0, Arrays.copyOf(values, count), columns(z, n), count);
  }

  private static Eigenpairs all(double[] a, int n, int count) {
    double[] diagonal = new double[n];
    double[] beside = new double[n];
    double[] reflectors = new double[n];
    intW info = new intW(0);
    ROUTINES.dsytd2("U", n, a, n, diagonal, beside, reflectors, info);
    ROUTINES.dorgtr("U", n, a, n, reflectors, new double[n], n, info);
    double[][] vectors = columns(a, n);
    return leading(Tridiagonal.diagonalise(diagonal, beside, vectors), diagonal, vectors, count);
  }

  private static Eigenpairs leading(
      boolean converged, double[] values, double[][] vectors, int count) {
    if (!converged) {
      throw new SsaException("The decomposition did not converge; try another window.");
    }
    Integer[] order = new Integer[values.length];
    Arrays.setAll(order, k -> k);
    Arrays.sort(order, (i, j) -> Double.compare(values[j], values[i]));
    Eigenpairs pairs = new Eigenpairs(new double[count], new double[count][]);
    for (int k = 0; k < count; k++) {
      pairs.values()[k] = values[order[k]];
      pairs.vectors()[k] = vectors[order[k]];
    }
    return pairs;
  }

  /** The columns of a matrix of n rows that LAPACK holds in one array. */
  static double[][] columns(double[] packed, int n) {
    double[][] columns = new double[packed.length / n][];
    Arrays.setAll(columns, k -> Arrays.copyOfRange(packed, k * n, k * n + n));
    return columns;
  }

  /** LAPACK's Java routines, ready for any thread. */
  static LAPACK routines() {
    return ROUTINES;
  }
}
