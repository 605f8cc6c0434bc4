package ssa.decompose;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;

/**
 * Orthonormal lagged vectors U, and the linear algebra that every forecast draws from them. π is
 * U's last row and ν² = |π|². Immutable.
 */
@Internal
public final class Basis {
  /** Closer to 1 than this, ν² leaves only rounding in the recurrence. */
  private static final double VERTICAL = 1e-9;

  private static final int MOST_SQUARINGS = 12;

  private final double[][] vectors;
  private final int window;
  private final double[] lastRow;

  /** Entry (i, j) is Σ U[t + 1][i] U[t][j]; groups share it. Computed when first needed. */
  private volatile double @Nullable [][] overlaps;

  Basis(double[][] vectors) {
    this.vectors = vectors;
    this.window = vectors[0].length;
    this.lastRow = row(window - 1);
  }

  /** Reads what {@link #write} wrote. */
  public static Basis read(ValueReader in) {
    double[][] vectors = in.matrix();
    ValueReader.require(
        vectors.length > 0 && Stream.of(vectors).allMatch(v -> v.length == vectors[0].length));
    return new Basis(vectors);
  }

  /** Writes the vectors. */
  public void write(ValueWriter out) {
    out.matrix(vectors);
  }

  /** The length L of the vectors. */
  public int window() {
    return window;
  }

  /** The number of vectors. */
  public int size() {
    return vectors.length;
  }

  double[] vector(int index) {
    return vectors[index];
  }

  /** Entry i of every vector. */
  public double[] row(int i) {
    double[] row = new double[vectors.length];
    for (int k = 0; k < row.length; k++) {
      row[k] = vectors[k][i];
    }
    return row;
  }

  /** The coordinates of the L values that end before {@code end}. */
  public double[] project(double[] x, int end) {
    return project(x, end, new double[vectors.length]);
  }

  /** The same, written into an array. */
  public double[] project(double[] x, int end, double[] coordinates) {
    for (int k = 0; k < coordinates.length; k++) {
      coordinates[k] = Vectors.dot(vectors[k], 0, x, end - window, window);
    }
    return coordinates;
  }

  /** The last entries, newest first, of the lagged vector with the given coordinates in a group. */
  public double[] newest(Components group, double[] coordinates, int count) {
    double[][] picked = group.pick(vectors);
    double[] entries = new double[count];
    for (int k = 0; k < picked.length; k++) {
      for (int lag = 0; lag < count; lag++) {
        entries[lag] += coordinates[k] * picked[k][window - 1 - lag];
      }
    }
    return entries;
  }

  /** Subtracts a multiple of one component's vector from L values. */
  public void subtract(double[] lagged, int component, double coordinate) {
    Vectors.add(lagged, -coordinate, vectors[component - 1]);
  }

  /** The part of a series, of at least L values, that lies in a group's span. */
  public double[] reconstruct(double[] x, Components group) {
    return new Trajectory(x, window).reconstruct(group.pick(vectors));
  }

  /** Whether ν² = 1, so that the group has no recurrence. */
  public boolean isVertical(Components group) {
    return slack(group.pick(lastRow)) < VERTICAL;
  }

  /** The recurrence's L − 1 coefficients, oldest lag first: Σ πₖUₖ / (1 − ν²). */
  public double[] recurrence(Components group) {
    double[] last = group.pick(lastRow);
    return Vectors.scale(Vectors.combine(last, group.pick(vectors), window - 1), 1 / slack(last));
  }

  /**
   * The shift matrix P, which moves a lagged vector's coordinates on by one step: the least-squares
   * solution of U̲P = U̅, where U̲ lacks U's last row and U̅ its first. As U̲ᵀU̲ = I − ππᵀ, P = (I
   * + ππᵀ / (1 − ν²)) U̲ᵀU̅.
   *
   * @return P's columns
   */
  public double[][] shift(Components group) {
    double[] last = group.pick(lastRow);
    double[][] columns = group.pick(overlaps());
    double slack = slack(last);
    for (int k = 0; k < columns.length; k++) {
      columns[k] = group.pick(columns[k]);
      Vectors.add(columns[k], Vectors.dot(last, columns[k]) / slack, last);
    }
    return columns;
  }

  /** A group's roots by ESPRIT, the eigenvalues of its shift matrix; none if it is vertical. */
  public List<Root> roots(Components group) {
    return isVertical(group) ? List.of() : new Schur(shift(group)).roots();
  }

  /** The shift matrix with its roots outside the unit circle pulled onto it; itself if none is. */
  public static double[][] stabilize(double[][] shift) {
    return isContracting(shift) ? shift : new Schur(shift).pulledIn();
  }

  /**
   * Whether some power of a matrix has a norm below 1, which shows at a fraction of the cost of its
   * roots that they all lie inside the unit circle. A power whose trace is too large shows the
   * opposite.
   */
  private static boolean isContracting(double[][] matrix) {
    double[][] power = matrix;
    for (int squarings = 0; ; squarings++) {
      double norm = 0;
      double trace = 0;
      for (int k = 0; k < power.length; k++) {
        norm += Vectors.dot(power[k], power[k]);
        trace += power[k][k];
      }
      if (norm < 0.99
          || squarings == MOST_SQUARINGS
          || !(Math.abs(trace) < power.length && norm < 1e6)) {
        return norm < 0.99;
      }
      double[][] square = new double[power.length][];
      for (int k = 0; k < power.length; k++) {
        square[k] = Vectors.combine(power[k], power, power.length);
      }
      power = square;
    }
  }

  private static double slack(double[] last) {
    return 1 - Vectors.dot(last, last);
  }

  private double[][] overlaps() {
    double[][] known = overlaps;
    if (known == null) {
      known = new double[size()][size()];
      for (int i = 0; i < size(); i++) {
        for (int j = 0; j < size(); j++) {
          known[i][j] = Vectors.dot(vectors[i], 1, vectors[j], 0, window - 1);
        }
      }
      overlaps = known;
    }
    return known;
  }
}
