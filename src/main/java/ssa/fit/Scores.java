package ssa.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.distribution.Trial;
import ssa.forecast.Combination;
import ssa.forecast.Ensemble;
import ssa.members.Member;
import ssa.members.Origin;
import ssa.prepare.History;

/** The retrospective forecasts of a pool's members on one fold, and the errors that they make. */
final class Scores {
  /** Errors below this share of the series' size are rounding, and count as equal. */
  private static final double ROUNDING = 1e-9;

  private final Plan plan;
  private final Fold fold;
  private final List<Optional<Member>> members;
  private final double[] values;

  /** Brings errors to magnitudes whose squares cannot overflow; 0 at a closed position. */
  private final double[] toUnit;

  /** For each origin, each member's forecast; no steps where there is no member. */
  private final List<double[][]> forecasts;

  /** Takes members that were fitted before the fold's first origin. */
  Scores(Plan plan, Fold fold, List<Optional<Member>> members) {
    this.plan = plan;
    this.fold = fold;
    this.members = members;
    History history = plan.history();
    values = history.before(fold.end()).last(fold.span());
    double size = Math.max(-history.least(history.size()), history.greatest(history.size()));
    toUnit = Vectors.filled(fold.span(), 1 / Math.max(size, Double.MIN_NORMAL));
    plan.cleaning().closed().get(fold.start(), fold.end()).stream().forEach(t -> toUnit[t] = 0);
    forecasts =
        Workers.map(
            fold.origins().size(), plan.recipe().threads(), i -> from(fold.origins().get(i)));
  }

  private double[][] from(int position) {
    Origin origin = new Origin(plan.history(), position);
    double[][] all = new double[members.size()][];
    for (int c = 0; c < all.length; c++) {
      Optional<Member> member = members.get(c);
      all[c] =
          member.isPresent() ? member.get().forecast(origin, fold.steps(position)) : new double[0];
    }
    return all;
  }

  /**
   * Each member's error at the steps that are not closed: mean absolute, or root mean square for a
   * rate, which must keep its sums. NaN where there is no member.
   */
  double[] errors() {
    return errors(0, fold.horizon());
  }

  /** The same over the steps after {@code from}, up to {@code to}. */
  double[] errors(int from, int to) {
    boolean squares = plan.cleaning().features().zeros().sparse();
    double floor = plan.floor();
    double[] errors = new double[members.size()];
    int count = 0;
    for (int i = 0; i < forecasts.size(); i++) {
      int origin = fold.origins().get(i);
      int end = Math.max(from, Math.min(to, fold.steps(origin)));
      for (int c = 0; c < errors.length; c++) {
        double[] forecast = forecasts.get(i)[c];
        if (forecast.length > 0) {
          errors[c] += sum(forecast, origin - fold.start(), from, end, floor, squares);
        }
      }
      count += end - from;
    }
    for (int c = 0; c < errors.length; c++) {
      double error = ROUNDING + (squares ? Math.sqrt(errors[c] / count) : errors[c] / count);
      errors[c] =
          members.get(c).isEmpty()
              ? Double.NaN
              : Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }
    return errors;
  }

  /** A method of its own, so that Java's quick compiler keeps the loop in registers. */
  private double sum(
      double[] forecast, int offset, int from, int to, double floor, boolean squares) {
    double[] actual = values;
    double[] unit = toUnit;
    double sum = 0;
    for (int h = from; h < to; h++) {
      double error =
          ((forecast[h] < floor ? floor : forecast[h]) - actual[offset + h]) * unit[offset + h];
      sum += squares ? error * error : Math.abs(error);
    }
    return sum;
  }

  /** The fold's members under some weights. */
  Ensemble ensemble(Combination combination, double[] weights) {
    return new Ensemble(Weights.assign(members, List.of(weights)), combination);
  }

  /** The combined forecast from each origin at which it is finite, under each range's weights. */
  List<Trial> trials(Combination combination, List<double[]> ranges) {
    int[] voting =
        Vectors.indices(
            members.size(),
            c -> members.get(c).isPresent() && Stats.max(Weights.ofCandidate(ranges, c)) > 0);
    double[][] weights = new double[voting.length][];
    Arrays.setAll(weights, m -> Weights.ofCandidate(ranges, voting[m]));
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < forecasts.size(); i++) {
      double[][] all = forecasts.get(i);
      double[][] own = new double[voting.length][];
      Arrays.setAll(own, m -> all[voting[m]]);
      int origin = fold.origins().get(i);
      double[] forecast = combination.mean().of(own, weights, fold.steps(origin));
      if (Vectors.finite(combination.limit(forecast, plan.history(), origin))) {
        trials.add(new Trial(origin, forecast));
      }
    }
    return trials;
  }
}
