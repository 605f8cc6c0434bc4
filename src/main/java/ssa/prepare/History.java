package ssa.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import ssa.core.Internal;
import ssa.overlay.Effects;
import ssa.overlay.Regression;
import ssa.overlay.Regressors;

/** A series without gaps, ready to be forecast from any origin. */
@Internal
public final class History {
  private final double[] values;
  private final Track track;
  private final Companions companions;
  private final Regressors regressors;
  private final double[] minima;
  private final double[] maxima;
  private final Map<Regression, Explained> explained = new ConcurrentHashMap<>();

  /**
   * The series that share their bases with this one, none of which ends after it.
   *
   * @param rescaled whether each is first brought to this series' spread
   */
  public record Companions(List<History> series, boolean rescaled) {
    /** No other series. */
    public static final Companions NONE = new Companions(List.of(), false);
  }

  /** Takes the array, which must not change afterwards. */
  public History(double[] values) {
    this(values, Companions.NONE, Regressors.NONE);
  }

  /** A series that may share its bases with others, and may have overlay columns. */
  public History(double[] values, Companions companions, Regressors regressors) {
    this.regressors = regressors;
    this.values = values;
    this.companions = companions;
    this.track = new Track(values);
    this.minima = values.clone();
    this.maxima = values.clone();
    for (int t = 1; t < values.length; t++) {
      minima[t] = Math.min(minima[t - 1], values[t]);
      maxima[t] = Math.max(maxima[t - 1], values[t]);
    }
  }

  /** The number of values. */
  public int size() {
    return values.length;
  }

  /** The value at a position counted from 0. */
  public double value(int index) {
    return values[index];
  }

  /** The least value before an origin. */
  public double least(int origin) {
    return minima[origin - 1];
  }

  /** The greatest value before an origin. */
  public double greatest(int origin) {
    return maxima[origin - 1];
  }

  /** A copy of the values before an origin. */
  public double[] head(int origin) {
    return Arrays.copyOf(values, origin);
  }

  /** The series that share their bases with this one. */
  public Companions companions() {
    return companions;
  }

  /** The overlay, which is known past the values. */
  public Regressors regressors() {
    return regressors;
  }

  /** What a regression on the overlay explains and leaves, worked out once. */
  public Explained less(Regression regression) {
    return explained.computeIfAbsent(
        regression,
        key -> {
          Effects effects = regression.effects(regressors);
          double[] rest = new double[values.length];
          Arrays.setAll(
              rest,
              t ->
                  t >= Effects.WEEK && effects.hides(values[t], t)
                      ? rest[t - Effects.WEEK]
                      : effects.remove(values[t], t));
          return new Explained(new History(rest, companions, Regressors.NONE), effects);
        });
  }

  /** Other values for the same positions, worked out once for each key. */
  public Track mapped(Object key, IntToDoubleFunction rule) {
    return track.mapped(key, rule);
  }

  /** The values before an origin, with nothing taken out yet. */
  public Prepared before(int origin) {
    return new TrackHead(track, origin, forecast -> forecast);
  }
}
