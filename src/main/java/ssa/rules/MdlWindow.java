package ssa.rules;

import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;

/**
 * The L up to (ln N)^2.5 that minimises ½n ln s² + ½(L − 1) ln n. Here s² is the mean squared
 * one-step error of the recurrence of L's {@link MdlGrouping}, over the n values that every
 * candidate can predict. Knapik et al. cite Khan and Poskitt for the idea; this formula is ours.
 */
@Internal
public final class MdlWindow implements WindowMethod {
  @Override
  public int[] lengths(double[] values, double period) {
    double[] x = Vectors.toUnit(values.clone());
    int longest = Math.min(Limits.RANK, PlainWindows.LOG_HIGH.lengths(x, period)[0]);
    int n = x.length - longest + 1;
    int best = 2;
    double least = Double.POSITIVE_INFINITY;
    for (int window = 2; window <= longest; window++) {
      Workers.checkInterrupt();
      Decomposition decomposition = Decomposition.of(x, window, window);
      Components group = MdlGrouping.signal(decomposition);
      if (decomposition.basis().isVertical(group)) {
        continue;
      }
      double[] recurrence = decomposition.basis().recurrence(group);
      double squares = 0;
      for (int t = longest - 1; t < x.length; t++) {
        double error = x[t] - Vectors.dot(recurrence, 0, x, t - window + 1, window - 1);
        squares += error * error;
      }
      // The floor makes exact recurrences tie, so that the shortest wins.
      double length = n * Math.log(Math.max(squares / n, 1e-18)) + (window - 1) * Math.log(n);
      if (length < least) {
        least = length;
        best = window;
      }
    }
    return WindowMethod.clamped(best, values);
  }
}
