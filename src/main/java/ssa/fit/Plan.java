package ssa.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import ssa.adjust.Adjustment;
import ssa.adjust.Cleaning;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.data.Filling;
import ssa.data.Overlay;
import ssa.data.OverlayGaps;
import ssa.data.Series;
import ssa.days.Occasion;
import ssa.forecast.Transform;
import ssa.members.Embedding;
import ssa.members.Grid;
import ssa.members.Groups;
import ssa.overlay.Effects;
import ssa.overlay.Regression;
import ssa.overlay.Regressors;
import ssa.overlay.ResponseScale;
import ssa.prepare.History;
import ssa.prepare.Logarithm;
import ssa.prepare.Periods;
import ssa.prepare.Preparations;
import ssa.variants.Method;

/** A recipe as it applies to one series: its filled values, its periods, and the open choices. */
@Internal
public record Plan(
    Recipe recipe,
    Series series,
    History history,
    Periods periods,
    List<String> companions,
    Cleaning cleaning) {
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
    return new Plan(recipe, filled, history, periods, names, Cleaning.NONE);
  }

  /** The holidays, the events and the overlay's effects, which are no anomalies. */
  public Cleaning.Known known() {
    return new Cleaning.Known(recipe.future().occasions(series), Overlaid.effects(this));
  }

  /** The plan for what is left once the holidays and events are taken out. */
  Plan lessOccasions() {
    List<Occasion> occasions = recipe.future().occasions(series);
    return occasions.isEmpty()
        ? this
        : after(
            Cleaning.ofOccasions(series, new Cleaning.Known(occasions, Overlaid.effects(this))));
  }

  /** The plan for what is left once the series is cleaned, given the overlay's effects. */
  Plan cleaned(Optional<Effects> overlay) {
    Cleaning.Known known = new Cleaning.Known(recipe.future().occasions(series), overlay);
    Plan once = cleaned(periods, known);
    // A spike can hide the season, which in turn hides smaller faults.
    return once.periods.possible().equals(periods.possible()) ? once : cleaned(once.periods, known);
  }

  private Plan cleaned(Periods seen, Cleaning.Known known) {
    // A window that is named was chosen for the whole series, zeros and all.
    return after(
        Cleaning.of(
            series,
            seen.possible(),
            recipe.search().window().isPresent(),
            recipe.steps().outliers(),
            known));
  }

  private Plan after(Cleaning found) {
    Adjustment adjustment = found.adjustment();
    if (found.lines().isEmpty() && adjustment.start() == 0) {
      return new Plan(recipe, series, history, periods, companions, found);
    }
    double[] values = adjustment.apply(series.values());
    Series rest = Series.of(series.name(), values, series.timeline().from(adjustment.start()));
    Recipe fixed = recipe.withFloor(floor() == 0);
    // A peak that the calendar days took away is a season all the same.
    Periods left =
        adjustment.clock().isEmpty() ? recipe.periodsOf(rest) : recipe.periodsOf(rest).and(periods);
    History cleaned =
        new History(values, history.companions(), history.regressors().from(adjustment.start()));
    return new Plan(fixed, rest, cleaned, left, companions, found);
  }

  /** The plan for what a regression on the overlay leaves, which is on that regression's scale. */
  Plan less(Regression regression) {
    History rest = history.less(regression).rest();
    Series left = series.withValues(rest.head(rest.size()));
    boolean scaled = regression.scale().kind() != ResponseScale.Kind.LINEAR;
    Recipe plain = recipe.with(scaled ? Transform.NONE : recipe.steps().transform(), false);
    return new Plan(plain, left, rest, recipe.periodsOf(left).and(periods), companions, cleaning);
  }

  /** The same series under another recipe; the periods stay as they were found. */
  public Plan with(Recipe other) {
    return new Plan(other, series, history, periods, companions, cleaning);
  }

  /** Another series without gaps, on its own, under the same recipe and periods. */
  public Plan alone(Series other) {
    return new Plan(recipe, other, new History(other.values()), periods, List.of(), Cleaning.NONE);
  }

  /** The lengths that the window rule gives for the whole series; none if it is open. */
  public int[] windows() {
    return recipe
        .search()
        .window()
        .map(window -> window.rule().lengths(series.values(), periods.longest()))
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
    boolean nonnegative =
        recipe
            .steps()
            .nonnegative()
            .orElse(!recipe.textbook() && history.least(history.size()) >= 0);
    return nonnegative ? 0 : Double.NEGATIVE_INFINITY;
  }

  /**
   * The steps of retrospective forecasts. It does not follow the horizon that is asked for later,
   * so that every door fits the same model: 6 to 30 with no season, two short seasons, 18 months,
   * 30 days.
   */
  public int tuneHorizon() {
    double period = periods.shortest();
    double usual =
        period == 1
            ? Math.max(6, Math.min(30, history.size() / 10.0))
            : period > 100
                ? 30
                : period == 12
                    ? 18
                    : period == 7 || period == 5
                        ? 4 * period
                        : period > 50 && period < 54 ? 26 : Math.min(48, 2 * period);
    return recipe.tuning().horizon().orElse(Math.max(1, Math.min((int) usual, history.size() / 3)));
  }
}
