package ssa.rules;

/** A rule of one's own for the window. {@code -window} takes its class name. */
public interface WindowSelector extends Rule {
  /**
   * The window length, from 2 to one less than the number of values.
   *
   * @param values the series up to the origin, without gaps
   * @param period its longest seasonal period, or 1
   */
  int window(double[] values, double period);
}
