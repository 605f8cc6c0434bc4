package weka.classifiers.timeseries.eval;

import org.jspecify.annotations.NullMarked;
import ssa.evaluate.Metric;

/** Symmetric mean absolute percentage error, for {@code -metrics} in Weka's harness. */
@NullMarked
public class SMAPEModule extends MetricModule {
  /** Called by the harness. */
  public SMAPEModule() {
    super(
        Metric.SMAPE,
        "Symmetric mean absolute percentage error",
        "mean(200 * abs(predicted - actual) / (abs(predicted) + abs(actual)))");
  }
}
