package ssa.rules;

import ssa.decompose.Components;
import ssa.decompose.Decomposition;

/** A rule of one's own for the components to forecast. {@code -grouping} takes its class name. */
public interface GroupingStrategy extends Rule {
  /**
   * The components to continue.
   *
   * @param decomposition that of the series up to the origin, with its first 50 components, or all
   *     if it has fewer
   * @param period the series' longest seasonal period, or 1
   */
  Components group(Decomposition decomposition, double period);
}
