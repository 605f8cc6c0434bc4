package ssa.prepare;

import ssa.core.Internal;
import ssa.core.ValueWriter;

/**
 * Takes something out of the values before an origin, and puts it back into their forecast. An
 * implementation is immutable, and has a line in {@link Preparations} that reads it.
 */
@Internal
public interface Preparation {
  /** Works on what earlier preparations left. The result's way back goes through theirs. */
  Prepared apply(Prepared known);

  /** The fewest values that it takes to leave {@code count}. */
  default int needs(int count) {
    return count;
  }

  /** Whether the values before an origin are of a kind that it can work on. */
  default boolean allows(History history, int origin) {
    return true;
  }

  /** The period of the season that it takes out, or 1. */
  default double season() {
    return 1;
  }

  /** A few words for the report, such as "on logarithms". */
  String describe();

  /** Writes its tag and its values. */
  void write(ValueWriter out);
}
