package ssa.fit;

import java.util.Arrays;
import ssa.core.Ingredient;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.core.Vectors;
import ssa.decompose.Periodogram;
import ssa.members.Decline;
import ssa.prepare.Periods;

/**
 * The features of a series' adjusted values, computed once, and the prior weights that follow from
 * them.
 */
final class Priors {
  /** With fewer values, noise around a level passes for a random walk. */
  private static final int WALK_VALUES = 100;

  /** With more values, the errors tell a walk from what is nearly one better than a test does. */
  private static final int SCORED_VALUES = 3000;

  /** With fewer values, a slow drift passes for noise. */
  private static final int NOISE_VALUES = 30;

  /** White noise is tested at so many lags, each with at least this standard error. */
  private static final int LAGS = 8;

  private static final double LEAST_ERROR = 0.04;

  /** A slowing growth is measured over spans of this many values, or of a period. */
  private static final int SLOWING_VALUES = 6;

  /** A decline begins to count, and counts in full, at these standard errors of enough values. */
  private static final double FAINT_DECLINE = 0.5;

  private static final double CLEAR_DECLINE = 2.5;
  private static final int DECLINE_VALUES = 12;

  private final int span;
  private final boolean randomWalk;
  private final boolean drifts;
  private final boolean whiteNoise;
  private final boolean slowing;
  private final boolean runningTotal;

  /** From 0 to 1, how clearly sparse sales have fallen. */
  private final double decline;

  Priors(Plan plan) {
    double[] x = plan.adjusted();
    double[] changes = Vectors.differences(x);
    Periods periods = plan.periods();
    int length = x.length;
    span = Math.max(SLOWING_VALUES, periods.clear() ? periods.lag() : 1);
    boolean seasonal = periods.clear() && periods.longest() > 1;
    randomWalk =
        !seasonal && length >= WALK_VALUES && length <= SCORED_VALUES && isWhite(changes, true);
    drifts =
        randomWalk
            && Math.abs(Stats.mean(changes)) * Math.sqrt(changes.length)
                > 2 * Stats.deviation(changes);
    whiteNoise = !seasonal && length >= NOISE_VALUES && isWhite(x, false);
    slowing = length > 3 * span && isSlowing(Arrays.copyOfRange(x, length - 3 * span - 1, length));
    runningTotal = !slowing && plan.cleaning().features().total();
    decline =
        plan.cleaning().features().zeros().sparse()
            ? decline(plan.history().before(length).last(RateModel.LONGEST_MEMORY))
            : 0;
  }

  /**
   * The prior weight of each candidate of a family; 0 if the series has no use for them. Beside
   * them, all ranks of one decomposition together have 1.
   */
  double of(Ingredient family) {
    double featured = Tuned.FEATURE_PRIOR.get();
    double prior =
        switch (family) {
          case RANDOM_WALK -> randomWalk ? 2 * featured : 0;
          case WHITE_NOISE -> whiteNoise ? featured : 0;
          case SLOWING_GROWTH -> slowing ? featured : 0;
          case RUNNING_TOTAL -> runningTotal ? featured : 0;
          case BY_DAY -> featured;
          case DECLINING_RATE -> decline * Tuned.DECLINE_PRIOR.get();
          default -> Tuned.MEMBER_PRIOR.get();
        };
    return prior > 0 && family.isOn() ? prior : 0;
  }

  /** Whether the series is a random walk whose mean change lies two standard errors from 0. */
  boolean drifts() {
    return drifts;
  }

  /** The length of the three spans over which a growth may have slowed. */
  int slowingSpan() {
    return span;
  }

  /**
   * Whether the first autocorrelations lie within three standard errors of 0, and their sum within
   * two.
   *
   * @param twoSided whether a negative sum counts, as that of changes does if the level returns
   */
  private static boolean isWhite(double[] x, boolean twoSided) {
    double[] correlations = Arrays.copyOfRange(Periodogram.autocorrelation(x), 1, 1 + LAGS);
    double error = Math.max(LEAST_ERROR, 1 / Math.sqrt(x.length));
    double sum = Vectors.sum(correlations);
    return Stats.maxAbs(correlations) < 3 * error
        && (twoSided ? Math.abs(sum) : sum) < 2 * error * Math.sqrt(LAGS);
  }

  /** Whether three spans all rose, or all fell, and each clearly less than the one before. */
  private boolean isSlowing(double[] x) {
    double noise = Robust.noise(Vectors.differences(Vectors.differences(x))) / Math.sqrt(6);
    double sign = Math.signum(x[span] - x[0]);
    double[] rises = new double[3];
    Arrays.setAll(rises, k -> sign * (x[(k + 1) * span] - x[k * span]));
    return rises[2] > 2 * noise
        && rises[1] < rises[0]
        && rises[2] < Math.min(rises[1], rises[0] - 6 * noise);
  }

  /** Parts go out of use for good, while a rise soon ends, and a short memory follows it. */
  private static double decline(double[] x) {
    double score = Decline.lead(x) / Stats.deviation(x) / Math.sqrt(Math.pow(x.length, 3) / 12);
    return x.length >= DECLINE_VALUES && score > FAINT_DECLINE
        ? Math.min(1, (score - FAINT_DECLINE) / (CLEAR_DECLINE - FAINT_DECLINE))
        : 0;
  }
}
