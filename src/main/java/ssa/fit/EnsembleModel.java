package ssa.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Stream;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.core.Vectors;
import ssa.distribution.Trial;
import ssa.forecast.Combination;
import ssa.forecast.Ensemble;
import ssa.forecast.Envelope;
import ssa.forecast.ModelKind;
import ssa.forecast.TrimmedMean;
import ssa.forecast.WeightedMember;
import ssa.members.Family;
import ssa.members.Member;

/**
 * Fits the default model, a weighted combination of forecasts. Candidates are scored on up to three
 * {@linkplain Fold folds}, get their {@link Weights}, and are refitted to the whole series. The
 * combination is judged on each near fold under the weights from the other, so that its errors come
 * from values that neither members nor weights had seen.
 */
final class EnsembleModel {
  /** A range of steps ends at most this many times as far out as it begins. */
  private static final int RANGE_RATIO = 5;

  /** A month of daily changes shows the usual pace, and a trend may triple it. */
  private static final Envelope ENVELOPE = new Envelope(30, 3, 3);

  /**
   * A fold of this many values tells a seasonal series' candidates apart, so only the best need a
   * weight. Without a season they nearly tie, and many members are steadier.
   */
  private static final int SELECTIVE_SPAN = 40;

  /** With so many values before them, the earlier and the far fold share one fit of the members. */
  private static final int SHARED_FIT_VALUES = 300;

  private final Plan plan;
  private final Pool pool;
  private final double[] priors;
  private final List<Fold> near;
  private final Optional<Fold> far;
  private final Combination combination;

  /** The members of that shared fit; none in a short series. */
  private final List<Optional<Member>> earliest;

  /** The steps at which each range's weights hold in full, and those weights. */
  private final List<Integer> knots = new ArrayList<>();

  private final List<double[]> weights = new ArrayList<>();

  private EnsembleModel(Plan plan, Pool pool) {
    this.plan = plan;
    this.pool = pool;
    priors = pool.priors();
    near = Fold.recentAndEarlier(plan, plan.history().size());
    if (near.isEmpty()) {
      throw SsaException.of(
          "-tune-horizon and -tune-origins leave none of the %d values to fit; lower them.",
          plan.history().size());
    }
    far = Fold.far(plan);
    boolean enveloped = pool.size() > 1 && plan.recipe().steps().stabilize().orElse(true);
    combination =
        new Combination(
            new TrimmedMean(Tuned.TRIM.get()),
            enveloped ? Optional.of(ENVELOPE) : Optional.empty(),
            plan.floor());
    int first =
        Stream.concat(near.stream(), far.stream()).mapToInt(Fold::start).min().orElseThrow();
    earliest =
        far.isPresent() && first >= SHARED_FIT_VALUES
            ? pool.fit(first)
            : Collections.nCopies(pool.size(), Optional.empty());
  }

  /** {@code windows} holds those of {@code -window}, if it is set. */
  static Choice fit(Plan plan, int[] windows) {
    List<Family> families = Overlaid.families(plan, rest -> Candidates.ensemble(rest, windows));
    return new EnsembleModel(plan, new Pool(plan, families)).fit();
  }

  private Choice fit() {
    Scores recent = new Scores(plan, near.get(0), pool.fit(near.get(0).start()));
    double power = Tuned.POWER.get() * Math.pow(near.get(0).span(), Tuned.POWER_GROWTH.get());
    double[] recentErrors = recent.errors();
    double[] earlierErrors = Vectors.filled(pool.size(), Double.NaN);
    List<Trial> trials = new ArrayList<>();
    TreeMap<Integer, Ensemble> tried = new TreeMap<>();
    if (near.size() > 1) {
      Scores earlier = scores(near.get(1));
      earlierErrors = earlier.errors();
      double[] fromRecent = weigh(recentErrors, power);
      trials.addAll(earlier.trials(combination, List.of(fromRecent)));
      tried.put(0, earlier.ensemble(combination, fromRecent));
    }
    double[] fromEarlier = weigh(earlierErrors, power);
    trials.addAll(recent.trials(combination, List.of(fromEarlier)));
    tried.put(near.get(0).start(), recent.ensemble(combination, fromEarlier));

    double[] errors = Weights.blend(recentErrors, earlierErrors, Tuned.OTHER_FOLD_SHARE.get());
    knots.add(plan.tuneHorizon());
    List<Trial> farTrials = List.of();
    if (far.isPresent()) {
      Scores scores = scores(far.get());
      double[] onFar = scores.errors(0, plan.tuneHorizon());
      weights.add(weigh(Weights.blend(errors, onFar, Tuned.OTHER_FOLD_SHARE.get()), power));
      addFarRanges(scores, far.get());
      farTrials = scores.trials(combination.over(knots), weights);
    } else {
      weights.add(weigh(errors, power));
    }
    Ensemble ensemble = new Ensemble(refitted(), combination.over(knots));
    return new Choice(
        plan.cleaning().features().zeros().sparse() ? ModelKind.RATE : ModelKind.ENSEMBLE,
        ensemble,
        trials,
        farTrials,
        origin -> tried.floorEntry(origin).getValue(),
        Report.ensemble(ensemble, pool.size(), !plan.recipe().takesEveryMember()));
  }

  private Scores scores(Fold fold) {
    return new Scores(plan, fold, pool.completed(earliest, fold.start()));
  }

  private double[] weigh(double[] errors, double power) {
    double[] all = Weights.of(priors, errors, Math.min(Tuned.MOST_POWER.get(), power));
    boolean selective = near.get(0).span() >= SELECTIVE_SPAN && plan.periods().longest() > 1;
    return selective ? Weights.heaviest(all, Tuned.MOST_MEMBERS.count()) : all;
  }

  /**
   * Cuts the steps beyond the tuning horizon into ranges of equal ratio, each with its own weights,
   * since what follows the latest values best is seldom what holds for a week.
   */
  private void addFarRanges(Scores scores, Fold fold) {
    int first = plan.tuneHorizon();
    double reach = (double) fold.horizon() / first;
    int count = (int) Math.ceil(Math.log(reach) / Math.log(RANGE_RATIO));
    DoubleToIntFunction step = range -> (int) Math.round(first * Math.pow(reach, range / count));
    for (int range = 0; range < count; range++) {
      int to = step.applyAsInt(range + 1);
      double[] errors = scores.errors(step.applyAsInt(range), to);
      knots.add(Math.max(knots.get(range) + 1, step.applyAsInt(range + 0.5)));
      weights.add(weigh(errors, Tuned.FAR_POWER.get() * Math.sqrt((double) fold.span() / to)));
    }
  }

  /** The members on all values; under the priors, if none that has a weight can be fitted there. */
  private List<WeightedMember> refitted() {
    Optional<SsaException> failure = Optional.empty();
    for (List<double[]> ranges : List.of(weights, Collections.nCopies(knots.size(), priors))) {
      Pool.Fits fits =
          pool.fit(plan.history().size(), c -> Stats.max(Weights.ofCandidate(ranges, c)) > 0);
      List<WeightedMember> members = Weights.assign(fits.members(), ranges);
      if (members.stream().anyMatch(member -> member.weight() > 0)) {
        return members;
      }
      failure = fits.failure();
    }
    throw failure.orElseGet(
        () ->
            SsaException.of(
                "No SSA model with %s can be fitted to these %d values; use a longer window or lower ranks.",
                plan.recipe().options(), plan.history().size()));
  }
}
