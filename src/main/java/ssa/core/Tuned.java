package ssa.core;

import java.util.Map;

/**
 * The constants of fitting that move the default's accuracy; {@code ./bench field NAME=1,2} tries
 * other values. None is read by a fitted model, so a change leaves saved ones alone.
 */
@Internal
public enum Tuned {
  /** The prior weight of a folded, conditional or drifting member; a ladder of ranks has 1. */
  MEMBER_PRIOR(0.7),
  /** A clear season of under three periods cannot prove itself on a fold that has seen only one. */
  UNTESTED_PRIOR(2),
  /** A few weeks of scoring cannot show what a clear yearly season does to a longer horizon. */
  YEAR_PRIOR(2),
  /** A bare level ignores both trend and season. */
  FOLDED_PERIODS(4),
  /** A series that never turns, such as a running total, mostly goes on at its latest pace. */
  TOTAL_PRIOR(8),
  /** Where a series looks like a random walk, that outweighs all members together that only tie. */
  FEATURE_PRIOR(12),
  /** The same for the long means of a series that looks like noise about one level. */
  NOISE_PRIOR(20),
  /** A member by day alone weighs hour against hour. */
  BY_DAY_PRIOR(8),
  /** The share of their prior that members without the overlay keep, in case it stops helping. */
  LEAST_PLAIN_PRIOR(0.1),
  /** A month holds too few sales for a rate, unless demand has plainly changed. */
  BRIEF_RATE_PRIOR(0.05),
  /** The prior weight of a rate that goes on falling, once the series shows that. */
  DECLINE_PRIOR(2),
  /** The weights of rates are likelihoods, but no sharper than those of this many values. */
  RATE_EVIDENCE(400),
  /** A smooth season is averaged over this many of its periods, as a climate is. */
  YEARS(30),
  /** Under it, the level is that of only this many, since climates and businesses drift. */
  LEVEL_YEARS(2),
  /** Seasonal means are taken over this many of the latest periods, since seasons drift. */
  CENTRED_PERIODS(12),
  /** The share that a drift of a few dozen values loses each step, unless it stands out. */
  DRIFT_DAMPING(0.1),
  /** The same for an SSA member's slope: trends seldom last as they began. */
  SLOPE_DAMPING(0.02),
  /** With fewer values a regression on the past is mostly noise. */
  CONDITIONAL_VALUES(100),
  /** A conditional member learns from twelve years of days, or more for a long period. */
  CONDITIONAL_MEMORY(4400),
  /** Four years of days tell candidates apart; a longer fold would only cost time. */
  LONGEST_FOLD(1500),
  /** More origins in a fold hardly change the weights. */
  MOST_ORIGINS(24),
  /** The weights' power is this times the fold's length to {@link #POWER_GROWTH}. */
  POWER(0.36),
  /** A few values can only rule out wild candidates, while hundreds can single out the best. */
  POWER_GROWTH(0.72),
  /** Beyond this power one candidate would decide alone, and a vote does better. */
  MOST_POWER(16),
  /** The earlier fold's share in a candidate's score; the recent one says more about what comes. */
  OTHER_FOLD_SHARE(0.3),
  /** Weights are lowered by this share of the greatest, which drops the least without a jump. */
  NEGLIGIBLE_WEIGHT(0.02),
  /** The members of a long seasonal series that vote. */
  MOST_MEMBERS(12),
  /** The far steps reach this many of the longest period. */
  FAR_PERIODS(3),
  /** Or this many tuning horizons, if that is more. */
  FAR_HORIZONS(20),
  /** Or this share of the history, if that is less. */
  FAR_SHARE(0.25),
  /** A far fold of fewer steps holds so few errors that its vote is worse than the near one. */
  FAR_LEAST(30),
  /** The far fold holds this many times its steps, or a third of the history. */
  FAR_SPANS(2),
  /** The origins of the far fold. */
  FAR_ORIGINS(10),
  /** A range of steps ends at most this many times as far out as it begins. */
  RANGE_RATIO(5),
  /** The near steps' share in a candidate's score for a far range. */
  NEAR_SHARE(0.08),
  /**
   * The weights' power in a far range is this times the root of the times it fits into the fold.
   */
  FAR_POWER(4),
  /** The far fold's share in the score for the near steps: it has seen other seasons. */
  SHARED_FIT_VALUES(300),
  /** The prior weight of a growth that dies away, once the series shows that. */
  SLOWING_PRIOR(12),
  /** A series has a rate rather than a course if more than this share of its values are zero. */
  SPARSE(0.3),
  /** The same for counts of a unit or two, whose median lies far from their mean. */
  SPARSE_COUNTS(0.15),
  /** The share of the history in each of the two near folds. */
  FOLD_SHARE(0.1),
  /** This share of the weight may be wild on either side of the vote. */
  TRIM(1 / 6.0),
  /** A positive series' errors usually grow with its level to the power 1 less this. */
  USUAL_POWER(0.4),
  /** Errors from neighbouring origins are alike, so a value counts as this much of a fresh one. */
  FRESHNESS(0.25),
  /** The errors' scale lifts the least value to this share of the mean, so zeros have a spread. */
  LIFT(0.4),
  /** After this many values of evidence, the priors on the errors' growth and size count half. */
  PRIOR_VALUES(10),
  /**
   * The power of the step by which errors outgrow the series' changes, if nothing else is known.
   */
  PRIOR_GROWTH(0.4),
  /** The errors of a step count half against the prior growth once the fold holds it this often. */
  STEP_EVIDENCE(15),
  /** The same for a far step, whose prior is weaker. */
  FAR_STEP_EVIDENCE(2),
  /** Calm and wild spells last: the size follows the latest errors to this power. */
  LATELY(0.35),
  /** The first steps' spread follows the latest changes, beside the usual ones, to this power. */
  SPELL_POWER(0.35),
  /** A step's spread follows the changes at its place in the period to this power. */
  PHASE_POWER(0.5),
  /** The share of the scale's bend that the quantiles follow, once errors are many. */
  BEND(0.8),
  /** After this many values of evidence, the bend and the errors' median count half. */
  SKEW_VALUES(80),
  /** The most degrees of freedom of Student's t, as real errors have heavy tails. */
  FREEDOM(15),
  /** Real errors are also more often small: inside the 95% band, t is drawn in by this power. */
  PEAK(0.35),
  /** The errors' own quantile counts half once about this many values lie beyond it. */
  TAIL_VALUES(3),
  /** The nearest model is held to the default's forecast over this many tuning horizons. */
  NEAREST_REACH(4),

  /** The weight of the later ones beside the first. More costs accuracy on the near steps. */
  NEAREST_LATER(0.15),

  /** Components whose w-correlation is above this stay together in the nearest model. */
  INSEPARABLE(0.8),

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
