package ssa.select;

/** What is done with the part of the series that the components leave. */
public enum Residual {
  /** Continued in an ensemble; dropped in a textbook model. */
  AUTO,
  /** Dropped. */
  NONE,
  /** Continued by an autoregression. */
  AR
}
