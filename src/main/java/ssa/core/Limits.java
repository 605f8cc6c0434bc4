package ssa.core;

/** The largest requests that are accepted. Larger ones are refused before memory is taken. */
public final class Limits {
  /** Values in one series, gaps included; a window may be one less. */
  public static final int LENGTH = 10_000_000;

  /** Components of one decomposition. */
  public static final int RANK = 1_000;

  /** Window times components: the numbers that a basis holds. */
  public static final long BASIS = 50_000_000;

  /** Steps of one forecast. */
  public static final int HORIZON = 100_000;

  /** Steps, and origins, of the retrospective forecasts that score candidates. */
  public static final int TUNING = 1_000;

  /** Characters in one line of a table. */
  public static final int LINE = 1_000_000;

  private Limits() {}

  /** Refuses a horizon outside 1 to {@link #HORIZON}. */
  public static void checkHorizon(int horizon) {
    if (horizon < 1 || horizon > HORIZON) {
      throw SsaException.of("Horizon %d is out of range; use 1 to %d.", horizon, HORIZON);
    }
  }
}
