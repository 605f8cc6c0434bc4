package ssa.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.forecast.Grid;
import ssa.forecast.History;
import ssa.forecast.Trial;
import ssa.forecast.Vote;

/** The retrospective forecasts of all candidates on one fold, and the weights that they earn. */
final class Scores {
  private final Fold fold;
  private final History history;
  private final double floor;

  /** By origin, candidate and step. */
  private final double[][][] forecasts;

  private final double[] weights;

  Scores(Plan plan, Fold fold, List<Grid> grids) {
    this.fold = fold;
    this.history = plan.history();
    this.floor = plan.nonnegative() ? 0 : Double.NEGATIVE_INFINITY;
    List<double[][][]> byGrid =
        Workers.map(
            grids.size(), plan.settings().threads(), g -> fold.forecasts(history, grids.get(g)));
    forecasts = new double[fold.origins().size()][][];
    Arrays.setAll(
        forecasts,
        i -> byGrid.stream().flatMap(grid -> Stream.of(grid[i])).toArray(double[][]::new));
    weights = weigh(grids);
  }

  /**
   * A candidate's weight is (least error ÷ its error)^k, and each decomposition starts with the
   * same say however many ranks it has. The power k grows with the fold's length: a few values can
   * only rule out the wild candidates, while hundreds can single out the best.
   */
  private double[] weigh(List<Grid> grids) {
    double[] errors = new double[forecasts[0].length];
    double unit = Stats.maxAbs(history.head(history.size()));
    // Errors at the level of rounding count as equal.
    Arrays.setAll(errors, m -> error(m, unit) + 1e-9);
    double least = Stats.min(errors);
    double power = 0.4 * Math.pow(fold.end() - fold.start(), 0.6);
    double[] earned = new double[errors.length];
    int m = 0;
    for (Grid grid : grids) {
      for (int slot = 0; slot < grid.size(); slot++, m++) {
        earned[m] =
            Double.isFinite(errors[m]) ? Math.pow(least / errors[m], power) / grid.size() : 0;
      }
    }
    // Lowering all weights by a little drops the negligible ones without a jump.
    double negligible = 0.02 * Stats.max(earned);
    Arrays.setAll(earned, i -> Math.max(0, earned[i] - negligible));
    return earned;
  }

  private double error(int candidate, double unit) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < forecasts.length; i++) {
      double[] forecast = forecasts[i][candidate];
      int origin = fold.origins().get(i);
      for (int h = 0; h < forecast.length; h++) {
        double error = (forecast[h] - history.value(origin + h)) / unit;
        sum += error * error;
      }
      count += forecast.length;
    }
    return count > 0 && Double.isFinite(sum) ? Math.sqrt(sum / count) : Double.POSITIVE_INFINITY;
  }

  double[] weights() {
    return weights.clone();
  }

  /**
   * The vote at each origin under the given weights, where any weighted candidate has a forecast.
   */
  List<Trial> trials(double[] given) {
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < forecasts.length; i++) {
      int origin = fold.origins().get(i);
      double[] vote = Vote.of(forecasts[i], given, fold.steps(origin));
      Arrays.setAll(vote, h -> Math.max(floor, vote[h]));
      if (Vectors.finite(vote)) {
        trials.add(new Trial(origin, vote));
      }
    }
    return trials;
  }
}
