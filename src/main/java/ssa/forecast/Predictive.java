package ssa.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

  /**
   * What may come in place of the course.
   *
   * @param chances for each step
   * @param values turns adjusted values on the course into the series' own under it, in a new array
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Branch(double[] chances, UnaryOperator<double[]> values) {}

  private final Quantiles adjusted;
  private final List<Branch> branches;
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
      List<Branch> branches,
      UnaryOperator<double[]> restore,
      Support support,
      UnaryOperator<double[]> cut) {
    this.adjusted = adjusted;
    this.branches = branches;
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

  /** Widens quantiles by an independent normal error of some deviation at each step. */
  static Quantiles widened(Quantiles given, double[] deviations) {
    if (Stats.maxAbs(deviations) == 0) {
      return given;
    }
    double[] middle = given.at(0.5);
    return probability -> {
      double z = Stats.normalScore(probability);
      double[] quantiles = given.at(probability);
      Arrays.setAll(
          quantiles,
          h ->
              deviations[h] == 0
                  ? quantiles[h]
                  : middle[h]
                      + Math.copySign(Math.hypot(quantiles[h] - middle[h], z * deviations[h]), z));
      return quantiles;
    };
  }

  @Override
  public double[] at(double probability) {
    return mixed(finish(adjusted.at(probability)), probability);
  }

  @Override
  public double[] bound(double tail, boolean upper) {
    return mixed(finish(adjusted.bound(tail, upper)), upper ? 1 - tail : tail);
  }

  private double[] finish(double[] values) {
    return cut.apply(Support.round(restore.apply(values), support.grain()));
  }

  /**
   * The quantiles at the scores over which means are taken.
   *
   * @param mixture whether they are those of the mixture with the branches
   */
  double[][] ladder(boolean mixture) {
    return DoubleStream.of(LEVELS)
        .mapToObj(level -> mixture ? at(level) : finish(adjusted.at(level)))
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
    double[] mean = new double[horizon];
    double[][] shares = shares(horizon);
    for (int i = 0; i < LEVELS.length; i++) {
      double[] course = adjusted.at(LEVELS[i]);
      List<double[]> others =
          branches.stream().map(branch -> cut.apply(branch.values.apply(course))).toList();
      double[] own = cut.apply(restore.apply(course));
      for (int h = 0; h < horizon; h++) {
        double value = own[h];
        for (int b = 0; b < others.size(); b++) {
          value += shares[b + 1][h] * (others.get(b)[h] - own[h]);
        }
        mean[h] += MASSES[i] * value;
      }
    }
    // Rounding may have taken the sum a hair outside.
    return cut.apply(mean);
  }

  /** The chance of the course and of each branch at each step. An earlier branch goes first. */
  private double[][] shares(int horizon) {
    double[][] shares = new double[1 + branches.size()][horizon];
    Arrays.fill(shares[0], 1);
    for (int b = 0; b < branches.size(); b++) {
      for (int h = 0; h < horizon; h++) {
        shares[b + 1][h] = shares[0][h] * branches.get(b).chances[h];
        shares[0][h] -= shares[b + 1][h];
      }
    }
    return shares;
  }

  /**
   * Turns the course's quantiles into those of the mixture, in place: all ladders of quantiles are
   * climbed together, the lowest rung first.
   */
  private double[] mixed(double[] quantiles, double probability) {
    if (branches.isEmpty()) {
      return quantiles;
    }
    double[][] shares = shares(quantiles.length);
    double[][][] ladders = new double[shares.length][LEVELS.length][];
    for (int i = 0; i < LEVELS.length; i++) {
      double[] course = adjusted.at(LEVELS[i]);
      for (int b = 0; b < branches.size(); b++) {
        ladders[b + 1][i] =
            cut.apply(Support.round(branches.get(b).values.apply(course), support.grain()));
      }
      ladders[0][i] = finish(course);
    }
    for (int h = 0; h < quantiles.length; h++) {
      int[] rungs = new int[ladders.length];
      double below = shares[0][h] == 1 ? 1 : 0;
      for (int b = lowest(ladders, rungs, shares, h);
          below < probability && b >= 0;
          b = lowest(ladders, rungs, shares, h)) {
        quantiles[h] = ladders[b][rungs[b]][h];
        below += shares[b][h] * MASSES[rungs[b]++];
      }
    }
    return quantiles;
  }

  /** The ladder whose next rung is lowest at a step; −1 if all are climbed. */
  private static int lowest(double[][][] ladders, int[] rungs, double[][] shares, int h) {
    int lowest = -1;
    for (int b = 0; b < ladders.length; b++) {
      if (rungs[b] < LEVELS.length
          && shares[b][h] > 0
          && (lowest < 0 || ladders[b][rungs[b]][h] < ladders[lowest][rungs[lowest]][h])) {
        lowest = b;
      }
    }
    return lowest;
  }
}
