package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;
import ssa.chart.ErrorCharts;
import ssa.chart.Picture;
import ssa.chart.StudyCharts;
import ssa.core.Limits;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.evaluate.Backtest;
import ssa.evaluate.Origins;
import weka.gui.explorer.ssawork.Checks;
import weka.gui.explorer.ssawork.Comparison;
import weka.gui.explorer.ssawork.Request;
import weka.gui.explorer.ssawork.Sheet;

/** {@code compare} by mouse: whom to test against, the ranking, and the past forecasts. */
final class CheckView {
  /** The ranking gets room for so many rows, and scrolls beyond. */
  private static final int MOST_ROWS = 5;

  private static final int VERDICT_LINES = 4;
  private static final double PAST_SHARE = 0.58;
  private static final String COLUMNS =
      "mase is the mean absolute error over that of repeating the last season in the earlier history; lower is better."
          + " ratio is the error over that of seasonal naive in this same test. p is the chance of so large a difference from the tab's model by luck,"
          + " and p_holm the same allowing for all rivals. Click a model to see its past forecasts.";

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Stage stage = new Stage();
  private final Stage past = new Stage();
  private final Stage errors = new Stage();
  private final SheetTable ranking;
  private final RivalList rivals;
  private final Field origins =
      new Field(
          "Origins",
          "From how many points in the past to forecast. auto is as many as fit in the later half of the series, up to 12.",
          List.of(Field.AUTO, "6", "12", "24", "48"),
          true);
  private final Field every =
      new Field(
          "Steps apart",
          "The steps from one origin to the next. auto is the horizon, so that no value is scored twice, unless the history is short.",
          List.of(Field.AUTO, "1", "3", "7", "12", "24"),
          true);
  private final Field refit =
      new Field(
          "Refit",
          "Fits again after this many origins: 1 fits each forecast afresh, and 0 only the first",
          List.of("1", "0", "4"),
          true);
  private final Field metric =
      new Field(
          "Metric",
          "The error to rank by",
          List.of("mase", "mae", "rmse", "smape", "wape", "bias", "coverage", "msis"),
          false);
  private final JCheckBox allSeries;
  private final List<JButton> buttons;
  private Optional<Comparison> shown = Optional.empty();

  CheckView(Dialogs dialogs, Supplier<Optional<Request>> request, Runnable changed) {
    allSeries =
        Controls.box("All series", "Ranks the models over every series of the table", changed);
    rivals = new RivalList(request, changed);
    fields().forEach(field -> field.onChange(changed));
    ranking = new SheetTable("Ranking", dialogs);
    ranking.setToolTipText(Controls.tip(COLUMNS));
    ranking.getTableHeader().setToolTipText(Controls.tip(COLUMNS));
    ranking.getSelectionModel().addListSelectionListener(event -> drawPast());
    Runnable export =
        () ->
            shown.ifPresent(
                it ->
                    dialogs.save(
                        "ranking", Dialogs.SHEETS, file -> it.ranking().save(file, "ranking")));
    buttons =
        List.of(
            Controls.button(
                "Save left picture...",
                "Saves the picture of the past forecasts as PNG or SVG",
                () -> dialogs.savePicture("past-forecasts", pastForecasts())),
            Controls.button(
                "Save right picture...",
                "Saves the picture of the errors or the ranks as PNG or SVG",
                () -> dialogs.savePicture("errors", errors(shown.orElseThrow()))),
            Controls.button(
                "Copy table",
                "Copies the ranking, to paste into a spreadsheet",
                () -> dialogs.copy(ranking.pasted())),
            Controls.button(
                "Export table...", "Saves the ranking as CSV or as a workbook", export));
    JPanel head = new JPanel(new BorderLayout());
    head.add(rivals.component(), BorderLayout.NORTH);
    head.add(
        Controls.row(
            Controls.labelled(origins, 92),
            Controls.labelled(every, 92),
            Controls.labelled(refit, 55),
            Controls.labelled(metric, 95),
            allSeries));
    panel.add(head, BorderLayout.NORTH);
    panel.add(stage);
    panel.add(Controls.foot(new JPanel(), buttons), BorderLayout.SOUTH);
  }

  /** Those of the selected model, with their title and legend. */
  private Picture pastForecasts() {
    return tested()
        .filter(test -> !test.runs().get(selected(test)).failed())
        .map(test -> ErrorCharts.pastForecasts(test, selected(test)))
        .orElseThrow(
            () ->
                new SsaException(
                    "There are no forecasts to draw; choose another model or series."));
  }

