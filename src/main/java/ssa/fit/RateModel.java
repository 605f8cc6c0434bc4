package ssa.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.adjust.SeriesFeatures;
import ssa.core.Ingredient;
import ssa.core.Note;
import ssa.core.Tuned;
import ssa.core.Vectors;
import ssa.distribution.Trial;
import ssa.forecast.Combination;
import ssa.forecast.Ensemble;
import ssa.forecast.Envelope;
import ssa.forecast.ModelKind;
import ssa.forecast.TrimmedMean;
import ssa.forecast.WeightedMember;
import ssa.members.Decline;
import ssa.members.Family;
import ssa.members.Folded;
import ssa.members.Folded.Average;
import ssa.members.Folded.Shape;
import ssa.prepare.Harmonics;
import ssa.prepare.Preparations;

/**
 * The model of a series that is mostly zero: its mean rate, so that forecasts add up. Means of
 * several memories, flat or with a season, are averaged under weights that their squared errors
 * earn over most of the history. No forecast leaves the history's range.
 */
final class RateModel {
  /** A season of rates is the mean of up to two years of weeks. */
  private static final int SHAPE_PERIODS = 104;

  /** A long season is tried with these numbers of harmonics. */
  private static final List<Integer> HARMONICS = List.of(1, 3);

  /** A rate is the mean of about these shares of the history. */
  private static final double[] MEMORIES = {1 / 6.0, 1 / 3.0, 1};

  /** Older values than twelve years of days say little about the rate. */
  static final int LONGEST_MEMORY = 4383;

  private RateModel() {}

  /**
   * The model of a series that is sparse or discontinued, unless options ask for SSA members. Those
   * then estimate the rate.
   */
  static Optional<Choice> find(Plan plan) {
    SeriesFeatures features = plan.cleaning().features();
    boolean open =
        features.zeros().ended() > 0
            ? plan.recipe().search().isOpen() && !plan.recipe().search().onlySsa()
            : features.zeros().sparse() && plan.recipe().takesEveryMember();
    if (!open) {
      return Optional.empty();
    }
    Combination combination =
        new Combination(new TrimmedMean(0), Optional.of(new Envelope(1, 1, 0)), plan.floor());
    int zeros = Math.min(features.zeros().ended(), plan.history().size());
    if (zeros > 0) {
      // On later data it is the mean of as many values, so a relaunch shows.
      WeightedMember zero =
          new WeightedMember(new Folded(Preparations.NONE, Shape.FLAT, zeros, Average.MEAN), 1);
      int end = plan.observed().size() - features.zeros().ended();
      Note line =
          Note.Kind.DISCONTINUED
              .note(
                  "Model: discontinued. The %d values from %s on are zero, which is no accident, so the forecast stays at zero.",
                  features.zeros().ended(), plan.observed().timeline().label(end))
              .at(end);
      return Optional.of(
          new Choice(
              ModelKind.DISCONTINUED,
              new Ensemble(List.of(zero), combination),
              List.of(),
              List.of(line)));
    }
    return Optional.of(Overlaid.once(plan, rest -> rate(rest, combination)));
  }

  private static Choice rate(Plan plan, Combination combination) {
    int length = plan.history().size();
    List<Folded> members = members(plan);
    List<Family> families = new ArrayList<>();
    members.forEach(member -> families.add(new Family(List.of(member), 1)));
    Decline decline = new Decline(LONGEST_MEMORY, Tuned.DRIFT_DAMPING.get());
    families.add(new Family(List.of(decline), new Priors(plan).of(Ingredient.DECLINING_RATE)));
    Pool pool = new Pool(plan, families);
    double[] weights = pool.priors();
    List<Trial> trials = List.of();
    if (length >= Fitter.ENSEMBLE_VALUES) {
      Fold fold = Fold.latest(plan, Math.min(LONGEST_MEMORY, 2 * length / 3));
      Scores scores = new Scores(plan, fold, pool.fit(fold.start()));
      double power = Math.min(Tuned.RATE_EVIDENCE.count(), fold.span()) / 2.0;
      weights = hedged(Weights.of(weights, scores.errors(), power), members, plan);
      trials = scores.trials(combination, List.of(weights));
    }
    List<WeightedMember> weighted = Weights.assign(pool.fit(length), List.of(weights));
    long zeros =
        DoubleStream.of(plan.observed().values())
            .skip(plan.cleaning().start())
            .filter(value -> value == 0)
            .count();
    List<Note> lines =
        List.of(
            Note.Kind.MODEL.note(
                "Model: the mean rate, as %d of the %d values are zero. Its means add up over the steps, while its medians (-point median) do not.",
                zeros, length),
            Report.heaviest(weighted));
    return new Choice(ModelKind.RATE, new Ensemble(weighted, combination), trials, lines);
  }

  /**
   * No few periods prove that a step never sells, so a flat rate counts as one more of them.
   * Likewise the mean of all values counts as one more value.
   */
  private static double[] hedged(double[] weights, List<Folded> members, Plan plan) {
    int[] flat =
        Vectors.indices(
            members.size(), c -> members.get(c).seasons().allMatch(period -> period == 1));
    double level = IntStream.of(flat).mapToDouble(c -> weights[c]).sum();
    double all = Vectors.sum(weights, 0, members.size());
    int length = plan.history().size();
    double periods = length / plan.periods().possible().stream().findFirst().orElse(1.0);
    double[] hedged = weights.clone();
    hedged[flat[1]] += Math.max(0, (all - level) / periods - level);
    hedged[flat[2]] += all / length;
    return hedged;
  }

  private static List<Folded> members(Plan plan) {
    int length = Math.min(LONGEST_MEMORY, plan.history().size());
    List<Folded> members = new ArrayList<>();
    List<Shape> shapes = new ArrayList<>(List.of(Shape.FLAT));
    for (double period : plan.periods().possible()) {
      if (period > Candidates.SMOOTH_PERIOD && period != Math.rint(period)) {
        int whole = (int) Math.round(Math.max(1, Math.floor(length / period)) * period);
        for (int count : HARMONICS) {
          members.add(
              new Folded(
                  Preparations.NONE.then(new Harmonics(period, count, Candidates.YEARS)),
                  Shape.FLAT,
                  whole,
                  Average.MEAN));
        }
      } else if (3 * period <= length) {
        shapes.add(new Shape(period, SHAPE_PERIODS, true, Average.MEAN));
      }
    }
    for (Shape shape : shapes) {
      for (double share : MEMORIES) {
        int span = (int) Math.max(shape.period(), Math.rint(share * length));
        members.add(
            new Folded(Preparations.NONE, shape, span, share < 1 ? Average.FADING : Average.MEAN));
      }
    }
    return members;
  }
}
