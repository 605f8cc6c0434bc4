package ssa.forecast;

import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;

/**
 * All that fixes a decomposition and the handling of its forecasts, short of the grouping.
 *
 * @param offset what is added to the values before their logarithm is taken
 * @param season the period whose means are taken out before the trend, or 0
 * @param stabilize whether growing roots are pulled onto the unit circle and slopes are damped
 * @param residual whether an autoregression continues what the components leave
 * @param memory how many of the latest values the trend and the basis are fitted to
 */
@Internal
public record Design(
    Transform transform,
    double offset,
    Detrend detrend,
    int season,
    int window,
    boolean stabilize,
    boolean residual,
    int memory) {
  /** SSA as the papers have it. */
  public static Design textbook(int window) {
    return new Design(Transform.NONE, 0, Detrend.NONE, 0, window, false, false, Limits.LENGTH);
  }

  /** The fewest values of a history that give a lagged vector. */
  public int span() {
    return Math.max(2 * season, window + (detrend == Detrend.DIFFERENCE ? 1 : 0));
  }

  static Design read(ValueReader in) {
    return new Design(
        in.constant(Transform.class),
        in.number(),
        in.constant(Detrend.class),
        in.integer(),
        in.integer(),
        in.flag(),
        in.flag(),
        in.integer());
  }

  void write(ValueWriter out) {
    out.text(Text.name(transform))
        .number(offset)
        .text(Text.name(detrend))
        .integer(season)
        .integer(window);
    out.flag(stabilize).flag(residual).integer(memory);
  }
}