  /** The errors by step of one series, or the ranks over several. */
  private static Picture errors(Comparison comparison) {
    return isOfOne(comparison)
        ? ErrorCharts.byStep(comparison.shown().value())
        : StudyCharts.ranks(comparison.standings());
  }

  private static boolean isOfOne(Comparison comparison) {
    return comparison.standings().study().rows().size() == 1
        && comparison.shown().failure().isEmpty();
  }

  private Stream<Field> fields() {
    return Stream.of(origins, every, refit, metric);
  }

  JPanel panel() {
    return panel;
  }

  /** Takes what is being typed as complete. */
  void commit() {
    fields().forEach(Field::commit);
  }

  /** Puts the choices back, for other data. */
  void reset() {
    fields().forEach(Field::reset);
    rivals.take(List.of());
  }

  void save(Choices choices) {
    fields().forEach(choices::put);
    choices.put("Rivals", Options.join(rivals.rivals()));
  }

  void open(Choices choices) {
    fields().forEach(choices::fill);
    choices.get("Rivals").map(Options::split).ifPresent(rivals::take);
  }

  /** How to test, as the fields now say; an {@link SsaException} if one is wrong. */
  Checks.Rules rules() {
    return new Checks.Rules(
        rivals.rivals(),
        origins.number("origins", 1, Limits.LENGTH),
        every.number("every", 1, Limits.LENGTH),
        refit.number("refit", 0, Limits.LENGTH).orElse(1));
  }

  String metric() {
    return metric.value();
  }

  /** Whether the ranking is to be over the whole table. */
  boolean wantsAll() {
    return allSeries.isSelected();
  }

  /** Shows the outcome, or else a notice. */
  void show(Optional<Comparison> comparison, Notice otherwise, boolean severalSeries) {
    shown = comparison;
    Optional<Origins> used = tested().map(Backtest::origins);
    origins.showChoice(used.map(own -> "" + own.count()).orElse(""));
    every.showChoice(used.map(own -> "" + own.every()).orElse(""));
    allSeries.setVisible(severalSeries);
    buttons.forEach(button -> button.setEnabled(shown.isPresent()));
    comparison.ifPresentOrElse(
        known -> stage.show(known, () -> results(known)), () -> stage.say(otherwise));
  }

  private JComponent results(Comparison comparison) {
    ranking.show(comparison.ranking());
    ranking
        .getColumnModel()
        .getColumn(0)
        .setCellRenderer(new Legend(comparison.standings().study().models()));
    List<String> ranked = comparison.ranking().rows().stream().map(Sheet.Row::label).toList();
    int ours = ranked.indexOf(comparison.standings().all().get(0).model());
    ranking.setRowSelectionInterval(ours, ours);
    drawPast();
    Stage verdict = new Stage();
    verdict.compact(VERDICT_LINES);
    verdict.say(Notice.of(comparison.verdict()));
    errors.draw(
        comparison,
        () ->
            errors(comparison)
                .compact(isOfOne(comparison) ? "Mean absolute error by step" : "Mean ranks"));
    JScrollPane table = new JScrollPane(ranking);
    int rows = Math.min(MOST_ROWS, ranking.getRowCount());
    int header = ranking.getTableHeader().getPreferredSize().height + Controls.GAP;
    table.setPreferredSize(new Dimension(0, header + rows * ranking.getRowHeight()));
    JPanel top = new JPanel(new BorderLayout());
    top.add(table, BorderLayout.NORTH);
    top.add(verdict);
    top.setMinimumSize(new Dimension(0, 0));
    return Controls.stack(top, Controls.split(past, errors, PAST_SHARE), 0);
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
      past.say(new Notice(run.name() + " failed. " + run.report(), Notice.Tone.FAILURE));
    } else {
      past.draw(
          List.of(test, index),
          () ->
              pastForecasts()
                  .compact(
                      "Past forecasts of "
                          + run.name()
                          + test.sum().map(any -> ", sums spread evenly").orElse("")));
    }
  }

  /** A model's name in the colour of its lines, so that the ranking is the pictures' legend. */
  private static final class Legend extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;
    private final transient List<String> models;

    Legend(List<String> models) {
      this.models = models;
    }

    @Override
    protected void setValue(@Nullable Object name) {
      super.setValue(name);
      setForeground(ErrorCharts.colour(Math.max(0, models.indexOf(String.valueOf(name)))));
      setFont(getFont().deriveFont(Font.BOLD));
    }
  }
}
