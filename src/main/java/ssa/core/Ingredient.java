package ssa.core;

import java.util.function.Predicate;

/**
 * The parts of the default that {@code ./bench ablate} turns off in turn, by these names. In the
 * product all are on.
 */
@Internal
public enum Ingredient {
  LAST_VALUE,
DRIFTS,
RANDOM_WALK,
WHITE_NOISE,
SLOWING_GROWTH,
RUNNING_TOTAL,
FOLDED_SHORT,
FOLDED_LONG,
FOLDED_FACTORS,
FOLDED_YEAR,
CONDITIONAL_PLAIN,
CONDITIONAL_LOCAL,
CONDITIONAL_YEAR,
CONDITIONAL_LONG_MEDIANS,
CONDITIONAL_SHORT_MEDIANS,
SSA_PERIOD_WINDOWS,
SSA_SHORT_WINDOWS,
SSA_OF_LONG_SERIES,
BY_DAY,
DECLINING_RATE,
SEASON_PRIOR,
SCALE_PROBE,
LAUNCH,
STRUCTURAL_ZEROS,
SUMMER_TIME,
NAMED_DAYS,
MONTH_EFFECTS,
MONTH_EDGES,
CALENDAR_DAYS,
PAUSE,
OUTLIERS,
ANNIVERSARIES,
UNSETTLED_LEVEL,
LEVEL_SHIFTS,
TMP_A, TMP_B, TMP_C, SHARED_FIT;

  /** Only the benchmark replaces it. */
  @SuppressWarnings("NonFinalStaticField")
  private static Predicate<Ingredient> enabled = any -> true;

  /** Whether it takes part. Ask last, so that the benchmark refits only the series it touches. */
  public boolean isOn() {
    return enabled.test(this);
  }
}
