package ssa.fit;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.data.Filling;
import ssa.data.Series;
import ssa.decompose.Decomposition;
import ssa.distribution.Demand;
import ssa.distribution.Dependence;
import ssa.distribution.Distribution;
import ssa.distribution.ErrorDistribution;
import ssa.distribution.Intervals;
import ssa.distribution.Trial;
import ssa.forecast.Engine;
import ssa.forecast.Model;
import ssa.forecast.ModelKind;
import ssa.forecast.ModelReport;
import ssa.forecast.Support;
import ssa.forecast.TrainingTimes;
import ssa.forecast.Transform;
import ssa.forecast.Uncertainty;
import ssa.members.Grid;
import ssa.prepare.Periods;
import ssa.variants.Method;

/**
 * Picks the way of fitting that a plan calls for, and completes the model with its distribution and
 * a report.
 */
@Internal
public final class Fitter {
  /** The fewest values that leave an ensemble anything to score its members on. */
  static final int ENSEMBLE_VALUES = 6;

  private Fitter() {}

  /** Fits a model, or says what to change. */
  public static Model fit(Plan given) {
    return fitted(given).model;
  }

  /** A model, the plan that its members saw, and what was chosen for that plan. */
  record Fitted(Model model, Plan plan, Choice choice) {}

  static Fitted fitted(Plan given) {
    check(given);
    Recipe recipe = given.recipe();
    Cleaner cleaner = new Cleaner(given);
    Plan named = cleaner.named();
    Optional<Choice> plain =
        recipe.textbook() ? Optional.of(Overlaid.once(named, Fitter::textbook)) : plainCase(named);
    Plan plan = plain.isPresent() ? named : cleaner.cleaned();
    Choice choice = plain.orElseGet(() -> automatic(plan));
    Uncertainty uncertainty = uncertainty(plan, choice);
    Retrospect past =
        new Retrospect(
            plan, choice, plain.isPresent() ? cleaner::named : cleaner::dated, uncertainty);
    Series observed = plan.observed();
    Periods periods = plan.periods();
    Model model =
        new Model(
            choice.kind(),
            new Engine(
                Filling.of(recipe.textbook()),
                plan.cleaning().adjustments(),
                given.history().regressors(),
                choice.ensemble(),
                uncertainty),
            recipe.output().level(),
            recipe.output().bounds(),
            observed.values(),
            new ModelReport(
                Report.title(observed),
                Report.notes(plan, choice, uncertainty, past.notes()),
                fitted -> Outline.of(fitted, observed, periods)),
            past.accuracy(),
            TrainingTimes.of(observed));
    return new Fitted(model, plan, choice);
  }

  private static void check(Plan plan) {
    Recipe recipe = plan.recipe();
    if (recipe.steps().transform() == Transform.LOG && Stats.min(plan.observed().values()) <= 0) {
      throw SsaException.of(
          "-transform log needs positive values, and %s goes down to %s; use -transform none.",
          plan.observed().name(), Text.number(Stats.min(plan.observed().values())));
    }
    if (!recipe.search().ranks().isEmpty() && recipe.search().grouping().isPresent()) {
      throw new SsaException(
          "-ranks lists groupings to search and -grouping pins one; drop one of them.");
    }
    if (recipe.tuning().origins().orElse(1) * plan.tuneHorizon() > Limits.HORIZON) {
      throw SsaException.of(
          "-tune-origins times -tune-horizon is above the limit of %d; lower one of them.",
          Limits.HORIZON);
    }
  }

