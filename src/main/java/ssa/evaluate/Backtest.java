package ssa.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.batch.SeriesResult;
import ssa.batch.TableOption;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Gaps;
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
   * @param notes those of that fit's report, and for a rival those of its forecasts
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

  /** Runs the test. {@code companions} are the table's other series, for multivariate models. */
  public static Backtest run(
      Setup setup, Series given, List<Series> companions, Progress progress) {
    return new RollingOrigins(setup, Map.of())
        .alone(TestedSeries.of(given, companions, setup.settings), progress);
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
    List<SeriesResult<Backtest>> results = new ArrayList<>();
    ofTable(setup, table, options, progress, results::add);
    return results;
  }

  /**
   * Hands on those results. Unless all series share their origins, it holds only some at a time.
   */
  @Internal
  public static void ofTable(
      Setup setup,
      SeriesTable table,
      Map<TableOption, String> options,
      Progress progress,
      Consumer<SeriesResult<Backtest>> sink) {
    new RollingOrigins(setup, options).run(table, progress, sink);
  }

  /** The result for one series of a table whose series have their own origins. */
  @Internal
  public static Backtest ofSeries(
      Setup setup,
      SeriesTable table,
      int index,
      Map<TableOption, String> options,
      Progress progress) {
    return new RollingOrigins(setup, options)
        .alone(TestedSeries.of(table, index), progress)
        .requireAny();
  }

  /** This test with a run for each forecaster's forecasts from all origins. */
  Backtest scoring(Setup setup, List<Track> tracks) {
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
    for (Track track : tracks) {
      StepErrors errors = new StepErrors(scale, change, rows);
      List<Forecast> forecasts = track.forecasts();
      for (int i = 0; i < forecasts.size(); i++) {
        errors.add(actuals.get(i), forecasts.get(i), output);
      }
      String name = setup.forecasters.get(scored.size()).name();
      scored.add(new Run(name, forecasts, errors, track.report(), track.notes()));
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

  /** A run's errors from one origin alone, on the scale of all; NaN if the run failed. */
  @Internal
  public StepErrors errorsAt(Run run, int index, Settings settings) {
    StepErrors errors = run.errors.empty();
    if (!run.failed()) {
      errors.add(actuals(index), run.forecasts.get(index), settings.recipe().output());
    }
    return errors;
  }

  /** What a reader of the errors should know about the series: its gaps, and its overlay. */
  @Internal
  public List<Note> caveats() {
    long missing = DoubleStream.of(series.values()).filter(Double::isNaN).count();
    List<Note> notes = new ArrayList<>();
    if (missing > 0) {
      notes.add(
          Note.Kind.FILLED.note(
              "Data: %s: filled at each origin from earlier values, and not scored.",
              Text.count(missing, "missing value")));
    }
    series.typedNotes().stream()
        .filter(note -> note.kind() == Note.Kind.ESTIMATED_ACTUALS)
        .forEach(notes::add);
    if (!series.overlay().names().isEmpty()) {
      notes.add(
          Note.Kind.OPTIMISTIC.note(
              "Note: the test uses the actual values of the overlay (%s), and so do Weka's rivals."
                  + " Where you will have only forecasts of them, expect larger errors.",
              String.join(", ", series.overlay().names())));
    }
    return notes;
  }

  /** This test; if every forecaster failed, the first one's reason is thrown. */
  Backtest requireAny() {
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
