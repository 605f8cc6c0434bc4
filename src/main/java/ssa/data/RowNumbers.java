package ssa.data;

import java.time.LocalDateTime;
import java.util.Optional;

/** The timeline of undated values. */
record RowNumbers(int first) implements Timeline {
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
    return new RowNumbers(first + index);
  }
}
