package ssa.decompose;

import com.github.fommil.netlib.BLAS;
import com.github.fommil.netlib.LAPACK;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.MatrixSingularException;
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

  /** The eigenvalues of a square matrix. */
  static List<Root> roots(double[][] matrix) {
    return new Schur(matrix, false).roots;
  }

  /**
   * The matrix, given and returned as columns, with the same eigenvectors whose eigenvalues outside
   * the unit circle are pulled onto it; the argument itself if there are none.
   */
  static double[][] pullIn(double[][] matrix) {
    int n = matrix.length;
    Schur schur = new Schur(matrix, true);
    double[] excess = new double[n];
    Arrays.setAll(excess, k -> 1 - 1 / Math.max(1, schur.roots.get(k).modulus()));
    if (Stats.max(excess) <= 0) {
      return matrix;
    }
    double[][] result = new double[n][];
    DenseMatrix vectors = schur.eigenvectors();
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

  private static DenseMatrix fromColumns(double[][] columns) {
    int n = columns.length;
    DenseMatrix matrix = new DenseMatrix(n, n);
    for (int i = 0; i < n; i++) {
      System.arraycopy(columns[i], 0, matrix.getData(), i * n, n);
    }
    return matrix;
  }

  /** The steps of LAPACK's dgeev one by one, since the last of them cannot serve two threads. */
  private static final class Schur {
    private final int n;
    private final double[] triangle;
    private final DenseMatrix basis;
    private final double[] work;
    private final List<Root> roots = new ArrayList<>();

    Schur(double[][] columns, boolean withBasis) {
      n = columns.length;
      triangle = fromColumns(columns).getData();
      basis = new DenseMatrix(n, n);
      work = new double[11 * n];
      double[] reflectors = new double[n];
      double[] real = new double[n];
      double[] imaginary = new double[n];
      intW info = new intW(0);
      ROUTINES.dgehd2(n, 1, n, triangle, n, reflectors, work, info);
      if (withBasis) {
        System.arraycopy(triangle, 0, basis.getData(), 0, n * n);
        ROUTINES.dorghr(n, 1, n, basis.getData(), n, reflectors, work, work.length, info);
      }
      for (int column = 0; column < n - 2; column++) {
        Arrays.fill(triangle, column * n + column + 2, column * n + n, 0);
      }
      ROUTINES.dhseqr(
          withBasis ? "S" : "E",
          withBasis ? "V" : "N",
          n,
          1,
          n,
          triangle,
          n,
          real,
          imaginary,
          basis.getData(),
          n,
          work,
          work.length,
          info);
      if (info.val != 0) {
        throw new SsaException("The roots did not converge; try other components.");
      }
      for (int k = 0; k < n; k++) {
        roots.add(new Root(real[k], imaginary[k]));
      }
    }

    /** A complex pair's columns hold its vector's real and imaginary part. It uses up the basis. */
    DenseMatrix eigenvectors() {
      // dtrevc calls dlaln2, whose scratch arrays are static.
      synchronized (Schur.class) {
        ROUTINES.dtrevc(
            "R",
            "B",
            new boolean[n],
            n,
            triangle,
            n,
            new double[1],
            1,
            basis.getData(),
            n,
            n,
            new intW(0),
            work,
            new intW(0));
      }
      return basis;
    }
  }
}
