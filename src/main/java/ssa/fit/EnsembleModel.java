package ssa.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.core.Workers;
import ssa.distribution.Trial;
import ssa.forecast.Combination;
import ssa.forecast.Ensemble;
import ssa.forecast.Envelope;
import ssa.forecast.ModelKind;
import ssa.forecast.TrimmedMean;
import ssa.forecast.WeightedMember;
import ssa.members.Candidate;
import ssa.members.Family;
import ssa.members.Origin;

/**
 * The default model. Candidates are scored on the two latest stretches of the series and refitted
 * to all of it, and then they vote. The vote is judged on each stretch under the weights earned on
 * the other, so that its errors come from values that neither bases nor weights had seen.
 */
final class EnsembleModel {
  /** A month of daily changes shows the usual pace, and a trend may triple it. */
  private static final Envelope ENVELOPE = new Envelope(30, 3, 3);

  /**
   * A fold of this many values tells a seasonal series' candidates apart, and the worse need not
   * vote. Without a season they nearly tie, and a wide vote is steadier.
   */
  private static final int TELLING_SPAN = 40;

  private final Plan plan;
  private final List<Family> families;

  /** A family's members on all values, and what kept it from having any, if anything did. */
  private record Seating(List<WeightedMember> members, Optional<SsaException> failure) {}

  private EnsembleModel(Plan plan, List<Family> families) {
    this.plan = plan;
    this.families = families;
  }

  static Choice fit(Plan plan, int[] windows) {
    return new EnsembleModel(
            plan, Overlaid.families(plan, rest -> Candidates.ensemble(rest, windows)))
        .fit();
  }

  private Choice fit() {
    List<Fold> folds = Fold.recentAndEarlier(plan, plan.history().size());
    if (folds.isEmpty()) {
      throw SsaException.of(
          "-tune-horizon and -tune-origins leave none of the %d values to fit; lower them.",
          plan.history().size());
    }
    int candidates = families.stream().mapToInt(family -> family.candidates().size()).sum();
    boolean enveloped = candidates > 1 && plan.recipe().steps().stabilize().orElse(true);
    Combination combination =
        new Combination(
            new TrimmedMean(Tuned.TRIM.get()),
            enveloped ? Optional.of(ENVELOPE) : Optional.empty(),
            plan.floor());
    // If nothing could be scored, as with a very long window, all count alike.
    Weights alike = Weights.unscored(families);
    Scores recent = new Scores(plan, folds.get(0), families);
    double power =
        Math.min(
            Tuned.MOST_POWER.get(),
            Tuned.POWER.get() * Math.pow(recent.span(), Tuned.POWER_GROWTH.get()));
    Function<List<Weights.Score>, Weights> earned =
        scores -> Weights.earned(scores, power).or(alike);
    boolean thinned = recent.span() >= TELLING_SPAN && plan.periods().longest() > 1;
    List<Weights.Score> now = recent.errors();
    List<Weights.Score> before = List.of();
    List<Trial> trials = new ArrayList<>();
    int most = thinned ? Tuned.SEATS.count() : candidates;
    TreeMap<Integer, Ensemble> ensembles = new TreeMap<>();
    if (folds.size() > 1) {
      Scores earlier = new Scores(plan, folds.get(1), families);
      before = earlier.errors();
      Weights later = earned.apply(now).heaviest(most);
      trials.addAll(earlier.trials(combination, List.of(later)));
      ensembles.put(0, earlier.ensemble(combination, later));
    }
    Weights sooner = earned.apply(before).heaviest(most);
    trials.addAll(recent.trials(combination, List.of(sooner)));
    ensembles.put(folds.get(0).start(), recent.ensemble(combination, sooner));
    FarSteps far =
        FarSteps.of(
            plan,
            families,
            combination,
            now,
            Weights.blend(now, before, Tuned.EARLIER.get()),
            power,
            (scores, sharpness) -> Weights.earned(scores, sharpness).or(alike).heaviest(most));
    List<WeightedMember> members =
        members(List.of(far.weights(), Collections.nCopies(far.knots().size(), alike)));
    Ensemble ensemble = new Ensemble(members, combination.over(far.knots()));
    return new Choice(
        plan.cleaning().features().zeros().sparse() ? ModelKind.RATE : ModelKind.ENSEMBLE,
        ensemble,
        trials,
        far.trials(),
        origin -> ensembles.floorEntry(origin).getValue(),
        Report.ensemble(ensemble, candidates, !plan.recipe().takesEveryMember()));
  }

  /** The members under the first of the weights that leaves any. */
  private List<WeightedMember> members(List<List<Weights>> attempts) {
    Optional<SsaException> failure = Optional.empty();
    for (List<Weights> weights : attempts) {
      List<Seating> all =
          Workers.map(
              families.size(), plan.recipe().threads(), f -> weighted(families.get(f), weights));
      List<WeightedMember> members =
          all.stream().flatMap(seating -> seating.members.stream()).toList();
      if (members.stream().anyMatch(weighted -> weighted.weight() > 0)) {
        return members;
      }
      failure = all.stream().flatMap(seating -> seating.failure.stream()).findFirst();
    }
    throw failure.orElseGet(
        () ->
            SsaException.of(
                "No SSA model with %s can be fitted to these %d values; use a longer window or lower ranks.",
                plan.recipe().options(), plan.history().size()));
  }

  private Seating weighted(Family family, List<Weights> weights) {
    Origin end = new Origin(plan.history(), plan.history().size());
    List<WeightedMember> members = new ArrayList<>();
    try {
      for (Candidate candidate : family.candidates()) {
        double[] weight = Weights.of(weights, candidate);
        if (Stats.max(weight) > 0) {
          candidate.fit(end).ifPresent(member -> members.add(new WeightedMember(member, weight)));
        }
      }
      return new Seating(members, Optional.empty());
    } catch (SsaException e) {
      // A grouping rule may find nothing here and still serve the other decompositions.
      return new Seating(List.of(), Optional.of(e));
    }
  }
}
