package ssa.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.netlib.lapack.Dgehd2;
import org.netlib.lapack.Dgesv;
import org.netlib.lapack.Dlahqr;
import org.netlib.lapack.Dorghr;
import org.netlib.util.intW;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * The real Schur form QTQᵀ of a small matrix, and what follows from it. LAPACK's dgeev would do,
 * but its last step, dtrevc, has static scratch arrays in Java and cannot serve two threads.
 */
final class Schur {
  private final double[][] matrix;
  private final int n;

  /** T and Q, column after column. */
  private final double[] triangle;

  private final double[] basis;
  private final List<Root> roots = new ArrayList<>();

  /** Takes the matrix as its columns. */
  Schur(double[][] matrix) {
    Dense.start();
    this.matrix = matrix;
    n = matrix.length;
    triangle = packed(matrix);
    double[] work = new double[n];
    double[] reflectors = new double[n];
    double[] real = new double[n];
    double[] imaginary = new double[n];
    intW info = new intW(0);
    Dgehd2.dgehd2(n, 1, n, triangle, 0, n, reflectors, 0, work, 0, info);
    basis = triangle.clone();
    Dorghr.dorghr(n, 1, n, basis, 0, n, reflectors, 0, work, 0, n, info);
    for (int column = 0; column < n - 2; column++) {
      Arrays.fill(triangle, column * n + column + 2, column * n + n, 0);
    }
    Dlahqr.dlahqr(
        true, true, n, 1, n, triangle, 0, n, real, 0, imaginary, 0, 1, n, basis, 0, n, info);
    if (info.val != 0) {
      throw new SsaException("The roots did not converge; try other components.");
    }
    for (int k = 0; k < n; k++) {
      roots.add(new Root(real[k], imaginary[k]));
    }
  }

  /** The eigenvalues; of a complex pair, the one above the real axis comes first. */
  List<Root> roots() {
    return roots;
  }

  /**
   * The columns of the matrix with the same eigenvectors whose eigenvalues outside the unit circle
   * are pulled onto it; the original ones if there are none.
   */
  double[][] pulledIn() {
    double[] excess = new double[n];
    Arrays.setAll(excess, k -> 1 - 1 / Math.max(1, roots.get(k).modulus()));
    if (Stats.max(excess) <= 0) {
      return matrix;
    }
    double[][] vectors = eigenvectors();
    double[] coordinates = packed(matrix);
    double[][] result = new double[n][];
    intW info = new intW(0);
    Dgesv.dgesv(n, n, packed(vectors), 0, n, new int[n], 0, coordinates, 0, n, info);
    if (info.val != 0) {
      // Repeated roots share an eigenvector; shrink all roots alike.
      Arrays.setAll(result, i -> Vectors.scale(matrix[i].clone(), 1 - Stats.max(excess)));
      return result;
    }
    for (int i = 0; i < n; i++) {
      result[i] = matrix[i].clone();
      for (int k = 0; k < n; k++) {
        if (excess[k] > 0) {
          Vectors.add(result[i], -excess[k] * coordinates[i * n + k], vectors[k]);
        }
      }
    }
    return result;
  }

  /** A complex pair's two entries are its vector's real and imaginary part. */
  private double[][] eigenvectors() {
    double[][] q = Dense.columns(basis, n);
    double[][] vectors = new double[n][];
    for (int k = 0; k < n; k += width(k)) {
      double[][] parts = eigenvectorOfTriangle(k);
      for (int part = 0; part < width(k); part++) {
        vectors[k + part] = Vectors.combine(parts[part], q, n);
      }
    }
    return vectors;
  }

  private int width(int k) {
    return roots.get(k).imaginary() == 0 ? 1 : 2;
  }

  /** Solves (T − μ)x = 0 upwards from root k's own block, one diagonal block at a time. */
  private double[][] eigenvectorOfTriangle(int k) {
    Complex root = new Complex(roots.get(k).real(), roots.get(k).imaginary());
    double[][] x = new double[2][k + width(k)];
    x[0][k] = width(k) == 1 ? 1 : entry(k, k + 1);
    x[1][k + width(k) - 1] = root.getImaginary();
    for (int row = k - 1; row >= 0; row -= width(row)) {
      Complex lower = root.subtract(entry(row, row));
      Complex sum = knownPart(row, row + 1, x);
      if (width(row) == 1) {
        set(x, row, sum, lower);
      } else {
        Complex upper = root.subtract(entry(row - 1, row - 1));
        Complex above = knownPart(row - 1, row + 1, x);
        Complex determinant =
            upper.multiply(lower).subtract(entry(row - 1, row) * entry(row, row - 1));
        set(x, row - 1, above.multiply(lower).add(sum.multiply(entry(row - 1, row))), determinant);
        set(x, row, sum.multiply(upper).add(above.multiply(entry(row, row - 1))), determinant);
      }
    }
    return x;
  }

  private Complex knownPart(int row, int from, double[][] x) {
    double real = 0;
    double imaginary = 0;
    for (int column = from; column < x[0].length; column++) {
      real += entry(row, column) * x[0][column];
      imaginary += entry(row, column) * x[1][column];
    }
    return new Complex(real, imaginary);
  }

  /** A repeated root makes the divisor zero; it is then moved by the size of rounding. */
  private static void set(double[][] x, int row, Complex dividend, Complex divisor) {
    boolean zero = Math.abs(divisor.getReal()) + Math.abs(divisor.getImaginary()) < 1e-15;
    Complex value = zero ? dividend.divide(1e-15) : dividend.divide(divisor);
    x[0][row] = value.getReal();
    x[1][row] = value.getImaginary();
  }

  private double entry(int row, int column) {
    return triangle[column * n + row];
  }

  private static double[] packed(double[][] columns) {
    int n = columns.length;
    double[] packed = new double[n * n];
    for (int k = 0; k < n; k++) {
      System.arraycopy(columns[k], 0, packed, k * n, n);
    }
    return packed;
  }
}
