package ssa.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Workers;
import ssa.decompose.Basis;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;

/**
 * The fitted models of a {@link Grid}, on one basis. Slots that cannot work are empty. Immutable.
 */
@Internal
public final class Family {
  private static final double[] NONE = {};

  private final Design design;
  private final Basis basis;
  private final int slots;
  private final List<Member> members;
  private final int reach;
  private final String problem;

  private Family(Design design, Basis basis, int slots, List<Member> members, String problem) {
    this.design = design;
    this.basis = basis;
    this.slots = slots;
    this.members = members;
    this.problem = problem;
    this.reach = members.stream().mapToInt(m -> m.continuation().windowsRead()).max().orElse(1);
  }

  /** Fits every slot to the values before an origin. */
  public static Family fit(History history, int origin, Grid grid) {
    return fit(history, origin, grid, grid.decompose(history, origin), slot -> true);
  }

  /** Fits the wanted slots, given the grid's decomposition at that origin. */
  public static Family fit(
      History history, int origin, Grid grid, Decomposition decomposition, IntPredicate wanted) {
    Design design = grid.design();
    Basis basis = decomposition.basis();
    List<Components> groups = grid.groups().choose().apply(decomposition);
    List<Autoregression> remainders =
        design.residual()
            ? Autoregression.fit(decomposition, groups)
            : Collections.nCopies(groups.size(), Autoregression.NONE);
    boolean weighted = grid.variants().contains(Variant.WEIGHTED);
    double[][] weights =
        weighted ? Refits.weights(history, origin, design, groups) : new double[0][];
    // Components at the level of rounding are arbitrary: only a lone, pinned group may hold them.
    int usable =
        groups.size() == 1 && !design.stabilize() ? decomposition.size() : decomposition.rank();
    List<Member> members = new ArrayList<>();
    String problem = "";
    for (int slot = 0; slot < grid.size(); slot++) {
      Workers.checkInterrupt();
      int g = grid.group(slot);
      Components group = groups.get(g);
      Variant variant = grid.variant(slot);
      if (!wanted.test(slot)) {
        continue;
      }
      Optional<Continuation> continuation =
          group.last() > usable || basis.isVertical(group)
              ? Optional.empty()
              : continuation(variant, decomposition, group, design.stabilize());
      if (continuation.isPresent()) {
        double[] steps = variant == Variant.WEIGHTED ? weights[g] : NONE;
        members.add(new Member(slot, group, variant, continuation.get(), remainders.get(g), steps));
      } else if (grid.size() == 1) {
        problem = problem(group, design.window(), usable);
      }
    }
    return new Family(design, basis, grid.size(), List.copyOf(members), problem);
  }

  private static Optional<Continuation> continuation(
      Variant variant, Decomposition decomposition, Components group, boolean stabilize) {
    return switch (variant) {
      case VECTOR -> Optional.of(VectorForecast.fit(decomposition.basis(), group, stabilize));
      case RECURRENT, WEIGHTED ->
          Optional.of(RecurrentForecast.fit(decomposition.basis(), group, stabilize));
      case RECONSTRUCTED -> ReconstructedForecast.fit(decomposition, group, stabilize);
    };
  }

  private static String problem(Components group, int window, int usable) {
    return group.last() > usable
        ? Text.format(
            "Component %d does not exist with window %d on this series; use components 1 to %d or"
                + " another window.",
            group.last(), window, usable)
        : Text.format(
            "Components %s with window %d have no recurrence: they span the last lag (verticality 1). Use"
                + " fewer components or a longer window.",
            group, window);
  }

  static Family read(ValueReader in) {
    return new Family(
        Design.read(in), Basis.read(in), in.integer(), in.list(() -> Member.read(in)), "");
  }

  void write(ValueWriter out) {
    design.write(out);
    basis.write(out);
    out.integer(slots).list(members, member -> member.write(out));
  }

  /** Says why a grid of one slot has no model, if it has none. */
  public void requireMember() {
    if (members.isEmpty()) {
      throw new SsaException(problem);
    }
  }

  /** The number of slots, empty ones included. */
  public int slots() {
    return slots;
  }

  /** What the members share. */
  public Design design() {
    return design;
  }

  /** The group of a slot, unless the slot is empty. */
  public Optional<Components> group(int slot) {
    return members.stream().filter(member -> member.slot() == slot).findFirst().map(Member::group);
  }

  /** Whether the values before an origin are enough, and of the right sign, for this family. */
  public boolean canForecast(History history, int origin) {
    return origin >= design.span() && history.allows(design, origin);
  }

  /** Each slot's forecast from the values before an origin; no values for an empty slot. */
  public double[][] forecast(History history, int origin, int horizon) {
    double[][] forecasts = new double[slots][];
    Arrays.fill(forecasts, NONE);
    Trend trend = new Trend(history, origin, design);
    Tail tail = new Tail(trend.remove(reach * design.window()), basis);
    for (Member member : members) {
      forecasts[member.slot()] = member.forecast(tail, trend, horizon);
    }
    return forecasts;
  }
}