  private static Uncertainty uncertainty(Plan plan, Choice choice) {
    Recipe recipe = plan.recipe();

    BitSet setAside = plan.cleaning().setAside();
    Optional<Dependence> dependence =
        Optional.of(
            Dependence.of(plan.history(), choice.trials(), choice.far(), setAside, plan.periods()));
    Support support =
        Support.of(plan.cleaning().features(), plan.observed(), plan.periods().longest());
    boolean rate = choice.kind() == ModelKind.RATE || choice.kind() == ModelKind.DISCONTINUED;
    if (!rate && !choice.hasVotes()) {
      return new Uncertainty(
          recipe.wantsDistribution() ? Optional.of(aroundOne(plan, choice)) : Optional.empty(),
          recipe.wantsDistribution(),
          Optional.empty(),
          choice.kind() == ModelKind.CONSTANT ? support : Support.ALL,
          dependence);
    }
    // What the bounds cut off a forecast is no error.
    UnaryOperator<List<Trial>> cut =
        all ->
            all.stream()
                .map(
                    one ->
                        new Trial(
                            one.origin(), recipe.output().bounds().cut(one.forecast().clone())))
                .toList();
    Distribution distribution =
        rate
            ? Demand.fit(plan.observed().values())
            : ErrorDistribution.fit(
                plan.history(),
                cut.apply(choice.trials()),
                cut.apply(choice.far()),
                setAside,
                plan.periods(),
                plan.tuneHorizon());
    return new Uncertainty(
        Optional.of(distribution),
        recipe.wantsDistribution(),
        Optional.of(recipe.output().point()),
        support,
        dependence);
  }

  /** The distribution of a single model. Only a symmetric one reaches the zeros of sparse sales. */
  private static Distribution aroundOne(Plan plan, Choice choice) {
    // The default that a model follows may have found other periods once it had cleaned the series.
    int horizon = Math.max(plan.tuneHorizon(), Trial.steps(choice.trials()));
    return choice.kind() == ModelKind.NEAREST && !plan.cleaning().features().zeros().sparse()
        ? ErrorDistribution.fit(
            plan.history(),
            choice.trials(),
            choice.far(),
            plan.cleaning().setAside(),
            plan.periods(),
            horizon)
        : Intervals.fit(plan.history(), choice.trials(), plan.periods().lag(), horizon);
  }

  private static Choice textbook(Plan plan) {
    Decomposition.checkWindow(2, plan.history().size());
    int[] windows = plan.windows();
    Recipe.Search search = plan.recipe().search();
    if (search.nearest()) {
      return NearestModel.fit(plan, windows);
    }
    List<Method> methods = search.methods(Method.VECTOR);
    if (windows.length != 1 || search.grouping().isEmpty() || methods.size() > 1) {
      return BestModel.search(plan, windows);
    }
    Grid grid = plan.textbook(windows[0], plan.groups(), methods);
    return SingleModel.fit(plan, grid, 0).withFirstLine(Report.pinned(search));
  }

  /** The model of a series without noise, which needs no cleaning. */
  private static Optional<Choice> plainCase(Plan plan) {
    // A window that is too long is refused whatever the values are.
    plan.windows();
    return constant(plan, "the series is constant")
        .or(() -> ExactModel.find(plan).filter(exact -> plan.designs().isEmpty()));
  }

  private static Optional<Choice> constant(Plan plan, String why) {
    double[] values = plan.adjusted();
    return values.length > 1
            && Stats.max(values) - Stats.min(values) <= 1e-14 * Stats.maxAbs(values)
        ? Optional.of(
            lastValue(
                ModelKind.CONSTANT,
                plan,
                Note.Kind.MODEL.note("Model: %s, so its last value is repeated.", why)))
        : Optional.empty();
  }

  private static Choice automatic(Plan plan) {
    int length = plan.history().size();
    return constant(plan, "the series is otherwise constant")
        .or(() -> RateModel.find(plan))
        .orElseGet(
            () ->
                length < ENSEMBLE_VALUES
                    ? lastValue(
                        ModelKind.FALLBACK,
                        plan,
                        Note.Kind.FALLBACK.note(
                            "Model: fallback. An ensemble needs %d values and there are only %d, so the last value is repeated.",
                            ENSEMBLE_VALUES, length))
                    : EnsembleModel.fit(plan, plan.windows()));
  }

  private static Choice lastValue(ModelKind kind, Plan plan, Note why) {
    return Choice.alone(kind, plan, List.of(), List.of(), List.of(why));
  }
}
