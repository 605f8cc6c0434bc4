package ssa.forecast;

import java.util.List;
import ssa.core.Internal;
import ssa.decompose.Decomposition;

/**
 * The models that one decomposition serves: each group with each variant. A model's slot is its
 * group's index times the number of variants, plus its variant's index.
 */
@Internal
public record Grid(Design design, Groups groups, List<Variant> variants) {
  /** The number of slots. */
  public int size() {
    return groups.count() * variants.size();
  }

  /** A slot's variant. */
  public Variant variant(int slot) {
    return variants.get(slot % variants.size());
  }

  /** The index of a slot's group. */
  public int group(int slot) {
    return slot / variants.size();
  }

  /** Whether the values before an origin can be decomposed this way. */
  public boolean fits(History history, int origin) {
    return origin > design.span() && history.allows(design, origin);
  }

  /** Decomposes the values before an origin. */
  public Decomposition decompose(History history, int origin) {
    return history.decompose(origin, design, groups.components().applyAsInt(design.window()));
  }
}
