package ssa.batch;

import ssa.core.Text;

/**
 * Two sums over the same steps, of which any with a missing value are left out.
 *
 * @param variance that of the errors of a forecast of that sum, were they independent
 */
record Difference(int count, double now, double before, double variance) {
  static final Difference NONE = new Difference(0, 0, 0, 0);

  /** A planner takes notice of a change by this share. */
  private static final double LARGE = 0.05;

  Difference plus(double one, double other, double more) {
    return Double.isNaN(one - other)
        ? this
        : new Difference(count + 1, now + one, before + other, variance + more);
  }

  /** NaN without steps. */
  double change() {
    return count == 0 ? Double.NaN : now - before;
  }

  /** Whether it departs from some expected change by a large share, and by so many deviations. */
  boolean departs(double expected, double deviations) {
    return Math.abs(change() - expected)
        > Math.max(LARGE * Math.abs(before), deviations * Math.sqrt(variance));
  }

  /** Such as "up 1,200 (12%)". */
  String describe() {
    double share = Math.abs(change()) / before;
    return (change() < 0 ? "down " : "up ")
        + Text.amount(Math.abs(change()))
        + (before > 0 && share < 10
            ? " (" + Text.number(100 * share, share < 1 ? 2 : 3) + "%)"
            : "");
  }
}
