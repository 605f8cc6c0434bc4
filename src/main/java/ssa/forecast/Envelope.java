package ssa.forecast;

import java.util.Arrays;
import ssa.core.Internal;
import ssa.prepare.History;

/**
 * Keeps a stabilised forecast from running away after a spike or a step, which a drift takes for a
 * trend. Each step may pass the history's extremes by a multiple of one of the larger among its
 * latest changes: a spike makes two large changes and a step one, while a trend makes them all.
 *
 * @param changes how many of the latest changes count
 * @param rank which of them, counted from the largest, sets the pace
 * @param reach the multiple
 */
@Internal
public record Envelope(int changes, int rank, double reach) {
  /** Cuts a forecast in place. */
  void apply(double[] forecast, History history, int end) {
    double[] latest = new double[Math.min(changes, end - 1)];
    for (int i = 0; i < latest.length; i++) {
      latest[i] = Math.abs(history.value(end - 1 - i) - history.value(end - 2 - i));
    }
    Arrays.sort(latest);
    double pace = latest.length == 0 ? 0 : reach * latest[Math.max(0, latest.length - rank)];
    double least = history.least(end);
    double greatest = history.greatest(end);
    for (int h = 0; h < forecast.length; h++) {
      double low = least - pace * (h + 1);
      double high = greatest + pace * (h + 1);
      forecast[h] = forecast[h] < low ? low : forecast[h] > high ? high : forecast[h];
    }
  }
}
