package ssa.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/**
 * Runs numbered tasks on several threads. Results and failures come back as from a plain loop, so
 * the thread count never changes an outcome. A map inside a parallel map stays on its thread.
 */
public final class Workers {
  private Workers() {}

  /** Throws a {@link CancellationException} if this thread was interrupted. Long loops call it. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Stopped.");
    }
  }

  /** As {@link #map(int, int, Progress, IntFunction)}, without reports. */
  public static <T> List<T> map(int count, int threads, IntFunction<T> task) {
    return map(count, threads, Progress.SILENT, task);
  }

  /**
   * Returns the results of tasks 0 to {@code count - 1}, in order.
   *
   * @param threads the most threads to use; 0 is one for each core
   * @throws CancellationException if the calling thread is interrupted
   */
  public static <T> List<T> map(int count, int threads, Progress progress, IntFunction<T> task) {

    int used = Thread.currentThread() instanceof Worker ? 1 : Math.min(threads(threads), count);
    TaskQueue<T> queue = new TaskQueue<>(count, progress, task);
    if (used <= 1) {
      queue.run();
    } else {
      runOnWorkers(queue, used);
    }
    return queue.results();
  }

  /** The number of threads that a setting stands for; 0 is one for each core. */
  @Internal
  public static int threads(int asked) {
    return asked > 0 ? asked : Runtime.getRuntime().availableProcessors();
  }

  private static void runOnWorkers(Runnable queue, int threads) {
    List<Worker> workers = new ArrayList<>();
    try {
      for (int i = 0; i < threads; i++) {
        Worker worker = new Worker(queue);
        workers.add(worker);
        worker.start();
      }
      for (Worker worker : workers) {
        worker.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      checkInterrupt();
    } finally {
      workers.forEach(Thread::interrupt);
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable queue) {
      super(queue, "ssa-worker");
      setDaemon(true);
    }
  }

  private static final class TaskQueue<T> implements Runnable {
    private final AtomicReferenceArray<T> results;
    private final ConcurrentSkipListMap<Integer, Throwable> failures =
        new ConcurrentSkipListMap<>();
    private final AtomicInteger next = new AtomicInteger();
    private final Progress progress;
    private final IntFunction<T> task;
    private int done;

    TaskQueue(int count, Progress progress, IntFunction<T> task) {
      this.results = new AtomicReferenceArray<>(count);
      this.progress = progress;
      this.task = task;
    }

    @Override
    public void run() {
      while (failures.isEmpty()) {
        int index = next.getAndIncrement();
        if (index >= results.length()) {
          return;
        }
        try {
          checkInterrupt();
          results.set(index, task.apply(index));
          report();
        } catch (RuntimeException | Error e) {
          failures.put(index, e);
        }
      }
    }

    private synchronized void report() {
      progress.update(++done, results.length());
    }

    List<T> results() {
      if (!failures.isEmpty()) {
        Throwable first = failures.get(failures.firstKey());
        if (first instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) first;
      }
      List<T> list = new ArrayList<>(results.length());
      for (int i = 0; i < results.length(); i++) {
        list.add(results.get(i));
      }
      return list;
    }
  }
}
