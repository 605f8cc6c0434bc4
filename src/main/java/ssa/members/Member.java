package ssa.members;

import java.util.Optional;
import java.util.stream.DoubleStream;
import ssa.core.Internal;
import ssa.core.ValueWriter;
import ssa.overlay.Regression;
import ssa.prepare.Preparation;
import ssa.prepare.Preparations;

/**
 * One fitted way to continue a series. An implementation is immutable, and has a line in {@link
 * Members} that reads it.
 */
@Internal
public interface Member {
  /** What is taken out of the values before the member sees them. */
  Preparations preparations();

  /** How many prepared values a forecast needs. */
  int window();

  /** The fewest values that a history must have. */
  default int shortestHistory() {
    return preparations().needs(window());
  }

  /** Whether the values before an origin are enough, and of the right sign. */
  default boolean canForecast(Origin origin) {
    return origin.leaves(preparations(), window());
  }

  /** The steps after an origin that it {@linkplain #canForecast can forecast} from. */
  double[] forecast(Origin origin, int horizon);

  /** The regression on the overlay that it rests on, if it reads the overlay. */
  default Optional<Regression> overlay() {
    return Optional.empty();
  }

  /** The periods of the seasons that it carries on outside any decomposition; 1 is none. */
  default DoubleStream seasons() {
    return preparations().steps().stream().mapToDouble(Preparation::season);
  }

  /** Its kind in a word or two, under which the report sums the weights. */
  String kind();

  /** What it is, for the report, without a full stop. */
  String describe();

  /** Writes its tag and its values. */
  void write(ValueWriter out);
}
