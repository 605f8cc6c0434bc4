package ssa.variants;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Scratch;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.decompose.Basis;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;

/**
 * Continues what a group leaves of the last lagged vector. The coefficients solve the Yule–Walker
 * equations of that remainder over the training series, at the order that AIC prefers, so the
 * correction always dies out.
 */
@Internal
public final class Autoregression {
  /** Corrects nothing. */
  public static final Autoregression NONE = new Autoregression(new double[0]);

  /** A month of days: weather remembers no longer. */
  private static final int MOST_LAGS = 30;

  /** With fewer values for each lag, the coefficients are mostly noise. */
  private static final int VALUES_A_LAG = 30;

  private static final Scratch REST = new Scratch();

  /** Newest lag first. */
  private final double[] coefficients;

  private Autoregression(double[] coefficients) {
    this.coefficients = coefficients;
  }

  /** One autoregression for each group; the groups share the remainders where they nest. */
  public static List<Autoregression> fit(Decomposition decomposition, List<Components> groups) {
    Basis basis = decomposition.basis();
    double[] x = Vectors.toUnit(decomposition.values());
    int window = basis.window();
    int order = Math.max(1, Math.min(MOST_LAGS, Math.min(window / 3, x.length / VALUES_A_LAG)));
    double[][] covariances = new double[groups.size()][order + 1];
    double[] coordinates = new double[basis.size()];
    double[] rest = new double[window];
    boolean[] removed = new boolean[basis.size() + 1];
    for (int end = x.length; end >= window; end -= Math.max(1, window / 2)) {
      basis.project(x, end, coordinates);
      System.arraycopy(x, end - window, rest, 0, window);
      Arrays.fill(removed, false);
      for (int g = 0; g < groups.size(); g++) {
        for (int k = 1; k <= basis.size(); k++) {
          if (removed[k] != groups.get(g).contains(k)) {
            removed[k] = !removed[k];
            basis.subtract(rest, k, removed[k] ? coordinates[k - 1] : -coordinates[k - 1]);
          }
        }
        for (int lag = 0; lag <= order; lag++) {
          covariances[g][lag] += Vectors.dot(rest, 0, rest, lag, window - lag);
        }
      }
    }
    return Stream.of(covariances).map(c -> new Autoregression(solve(c, x.length))).toList();
  }

  /** Levinson's recursion. */
  private static double[] solve(double[] covariances, int length) {
    double[] current = new double[0];
    double[] best = current;
    double variance = covariances[0];
    double least = Double.POSITIVE_INFINITY;
    for (int order = 1; order < covariances.length && variance > 1e-24; order++) {
      double partial = covariances[order];
      for (int j = 1; j < order; j++) {
        partial -= current[j - 1] * covariances[order - j];
      }
      partial /= variance;
      double[] next = Arrays.copyOf(current, order);
      for (int j = 1; j < order; j++) {
        next[j - 1] -= partial * current[order - 1 - j];
      }
      next[order - 1] = partial;
      current = next;
      variance *= 1 - partial * partial;
      double criterion = length * Math.log(variance) + 2 * order;
      if (criterion < least) {
        least = criterion;
        best = current;
      }
    }
    return best;
  }

  /** Reads what {@link #write} wrote. */
  public static Autoregression read(ValueReader in) {
    return new Autoregression(in.numbers());
  }

  /** Writes the coefficients. */
  public void write(ValueWriter out) {
    out.numbers(coefficients);
  }

  /** Adds the remainder's continuation to a group's forecast. */
  public void correct(double[] forecast, Tail tail, Components group) {
    int order = coefficients.length;
    if (order == 0) {
      return;
    }
    // Newest first, as the coefficients are: the steps ahead, then what is known.
    double[] rest = REST.values(order + forecast.length);
    System.arraycopy(tail.remainder(group, order), 0, rest, forecast.length, order);
    for (int h = 0; h < forecast.length; h++) {
      int at = forecast.length - 1 - h;
      rest[at] = Vectors.dot(coefficients, 0, rest, at + 1, order);
      forecast[h] += rest[at];
    }
  }
}
