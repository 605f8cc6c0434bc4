package ssa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import ssa.batch.Scope;
import ssa.batch.SeriesResult;
import ssa.core.Internal;
import ssa.core.Progress;
import ssa.core.Workers;
import ssa.data.SeriesTable;
import ssa.evaluate.Backtest;

/**
 * Runs a study's backtests, table after table. Series of several tables wait until they can keep
 * all cores busy, and only those that wait are held. Results are handed on in the order of the
 * input, on the calling thread.
 */
@Internal
public final class StudyLoop {
  /** So many series wait for each thread. */
  private static final int WAITING = 32;

  /** With fewer series than this for each thread, the origins of one series share the threads. */
  private static final int FEW = 4;

  private final Design design;
  private final DoubleConsumer progress;
  private final int threads;
  private final List<Task> waiting = new ArrayList<>();
  private double done;

  private record Task(SeriesTable table, int index, Consumer<SeriesResult<Backtest>> sink) {}

  /** The progress hears how many tables are done, with the parts of those that are begun. */
  public StudyLoop(Design design, DoubleConsumer progress) {
    this.design = design;
    this.progress = progress;
    threads = Workers.threads(design.settings().threads());
  }

  /** Tests a table's series, now or at the latest when the loop is drained. */
  public void add(SeriesTable table, Consumer<SeriesResult<Backtest>> sink) {
    if (Scope.of(design.options()).together()) {
      Backtest.ofTable(design.setup(table), table, design.options(), part(1), sink);
      return;
    }
    for (int i = 0; i < table.size(); i++) {
      waiting.add(new Task(table, i, sink));
      if (waiting.size() >= WAITING * threads) {
        drain();
      }
    }
  }

  /** Tests all series that wait. */
  public void drain() {
    List<SeriesResult<Backtest>> results =
        Workers.map(
            waiting.size(),
            waiting.size() < FEW * threads ? 1 : threads,
            i -> test(waiting.get(i)));
    for (int i = 0; i < results.size(); i++) {
      waiting.get(i).sink.accept(results.get(i));
    }
    waiting.clear();
  }

  private SeriesResult<Backtest> test(Task task) {
    Progress own = part(1.0 / task.table.size());
    Backtest.Setup setup = design.setup(task.table, task.index);
    SeriesResult<Backtest> result =
        SeriesResult.attempt(
            task.table.key(task.index),
            () -> Backtest.ofSeries(setup, task.table, task.index, design.options(), own));
    own.update(1, 1);
    return result;
  }

  /** The progress of work that is some share of a table. */
  private Progress part(double share) {
    double[] counted = {0};
    return (steps, total) -> {
      synchronized (this) {
        double now = share * steps / total;
        done += now - counted[0];
        counted[0] = now;
        progress.accept(done);
      }
    };
  }
}
