package ssa.core;

import java.util.function.Predicate;

/**
 * The parts of the default that {@code ./bench ablate} turns off in turn, by these names. In the
 * product all are on.
 */
@Internal
public enum Ingredient {
  LAST_VALUE,
FADING_MEANS,
TRIMMED_MEANS,
DRIFTS,
RANDOM_WALK,
WHITE_NOISE,
SLOWING_GROWTH,
RUNNING_TOTAL,
FOLDED_SHORT,
FOLDED_MEDIUM,
FOLDED_LONG,
FOLDED_FACTORS,
FOLDED_TRIMMED,
FOLDED_QUICK,
FOLDED_SMOOTH_YEAR,
FOLDED_LINE,
CONDITIONAL_PLAIN,
CONDITIONAL_LOCAL,
CONDITIONAL_LONG_PAST,
CONDITIONAL_SHARP_YEAR,
CONDITIONAL_SMOOTH_YEAR,
CONDITIONAL_LAST_YEARS,
CONDITIONAL_LONG_MEDIANS,
CONDITIONAL_SHORT_MEDIANS,
SSA_PERIOD_WINDOWS,
SSA_SHORT_WINDOWS,
SSA_OF_LONG_SERIES,
BY_DAY,
DECLINING_RATE,
BRIEF_RATE,
LEVEL_PRIOR,
YEAR_PRIOR,
UNTESTED_PRIOR,
OVERLAY_PRIOR,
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
SECOND_PASS,
SHARED_FIT;

  /** Only the benchmark replaces it. */
  @SuppressWarnings("NonFinalStaticField")
  private static Predicate<Ingredient> enabled = any -> true;

  /** Whether it takes part. Ask last, so that the benchmark refits only the series it touches. */
  public boolean isOn() {
    return enabled.test(this);
  }
}
