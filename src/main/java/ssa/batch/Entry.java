package ssa.batch;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.data.Extent;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;

/**
 * A series of a table, which is built when it is asked for, and may fail then.
 *
 * @param index its place in the table
 * @param companions the other series of its rows
 */
@Internal
public record Entry(
    SeriesKey key, int index, Supplier<Series> series, Supplier<List<Series>> companions) {
  /** Those of a table. */
  public static List<Entry> all(SeriesTable table) {
    return IntStream.range(0, table.size()).mapToObj(index -> of(table, index)).toList();
  }

  /** One of them. */
  public static Entry of(SeriesTable table, int index) {
    return new Entry(
        table.key(index), index, () -> table.series(index), () -> table.companions(index));
  }

  /** One that could not be read. */
  public static Entry failed(SeriesKey key, int index, RuntimeException why) {
    Supplier<Series> none =
        () -> {
          throw why;
        };
    return new Entry(key, index, none, List::of);
  }

  /** That of its series, if it can be read. */
  public Optional<Extent> extent() {
    return SeriesResult.attempt(key, () -> Extent.of(series.get())).any();
  }

  /** That of those among some series that can be read. */
  public static Optional<Extent> extent(List<Entry> entries) {
    return entries.stream().flatMap(entry -> entry.extent().stream()).reduce(Extent::plus);
  }

  /** This entry with a change to its series and their companions. */
  public Entry map(UnaryOperator<Series> change) {
    return new Entry(
        key,
        index,
        () -> change.apply(series.get()),
        () -> companions.get().stream().map(change).toList());
  }

  Source.Job job() {
    return new Source.Job(series.get(), false, companions, List.of());
  }
}
