package ssa.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import ssa.core.Tuned;
import ssa.distribution.Trial;
import ssa.forecast.Combination;
import ssa.members.Family;

/**
 * The vote's ranges of steps. Those beyond the tuning horizon are scored on a fold of their own,
 * since what follows the latest values best is seldom what holds for a week.
 *
 * @param knots the step at which each range's weights hold in full
 * @param trials the vote on the far fold; none if the history is too short for one
 */
record FarSteps(List<Integer> knots, List<Weights> weights, List<Trial> trials) {
  /** Turns scores into the weights of the members that vote, at a power. */
  interface Weighing {
    Weights of(List<Weights.Score> scores, double power);
  }

  /**
   * Scores every candidate on the far fold.
   *
   * @param all the near scores of all candidates
   * @param near the finer ones of those that may vote on the near steps, at the given power
   */
  static FarSteps of(
      Plan plan,
      List<Family> families,
      Combination combination,
      List<Weights.Score> all,
      List<Weights.Score> near,
      double power,
      Weighing weighing) {
    int first = plan.tuneHorizon();
    Optional<Fold> fold = Fold.far(plan);
    if (fold.isEmpty()) {
      return new FarSteps(List.of(first), List.of(weighing.of(near, power)), List.of());
    }
    Scores scores = new Scores(plan, fold.get(), families);
    List<Integer> knots = new ArrayList<>(List.of(first));
    List<Weights> weights = new ArrayList<>();
    weights.add(
        weighing.of(
            Weights.blend(near, scores.errors(0, first), Tuned.FAR_FOLD_SHARE.get()), power));
    double reach = (double) fold.get().horizon() / first;
    int count = (int) Math.ceil(Math.log(reach) / Math.log(Tuned.RANGE.get()));
    DoubleToIntFunction step = range -> (int) Math.round(first * Math.pow(reach, range / count));
    for (int range = 0; range < count; range++) {
      int to = step.applyAsInt(range + 1);
      List<Weights.Score> far = scores.errors(step.applyAsInt(range), to);
      knots.add(Math.max(knots.get(range) + 1, step.applyAsInt(range + 0.5)));
      weights.add(
          weighing.of(
              Weights.blend(all, far, 1 - Tuned.NEAR_SHARE.get()),
              Math.min(
                  Tuned.MOST_POWER.get(),
                  Tuned.FAR_POWER.get() * Math.sqrt((double) scores.span() / to))));
    }
    return new FarSteps(knots, weights, scores.trials(combination.over(knots), weights));
  }
}
