package ssa.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import ssa.batch.Entry;
import ssa.batch.SeriesResult;
import ssa.batch.TableOption;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.data.Gaps;
import ssa.data.OverlayGaps;
import ssa.data.Series;
import ssa.data.SeriesTable;
import ssa.data.Spans;
import ssa.fit.Recipe;
import ssa.forecast.Forecast;
import ssa.select.Settings;

/**
 * A rolling-origin test of several forecasters on one series. Each is handed only the values before
 * an origin, so all its choosing, scaling and gap filling sees nothing later. The overlay is known
 * throughout.
 *
 * @param series the series without missing values at its ends
 * @param runs one for each forecaster, in the order given
 * @param sum the value of {@code -sum}, if the runs' forecasts are those of sums and not of steps
 */
public record Backtest(Series series, Origins origins, List<Run> runs, Optional<String> sum) {
  /** A test of steps. */
  public Backtest(Series series, Origins origins, List<Run> runs) {
    this(series, origins, runs, Optional.empty());
  }

  /**
   * One forecaster's results.
   *
   * @param forecasts one for each origin; none if it failed
   * @param report what its first fit chose, or why it failed
   * @param notes those of that fit's report
   */
  public record Run(
      String name, List<Forecast> forecasts, StepErrors errors, String report, List<Note> notes) {
    /** Results without notes. */
    public Run(String name, List<Forecast> forecasts, StepErrors errors, String report) {
      this(name, forecasts, errors, report, List.of());
    }

    /** Whether the forecaster gave up at some origin. */
    public boolean failed() {
      return forecasts.isEmpty();
    }
  }

  /**
   * How to test.
   *
   * @param refit the number of origins that one fit serves; 0 for all
   * @param settings the source of the period for MASE, the intervals' level, the quantiles and the
   *     thread count
   * @param every the number of steps from one origin to the next
   */
  public record Setup(
      List<Forecaster> forecasters,
      int horizon,
      int origins,
      int refit,
      Settings settings,
      int every) {
    /** A test on adjacent origins. */
    public Setup(
        List<Forecaster> forecasters, int horizon, int origins, int refit, Settings settings) {
      this(forecasters, horizon, origins, refit, settings, 1);
    }
  }

  /** The forecasts of one fit, or the reason that there are none. */
  record Block(List<Forecast> forecasts, String report, List<Note> notes) {}

  /** Runs the test. {@code companions} are the table's other series, for multivariate models. */
  public static Backtest run(
      Setup setup, Series given, List<Series> companions, Progress progress) {
    Series series = OverlayGaps.fill(withOverlay(given, companions, setup.settings).trimmed());
    int trimmed = given.observedEnd() - series.size();
    Origins origins = Origins.last(series, setup.origins, setup.horizon, setup.every);
    int length = setup.refit > 0 ? Math.min(setup.refit, origins.count()) : origins.count();
    int blocks = (origins.count() + length - 1) / length;
    int models = setup.forecasters.size();
    AtomicInteger done = new AtomicInteger();
    Runnable tick =
        () -> {
          synchronized (done) {
            progress.update(done.incrementAndGet(), models * origins.count());
          }
        };
    List<Block> results =
        Workers.map(
            models * blocks,
            setup.settings.threads(),
            task -> {
              int index = task % blocks * length;
              int from = origins.at(index);
              Origins part =
                  new Origins(
                      from, Math.min(length, origins.count() - index), setup.horizon, setup.every);
              List<Series> others =
                  companions.stream().map(other -> aligned(other, trimmed, from)).toList();
              return block(setup.forecasters.get(task / blocks), series, others, part, tick);
            });
    List<Block> joined = new ArrayList<>();
    for (int m = 0; m < models; m++) {
      List<Block> own = results.subList(m * blocks, (m + 1) * blocks);
      Optional<Block> failure = own.stream().filter(block -> block.forecasts.isEmpty()).findFirst();
      Block told = failure.orElse(own.get(0));
      List<Forecast> forecasts =
          failure.isPresent()
              ? List.of()
              : own.stream().flatMap(block -> block.forecasts.stream()).toList();
      joined.add(new Block(forecasts, told.report, told.notes));
    }
    return new Backtest(series, origins, List.of()).scoring(setup, joined);
  }

  /**
   * Tests every series of a table, under options for the whole table. At each origin a forecaster
   * gives what {@code forecast} would for the table as it was then: with totals, all its forecasts
   * add up. Under {@link TableOption#SUM} the sums are scored, and only SSA has intervals for them.
   *
   * @return a result for each series, and then for each total
   */
  public static List<SeriesResult<Backtest>> ofTable(
      Setup setup, SeriesTable table, Map<TableOption, String> options, Progress progress) {
    return new TableBacktest(setup, options).run(table, progress);
  }

  /** The same for one series of a table whose series have their own origins. */
  @Internal
  public static Backtest ofSeries(
      Setup setup, SeriesTable table, int index, Map<TableOption, String> options) {
    return new TableBacktest(setup, options).alone(Entry.of(table, index));
  }

