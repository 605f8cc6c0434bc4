package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import ssa.core.Note;
import ssa.core.Text;
import ssa.data.Notes;
import weka.gui.explorer.ssawork.Comparison;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Split;

/** In words: how the table was read, what the model is, and the outcome of the other views. */
final class ReportView {
  private final JPanel panel = new JPanel(new BorderLayout());
  private final Stage stage = new Stage();
  private final JButton copyText;
  private final JButton copyOptions;
  private String text = "";
  private Optional<Prediction> shown = Optional.empty();

  ReportView(Dialogs dialogs) {
    copyText = Controls.button("Copy report", "Copies this text", () -> dialogs.copy(text));
    copyOptions =
        Controls.button(
            "Copy options",
            "Copies the model's options, for the command line or for the Forecast panel's base learner",
            () ->
                shown.ifPresent(
                    known ->
                        dialogs.copy(
                            ("weka.classifiers.timeseries.SSA " + known.settings()).strip())));
    panel.add(stage);
    panel.add(Controls.bar(new JPanel(), Controls.row(copyText, copyOptions)), BorderLayout.SOUTH);
  }

  JPanel panel() {
    return panel;
  }

  /**
   * Shows the reports that there are.
   *
   * @param warnings those that concern the whole table
   * @param previous the lines on a previous plan
   * @param otherwise stands for the forecast's
   * @return the view's title, which counts the repairs and warnings, so that none passes unseen
   */
  String show(
      Optional<Input> input,
      List<Note> warnings,
      Optional<Notice> previous,
      Optional<Prediction> prediction,
      Optional<Comparison> check,
      Optional<Split> split,
      Notice otherwise) {
    List<String> paragraphs = new ArrayList<>();
    previous.map(Notice::text).ifPresent(paragraphs::add);
    input.ifPresent(
        known ->
            paragraphs.addAll(
                List.of(
                    known.report() + Notes.lines(warnings),
                    prediction.map(Prediction::report).orElse(otherwise.text()))));
    check.map(Comparison::report).ifPresent(paragraphs::add);
    split.map(known -> known.parts().report()).ifPresent(paragraphs::add);
    paragraphs.removeIf(String::isEmpty);
    show(paragraphs, prediction, otherwise);
    List<Note> all = new ArrayList<>(warnings);
    Stream.of(
            input.map(Input::notes),
            prediction.map(Prediction::notes),
            check.map(Comparison::notes),
            split.map(known -> known.parts().notable()))
        .forEach(some -> some.ifPresent(all::addAll));
    long notes = Notes.notable(all).stream().map(Note::text).distinct().count();
    return notes == 0 ? "Report" : "Report (" + Text.count(notes, "note") + ")";
  }

  private void show(List<String> paragraphs, Optional<Prediction> prediction, Notice otherwise) {
    text = Wording.of(String.join("\n\n", paragraphs));
    shown = prediction;
    copyText.setEnabled(!text.isEmpty());
    copyOptions.setEnabled(shown.isPresent());
    if (text.isEmpty()) {
      stage.say(otherwise);
    } else {
      stage.show(
          text,
          () -> {
            JTextArea area = Stage.text();
            area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, area.getFont().getSize()));
            area.setText(text);
            area.setCaretPosition(0);
            return new JScrollPane(area);
          });
    }
  }
}
