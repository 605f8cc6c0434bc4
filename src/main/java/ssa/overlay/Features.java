package ssa.overlay;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import ssa.core.Vectors;

/** The values of {@linkplain Term terms} over a stretch of positions. Not for several threads. */
final class Features {
  private final Regressors regressors;
  private final int from;
  private final int to;
  private final Map<Term, double[]> plain = new HashMap<>();
  private final Map<Integer, double[]> waves = new HashMap<>();

  /** For the positions {@code from} to {@code to - 1}. */
  Features(Regressors regressors, int from, int to) {
    this.regressors = regressors;
    this.from = from;
    this.to = to;
  }

  /** A new array. */
  double[] of(Term term) {
    double[] values =
        plain.computeIfAbsent(new Term(term.ramp(), term.memory(), 0), this::withoutWave).clone();
    if (term.wave() > 0) {
      double[] wave = waves.computeIfAbsent(term.wave(), this::wave);
      Arrays.setAll(values, t -> values[t] * wave[t]);
    }
    return values;
  }

  /** The sum of some terms, each times its coefficient. */
  double[] sum(List<Term> terms, double[] coefficients) {
    double[] sum = new double[to - from];
    for (int i = 0; i < coefficients.length; i++) {
      Vectors.add(sum, coefficients[i], of(terms.get(i)));
    }
    return sum;
  }

  private double[] withoutWave(Term term) {
    Term.Ramp ramp = term.ramp();
    double[] x = regressors.columns().get(ramp.column()).values();
    int span = term.memory().span();
    // A label's share is averaged; a number is averaged and then bent.
    boolean label = ramp.low() == ramp.high();
    IntToDoubleFunction part = t -> label ? ramp.of(x[Math.max(0, t)]) : x[Math.max(0, t)];
    double[] values = new double[to - from];
    double sum = 0;
    for (int i = 1 - span; i < values.length; i++) {
      int newest = from + i - term.memory().lag();
      sum =
          span == 1
              ? part.applyAsDouble(newest)
              : sum + part.applyAsDouble(newest) - (i > 0 ? part.applyAsDouble(newest - span) : 0);
      if (i >= 0) {
        values[i] =
            regressors.isCalm(from + i)
                ? ramp.of(x[from + i])
                : label ? sum / span : ramp.of(sum / span);
      }
    }
    return values;
  }

  private double[] wave(int wave) {
    int cycles = (wave + 1) / 2;
    double[] values = new double[to - from];
    Arrays.setAll(
        values,
        t -> {
          double angle = 2 * Math.PI * cycles * regressors.phase(from + t);
          return wave % 2 == 1 ? Math.cos(angle) : Math.sin(angle);
        });
    return values;
  }
}
