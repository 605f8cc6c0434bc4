package ssa.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import ssa.batch.Entry;
import ssa.batch.Scope;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.batch.Source;
import ssa.batch.Sums;
import ssa.batch.TableForecaster;
import ssa.batch.TableLoop;
import ssa.batch.TableOption;
import ssa.core.Note;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.data.Axis;
import ssa.data.Extent;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;
import ssa.data.Spans;
import ssa.forecast.Forecast;

/** A backtest that runs a {@link TableForecaster} on the table as it was at each origin. */
final class TableBacktest {
  private final Backtest.Setup setup;
  private final Map<TableOption, String> options;
  private final Scope scope;

  /** The number of steps from the first origin to the end. */
  private final int tested;

  TableBacktest(Backtest.Setup setup, Map<TableOption, String> options) {
    this.setup = setup;
    this.options = options;
    scope = Scope.of(options);
    tested = setup.horizon() + (setup.origins() - 1) * setup.every();
  }

  List<SeriesResult<Backtest>> run(SeriesTable table, Progress progress) {
    List<Entry> entries = Entry.all(table);
    Optional<Extent> extent = scope.together() ? Entry.extent(entries) : Optional.empty();
    if (extent.isEmpty()) {
      List<SeriesResult<Backtest>> results = new ArrayList<>();
      TableLoop.over(table, setup.settings().threads())
          .run(index -> alone(entries.get(index)), progress, results::add);
      return results;
    }
    boolean strict = scope.totals().isPresent();
    Axis axis = extent.get().axis(strict);
    check(axis.place(extent.get().guide(), false));
    return together(
        entries.stream().map(entry -> entry.map(own -> axis.place(own, strict))).toList(),
        progress);
  }

  Backtest alone(Entry entry) {
    Series own = entry.series().get();
    check(own.trimmed());
    Entry cut = entry.map(series -> series.head(own.observedEnd()));
    return together(List.of(cut), Progress.SILENT).get(0).value();
  }

  /** Refuses origins and spans that a series cannot give. */
  private void check(Series series) {
    Origins origins = Origins.last(series, setup.origins(), setup.horizon(), setup.every());
    int[] all = IntStream.range(0, origins.count()).map(origins::at).toArray();
    scope.spans().ifPresent(spans -> spans.require(series.timeline(), setup.horizon(), all));
  }

