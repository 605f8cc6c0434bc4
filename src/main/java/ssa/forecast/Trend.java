package ssa.forecast;

import java.util.Arrays;
import ssa.core.SsaException;
import ssa.core.Stats;

/**
 * Takes a design's transform, seasonal means and trend out of the values before an origin, and puts
 * them back.
 */
final class Trend {
  /** The share that a stabilised slope loses each step, unless it stands out from the noise. */
  private static final double DAMPING = 0.02;

  /** The noise is measured on this many of the latest values. */
  private static final int NOISE_VALUES = 24;

  private final double[] y;
  private final int origin;
  private final Design design;
  private final boolean differences;

  /** The trend's value at the last known position. */
  private final double level;

  private final double slope;
  private final double damping;

  private final double[] season;

  Trend(History history, int end, Design design) {
    if (!history.allows(design, end)) {
      throw new SsaException(
          "The series has values of zero or less, which have no logarithm; use -transform none.");
    }
    History.Scale scale = history.scale(design);
    if (design.season() > 0) {
      double[] recent = Arrays.copyOfRange(scale.y, Math.max(0, end - design.memory()), end);
      season = SeasonalMeans.of(recent, design.season());
      for (int t = 0; t < recent.length; t++) {
        recent[t] -= season[t % season.length];
      }
      scale = new History.Scale(recent);
      origin = recent.length;
    } else {
      season = new double[1];
      origin = end;
    }
    this.y = scale.y;
    this.design = design;
    this.differences = design.detrend() == Detrend.DIFFERENCE;
    int from = Math.max(0, origin - design.memory());
    this.slope =
        switch (design.detrend()) {
          case LINEAR -> scale.slope(from, origin);
          case DIFFERENCE -> (y[origin - 1] - y[from]) / (origin - 1 - from);
          case AUTO, NONE, MEAN -> 0;
        };
    this.level =
        switch (design.detrend()) {
          case MEAN, LINEAR -> scale.mean(from, origin) + slope * (origin - 1 - from) / 2;
          case DIFFERENCE -> y[origin - 1];
          case AUTO, NONE -> 0;
        };
    this.damping = design.stabilize() && slope != 0 ? 1 - DAMPING * doubt() : 1;
  }

  /** Near 1 for a slope that is lost in the noise, and near 0 for a clean trend. */
  private double doubt() {
    double[] rest = remove(NOISE_VALUES);
    double clarity = slope / Math.hypot(Stats.mean(rest), Stats.deviation(rest));
    return 1 / (1 + clarity * clarity);
  }

  /** The last values before the origin without the trend: {@code count}, or all there are. */
  double[] remove(int count) {
    double[] rest = new double[Math.min(count, differences ? origin - 1 : origin)];
    int from = origin - rest.length;
    for (int i = 0; i < rest.length; i++) {
      double trend = differences ? y[from + i - 1] + slope : level - slope * (rest.length - 1 - i);
      rest[i] = y[from + i] - trend;
    }
    return rest;
  }

  /** Turns a forecast of what {@link #remove} leaves into one of the series, in place. */
  double[] restore(double[] forecast) {

    double rise = slope;
    double trend = level;
    for (int h = 0; h < forecast.length; h++) {
      rise *= damping;
      trend += rise;
      double value = trend + forecast[h];
      trend = differences ? value : trend;
      value += season[(origin + h) % season.length];
      forecast[h] = design.transform() == Transform.LOG ? Math.exp(value) - design.offset() : value;
    }
    return forecast;
  }
}
