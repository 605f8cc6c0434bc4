package ssa.core;

import java.util.function.Predicate;

/**
 * The default's families of candidates, its priors and its cleaning steps. {@code ./bench ablate}
 * turns each off in turn, by these names; in the product all are on.
 */
@Internal
public enum Ingredient {

  /** Random walks with the drift of the last 8, 16 or 40 values. */
  DRIFTS,

  /** A random walk with a heavy prior, if the changes are white noise. */
  RANDOM_WALK,

  /** Long means with a heavy prior, if the values are white noise. */
  WHITE_NOISE,

  /** A growth that dies away, with a heavy prior, if it has slowed for three spans. */
  SLOWING_GROWTH,

  /** Recent drifts with a heavy prior, if the series never turns. */
  RUNNING_TOTAL,

  /** A rate that goes on falling, if sparse sales have clearly fallen. */
  DECLINING_RATE,

  /** The shape of the last few periods, added to a recent level. */
  FOLDED_SHORT,

  /** The same as factors. */
  FOLDED_FACTORS,

  /** The shape of 52 periods, added to the level of 24. */
  FOLDED_LONG,

  /** The shape of a week, on a smooth year. */
  FOLDED_YEAR,

  /** Conditional members on the values. */
  CONDITIONAL_PLAIN,

  /** Those on what the harmonics of a year leave. */
  CONDITIONAL_YEAR,

  /** Those on what the medians of 16 earlier periods leave. */
  CONDITIONAL_LONG_MEDIANS,

  /** The same with 4 periods. */
  CONDITIONAL_SHORT_MEDIANS,

  /** Beside those about the series' mean, conditional members about each lagged vector's own. */
  CONDITIONAL_LOCAL,

  /** SSA members with the windows of whole periods, or short ones, up to 300 values. */
  SSA_SHORT_SERIES,

  /** Those with short windows, on what the seasonal means leave. */
  SSA_DESEASONED,

  /** Conditional members by day, with the overlay as further rows. */
  BY_DAY,

  /** Conditional members only on the better of the two scales. */
  SCALE_PROBE,

  /** Zeros before a launch are not history. */
  LAUNCH,

  /** Steps of the period that have lately closed are filled for the members. */
  STRUCTURAL_ZEROS,

  /** The shape of a day keeps to the wall clock. */
  SUMMER_TIME,

  /** The effects of holidays and events. */
  NAMED_DAYS,

  /** The length, the working days and the feasts of months. */
  MONTH_EFFECTS,

  /** The first and the last open day of a month. */
  MONTH_EDGES,

  /** Days that come round, by the dates alone. */
  CALENDAR_DAYS,

  /** A pause that outlasts the season is set aside. */
  PAUSE,

  /** Outliers and unusual stretches are set aside. */
  OUTLIERS,

  /** What was set aside on a date that was seen once may come again a year later. */
  ANNIVERSARIES,

  /** The last values may be a new level or may pass. */
  UNSETTLED_LEVEL,

  /** Values before a level shift are brought to the new level. */
  LEVEL_SHIFTS;

  /** Only the benchmark replaces it. */
  @SuppressWarnings("NonFinalStaticField")
  private static Predicate<Ingredient> enabled = any -> true;

  /** Whether it takes part. Ask last, so that the benchmark refits only the series it touches. */
  public boolean isOn() {
    return enabled.test(this);
  }
}
