package ssa.forecast;

import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;

/**
 * How a model's retrospective forecasts did against the observed values; NaN if it has none.
 *
 * @param naive the RMSE of seasonal naive from the same origins
 * @param bias the summed forecasts less the summed actuals, over the summed |actual|
 */
@Internal
public record Accuracy(double rmse, double naive, double bias) {
  /** That of a model without retrospective forecasts. */
  public static final Accuracy UNKNOWN = new Accuracy(Double.NaN, Double.NaN, Double.NaN);

  static Accuracy read(ValueReader in) {
    return new Accuracy(in.number(), in.number(), in.number());
  }

  void write(ValueWriter out) {
    out.number(rmse).number(naive).number(bias);
  }
}
