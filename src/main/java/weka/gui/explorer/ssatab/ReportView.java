package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import ssa.core.Note;
import ssa.core.Text;
import ssa.data.Notes;
import weka.gui.explorer.ssawork.Comparison;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Split;

/**
 * In words: what is expected and why, how the table was read, and the outcome of the other views.
 */
final class ReportView {
  private static final int INDENT = 24;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Stage stage = new Stage();
  private final JButton copyText;
  private final JButton copyOptions;
  private String text = "";
  private Optional<Prediction> shown = Optional.empty();

  /**
   * What there is to report.
   *
   * @param warnings those that concern the whole table
   * @param previous the lines on a previous plan
   * @param past how the model did in the check, or why that is not known
   */
  record Content(
      Optional<Input> input,
      List<Note> warnings,
      Optional<Notice> previous,
      Optional<Prediction> prediction,
      Note past,
      Optional<Comparison> check,
      Optional<Split> split) {
    /** The view's title, which counts the repairs and warnings, so that none passes unseen. */
    String title() {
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

    private String text(Notice otherwise) {
      return Stream.of(
              previous.map(Notice::text),
              input.map(
                  any -> prediction.map(known -> known.report(past)).orElse(otherwise.text())),
              input.map(known -> known.report() + Notes.lines(warnings)),
              check.map(Comparison::report),
              split.map(known -> known.parts().report()))
          .flatMap(Optional::stream)
          .filter(paragraph -> !paragraph.isEmpty())
          .collect(Collectors.joining("\n\n"));
    }
  }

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
   * Shows the reports that there are, with a notice in place of the forecast's if that is lacking.
   */
  void show(Content content, Notice otherwise) {
    text = Wording.ofReport(content.text(otherwise));
    shown = content.prediction;
    copyText.setEnabled(!text.isEmpty());
    copyOptions.setEnabled(shown.isPresent());
    if (text.isEmpty()) {
      stage.say(otherwise);
    } else {
      stage.show(text, () -> new JScrollPane(pane(text)));
    }
  }

  /** Headings are bold, and the lines below them hang. */
  private static JTextPane pane(String text) {
    JTextPane pane = new JTextPane();
    pane.setEditable(false);
    pane.setText(text);
    int start = 0;
    for (String line : text.split("\n", -1)) {
      SimpleAttributeSet style = new SimpleAttributeSet();
      boolean heading = !line.startsWith(" ");
      StyleConstants.setBold(style, heading);
      StyleConstants.setLeftIndent(style, heading ? 0 : INDENT);
      StyleConstants.setFirstLineIndent(style, heading ? 0 : -INDENT);
      StyleConstants.setSpaceBelow(style, 2);

      pane.getStyledDocument().setParagraphAttributes(start, line.length(), style, false);
      start += line.length() + 1;
    }
    pane.setCaretPosition(0);
    return pane;
  }
}