  /** This test with a run for each forecaster's forecasts from all origins. */
  Backtest scoring(Setup setup, List<Block> blocks) {
    int lag = setup.settings.periods(Gaps.fill(series.head(origins.first()))).lag();
    int[] edges = edges(0);
    int width = Math.floorDiv(edges[edges.length - 1] - edges[0], edges.length - 1);
    // Sums are scaled by the changes of the history's own sums, from one span to the next.
    double[] values = series.values();
    double[] sums = new double[values.length];
    Arrays.setAll(
        sums,
        t ->
            t + 1 < width
                ? Double.NaN
                : Vectors.sum(Arrays.copyOfRange(values, t + 1 - width, t + 1)));
    Scale scale = Scale.of(sums, origins.first(), (width + lag - 1) / lag * lag);
    double change = Scale.change(sums, origins.first(), width);
    List<double[]> actuals = IntStream.range(0, origins.count()).mapToObj(this::actuals).toList();
    int rows = actuals.stream().mapToInt(own -> own.length).max().orElseThrow();
    Recipe.Output output = setup.settings.recipe().output();
    List<Run> scored = new ArrayList<>();
    for (Block block : blocks) {
      StepErrors errors = new StepErrors(scale, change, rows);
      for (int i = 0; i < block.forecasts.size(); i++) {
        errors.add(actuals.get(i), block.forecasts.get(i), output);
      }
      String name = setup.forecasters.get(scored.size()).name();
      scored.add(new Run(name, block.forecasts, errors, block.report, block.notes));
    }
    return new Backtest(series, origins, scored, sum);
  }

  /**
   * The position at which each value of the forecasts from an origin begins, counted from 0, and at
   * which the last ends.
   */
  @Internal
  public int[] edges(int index) {
    int origin = origins.at(index);
    return IntStream.of(
            Spans.parse(sum.orElse("1")).edges(series.timeline(), origin, origins.horizon()))
        .map(edge -> origin + edge)
        .toArray();
  }

  /** What came of each of those values; NaN where one of its steps is missing. */
  @Internal
  public double[] actuals(int index) {
    int[] edges = edges(index);
    return IntStream.range(1, edges.length)
        .mapToDouble(
            s ->
                IntStream.range(Math.max(0, edges[s - 1]), edges[s])
                    .mapToDouble(series::value)
                    .reduce(Double::sum)
                    .orElse(0))
        .toArray();
  }

  /** The series with the overlay that it lacks taken from its table, before that is cut. */
  private static Series withOverlay(Series given, List<Series> table, Settings settings) {
    return given.overlay().names().isEmpty()
        ? given.withOverlay(settings.recipe().future().overlayOf(given, table))
        : given;
  }

  /** A companion from where the trimmed series starts, up to an origin. */
  private static Series aligned(Series other, int start, int origin) {
    double[] known = other.head(start + origin).values();
    return Series.of(
        other.name(),
        Arrays.copyOfRange(known, Math.min(start, known.length), known.length),
        other.timeline().from(start));
  }

  static Forecast finite(Forecast forecast) {
    if (!Vectors.finite(forecast.values())) {
      throw new SsaException("its forecast is not a finite number.");
    }
    return forecast;
  }

  private static Block block(
      Forecaster forecaster, Series series, List<Series> companions, Origins part, Runnable tick) {
    List<Forecast> forecasts = new ArrayList<>();
    try {
      Forecaster.Fitted fitted = forecaster.fit(series.head(part.first()), companions);
      for (int i = 0; i < part.count(); i++) {
        Workers.checkInterrupt();
        forecasts.add(finite(fitted.forecast(series.head(part.at(i)), part.horizon())));
        tick.run();
      }
      return new Block(forecasts, fitted.report(), fitted.notes());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      String time = series.timeline().label(part.at(forecasts.size()) - 1);
      return new Block(
          List.of(),
          "At origin " + time + ": " + Objects.requireNonNullElse(e.getMessage(), e.toString()),
          List.of());
    }
  }

  /** This test; if every forecaster failed, the first one's reason is thrown. */
  @Internal
  public Backtest requireAny() {
    if (runs.stream().allMatch(Run::failed)) {
      throw new SsaException(runs.get(0).report());
    }
    return this;
  }

  /** A run's mean absolute error at each origin that has an observed value after it. */
  double[] losses(Run run) {
    return IntStream.range(0, run.forecasts.size())
        .mapToDouble(
            i -> {
              double[] values = run.forecasts.get(i).values();
              Errors errors = new Errors(new Scale(1, 1));
              double[] actuals = actuals(i);
              IntStream.range(0, values.length).forEach(h -> errors.add(actuals[h], values[h]));
              return errors.get(Metric.MAE);
            })
        .filter(loss -> !Double.isNaN(loss))
        .toArray();
  }
}
