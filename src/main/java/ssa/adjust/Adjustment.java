package ssa.adjust;

import java.util.List;
import java.util.Optional;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.ValueWriter;

/**
 * One fitted step between a series' observed values and the adjusted ones that members see. An
 * implementation is immutable, and has a line in {@link Adjustments} that reads it.
 */
@Internal
public interface Adjustment {
  /** Takes its part out of values that begin at position 0, in place. */
  void remove(double[] values);

  /** Puts its part back into a forecast that begins at a position, in place. */
  default void restore(double[] values, int position) {}

  /** Adds the deviation of its part's size to a forecast of adjusted values, in place. */
  default void addStandardError(double[] values, int position) {}

  /** What else than the members' course may come at some steps from a position. */
  default Optional<Alternative> alternative(int position, int horizon) {
    return Optional.empty();
  }

  /** The parts of a series, to one of which belongs what a step takes out. */
  enum Share {
    TREND,
    SEASON,
    CALENDAR,
    /** What no forecast continues. */
    REMAINDER
  }

  /** Where it belongs. */
  default Share share() {
    return Share.REMAINDER;
  }

  /** Brings values that begin at position 0 back to the level that they had, in place. */
  default void restoreLevel(double[] values) {}

  /** This step as it falls on another history; empty if it does not concern that history. */
  Optional<Adjustment> on(Replay replay);

  /** Whether it has begun at an origin, before which members need some values. */
  default boolean holdsAt(int origin, int needed) {
    return true;
  }

  /** Whether it changes values before an origin, although those could not yet show the need. */
  default boolean isUnknownAt(int origin) {
    return false;
  }

  /** The number of leading positions that it does not take as history. */
  default int start() {
    return 0;
  }

  /** What a picture should point out before a position. */
  default List<Mark> marks(int end) {
    return List.of();
  }

  /** What is said of a forecast that ends before a position. */
  default List<Note> warnings(int end) {
    return List.of();
  }

  /** Writes its tag and its values. */
  void write(ValueWriter out);
}
