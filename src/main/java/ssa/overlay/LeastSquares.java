package ssa.overlay;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ssa.core.Cholesky;
import ssa.core.Robust;
import ssa.core.ValueScale;
import ssa.core.Vectors;

/**
 * Regressions of the latest filtered values on any list of terms. Each filtered feature and each
 * product of two is worked out once. Not for several threads.
 */
final class LeastSquares {
  /** Two years of hours, or every day there is; older responses have changed. */
  private static final int MEMORY = 17_520;

  /** A feature that the filter leaves less than this of, for each value, is only rounding. */
  private static final double NOTHING = 1e-14;

  /** The ridge that keeps features that repeat each other apart, as a share of their size. */
  private static final double SLIGHT = 1e-8;

  /** In a robust fit, a residual counts for at most this many deviations. */
  private static final double MOST_DEVIATIONS = 2;

  private static final int ROBUST_ROUNDS = 4;

  private final Filter filter;
  private final Features features;
  private final double[] values;
  private final Map<Term, Feature> known = new HashMap<>();

  /** A filtered feature of length 1, its length before, and its products with earlier ones. */
  private static final class Feature {
    private final double[] values;
    private final double length;
    private final IdentityHashMap<Object, Double> products = new IdentityHashMap<>();

    Feature(double[] filtered) {
      values = filtered;
      boolean nothing = Vectors.dot(filtered, filtered) <= NOTHING * filtered.length;
      length = Vectors.normalise(Vectors.scale(filtered, nothing ? 0 : 1));
    }

    double times(double[] other) {
      return products.computeIfAbsent(other, key -> Vectors.dot(values, other));
    }
  }

  /** A coefficient for each term, and what they leave of the target. */
  @SuppressWarnings("ArrayRecordComponent")
  record Solution(double[] coefficients, double[] residuals) {}

  /** For the values before {@code end}. */
  LeastSquares(double[] series, int end, Regressors regressors, Filter filter) {
    int from = Math.max(0, end - MEMORY);
    this.filter = filter;
    this.features = new Features(regressors, from, end);
    this.values = Arrays.copyOfRange(series, from, end);
  }

  /** The values on a scale, filtered. */
  double[] target(ValueScale scale) {
    return target(scale, new double[values.length]);
  }

  /** The same for a scale that depends on the effects, about a guess of them. */
  double[] target(ValueScale scale, double[] effects) {
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, t -> scale.remove(values[t], effects[t]) + effects[t]);
    return filter.apply(scaled);
  }

  /** The mean logarithm of a scale's slope, which makes errors on two scales comparable. */
  double logSlope(ValueScale scale, double[] effects) {
    return IntStream.range(0, values.length)
        .mapToDouble(t -> scale.logSlope(values[t], effects[t]))
        .average()
        .orElse(0);
  }

  /** What some terms add to each value, unfiltered. */
  double[] effects(List<Term> terms, double[] coefficients) {
    return features.sum(terms, coefficients);
  }

  private Feature feature(Term term) {
    return known.computeIfAbsent(term, key -> new Feature(filter.apply(features.of(key))));
  }

  /** A term's filtered feature, of length 1 or all zero. */
  double[] filtered(Term term) {
    return feature(term).values;
  }

  private Cholesky solver(List<Feature> all, double ridge) {
    double[][] products = new double[all.size()][all.size()];
    for (int i = 0; i < products.length; i++) {
      for (int j = 0; j <= i; j++) {
        products[j][i] = all.get(i).times(all.get(j).values);
      }
    }
    return new Cholesky(products, all.size(), all.size(), SLIGHT + ridge);
  }

  /** The sum of the squares that some terms leave of a target. */
  double left(double[] target, List<Term> terms) {
    List<Feature> all = terms.stream().map(this::feature).toList();
    double[] products = all.stream().mapToDouble(one -> one.times(target)).toArray();
    double total = Vectors.dot(target, target);
    return Math.max(SLIGHT * total, total - Vectors.dot(solver(all, 0).solve(products), products));
  }

  /** A target less what some terms, with their coefficients, explain. */
  private double[] residuals(double[] target, List<Term> terms, double[] coefficients) {
    double[] rest = target.clone();
    for (int i = 0; i < coefficients.length; i++) {
      Feature one = feature(terms.get(i));
      Vectors.add(rest, -coefficients[i] * one.length, one.values);
    }
    return rest;
  }

  /**
   * Huber's estimate, by cutting large residuals and solving again, under the ridge that a prior as
   * wide as the explained variance gives.
   *
   * @param inflation the factor by which autocorrelation raises the variance of an estimate
   * @param robust false to keep means, as a rate must
   */
  Solution fit(double[] target, List<Term> terms, double inflation, boolean robust) {
    List<Feature> all = terms.stream().map(this::feature).toList();
    double left = left(target, terms);
    double explained = Math.max(Double.MIN_NORMAL, Vectors.dot(target, target) - left);
    double noise = inflation * left / Math.max(1, filter.freedom(target.length) - terms.size());
    Cholesky solver = solver(all, Math.min(1 / SLIGHT, terms.size() * noise / explained));
    double[] coefficients = new double[terms.size()];
    double[] excess = new double[target.length];
    double[] cut = target;
    for (int round = robust ? ROBUST_ROUNDS : 0; ; round--) {
      double[] now = cut;
      double[] solved =
          solver.solve(all.stream().mapToDouble(one -> Vectors.dot(one.values, now)).toArray());
      Arrays.setAll(coefficients, i -> all.get(i).length > 0 ? solved[i] / all.get(i).length : 0);
      double[] rest = residuals(cut, terms, coefficients);
      Vectors.add(rest, 1, excess);
      if (round == 0) {
        return new Solution(coefficients, rest);
      }
      double most = MOST_DEVIATIONS * Robust.noise(rest);
      Arrays.setAll(excess, t -> rest[t] - Math.max(-most, Math.min(most, rest[t])));
      // The level and the season are found again too, as the large residuals had moved them.
      cut = target.clone();
      Vectors.add(cut, -1, filter.again(excess));
    }
  }
}
