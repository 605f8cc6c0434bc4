package ssa.adjust;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * Finds shifts by the medians on either side of each position. {@link Jumps} starts from one jump,
 * which noise now and then hides or puts a step early.
 */
final class LevelSteps {
  /** A level is the median of up to twice this many values, and one. */
  private static final int HALF = 5;

  /** In deviations of the steps between neighbouring levels, which grow as a series wanders. */
  private static final double UNUSUAL = 5;

  /** This share of a shift lies between the three values on either side of it, unlike a ramp's. */
  private static final double ABRUPT = 0.6;

  private final Deseasoned series;
  private final double[] flat;
  private final int half;
  private final int span;
  private final double[] levels;

  /** The level from a position on less the level before it, and less the drift. */
  private final double[] steps;

  private final double drift;

  LevelSteps(Deseasoned series) {
    this.series = series;
    flat = series.flat();
    // A shift disturbs two spans of steps, which must stay a minority.
    half = Math.max(1, Math.min(HALF, flat.length / 16));
    span = 2 * half + 1;
    levels = Robust.runningMedian(flat, half);
    double[] moves = new double[flat.length];
    Arrays.setAll(moves, t -> level(t + half) - level(t - half - 1));
    drift = Stats.median(moves) / span;
    steps = Vectors.plus(moves, -span * drift);
  }

  private double level(int position) {
    return levels[Math.max(0, Math.min(levels.length - 1, position))];
  }

  /** Adds the shifts to what was found. {@code noise} is the deviation of a position's value. */
  void addTo(Map<Integer, Anomaly> found, IntToDoubleFunction noise) {
    double wander = Robust.medianDeviation(steps, 0);
    for (int t = span; t <= flat.length - span; t++) {
      double spread =
          Math.max(wander, noise.applyAsDouble(t) * Robust.MEDIAN_ERROR * Math.sqrt(2.0 / span));
      if (Math.abs(steps[t]) > UNUSUAL * spread && isPeak(t)) {
        int at = date(t);
        double near = Robust.median(flat, at, at + 3) - Robust.median(flat, at - 3, at) - 3 * drift;
        if (near / steps[at] > ABRUPT) {
          // On the scale of the shifts that follow jumps.
          add(found, at, steps[at] / Math.max(wander, noise.applyAsDouble(t) / Math.sqrt(2)));
        }
        t += span;
      }
    }
  }

  private boolean isPeak(int t) {
    return IntStream.rangeClosed(t - half, t + half)
        .allMatch(other -> Math.abs(steps[other]) <= Math.abs(steps[t]));
  }

  /** The position near a peak that leaves the values closest to the levels on their sides. */
  private int date(int peak) {
    int best = peak - half;
    double cost = 0;
    double least = 0;
    for (int t = peak - half; t < peak + half; t++) {
      double before = level(peak - half - 1) + drift * (t - peak + half + 1);
      cost += Math.abs(flat[t] - before) - Math.abs(flat[t] - before - steps[peak]);
      if (cost < least) {
        least = cost;
        best = t + 1;
      }
    }
    return best;
  }

  /**
   * Adds a shift in place of what was found at it, unless it is an edge of a stretch that returns.
   */
  private void add(Map<Integer, Anomaly> found, int at, double score) {
    List<Anomaly> rivals = found.values().stream().filter(one -> touches(one, at)).toList();
    if (rivals.stream().anyMatch(one -> one.kind() == Anomaly.Kind.STRETCH && returns(one, at))) {
      return;
    }
    rivals.forEach(one -> found.remove(one.from()));
    // It is no less unusual for having been found twice.
    double size =
        rivals.stream()
            .filter(Anomaly::isShift)
            .mapToDouble(one -> Math.abs(one.score()))
            .reduce(Math.abs(score), Math::max);
    double[] expected = new double[Math.min(span, flat.length - at)];
    Arrays.setAll(
        expected, i -> series.seasoned(at + i, level(at - half - 1) + drift * (half + 1 + i)));
    int end = at + expected.length;
    found.put(at, new Anomaly(Anomaly.Kind.SHIFT, at, end, expected, Math.copySign(size, score)));
  }

  /** Whether a position is too close to an anomaly's start, or a stretch, for levels to differ. */
  private boolean touches(Anomaly one, int at) {
    return at >= one.from() - half
        && at <= (one.kind() == Anomaly.Kind.STRETCH ? one.to() : one.from()) + half;
  }

  /**
   * Whether the level after a stretch is nearer to the one before it than a shift would leave it.
   */
  private boolean returns(Anomaly stretch, int at) {
    double moved =
        level(stretch.to() + half)
            - level(stretch.from() - half - 1)
            - drift * (span + stretch.length());
    return Math.abs(moved) < Math.abs(steps[at]) / 2;
  }
}
