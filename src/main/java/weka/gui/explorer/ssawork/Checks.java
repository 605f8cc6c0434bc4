package weka.gui.explorer.ssawork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import ssa.batch.SeriesResult;
import ssa.batch.TableLoop;
import ssa.core.Internal;
import ssa.core.Progress;
import ssa.core.Text;
import ssa.data.Extent;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;
import ssa.evaluate.Backtest;
import ssa.evaluate.Baseline;
import ssa.evaluate.Forecaster;
import ssa.evaluate.RProcess;
import ssa.forecast.Forecast;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssarivals.Rivals;

/** The backtests of a table's series and totals, as {@code backtest} runs them. */
@Internal
public final class Checks extends TableWork<Backtest> {
  static final String NAIVE = Text.name(Baseline.SEASONAL_NAIVE);

  private static final String AUTOMATIC = "SSA automatic";
  private static final String MANUAL = "SSA manual";
  private static final int USUAL_ORIGINS = 12;

  private final Rules rules;
  private Optional<Comparison> latest = Optional.empty();
  private boolean latestOfAll;

  /**
   * How to test.
   *
   * @param rivals as {@code -against} names them
   * @param origins empty to choose them for each series
   * @param every the same for the steps between them
   */
  public record Rules(List<String> rivals, OptionalInt origins, OptionalInt every, int refit) {
    /** Against seasonal naive alone. */
    public static final Rules USUAL =
        new Rules(List.of(), OptionalInt.empty(), OptionalInt.empty(), 0);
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

  /**
   * Ranks the models on a series, once its test is done. Only one thread may ask.
   *
   * @param all whether to rank them over the whole table; then there is nothing until that is done
   */
  public Optional<Comparison> compare(SeriesKey key, boolean all) {
    Optional<SeriesResult<Backtest>> shown = result(key).filter(any -> isDone() || !all);
    // Ranking thousands takes a moment, and the same is asked for after every event.
    if (all != latestOfAll || !latest.map(Comparison::shown).equals(shown)) {
      latest = shown.flatMap(own -> Comparison.of(this, own, all));
      latestOfAll = all;
    }
    return latest;
  }

  /** The name of the tab's own model. */
  String ours() {
    return request().manual() ? MANUAL : AUTOMATIC;
  }

  @Override
  public void one(int index, Progress progress) {
    try (RProcess r = new RProcess()) {
      keep(index, own -> alone(own, r, progress));
    }
  }

  @Override
  public void all(Progress progress) {
    Request request = request();
    try (RProcess r = new RProcess()) {
      if (!request.together()) {
        keepEach(index -> alone(index, r, Progress.SILENT), progress);
        return;
      }
      Series guide = extent().map(Extent::guide).orElseGet(() -> request.input().table().series(0));
      keepAll(
          Backtest.ofTable(
                  setup(request.fitted(), guide, r),
                  request.input().table(),
                  request.options(),
                  progress)
              .stream()
              .map(result -> result.map(Checks::slim))
              .toList());
    }
  }

  private Backtest alone(int index, RProcess r, Progress progress) {
    Request request = request();
    SeriesTable table = request.input().table();
    Backtest.Setup setup = setup(request.fitted(), table.series(index), r);
    return slim(Backtest.ofSeries(setup, table, index, request.options(), progress));
  }

  /** Once they are scored, only the values of the forecasts are needed, and thousands are kept. */
  private static Backtest slim(Backtest test) {
    List<Backtest.Run> runs = new ArrayList<>();
    for (Backtest.Run run : test.runs()) {
      List<Forecast> values =
          run.forecasts().stream().map(one -> Forecast.of(one.values())).toList();
      runs.add(
          new Backtest.Run(run.name(), values, run.errors(), run.failed() ? run.report() : ""));
    }
    return new Backtest(test.series(), test.origins(), runs, test.sum());
  }

  /**
   * The test of significance needs more origins than have forecasts of any one step, so those that
   * are left open lie further apart, and are twice that many. They keep to the later half.
   */
  private Backtest.Setup setup(Settings settings, Series series, RProcess r) {
    List<Forecaster> forecasters = new ArrayList<>(List.of(Forecaster.of(ours(), settings)));
    if (request().manual()) {
      forecasters.add(Forecaster.of(AUTOMATIC, request().automatic()));
    }
    Stream.concat(Stream.of(NAIVE), rules.rivals.stream())
        .distinct()
        .forEach(rival -> forecasters.add(Rivals.parse(rival, settings, r)));
    int horizon = TableLoop.horizon(request().steps(), series);
    int room = Math.max(0, (series.trimmed().size() - horizon - 2) / 2);
    int apart = Math.min((2 * horizon - 1) / USUAL_ORIGINS + 1, room / (USUAL_ORIGINS - 1));
    int every = rules.every.orElse(rules.origins.isPresent() ? 1 : Math.max(1, apart));
    int overlap = (horizon - 1) / every + 1;
    int origins =
        rules.origins.orElse(Math.min(Math.max(USUAL_ORIGINS, 2 * overlap), room / every + 1));
    return new Backtest.Setup(forecasters, horizon, origins, rules.refit, settings, every);
  }
}
