package ssa.adjust;

import java.util.Arrays;
import ssa.core.Internal;

/**
 * What may come in place of the members' course: that course times a factor, plus an addend. The
 * distribution is a mixture of the two.
 *
 * @param chances for each step
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Alternative(double[] chances, double factor, double addend) {
  /**
   * The alternative in which a course is at another level. A factor keeps a fall from turning
   * negative, but would blow a small level's band up.
   */
  static Alternative between(double course, double level, SeriesFeatures features) {
    boolean times = features.floor() == 0 && level < course;
    return new Alternative(new double[0], times ? level / course : 1, times ? 0 : level - course);
  }

  /** Values on the course as they would be under it. */
  public double[] of(double[] course) {
    double[] values = new double[course.length];
    Arrays.setAll(values, h -> course[h] * factor + addend);
    return values;
  }
}
