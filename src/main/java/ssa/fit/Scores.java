package ssa.fit;

import java.util.ArrayList;
import java.util.List;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.distribution.Trial;
import ssa.forecast.Combination;
import ssa.forecast.Ensemble;
import ssa.forecast.TrimmedMean;
import ssa.forecast.WeightedMember;
import ssa.members.Family;
import ssa.members.Origin;

/** The retrospective forecasts of all candidates on one fold, and the errors that they make. */
final class Scores {
  /** Errors below this share of the series' size are rounding, and count as equal. */
  private static final double ROUNDING = 1e-9;

  /** A candidate's trials, and its weight in each range. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Voter(List<Trial> trials, double[] weights) {}

  private final Plan plan;
  private final Fold fold;
  private final double[] values;

  /** Brings errors to magnitudes whose squares cannot overflow; 0 at a closed position. */
  private final double[] toUnit;

  private final List<Fold.Entry> entries;

  Scores(Plan plan, Fold fold, List<Family> families) {
    this.plan = plan;
    this.fold = fold;
    values = plan.adjusted();
    toUnit = Vectors.filled(values.length, 1 / Math.max(Stats.maxAbs(values), Double.MIN_NORMAL));
    plan.cleaning().closed().stream().filter(t -> t < values.length).forEach(t -> toUnit[t] = 0);
    List<Origin> origins = fold.at(plan.history());
    entries =
        Workers.map(
                families.size(), plan.recipe().threads(), f -> fold.run(origins, families.get(f)))
            .stream()
            .flatMap(List::stream)
            .toList();
  }

  /** The number of values that the fold covers. */
  int span() {
    return fold.end() - fold.start();
  }

  /**
   * The error of each candidate that could be tried, at the steps that are not closed: mean
   * absolute, or root mean square for a rate, which must keep its sums.
   */
  List<Weights.Score> errors() {
    return errors(0, fold.horizon());
  }

  /** The same over the steps after {@code from}, up to {@code to}. */
  List<Weights.Score> errors(int from, int to) {
    boolean squares = plan.cleaning().features().zeros().sparse();
    double floor = plan.floor();
    List<Weights.Score> scores = new ArrayList<>();
    for (Fold.Entry entry : entries) {
      double sum = 0;
      int count = 0;
      for (Trial trial : entry.trials()) {
        int end = Math.max(from, Math.min(to, trial.forecast().length));
        sum += sum(trial.forecast(), trial.origin(), from, end, floor, squares);
        count += end - from;
      }
      double error = ROUNDING + (squares ? Math.sqrt(sum / count) : sum / count);
      scores.add(
          new Weights.Score(
              entry.candidate(),
              entry.prior(),
              Double.isNaN(error) ? Double.POSITIVE_INFINITY : error));
    }
    return scores;
  }

  /** A method of its own, so that Java's quick compiler keeps the loop in registers. */
  private double sum(
      double[] forecast, int origin, int from, int to, double floor, boolean squares) {
    double[] actual = values;
    double[] unit = toUnit;
    double sum = 0;
    for (int h = from; h < to; h++) {
      double error =
          ((forecast[h] < floor ? floor : forecast[h]) - actual[origin + h]) * unit[origin + h];
      sum += squares ? error * error : Math.abs(error);
    }
    return sum;
  }

  /** The fold's members under the given weights. */
  Ensemble ensemble(Combination combination, Weights weights) {
    return new Ensemble(
        entries.stream()
            .map(entry -> new WeightedMember(entry.member(), weights.of(entry.candidate())))
            .filter(weighted -> weighted.weight() > 0)
            .toList(),
        combination);
  }

  /**
   * The vote at each origin under the given weights, where any weighted candidate has a forecast.
   */
  List<Trial> trials(Combination combination, List<Weights> ranges) {
    List<Voter> voters =
        entries.stream()
            .map(entry -> new Voter(entry.trials(), Weights.of(ranges, entry.candidate())))
            .filter(voter -> Stats.max(voter.weights) > 0)
            .toList();
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < fold.origins().size(); i++) {
      List<TrimmedMean.Ballot> ballots = new ArrayList<>();
      for (Voter voter : voters) {
        ballots.add(new TrimmedMean.Ballot(voter.trials.get(i).forecast(), voter.weights));
      }
      int origin = fold.origins().get(i);
      double[] forecast = combination.vote().of(ballots, fold.steps(origin));
      combination.limit(forecast, new Origin(plan.history(), origin));
      if (Vectors.finite(forecast)) {
        trials.add(new Trial(origin, forecast));
      }
    }
    return trials;
  }
}
