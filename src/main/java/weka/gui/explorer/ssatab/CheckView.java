package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Insets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import ssa.chart.ErrorCharts;
import ssa.chart.Picture;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.evaluate.Backtest;
import ssa.evaluate.Baseline;
import ssa.evaluate.Origins;
import ssa.evaluate.RModel;
import weka.core.WekaPackageClassLoaderManager;
import weka.gui.explorer.ssawork.Checks;
import weka.gui.explorer.ssawork.Comparison;
import weka.gui.explorer.ssawork.Sheet;

/** A backtest: whom to test against, the ranking, the past forecasts and the error by step. */
final class CheckView {
  static final Notice INVITATION =
      Notice.of(
          "Press Check to see how good the forecast is.\n\nIt hides the end of the series, forecasts it from several origins, and compares the errors with those of repeating the last season (seasonal naive) and of any rivals that you tick.");

  /** Whether the package timeseriesForecasting is there, which Weka's rivals need. */
  static final boolean HAS_FORECASTING = hasForecasting();

  private static final List<String> WEKA =
      List.of("HoltWinters", "LinearRegression", "SMOreg", "RandomForest");

  /** The ranking, and the verdict below it, get room for so many rows, and scroll beyond. */
  private static final int MOST_ROWS = 5;

  private static final int VERDICT_LINES = 3;
  private static final double RANKING_SHARE = 0.12;

  private static final double PAST_SHARE = 0.58;
  private static final String COLUMNS =
      "Lower is better, except for coverage: the share of actual values inside the interval, which should be near the level."
          + " mase is the mean absolute error (mae) over that of repeating the last season in the earlier history; msis scores the interval."
          + " bias is the summed error over the summed actuals, best near 0, and wape the same of absolute errors."
          + " Click a model to see its past forecasts.";

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Stage stage = new Stage();
  private final Stage past = new Stage();
  private final Stage errors = new Stage();
  private final SheetTable ranking;
  private final Picker rivals =
      new Picker("Rivals", "The models to test beside seasonal naive", () -> {});
  private final Field origins =
      new Field(
          "Origins",
          "From how many points in the past to forecast. auto is enough for the test of significance, as far as the later half of the series allows.",
          List.of("auto", "6", "12", "24", "48"),
          true);
  private final Field every =
      new Field(
          "Steps apart",
          "The steps from one origin to the next; more cover a longer past. auto is a sixth of the horizon, or 1 if Origins is given.",
          List.of(Field.AUTO, "1", "3", "7", "12", "24"),
          true);
  private final Field refit =
      new Field(
          "Refit",
          "Fits again after this many origins; 0 fits once, before the first",
          List.of("0", "1", "4"),
          true);
  private final JCheckBox allSeries;
  private final JButton check;
  private final List<JButton> buttons;
  private Optional<Comparison> shown = Optional.empty();

  CheckView(Dialogs dialogs, Runnable asked, Runnable changed) {
    allSeries =
        Controls.box("All series", "Ranks the models over every series of the table", changed);
    ranking = new SheetTable("Ranking", dialogs);
    ranking.setToolTipText(Controls.tip(COLUMNS));
    ranking.getTableHeader().setToolTipText(Controls.tip(COLUMNS));
    ranking.getSelectionModel().addListSelectionListener(event -> drawPast());
    offerRivals();
    check = Controls.button("Check", "Runs the backtest", asked);
    Runnable savePast = () -> dialogs.savePicture("past-forecasts", picture(past));
    Runnable saveErrors = () -> dialogs.savePicture("errors", picture(errors));
    Runnable copy = () -> dialogs.copy(ranking.pasted());
    Runnable export =
        () ->
            shown.ifPresent(
                it ->
                    dialogs.save(
                        "ranking", Dialogs.SHEETS, file -> it.ranking().save(file, "ranking")));
    buttons =
        List.of(
            Controls.button(
                "Save forecasts picture...",
                "Saves the picture of the past forecasts as PNG or SVG",
                savePast),
            Controls.button(
                "Save errors picture...",
                "Saves the picture of the error by step as PNG or SVG",
                saveErrors),
            Controls.button("Copy table", "Copies the ranking, to paste into a spreadsheet", copy),
            Controls.button(
                "Export table...", "Saves the ranking as CSV or as a workbook", export));
    panel.add(
        Controls.row(
            check,
            Controls.labelled(rivals, 110),
            Controls.labelled(origins, 100),
            Controls.labelled(every, 92),
            Controls.labelled(refit, 55),
            allSeries),
        BorderLayout.NORTH);
    panel.add(stage);
    panel.add(Controls.foot(new JPanel(), buttons), BorderLayout.SOUTH);
  }

