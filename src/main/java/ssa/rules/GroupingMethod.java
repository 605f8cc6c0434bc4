package ssa.rules;

import ssa.core.Internal;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.prepare.Periods;

/** Chooses the components to forecast. */
@Internal
public interface GroupingMethod {
  /** How many leading components the rule looks at. */
  default int components(int window) {
    return WcorGrouping.COMPONENTS;
  }

  /** The group; {@code horizon} is the number of steps of any retrospective forecast. */
  Components choose(Decomposition decomposition, Periods periods, int horizon);
}
