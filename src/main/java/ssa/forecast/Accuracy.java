package ssa.forecast;

import java.util.Optional;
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

  /** An error over a rival's as words such as "11% less than"; nothing if that is no number. */
  public static Optional<String> gain(double ratio) {
    long percent = Math.round(100 * Math.abs(1 - ratio));
    return Optional.of(
            percent == 0
                ? "as much as"
                : ratio > 10
                    ? "over 10 times as much as"
                    : percent + "% " + (ratio > 1 ? "more" : "less") + " than")
        .filter(any -> Double.isFinite(ratio));
  }

  static Accuracy read(ValueReader in) {
    return new Accuracy(in.number(), in.number(), in.number());
  }

  void write(ValueWriter out) {
    out.number(rmse).number(naive).number(bias);
  }
}
