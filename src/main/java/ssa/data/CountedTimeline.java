package ssa.data;

import java.time.LocalDateTime;
import java.util.Optional;

/**
 * The timeline of rows whose times only count steps. It shows row numbers, and keeps the counts so
 * that a table's series can be lined up.
 *
 * @param first the number of position 0
 */
record CountedTimeline(Times time, int first, boolean regular) implements Timeline {
  @Override
  public String label(int index) {
    return Integer.toString(first + index);
  }

  @Override
  public Optional<LocalDateTime> dateTime(int index) {
    return Optional.empty();
  }

  @Override
  public double[] periods() {
    return new double[0];
  }

  @Override
  public Timeline from(int index) {
    return new CountedTimeline(time.from(index), first + index, regular);
  }
}
