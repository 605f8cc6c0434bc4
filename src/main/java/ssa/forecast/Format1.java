package ssa.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import ssa.adjust.Adjustments;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.data.Filling;
import ssa.decompose.Basis;
import ssa.distribution.Intervals;
import ssa.members.Member;
import ssa.members.SsaMember;
import ssa.members.Subspace;
import ssa.overlay.Regressors;
import ssa.prepare.Logarithm;
import ssa.prepare.Preparation;
import ssa.prepare.Preparations;
import ssa.prepare.SeasonalMeans;
import ssa.prepare.Trend;
import ssa.variants.Method;

/**
 * Reads models saved in format 1. That format left out what were then constants, so they stand
 * here, and must not follow the default's.
 */
final class Format1 {
  private static final double DAMPING = 0.02;
  private static final TrimmedMean VOTE = new TrimmedMean(0.25);
  private static final Envelope ENVELOPE = new Envelope(30, 3, 3);

  /** A decomposition's members by their slots, of which some may be empty. */
  private record Slots(int count, boolean stabilized, Map<Integer, Member> members) {}

  private Format1() {}

  /** Reads the engine, which follows the version. */
  static Engine read(ValueReader in) {
    Ensemble ensemble = ensemble(in);
    Intervals intervals = Intervals.read(in);
    return new Engine(
        Filling.THOROUGH,
        Adjustments.NONE,
        Regressors.NONE,
        ensemble,
        Uncertainty.vote(intervals.isEmpty() ? Optional.empty() : Optional.of(intervals)));
  }

  private static Ensemble ensemble(ValueReader in) {
    List<Slots> families = in.list(() -> family(in));
    double[] weights = in.numbers();
    ValueReader.require(families.stream().mapToLong(Slots::count).sum() == weights.length);
    List<WeightedMember> members = new ArrayList<>();
    int first = 0;
    for (Slots family : families) {
      for (Map.Entry<Integer, Member> slot : family.members.entrySet()) {
        members.add(new WeightedMember(slot.getValue(), weights[first + slot.getKey()]));
      }
      first += family.count;
    }
    boolean enveloped = weights.length > 1 && families.get(0).stabilized;
    return new Ensemble(
        members,
        new Combination(
            VOTE,
            enveloped ? Optional.of(ENVELOPE) : Optional.empty(),
            in.flag() ? 0 : Double.NEGATIVE_INFINITY));
  }

  private static Slots family(ValueReader in) {
    boolean log = in.constant(Transform.class) == Transform.LOG;
    double offset = in.number();
    Optional<Trend.Removal> trend = Text.constant(Trend.Removal.class, in.text());
    int season = in.integer();
    in.integer(); // The window, which the basis has too.
    boolean stabilized = in.flag();
    in.flag(); // Whether there is a residual autoregression, which each member shows.
    int memory = in.integer();
    List<Preparation> steps = new ArrayList<>(log ? List.of(new Logarithm(offset)) : List.of());
    if (season > 0) {
      steps.add(new SeasonalMeans(season, memory));
    }
    trend.ifPresent(kind -> steps.add(new Trend(kind, memory, stabilized ? DAMPING : 0)));
    // The longest tail serves every variant.
    Subspace subspace =
        new Subspace(new Preparations(steps), Basis.read(in), Method.RECONSTRUCTED.windowsRead());
    int count = in.integer();
    Map<Integer, Member> members = new TreeMap<>();
    for (int left = in.integer(); left > 0; left--) {
      int slot = in.integer();
      ValueReader.require(slot >= 0 && slot < count);
      members.put(slot, SsaMember.read(in, subspace));
    }
    return new Slots(count, stabilized, members);
  }
}
