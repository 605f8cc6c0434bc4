package weka.gui.explorer.ssawork;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import ssa.batch.TableLoop;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Progress;
import ssa.core.Text;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.evaluate.Backtest;
import ssa.evaluate.Baseline;
import ssa.evaluate.Forecaster;
import ssa.evaluate.RProcess;
import ssa.evaluate.Ranking;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssatool.Rivals;

/**
 * The tab's model against seasonal naive and other rivals, as {@code backtest} tests them.
 *
 * @param backtest of the series on show
 * @param ranking of that series, or of all
 * @param verdict the outcome in a few sentences
 * @param notes the warnings that both the verdict and the report have
 */
@Internal
public record Comparison(
    Backtest backtest, Sheet ranking, String verdict, String report, List<Note> notes) {
  private static final String AUTOMATIC = "SSA automatic";
  private static final String MANUAL = "SSA manual";
  private static final String NAIVE = Text.name(Baseline.SEASONAL_NAIVE);
  private static final int USUAL_ORIGINS = 12;

  /**
   * How to test.
   *
   * @param rivals as {@code -against} names them
   * @param origins empty for the command's default, or fewer if they would leave little to fit
   * @param allSeries whether the ranking is over the whole table
   */
  public record Rules(
      List<String> rivals, OptionalInt origins, int every, int refit, boolean allSeries) {}

  /** A model and how to test it. */
  public record ToTest(Request request, Rules rules) {}

  /** Runs the test. */
  public static Comparison of(ToTest question, Progress progress) {
    Request request = question.request;
    boolean all = question.rules.allSeries && request.subject().table().size() > 1;
    try (RProcess r = new RProcess()) {
      Backtest shown = backtest(request, question.rules, r, all ? Progress.SILENT : progress);
      Ranking ranking = new Ranking();
      String failures = "";
      if (all) {
        AllSeries<Backtest> tested = new AllSeries<>(ranking::add);
        TableLoop.over(request.subject().table(), request.settings().threads())
            .run(
                index ->
                    index == request.subject().index()
                        ? shown
                        : backtest(request.on(index), question.rules, r, Progress.SILENT),
                progress,
                tested);
        failures = tested.failures();
      } else {
        ranking.add(shown);
      }
      List<Note> notes = notes(request, shown, failures);
      String origins = shown.origins().describe(shown.series());
      int horizon = shown.origins().horizon();
      boolean overlapping = !all && (shown.origins().count() - 1) * question.rules.every < horizon;
      String extent =
          "Tested: "
              + origins
              + "."
              + (overlapping ? " Set Steps apart to " + horizon + " to test a longer past." : "");
      String lead =
          gain(ranking, shown.runs().get(0).name(), all)
              + (ranking.isContested() ? ranking.verdict() : "");
      return new Comparison(
          shown,
          sheet(ranking),
          String.join(
                  "\n",
                  Stream.of(List.of(lead), Notes.texts(notes), List.of(extent))
                      .flatMap(List::stream)
                      .toList())
              .strip(),
          Text.format(
              "Backtest of %s: %s.\n%s%s",
              shown.series().name(),
              origins,
              ranking.report(),
              Text.join("", notes, note -> "\n" + note.text())),
          notes);
    }
  }

  private static List<Note> notes(Request request, Backtest shown, String failures) {
    List<Note> notes = new ArrayList<>();
    shown.runs().stream()
        .filter(Backtest.Run::failed)
        .forEach(
            run ->
                notes.add(
                    Note.Kind.FAILED.note("Warning: %s failed. %s", run.name(), run.report())));
    if (!failures.isEmpty()) {
      notes.add(Note.Kind.FAILED.note("Warning: %s", failures));
    }
    if (request.settings().isSet(ModelOption.OVERLAY)) {
      notes.add(
          Note.Kind.OPTIMISTIC.note(
              "The test uses the overlay's actual values; where you will have only forecasts of them, expect larger errors."));
    }
    if (request.manual()) {
      notes.add(
          Note.Kind.OPTIMISTIC.note(
              "The manual model was chosen with the whole series in view, which flatters it."));
    }
    return notes;
  }

  private static Backtest backtest(Request request, Rules rules, RProcess r, Progress progress) {
    Settings settings = request.fitted();
    List<Forecaster> forecasters =
        new ArrayList<>(List.of(Forecaster.of(request.manual() ? MANUAL : AUTOMATIC, settings)));
    if (request.manual()) {
      forecasters.add(Forecaster.of(AUTOMATIC, request.automatic()));
    }
    Stream.concat(Stream.of(NAIVE), rules.rivals.stream())
        .distinct()
        .forEach(rival -> forecasters.add(Rivals.parse(rival, settings, r)));
    Series series = request.subject().series();
    int horizon = request.horizon();
    int room = (series.trimmed().size() - horizon) / 2 / rules.every;
    int origins = rules.origins.orElse(Math.max(1, Math.min(USUAL_ORIGINS, room)));
    return Backtest.run(
            new Backtest.Setup(forecasters, horizon, origins, rules.refit, settings, rules.every),
            series,
            request.subject().companions(settings),
            progress)
        .requireAny();
  }

  private static Sheet sheet(Ranking ranking) {
    return new Sheet(
        Stream.concat(Stream.of("model"), ranking.columns().stream()).toList(),
        ranking.names().stream().map(name -> new Sheet.Row(name, ranking.means(name))).toList(),
        false);
  }

  /** How our MASE compares with seasonal naive's, in plain words. */
  private static String gain(Ranking ranking, String ours, boolean all) {
    double ratio = ranking.means(ours).get(0) / ranking.means(NAIVE).get(0);
    return Double.isFinite(ratio)
        ? Text.format(
            "%s%s errs %s %s than repeating the last season. ",
            all ? "Over all series, " : "",
            ours,
            Math.round(100 * Math.abs(1 - ratio)) + "%",
            ratio > 1 ? "more" : "less")
        : "";
  }
}
