package ssa.prepare;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ssa.core.Internal;
import ssa.core.Vectors;

/**
 * Values on one scale. Running sums give the mean and the line of any stretch at once, and from
 * that stretch and the values before it alone.
 */
@Internal
public final class Track {
  private final double[] y;

  /** Each is worked out when it is first needed. */
  private volatile double @Nullable [] sums;

  private volatile double @Nullable [] moments;
  private final Map<Object, Object> derived = new ConcurrentHashMap<>();

  /** Takes the array, which must not change afterwards. */
  Track(double[] y) {
    this.y = y;
  }

  /** Sums of the distances from the first value, which keeps a high level from drowning them. */
  private double[] sums() {
    double[] known = sums;
    if (known == null) {
      known = Vectors.runningSums(y, y[0]);
      sums = known;
    }
    return known;
  }

  /** The same with each distance times its position. */
  private double[] moments() {
    double[] known = moments;
    if (known == null) {
      known = new double[y.length + 1];
      for (int t = 0; t < y.length; t++) {
        known[t + 1] = known[t] + t * (y[t] - y[0]);
      }
      moments = known;
    }
    return known;
  }

  int size() {
    return y.length;
  }

  /** The value at a position counted from 0. */
  public double value(int index) {
    return y[index];
  }

  /** Writes the positions {@code from} to {@code to - 1} to an array's start. */
  void copy(int from, int to, double[] room) {
    System.arraycopy(y, from, room, 0, to - from);
  }

  /**
   * Adds two tracks' {@code count} values from a position on, each times its factor, to the first
   * of some sums.
   */
  static void addTo(double[] sum, int count, int from, Track one, double a, Track other, double b) {
    double[] first = one.y;
    double[] second = other.y;
    for (int i = 0; i < count; i++) {
      sum[i] += a * first[from + i] + b * second[from + i];
    }
  }

  /** The mean of the positions {@code from} to {@code to - 1}. */
  public double mean(int from, int to) {
    double[] running = sums();
    return y[0] + (running[to] - running[from]) / (to - from);
  }

  /** The least-squares slope of the positions {@code from} to {@code to - 1}. */
  double slope(int from, int to) {
    double n = to - from;
    double moment =
        moments()[to] - moments()[from] - (from + to - 1) / 2.0 * (sums()[to] - sums()[from]);
    return 12 * moment / (n * (n * n - 1));
  }

  /** Something that follows from these values, worked out once for each key. */
  <T> T derived(Object key, Class<T> type, Supplier<T> work) {
    Object known = derived.get(key);
    if (known == null) {
      known = work.get();
      derived.put(key, known);
    }
    return type.cast(known);
  }

  /** Other values for the same positions, worked out once for each key. */
  Track mapped(Object key, IntToDoubleFunction rule) {
    return derived(
        key,
        Track.class,
        () -> {
          double[] others = new double[y.length];
          Arrays.setAll(others, rule);
          return new Track(others);
        });
  }
}
