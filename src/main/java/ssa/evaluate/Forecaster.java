package ssa.evaluate;

import java.util.List;
import ssa.core.Note;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.select.Settings;

/** A way of forecasting that a {@link Backtest} can judge. It is never handed a later value. */
public interface Forecaster {
  /** SSA with the given settings. */
  static Forecaster of(String name, Settings settings) {
    return new SsaForecaster(name, settings);
  }

  /** The name in tables and reports. */
  String name();

  /**
   * Fits to the values known so far. Other series of the table come along, cut at the same origin.
   */
  Fitted fit(Series known, List<Series> companions);

  /** A fitted forecaster. One thread at a time uses it. */
  @FunctionalInterface
  interface Fitted {
    /** The steps after a history, which extends the fitted values and may have gaps. */
    Forecast forecast(Series history, int horizon);

    /** What was chosen, if there is anything to say. */
    default String report() {
      return "";
    }

    /** The report's lines as values, if it has them so. */
    default List<Note> notes() {
      return List.of();
    }
  }
}
