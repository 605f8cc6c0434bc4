package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import weka.gui.explorer.ssawork.Prediction;

/** The forecast as a picture, and as a table beside it. */
final class ForecastView {
  /** The table takes no more than this share of the width. */
  private static final double TABLE_SHARE = 0.45;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Stage stage = new Stage();
  private final Stage picture = new Stage();
  private final SheetTable table;
  private final JCheckBox whole =
      Controls.box(
          "Whole history",
          "Shows all of the series, and not only its end. Drag over the picture to zoom in, and back to zoom out.",
          this::draw);
  private final JButton exportAll;
  private final List<JButton> buttons;
  private Optional<Prediction> shown = Optional.empty();

  ForecastView(Dialogs dialogs, Runnable exportAllSeries) {
    table = new SheetTable("Forecasts", dialogs);
    exportAll =
        Controls.button(
            "Export all series...",
            "Forecasts every series of the table with these choices, and saves them as one CSV table",
            exportAllSeries);
    buttons =
        List.of(
            Controls.button(
                "Save picture...",
                "Saves the picture as PNG or SVG",
                () ->
                    shown.ifPresent(
                        known ->
                            dialogs.savePicture(file(known), picture.picture().orElseThrow()))),
            Controls.button(
                "Copy table",
                "Copies the table, to paste into a spreadsheet",
                () -> dialogs.copy(table.pasted())),
            Controls.button(
                "Export table...",
                "Saves the table as CSV",
                () -> shown.ifPresent(known -> dialogs.saveTable(file(known), known::write))),
            exportAll);
    panel.add(stage);
    panel.add(
        Controls.bar(Controls.row(whole), Controls.row(buttons.toArray(new JButton[0]))),
        BorderLayout.SOUTH);
  }

  private static String file(Prediction prediction) {
    return prediction.made().history().name() + "-forecast";
  }

  JPanel panel() {
    return panel;
  }

  /** Shows the forecast, or else a notice. */
  void show(Optional<Prediction> prediction, Notice otherwise, boolean severalSeries) {
    shown = prediction;
    buttons.forEach(button -> button.setEnabled(shown.isPresent()));
    exportAll.setVisible(severalSeries);
    prediction.ifPresentOrElse(
        known -> stage.show(known, () -> results(known)), () -> stage.say(otherwise));
  }

  private JComponent results(Prediction prediction) {
    table.show(prediction.sheet());
    draw();
    JScrollPane pane = new JScrollPane(table);
    int wanted =
        table.getPreferredSize().width
            + pane.getVerticalScrollBar().getPreferredSize().width
            + Controls.GAP;
    int room = (int) (TABLE_SHARE * panel.getWidth());
    pane.setPreferredSize(new Dimension(room > 0 ? Math.min(wanted, room) : wanted, 0));
    return Controls.split(picture, pane, 1);
  }

  private void draw() {
    shown.ifPresent(
        known ->
            picture.draw(
                List.of(known, whole.isSelected()), () -> known.picture(whole.isSelected())));
  }
}
