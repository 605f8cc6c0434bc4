package ssa.overlay;

import java.util.List;
import java.util.function.Predicate;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueScale;
import ssa.core.ValueWriter;

/** What the overlay adds to a series on some scale: a sum of {@linkplain Term terms}. Immutable. */
@Internal
public final class Regression {
  private final ValueScale scale;
  private final List<Term> terms;
  private final double[] coefficients;

  Regression(ValueScale scale, List<Term> terms, double[] coefficients) {
    this.scale = scale;
    this.terms = terms;
    this.coefficients = coefficients;
  }

  /** Reads what {@link #write} wrote. */
  public static Regression read(ValueReader in) {
    return in.shared(
        Regression.class,
        () -> {
          Regression read =
              new Regression(ValueScale.read(in), in.list(() -> Term.read(in)), in.numbers());
          ValueReader.require(read.terms.size() == read.coefficients.length);
          return read;
        });
  }

  /** Writes it once for all members that share it. */
  public void write(ValueWriter out) {
    out.shared(
        this,
        () -> {
          scale.write(out);
          out.list(terms, term -> term.write(out)).numbers(coefficients);
        });
  }

  /** The scale on which the effects add up. */
  public ValueScale scale() {
    return scale;
  }

  /** The places of the columns that have a term, the first to enter first. */
  public List<Integer> columns() {
    return terms.stream().map(term -> term.ramp().column()).distinct().toList();
  }

  /** The effect at every position of some columns. */
  public Effects effects(Regressors regressors) {
    return new Effects(
        scale, new Features(regressors, 0, regressors.size()).sum(terms, coefficients));
  }

  /**
   * A column's effect over a whole day, at a value that it has just taken, or has long had.
   *
   * @param lasting whether the terms that remember earlier steps count too
   */
  double effect(int column, double value, boolean lasting) {
    double sum = 0;
    for (int i = 0; i < coefficients.length; i++) {
      Term term = terms.get(i);
      if (term.ramp().column() == column
          && term.wave() == 0
          && (lasting || term.memory().lag() == 0)) {
        sum += coefficients[i] * term.ramp().of(value);
      }
    }
    return sum;
  }

  /** Whether a column has a term of some kind. */
  boolean has(int column, Predicate<Term> kind) {
    return terms.stream().anyMatch(term -> term.ramp().column() == column && kind.test(term));
  }
}