  private static Picture picture(Stage place) {
    String none = "There are no forecasts to draw; choose another model or series.";
    return place.picture().orElseThrow(() -> new SsaException(none));
  }

  private void offerRivals() {

    rivals.heading(HAS_FORECASTING ? "Weka" : "Weka (install timeseriesForecasting)");
    WEKA.forEach(name -> rivals.choice(name).setEnabled(HAS_FORECASTING));
    rivals.heading("R (needs its package forecast)");
    Stream.of(RModel.values()).map(Text::name).forEach(rivals::choice);
    rivals.heading("Simple");
    Stream.of(Baseline.CONSTANT, Baseline.POLYNOMIAL).map(Text::name).forEach(rivals::choice);
  }

  private static boolean hasForecasting() {
    try {
      WekaPackageClassLoaderManager.forName("weka.classifiers.timeseries.WekaForecaster", false);
      return true;
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return false;
    }
  }

  JPanel panel() {
    return panel;
  }

  /** How to test, as the fields now say; an {@link SsaException} if one is wrong. */
  Checks.Rules rules() {
    Stream.of(origins, every, refit).forEach(Field::commit);
    return new Checks.Rules(
        rivals.ticked(),
        origins.number("origins", 1, Limits.LENGTH),
        every.number("every", 1, Limits.LENGTH),
        refit.number("refit", 0, Limits.LENGTH).orElse(0));
  }

  /** Whether the ranking is to be over the whole table. */
  boolean wantsAll() {
    return allSeries.isSelected();
  }

  /** Shows the outcome, or else a notice. */
  void show(
      Optional<Comparison> comparison, Notice otherwise, boolean hasData, boolean severalSeries) {
    shown = comparison;
    Optional<Origins> used = tested().map(Backtest::origins);
    origins.showChoice(used.map(own -> "" + own.count()).orElse(""));
    every.showChoice(used.map(own -> "" + own.every()).orElse(""));
    check.setEnabled(hasData);
    allSeries.setVisible(severalSeries);
    buttons.forEach(button -> button.setEnabled(shown.isPresent()));
    comparison.ifPresentOrElse(
        known -> stage.show(known, () -> results(known)), () -> stage.say(otherwise));
  }

  private JComponent results(Comparison comparison) {
    ranking.show(comparison.ranking());

    List<String> ranked = comparison.ranking().rows().stream().map(Sheet.Row::label).toList();
    int ours = tested().map(test -> ranked.indexOf(test.runs().get(0).name())).orElse(0);
    ranking.setRowSelectionInterval(ours, ours);
    drawPast();
    JTextArea verdict = Stage.text();
    verdict.setText(Wording.of(comparison.verdict()));

    verdict.setCaretPosition(0);
    verdict.setMargin(new Insets(2, Controls.GAP, 2, Controls.GAP));
    JScrollPane words = new JScrollPane(verdict);
    words.setPreferredSize(
        new Dimension(
            0,
            VERDICT_LINES * verdict.getFontMetrics(verdict.getFont()).getHeight()
                + 2 * Controls.GAP));
    tested()
        .ifPresentOrElse(
            test -> errors.draw(comparison, () -> ErrorCharts.byStep(test)),
            () -> errors.say(Notice.of("")));
    JScrollPane table = new JScrollPane(ranking);
    int rows = Math.min(MOST_ROWS, ranking.getRowCount());
    int header = ranking.getTableHeader().getPreferredSize().height + Controls.GAP;
    table.setPreferredSize(new Dimension(0, header + rows * ranking.getRowHeight()));
    JPanel top = new JPanel(new BorderLayout());
    top.add(table, BorderLayout.NORTH);
    top.add(words);
    top.setMinimumSize(new Dimension(0, 0));
    return Controls.stack(top, Controls.split(past, errors, PAST_SHARE), RANKING_SHARE);
  }

  /** The place among the runs of the model that is selected in the ranking. */
  private int selected(Backtest test) {
    int row = ranking.getSelectedRow();
    List<String> names = test.runs().stream().map(Backtest.Run::name).toList();
    return row < 0 ? 0 : Math.max(0, names.indexOf(ranking.getValueAt(row, 0).toString()));
  }

  private Optional<Backtest> tested() {
    return shown.flatMap(known -> known.shown().any());
  }

  private void drawPast() {
    if (tested().isEmpty()) {
      shown.flatMap(known -> known.shown().failure()).map(Notice::of).ifPresent(past::say);
      return;
    }
    Backtest test = tested().get();
    int index = selected(test);
    Backtest.Run run = test.runs().get(index);
    if (run.failed()) {
      past.say(new Notice(run.name() + " failed. " + run.report(), true));
    } else {
      past.draw(List.of(test, index), () -> ErrorCharts.pastForecasts(test, index));
    }
  }
}
