package ssa.forecast;

/** The scale on which a series is decomposed. */
public enum Transform {
  /** Searched by an ensemble; none for a textbook model. */
  AUTO,
  /** The values as they are. */
  NONE,
  /** Natural logarithms; every value must be positive. */
  LOG
}
