package ssa.forecast;

import java.util.List;
import java.util.Optional;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.prepare.History;

/**
 * How members' forecasts become one.
 *
 * @param floor the least value that a forecast or bound may take
 */
@Internal
public record Combination(TrimmedMean mean, Optional<Envelope> envelope, double floor) {
  /** The weighted mean, with only a floor. */
  public static Combination plain(double floor) {
    return new Combination(new TrimmedMean(0), Optional.empty(), floor);
  }

  static Combination read(ValueReader in, boolean ranges) {
    return new Combination(
        new TrimmedMean(in.number(), ranges ? in.list(in::integer) : List.of(1)),
        in.optional(() -> new Envelope(in.integer(), in.integer(), in.number())),
        in.number());
  }

  void write(ValueWriter out) {
    out.number(mean.trim()).list(mean.knots(), out::integer);
    out.optional(
        envelope,
        known -> out.integer(known.changes()).integer(known.rank()).number(known.reach()));
    out.number(floor);
  }

  /** This combination with the knots of some ranges of steps. */
  public Combination over(List<Integer> knots) {
    return new Combination(new TrimmedMean(mean.trim(), knots), envelope, floor);
  }

  /** Cuts a forecast from an origin to the envelope and the floor, in place. */
  public double[] limit(double[] forecast, History history, int origin) {
    envelope.ifPresent(known -> known.apply(forecast, history, origin));
    for (int h = 0; h < forecast.length; h++) {
      forecast[h] = forecast[h] <= floor ? floor : forecast[h];
    }
    return forecast;
  }
}
