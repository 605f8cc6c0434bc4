package ssa.forecast;

/** Which value of its distribution the default model gives as the forecast. */
public enum Point {
  /** The expected value. Means add up, over steps and over series. */
  MEAN,
  /** The middle value, which has the least absolute error. */
  MEDIAN
}
