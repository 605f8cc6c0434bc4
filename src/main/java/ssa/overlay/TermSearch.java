package ssa.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ssa.core.Vectors;

/**
 * Chooses the terms of a regression, a group at a time, best first. A group enters if its gain, the
 * likelihood ratio statistic deflated for autocorrelation, is one that noise reaches about once in
 * five hundred times.
 */
final class TermSearch {
  /** A group of p terms must gain this much, and {@link #GAIN_A_TERM} times p. */
  private static final double LEAST_GAIN = 8;

  private static final double GAIN_A_TERM = 2;

  /** Solving costs the cube of the number of terms. */
  private static final int MOST_TERMS = 120;

  private static final int VALUES_A_TERM = 5;
  private static final int PASSES = 3;

  /** Autocorrelations are summed this far, beyond two days. */
  private static final int LAGS = 12;

  private final LeastSquares squares;
  private final Filter filter;
  private final double[] target;
  private final List<TermGroups> columns;
  private final int lags;
  private final Map<Term, double[]> correlations = new HashMap<>();
  private final Map<Term, Double> inflations = new HashMap<>();

  private List<Term> terms = List.of();
  private double[] restCorrelations;
  private double gain;

  TermSearch(
      LeastSquares squares, Filter filter, double[] target, List<TermGroups> columns, int day) {
    this.squares = squares;
    this.filter = filter;
    this.target = target;
    this.columns = columns;
    lags = Math.min(target.length / 4, 2 * day + LAGS);
    restCorrelations = correlations(target);
    for (int pass = 0, before = -1; pass < PASSES && terms.size() > before; pass++) {
      before = terms.size();
      pass();
    }
  }

  List<Term> terms() {
    return terms;
  }

  /** By how much the terms passed the test, in all. */
  double gain() {
    return gain;
  }

  /** The mean factor by which autocorrelation raises the variance of the terms' estimates. */
  double inflation() {
    return terms.stream().mapToDouble(this::inflation).average().orElse(1);
  }

  private void pass() {
    List<List<Term>> open = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      int column = c;
      open.addAll(columns.get(c).first);
      if (terms.stream().anyMatch(term -> term.ramp().column() == column)) {
        open.addAll(columns.get(c).further);
      }
    }
    Map<List<Term>, Double> margins = new HashMap<>();
    open.forEach(group -> margins.put(group, margin(group)));
    open.sort(Comparator.comparingDouble(group -> -margins.getOrDefault(group, 0.0)));
    for (List<Term> group : open) {
      double margin = margin(group);
      if (margin > 0) {
        gain += margin;
        terms = with(group);
        restCorrelations = correlations(squares.fit(target, terms, 1, false).residuals());
        inflations.clear();
      }
    }
  }

  private List<Term> with(List<Term> group) {
    return Stream.concat(terms.stream(), group.stream()).distinct().toList();
  }

  /** What a group gains beyond what it must. */
  private double margin(List<Term> group) {
    List<Term> all = with(group);
    int added = all.size() - terms.size();
    if (added == 0
        || all.size() > Math.min(MOST_TERMS, Math.max(1, target.length / VALUES_A_TERM))) {
      return 0;
    }
    double ratio = squares.left(target, terms) / squares.left(target, all);
    double statistic =
        Math.max(0, filter.freedom(target.length) - all.size())
            * Math.log(ratio)
            / inflation(group.get(0));
    return Double.isNaN(statistic) ? 0 : statistic - LEAST_GAIN - GAIN_A_TERM * added;
  }

  /** Bartlett's 1 + 2 Σ ρ(k) ρ'(k), of the residuals and of a term's feature without its wave. */
  private double inflation(Term term) {
    return inflations.computeIfAbsent(
        new Term(term.ramp(), term.memory(), 0),
        plain -> {
          double[] own =
              correlations.computeIfAbsent(plain, key -> correlations(squares.filtered(key)));
          return Math.max(1, 1 + 2 * Vectors.dot(own, restCorrelations));
        });
  }

  /** The autocorrelations from lag 1 on. */
  private double[] correlations(double[] x) {
    double total = Math.max(Double.MIN_NORMAL, Vectors.dot(x, x));
    double[] correlations = new double[lags];
    Arrays.setAll(correlations, k -> Vectors.dot(x, 0, x, k + 1, x.length - k - 1) / total);
    return correlations;
  }
}
