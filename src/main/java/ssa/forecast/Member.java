package ssa.forecast;

import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.decompose.Components;

/** One SSA model of a family. */
@SuppressWarnings("ArrayRecordComponent")
record Member(
    int slot,
    Components group,
    Variant variant,
    Continuation continuation,
    Autoregression remainder,
    double[] stepWeights) {

  static Member read(ValueReader in) {
    int slot = in.integer();
    Components group = Components.parse(in.text());
    Variant variant = in.constant(Variant.class);
    Continuation continuation =
        switch (variant) {
          case VECTOR -> VectorForecast.read(in, group);
          case RECURRENT, WEIGHTED -> RecurrentForecast.read(in, group);
          case RECONSTRUCTED -> ReconstructedForecast.read(in, group);
        };
    return new Member(
        slot, group, variant, continuation, new Autoregression(in.numbers()), in.numbers());
  }

  void write(ValueWriter out) {
    out.integer(slot).text(group.toString()).text(Text.name(variant));
    continuation.write(out);
    remainder.write(out);
    out.numbers(stepWeights);
  }

  double[] forecast(Tail tail, Trend trend, int horizon) {
    double[] forecast = continuation.next(tail, horizon);
    remainder.correct(forecast, tail, group);
    return WeightedForecast.apply(stepWeights, trend.restore(forecast));
  }
}
