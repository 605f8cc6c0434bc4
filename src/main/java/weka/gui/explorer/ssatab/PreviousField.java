package weka.gui.explorer.ssatab;

import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import weka.gui.explorer.ssawork.Attention;
import weka.gui.explorer.ssawork.Review;
import weka.gui.explorer.ssawork.TableSource;

/** The choice of a previous plan, and the review of the table against it or against last year. */
final class PreviousField {
  private static final String LABEL = "Previous plan...";

  private final JButton choose;
  private final JButton drop;
  private final Inquiry<Attention.ToReview, Attention> task;
  private Optional<TableSource.OfFile> file = Optional.empty();

  PreviousField(Dialogs dialogs, Runnable changed) {
    task = new Inquiry<>("Reviewing", (question, progress) -> Attention.of(question), changed);
    choose =
        Controls.button(
            LABEL,
            "Opens a forecast that was exported earlier, to hold it against what happened and against the new one",
            () ->
                dialogs
                    .open()
                    .ifPresent(path -> take(Optional.of(new TableSource.OfFile(path)), changed)));
    choose.setName("Previous");
    drop =
        Controls.button(
            "Drop", "Goes on without the previous plan", () -> take(Optional.empty(), changed));
    reset();
  }

  private void take(Optional<TableSource.OfFile> next, Runnable changed) {
    file = next;
    choose.setText(file.map(known -> "Previous: " + known.name()).orElse(LABEL));
    drop.setVisible(file.isPresent());
    changed.run();
  }

  JComponent component() {
    return Controls.row(choose, drop);
  }

  void reset() {
    take(Optional.empty(), () -> {});
  }

  /** Reads the file again if it was edited. */
  void renew() {
    file = file.map(old -> new TableSource.OfFile(old.path()));
  }

  Optional<TableSource.OfFile> file() {
    return file;
  }

  /** Asks for the review of a table, once its forecasts are all there. */
  void follow(Optional<Review> forecasts) {
    task.ask(forecasts.filter(Review::isDone).map(all -> new Attention.ToReview(all, file)));
  }

  Inquiry<?, Attention> task() {
    return task;
  }

  /** The lines on the previous plan, or what is wrong with it; nothing without one. */
  Optional<Notice> notice() {
    return task.failure()
        .or(
            () ->
                task.answer()
                    .filter(Attention::compared)
                    .map(known -> Notice.of(known.review().report())));
  }
}