  /** Takes series that all end at the same time. */
  private List<SeriesResult<Backtest>> together(List<Entry> given, Progress progress) {
    Map<SeriesKey, Series> actuals = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : given) {
      SeriesResult<Series> read =
          SeriesResult.attempt(entry.key(), () -> testable(entry.series().get()));
      entries.add(new Entry(entry.key(), entry.index(), read::value, entry.companions()));
    }
    Map<SeriesKey, List<Track>> tracks = new LinkedHashMap<>();
    Map<SeriesKey, RuntimeException> failures = new HashMap<>();
    int models = setup.forecasters().size();
    Stages stages = new Stages(progress, (long) models * setup.origins() * entries.size());
    for (int m = 0; m < models; m++) {
      Map<String, Forecaster.Fitted> fits = new ConcurrentHashMap<>();
      for (int i = 0; i < setup.origins(); i++) {
        boolean fresh = setup.refit() > 0 ? i % setup.refit() == 0 : i == 0;
        int later = tested - i * setup.every();
        List<SeriesResult<SeriesForecast>> results =
            TableForecaster.from(
                    source(setup.forecasters().get(m), fresh, fits), setup.settings().threads())
                .with(options)
                .withHorizon(setup.horizon())
                .forecast(
                    entries.stream()
                        .map(entry -> entry.map(own -> own.head(Math.max(0, own.size() - later))))
                        .toList(),
                    stages.next(entries.size()),
                    note -> {},
                    draft -> {});
        if (m + i == 0) {
          settle(results, entries, actuals, failures);
          results.forEach(result -> tracks.put(result.key(), new ArrayList<>()));
        }
        for (SeriesResult<SeriesForecast> result : results) {
          List<Track> own = Objects.requireNonNull(tracks.get(result.key()));
          if (own.size() == m) {
            own.add(new Track());
          }
          own.get(m).add(result, own.get(0));
        }
      }
    }
    List<SeriesResult<Backtest>> results = new ArrayList<>();
    tracks.forEach(
        (key, own) ->
            results.add(
                SeriesResult.attempt(
                    key,
                    () ->
                        scored(
                            Optional.ofNullable(actuals.get(key))
                                .orElseThrow(() -> Objects.requireNonNull(failures.get(key))),
                            own))));
    return results;
  }

  private Series testable(Series series) {
    int origin = series.size() - tested;
    if (origin <= 0 || series.head(origin).observedEnd() == 0) {
      throw SsaException.of(
          "It has no value up to the first origin, %s; use fewer -origins, or a shorter -horizon.",
          series.timeline().label(origin - 1));
    }
    if (series.observedEnd() <= origin) {
      throw SsaException.of(
          "It has no value after the first origin, %s; if it has ended, give -absent zero.",
          series.timeline().label(origin - 1));
    }
    return series;
  }

  /**
   * The first forecaster's first origin decides which series are tested, and so what the totals
   * hold. A total's actual value is missing wherever one of its series' is.
   */
  private void settle(
      List<SeriesResult<SeriesForecast>> results,
      List<Entry> entries,
      Map<SeriesKey, Series> actuals,
      Map<SeriesKey, RuntimeException> failures) {
    Map<SeriesKey, double[]> sums = new HashMap<>();
    for (int s = 0; s < results.size(); s++) {
      SeriesResult<SeriesForecast> result = results.get(s);
      if (result.failure().isPresent()) {
        RuntimeException why = result.failure().get();
        failures.put(result.key(), why);
        if (s < entries.size()) {
          entries.set(s, Entry.failed(result.key(), s, why));
        }
        continue;
      }
      Series history = result.value().history();
      double[] values = Arrays.copyOf(history.values(), history.size() + tested);
      double[] later;
      if (s < entries.size()) {
        double[] all = entries.get(s).series().get().values();
        later = Arrays.copyOfRange(all, all.length - tested, all.length);
        for (SeriesKey total :
            scope.totals().map(levels -> levels.totalsOf(result.key())).orElse(List.of())) {
          Vectors.add(sums.computeIfAbsent(total, key -> new double[tested]), 1, later);
        }
      } else {
        later = Objects.requireNonNull(sums.get(result.key()));
      }
      System.arraycopy(later, 0, values, history.size(), tested);
      actuals.put(result.key(), history.withValues(values));
    }
  }

  /** Fits where a block of origins begins, and else uses the fits of that origin. */
  private static Source source(
      Forecaster forecaster, boolean fresh, Map<String, Forecaster.Fitted> fits) {
    Optional<Source> ours =
        forecaster instanceof SsaForecaster ssa && fresh
            ? Optional.of(new Source.Fitting(index -> ssa.settings()))
            : Optional.empty();
    return new Source() {
      private static final long serialVersionUID = 1L;

      @Override
      public Fit fit(Job job) {
        String name = job.series().name();
        if (ours.isPresent()) {
          Fit fit = ours.get().fit(job);
          fits.put(name, new SsaForecaster.Modelled(fit.model().orElseThrow()));
          return fit;
        }
        if (fresh || !fits.containsKey(name)) {
          fits.put(name, forecaster.fit(job.series().trimmed(), List.of()));
        }
        Forecaster.Fitted fitted = Objects.requireNonNull(fits.get(name));
        return fitted instanceof SsaForecaster.Modelled known
            ? Fit.saved(known.model())
            : new Fit(
                Optional.empty(),
                true,
                (history, steps) -> Backtest.finite(fitted.forecast(history, steps)));
      }

      @Override
      public List<Double> periods(Series guide) {
        return ours.map(source -> source.periods(guide)).orElse(List.of());
      }
    };
  }

  private Backtest scored(Series series, List<Track> tracks) {
    Origins origins =
        new Origins(series.size() - tested, setup.origins(), setup.horizon(), setup.every());
    return new Backtest(series, origins, List.of(), scope.spans().map(Spans::name))
        .scoring(setup, tracks.stream().map(Track::block).toList());
  }

  /** One forecaster's forecasts of one series or total, until it fails. */
  private static final class Track {
    private final List<Forecast> forecasts = new ArrayList<>();
    private String report = "";
    private List<Note> notes = List.of();
    private int addends;
    private boolean failed;

    void add(SeriesResult<SeriesForecast> result, Track first) {
      if (failed) {
        return;
      }
      if (result.failure().isEmpty() && forecasts.isEmpty()) {
        report = result.value().report();
        notes = result.value().notes();
        addends = result.value().addends();
      }
      failed = result.failure().isPresent() || result.value().addends() != first.addends;
      if (failed) {
        report =
            result
                .failure()
                .map(why -> Objects.requireNonNullElse(why.getMessage(), why.toString()))
                .orElse("It failed on one of the total's series.");
        return;
      }
      forecasts.add(result.value().sums().map(Sums::forecast).orElseGet(result.value()::forecast));
    }

    Backtest.Block block() {
      return new Backtest.Block(failed ? List.of() : forecasts, report, failed ? List.of() : notes);
    }
  }
}
