package weka.gui.explorer.ssawork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ssa.batch.SeriesResult;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Notes;
import ssa.evaluate.Backtest;
import ssa.select.ModelOption;
import ssa.study.Standings;
import ssa.study.Study;
import ssa.study.StudyReport;
import weka.classifiers.timeseries.ssasupport.Failures;

/**
 * The tab's model against seasonal naive and other rivals, as {@code compare} ranks them.
 *
 * @param shown the test of the series on show, which may have failed if all are ranked
 * @param ranking of that series, or of all
 * @param verdict the outcome in a few sentences
 * @param notes the warnings that both the verdict and the report have
 */
@Internal
public record Comparison(
    SeriesResult<Backtest> shown,
    Standings standings,
    Sheet ranking,
    String verdict,
    List<Note> notes) {
  private static final int MOST_NAMED = 10;

  /** Fills a study with a series, or with all; nothing if no test succeeded. */
  static Optional<Comparison> of(
      Checks checks, Study study, SeriesResult<Backtest> shown, boolean all) {
    List<String> failures = new ArrayList<>();
    for (SeriesResult<Backtest> result : all ? checks.results() : List.of(shown)) {
      String name = result.key().name();
      result
          .map(test -> study.add(name, test))
          .failure()
          .ifPresent(
              why -> {
                study.leaveOut();
                failures.add(name + ": " + Failures.plainMessage(why));
              });
    }
    if (study.rows().isEmpty()) {
      if (shown.failure().isEmpty()) {
        throw new SsaException(failures.get(0));
      }
      return Optional.empty();
    }
    Standings standings = new Standings(study);
    Optional<TrackRecord> own = shown.any().map(TrackRecord::new).filter(any -> !all);
    List<Note> notes = notes(checks, shown.any().map(Backtest::runs).orElse(List.of()), failures);
    String verdict =
        own.map(past -> past.note().text() + " ").orElse("") + new StudyReport(standings).verdict();
    return Optional.of(
        new Comparison(
            shown,
            standings,
            sheet(standings, own),
            verdict + Text.join("", notes, note -> "\n" + note.text()),
            notes));
  }

  /** The outcome under a heading, without the figure that the forecast's report has. */
  public String report() {
    return "The check against rivals:\n  "
        + new StudyReport(standings).verdict()
        + Notes.lines(notes);
  }

  private static List<Note> notes(Checks checks, List<Backtest.Run> runs, List<String> failures) {
    Request request = checks.request();
    List<Note> notes = new ArrayList<>();
    for (Backtest.Run run : runs) {
      if (run.failed()) {
        notes.add(Note.Kind.FAILED.note("Warning: %s failed. %s", run.name(), run.report()));
      }
      notes.addAll(run.notes());
    }
    if (!failures.isEmpty()) {
      notes.add(
          Note.Kind.FAILED.note(
              "Warning: %d of %d series failed and were left out.\n%s",
              failures.size(),
              checks.keys().size(),
              String.join("\n", failures.subList(0, Math.min(MOST_NAMED, failures.size())))));
    }
    if (request.settings().isSet(ModelOption.OVERLAY)) {
      notes.add(
          Note.Kind.OPTIMISTIC.note(
              "The test uses the overlay's actual values; where you will have only forecasts of them, expect larger errors."));
    }
    if (request.manual() && request.settings().isSet(ModelOption.GROUPING)) {
      notes.add(
          Note.Kind.OPTIMISTIC.note(
              "The manual model was chosen with the whole series in view, which flatters it."));
    }
    return notes;
  }

  /** Of one series, the ratio stands for the ranks and the wins. */
  private static Sheet sheet(Standings standings, Optional<TrackRecord> own) {
    List<String> header = new ArrayList<>(List.of("model", standings.study().measure().column()));
    header.addAll(
        own.isPresent()
            ? List.of("ratio")
            : Standings.COLUMNS.subList(2, Standings.COLUMNS.indexOf("p")));
    header.addAll(List.of("p", "p_holm"));
    List<Sheet.Row> rows = new ArrayList<>();
    for (Standings.Standing one : standings.ranked()) {
      List<Double> numbers =
          own.map(
                  past ->
                      List.of(
                          one.mean(),
                          past.ratio(standings.all().indexOf(one)),
                          one.p(),
                          one.pHolm()))
              .orElseGet(
                  () ->
                      one.cells().stream()
                          .skip(1)
                          .map(cell -> ((Number) cell).doubleValue())
                          .toList());
      rows.add(new Sheet.Row(one.model(), numbers));
    }
    return new Sheet(header, rows, false);
  }
}
