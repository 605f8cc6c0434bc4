package weka.gui.explorer.ssawork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import ssa.batch.SeriesResult;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;
import ssa.evaluate.Backtest;
import ssa.evaluate.Metric;
import ssa.evaluate.Origins;
import ssa.evaluate.PlanningMetric;
import ssa.evaluate.Ranking;
import ssa.select.ModelOption;
import weka.classifiers.timeseries.ssasupport.Failures;

/**
 * The tab's model against seasonal naive and other rivals, as {@code backtest} tests them.
 *
 * @param shown the test of the series on show, which may have failed if all are ranked
 * @param ranking of that series, or of all
 * @param verdict the outcome in a few sentences
 * @param notes the warnings that both the verdict and the report have
 */
@Internal
public record Comparison(
    SeriesResult<Backtest> shown, Sheet ranking, String verdict, String report, List<Note> notes) {
  private static final int MOST_NAMED = 10;

  /** Ranks the models on a series, or on all; nothing if no test succeeded. */
  static Optional<Comparison> of(Checks checks, SeriesResult<Backtest> shown, boolean all) {
    Ranking ranking = new Ranking(PlanningMetric.BIAS, PlanningMetric.WAPE);
    List<String> failures = new ArrayList<>();
    for (SeriesResult<Backtest> result : all ? checks.results() : List.of(shown)) {
      result
          .failure()
          .ifPresentOrElse(
              why -> failures.add(result.key().name() + ": " + Failures.plainMessage(why)),
              () -> ranking.add(result.value()));
    }
    if (ranking.names().isEmpty()) {
      return Optional.empty();
    }
    Optional<Backtest> own = shown.any();
    List<Note> notes = notes(checks, own.map(Backtest::runs).orElse(List.of()), failures);
    String gain =
        gain(ranking.means(checks.ours()).get(0), ranking.means(Checks.NAIVE).get(0))
            .map(
                words ->
                    (all ? "Over all series, " : "")
                        + checks.ours()
                        + " "
                        + words
                        + " than repeating the last season. ")
            .orElse("");
    String warnings = Text.join("", notes, note -> "\n" + note.text());
    String verdict =
        gain
            + (ranking.isContested() ? ranking.verdict() : "")
            + warnings
            + own.map(test -> "\nTested: " + extent(test, all)).orElse("");
    String heading =
        own.map(test -> "Backtest of " + test.series().name() + ": " + extent(test, true) + "\n")
            .orElse("");
    return Optional.of(
        new Comparison(
            shown, sheet(ranking), verdict.strip(), heading + ranking.report() + warnings, notes));
  }

  private static String extent(Backtest test, boolean brief) {
    Origins origins = test.origins();
    boolean overlapping = (origins.count() - 1) * origins.every() < origins.horizon();
    return origins.describe(test.series())
        + test.sum().map(span -> ", as sums (" + span + ")").orElse("")
        + (overlapping && !brief
            ? ". Set Steps apart to " + origins.horizon() + " to test a longer past."
            : ".");
  }

  /** The outcome of one series' test in a few words. */
  public static String headline(Backtest test) {
    ToDoubleFunction<Backtest.Run> error = run -> run.errors().overall(Metric.MAE);
    double naive =
        test.runs().stream()
            .filter(run -> run.name().equals(Checks.NAIVE))
            .mapToDouble(error)
            .sum();
    String since = "Check since " + test.series().timeline().label(test.origins().first());
    return since
        + gain(error.applyAsDouble(test.runs().get(0)), naive)
            .map(words -> ": " + words + " than naive")
            .orElse("");
  }

  private static List<Note> notes(Checks checks, List<Backtest.Run> runs, List<String> failures) {
    Request request = checks.request();
    List<Note> notes = new ArrayList<>();
    for (Backtest.Run run : runs) {
      if (run.failed()) {
        notes.add(Note.Kind.FAILED.note("Warning: %s failed. %s", run.name(), run.report()));
      }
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

  private static Sheet sheet(Ranking ranking) {
    return new Sheet(
        Stream.concat(Stream.of("model"), ranking.columns().stream()).toList(),
        ranking.names().stream().map(name -> new Sheet.Row(name, ranking.means(name))).toList(),
        false);
  }

  /** How our error compares with seasonal naive's, in plain words. */
  private static Optional<String> gain(double ours, double naive) {
    return Optional.of(ours / naive)
        .filter(Double::isFinite)
        .map(
            ratio ->
                Text.format(
                    "errs %d%% %s",
                    Math.round(100 * Math.abs(1 - ratio)), ratio > 1 ? "more" : "less"));
  }
}
