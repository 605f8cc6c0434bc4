package weka.gui.explorer.ssatab;

import java.awt.Component;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import ssa.data.SeriesKey;
import weka.gui.explorer.ssawork.Export;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Review;

/** Saves forecasts once they are there, and then sums up their warnings. */
final class Exporter {
  private final Component parent;
  private final Dialogs dialogs;
  private final PreviousField previous;
  private final Runnable changed;
  private final Inquiry<Export, String> task =
      new Inquiry<>("Exporting", (job, progress) -> job.save(), this::ended);

  private Optional<Export> job = Optional.empty();

  /** Whether the job waits for the rest of its table. */
  private boolean waiting;

  Exporter(Component parent, Dialogs dialogs, PreviousField previous, Runnable changed) {
    this.previous = previous;
    this.parent = parent;
    this.dialogs = dialogs;
    this.changed = changed;
  }

  /** Saves some series and totals that have their results. */
  void some(Review review, String name, Set<SeriesKey> keys, boolean parts) {
    begin(name, file -> new Export(review, keys::contains, parts, previous.file(), file), false);
  }

  /** Saves the whole table, when it is done. */
  void all(Review review, boolean parts) {
    begin(
        parts ? "parts" : "forecasts",
        file -> new Export(review, key -> true, parts, previous.file(), file),
        true);
  }

  private void begin(String name, Function<Path, Export> into, boolean whole) {
    Optional<Export> next = dialogs.target(name, Dialogs.SHEETS).map(into);
    if (next.isPresent()) {
      job = next;
      waiting = whole;
      task.ask(Optional.empty());
      task.ask(job);
      if (!whole) {
        task.run();
      }
      changed.run();
    }
  }

  /** Has the table forecast for a job that waits. One whose choices have changed is given up. */
  void follow(Optional<Review> review, TableInquiry<Prediction> forecasts) {
    if (!waiting) {
      return;
    }
    if (!job.map(Export::review).equals(review) || forecasts.failure().isPresent()) {
      waiting = false;
      String why =
          forecasts
              .failure()
              .map(Notice::text)
              .orElse("The choices changed before all series were forecast.");
      SwingUtilities.invokeLater(() -> Controls.tell(parent, "Nothing was saved. " + why));
    } else if (review.orElseThrow().isDone()) {
      waiting = false;
      task.run();
    } else {
      forecasts.runAll();
    }
  }

  void stop() {
    waiting = false;
  }

  Inquiry<?, ?> task() {
    return task;
  }

  private void ended() {
    task.answer().flatMap(said -> job).ifPresent(done -> dialogs.saved(done.file()));
    changed.run();
    task.answer().filter(said -> !said.isEmpty()).ifPresent(said -> Controls.warn(parent, said));
    task.failure().ifPresent(why -> Controls.tell(parent, why.text()));
  }
}
