package ssa.evaluate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import ssa.batch.Entry;
import ssa.batch.Scope;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.batch.TableForecaster;
import ssa.batch.TableLoop;
import ssa.batch.TableOption;
import ssa.core.Progress;
import ssa.core.Workers;
import ssa.data.Axis;
import ssa.data.Extent;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;
import ssa.data.Spans;
import ssa.data.Timeline;

/**
 * The one driver of every backtest. At each origin it runs a {@link TableForecaster} on what was
 * known then, so a test forecasts as {@code forecast} would have.
 */
final class RollingOrigins {
  private final Backtest.Setup setup;
  private final Map<TableOption, String> options;
  private final Scope scope;
  private final int threads;

  /** The number of steps from the first origin to the end. */
  private final int tested;

  /** The forecasts of one series, or of a whole table, from an origin. */
  @FunctionalInterface
  private interface Pass {
    /** The origin lies {@code later} steps before the end. */
    List<SeriesResult<SeriesForecast>> forecast(TableForecaster forecaster, int later, Ahead ahead);
  }

  RollingOrigins(Backtest.Setup setup, Map<TableOption, String> options) {
    this.setup = setup;
    this.options = options;
    scope = Scope.of(options);
    threads = setup.settings().threads();
    tested = setup.horizon() + (setup.origins() - 1) * setup.every();
  }

  /** Tests each series of a table, and then each total. One fails if every forecaster does. */
  void run(SeriesTable table, Progress progress, Consumer<SeriesResult<Backtest>> sink) {
    Optional<Extent> extent = scope.together() ? Entry.extent(Entry.all(table)) : Optional.empty();
    if (extent.isPresent()) {
      together(table, extent.get(), progress, sink);
      return;
    }
    boolean sole = table.size() == 1;
    TableLoop.over(table, threads)
        .run(
            i -> alone(TestedSeries.of(table, i), sole ? progress : Progress.SILENT).requireAny(),
            sole ? Progress.SILENT : progress,
            sink);
  }

  /** Tests one series. Its forecasters and their blocks of origins share the threads. */
  Backtest alone(TestedSeries series, Progress progress) {
    Series actual = series.actual();
    check(actual);
    Stages stages = new Stages(progress, (long) setup.forecasters().size() * setup.origins());
    Pass pass =
        (forecaster, later, ahead) -> {
          SeriesResult<SeriesForecast> result =
              SeriesResult.attempt(
                  series.key(),
                  () -> {
                    Entry known = series.known().apply(later);
                    int steps = ahead.stepsFor(known.series().get());
                    return forecaster.withHorizon(steps).forecast(known);
                  });
          stages.next(1).update(1, 1);
          return List.of(result);
        };
    Map<SeriesKey, List<Track>> tracks =
        tracks(pass, actual.timeline().from(actual.size()), threads);
    stages.finish();
    return scored(actual, Objects.requireNonNull(tracks.get(series.key())));
  }

  /** Tests series that share their origins. At each, they share the threads. */
  private void together(
      SeriesTable table, Extent extent, Progress progress, Consumer<SeriesResult<Backtest>> sink) {
    Axis axis = extent.axis(scope.totals().isPresent());
    check(axis.place(extent.guide(), false));
    TestedTable all = new TestedTable(table, axis, scope.totals(), tested);
    Stages stages =
        new Stages(progress, (long) setup.forecasters().size() * setup.origins() * table.size());
    Pass pass =
        (forecaster, later, ahead) -> {
          List<Entry> known = all.known(later);
          int steps = Entry.extent(known).map(Extent::guide).map(ahead::stepsFor).orElse(1);
          return all.settled(
              forecaster
                  .withHorizon(steps)
                  .forecast(known, stages.next(table.size()), note -> {}, draft -> {}));
        };
    tracks(pass, axis.timeline(), 1)
        .forEach(
            (key, own) ->
                sink.accept(
                    SeriesResult.attempt(
                        key,
                        () ->
                            all.apart(key)
                                .map(series -> alone(series, Progress.SILENT))
                                .orElseGet(() -> scored(all.actual(key), own))
                                .requireAny())));
  }

  /** Refuses origins and spans that a series cannot give. */
  private void check(Series series) {
    Origins origins = Origins.last(series, setup.origins(), setup.horizon(), setup.every());
    int[] all = IntStream.range(0, origins.count()).map(origins::at).toArray();
    scope.spans().ifPresent(spans -> spans.require(series.timeline(), setup.horizon(), all));
  }

  /**
   * Each series' track for each forecaster.
   *
   * @param end its position 0 follows the last horizon
   * @param atOnce the most blocks of origins to run at a time; 0 for one on each core
   */
  private Map<SeriesKey, List<Track>> tracks(Pass pass, Timeline end, int atOnce) {
    int length = setup.refit() > 0 ? Math.min(setup.refit(), setup.origins()) : setup.origins();
    int blocks = (setup.origins() + length - 1) / length;
    List<Map<SeriesKey, Track>> done =
        Workers.map(
            setup.forecasters().size() * blocks,
            atOnce,
            task -> {
              int from = task % blocks * length;
              Fits fits = new Fits(setup.forecasters().get(task / blocks));
              return block(pass, end, fits, from, Math.min(from + length, setup.origins()));
            });
    Map<SeriesKey, List<Track>> tracks = new LinkedHashMap<>();
    for (int task = 0; task < done.size(); task++) {
      boolean begins = task % blocks == 0;
      done.get(task)
          .forEach(
              (key, track) -> {
                List<Track> own = tracks.computeIfAbsent(key, any -> new ArrayList<>());
                own.add(begins ? track : own.remove(own.size() - 1).then(track));
              });
    }
    return tracks;
  }

  /** The tracks over the origins that one fit serves. */
  private Map<SeriesKey, Track> block(Pass pass, Timeline end, Fits fits, int from, int to) {
    Map<SeriesKey, Track> tracks = new LinkedHashMap<>();
    for (int i = from;
        i < to && (i == from || !tracks.values().stream().allMatch(Track::failed));
        i++) {
      Workers.checkInterrupt();
      int later = tested - i * setup.every();
      Ahead ahead = new Ahead(end.from(-later), setup.horizon(), scope.spans());
      TableForecaster forecaster =
          TableForecaster.from(fits.source(i == from), threads)
              .with(options)
              .withOutlines(false)
              .at(Axis.time(ahead.timeline(), -1));
      for (SeriesResult<SeriesForecast> result : pass.forecast(forecaster, later, ahead)) {
        tracks.computeIfAbsent(result.key(), key -> new Track()).add(result, ahead, fits);
      }
    }
    return tracks;
  }

  private Backtest scored(Series series, List<Track> tracks) {
    Origins origins =
        new Origins(series.size() - tested, setup.origins(), setup.horizon(), setup.every());
    return new Backtest(series, origins, List.of(), scope.spans().map(Spans::name))
        .scoring(setup, tracks);
  }
}
