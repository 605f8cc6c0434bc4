package ssa.select;

import java.util.List;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.decompose.Decomposition;
import ssa.forecast.Grid;
import ssa.forecast.Intervals;
import ssa.forecast.Model;
import ssa.forecast.Variant;

/**
 * Picks the way of fitting that a plan calls for, and completes the model with intervals and a
 * report.
 */
final class Fitter {
  /** The fewest values that leave an ensemble anything to score its members on. */
  private static final int ENSEMBLE_VALUES = 6;

  private Fitter() {}

  static Model fit(Plan plan) {
    Settings settings = plan.settings();
    if (settings.get(ModelOption.TRANSFORM).equals("log")
        && Stats.min(plan.series().values()) <= 0) {
      throw SsaException.of(
          "-transform log needs positive values, and %s goes down to %s; use -transform none.",
          plan.series().name(), Text.number(Stats.min(plan.series().values())));
    }
    if (settings.isSet(ModelOption.RANKS) && settings.isSet(ModelOption.GROUPING)) {
      throw new SsaException(
          "-ranks lists groupings to search and -grouping pins one; drop one of them.");
    }
    if (settings.integer(ModelOption.TUNE_ORIGINS, 1) * plan.tuneHorizon() > Limits.HORIZON) {
      throw SsaException.of(
          "-tune-origins times -tune-horizon is above the limit of %d; lower one of them.",
          Limits.HORIZON);
    }
    Choice choice = plan.isTextbook() ? textbook(plan) : automatic(plan);
    Intervals intervals =
        settings.level() == 0
            ? Intervals.NONE
            : Intervals.fit(
                plan.history(), choice.trials(), plan.periods().lag(), plan.tuneHorizon());
    return new Model(
        choice.committee(plan),
        intervals,
        settings.level(),
        plan.series().values(),
        Report.of(plan, choice));
  }

  private static Choice textbook(Plan plan) {
    Decomposition.checkWindow(2, plan.history().size());
    int[] windows = plan.windows(plan.history().size());
    List<Variant> variants = plan.variants(Variant.VECTOR);
    if (windows.length != 1
        || !plan.settings().isSet(ModelOption.GROUPING)
        || variants.size() > 1) {
      return BestModel.search(plan, windows);
    }
    Grid grid = new Grid(plan.textbook(windows[0]), plan.groups(new int[0]), variants);
    return SingleModel.fit(plan, grid, 0).withFirstLine(Report.pinned(plan));
  }

  private static Choice automatic(Plan plan) {
    double[] values = plan.series().values();
    int[] windows = plan.windows(values.length);
    if (values.length > 1 && Stats.min(values) == Stats.max(values)) {
      return lastValue("Model: the series is constant, so its last value is repeated.");
    }
    return ExactModel.find(plan)
        .orElseGet(
            () ->
                values.length < ENSEMBLE_VALUES
                    ? lastValue(
                        Text.format(
                            "Model: fallback. An ensemble needs %d values and there are only %d, so the last value is repeated.",
                            ENSEMBLE_VALUES, values.length))
                    : Ensemble.fit(plan, windows));
  }

  private static Choice lastValue(String why) {
    return new Choice(List.of(), List.of(), List.of(), List.of(why));
  }
}
