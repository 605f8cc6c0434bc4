package weka.gui.explorer.ssawork;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import ssa.batch.Entry;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.batch.TableForecaster;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Progress;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.select.Settings;

/** The forecasts of a table's series and totals, as {@code forecast -parts} gives them. */
@Internal
public final class Review extends TableWork<Prediction> {
  /** The series' own forecasts, while they are not yet made to add up. */
  private final Map<SeriesKey, SeriesResult<Prediction>> drafts = new ConcurrentHashMap<>();

  private final Map<SeriesResult<Prediction>, Glance> glances = new ConcurrentHashMap<>();
  private final List<Note> warnings = new CopyOnWriteArrayList<>();

  private Optional<TableForecaster> forecaster = Optional.empty();

  /** Starts without results. */
  public Review(Request request) {
    super(request);
  }

  @Override
  public void one(int index, Progress progress) {
    keep(index, this::alone);
  }

  @Override
  public void all(Progress progress) {
    Request request = request();
    if (!request.together()) {
      keepEach(this::alone, progress);
      return;
    }
    Settings settings = request.fitted();
    Map<SeriesKey, Integer> places = new HashMap<>();
    request.input().keys().forEach(key -> places.put(key, places.size()));
    Function<SeriesResult<SeriesForecast>, SeriesResult<Prediction>> named =
        result -> {
          int index = places.getOrDefault(result.key(), 0);
          return result.map(made -> Prediction.of(request, index, settings, made, List.of()));
        };
    List<SeriesResult<SeriesForecast>> all =
        forecaster()
            .forecast(
                Entry.all(request.input().table()),
                progress,
                warnings::add,
                draft -> drafts.put(draft.key(), named.apply(draft)));
    keepAll(all.stream().map(named).toList());
    drafts.clear();
    glances.clear();
  }

  /** It is made once, as saved models must first be matched with the table. */
  private synchronized TableForecaster forecaster() {
    forecaster =
        forecaster.or(
            () ->
                Optional.of(
                    request().forecaster().withParts(true).withModelsKept(request().manual())));
    return forecaster.orElseThrow();
  }

  private Prediction alone(int index) {
    Settings settings = request().fitted();
    SeriesForecast made = forecaster().forecast(request().input().table(), index);
    List<Note> early = extent().flatMap(table -> table.early(made.history())).stream().toList();
    return Prediction.of(request(), index, settings, made, early);
  }

  /** The series or total at a place among the {@link #keys}. */
  public Subject subject(int index) {
    SeriesKey key = keys().get(index);
    Optional<Series> total =
        result(key)
            .flatMap(SeriesResult::any)
            .map(Prediction::made)
            .filter(SeriesForecast::isTotal)
            .map(SeriesForecast::history);
    return new Subject(request().input(), index, key, total);
  }

  /** The results that are there, in the table's order. */
  List<SeriesResult<SeriesForecast>> made() {
    return results().stream().map(result -> result.map(Prediction::made)).toList();
  }

  /** A row for each series and total, as far as the work has come. */
  public List<Glance> glances(Optional<Attention> attention, Optional<Checks> checks) {
    return IntStream.range(0, keys().size())
        .mapToObj(index -> glance(index, attention, checks))
        .toList();
  }

  /** That at a place among the {@link #keys}. */
  public Glance glance(int index, Optional<Attention> attention, Optional<Checks> checks) {
    SeriesKey key = keys().get(index);
    boolean total = index >= request().input().keys().size();
    Optional<SeriesResult<Prediction>> result = result(key);
    return result
        .or(() -> Optional.ofNullable(drafts.get(key)))
        .map(
            known -> glances.computeIfAbsent(known, own -> Glance.of(own, total, result.isEmpty())))
        .orElseGet(() -> Glance.waiting(key))
        .with(
            attention.map(all -> all.rows().get(key)),
            checks.flatMap(all -> all.trackRecord(key)).map(TrackRecord::ratio).orElse(Double.NaN));
  }

  /** Those that concern the whole table. */
  public List<Note> warnings() {
    return warnings.stream().distinct().toList();
  }
}
