package ssa.evaluate;

import java.util.Locale;

/** The measures of error. With e = forecast − actual, and means over the observed actuals: */
public enum Metric {
  /** The mean of |e|. */
  MAE,
  /** The root of the mean of e². */
  RMSE,
  /** The greatest |e|. */
  MAX_ERROR,
  /** MAE as a share of the series' span. */
  MAE_SPAN,
  /** The greatest |e| as a share of the series' span. */
  MAX_ERROR_SPAN,
  /** The mean of 200|e| / (|actual| + |forecast|), in percent; 0/0 counts as 0. */
  SMAPE,
  /** MAE over the mean absolute seasonal change before the first origin. */
  MASE,
  /** The share of actuals inside their intervals. */
  COVERAGE,
  /** The mean of an interval's width plus 2/α times the distance by which it misses. */
  INTERVAL_SCORE,
  /** The interval score on MASE's scale. */
  MSIS;

  /** The name of the metric's output column. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  double of(Errors sums) {
    return switch (this) {
      case MAE -> sums.absolute / sums.count;
      case RMSE -> sums.scale.span() * Math.sqrt(sums.squares / sums.count);
      case MAX_ERROR -> sums.greatest;
      case MAE_SPAN -> MAE.of(sums) / sums.scale.span();
      case MAX_ERROR_SPAN -> sums.greatest / sums.scale.span();
      case SMAPE -> 200 * sums.symmetric / sums.count;
      case MASE -> MAE.of(sums) / sums.scale.naive();
      case COVERAGE -> (double) sums.covered / sums.intervals;
      case INTERVAL_SCORE -> sums.score / sums.intervals;
      case MSIS -> INTERVAL_SCORE.of(sums) / sums.scale.naive();
    };
  }
}
