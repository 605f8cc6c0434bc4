package ssa.distribution;

import java.util.ArrayList;
import java.util.List;
import ssa.prepare.History;

/**
 * One step of a retrospective forecast, counted from 0, and the value that came.
 *
 * @param factor how much wider than usual that step was known to be
 */
record ForecastError(int origin, int step, double actual, double forecast, double factor) {
  /** Later steps are thinned by one more for each this many, as their errors are much alike. */
  private static final int THINNING = 64;

  /** Those of a trial, from a step on; beyond step 0 they are a sample. */
  static List<ForecastError> of(History history, Trial trial, int first, double[] factors) {
    List<ForecastError> errors = new ArrayList<>();
    double[] forecast = trial.forecast();
    for (int h = first; h < forecast.length; h += 1 + (first == 0 ? 0 : h / THINNING)) {
      errors.add(
          new ForecastError(
              trial.origin(), h, history.value(trial.origin() + h), forecast[h], factors[h]));
    }
    return errors;
  }

  int position() {
    return origin + step;
  }
}
