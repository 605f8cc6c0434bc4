package ssa.select;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import ssa.core.Internal;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.days.EventsFile;
import ssa.days.Occasion;
import ssa.decompose.Kind;
import ssa.fit.Fitter;
import ssa.fit.Plan;
import ssa.fit.Recipe;
import ssa.forecast.Model;
import ssa.forecast.Point;
import ssa.forecast.Variant;
import ssa.prepare.Periods;
import ssa.rules.GroupingStrategy;
import ssa.rules.OwnRule;
import ssa.rules.WindowSelector;

/**
 * How to fit a model. A named value pins a choice, and what is left open is searched. With window
 * and grouping pinned, or with {@link Selection#BEST} or {@link Selection#NEAREST}, the result is
 * one textbook model; otherwise it is an ensemble. Immutable: each {@code with} method checks its
 * value and returns a copy.
 *
 * <pre>{@code
 * Model model = Settings.defaults().withWindow(WindowRule.length(36)).fit(series);
 * Forecast next = model.forecast(12);
 * }</pre>
 */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(new EnumMap<>(ModelOption.class));

  /** The options that differ from their defaults. */
  private final EnumMap<ModelOption, String> values;

  /** Those of the file of {@code -events}, which is read once for all fits. */
  private volatile @Nullable List<Occasion> events;

  private Settings(EnumMap<ModelOption, String> values) {
    this.values = values;
  }

  /** Every choice left open. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /**
   * Reads model options as a command line has them, such as {@code -window 36 -grouping 1-13}. A
   * value with spaces stands in double quotes.
   */
  public static Settings parse(String options) {
    List<String> words = Options.split(options);
    Settings settings = DEFAULTS.withOptionsFrom(words);
    if (!words.isEmpty()) {
      throw SsaException.of("'%s' is not a model option.", words.get(0));
    }
    return settings;
  }

  /**
   * Applies the model options among the words of a command line, and removes them from the list.
   */
  @Internal
  public Settings withOptionsFrom(List<String> words) {
    Options given = Options.take(words, ModelOption.flags());
    Settings settings = this;
    for (ModelOption option : ModelOption.values()) {
      Optional<String> value = given.value(option.flag());
      settings = value.isPresent() ? settings.with(option, value.get()) : settings;
    }
    return settings;
  }

  /** The options that differ from their defaults, as words of a command line. */
  public List<String> options() {
    List<String> words = new ArrayList<>();
    values.forEach(
        (option, value) ->
            words.addAll(
                option.isFlag()
                    ? List.of("-" + option.flag())
                    : List.of("-" + option.flag(), value)));
    return words;
  }

  /** Sets any option to a value as a command line spells it. */
  public Settings with(ModelOption option, String value) {
    EnumMap<ModelOption, String> changed = new EnumMap<>(values);
    changed.put(option, option.checked(value));
    changed.remove(option, option.defaultValue());
    return new Settings(changed);
  }

  /** An option's value as a command line spells it. */
  public String get(ModelOption option) {
    return values.getOrDefault(option, option.defaultValue());
  }

  /** Sets {@code -window}. */
  public Settings withWindow(WindowRule rule) {
    return with(ModelOption.WINDOW, rule.toString());
  }

  /** Sets {@code -grouping}. */
  public Settings withGrouping(GroupingRule rule) {
    return with(ModelOption.GROUPING, rule.toString());
  }

  /** Sets {@code -variant}. */
  public Settings withVariant(Variant variant) {
    return with(ModelOption.VARIANT, Text.name(variant));
  }

  /** Sets {@code -kind}. */
  public Settings withKind(Kind kind) {
    return with(ModelOption.KIND, Text.name(kind));
  }

  /** Sets {@code -select}. */
  public Settings withSelection(Selection selection) {
    return with(ModelOption.SELECT, Text.name(selection));
  }

  /** Sets {@code -point}. */
  public Settings withPoint(Point point) {
    return with(ModelOption.POINT, Text.name(point));
  }

  /** Sets {@code -period}. */
  public Settings withPeriod(double... periods) {
    return with(
        ModelOption.PERIOD,
        Text.join(",", DoubleStream.of(periods).boxed().toList(), String::valueOf));
  }

  /** Sets {@code -overlay}: the columns of a series' {@link Overlay}, or of its table, to use. */
  public Settings withOverlay(String... columns) {
    return with(ModelOption.OVERLAY, columns.length == 0 ? "none" : String.join(",", columns));
  }

  /** Sets {@code -holidays}, such as {@code US} or {@code DE-BY}. */
  public Settings withHolidays(String code) {
    return with(ModelOption.HOLIDAYS, code);
  }

  /** Sets {@code -events}. The file is read at the first fit. */
  public Settings withEvents(Path file) {
    return with(ModelOption.EVENTS, file.toString());
  }

  /** The columns of a series' overlay that {@code -overlay} names. */
  @Internal
  public Overlay overlayOf(Series series) {
    return recipe().future().overlayOf(series, List.of());
  }

  /** The events of {@code -events}; none without that option. */
  @Internal
  public List<Occasion> events() {
    List<Occasion> known = events;
    if (known == null) {
      known = isSet(ModelOption.EVENTS) ? EventsFile.read(get(ModelOption.EVENTS)) : List.of();
      events = known;
    }
    return known;
  }

  /** These settings with the {@link #events} that another machine has read from their file. */
  @Internal
  public Settings withEventsRead(List<Occasion> read) {
    Settings copy = new Settings(values);
    copy.events = read;
    return copy;
  }

  /** Sets {@code -level}, in percent. */
  public Settings withLevel(double percent) {
    return with(ModelOption.LEVEL, Double.toString(percent));
  }

  /** The intervals' coverage in percent; 0 for none. */
  public double level() {
    return Double.parseDouble(get(ModelOption.LEVEL));
  }

  /** The most threads to use; 0 for one on each core. */
  public int threads() {
    return Recipes.whole(this, ModelOption.THREADS).orElse(0);
  }

  /** Fits a model. Missing values are trimmed from the ends and filled elsewhere. */
  public Model fit(Series series) {
    return fit(series, List.of());
  }

  /**
   * Fits a model to one series of a table. With {@code -multivariate} it shares its bases with the
   * others, whose positions must line up with its own; nothing after its origin is read from them.
   * {@code -overlay} may name some of them, whose later values are then read. Otherwise they are
   * ignored.
   *
   * @param table the table's series; {@code series} itself may be among them
   */
  public Model fit(Series series, List<Series> table) {
    return Fitter.fit(Plan.ofModel(recipe(), series, table));
  }

  /** These settings if they ask for one textbook model; else with {@link Selection#NEAREST}. */
  @Internal
  public Settings oneModel() {
    return recipe().textbook() ? this : withSelection(Selection.NEAREST);
  }

  /**
   * These settings, once any rule of a user's own has been found and has taken its options. Parsing
   * leaves that out, since a saved model opens without its rules.
   */
  @Internal
  public Settings checked() {
    if (OwnRule.isNamed(get(ModelOption.WINDOW))) {
      new OwnRule(get(ModelOption.WINDOW)).create(WindowSelector.class);
    }
    if (OwnRule.isNamed(get(ModelOption.GROUPING))) {
      new OwnRule(get(ModelOption.GROUPING)).create(GroupingStrategy.class);
    }
    return this;
  }

  /** Whether an option differs from its default. */
  public boolean isSet(ModelOption option) {
    return values.containsKey(option);
  }

  /** These settings as the engine takes them. */
  @Internal
  public Recipe recipe() {
    return Recipes.of(this);
  }

  /** The periods that a model of a series without gaps would have. */
  @Internal
  public Periods periods(Series filled) {
    return recipe().periodsOf(filled);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return Options.join(options());
  }
}
