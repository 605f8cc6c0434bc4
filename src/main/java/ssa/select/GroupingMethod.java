package ssa.select;

import ssa.decompose.Components;
import ssa.decompose.Decomposition;

/** What a {@link GroupingRule} computes. */
interface GroupingMethod {
  /** How many leading components the rule looks at. */
  int components(int window);

  Components choose(Decomposition decomposition, Plan plan);
}
