package ssa.forecast;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.adjust.Unsettled;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.distribution.Quantiles;

/**
 * The distribution of the steps after one origin, in the series' own terms. The forecast, its band
 * and its quantiles all come from here. It holds neither the members nor the history.
 */
final class Predictive implements Quantiles {
  /**
   * Means are sums over the quantiles at normal scores a quarter apart, out to 3.5 on either side.
   */
  private static final int SIDE = 14;

  private static final double APART = 0.25;
  private static final double[] LEVELS =
      IntStream.rangeClosed(-SIDE, SIDE).mapToDouble(i -> Stats.normalShare(i * APART)).toArray();
  private static final double[] MASSES = masses();

  /** The quantile of this probability lies above the mean, however skewed the errors are. */
  private static final double ABOVE_MEAN = 0.9;

  private final Quantiles adjusted;
  private final Optional<Unsettled> unsettled;
  private final UnaryOperator<double[]> restore;
  private final Support support;
  private final UnaryOperator<double[]> cut;

  /**
   * Each function works in place.
   *
   * @param restore puts back what the adjustments took out
   * @param cut keeps values to those that are allowed
   */
  Predictive(
      Quantiles adjusted,
      Optional<Unsettled> unsettled,
      UnaryOperator<double[]> restore,
      Support support,
      UnaryOperator<double[]> cut) {
    this.adjusted = adjusted;
    this.unsettled = unsettled;
    this.restore = restore;
    this.support = support;
    this.cut = cut;
  }

  private static double[] masses() {
    double[] masses =
        IntStream.rangeClosed(-SIDE, SIDE)
            .mapToDouble(i -> Math.exp(-i * APART * i * APART / 2))
            .toArray();
    return Vectors.scale(masses, 1 / Vectors.sum(masses));
  }

  /**
   * Draws in the quantiles above the vote, at the steps where their mean would pass a ceiling.
   * After a spike the band is far wider than the level, and the floor cuts off only its lower half.
   */
  static Quantiles capped(Quantiles given, double[] vote, double floor, double[] ceiling) {
    double[] high = given.at(ABOVE_MEAN);
    if (IntStream.range(0, vote.length).allMatch(h -> high[h] <= ceiling[h])) {
      return given;
    }
    double[] above = new double[vote.length];
    double[] below = new double[vote.length];
    for (int i = 0; i < LEVELS.length; i++) {
      double[] quantiles = given.at(LEVELS[i]);
      for (int h = 0; h < vote.length; h++) {
        double distance = Math.max(floor, quantiles[h]) - vote[h];
        (distance > 0 ? above : below)[h] += MASSES[i] * Math.abs(distance);
      }
    }
    double[] kept = new double[vote.length];
    Arrays.setAll(
        kept,
        h ->
            high[h] > ceiling[h] && above[h] > 0
                ? Math.min(1, (ceiling[h] - vote[h] + below[h]) / above[h])
                : 1);
    return probability -> {
      double[] quantiles = given.at(probability);
      Arrays.setAll(
          quantiles,
          h ->
              kept[h] < 1 && quantiles[h] > vote[h]
                  ? vote[h] + kept[h] * (quantiles[h] - vote[h])
                  : quantiles[h]);
      return quantiles;
    };
  }

  @Override
  public double[] at(double probability) {
    return finish(
        unsettled
            .map(doubt -> mixed(doubt, probability))
            .orElseGet(() -> adjusted.at(probability)));
  }

  @Override
  public double[] bound(double tail, boolean upper) {
    return unsettled.isPresent()
        ? at(upper ? 1 - tail : tail)
        : finish(adjusted.bound(tail, upper));
  }

  private double[] finish(double[] values) {
    return cut.apply(Support.round(restore.apply(values), support.grain()));
  }

  /**
   * The quantiles at the scores over which means are taken.
   *
   * @param doubt whether they allow for a new level that may last
   */
  double[][] ladder(boolean doubt) {
    return DoubleStream.of(LEVELS)
        .mapToObj(level -> doubt ? at(level) : finish(adjusted.at(level)))
        .toArray(double[][]::new);
  }

  /** The mean of something that is known at each rung of the {@link #ladder}. */
  static double expected(double[] rungs) {
    return Vectors.dot(MASSES, rungs);
  }

  /** The allowed value of each step that is nearest to a given one. */
  double[] limit(double value, int horizon) {
    return cut.apply(Vectors.filled(horizon, value));
  }

  double[] mean(int horizon) {
    double[] chances = new double[horizon];
    unsettled.ifPresent(doubt -> Arrays.setAll(chances, h -> doubt.chance(h + 1)));
    double[] mean = new double[horizon];
    for (int i = 0; i < LEVELS.length; i++) {
      double[] course = adjusted.at(LEVELS[i]);
      double[] shifted =
          unsettled.map(doubt -> cut.apply(restore.apply(doubt.shift(course)))).orElse(course);
      double[] own = cut.apply(restore.apply(course));
      for (int h = 0; h < horizon; h++) {
        mean[h] += MASSES[i] * (own[h] + chances[h] * (shifted[h] - own[h]));
      }
    }
    // Rounding may have taken the sum a hair outside.
    return cut.apply(mean);
  }

  /**
   * A quantile of the mixture: the two ladders of quantiles are climbed together, the lower rung
   * first.
   */
  private double[] mixed(Unsettled doubt, double probability) {
    double[][] course = DoubleStream.of(LEVELS).mapToObj(adjusted::at).toArray(double[][]::new);
    double[][] shifted = Stream.of(course).map(doubt::shift).toArray(double[][]::new);
    double[] quantiles = new double[course[0].length];
    for (int h = 0; h < quantiles.length; h++) {
      double chance = doubt.chance(h + 1);
      double below = 0;
      for (int i = 0, j = 0; below < probability && i + j < 2 * LEVELS.length; ) {
        boolean own = j == LEVELS.length || (i < LEVELS.length && course[i][h] <= shifted[j][h]);
        quantiles[h] = own ? course[i][h] : shifted[j][h];
        below += own ? (1 - chance) * MASSES[i++] : chance * MASSES[j++];
      }
    }
    return quantiles;
  }
}
