package weka.classifiers.timeseries.eval;

import org.jspecify.annotations.NullMarked;
import ssa.evaluate.Metric;

/** Mean absolute scaled error, for {@code -metrics} in Weka's harness. */
@NullMarked
public class MASEModule extends MetricModule {
  /** Called by the harness. */
  public MASEModule() {
    super(
        Metric.MASE,
        "Mean absolute scaled error",
        "mean(abs(predicted - actual)) / mean(abs(seasonal change of the scored data))");
  }
}
