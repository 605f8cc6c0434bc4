package weka.gui.explorer.ssatab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import ssa.core.SsaException;

class InquiryTest {
  private final Semaphore changes = new Semaphore(0);
  private final BlockingQueue<Thread> workers = new LinkedBlockingQueue<>();
  private final CompletableFuture<String> slow = new CompletableFuture<>();

  /** Its slow work ignores an interrupt, as reading a file does. */
  private final Inquiry<String, String> task =
      new Inquiry<>(
          "Working",
          (question, progress) -> {
            workers.add(Thread.currentThread());
            if (question.equals("wrong")) {
              throw new SsaException("The time is repeated; give -id shop, or -step day.");
            }
            return question.equals("slow") ? slow.join() : question;
          },
          changes::release);

  private void ask(String question) throws Exception {
    SwingUtilities.invokeAndWait(
        () -> {
          task.ask(Optional.of(question));
          task.run();
        });
  }

  @Test
  void aLateAnswerToAnEarlierQuestionIsDropped() throws Exception {
    ask("slow");
    Thread first = workers.take();
    ask("quick");
    changes.acquire();
    slow.complete("late");
    first.join();
    SwingUtilities.invokeAndWait(() -> assertEquals(Optional.of("quick"), task.answer()));
  }

  @Test
  void stoppedWorkLeavesNoAnswer() throws Exception {
    ask("slow");
    SwingUtilities.invokeAndWait(task::stop);
    slow.complete("late");
    workers.take().join();
    SwingUtilities.invokeAndWait(
        () -> assertTrue(task.answer().isEmpty() && task.notice().isEmpty()));
  }

  @Test
  void aFailureNamesTheTabsFields() throws Exception {
    ask("wrong");
    changes.acquire();
    assertEquals(
        "The time is repeated; give Id shop, or Step = day.", task.failure().orElseThrow().text());
  }
}
