package ssa.adjust;

import java.util.Arrays;
import java.util.List;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * A stretch in which a series leaves its course.
 *
 * @param from its first position
 * @param to the position after its last; for a shift, after the values that show the new level
 * @param expected what the course would have given at each of its positions
 * @param score its distance from the course, in units of the noise; negative below it
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Anomaly(Kind kind, int from, int to, double[] expected, double score) {
  /** What becomes of the series afterwards. */
  public enum Kind {
    /** It is back at once. */
    OUTLIER,
    /** It is back after a while, as after a lockdown. */
    STRETCH,
    /** The last value is far too low, as that of a period that is not over. */
    UNFINISHED,
    /** It stays at a new level. */
    SHIFT,
    /** The series ends before it shows which. */
    UNSETTLED
  }

  /** The number of its positions. */
  public int length() {
    return to - from;
  }

  /** Whether the series stays at a new level. */
  public boolean isShift() {
    return kind == Kind.SHIFT;
  }

  boolean overlaps(Anomaly other) {
    return from < other.to && other.from < to;
  }

  /** This anomaly in a series that has more values before it. */
  public Anomaly moved(int steps) {
    return new Anomaly(kind, from + steps, to + steps, expected, score);
  }

  /** This anomaly in a series that has other values added to it. */
  public Anomaly plus(double[] added) {
    double[] sum = Arrays.copyOfRange(added, from, to);
    Vectors.add(sum, 1, expected);
    return new Anomaly(kind, from, to, sum, score);
  }

  /** This shift as far as a position; later values had a course as far from them as its first. */
  Anomaly until(double[] values, int end) {
    double[] course = Vectors.plus(Arrays.copyOfRange(values, from, end), -excess(values));
    System.arraycopy(expected, 0, course, 0, expected.length);
    return new Anomaly(Kind.UNSETTLED, from, end, course, score);
  }

  /** The median of its values less the expected ones. */
  public double excess(double[] values) {
    return Stats.median(Vectors.minus(Arrays.copyOfRange(values, from, to), expected));
  }

  /** A copy of the values with their anomalies, which are in order, put back on the course. */
  public static double[] undone(double[] values, List<Anomaly> anomalies) {
    double[] undone = values.clone();
    double[] steps = new double[values.length];
    for (Anomaly one : anomalies) {
      if (one.isShift()) {
        steps[one.from] = one.excess(values);
      } else {
        System.arraycopy(one.expected, 0, undone, one.from, one.expected.length);
      }
    }
    double offset = 0;
    for (int t = 0; t < undone.length; t++) {
      offset += steps[t];
      undone[t] -= offset;
    }
    return undone;
  }
}
