package ssa.prepare;

import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;

/**
 * Takes out the mean, at each position in the period, of a series' distance from its moving average
 * over one period. The means are shrunk towards zero by the share of their spread that noise would
 * explain.
 *
 * @param memory how many of the latest values are kept
 */
@Internal
public record SeasonalMeans(int period, int memory) implements Preparation {
  static final String TAG = "seasonal-means";

  static SeasonalMeans read(ValueReader in) {
    return new SeasonalMeans(in.integer(), in.integer());
  }

  @Override
  public void write(ValueWriter out) {
    out.text(TAG).integer(period).integer(memory);
  }

  @Override
  public int needs(int count) {
    return Math.max(2 * period, count);
  }

  @Override
  public Prepared apply(Prepared known) {
    double[] recent = known.last(memory);
    double[] means = of(recent, period);
    for (int t = 0; t < recent.length; t++) {
      recent[t] -= means[t % period];
    }
    return new TrackHead(
        new Track(recent),
        recent.length,
        forecast -> {
          for (int h = 0; h < forecast.length; h++) {
            forecast[h] += means[(recent.length + h) % period];
          }
          return known.restore(forecast);
        });
  }

  @Override
  public double season() {
    return period;
  }

  @Override
  public String describe() {
    return "without the seasonal means";
  }

  /**
   * Entry k belongs to the positions k, k + period and so on. It takes at least two periods of
   * values.
   */
  static double[] of(double[] y, int period) {
    int half = period / 2;
    double[] sums = Vectors.runningSums(y, y[0]);
    double[] distances = new double[y.length - 2 * half];
    double[] means = new double[period];
    int[] counts = new int[period];
    for (int t = half; t < y.length - half; t++) {
      // An even period has no middle, so two neighbouring averages are averaged.
      double twice =
          sums[t - half + period]
              - sums[t - half]
              + sums[t + half + 1]
              - sums[t + half + 1 - period];
      distances[t - half] = y[t] - y[0] - twice / (2 * period);
      counts[t % period]++;
      means[t % period] += (distances[t - half] - means[t % period]) / counts[t % period];
    }
    for (int i = 0; i < distances.length; i++) {
      distances[i] -= means[(i + half) % period];
    }
    double ratio = Stats.deviation(distances) / Stats.deviation(means);
    double noise = ratio * ratio * period / Math.max(1, distances.length - period);
    return Vectors.scale(Vectors.plus(means, -Stats.mean(means)), noise < 1 ? 1 - noise : 0);
  }
}
