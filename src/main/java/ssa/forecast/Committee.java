package ssa.forecast;

import java.util.Arrays;
import java.util.List;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;

/**
 * The members behind a model and their weights: one member for a textbook model, many for an
 * ensemble, and none for the fallback that repeats the last value. Immutable.
 */
@Internal
public final class Committee {
  private final List<Family> families;
  private final double[] weights;
  private final boolean nonnegative;

  /** Takes one weight for each slot of each family, in order. */
  public Committee(List<Family> families, double[] weights, boolean nonnegative) {
    this.families = List.copyOf(families);
    this.weights = weights.clone();
    this.nonnegative = nonnegative;
  }

  static Committee read(ValueReader in) {
    return new Committee(in.list(() -> Family.read(in)), in.numbers(), in.flag());
  }

  void write(ValueWriter out) {
    out.list(families, family -> family.write(out)).numbers(weights).flag(nonnegative);
  }

  /** The least value that a forecast or bound may take. */
  double floor() {
    return nonnegative ? 0 : Double.NEGATIVE_INFINITY;
  }

  /** The fewest values that some member can forecast from. */
  int shortestHistory() {
    return families.stream().mapToInt(family -> family.design().span()).min().orElse(1);
  }

  /** The vote of the members that can work on the values before an origin. */
  public double[] forecast(History history, int origin, int horizon) {
    if (origin < shortestHistory()) {
      throw SsaException.of(
          "The model needs a history of at least %d values, not %d.", shortestHistory(), origin);
    }
    double[] forecast =
        families.isEmpty()
            ? Vectors.filled(horizon, history.value(origin - 1))
            : vote(history, origin, horizon);
    for (int h = 0; h < horizon; h++) {
      forecast[h] = Math.max(floor(), forecast[h]);
    }
    return forecast;
  }

  private double[] vote(History history, int origin, int horizon) {
    double[][] forecasts = new double[weights.length][];
    Arrays.fill(forecasts, new double[0]);
    int slot = 0;
    boolean any = false;
    for (Family family : families) {
      if (family.canForecast(history, origin)) {
        System.arraycopy(
            family.forecast(history, origin, horizon), 0, forecasts, slot, family.slots());
        any = true;
      }
      slot += family.slots();
    }
    if (!any) {
      throw new SsaException(
          "The model works on logarithms, and this history has values of zero or less; fit it again"
              + " with -transform none.");
    }
    double[] vote = Vote.of(forecasts, weights, horizon);
    // A lone model stays what its options say.
    if (weights.length > 1 && families.get(0).design().stabilize()) {
      Envelope.apply(vote, history, origin);
    }
    return vote;
  }
}
