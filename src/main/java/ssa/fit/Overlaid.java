package ssa.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import ssa.core.Ingredient;
import ssa.core.Note;
import ssa.core.ValueScale;
import ssa.core.Workers;
import ssa.distribution.Trial;
import ssa.forecast.Combination;
import ssa.forecast.Ensemble;
import ssa.forecast.Transform;
import ssa.forecast.WeightedMember;
import ssa.members.ByDay;
import ssa.members.Family;
import ssa.members.Folded;
import ssa.members.Regressed;
import ssa.overlay.EffectWords;
import ssa.overlay.Filter;
import ssa.overlay.Regression;
import ssa.overlay.RegressionDesign;
import ssa.overlay.Regressors;
import ssa.prepare.Explained;

/** The part that overlay columns play in a fit: their regressions, and the members on those. */
final class Overlaid {
  /** One member by day learns from two years, and one from mostly the last four months. */
  private static final int YEAR = 365;

  private static final int MONTHS = 120;

  /** With fewer values, a column cannot be told from chance. */
  private static final int LEAST_VALUES = 8;

  private Overlaid() {}

  /** The designs in which some column helps, the one that passed its test furthest first. */
  static List<RegressionDesign> designs(Plan plan) {
    Transform transform = plan.recipe().steps().transform();
    if (transform == Transform.LOG) {
      return designs(plan, ValueScale.Curve.LOG);
    }
    boolean plain = transform == Transform.NONE || plan.recipe().textbook();
    return plain
        ? designs(plan, ValueScale.Curve.LINEAR)
        : designs(plan, ValueScale.Curve.values());
  }

  private static List<RegressionDesign> designs(Plan plan, ValueScale.Curve... kinds) {
    Regressors regressors = plan.history().regressors();
    if (regressors.isEmpty() || plan.history().size() < LEAST_VALUES) {
      return List.of();
    }
    double[] values = plan.adjusted();
    // A rate must keep its mean, which no other scale does.
    boolean sparse = plan.cleaning().features().zeros().sparse();
    List<ValueScale.Curve> scales = sparse ? List.of(ValueScale.Curve.LINEAR) : List.of(kinds);
    RegressionDesign.Problem task =
        new RegressionDesign.Problem(values, regressors, scales, !sparse);
    List<Filter> filters = Filter.both(values.length, plan.periods().possible(), regressors.day());
    return Workers.map(
            filters.size(),
            plan.recipe().threads(),
            f -> RegressionDesign.find(task, filters.get(f)))
        .stream()
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(design -> -design.gain()))
        .toList();
  }

  /** The families of a vote: those that a function gives for the series, and for each rest. */
  static List<Family> families(Plan plan, Function<Plan, List<Family>> candidates) {
    List<RegressionDesign> designs = plan.designs();
    if (designs.isEmpty()) {
      return candidates.apply(plan);
    }
    List<Family> families = new ArrayList<>(candidates.apply(plan));
    for (RegressionDesign design : designs) {
      candidates
          .apply(plan.less(design.fit(plan.history().size())))
          .forEach(family -> families.add(Regressed.family(design, family)));
    }
    if (plan.history().regressors().day() > 1 && plan.recipe().takesEveryMember()) {
      double prior = new Priors(plan).of(Ingredient.BY_DAY);
      if (prior > 0) {
        families.add(new Family(List.of(ByDay.of(designs.get(0), 2 * YEAR, 4 * YEAR)), prior));
        families.add(new Family(List.of(ByDay.of(designs.get(0), YEAR, MONTHS)), prior));
      }
    }
    return families;
  }

  /** The choice that a function makes for what one regression leaves, with the effects put back. */
  static Choice once(Plan plan, Function<Plan, Choice> fit) {
    List<RegressionDesign> designs = plan.designs();
    if (designs.isEmpty()) {
      return fit.apply(plan);
    }
    Regression regression = designs.get(0).fit(plan.history().size());
    Choice rest = fit.apply(plan.less(regression));
    List<WeightedMember> members =
        rest.ensemble().members().isEmpty()
            ? List.of(new WeightedMember(Folded.LAST_VALUE, 1))
            : rest.ensemble().members();
    Explained explained = plan.history().less(regression);
    Combination combination =
        new Combination(rest.ensemble().combination().mean(), Optional.empty(), plan.floor());
    UnaryOperator<List<Trial>> restored =
        trials ->
            trials.stream()
                .map(
                    trial ->
                        new Trial(
                            trial.origin(),
                            explained.restore(trial.forecast().clone(), trial.origin())))
                .toList();
    Ensemble ensemble =
        new Ensemble(
            members.stream()
                .map(
                    weighted ->
                        new WeightedMember(
                            new Regressed(regression, weighted.member()), weighted.weight()))
                .toList(),
            combination);
    return new Choice(
        rest.kind(),
        ensemble,
        restored.apply(rest.trials()),
        restored.apply(rest.far()),
        origin -> ensemble,
        rest.notes());
  }

  /** The members' regressions, each with its weight, the heaviest first. */
  private static List<Map.Entry<Regression, Double>> regressions(List<WeightedMember> members) {
    Map<Regression, Double> weights = new LinkedHashMap<>();
    members.forEach(
        weighted ->
            weighted
                .member()
                .overlay()
                .ifPresent(
                    regression -> weights.merge(regression, weighted.weight(), Double::sum)));
    return weights.entrySet().stream()
        .sorted(Map.Entry.<Regression, Double>comparingByValue().reversed())
        .toList();
  }

  /** The report's lines: each column's effect, and how much of the vote uses it. */
  static List<Note> notes(Plan plan, List<WeightedMember> members) {
    Regressors regressors = plan.history().regressors();
    if (regressors.isEmpty()) {
      return List.of();
    }
    List<Map.Entry<Regression, Double>> weights = regressions(members);
    List<Regression> heaviest = weights.stream().map(Map.Entry::getKey).toList();
    List<Note> lines = new ArrayList<>();
    EffectWords.of(heaviest, regressors, plan.adjusted())
        .forEach(line -> lines.add(Note.Kind.OVERLAY.note("%s", line)));
    if (members.size() > 1 && !weights.isEmpty()) {
      double share =
          weights.stream().mapToDouble(Map.Entry::getValue).sum()
              / members.stream().mapToDouble(WeightedMember::weight).sum();
      lines.add(
          Note.Kind.MODEL.note(
              "Members that use the overlay have %d%% of the vote.", Math.round(100 * share)));
    }
    regressors
        .unseen(plan.history().size(), regressors.size())
        .forEach(
            note -> lines.add(note.at(plan.cleaning().start() + note.position().orElseThrow())));
    return lines;
  }
}
