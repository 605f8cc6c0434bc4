package ssa.days;

import java.util.List;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.ValueWriter;

/** What some days do to a series. An implementation is immutable. */
@Internal
public interface DayEffects {
  /** Whether there are no such days. */
  boolean isEmpty();

  /** Adds the effects, times a sign, to values that begin at a clock's position, in place. */
  void add(double[] values, Clock clock, int first, int sign);

  /** Adds the deviation of each effect's size, likewise. */
  default void addStandardError(double[] values, Clock clock, int first) {}

  /**
   * What the days around an origin add to a usual value.
   *
   * @param closed the occasions that are closed, and so need no effect of their own
   */
  List<Note> describe(Clock clock, int origin, double usual, List<Occasion> closed);

  /** The holidays and events that it was told of. */
  default List<Occasion> occasions() {
    return List.of();
  }

  /** These effects with other dates for some events. One that is not listed keeps its own. */
  default DayEffects withDates(List<Occasion> events) {
    return this;
  }

  /** What a saved model calls its kind. */
  String tag();

  /** Writes its values. */
  void write(ValueWriter out);
}
