package ssa.distribution;

import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  static Stream<ForecastError> of(History history, Trial trial, int first, double[] factors) {
    return IntStream.iterate(
            first, h -> h < trial.forecast().length, h -> h + 1 + (first == 0 ? 0 : h / THINNING))
        .mapToObj(
            h ->
                new ForecastError(
                    trial.origin(),
                    h,
                    history.value(trial.origin() + h),
                    trial.forecast()[h],
                    factors[h]));
  }

  int position() {
    return origin + step;
  }
}
