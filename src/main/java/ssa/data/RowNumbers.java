package ssa.data;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** The timeline of undated values. */
record RowNumbers(int first, List<Double> seasons) implements Timeline {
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
    return seasons.stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public Timeline from(int index) {
    return new RowNumbers(first + index, seasons);
  }
}
