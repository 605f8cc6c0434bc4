package ssa.adjust;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import ssa.core.Robust;

/**
 * Looks at a series again, with the season of the values that are left without the noted anomalies.
 * It follows faint jumps too, and lets {@link LevelSteps} and lone spikes take the place of
 * doubtful finds.
 */
final class CloserLook {
  /** In deviations of the changes: noise can hide half of a shift's first step. */
  private static final double FAINT_JUMP = 1.5;

  /** A lone spike is held against this many values on either side. */
  private static final int NEIGHBOURS = 5;

  /**
   * It stands this share of its height above both next values, as the top of a smooth hill does
   * not.
   */
  private static final double STEEP = 0.55;

  private CloserLook() {}

  /** The anomalies, in order. */
  static List<Anomaly> of(double[] values, List<Double> periods, List<Anomaly> noted) {
    // A longer period serves only if it holds the shorter one's season too.
    int period =
        Deseasoned.usable(values.length, periods)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    p -> new Jumps(Deseasoned.of(values, p), periods).roughness()))
            .orElse(1);
    Deseasoned series = Deseasoned.of(Anomaly.undone(values, noted), period).on(values);
    Jumps jumps = new Jumps(series, periods);
    NavigableMap<Integer, Anomaly> found = new TreeMap<>();
    jumps.scan(FAINT_JUMP).forEach(one -> found.put(one.from(), one));
    new LevelSteps(series).addTo(found, jumps::noise);
    for (int t = 1; t < values.length - 1; t++) {
      Optional<Anomaly> spike = spike(series, t, jumps.noise(t));
      if (spike.isEmpty()) {
        continue;
      }
      Map.Entry<Integer, Anomaly> before = found.floorEntry(t);
      if (before == null || !covers(before.getValue(), t)) {
        found.put(t, spike.get());
      } else if (yields(before.getValue(), spike.get())) {
        found.remove(before.getKey());
        found.put(t, spike.get());
      }
    }
    return List.copyOf(found.values());
  }

  private static boolean covers(Anomaly one, int position) {
    return one.isShift() ? position == one.from() : position < one.to();
  }

  private static boolean yields(Anomaly one, Anomaly spike) {
    return !one.isShift()
        && Math.abs(one.score()) < Math.min(Anomalies.UNUSUAL, Math.abs(spike.score()));
  }

  /** Values on both sides give a surer course than those before a jump do. */
  private static Optional<Anomaly> spike(Deseasoned series, int at, double noise) {
    double[] flat = series.flat();
    int reach = Math.min(NEIGHBOURS, Math.min(at, flat.length - 1 - at));
    double[] between = new double[reach];
    Arrays.setAll(between, i -> (flat[at - 1 - i] + flat[at + 1 + i]) / 2);
    double course = Robust.medianInPlace(between, reach);
    double height = flat[at] - course;
    boolean steep =
        Math.min((flat[at] - flat[at - 1]) / height, (flat[at] - flat[at + 1]) / height) > STEEP;
    // The course has noise of its own, from 2 × reach values.
    double score = height / (noise * Math.sqrt(1 + 0.7 / reach));
    return steep && Math.abs(score) > Anomalies.LEAST_SCORE
        ? Optional.of(
            new Anomaly(
                Anomaly.Kind.OUTLIER,
                at,
                at + 1,
                new double[] {series.seasoned(at, course)},
                score))
        : Optional.empty();
  }
}
