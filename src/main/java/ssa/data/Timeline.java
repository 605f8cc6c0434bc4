package ssa.data;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** The times of a series' positions, counted from 0, and of those that follow its end. */
public interface Timeline {
  /** The timeline of undated values: row numbers from 1. */
  static Timeline rows() {
    return rows(List.of());
  }

  /** Row numbers from 1, for values whose calendar is known to have the given periods. */
  static Timeline rows(List<Double> periods) {
    return new RowNumbers(1, List.copyOf(periods));
  }

  /** A position's time as ISO 8601, or its row number where there are no dates. */
  String label(int index);

  /** A position's date and time of day, if there are dates. */
  Optional<LocalDateTime> dateTime(int index);

  /** The seasonal periods that the calendar suggests, in steps, shortest first; maybe none. */
  double[] periods();

  /** The timeline whose position 0 is this one's {@code index}. */
  Timeline from(int index);
}
