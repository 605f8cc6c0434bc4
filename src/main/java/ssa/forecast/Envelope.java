package ssa.forecast;

import java.util.Arrays;

/**
 * Keeps a stabilised forecast from running away after a spike or a step, which a drift takes for a
 * trend. Each step may pass the history's extremes by three times the third-largest of its latest
 * changes: a spike makes two large changes and a step one, while a trend makes them all.
 */
final class Envelope {
  private static final int CHANGES = 30;
  private static final double REACH = 3;

  private Envelope() {}

  /** Cuts a forecast in place. */
  static void apply(double[] forecast, History history, int origin) {
    double[] changes = new double[Math.min(CHANGES, origin - 1)];
    Arrays.setAll(
        changes, i -> Math.abs(history.value(origin - 1 - i) - history.value(origin - 2 - i)));
    Arrays.sort(changes);
    double pace = REACH * changes[Math.max(0, changes.length - 3)];
    for (int h = 0; h < forecast.length; h++) {
      double reach = pace * (h + 1);
      forecast[h] =
          Math.max(
              history.least(origin) - reach,
              Math.min(history.greatest(origin) + reach, forecast[h]));
    }
  }
}
