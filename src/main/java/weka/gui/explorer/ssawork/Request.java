package weka.gui.explorer.ssawork;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import ssa.batch.Scope;
import ssa.batch.TableForecaster;
import ssa.batch.TableOption;
import ssa.core.Internal;
import ssa.core.Ranges;
import ssa.core.SsaException;
import ssa.decompose.Components;
import ssa.select.ModelOption;
import ssa.select.Parts;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.ResultTables;
import weka.classifiers.timeseries.ssatool.SavedModels;

/**
 * The forecasts of a table that are asked for.
 *
 * @param settings without window, grouping and variant unless the model is manual
 * @param manual whether the model is one textbook model of chosen components
 * @param steps empty for the commands' default
 * @param saved models to forecast with, which have these settings
 */
@Internal
public record Request(
    Input input,
    Settings settings,
    boolean manual,
    OptionalInt steps,
    Map<TableOption, String> options,
    Optional<SavedModels> saved) {
  /** With models that are fitted now. */
  public Request(
      Input input,
      Settings settings,
      boolean manual,
      OptionalInt steps,
      Map<TableOption, String> options) {
    this(input, settings, manual, steps, options, Optional.empty());
  }

  /** The options that only a manual model takes from the tab. */
  public static final List<ModelOption> MANUAL =
      List.of(ModelOption.WINDOW, ModelOption.GROUPING, ModelOption.VARIANT);

  /** The options of a search, of which a manual model has none. */
  private static final List<ModelOption> SEARCH = List.of(ModelOption.SELECT, ModelOption.RANKS);

  private static boolean isPinned(Settings settings) {
    return settings.isSet(ModelOption.WINDOW) && settings.isSet(ModelOption.GROUPING);
  }

  /** Some settings with options at their defaults. */
  public static Settings without(Settings settings, List<ModelOption> options) {
    Settings rest = settings;
    for (ModelOption option : options) {
      rest = rest.with(option, option.defaultValue());
    }
    return rest;
  }

  /** The components of a grouping, if it lists them. */
  public static Optional<Components> listed(String grouping) {
    try {
      return Optional.of(Components.parse(grouping));
    } catch (SsaException e) {
      // It is a rule, or a mistake that the forecast reports.
      return Optional.empty();
    }
  }

  /** Whether the series share an origin, so that none has a result before all have. */
  public boolean together() {
    return Scope.of(options).together();
  }

  /** The tables of its results, with any id columns apart. */
  ResultTables tables(boolean parts) {
    return new ResultTables(ForecastColumns.of(settings), parts, input.ids());
  }

  /** What forecasts the table. */
  TableForecaster forecaster() {
    return saved
        .map(models -> models.forecaster(input.table(), settings, models.changes(settings)))
        .orElseGet(() -> TableForecaster.of(fitted()))
        .with(options)
        .withHorizon(steps);
  }

  /**
   * The settings that each series is fitted with. What a manual model leaves open is chosen by
   * {@code -select nearest}, on the values as they are, since those are what Decompose shows.
   */
  public Settings fitted() {
    if (!manual) {
      return settings;
    }
    Settings own = without(settings, SEARCH);
    if (Ranges.parse(own.get(ModelOption.WINDOW)).length > 1) {
      throw new SsaException("A manual model has one window; give one length or a rule.");
    }
    return isPinned(own) || own.isSet(ModelOption.TRANSFORM)
        ? own.oneModel()
        : own.with(ModelOption.TRANSFORM, "none").oneModel();
  }

  /** The decomposition of a manual model's window, with its components in the parts. */
  Parts parts(int index, Settings model) {
    Subject subject = new Subject(input, index);
    return Parts.of(subject.series(), Split.settings(model), List.of(), subject.companions(model));
  }
}
