package ssa.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.Progress;
import ssa.data.Extent;
import ssa.data.SeriesTable;
import ssa.forecast.Model;
import ssa.select.Settings;

/**
 * Forecasts each series of a table, as {@code ssa forecast} does. One series' failure stops no
 * other. Immutable.
 */
public final class TableForecaster {
  /** The series in the table's order, and then the totals from the widest down. */
  private static final Comparator<Outcome> IN_ORDER =
      Comparator.<Outcome>comparingInt(
              one -> one.level() == Outcome.SERIES ? -1 : Integer.bitCount(one.level()))
          .thenComparingInt(Outcome::level)
          .thenComparingInt(Outcome::index);

  private final int threads;
  private final Map<TableOption, String> options;
  private final ForecastJob forecastJob;

  private TableForecaster(int threads, Map<TableOption, String> options, ForecastJob forecastJob) {
    this.threads = threads;
    this.options = options;
    this.forecastJob = forecastJob;
  }

  /** Fits a model to each series. */
  public static TableForecaster of(Settings settings) {
    return from(new Source.Fitting(settings), settings.threads());
  }

  /**
   * Forecasts from the end of each series with the model under its name, without fitting. A series
   * that has none gets the default model, and a note.
   */
  public static TableForecaster ofModels(Map<String, Model> byName) {
    return ofModels(byName, Settings.defaults());
  }

  /** The same with other settings for the series that have no model. */
  public static TableForecaster ofModels(Map<String, Model> byName, Settings others) {
    Map<String, Model> known = Map.copyOf(byName);
    return from(
        new Source.Loading(
            job -> Optional.ofNullable(known.get(job.series().name())), new Source.Fitting(others)),
        others.threads());
  }

  /** With models from anywhere. */
  @Internal
  public static TableForecaster from(Source source, int threads) {
    return new TableForecaster(
        threads,
        Map.of(),
        new ForecastJob(
            source,
            Scope.of(Map.of()),
            OptionalInt.empty(),
            OptionalLong.empty(),
            new ForecastJob.Details(false, false, true)));
  }

  /**
   * Sets an option for the whole table to a value as a command line spells it, such as {@code
   * with(TableOption.TOTALS, "all")}.
   */
  public TableForecaster with(TableOption option, String value) {
    return with(Map.of(option, value));
  }

  /** Sets several at once. */
  @Internal
  public TableForecaster with(Map<TableOption, String> more) {
    Map<TableOption, String> all = new HashMap<>(options);
    all.putAll(more);
    return with(all, forecastJob.details());
  }

  private TableForecaster with(Map<TableOption, String> all, ForecastJob.Details details) {
    return new TableForecaster(
        threads,
        all,
        new ForecastJob(
            forecastJob.source(),
            Scope.of(all),
            forecastJob.horizon(),
            forecastJob.originTime(),
            details));
  }

  /**
   * With so many steps for each series. Without it there are 12, or with an overlay as many as a
   * series has rows after its last value.
   */
  public TableForecaster withHorizon(int steps) {
    return withHorizon(OptionalInt.of(steps));
  }

  /** The same, if the steps are given. */
  @Internal
  public TableForecaster withHorizon(OptionalInt steps) {
    steps.ifPresent(Limits::checkHorizon);
    return new TableForecaster(threads, options, forecastJob.withHorizon(steps));
  }

  /**
   * From an origin at an {@link ssa.data.Axis#time}, though the series may end in gaps before it.
   */
  @Internal
  public TableForecaster at(long time) {
    return new TableForecaster(threads, options, forecastJob.at(time));
  }

  /** Whether each result holds its model. By default none does, as thousands fill the memory. */
  public TableForecaster withModelsKept(boolean keep) {
    ForecastJob.Details now = forecastJob.details();
    return with(options, new ForecastJob.Details(keep, now.parts(), now.outlines()));
  }

  /** Whether each result has its {@linkplain SeriesForecast#parts parts}. By default none does. */
  public TableForecaster withParts(boolean wanted) {
    ForecastJob.Details now = forecastJob.details();
    return with(options, new ForecastJob.Details(now.models(), wanted, now.outlines()));
  }

