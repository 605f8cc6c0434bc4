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
    int wanted = 5 * count < n ? count : n;
    double[] values = new double[n];
    double[] z = wanted < n ? new double[n * wanted] : a;
    intW info = new intW(0);
    if (wanted < n) {
      ROUTINES.dsyevr(
          "V",
          "I",
          "U",
          n,
          a,
          n,
          0,
          0,
          n - wanted + 1,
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
    } else {
      ROUTINES.dsyev("V", "U", n, a, n, values, new double[3 * n], 3 * n, info);
    }
    if (info.val != 0) {
      throw new SsaException("The decomposition did not converge; try another window.");
    }
    Eigenpairs pairs = new Eigenpairs(new double[count], new double[count][]);
    for (int k = 0; k < count; k++) {
      int column = wanted - 1 - k;
      pairs.values()[k] = values[column];
      pairs.vectors()[k] = Arrays.copyOfRange(z, column * n, column * n + n);
    }
    return pairs;
  }

  /** LAPACK's Java routines, ready for any thread. */
  static LAPACK routines() {
    return ROUTINES;
  }
}
