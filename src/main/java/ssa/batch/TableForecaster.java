package ssa.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.data.Series;
import ssa.data.SeriesTable;
import ssa.forecast.Model;
import ssa.select.ModelOption;
import ssa.select.Settings;

/**
 * Forecasts each series of a table, as {@code ssa forecast} does. One series' failure stops no
 * other. Immutable.
 */
public final class TableForecaster {

  private final Models models;
  private final boolean saved;
  private final int threads;
  private final OptionalInt horizon;
  private final boolean keepModels;

  /** Where the model of a table's series comes from. */
  @FunctionalInterface
  private interface Models {
    Model of(SeriesTable table, int index, Series series);
  }

  private TableForecaster(
      Models models, boolean saved, int threads, OptionalInt horizon, boolean keepModels) {
    this.models = models;
    this.saved = saved;
    this.threads = threads;
    this.horizon = horizon;
    this.keepModels = keepModels;
  }

  /** Fits a model to each series. */
  public static TableForecaster of(Settings settings) {
    return fitting(index -> settings, settings.threads());
  }

  /** Forecasts from the end of each series with the model under its name, without fitting. */
  public static TableForecaster ofModels(Map<String, Model> byName) {
    Map<String, Model> known = Map.copyOf(byName);
    return loading(
        name ->
            Optional.ofNullable(known.get(name))
                .orElseThrow(() -> SsaException.of("There is no model of '%s'; fit one.", name)),
        0);
  }

  /** Fits each series, counted from 0, with settings of its own. */
  @Internal
  public static TableForecaster fitting(IntFunction<Settings> settingsOf, int threads) {
    Models fit =
        (table, index, series) -> {
          Settings settings = settingsOf.apply(index);
          boolean together = settings.isSet(ModelOption.MULTIVARIATE);
          return settings.fit(series, together ? table.companions(index) : List.of());
        };
    return new TableForecaster(fit, false, threads, OptionalInt.empty(), false);
  }

  /** As {@link #ofModels}, with each model opened when its turn comes. */
  @Internal
  public static TableForecaster loading(Function<String, Model> byName, int threads) {
    Models load = (table, index, series) -> byName.apply(series.name());
    return new TableForecaster(load, true, threads, OptionalInt.empty(), false);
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
    return new TableForecaster(models, saved, threads, steps, keepModels);
  }

  /** Whether each result holds its model. By default none does, as thousands fill the memory. */
  public TableForecaster withModelsKept(boolean keep) {
    return new TableForecaster(models, saved, threads, horizon, keep);
  }

  /** A result for each series, in the table's order. */
  public List<SeriesResult<SeriesForecast>> forecast(SeriesTable table) {
    List<SeriesResult<SeriesForecast>> results = new ArrayList<>();
    forecast(table, Progress.SILENT, results::add);
    return results;
  }

  /**
   * Hands on those results on the calling thread, and holds only some hundreds at a time.
   *
   * @param progress counts the series
   */
  public void forecast(
      SeriesTable table, Progress progress, Consumer<SeriesResult<SeriesForecast>> sink) {
    TableLoop.over(table, threads).run(index -> forecast(table, index), progress, sink);
  }

  /** The forecast of one series, whose failure is thrown. */
  @Internal
  public SeriesForecast forecast(SeriesTable table, int index) {
    Series series = table.series(index);
    Model model = models.of(table, index, series);
    return new SeriesForecast(series, model, saved, TableLoop.horizon(horizon, series), keepModels);
  }
}
