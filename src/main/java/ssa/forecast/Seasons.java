package ssa.forecast;

import java.util.Arrays;
import java.util.List;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * The classical decomposition into a trend and a season, for some periods in ascending order. A
 * moving mean over each period takes out its season, which is then averaged by phase.
 */
record Seasons(List<Double> periods) {
  /** A phase is averaged over this many periods on either side. */
  private static final int AROUND = 4;

  /** A history's trend is a mean of at least so many values, or of a tenth of them. */
  private static final int SMOOTH = 28;

  /** A remainder wanders if its moving mean leaves less than this share of its deviation. */
  private static final double WANDERS = 0.7;

  /** Both have a value for each of the history's. */
  @SuppressWarnings("ArrayRecordComponent")
  record Split(double[] trend, double[] season) {}

  /** The steps over which all seasons cancel; 1 without any. */
  int width() {
    return width(periods.size());
  }

  /** The same for the shortest few, each rounded to a whole number of the one before. */
  private int width(int count) {
    int width = 1;
    for (double period : periods.subList(0, count)) {
      int whole = width * (int) Math.round(period / width);
      width = Math.abs(whole / period - 1) < 0.02 ? whole : (int) Math.round(period);
    }
    return width;
  }

  /** The moving mean; the plain mean of too few values. */
  static double[] mean(double[] values, int width) {
    return width == 1
        ? values.clone()
        : values.length > width
            ? Stats.movingMean(values, width)
            : Vectors.filled(values.length, Stats.mean(values));
  }

  /** Splits the first values of a course, whose later ones steady the means at their end. */
  Split split(double[] course, int count) {
    double[] season = new double[count];
    double[] level = course;
    for (int p = 0; p < periods.size(); p++) {
      double[] smoother = mean(level, width(p + 1));
      Vectors.add(
          season, 1, byPhase(Vectors.minus(Arrays.copyOf(level, count), smoother), periods.get(p)));
      level = smoother;
    }
    int smooth = Math.max(3, Math.min(SMOOTH, count / 10));
    double[] trend = Arrays.copyOf(mean(level, width() < smooth ? smooth : 1), count);
    // A level that wanders within the longest period, as a price does, is trend too.
    double[] rest = Vectors.minus(Vectors.minus(Arrays.copyOf(course, count), trend), season);
    double[] slow = mean(rest, smooth);
    if (Stats.deviation(Vectors.minus(rest, slow)) < WANDERS * Stats.deviation(rest)) {
      Vectors.add(trend, 1, slow);
    }
    return new Split(trend, season);
  }

  /** The means at each phase, shrunk by the share of their variance that noise would explain. */
  private static double[] byPhase(double[] swings, double period) {
    double[] means = new double[swings.length];
    double terms = 0;
    int[] lags = new int[2 * AROUND + 1];
    Arrays.setAll(lags, k -> (int) Math.round((k - AROUND) * period));
    for (int t = 0; t < means.length; t++) {
      int count = 0;
      double sum = 0;
      for (int lag : lags) {
        if (t + lag >= 0 && t + lag < swings.length) {
          sum += swings[t + lag];
          count++;
        }
      }
      means[t] = sum / count;
      terms += (double) count / means.length;
    }
    double ratio = Stats.deviation(Vectors.minus(swings, means)) / Stats.deviation(means);
    double noise = ratio * ratio / Math.max(1, terms - 1);
    return Vectors.scale(means, noise < 1 ? 1 - noise : 0);
  }
}
