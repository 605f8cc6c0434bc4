package ssa.refine;

import java.util.List;
import java.util.OptionalDouble;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.decompose.Decomposition;

/**
 * What a {@link Refinement} gives.
 *
 * @param notes what the report says about it
 */
@Internal
public record Refined(Decomposition decomposition, List<Note> notes) {
  /** Iterations × values × components that take about a minute. */
  private static final double WORK = 1e8;

  private static final int FEWEST_ITERATIONS = 10;

  /** Below this share of the greatest value, a tolerance in deviations would be one of rounding. */
  private static final double HIGH_LEVEL = 1e-4;

  /** A method's limit of iterations, lowered for a long series. */
  static int affordable(int limit, Decomposition decomposition, int components) {
    return (int)
        Math.min(limit, Math.max(FEWEST_ITERATIONS, WORK / decomposition.length() / components));
  }

  /**
   * The end of an iteration.
   *
   * @param unsettled the last step as a share of the series' deviation; empty if it converged
   */
  static Refined after(Refinement how, Decomposition result, int steps, OptionalDouble unsettled) {
    String count = Text.count(steps, "iteration");
    return new Refined(
        result,
        List.of(
            unsettled.isEmpty()
                ? Note.Kind.MODEL.note(
                    "Refined by %s, which converged in %s.", Text.name(how), count)
                : Note.Kind.UNCONVERGED.note(
                    "Warning: %s did not converge in %s; the last one still moved the result by %s of the series' deviation.",
                    Text.name(how), count, Text.percent(unsettled.getAsDouble()))));
  }

  /** What an iteration's steps are measured in: the deviation, unless that is mere rounding. */
  static double unit(Decomposition decomposition) {
    double[] values = decomposition.values();
    return Math.max(Stats.deviation(values), HIGH_LEVEL * Stats.maxAbs(values));
  }
}
