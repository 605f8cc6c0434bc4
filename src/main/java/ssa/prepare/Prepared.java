package ssa.prepare;

import ssa.core.Internal;
import ssa.core.Stats;

/** The values before an origin, as some preparations have left them, and the way back. */
@Internal
public interface Prepared {
  /** The number of values. */
  int size();

  /** Writes the last {@code count} values, of which there are that many, to an array's start. */
  void copyLast(int count, double[] room);

  /** A copy of the last values: {@code count}, or all there are. */
  default double[] last(int count) {
    double[] values = new double[Math.min(count, size())];
    copyLast(values.length, values);
    return values;
  }

  /** The mean of the last values: {@code count}, or all there are. */
  default double mean(int count) {
    return Stats.mean(last(count));
  }

  /** A track that begins with these values. */
  default Track track() {
    return new Track(last(size()));
  }

  /** Turns a forecast of these values into one of the series, in place. */
  double[] restore(double[] forecast);
}
