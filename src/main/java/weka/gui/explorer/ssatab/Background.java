package weka.gui.explorer.ssatab;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JProgressBar;
import javax.swing.SwingWorker;
import org.jspecify.annotations.Nullable;
import weka.classifiers.timeseries.ssasupport.Failures;

/**
 * Runs one job at a time off the event thread; a new job stops the one before. Call it on the event
 * thread.
 */
final class Background {
  private final JProgressBar bar = new JProgressBar();
  private final JButton stop = new JButton("Stop");
  private final Consumer<String> failure;
  private @Nullable SwingWorker<?, ?> current;

  Background(Consumer<String> failure) {
    this.failure = failure;
    bar.setStringPainted(true);
    stop.setToolTipText("Stops the work in progress");
    stop.addActionListener(event -> cancel("Stopped"));
    idle("");
  }

  JProgressBar bar() {
    return bar;
  }

  JButton stopButton() {
    return stop;
  }

  /** The work is handed a listener for the names of its stages. */
  <T> void run(Function<Consumer<String>, T> work, Consumer<T> done) {
    cancel("");
    bar.setIndeterminate(true);
    stop.setEnabled(true);
    SwingWorker<T, String> worker =
        new SwingWorker<>() {
          @Override
          protected T doInBackground() {
            return work.apply(stage -> publish(stage));
          }

          @Override
          protected void process(List<String> stages) {
            if (equals(current)) {
              bar.setString(stages.get(stages.size() - 1));
            }
          }

          @Override
          protected void done() {
            if (equals(current)) {
              finish(this, done);
            }
          }
        };
    current = worker;
    worker.execute();
  }

  private <T> void finish(SwingWorker<T, ?> worker, Consumer<T> done) {
    try {
      T result = worker.get();
      idle("Done");
      done.accept(result);
    } catch (ExecutionException e) {
      idle("Failed");
      failure.accept(Failures.message(Objects.requireNonNullElse(e.getCause(), e)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void cancel(String status) {
    SwingWorker<?, ?> running = current;
    idle(status);
    if (running != null) {
      running.cancel(true);
    }
  }

  private void idle(String status) {
    current = null;
    bar.setIndeterminate(false);
    bar.setString(status);
    stop.setEnabled(false);
  }
}
