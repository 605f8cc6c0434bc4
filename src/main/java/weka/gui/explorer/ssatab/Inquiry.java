package weka.gui.explorer.ssatab;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import ssa.core.Progress;

/**
 * The answer to one question, worked out off the event thread. Another question drops the answer
 * and stops the work, so an answer never belongs to earlier choices. Call it on the event thread.
 */
final class Inquiry<Q, A> {
  private final String doing;
  private final BiFunction<Q, Progress, A> work;
  private final Runnable changed;
  private Optional<Q> question = Optional.empty();
  private Optional<A> answer = Optional.empty();
  private Optional<Notice> failure = Optional.empty();
  private @Nullable Thread worker;
  private String progress = "";

  /**
   * Starts without a question.
   *
   * @param doing names the work while it runs
   * @param changed hears of progress and of the outcome
   */
  Inquiry(String doing, BiFunction<Q, Progress, A> work, Runnable changed) {
    this.doing = doing;
    this.work = work;
    this.changed = changed;
  }

  void ask(Optional<Q> next) {
    if (!next.equals(question)) {
      stop();
      question = next;
      answer = Optional.empty();
      failure = Optional.empty();
    }
  }

  /** Starts the work, unless it is done, has failed or is under way. */
  void run() {
    if (question.isPresent() && answer.isEmpty() && failure.isEmpty() && worker == null) {
      Q asked = question.get();
      Thread thread = new Thread(() -> attempt(asked), "SSA: " + doing);
      thread.setDaemon(true);
      worker = thread;
      progress = "";
      thread.start();
    }
  }

  private void attempt(Q asked) {
    Thread own = Thread.currentThread();
    AtomicInteger shown = new AtomicInteger(-1);
    try {
      A result =
          work.apply(
              asked,
              (done, total) -> {
                int percent = (int) (100L * done / total);
                if (shown.getAndSet(percent) != percent) {
                  report(own, () -> progress = " " + percent + "%");
                }
              });
      report(own, () -> end(Optional.of(result), Optional.empty()));
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      report(own, () -> end(Optional.empty(), Optional.of(Notice.of(e))));
    }
  }

  /** What a stopped worker still reports is ignored. */
  private void report(Thread from, Runnable change) {
    SwingUtilities.invokeLater(
        () -> {
          if (from.equals(worker)) {
            change.run();
            changed.run();
          }
        });
  }

  private void end(Optional<A> result, Optional<Notice> why) {
    worker = null;
    answer = result;
    failure = why;
  }

  void stop() {
    if (worker != null) {
      worker.interrupt();
      worker = null;
    }
  }

  /** Lets failed work run again, as its cause may be mended by now. */
  void clearFailure() {
    failure = Optional.empty();
  }

  Optional<A> answer() {
    return answer;
  }

  Optional<Notice> failure() {
    return failure;
  }

  /** What is being done, while it is. */
  Optional<String> activity() {
    return worker == null ? Optional.empty() : Optional.of(doing + "..." + progress);
  }

  /** The failure or the work in progress, if there is either. */
  Optional<Notice> notice() {
    return failure.or(() -> activity().map(words -> new Notice(words, Notice.Tone.WORKING)));
  }
}
