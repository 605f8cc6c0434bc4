package ssa.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import ssa.core.Internal;
import ssa.core.Progress;
import ssa.core.Workers;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;

/**
 * The one loop over a table. Its series are worked on by several threads, and one's failure stops
 * no other. The results are handed on in the table's order, on the calling thread.
 */
@Internal
public final class TableLoop {
  /** The steps to forecast where nothing says otherwise. */
  public static final int USUAL_HORIZON = 12;

  /** So many results are held in memory at once. */
  private static final int AT_ONCE = 512;

  private final int size;
  private final IntFunction<SeriesKey> keys;
  private final int threads;

  private TableLoop(int size, IntFunction<SeriesKey> keys, int threads) {
    this.size = size;
    this.keys = keys;
    this.threads = threads;
  }

  /** Over a table, with so many series at a time; 0 is one for each core. */
  public static TableLoop over(SeriesTable table, int threads) {
    return new TableLoop(table.size(), table::key, threads);
  }

  /** Over a few columns without ids, one after the other, so that each may use all cores. */
  public static TableLoop over(List<String> targets) {
    return new TableLoop(
        targets.size(), i -> new SeriesKey(targets.get(i), Map.of(), targets.get(i)), 1);
  }

  /** The steps that are asked for; else the rows that hold a series' overlay's future, if any. */
  public static int horizon(OptionalInt asked, Series series) {
    return asked.orElse(series.future() == 0 ? USUAL_HORIZON : series.future());
  }

  /** Does the work for each series, which it knows by its index. */
  public <T> void run(IntFunction<T> work, Progress progress, Consumer<SeriesResult<T>> sink) {
    int atOnce = threads == 1 ? 1 : AT_ONCE;
    for (int from = 0; from < size; from += atOnce) {
      int done = from;
      Workers.map(
              Math.min(atOnce, size - from),
              threads,
              (count, total) -> progress.update(done + count, size),
              i -> SeriesResult.attempt(keys.apply(done + i), () -> work.apply(done + i)))
          .forEach(sink);
    }
  }

  /** Each series' value, for a caller that cannot do without one: the first failure is thrown. */
  public <T> List<T> all(IntFunction<T> work) {
    List<T> values = new ArrayList<>();
    run(work, Progress.SILENT, result -> values.add(result.value()));
    return values;
  }
}
