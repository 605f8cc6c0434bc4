package weka.classifiers.timeseries.eval;

import org.jspecify.annotations.NullMarked;
import ssa.evaluate.Metric;

/** Mean absolute error as a share of the span, for {@code -metrics} in Weka's harness. */
@NullMarked
public class SpanErrorModule extends MetricModule {
  /** Called by the harness. */
  public SpanErrorModule() {
    super(
        Metric.MAE_SPAN,
        "Mean absolute error as a share of the span",
        "mean(abs(predicted - actual)) / (max(actual) - min(actual))");
  }
}
