package ssa.batch;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import ssa.core.Text;
import ssa.data.Timeline;

/**
 * An earlier forecast held against what happened, over the steps that have both.
 *
 * @param error the summed |forecast - actual|
 * @param size the summed |actual|
 * @param banded the number of those steps that had a band
 * @param outside the number of those that left it
 * @param excess by how much they left it, summed, in distances from the forecast to that bound
 * @param missed the summed |forecast - actual| of those steps
 * @param worst the one among them with the greatest error
 */
record PlanVsActual(
    int steps,
    double planned,
    double actual,
    double error,
    double size,
    int banded,
    int outside,
    double excess,
    double missed,
    Optional<Value> worst) {
  /**
   * A forecast with its band, which may be NaN, and what happened.
   *
   * @param position its first step in the history
   */
  record Value(int position, double forecast, double lower, double upper, double actual) {
    /** Bounds that miss by rounding alone still hold. */
    double beyond() {
      double beyond = Math.max(lower - actual, actual - upper);
      return beyond > 1e-9 * Math.abs(actual) ? beyond : 0;
    }

    double error() {
      return Math.abs(forecast - actual);
    }
  }

  /** Leaves out the values that are missing. */
  static PlanVsActual of(List<Value> all) {
    List<Value> known = all.stream().filter(one -> !Double.isNaN(one.error())).toList();
    List<Value> outside = known.stream().filter(one -> one.beyond() > 0).toList();
    return new PlanVsActual(
        known.size(),
        sum(known, Value::forecast),
        sum(known, Value::actual),
        sum(known, Value::error),
        sum(known, one -> Math.abs(one.actual)),
        (int) known.stream().filter(one -> !Double.isNaN(one.lower + one.upper)).count(),
        outside.size(),
        sum(outside, one -> one.beyond() / Math.max(0, one.error() - one.beyond())),
        sum(outside, Value::error),
        outside.stream().max(Comparator.comparingDouble(Value::error)));
  }

  private static double sum(List<Value> values, ToDoubleFunction<Value> term) {
    return values.stream().mapToDouble(term).sum();
  }

  /**
   * Whether the band was left by more than chance explains. Of k independent normal errors under a
   * band of 95%, the summed excess passes 0.2 ln k + 0.01 (k - 1) about one time in twenty.
   */
  boolean isMiss() {
    return outside > 0 && excess > 0.2 * Math.log(banded) + 0.01 * (banded - 1);
  }

  /** A miss in a few words. */
  String describe(Timeline timeline) {
    Value value = worst.orElseThrow();
    return Text.format(
        "%s at %s, %s its band of %s to %s%s",
        Text.amount(value.actual),
        timeline.label(value.position),
        value.actual < value.lower ? "below" : "above",
        Text.amount(value.lower),
        Text.amount(value.upper),
        outside > 1 ? Text.format(" (%d of %d outside)", outside, banded) : "");
  }
}
