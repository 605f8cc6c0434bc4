package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ssa.batch.Source;
import ssa.batch.TableForecaster;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.SeriesTable;
import ssa.days.Occasion;
import ssa.fit.Recipe;
import ssa.forecast.Model;
import ssa.select.ModelOption;
import ssa.select.Settings;
import ssa.table.Reading;
import weka.classifiers.timeseries.SSAForecaster;
import weka.classifiers.timeseries.ssasupport.ModelStream;

/**
 * The file that {@code forecast -save} writes: each series' name and model, any totals, and the
 * options that they were fitted with, as plain values.
 */
@Internal
public final class SavedModels implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 3;

  /** The options that need no new fit. */
  public static final Set<ModelOption> ADJUSTABLE =
      Set.of(
          ModelOption.LEVEL,
          ModelOption.POINT,
          ModelOption.QUANTILES,
          ModelOption.BOUNDS,
          ModelOption.EVENTS,
          ModelOption.THREADS);

  private transient Map<String, byte[]> models = new LinkedHashMap<>();

  /** The value of -totals that the models were fitted for. */
  private transient String totals;

  /** The model options; formats before 3 lack them. */
  private transient List<String> options;

  /** Those of -events, whose file may be gone. */
  private transient List<Occasion> events;

  /** The first model, once it has been opened. */
  private transient @Nullable Model first;

  /** Starts without models. */
  public SavedModels(Settings settings, String totals) {
    this.totals = totals;
    options = settings.with(ModelOption.THREADS, "auto").options();
    events = settings.events();
  }

  /** Opens this file, or a serialised {@link SSAForecaster}. */
  public static SavedModels read(Path file) {
    Object content = ModelStream.read(file);
    if (content instanceof SavedModels saved) {
      return saved;
    }
    if (!(content instanceof SSAForecaster forecaster)) {
      throw SsaException.of("%s holds no SSA model; make one with -save.", file);
    }
    SavedModels saved = new SavedModels(Settings.defaults(), "none");
    forecaster.models().forEach(saved::put);
    return saved;
  }

  /** Adds a series' model. */
  public void put(String name, Model model) {
    models.put(name, model.toBytes());
  }

  /** The settings that the models were fitted with; in an older file, those that a model shows. */
  public Settings settings() {
    Settings stored =
        Settings.defaults()
            .withOptionsFrom(new ArrayList<>(options))
            .withOverlay(overlay().toArray(String[]::new));
    return first().map(any -> stored.withLevel(any.level())).orElse(stored).withEventsRead(events);
  }

  /** The overlay columns that the models were fitted with, which are the same for all. */
  public List<String> overlay() {
    return first().map(Model::overlay).orElse(List.of());
  }

  private synchronized Optional<Model> first() {
    if (first == null) {
      first = models.values().stream().findFirst().map(Model::fromBytes).orElse(null);
    }
    return Optional.ofNullable(first);
  }

  /** The value of -totals that they were fitted for. */
  public String totals() {
    return totals;
  }

  /** Whether there is no model yet. */
  public boolean isEmpty() {
    return models.isEmpty();
  }

  /**
   * Forecasts a table with these models, and fits the series that have none. A sole model serves a
   * table's sole series, whatever its name.
   *
   * @param changed the options of {@link #ADJUSTABLE} that the given settings replace
   */
  public TableForecaster forecaster(SeriesTable table, Settings given, Set<ModelOption> changed) {
    boolean sole = table.size() == 1 && models.size() == 1;
    if (!sole
        && IntStream.range(0, table.size()).mapToObj(table::name).noneMatch(models::containsKey)) {
      throw SsaException.of(
          "The saved file has no model of %s, only of %s; read the table with the -id and -F that it was saved with, or drop -load.",
          Text.first(
              3,
              ", ",
              IntStream.range(0, table.size()).boxed().toList(),
              index -> Reading.quote(table.name(index))),
          Reading.quote(List.copyOf(models.keySet())));
    }
    Function<Source.Job, Optional<Model>> find =
        job ->
            Optional.ofNullable(
                    sole ? models.values().iterator().next() : models.get(job.series().name()))
                .map(bytes -> asAsked(Model.fromBytes(bytes), given, changed, job.total()));
    return TableForecaster.from(
        new Source.Loading(find, new Source.Fitting(settings(given, changed))), given.threads());
  }

  /** The options that need no new fit, and that some settings have otherwise than these. */
  public Set<ModelOption> changes(Settings given) {
    Settings own = settings();
    return ADJUSTABLE.stream()
        .filter(option -> !own.get(option).equals(given.get(option)))
        .collect(Collectors.toSet());
  }

  /** Saves them. */
  public void write(Path file) {
    ModelStream.write(file, this);
  }

  /** The {@link #settings} with some options changed. */
  public Settings settings(Settings given, Set<ModelOption> changed) {
    Settings all = settings();
    for (ModelOption option : changed) {
      all = all.with(option, given.get(option));
    }
    return all.withEventsRead(changed.contains(ModelOption.EVENTS) ? given.events() : events);
  }

  private static Model asAsked(
      Model stored, Settings given, Set<ModelOption> changed, boolean total) {
    Recipe.Output output = given.recipe().output();
    if (!output.quantiles().isEmpty() && !stored.hasDistribution()) {
      throw new SsaException(
          "The model was fitted with -level 0 and has no quantiles; fit it again.");
    }
    Model model = changed.contains(ModelOption.LEVEL) ? stored.withLevel(output.level()) : stored;
    model = changed.contains(ModelOption.POINT) ? model.withPoint(output.point()) : model;
    model =
        changed.contains(ModelOption.BOUNDS) && !total ? model.withBounds(output.bounds()) : model;
    return changed.contains(ModelOption.EVENTS) ? model.withEvents(given.events()) : model;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    ValueWriter values = new ValueWriter().integer(FORMAT);
    values.list(
        List.copyOf(models.entrySet()),
        entry -> values.text(entry.getKey()).bytes(entry.getValue()));
    values.text(totals).list(options, values::text).list(events, event -> event.write(values));
    out.defaultWriteObject();
    out.writeObject(values.finish());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    ValueReader values = ModelStream.values(in);
    int format = values.version(FORMAT);
    models = new LinkedHashMap<>();
    values
        .list(() -> Map.entry(values.text(), values.bytes()))
        .forEach(entry -> models.put(entry.getKey(), entry.getValue()));
    totals = format < 2 ? "none" : values.text();
    options = format < 3 ? List.of() : values.list(values::text);
    events = format < 3 ? List.of() : values.list(() -> Occasion.read(values));
  }
}
