package ssa.adjust;

import ssa.core.Internal;

/**
 * Something that a model knows about the positions {@code from} to {@code to - 1}, counted in its
 * training series and on into the forecast, for a picture to point out.
 *
 * @param name what a legend or a tip calls it
 */
@Internal
public record Mark(Kind kind, String name, int from, int to) {
  /** The kinds of mark. */
  public enum Kind {
    /** Values that were set aside while fitting. */
    OUTLIER,
    /** The first value at a new level. */
    SHIFT,
    HOLIDAY,
    EVENT,
    /** An overlay column is switched on, as on the days of a promotion. */
    OVERLAY
  }
}
