package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import ssa.chart.ErrorCharts;
import ssa.data.SeriesKey;
import ssa.evaluate.Backtest;
import weka.gui.explorer.ssawork.Attention;
import weka.gui.explorer.ssawork.Checks;
import weka.gui.explorer.ssawork.Glance;
import weka.gui.explorer.ssawork.Review;
import weka.gui.explorer.ssawork.TrackRecord;

/** The whole table at a glance, above the forecast and the check of the series that is chosen. */
final class ReviewView {
  private static final double LIST_SHARE = 0.55;
  private static final int HEAD_LINES = 3;
  private static final String ALL = "all";
  private static final String LOOK = "need a look";
  private static final String SERIES = "series";
  private static final String TOTALS = "totals";

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Stage stage = new Stage();
  private final Stage head = new Stage();
  private final GlanceTable table = new GlanceTable();
  private final Stage forecast = new Stage();
  private final Stage check = new Stage();
  private final JComponent results;
  private final JTextField words = new JTextField();
  private final Field kinds =
      new Field("Show", "Which rows are listed", List.of(ALL, LOOK, SERIES, TOTALS), false);
  private final JLabel count = new JLabel();
  private final JLabel remark = new JLabel();
  private final JButton copy;
  private final JButton export;
  private Optional<Review> shown = Optional.empty();
  private boolean listing;

  /**
   * Starts empty.
   *
   * @param choose hears of the series that the user picks
   * @param open shows that series in full
   */
  ReviewView(
      Dialogs dialogs,
      Exporter exporter,
      Consumer<SeriesKey> choose,
      Runnable open,
      Runnable changed) {
    table
        .getSelectionModel()
        .addListSelectionListener(
            event ->
                table
                    .selected()
                    .filter(any -> !listing)
                    .ifPresent(row -> SwingUtilities.invokeLater(() -> choose.accept(row.key()))));
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2 && table.rowAtPoint(event.getPoint()) >= 0) {
              open.run();
            }
          }
        });
    table.registerKeyboardAction(
        event -> open.run(), KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), JComponent.WHEN_FOCUSED);
    words.setName("Find");
    words.setToolTipText(
        Controls.tip("Lists the rows whose name or reason holds each of these words"));
    words.addCaretListener(event -> SwingUtilities.invokeLater(changed));
    kinds.onChange(changed);
    copy =
        Controls.button(
            "Copy list",
            "Copies the listed rows, to paste into a spreadsheet",
            () ->
                dialogs.copy(
                    table
                        .sheet()
                        .pasted(IntStream.range(0, table.getRowCount()), Locale.getDefault())));
    export =
        Controls.button(
            "Export listed...",
            "Saves the forecasts of the listed rows, as CSV or as a workbook",
            () ->
                exporter.some(
                    shown.orElseThrow(),
                    "forecasts",
                    table.listed().stream().map(Glance::key).collect(Collectors.toSet()),
                    false));

    JScrollPane list = new JScrollPane(table);
    JPanel below = new JPanel(new BorderLayout());
    remark.putClientProperty("html.disable", true);
    below.add(remark, BorderLayout.NORTH);
    below.add(Controls.split(forecast, check, LIST_SHARE));
    for (JComponent part : List.of(list, below)) {
      part.setPreferredSize(new Dimension(0, 0));
      part.setMinimumSize(new Dimension(0, 0));
    }
    head.compact(HEAD_LINES);
    results = new JPanel(new BorderLayout());
    results.add(head, BorderLayout.NORTH);
    results.add(Controls.stack(list, below, LIST_SHARE));
    panel.add(stage);
    panel.add(
        Controls.foot(
            Controls.row(Controls.labelled(words, 90), Controls.labelled(kinds, 110), count),
            List.of(copy, export)),
        BorderLayout.SOUTH);
  }

  JPanel panel() {
    return panel;
  }

  /** Puts the filters back, for other data. */
  void reset() {
    words.setText("");
    kinds.reset();
  }

  /** Lists a table as far as it is forecast, or else shows a notice. */
  void show(
      Optional<Review> review,
      PreviousField previous,
      Optional<Checks> checks,
      Notice otherwise,
      Optional<SeriesKey> chosen) {
    Optional<Attention> attention = previous.task().answer();
    Optional<Notice> said = previous.notice();
    // The list itself follows.
    said.ifPresent(
        lines ->
            head.say(
                new Notice(
                    attention.map(known -> known.review().comparison()).orElse(lines.text()),
                    lines.tone())));
    head.setVisible(said.isPresent());
    shown = review;
    List<Glance> all = review.map(known -> known.glances(attention, checks)).orElse(List.of());
    List<String> wanted = List.of(words.getText().toLowerCase(Locale.ROOT).strip().split("\\s+"));
    listing = true;
    table.show(
        all.stream().filter(row -> passes(row, wanted)).toList(),
        attention.filter(Attention::compared).isPresent());
    chosen.ifPresent(table::select);
    listing = false;
    boolean done = review.filter(Review::isDone).isPresent();
    count.setText(review.isEmpty() ? "" : counted(all, done));
    copy.setEnabled(table.getRowCount() > 0);
    export.setEnabled(done && table.getRowCount() > 0);
    review.ifPresentOrElse(any -> stage.show(table, () -> results), () -> stage.say(otherwise));
  }

  private boolean passes(Glance row, List<String> wanted) {
    String text = (row.key().name() + " " + row.brief()).toLowerCase(Locale.ROOT);
    return wanted.stream().allMatch(text::contains)
        && switch (kinds.value()) {
          case LOOK -> row.needsLook();
          case SERIES -> !row.total();
          case TOTALS -> row.total();
          default -> true;
        };
  }

  private String counted(List<Glance> all, boolean done) {
    long ready =
        all.stream().filter(row -> row.needsLook() || row.prediction().isPresent()).count();
    String rows =
        !done
            ? ready + " of " + all.size() + " forecast"
            : table.getRowCount() + " of " + all.size() + " listed";
    return rows + ", " + all.stream().filter(Glance::needsLook).count() + " to look at";
  }

  /** The first series of the list. */
  Optional<SeriesKey> first() {
    return table.listed().stream().findFirst().map(Glance::key);
  }

  /**
   * Shows a series' forecast and check below the list, or for each the notice that stands for it.
   */
  void preview(Glance row, Notice noForecast, Optional<Backtest> test, Notice noTest) {
    String said = Wording.of(row.explanation());
    remark.setText(" " + row.key().name() + (said.isEmpty() ? "" : ": " + said));
    remark.setToolTipText(said.isEmpty() ? null : Controls.tip(said));
    String title = row.draft() ? "Forecast, before all is made to add up" : "Forecast";
    row.prediction()
        .ifPresentOrElse(
            known -> forecast.draw(known, () -> known.picture(false).compact(title)),
            () -> forecast.say(noForecast));
    test.ifPresentOrElse(
        known ->
            check.draw(
                known,
                () ->
                    ErrorCharts.pastForecasts(known, 0).compact(new TrackRecord(known).headline())),
        () -> check.say(noTest));
  }
}
