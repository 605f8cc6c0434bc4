package ssa.decompose;

import com.github.fommil.netlib.BLAS;
import com.github.fommil.netlib.LAPACK;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.EVD;
import no.uib.cipr.matrix.MatrixSingularException;
import no.uib.cipr.matrix.NotConvergedException;
import org.netlib.util.doubleW;
import org.netlib.util.intW;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Vectors;

/** The only door to MTJ and its LAPACK: eigenproblems of small matrices. */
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
    // Picking out eigenvectors pays only when they are few.
    int wanted = 5 * count < n ? count : n;
    double[] values = new double[n];
    double[] z = new double[n * wanted];
    intW info = new intW(0);
    ROUTINES.dsyevr(
        "V",
        wanted < n ? "I" : "A",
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

  /** The eigenvalues of a square matrix. */
  static List<Root> roots(double[][] matrix) {
    return roots(general(matrix, false));
  }

  private static List<Root> roots(EVD evd) {
    double[] real = evd.getRealEigenvalues();
    double[] imaginary = evd.getImaginaryEigenvalues();
    List<Root> roots = new ArrayList<>();
    for (int i = 0; i < real.length; i++) {
      roots.add(new Root(real[i], imaginary[i]));
    }
    return roots;
  }

  /**
   * The matrix, given and returned as columns, with the same eigenvectors whose eigenvalues outside
   * the unit circle are pulled onto it; the argument itself if there are none.
   */
  static double[][] pullIn(double[][] matrix) {
    int n = matrix.length;
    EVD evd = general(matrix, true);
    double[] excess =
        roots(evd).stream().mapToDouble(r -> 1 - 1 / Math.max(1, r.modulus())).toArray();
    double[][] result = new double[n][];
    if (Stats.max(excess) <= 0) {
      return matrix;
    }
    DenseMatrix vectors = evd.getRightEigenvectors();
    DenseMatrix coordinates = new DenseMatrix(n, n);
    try {
      vectors.solve(fromColumns(matrix), coordinates);
    } catch (MatrixSingularException e) {
      // Repeated roots share an eigenvector; shrink all roots alike.
      Arrays.setAll(result, i -> Vectors.scale(matrix[i].clone(), 1 - Stats.max(excess)));
      return result;
    }
    Arrays.setAll(result, i -> matrix[i].clone());
    for (int k = 0; k < n; k++) {
      if (excess[k] > 0) {
        double[] vector = Arrays.copyOfRange(vectors.getData(), k * n, k * n + n);
        for (int i = 0; i < n; i++) {
          Vectors.add(result[i], -excess[k] * coordinates.get(k, i), vector);
        }
      }
    }
    return result;
  }

  private static EVD general(double[][] matrix, boolean vectors) {
    try {
      return new EVD(matrix.length, false, vectors).factor(fromColumns(matrix));
    } catch (NotConvergedException e) {
      throw new SsaException("The roots did not converge; try other components.", e);
    }
  }

  private static DenseMatrix fromColumns(double[][] columns) {
    int n = columns.length;
    DenseMatrix matrix = new DenseMatrix(n, n);
    for (int i = 0; i < n; i++) {
      System.arraycopy(columns[i], 0, matrix.getData(), i * n, n);
    }
    return matrix;
  }
}