  /**
   * Whether each report tells the trend and the season. By default it does, at the cost of a
   * forecast.
   */
  @Internal
  public TableForecaster withOutlines(boolean wanted) {
    ForecastJob.Details now = forecastJob.details();
    return with(options, new ForecastJob.Details(now.models(), now.parts(), wanted));
  }

  /** A result for each series, in the table's order, and then for each total. */
  public List<SeriesResult<SeriesForecast>> forecast(SeriesTable table) {
    List<SeriesResult<SeriesForecast>> results = new ArrayList<>();
    forecast(table, Progress.SILENT, results::add);
    return results;
  }

  /**
   * Hands on those results on the calling thread. Unless all series share an origin, it holds only
   * some hundreds at a time.
   *
   * @param progress counts the series, and then any totals
   */
  public void forecast(
      SeriesTable table, Progress progress, Consumer<SeriesResult<SeriesForecast>> sink) {
    forecast(table, progress, sink, note -> {});
  }

  /**
   * The same, with the warnings that concern the whole table, such as that some series end early.
   *
   * @param warnings hears them, before the results or after
   */
  public void forecast(
      SeriesTable table,
      Progress progress,
      Consumer<SeriesResult<SeriesForecast>> sink,
      Consumer<Note> warnings) {
    if (forecastJob.scope().together()) {
      forecast(Entry.all(table), progress, warnings, draft -> {}).forEach(sink);
      return;
    }
    List<Extent> extent = new ArrayList<>();
    TableLoop.over(table, threads)
        .<SeriesForecast>run(
            index -> forecast(table, index),
            progress,
            result -> {
              if (result.failure().isEmpty()) {
                Extent own = Extent.of(result.value().history());
                extent.add(extent.isEmpty() ? own : extent.remove(0).plus(own));
              }
              sink.accept(result);
            });
    extent.forEach(all -> all.early().forEach(warnings));
  }

  /**
   * The results of some series, all held at once.
   *
   * @param drafts hears each series' own result on any thread, before all are made to add up
   */
  @Internal
  public List<SeriesResult<SeriesForecast>> forecast(
      List<Entry> entries,
      Progress progress,
      Consumer<Note> warnings,
      Consumer<SeriesResult<SeriesForecast>> drafts) {
    Consumer<Object> heard =
        result -> {
          Object own = result instanceof WholeTable.First first ? first.outcome() : result;
          if (own instanceof Outcome outcome) {
            drafts.accept(outcome.result());
          }
        };
    Flow<Outcome> all = outcomes(new LocalFlow<>(entries, threads, progress, heard), warnings);
    return ((LocalFlow<Outcome>) all)
        .values().stream().sorted(IN_ORDER).map(Outcome::result).toList();
  }

  /** The results of a flow of series, in no order. */
  @Internal
  public Flow<SeriesResult<SeriesForecast>> forecast(Flow<Entry> entries, Consumer<Note> warnings) {
    return outcomes(entries, warnings).flatMap(outcome -> Stream.of(outcome.result()));
  }

  private Flow<Outcome> outcomes(Flow<Entry> entries, Consumer<Note> warnings) {
    ForecastJob asked = forecastJob;
    if (asked.scope().together()) {
      return WholeTable.forecast(entries, asked, warnings);
    }
    return entries.kept(entry -> WholeTable.forecast(entry, asked));
  }

  /** The warning that some series end before others, if they do. */
  @Internal
  public static List<Note> early(Flow<Entry> entries) {
    return WholeTable.extent(entries).map(Extent::early).orElse(List.of());
  }

  /** The forecast of one series from its own last value. Its failure is thrown. */
  @Internal
  public SeriesForecast forecast(SeriesTable table, int index) {
    return forecast(Entry.of(table, index));
  }

  /** The same for one that stands alone. */
  @Internal
  public SeriesForecast forecast(Entry entry) {
    return new SeriesForecast(forecastJob.forecast(entry.job()), 0);
  }
}
