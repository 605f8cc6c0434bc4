package ssa.overlay;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Robust;
import ssa.core.ValueScale;

/**
 * A regression on the overlay that is yet to be fitted: its filter, its scale and its terms. Safe
 * for several threads.
 */
@Internal
public final class RegressionDesign {
  /** Each round of Gauss and Newton takes about three quarters off the error of a factor. */
  private static final int FACTOR_ROUNDS = 5;

  /** Tails so heavy that holidays and spikes do not choose the scale. */
  private static final double FREEDOM = 2;

  private final Filter filter;
  private final ValueScale scale;
  private final List<Term> terms;
  private final double inflation;
  private final double gain;
  private final boolean robust;
  private final double[] values;
  private final Regressors regressors;
  private final Map<Integer, Regression> fitted = new ConcurrentHashMap<>();

  /**
   * What a design is sought for.
   *
   * @param values without gaps
   * @param scales those that may be tried, the plainest first
   * @param robust whether large residuals count for less; false keeps means, as a rate must
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Problem(
      double[] values, Regressors regressors, List<ValueScale.Curve> scales, boolean robust) {}

  private RegressionDesign(Problem problem, Filter filter, ValueScale scale, TermSearch search) {
    this.filter = filter;
    this.scale = scale;
    this.terms = search.terms();
    this.inflation = search.inflation();
    this.gain = search.gain();
    this.robust = problem.robust;
    this.values = problem.values;
    this.regressors = problem.regressors;
  }

  /** The design on the likeliest scale; empty if no column helps. */
  public static Optional<RegressionDesign> find(Problem problem, Filter filter) {
    int end = problem.values.length;
    LeastSquares squares = new LeastSquares(problem.values, end, problem.regressors, filter);
    List<TermGroups> columns =
        IntStream.range(0, problem.regressors.columns().size())
            .mapToObj(column -> new TermGroups(problem.regressors, column, end, filter.season()))
            .toList();
    Optional<RegressionDesign> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (ValueScale scale :
        problem.scales.stream()
            .flatMap(kind -> ValueScale.of(kind, problem.values).stream())
            .toList()) {
      double[] target = squares.target(scale);
      TermSearch search =
          new TermSearch(squares, filter, target, columns, problem.regressors.day());
      RegressionDesign design = new RegressionDesign(problem, filter, scale, search);
      double error = design.error(squares);
      if (error < least) {
        least = error;
        best = search.terms().isEmpty() ? Optional.empty() : Optional.of(design);
      }
    }
    return best;
  }

  /** Minus the mean logarithm of the likelihood, for errors of Student's kind. */
  private double error(LeastSquares squares) {
    LeastSquares.Solution fit = solve(squares);
    double[] effects = squares.effects(terms, fit.coefficients());
    double[] rest = fit.residuals();
    double noise = 1e-9 + Robust.noise(rest);
    double tails =
        DoubleStream.of(rest)
            .map(one -> Math.log1p(one / noise * (one / noise) / FREEDOM))
            .average()
            .orElse(0);
    return Math.log(noise) + (FREEDOM + 1) / 2 * tails - squares.logSlope(scale, effects);
  }

  private LeastSquares.Solution solve(LeastSquares squares) {
    LeastSquares.Solution fit = squares.fit(squares.target(scale), terms, inflation, robust);
    for (int round = 0; round < FACTOR_ROUNDS && scale.kind() == ValueScale.Curve.FACTOR; round++) {
      fit =
          squares.fit(
              squares.target(scale, squares.effects(terms, fit.coefficients())),
              terms,
              inflation,
              robust);
    }
    return fit;
  }

  /** The regression on the values before {@code end}; the same object each time. */
  public Regression fit(int end) {
    return fitted.computeIfAbsent(
        end,
        key ->
            new Regression(
                scale,
                terms,
                solve(new LeastSquares(values, end, regressors, filter)).coefficients()));
  }

  /**
   * How far its terms passed the test against noise, as twice the logarithm of a likelihood ratio.
   */
  public double gain() {
    return gain;
  }
}
