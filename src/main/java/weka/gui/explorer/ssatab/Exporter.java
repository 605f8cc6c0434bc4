package weka.gui.explorer.ssatab;

import java.awt.Component;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.SwingUtilities;
import ssa.data.SeriesKey;
import weka.gui.explorer.ssawork.Export;
import weka.gui.explorer.ssawork.ModelExport;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Request;
import weka.gui.explorer.ssawork.Review;
import weka.gui.explorer.ssawork.Saving;

/** Saves forecasts once they are there, and then sums up their warnings. */
final class Exporter {
  private final Component parent;
  private final Dialogs dialogs;
  private final PreviousField previous;
  private final Runnable changed;
  private final Inquiry<Saving, String> task = new Inquiry<>("Saving", Saving::save, this::ended);

  private Optional<Saving> job = Optional.empty();

  /** The table whose rest the job waits for, if it does. */
  private Optional<Review> waiting = Optional.empty();

  Exporter(Component parent, Dialogs dialogs, PreviousField previous, Runnable changed) {
    this.previous = previous;
    this.parent = parent;
    this.dialogs = dialogs;
    this.changed = changed;
  }

  /** Saves some series and totals that have their results. */
  void some(Review review, String name, Set<SeriesKey> keys, boolean parts) {
    dialogs
        .target(name, Dialogs.SHEETS)
        .ifPresent(
            file ->
                begin(
                    new Export(review, keys::contains, parts, previous.file(), file),
                    Optional.empty()));
  }

  /** Saves the whole table, when it is done. */
  void all(Review review, boolean parts) {
    dialogs
        .target(parts ? "parts" : "forecasts", Dialogs.SHEETS)
        .ifPresent(
            file ->
                begin(
                    new Export(review, key -> true, parts, previous.file(), file),
                    Optional.of(review)));
  }

  /** Saves the models of the whole table. */
  void models(Request request) {
    dialogs
        .target("forecast", List.of(Dialogs.MODELS))
        .ifPresent(file -> begin(new ModelExport(request, file), Optional.empty()));
  }

  private void begin(Saving next, Optional<Review> awaited) {
    job = Optional.of(next);
    waiting = awaited;
    task.ask(Optional.empty());
    task.ask(job);
    if (awaited.isEmpty()) {
      task.run();
    }
    changed.run();
  }

  /** Has the table forecast for a job that waits. One whose choices have changed is given up. */
  void follow(Optional<Review> review, TableInquiry<Prediction> forecasts) {
    if (waiting.isEmpty()) {
      return;
    }
    if (!waiting.equals(review) || forecasts.failure().isPresent()) {
      waiting = Optional.empty();
      String why =
          forecasts
              .failure()
              .map(Notice::text)
              .orElse("The choices changed before all series were forecast.");
      SwingUtilities.invokeLater(() -> Controls.tell(parent, "Nothing was saved. " + why));
    } else if (review.orElseThrow().isDone()) {
      waiting = Optional.empty();
      task.run();
    } else {
      forecasts.runAll();
    }
  }

  void stop() {
    waiting = Optional.empty();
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
