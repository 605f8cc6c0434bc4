package weka.classifiers.timeseries.ssaspark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import ssa.batch.Scope;
import ssa.batch.TableForecaster;
import ssa.batch.TableOption;
import ssa.core.Limits;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.data.ReadOption;
import ssa.days.Occasion;
import ssa.fit.Recipe;
import ssa.select.ModelOption;
import ssa.select.OptionText;
import ssa.select.Settings;

/**
 * The options of {@code ssa forecast} that a job on Spark takes, checked before any work is done.
 *
 * @param model the model's options, as words
 * @param events those of -events, whose file the executors may lack
 * @param horizon 0 if it is not given
 */
record JobOptions(
    Map<ReadOption, String> reading,
    List<String> model,
    List<Occasion> events,
    int horizon,
    Map<TableOption, String> table,
    boolean parts,
    boolean idColumns)
    implements Serializable {
  /** These are about files and layouts that a job does not read. */
  private static final Set<ReadOption> FOREIGN =
      Set.of(ReadOption.LAYOUT, ReadOption.SHEET, ReadOption.DELIMITER, ReadOption.ENCODING);

  /** Takes its options out of the words of a command line, and leaves the others. */
  static JobOptions takeFrom(List<String> words) {
    Settings settings = Settings.defaults().withOptionsFrom(words);
    Map<ReadOption, String> reading = new HashMap<>();
    for (ReadOption option : ReadOption.values()) {
      if (!FOREIGN.contains(option)) {
        Options.take(words, option.flag()).ifPresent(value -> reading.put(option, value));
      }
    }
    if (settings.isSet(ModelOption.OVERLAY)) {
      reading.put(ReadOption.OVERLAY, settings.get(ModelOption.OVERLAY));
    }
    int horizon =
        Options.take(words, "horizon")
            .map(text -> Integer.parseInt(OptionText.whole("horizon", text, 1, Limits.HORIZON)))
            .orElse(0);
    Map<TableOption, String> table = new HashMap<>();
    for (TableOption option : TableOption.values()) {
      Options.take(words, option.flag()).ifPresent(value -> table.put(option, value));
    }
    Scope.of(table);
    boolean parts = words.removeIf("-parts"::equals);
    boolean idColumns = words.removeIf("-id-columns"::equals);
    if (words.contains("-previous")) {
      throw new SsaException(
          "A job on Spark does not take -previous, which needs all series on one machine; use 'ssa forecast' for it.");
    }
    Optional<String> unknown = words.stream().filter(word -> word.startsWith("-")).findFirst();
    if (unknown.isPresent()) {
      throw SsaException.of(
          "A job on Spark has no option %s; 'ssa spark -help' lists its options.", unknown.get());
    }
    if (!reading.containsKey(ReadOption.ID)) {
      throw new SsaException(
          "Spark shares out the series of a long table; name the columns that tell them apart with -id.");
    }
    // Spark runs a task on each core already.
    Settings single =
        settings.isSet(ModelOption.THREADS) ? settings : settings.with(ModelOption.THREADS, "1");
    single.recipe();
    return new JobOptions(
        reading, single.options(), single.events(), horizon, table, parts, idColumns);
  }

  /** Whether the series share an origin. */
  boolean together() {
    return Scope.of(table).together();
  }

  TableForecaster forecaster() {
    return TableForecaster.of(settings())
        .with(table)
        .withParts(parts)
        .withOutlines(false)
        .withHorizon(horizon > 0 ? OptionalInt.of(horizon) : OptionalInt.empty());
  }

  Wire wire() {
    return new Wire(
        settings().recipe().output().quantiles().stream()
            .map(Recipe.Quantile::probability)
            .toList());
  }

  Settings settings() {
    return Settings.defaults().withOptionsFrom(new ArrayList<>(model)).withEventsRead(events);
  }
}
