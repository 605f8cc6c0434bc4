package ssa.forecast;

import java.util.List;
import ssa.core.Limits;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;

/** The four ways to continue a group of components. */
public enum Variant {
  /** Continues the lagged vectors inside the group's span (Knapik et al., section III). */
  VECTOR,
  /** Continues the reconstruction by its linear recurrence (Hassani et al., section 2.1). */
  RECURRENT,
  /** Takes the recurrence from the reconstruction, decomposed again (Hassani et al., section 3). */
  RECONSTRUCTED,
  /**
   * Scales each recurrent step by the median ratio of past actuals to forecasts (Weighted SSA-R).
   */
  WEIGHTED;

  /** The textbook forecast of a group. A decomposition serves any number of such calls. */
  public double[] forecast(Decomposition decomposition, Components group, int horizon) {
    Limits.checkHorizon(horizon);
    History history = new History(decomposition.values());
    Grid grid = new Grid(Design.textbook(decomposition.window()), Groups.of(group), List.of(this));
    Family family = Family.fit(history, history.size(), grid, decomposition, slot -> true);
    family.requireMember();
    return family.forecast(history, history.size(), horizon)[0];
  }
}
