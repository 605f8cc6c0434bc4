package ssa.detect;

import ssa.core.Internal;

/**
 * One time at which a series does something unusual.
 *
 * @param position counted from 0
 * @param expected what the series' course until then would have given
 * @param score how far the series is from that course, in units of its noise; negative for an
 *     outlier or shift below it
 */
@Internal
public record Finding(Category kind, int position, double expected, double score) {
  /** What becomes of the series afterwards. */
  public enum Category {
    /** It returns to its course, at once or after some more outliers. */
    OUTLIER,
    /** It goes on at another level. */
    SHIFT,
    /** It goes on with other oscillations, another trend or other noise. */
    CHANGE
  }
}
