package ssa.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import ssa.core.Tuned;
import ssa.distribution.Trial;
import ssa.forecast.Voting;
import ssa.members.Family;

/**
 * The vote's ranges of steps. Those beyond the tuning horizon are scored on a fold of their own,
 * since what follows the latest values best is seldom what holds for a week.
 *
 * @param knots the step at which each range's weights hold in full
 * @param trials the vote on the far fold; none if the history is too short for one
 */
record FarSteps(List<Integer> knots, List<Weights> weights, List<Trial> trials) {
  /**
   * Scores every candidate on the far fold.
   *
   * @param near the scores of all candidates on the first range, which has the given weights
   * @param most the most members that vote in a range
   */
  static FarSteps of(
      Plan plan,
      List<Family> families,
      Voting voting,
      List<Weights.Score> near,
      Weights first,
      int most) {
    List<Integer> knots = new ArrayList<>(List.of(plan.tuneHorizon()));
    List<Weights> weights = new ArrayList<>(List.of(first));
    Optional<Fold> fold = Fold.far(plan);
    if (fold.isEmpty()) {
      return new FarSteps(knots, weights, List.of());
    }
    Scores scores = new Scores(plan, fold.get(), families);
    double reach = (double) fold.get().horizon() / plan.tuneHorizon();
    int count = (int) Math.ceil(Math.log(reach) / Math.log(Tuned.RANGE.get()));
    DoubleToIntFunction step =
        range -> (int) Math.round(plan.tuneHorizon() * Math.pow(reach, range / count));
    for (int range = 0; range < count; range++) {
      int to = step.applyAsInt(range + 1);
      List<Weights.Score> far = scores.errors(false, step.applyAsInt(range), to);
      double power =
          Math.min(
              Tuned.MOST_POWER.get(),
              Tuned.FAR_POWER.get() * Math.sqrt((double) scores.span() / to));
      knots.add(Math.max(knots.get(range) + 1, step.applyAsInt(range + 0.5)));
      weights.add(
          Weights.earned(Weights.blend(near, far, 1 - Tuned.NEAR_SHARE.get()), power)
              .or(first)
              .heaviest(most));
    }
    return new FarSteps(knots, weights, scores.trials(voting.over(knots), weights));
  }
}
