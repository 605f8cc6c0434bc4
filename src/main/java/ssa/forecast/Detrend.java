package ssa.forecast;

/** What is taken out of a series before it is decomposed, and put back into its forecast. */
public enum Detrend {
  /** Searched by an ensemble; none for a textbook model. */
  AUTO,
  /** Nothing. */
  NONE,
  /** The mean. */
  MEAN,
  /** The least-squares line. */
  LINEAR,
  /** The previous value and the mean change: centred first differences are decomposed. */
  DIFFERENCE
}
