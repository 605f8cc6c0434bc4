package ssa.core;

import java.util.Map;

/**
 * The constants of fitting that move the default's accuracy; {@code ./bench ablate DATA NAME=1}
 * tries another value. None is read by a fitted model, so a change leaves saved ones alone.
 */
@Internal
public enum Tuned {
  /** The prior weight of a level, folded or conditional member; a ladder of ranks has 1. */
  MEMBER_PRIOR(1.2),

  /** That of a rate that goes on falling, once the series clearly shows that. */
  DECLINE_PRIOR(2),

  /** That of a member which a feature of the series calls for; it outweighs all that only tie. */
  FEATURE_PRIOR(12),

  /** A folded member's shape is that of this many of the latest periods. */
  FOLDED_PERIODS(4),

  /** Under a smooth season, the level is that of only this many of its periods. */
  LEVEL_YEARS(2),

  /** Seasonal means are taken over this many of the latest periods, since seasons drift. */
  CENTRED_PERIODS(12),

  /** The share that a drift of a few dozen values loses each step, unless it stands out. */
  DRIFT_DAMPING(0.1),

  /** The same for an SSA member's slope: trends seldom last as they began. */
  SLOPE_DAMPING(0.02),

  /** With fewer values a regression on the past is mostly noise. */
  CONDITIONAL_VALUES(100),

  /** A conditional member's ridge α is this times its past's length times the one-step noise. */
  SHRINKAGE(10),

  /** The weights of rates are likelihoods, but no sharper than those of this many values. */
  RATE_EVIDENCE(400),

  /** The share of the history in each of the two near folds. */
  FOLD_SHARE(0.1),

  /** The most origins of a near fold. */
  MOST_ORIGINS(24),

  /** The weights' power k is this times the fold's length to {@link #POWER_GROWTH}. */
  POWER(0.36),

  /** A few values can only rule out wild candidates, while hundreds can single out the best. */
  POWER_GROWTH(0.72),

  /** Beyond this power one candidate would decide alone, and a combination does better. */
  MOST_POWER(16),

  /** The share of the earlier fold, and then of the far one, in a candidate's near error. */
  OTHER_FOLD_SHARE(0.3),

  /** The members of a long seasonal series that get a weight in each range of steps. */
  MOST_MEMBERS(12),

  /** The share of the weight that the trimmed mean leaves out on either side. */
  TRIM(1 / 6.0),

  /** The far fold's steps reach this many of the longest period. */
  FAR_PERIODS(3),

  /** Or this many tuning horizons, if that is more. */
  FAR_HORIZONS(20),

  /** Or this share of the history, if that is less. */
  FAR_SHARE(0.25),

  /** The far fold holds this many times its steps, or a third of the history. */
  FAR_SPANS(2),

  /** The origins of the far fold. */
  FAR_ORIGINS(10),

  /** In a far range, k is this times the root of the times that the range fits into the fold. */
  FAR_POWER(4),

  /** A series is intermittent if more than this share of its values are zero. */
  SPARSE(0.3),

  /** The same for counts of a unit or two, whose median lies far from their mean. */
  SPARSE_COUNTS(0.15),

  /** The prior mean of the Box–Cox exponent of a positive series' errors. */
  BOX_COX_PRIOR(0.4),

  /** Before that, the least value is lifted to this share of the mean, so zeros have a spread. */
  BOX_COX_OFFSET(0.4),

  /** After this many values of evidence, the priors on the errors' growth and size count half. */
  PRIOR_VALUES(10),

  /** The power of the step by which errors outgrow the series' changes, without evidence. */
  PRIOR_GROWTH(0.4),

  /** Volatility clusters: the errors' size follows the latest errors to this power. */
  RECENT_ERROR_POWER(0.35),

  /** The first steps' spread follows the latest changes, beside the usual ones, to this power. */
  SPELL_POWER(0.35),

  /** A step's spread follows the changes at its place in the period to this power. */
  PHASE_POWER(0.5),

  /** After this many values of evidence, the errors' skew counts half. */
  SKEW_VALUES(80),

  /** The most degrees of freedom of Student's t, as real errors have heavy tails. */
  FREEDOM(15),

  /** Real errors are also more often small: inside the 95% band, t is drawn in by this power. */
  PEAK(0.35),

  /** In the distance of the nearest model, the weight of the later steps beside the near ones. */
  NEAREST_LATER(0.15),

  /** In reconciling, a total's variance is at least this times the sum of its series'. */
  TOTAL_VARIANCE(0.6),

  /** A series' deviation at a step follows its forecast to this power, so that zeros stay. */
  MOVE_POWER(0.5);

  /**
   * The steps of retrospective forecasts by the shortest period, rounded: 18 months, four weeks.
   */
  private static final Map<Long, Integer> HORIZONS =
      Map.of(5L, 20, 7L, 28, 12L, 18, 51L, 26, 52L, 26, 53L, 26);

  private final double value;

  Tuned(double value) {
    this.value = value;
  }

  /** The value. */
  public double get() {
    return value;
  }

  /** The value as a whole number. */
  public int count() {
    return (int) value;
  }

  /**
   * The steps of retrospective forecasts for a shortest period, or 1: a tenth of a series without a
   * season, from 6 to 30; 30 for a long season; and else two periods, up to 48.
   */
  public static int horizon(double period, int length) {
    double other =
        period == 1
            ? Math.max(6, Math.min(30, length / 10.0))
            : period > 100 ? 30 : Math.min(48, 2 * period);
    return HORIZONS.getOrDefault(Math.round(period), (int) other);
  }
}
