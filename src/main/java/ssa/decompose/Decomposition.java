package ssa.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * The leading eigentriples of a series' L × K trajectory matrix X, K = N − L + 1. It is computed
 * once and then queried; X itself is never stored. Components are numbered from 1. Immutable.
 *
 * <p>A refinement replaces some components by others, which need be neither orthogonal nor in
 * falling order. Such a decomposition answers every query, but cannot be forecast.
 */
public final class Decomposition {

  private final Kind kind;
  private final double[] values;
  private final Basis basis;
  private final double[] eigenvalues;
  private final double unit;
  private final double energy;
  private final int rank;

  /** The components that a refinement replaced, by their numbers. */
  private final Map<Integer, Elementary> refined;

  private Decomposition(
      Kind kind, double[] values, Eigenpairs pairs, double unit, double energy, double rounding) {
    this.kind = kind;
    this.refined = Map.of();
    int above = 1;
    while (above < pairs.values().length && pairs.values()[above] > rounding) {
      above++;
    }
    this.rank = above;
    this.values = values;
    this.basis = new Basis(pairs.vectors());
    this.eigenvalues = pairs.values();
    this.unit = unit;
    this.energy = energy;
  }

  private Decomposition(Decomposition plain, Map<Integer, Elementary> refined) {
    this.kind = plain.kind;
    this.refined = refined;
    this.rank = plain.rank;
    this.values = plain.values;
    this.basis = plain.basis;
    this.eigenvalues = plain.eigenvalues.clone();
    this.unit = plain.unit;
    this.energy = plain.energy;
    refined.forEach(
        (number, one) -> {
          double[] scaled = Vectors.scale(one.right().clone(), 1 / unit);
          eigenvalues[number - 1] = Vectors.dot(scaled, scaled);
        });
  }

  /**
   * Decomposes a series without gaps.
   *
   * @param window L, from 2 to N − 1
   * @param count how many leading components to find; there are at most min(L, K)
   */
  public static Decomposition of(double[] values, int window, int count) {
    return of(values, List.of(), window, count);
  }

  /**
   * Decomposes a series on the basis that it shares with others (MSSA): their trajectory matrices
   * stand side by side, unscaled. Singular values and shares are those of the joint matrix.
   */
  public static Decomposition of(double[] values, List<double[]> others, int window, int count) {
    return of(Kind.BASIC, values, others, window, count);
  }

