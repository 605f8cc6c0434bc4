package weka.gui.explorer.ssawork;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import ssa.batch.Entry;
import ssa.batch.SeriesResult;
import ssa.batch.TableLoop;
import ssa.core.Internal;
import ssa.core.Progress;
import ssa.core.Workers;
import ssa.data.Extent;
import ssa.data.SeriesKey;

/**
 * Work on every series of a table. It keeps each result, so that none is worked out twice, and work
 * that was stopped goes on where it was. Safe for several threads.
 */
@Internal
public abstract class TableWork<T> {
  private final Request request;
  private final Map<SeriesKey, SeriesResult<T>> results = new ConcurrentHashMap<>();
  private volatile List<SeriesKey> keys;
  private volatile boolean done;
  private Optional<Extent> extent = Optional.empty();

  TableWork(Request request) {
    this.request = request;
    keys = request.input().keys();
  }

  /** Works on one series, unless they share an origin. */
  public abstract void one(int index, Progress progress);

  /** Works on all that have no result yet. */
  public abstract void all(Progress progress);

  /** What is asked for. */
  public Request request() {
    return request;
  }

  /** Those of the series, and once all is done those of the totals. */
  public List<SeriesKey> keys() {
    return keys;
  }

  /** Whether every series and total has its result. */
  public boolean isDone() {
    return done;
  }

  /** That of a series or total, if it is there yet. */
  public Optional<SeriesResult<T>> result(SeriesKey key) {
    return Optional.ofNullable(results.get(key));
  }

  /** Those that are there, in the table's order. */
  List<SeriesResult<T>> results() {
    return keys.stream().flatMap(key -> result(key).stream()).toList();
  }

  /** Does the work for a series that has no result, and keeps its value or its failure. */
  SeriesResult<T> keep(int index, IntFunction<T> work) {
    SeriesKey key = keys.get(index);
    if (!results.containsKey(key)) {
      SeriesResult<T> result = SeriesResult.attempt(key, () -> work.apply(index));
      // Work that was stopped may have failed for that alone.
      Workers.checkInterrupt();
      results.putIfAbsent(key, result);
    }
    return result(key).orElseThrow();
  }

  /** The same for each series. */
  void keepEach(IntFunction<T> work, Progress progress) {
    TableLoop.over(request.input().table(), request.settings().threads())
        .run(index -> keep(index, work), progress, kept -> {});
    done = true;
  }

  /** Keeps the results of all series and totals. */
  void keepAll(List<SeriesResult<T>> all) {
    Workers.checkInterrupt();
    all.forEach(result -> results.putIfAbsent(result.key(), result));
    keys = all.stream().map(SeriesResult::key).toList();
    done = true;
  }

  /** That of the series that can be read. */
  synchronized Optional<Extent> extent() {
    if (extent.isEmpty()) {
      extent = Entry.extent(Entry.all(request.input().table()));
    }
    return extent;
  }
}
