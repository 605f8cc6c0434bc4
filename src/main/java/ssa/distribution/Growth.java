package ssa.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The spreads as the errors at each step measure them. At steps 1, 2, 4 and so on, the errors
 * nearby correct a prior spread, as far as the folds hold enough of them; in between the correction
 * is interpolated in the logarithm of the step.
 */
final class Growth {
  /** The errors of a step count half against the prior once the fold holds it this often. */
  private static final double NEAR_EVIDENCE = 15;

  /** The same for a far step, whose prior is weaker. */
  private static final double FAR_EVIDENCE = 2;

  private Growth() {}

  /**
   * The factor for each step.
   *
   * @param scores each error in prior spreads
   * @param near the number of steps on which the prior was fitted
   * @param evidence for a step, the number of values that its errors cover
   */
  static double[] factors(
      List<ForecastError> errors,
      double[] scores,
      int steps,
      int near,
      IntToDoubleFunction evidence) {
    int last = Math.max(1, (int) Math.round(Math.log(steps) / Math.log(2)));
    double[] places = new double[steps];
    Arrays.setAll(places, h -> Math.min(last - 1e-9, last * Math.log(h + 1) / Math.log(steps)));
    double[] sums = new double[last + 1];
    double[] counts = new double[last + 1];
    for (int i = 0; i < scores.length; i++) {
      double place = places[errors.get(i).step()];
      for (int knot = (int) place; knot <= (int) place + 1; knot++) {
        sums[knot] += (1 - Math.abs(place - knot)) * Math.abs(scores[i]);
        counts[knot] += 1 - Math.abs(place - knot);
      }
    }
    double[] logarithms = new double[last + 1];
    for (int knot = 0; knot <= last; knot++) {
      int step = (int) Math.round(Math.pow(steps, (double) knot / last));
      // A far step starts from the one before it, and a near one from the size of them all.
      double prior = step > near ? logarithms[knot - 1] : 0;
      double times =
          Math.min(counts[knot], evidence.applyAsDouble(step) / step + (step > near ? 2 : 0));
      double trust = times / (times + (step > near ? FAR_EVIDENCE : NEAR_EVIDENCE));
      double size = Spreads.size(new double[] {sums[knot] / counts[knot]});
      logarithms[knot] = size > 1e-6 ? prior + trust * (Math.log(size) - prior) : prior;
    }
    return DoubleStream.of(places)
        .map(
            place ->
                Math.exp(
                    logarithms[(int) place]
                        + place % 1 * (logarithms[(int) place + 1] - logarithms[(int) place])))
        .toArray();
  }
}