  /**
   * Decomposes a series, with any others that share its basis, in the given way. In Toeplitz SSA a
   * component's singular value is |XᵀP|, where P is its eigenvector.
   */
  public static Decomposition of(
      Kind kind, double[] values, List<double[]> others, int window, int count) {
    List<double[]> all = new ArrayList<>(others);
    all.add(0, values);
    long columns = 0;
    double greatest = 0;
    for (double[] series : all) {
      check(series, window);
      columns += series.length - window + 1;
      greatest = Math.max(greatest, Stats.maxAbs(series));
    }
    int size = (int) Math.min(Math.min(count, window), columns);
    if (size < 1 || size > Limits.RANK || (long) size * window > Limits.BASIS) {
      throw SsaException.of(
          "%d components are out of range for window %d; use 1 to %d.",
          size, window, Math.min(Limits.RANK, Limits.BASIS / window));
    }
    // A power of two scales without rounding, and keeps the squares from overflowing.
    double unit = greatest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(greatest));
    all.replaceAll(series -> Vectors.scale(series.clone(), 1 / unit));
    double energy = 0;
    for (double[] series : all) {
      energy += new Trajectory(series, window).energy();
    }
    // Any basis fits zeros; that of a constant has a recurrence.
    List<double[]> source = greatest == 0 ? List.of(Vectors.filled(window + size, 1)) : all;
    Eigenpairs pairs;
    double rounding;
    if (kind == Kind.TOEPLITZ) {
      pairs = Toeplitz.leading(source, window, size);
      rounding = LagCovariance.ROUNDING * energy;
    } else {
      LagCovariance covariance = new LagCovariance(source, window);
      pairs = covariance.leading(size);
      rounding = covariance.rounding(energy);
    }
    Vectors.scale(pairs.values(), greatest == 0 ? 0 : 1);
    for (double[] vector : pairs.vectors()) {
      Vectors.scale(vector, Stats.mean(vector) < 0 ? -1 : 1);
    }
    return new Decomposition(kind, values.clone(), pairs, unit, energy, rounding);
  }

  /** Refuses a window that does not fit a series' length. */
  @Internal
  public static void checkWindow(int window, int length) {
    if (length < 3) {
      throw SsaException.of("SSA needs at least 3 values, and there are %d.", length);
    }
    if (window < 2 || window >= length) {
      throw SsaException.of(
          "Window %d is too %s for %d values; use 2 to %d.",
          window, window < 2 ? "short" : "long", length, length - 1);
    }
  }

  private static void check(double[] series, int window) {
    checkWindow(window, series.length);
    if (!Vectors.finite(series)) {
      throw new SsaException("The series has missing or infinite values; fill its gaps first.");
    }
  }

  /** Where the eigenvectors come from. */
  public Kind kind() {
    return kind;
  }

  /** The window length L. */
  public int window() {
    return basis.window();
  }

  /** The number of components that were found. */
  public int size() {
    return basis.size();
  }

  /** How many of the components that were found stand above rounding; at least 1. */
  public int rank() {

    return rank;
  }

  /** The number of values N. */
  @Internal
  public int length() {
    return values.length;
  }

  /** A copy of the series. */
  public double[] values() {
    return values.clone();
  }

  /** A component's singular value. */
  public double sigma(int component) {
    return unit * Math.sqrt(Math.max(0, eigenvalues[index(component)]));
  }

  /** A group's share, from 0 to 1, of the sum of all squared singular values. */
  public double share(Components group) {
    index(group.last());
    double sum = Vectors.sum(group.pick(eigenvalues));
    return energy == 0 ? 0 : Math.max(0, Math.min(1, sum / energy));
  }

  /**
   * The variance of a group's series over that of the whole series, so that a high level counts for
   * nothing; 0 in a constant series. Correlated groups' shares do not add up exactly, and none is
   * put above 1.
   */
  public double varianceShare(Components group) {
    double whole = Stats.deviation(values);
    return Stats.min(values) == Stats.max(values)
        ? 0
        : Math.min(1, Math.pow(Stats.deviation(reconstruct(group)) / whole, 2));
  }

  /** A component's left singular vector, of L values; its sum is not negative. */
  public double[] eigenvector(int component) {
    Elementary other = refined.get(component);
    return (other == null ? basis.vector(index(component)) : other.left()).clone();
  }

  /** A group's series: the anti-diagonal means of the sum of its elementary matrices. */
  public double[] reconstruct(Components group) {
    index(group.last());
    return isRefined() ? Elementary.series(elementary(group)) : basis.reconstruct(values, group);
  }

  /**
   * The signed w-correlations of the leading elementary series: cosines under the inner product
   * that weighs each value by how often it stands in X. A zero series correlates with no other.
   */
  public double[][] wCorrelation(int count) {
    index(count);
    if (isRefined()) {
      double[][] series = new double[count][];
      Arrays.setAll(series, k -> Vectors.scale(reconstruct(Components.of(k + 1)), 1 / unit));
      return WCorrelation.ofSeries(series, window());
    }
    double[][] vectors = IntStream.range(0, count).mapToObj(basis::vector).toArray(double[][]::new);
    return WCorrelation.of(Vectors.scale(values(), 1 / unit), vectors);
  }

  /** A group's roots by ESPRIT, the eigenvalues of its shift matrix; none if it is vertical. */
  public List<Root> roots(Components group) {
    index(group.last());
    if (!isRefined()) {
      return basis.roots(group);
    }
    double[][] vectors =
        IntStream.of(group.numbers()).mapToObj(this::eigenvector).toArray(double[][]::new);
    return new Basis(Vectors.orthonormal(vectors)).roots(Components.prefix(group.size()));
  }

  /** The left singular vectors. */
  @Internal
  public Basis basis() {
    if (isRefined()) {
      throw new SsaException("Refined components cannot be forecast; use the plain decomposition.");
    }
    return basis;
  }

  /** Whether a refinement replaced some components. */
  public boolean isRefined() {
    return !refined.isEmpty();
  }

  /** A group's components as matrices. Those of a refinement are not copies. */
  @Internal
  public List<Elementary> elementary(Components group) {
    return IntStream.of(group.numbers())
        .mapToObj(
            k ->
                Objects.requireNonNullElseGet(
                    refined.get(k), () -> Elementary.of(eigenvector(k), eigenvector(k), values)))
        .toList();
  }

  /** This decomposition with other components under the given numbers. */
  @Internal
  public Decomposition with(int[] numbers, List<Elementary> components) {
    Map<Integer, Elementary> all = new HashMap<>(refined);
    IntStream.range(0, numbers.length).forEach(i -> all.put(numbers[i], components.get(i)));
    return new Decomposition(this, all);
  }

  private int index(int component) {
    if (component < 1 || component > size()) {
      throw SsaException.of(
          "Component %d does not exist with window %d on %d values; use 1 to %d.",
          component, window(), values.length, size());
    }
    return component - 1;
  }
}
