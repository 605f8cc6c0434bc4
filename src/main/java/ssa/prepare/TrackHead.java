package ssa.prepare;

import java.util.function.UnaryOperator;

/** The first {@code size} values of a track, and the way back from them to the series. */
record TrackHead(Track track, int size, UnaryOperator<double[]> back) implements Prepared {
  @Override
  public void copyLast(int count, double[] room) {
    track.copy(size - count, size, room);
  }

  @Override
  public double mean(int count) {
    return track.mean(Math.max(0, size - count), size);
  }

  @Override
  public double[] restore(double[] forecast) {
    return back.apply(forecast);
  }
}
