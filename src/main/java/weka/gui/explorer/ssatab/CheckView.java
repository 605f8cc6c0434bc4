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
import ssa.evaluate.RModel;
import weka.core.WekaPackageClassLoaderManager;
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

  /** The ranking, and the verdict beside it, get room for so many rows, and scroll beyond. */
  private static final int FEWEST_ROWS = 4;

  private static final int MOST_ROWS = 6;
  private static final double RANKING_SHARE = 0.12;

  private static final double PAST_SHARE = 0.58;
  private static final String COLUMNS =
      "Lower is better, except for coverage: the share of actual values inside the interval, which should be near the level."
          + " mase is the mean absolute error (mae) over that of repeating the last season in the earlier history; msis scores the interval."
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
          "From how many points in the past to forecast. auto is 12, or fewer in a short series.",
          List.of("auto", "6", "12", "24", "48"),
          true);
  private final Field every =
      new Field(
          "Steps apart",
          "The steps from one origin to the next; more cover a longer past",
          List.of("1", "3", "7", "12", "24"),
          true);
  private final Field refit =
      new Field(
          "Refit",
          "Fits again after this many origins; 0 fits once, before the first",
          List.of("0", "1", "4"),
          true);
  private final JCheckBox allSeries =
      Controls.box("All series", "Ranks the models over every series of the table", () -> {});
  private final JButton check;
  private final List<JButton> buttons;
  private Optional<Comparison> shown = Optional.empty();

  CheckView(Dialogs dialogs, Runnable asked) {
    ranking = new SheetTable("Ranking", dialogs);
    ranking.setToolTipText(Controls.tip(COLUMNS));
    ranking.getTableHeader().setToolTipText(Controls.tip(COLUMNS));
    ranking.getSelectionModel().addListSelectionListener(event -> drawPast());
    offerRivals();
    check = Controls.button("Check", "Runs the backtest", asked);
    Runnable savePast = () -> dialogs.savePicture("past-forecasts", pastPicture());
    Runnable saveErrors = () -> errors.picture().ifPresent(it -> dialogs.savePicture("errors", it));
    Runnable copy = () -> dialogs.copy(ranking.pasted());
    Runnable export =
        () -> shown.ifPresent(it -> dialogs.saveTable("ranking", it.ranking()::write));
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
            Controls.button("Export table...", "Saves the ranking as CSV", export));
    panel.add(
        Controls.row(
            check,
            Controls.labelled(rivals, 150),
            Controls.labelled(origins, 70),
            Controls.labelled(every, 55),
            Controls.labelled(refit, 55),
            allSeries),
        BorderLayout.NORTH);
    panel.add(stage);
    panel.add(Controls.foot(new JPanel(), buttons), BorderLayout.SOUTH);
  }

  private Picture pastPicture() {
    String none = "That model has no forecasts; click another in the ranking.";
    return past.picture().orElseThrow(() -> new SsaException(none));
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
  Comparison.Rules rules() {
    Stream.of(origins, every, refit).forEach(Field::commit);
    return new Comparison.Rules(
        rivals.ticked(),
        origins.number("origins", 1, Limits.LENGTH),
        every.number("every", 1, Limits.LENGTH).orElse(1),
        refit.number("refit", 0, Limits.LENGTH).orElse(0),
        allSeries.isSelected());
  }

  /** Shows the outcome, or else a notice. */
  void show(
      Optional<Comparison> comparison, Notice otherwise, boolean hasData, boolean severalSeries) {
    shown = comparison;
    check.setEnabled(hasData);
    allSeries.setVisible(severalSeries);
    buttons.forEach(button -> button.setEnabled(shown.isPresent()));
    comparison.ifPresentOrElse(
        known -> stage.show(known, () -> results(known)), () -> stage.say(otherwise));
  }

  private JComponent results(Comparison comparison) {
    ranking.show(comparison.ranking());

    List<String> ranked = comparison.ranking().rows().stream().map(Sheet.Row::label).toList();
    int ours = ranked.indexOf(comparison.backtest().runs().get(0).name());
    ranking.setRowSelectionInterval(ours, ours);
    drawPast();
    JTextArea verdict = Stage.text();
    verdict.setText(comparison.verdict());
    verdict.setCaretPosition(0);
    verdict.setMargin(new Insets(2, Controls.GAP, 2, Controls.GAP));
    JScrollPane words = new JScrollPane(verdict);
    words.setPreferredSize(new Dimension(0, 0));
    words.setMinimumSize(new Dimension(0, 0));
    errors.draw(comparison, () -> ErrorCharts.byStep(comparison.backtest()));
    JScrollPane table = new JScrollPane(ranking);
    int rows = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, ranking.getRowCount()));
    int header = ranking.getTableHeader().getPreferredSize().height + 2 * Controls.GAP;
    table.setPreferredSize(new Dimension(0, header + rows * ranking.getRowHeight()));
    table.setMinimumSize(new Dimension(0, 0));
    return Controls.stack(
        Controls.split(table, words, PAST_SHARE),
        Controls.split(past, errors, PAST_SHARE),
        RANKING_SHARE);
  }

  /** The place among the runs of the model that is selected in the ranking. */
  private int selected(Comparison comparison) {
    int row = ranking.getSelectedRow();
    List<String> names = comparison.backtest().runs().stream().map(Backtest.Run::name).toList();
    return row < 0 ? 0 : Math.max(0, names.indexOf(ranking.getValueAt(row, 0).toString()));
  }

  private void drawPast() {
    if (shown.isEmpty()) {
      return;
    }
    Comparison known = shown.get();
    int index = selected(known);
    Backtest.Run run = known.backtest().runs().get(index);
    if (run.failed()) {
      past.say(new Notice(run.name() + " failed. " + run.report(), true));
    } else {
      past.draw(List.of(known, index), () -> ErrorCharts.pastForecasts(known.backtest(), index));
    }
  }
}
