package weka.classifiers.timeseries.eval;

import org.jspecify.annotations.NullMarked;
import ssa.evaluate.Metric;

/** Maximum absolute error, for {@code -metrics} in Weka's harness. */
@NullMarked
public class MaxErrorModule extends MetricModule {
  /** Called by the harness. */
  public MaxErrorModule() {
    super(Metric.MAX_ERROR, "Maximum absolute error", "max(abs(predicted - actual))");
  }
}
