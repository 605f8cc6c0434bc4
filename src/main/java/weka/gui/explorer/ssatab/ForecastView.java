package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import ssa.chart.PartsChart;
import weka.gui.explorer.ssawork.Prediction;

/** The forecast as a picture, and as a table beside it; with its bounds, or with its parts. */
final class ForecastView {
  /** The table takes no more than this share of the width. */
  private static final double TABLE_SHARE = 0.5;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Stage stage = new Stage();
  private final Stage picture = new Stage();
  private final boolean parts;
  private final SheetTable table;
  private final JCheckBox whole =
      Controls.box(
          "Whole history",
          "Shows all of the series, and not only its end. Drag over the picture to zoom in, and back to zoom out.",
          this::draw);
  private final JButton exportAll;
  private final List<JButton> buttons;
  private Optional<Prediction> shown = Optional.empty();

  ForecastView(
      boolean parts, Dialogs dialogs, Consumer<String> exportOne, Runnable exportAllSeries) {
    this.parts = parts;
    table = new SheetTable(parts ? "Parts" : "Forecasts", dialogs);
    exportAll =
        Controls.button(
            "Export all series...",
            "Saves this table for every series and total, as CSV or as a workbook",
            exportAllSeries);
    Consumer<Prediction> save =
        known -> dialogs.savePicture(file(known), picture.picture().orElseThrow());
    Runnable copy = () -> dialogs.copy(table.pasted());
    Runnable export = () -> shown.ifPresent(known -> exportOne.accept(file(known)));
    buttons =
        List.of(
            Controls.button(
                "Save picture...", "Saves the picture as PNG or SVG", () -> shown.ifPresent(save)),
            Controls.button("Copy table", "Copies the table, to paste into a spreadsheet", copy),
            Controls.button("Export table...", "Saves the table as CSV or as a workbook", export));
    panel.add(stage);
    panel.add(
        Controls.foot(
            Controls.row(whole), Stream.concat(buttons.stream(), Stream.of(exportAll)).toList()),
        BorderLayout.SOUTH);
  }

  private String file(Prediction prediction) {
    return prediction.made().history().name() + (parts ? "-parts" : "-forecast");
  }

  JPanel panel() {
    return panel;
  }

  /**
   * Shows the forecast, or else a notice.
   *
   * @param started whether the choices are right, and results follow them
   */
  void show(
      Optional<Prediction> prediction, Notice otherwise, boolean severalSeries, boolean started) {
    shown = prediction;
    buttons.forEach(button -> button.setEnabled(shown.isPresent()));
    whole.setEnabled(shown.isPresent());
    exportAll.setVisible(severalSeries);
    exportAll.setEnabled(started);
    prediction.ifPresentOrElse(
        known -> stage.show(known, () -> results(known)), () -> stage.say(otherwise));
  }

  private JComponent results(Prediction prediction) {
    table.show(prediction.sheet(parts));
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
    boolean all = whole.isSelected();
    shown.ifPresent(
        known ->
            picture.draw(
                List.of(known, all),
                () -> parts ? PartsChart.of(known.made(), all) : known.picture(all)));
  }
}
