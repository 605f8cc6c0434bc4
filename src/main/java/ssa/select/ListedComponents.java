package ssa.select;

import ssa.decompose.Components;
import ssa.decompose.Decomposition;

/** Components that the user gave. */
record ListedComponents(Components group) implements GroupingMethod {
  @Override
  public int components(int window) {
    return group.last();
  }

  @Override
  public Components choose(Decomposition decomposition, Plan plan) {
    return group;
  }
}
