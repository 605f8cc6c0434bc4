package ssa.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import ssa.adjust.CalendarZeroFill;
import ssa.adjust.Cleaning;
import ssa.adjust.SeriesFeatures;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Tuned;
import ssa.core.ValueScale;
import ssa.data.Axis;
import ssa.data.Filling;
import ssa.data.Overlay;
import ssa.data.OverlayGaps;
import ssa.data.Series;
import ssa.forecast.Transform;
import ssa.members.Embedding;
import ssa.members.Grid;
import ssa.members.Groups;
import ssa.overlay.Regression;
import ssa.overlay.RegressionDesign;
import ssa.overlay.Regressors;
import ssa.prepare.History;
import ssa.prepare.Logarithm;
import ssa.prepare.Periods;
import ssa.prepare.Preparations;
import ssa.variants.Method;

/**
 * A recipe as it applies to one series.
 *
 * @param cleaning the observed series, its features, and the steps that adjust it
 * @param history the values that members see: adjusted, and maybe less a regression
 * @param designs the regressions on the overlay that help with those values, the best first
 */
@Internal
public record Plan(
    Recipe recipe,
    Cleaning cleaning,
    History history,
    Periods periods,
    List<String> companions,
    List<RegressionDesign> designs) {
  /** Fills the series' gaps and finds its periods. */
  public static Plan of(Recipe recipe, Series series, List<Series> table) {
    Overlay overlay = recipe.future().overlayOf(series, table);
    UnaryOperator<Series> fill = Filling.of(recipe.textbook())::fill;
    Series filled = fill.apply(OverlayGaps.fill(series.withOverlay(overlay).trimmed()));
    List<History> others = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Series other : recipe.multivariate() ? table : List.<Series>of()) {
      Series known = other.head(series.observedEnd());
      if (other != series && !overlay.names().contains(other.name()) && known.observedEnd() > 0) {
        others.add(new History(fill.apply(known).values()));
        names.add(other.name());
      }
    }
    Periods periods = recipe.periodsOf(filled);
    History history =
        new History(
            filled.values(),
            new History.Companions(others, !recipe.textbook()),
            Regressors.of(filled, periods.shortest()));
    // A window that is named was chosen for the whole series, zeros and all.
    boolean whole = recipe.textbook() || recipe.search().window().isPresent();
    SeriesFeatures features = SeriesFeatures.of(filled, periods.possible(), whole);
    return new Plan(
        recipe,
        Cleaning.of(filled, features, Optional.empty()),
        history,
        periods,
        names,
        List.of());
  }

  /** The same for a model, for which the times that have regularly had no row are closed. */
  public static Plan ofModel(Recipe recipe, Series series, List<Series> table) {
    if (Axis.rowless(series).isEmpty()) {
      return of(recipe, series, table);
    }
    Series known = series.withOverlay(recipe.future().overlayOf(series, table));
    Series trimmed = known.trimmed();
    CalendarZeroFill.Found found =
        CalendarZeroFill.find(trimmed, recipe.future().occasions(trimmed));
    Series zeroed = found.step().map(step -> step.zeroed(known)).orElse(known);
    Plan plan = of(recipe, zeroed, table.stream().filter(other -> other != series).toList());
    return plan.after(plan.cleaning.closing(found));
  }

  /** The series as it was given, with its gaps filled. */
  public Series observed() {
    return cleaning.observed();
  }

  /** A copy of the values that members see. */
  double[] adjusted() {
    return history.head(history.size());
  }

  /** This plan once the overlay has been searched for regressions. */
  Plan designed() {
    return new Plan(recipe, cleaning, history, periods, companions, Overlaid.designs(this));
  }

  /** This plan with the values that a cleaning of its observed series leaves. */
  Plan after(Cleaning found) {
    int start = found.start();
    if (found.adjustments().steps().isEmpty() && start == 0) {
      return new Plan(recipe, found, history, periods, companions, designs);
    }
    double[] values = found.adjusted();
    Periods left =
        recipe.periodsOf(Series.of(observed().name(), values, observed().timeline().from(start)));
    History cleaned = new History(values, history.companions(), history.regressors().from(start));
    // A peak that the calendar days took away is a season all the same.
    return new Plan(
            recipe,
            found,
            cleaned,
            found.adjustments().days().isEmpty() ? left : left.and(periods),
            companions,
            List.of())
        .designed();
  }

  /** The plan for what a regression on the overlay leaves, which is on that regression's scale. */
  Plan less(Regression regression) {
    History rest = history.less(regression).rest();
    Series left =
        Series.of(
            observed().name(),
            rest.head(rest.size()),
            observed().timeline().from(cleaning.start()));
    boolean scaled = regression.scale().kind() != ValueScale.Curve.LINEAR;
    Recipe plain = recipe.with(scaled ? Transform.NONE : recipe.steps().transform(), false);
    return new Plan(
        plain, cleaning, rest, recipe.periodsOf(left).and(periods), companions, List.of());
  }

  /** The same series under another recipe; the periods stay as they were found. */
  public Plan with(Recipe other) {
    return new Plan(other, cleaning, history, periods, companions, designs);
  }

  /** Other values without gaps, on their own, under the same recipe and periods. */
  public Plan alone(double[] others) {
    return new Plan(recipe, cleaning, new History(others), periods, List.of(), List.of());
  }

  /** The lengths that the window rule gives for the whole series; none if it is open. */
  public int[] windows() {
    return recipe
        .search()
        .window()
        .map(window -> window.rule().lengths(adjusted(), periods.longest()))
        .orElse(new int[0]);
  }

  /** The one group of the grouping rule, or the prefixes of the given ranks if it is open. */
  public Groups groups(int... ranks) {
    return recipe
        .search()
        .grouping()
        .map(Recipe.Named::rule)
        .map(
            rule ->
                new Groups(
                    1,
                    rule::components,
                    decomposition -> List.of(rule.choose(decomposition, periods, tuneHorizon()))))
        .orElseGet(() -> Groups.prefixes(ranks));
  }

  /** Textbook models of one window: the extra steps are off unless named. */
  public Grid textbook(int window, Groups groups, List<Method> methods) {
    Recipe.Steps steps = recipe.steps();
    boolean stabilize = steps.stabilize().orElse(false);
    Preparations scale =
        steps.transform() == Transform.LOG
            ? Preparations.NONE.then(new Logarithm(0))
            : Preparations.NONE;
    return new Grid(
        new Embedding(
            Grids.detrended(scale, steps.detrend(), Limits.LENGTH, stabilize),
            window,
            Limits.LENGTH,
            recipe.search().kind()),
        groups,
        methods,
        new Grid.Finish(stabilize, steps.residual().orElse(false)));
  }

  /** The least value that a forecast may take. */
  public double floor() {
    return recipe
            .steps()
            .nonnegative()
            .orElse(!recipe.textbook() && cleaning.features().floor() == 0)
        ? 0
        : Double.NEGATIVE_INFINITY;
  }

  /**
   * The steps of retrospective forecasts. It does not follow the horizon that is asked for later,
   * so that every door fits the same model.
   */
  public int tuneHorizon() {
    int usual = Tuned.horizon(periods.shortest(), history.size());
    return recipe.tuning().horizon().orElse(Math.max(1, Math.min(usual, history.size() / 3)));
  }
}
