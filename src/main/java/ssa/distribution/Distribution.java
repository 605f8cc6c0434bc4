package ssa.distribution;

import java.util.Map;
import java.util.function.Function;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.members.Origin;

/** Where the values may fall around a forecast. An implementation is immutable. */
@Internal
public interface Distribution {
  /** Those around the vote from an origin. The result does not hold on to the history. */
  Quantiles around(double[] vote, Origin origin);

  /** Whether it lies around a rate that has the effects of days in it, and has that as its mean. */
  default boolean isOfRates() {
    return false;
  }

  /** Writes its tag and its values. */
  void write(ValueWriter out);

  /** Reads what {@link #write} wrote. */
  static Distribution read(ValueReader in) {
    return in.tagged(
        Map.<String, Function<ValueReader, Distribution>>of(
            Intervals.TAG,
            Intervals::read,
            ErrorDistribution.TAG,
            source -> ErrorDistribution.read(source, false),
            ErrorDistribution.OLD_TAG,
            source -> ErrorDistribution.read(source, true),
            Demand.TAG,
            source -> Demand.read(source, true),
            Demand.OLD_TAG,
            source -> Demand.read(source, false)));
  }
}
