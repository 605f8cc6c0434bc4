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
    add(recent, -1, means, 0);
    return new TrackHead(
        new Track(recent),
        recent.length,
        forecast -> {
          add(forecast, 1, means, recent.length);
          return known.restore(forecast);
        });
  }

  /** Adds a multiple of the means to values that begin at a position. */
  private static void add(double[] values, int sign, double[] means, int position) {
    int phase = position % means.length;
    for (int i = 0; i < values.length; i++) {
      values[i] += sign * means[phase];
      phase = phase + 1 == means.length ? 0 : phase + 1;
    }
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
    for (int t = half, phase = half;
        t < y.length - half;
        t++, phase = phase + 1 == period ? 0 : phase + 1) {
      // An even period has no middle, so two neighbouring averages are averaged.
      double twice =
          sums[t - half + period]
              - sums[t - half]
              + sums[t + half + 1]
              - sums[t + half + 1 - period];
      distances[t - half] = y[t] - y[0] - twice / (2 * period);
      counts[phase]++;
      means[phase] += distances[t - half];
    }
    for (int phase = 0; phase < period; phase++) {
      means[phase] /= counts[phase];
    }
    add(distances, -1, means, half);
    double ratio = Stats.deviation(distances) / Stats.deviation(means);
    double noise = ratio * ratio * period / Math.max(1, distances.length - period);
    return Vectors.scale(Vectors.plus(means, -Stats.mean(means)), noise < 1 ? 1 - noise : 0);
  }
}
