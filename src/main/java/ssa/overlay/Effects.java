package ssa.overlay;

import ssa.core.Internal;
import ssa.core.ValueScale;

/** A regression's effect at every position where the overlay is known, past and future. */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Effects(ValueScale scale, double[] values) {
  /** A zero that the overlay explains is filled from this many steps before: the same weekday. */
  public static final int WEEK = 7;

  private static final double SILENT = 0.25;

  /** What is left of a position's value, on the regression's scale. */
  public double remove(double value, int position) {
    return scale.remove(value, values[position]);
  }

  /** The value that a rest on the regression's scale makes at a position. */
  public double restore(double rest, int position) {
    return scale.restore(rest, values[position]);
  }

  /** A position's value as it would be with the overlay at its usual, in the series' units. */
  public double without(double value, int position) {
    if (value == 0 && scale.kind() != ValueScale.Curve.LOG) {
      // A closed shop is closed with or without a promotion.
      return 0;
    }
    // Undoing asinh after a removal would blow up the spikes that it is there to tame.
    return scale.kind() == ValueScale.Curve.ASINH
        ? value - amount(position)
        : scale.back(remove(value, position));
  }

  /** Whether the overlay at a position leaves next to nothing of a usual value above zero. */
  public boolean silences(double usual, int position) {
    return usual > 0 && with(usual, position) < SILENT * usual;
  }

  /** Whether a value is a zero that a small factor explains, so that no rest can be had from it. */
  public boolean hides(double value, int position) {
    return value == 0
        && scale.kind() == ValueScale.Curve.FACTOR
        && values[position] < Math.log(SILENT);
  }

  /** The reverse of {@link #without}. */
  public double with(double value, int position) {
    return scale.kind() == ValueScale.Curve.ASINH
        ? value + amount(position)
        : restore(scale.forward(value), position);
  }

  private double amount(int position) {
    return scale.back(values[position]) - scale.back(0);
  }
}
