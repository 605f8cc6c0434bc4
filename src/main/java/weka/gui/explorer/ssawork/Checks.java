package weka.gui.explorer.ssawork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import ssa.batch.Entry;
import ssa.batch.SeriesResult;
import ssa.batch.TableLoop;
import ssa.core.Internal;
import ssa.core.Progress;
import ssa.core.Text;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;
import ssa.evaluate.Backtest;
import ssa.evaluate.Baseline;
import ssa.evaluate.Forecaster;
import ssa.evaluate.Measure;
import ssa.evaluate.RProcess;
import ssa.forecast.Forecast;
import ssa.select.ModelOption;
import ssa.select.Settings;
import ssa.study.Design;
import ssa.study.Study;
import weka.classifiers.timeseries.ssarivals.Rivals;

/** The tests of a table's series and totals, as {@code compare} runs them. */
@Internal
public final class Checks extends TableWork<Backtest> {
  static final String NAIVE = Text.name(Baseline.SEASONAL_NAIVE);

  /** Fewer origins would leave the figure to one that knows only half of a short history. */
  private static final int FEWEST_ORIGINS = 4;

  private final Rules rules;

  /** That of the latest test, whose models' names and origins a ranking needs. */
  private volatile Optional<Design> design = Optional.empty();

  private List<Object> latestAsked = List.of();
  private Optional<Comparison> latest = Optional.empty();

  /**
   * How to test.
   *
   * @param rivals as {@code -models} names them
   * @param origins empty for as many as suit each series
   * @param every the steps between them; empty for the horizon, or fewer where the history is short
   */
  public record Rules(List<String> rivals, OptionalInt origins, OptionalInt every, int refit) {
    /** Against seasonal naive alone, with the defaults of {@code compare}. */
    public static final Rules USUAL =
        new Rules(List.of(), OptionalInt.empty(), OptionalInt.empty(), 1);

    /** The same origins and fits without the rivals. */
    public Rules alone() {
      return new Rules(List.of(), origins, every, refit);
    }
  }

  /** Starts without results. */
  public Checks(Request request, Rules rules) {
    super(request);
    this.rules = rules;
  }

  /** How it tests. */
  public Rules rules() {
    return rules;
  }

  /** How the tab's model did on a series, once that is known. */
  public Optional<TrackRecord> trackRecord(SeriesKey key) {
    return result(key).flatMap(SeriesResult::any).map(TrackRecord::new);
  }

  /**
   * Ranks the models on a series, once its test is done. Only one thread may ask.
   *
   * @param all whether to rank them over the whole table; then there is nothing until that is done
   * @param metric as {@code -metric} names it
   */
  public Optional<Comparison> compare(SeriesKey key, boolean all, String metric) {
    Optional<SeriesResult<Backtest>> shown = result(key).filter(any -> isDone() || !all);
    // Ranking thousands takes a moment, and the same is asked for after every event.
    List<Object> asked = List.of(shown, all, metric);
    if (!asked.equals(latestAsked)) {
      latest =
          shown.flatMap(
              own ->
                  design.flatMap(
                      known ->
                          Comparison.of(
                              this,
                              new Study(known, Measure.parse(metric, known.settings())),
                              own,
                              all)));
      latestAsked = asked;
    }
    return latest;
  }

  @Override
  public void one(int index, Progress progress) {
    try (RProcess r = new RProcess()) {
      Design own = design(r);
      keep(index, any -> alone(own, index, progress));
    }
  }

  @Override
  public void all(Progress progress) {
    SeriesTable table = request().input().table();
    try (RProcess r = new RProcess()) {
      Design own = design(r);
      if (request().together()) {
        keepAll(
            Backtest.ofTable(own.setup(table), table, own.options(), progress).stream()
                .map(result -> result.map(Checks::slim))
                .toList());
      } else {
        keepEach(index -> alone(own, index, Progress.SILENT), progress);
      }
    }
  }

  private Backtest alone(Design own, int index, Progress progress) {
    SeriesTable table = request().input().table();
    return slim(Backtest.ofSeries(own.setup(table, index), table, index, own.options(), progress));
  }

  /** Once they are scored, only the numbers of the forecasts are needed, and thousands are kept. */
  private static Backtest slim(Backtest test) {
    List<Backtest.Run> runs = new ArrayList<>();
    for (Backtest.Run run : test.runs()) {
      List<Forecast> numbers =
          run.forecasts().stream()
              .map(one -> Forecast.of(one.values(), one.lower(), one.upper()))
              .toList();
      // Our own models' repairs are in the forecast's report.
      boolean rival = !runs.isEmpty() && !Rivals.isSsa(run.name());
      runs.add(
          new Backtest.Run(
              run.name(),
              numbers,
              run.errors(),
              run.failed() ? run.report() : "",
              rival ? Notes.notable(run.notes()) : List.of()));
    }
    return new Backtest(test.series(), test.origins(), runs, test.sum());
  }

  /** The tab's model is the base, and seasonal naive comes next. */
  private Design design(RProcess r) {
    Request request = request();
    Settings settings = request.fitted();
    String ours =
        request.saved().isPresent()
            ? "SSA refitted"
            : request.manual() ? "SSA manual" : "SSA automatic";
    List<Forecaster> models = new ArrayList<>(List.of(Forecaster.of(ours, settings)));
    Stream.concat(Stream.of(NAIVE), rules.rivals.stream())
        .distinct()
        .forEach(rival -> models.add(Rivals.parse(rival, settings, r)));
    int horizon =
        request.settings().isSet(ModelOption.OVERLAY)
            ? TableLoop.horizon(request.steps(), guide())
            : request.steps().orElse(TableLoop.USUAL_HORIZON);
    Design made =
        new Design(
            models,
            horizon,
            rules.origins,
            rules.refit,
            rules.every.orElseGet(() -> every(horizon)),
            settings,
            request.options());
    design = Optional.of(made);
    return made;
  }

  /**
   * The horizon, as in {@code compare}, unless the table's history has room for too few of those.
   */
  private int every(int horizon) {
    int room = extent().map(all -> all.guide().size()).orElse(0) / 2 - horizon;
    return room >= (FEWEST_ORIGINS - 1) * horizon
        ? horizon
        : Math.max(1, room / (Design.USUAL_ORIGINS - 1));
  }

  /** A series as it was read, with the rows of its overlay's future. */
  private Series guide() {
    return Entry.all(request().input().table()).stream()
        .flatMap(entry -> SeriesResult.attempt(entry.key(), entry.series()).any().stream())
        .findFirst()
        .orElseGet(() -> request().input().table().series(0));
  }
}
