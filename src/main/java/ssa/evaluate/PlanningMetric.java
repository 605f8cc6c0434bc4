package ssa.evaluate;

import ssa.core.Text;

/** The measures of error that {@code backtest -metrics} adds. With e = forecast − actual: */
public enum PlanningMetric {
  /** The sum of e over the sum of |actual|. */
  BIAS,
  /** The sum of |e| over the sum of |actual|. */
  WAPE,
  /**
   * RMSE over the root mean squared change from step to step before the first origin, from the
   * first value that is not zero, as in the M5 competition.
   */
  RMSSE;

  /** The name of the metric's output column. */
  public String column() {
    return Text.name(this);
  }

  double of(Errors sums) {
    return switch (this) {
      case BIAS -> sums.actuals > 0 ? sums.signed / sums.actuals : Double.NaN;
      case WAPE -> sums.actuals > 0 ? sums.absolute / sums.actuals : Double.NaN;
      case RMSSE -> Metric.RMSE.of(sums) / sums.change;
    };
  }
}
