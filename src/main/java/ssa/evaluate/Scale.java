package ssa.evaluate;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * What scaled metrics divide by. Neither number is ever zero: a constant stretch falls back on the
 * mean absolute first difference, then on the greatest magnitude, then on 1.
 *
 * @param span the greatest value less the least
 * @param naive the mean absolute change over one period
 */
public record Scale(double span, double naive) {
  /** The span of a whole series, and the seasonal changes of its first {@code known} positions. */
  public static Scale of(double[] values, int known, int lag) {
    double[] observed = Vectors.where(values, Double::isFinite);
    double size = Stats.maxAbs(Arrays.stream(values, 0, known).filter(Double::isFinite).toArray());
    return new Scale(
        positive(Stats.max(observed) - Stats.min(observed), Stats.maxAbs(observed)),
        positive(meanChange(values, known, lag), meanChange(values, known, 1), size));
  }

  /** The root mean squared change over a lag, from the first value that is not zero; never 0. */
  static double change(double[] values, int known, int lag) {
    int first = (int) Arrays.stream(values, 0, known).takeWhile(value -> value == 0).count();
    double[] changes = changes(values, first, known, lag);
    return positive(
        Math.hypot(Stats.mean(changes), Stats.deviation(changes)), of(values, known, lag).naive);
  }

  private static double meanChange(double[] values, int known, int lag) {
    return Stats.mean(Vectors.abs(changes(values, 0, known, lag)));
  }

  private static double[] changes(double[] values, int from, int to, int lag) {
    return IntStream.range(from + lag, to)
        .mapToDouble(t -> values[t] - values[t - lag])
        .filter(Double::isFinite)
        .toArray();
  }

  private static double positive(double... candidates) {
    return DoubleStream.of(candidates).filter(value -> value > 0).findFirst().orElse(1);
  }
}
