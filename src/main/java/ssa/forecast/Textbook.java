package ssa.forecast;

import java.util.List;
import java.util.Optional;
import ssa.core.Internal;
import ssa.decompose.Components;
import ssa.members.Member;
import ssa.members.Regressed;
import ssa.members.SsaMember;

/** The papers' three choices, as a model that is one textbook model has made them. */
@Internal
public record Textbook(int window, Components group, Variant variant) {
  static Optional<Textbook> of(List<WeightedMember> members) {
    Member member = members.size() == 1 ? members.get(0).member() : null;
    return (member instanceof Regressed regressed ? regressed.inner() : member)
            instanceof SsaMember ssa
        ? Optional.of(new Textbook(ssa.window(), ssa.group(), Variant.of(ssa.method())))
        : Optional.empty();
  }
}
