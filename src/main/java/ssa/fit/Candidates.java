package ssa.fit;

import java.util.ArrayList;
import java.util.List;
import ssa.core.Ingredient;
import ssa.core.Limits;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.members.Candidate;
import ssa.members.ConditionalDesign;
import ssa.members.Embedding;
import ssa.members.Family;
import ssa.members.Folded;
import ssa.members.Folded.Average;
import ssa.members.Folded.Shape;
import ssa.prepare.Harmonics;
import ssa.prepare.Preparations;
import ssa.prepare.RowMedians;
import ssa.prepare.SeasonalFactors;
import ssa.prepare.Trend;

/** The candidates of the default model: each family is one call of {@link #add}. */
final class Candidates {
  /** The values whose mean change is a drift: undamped, damped, and those of a running total. */
  private static final int SHORT_DRIFT = 8;

  private static final List<Integer> DAMPED_DRIFTS = List.of(16, 40);
  private static final List<Integer> TOTAL_DRIFTS = List.of(4, 8, 16);

  /** The periods behind the shape of a long folded member, and behind its level. */
  private static final int LONG_SHAPE = 52;

  private static final int LONG_LEVEL = 24;

  /** The harmonics of a year under a conditional member, and under a folded week. */
  private static final int SHARP_HARMONICS = 8;

  private static final int SMOOTH_HARMONICS = 3;

  /** The weeks behind that week's shape, its fading level and its steady level. */
  private static final int WEEK_SHAPE = 26;

  private static final int WEEK_FADING = 4;
  private static final int WEEK_STEADY = 13;

  /** The earlier periods behind the long and the short medians. */
  private static final int LONG_MEDIANS = 16;

  private static final int SHORT_MEDIANS = 4;

  /** A conditional member needs this many values for each that it reads. */
  private static final int VALUES_A_LAG = 4;

  /** A conditional member learns from twelve years of days, or more for a long period. */
  private static final int CONDITIONAL_MEMORY = 4400;

  /** A conditional member learns from at least this many of the longest period. */
  private static final int PERIODS_KEPT = 12;

  /** The cost of a conditional member grows with the cube of its past. */
  private static final int LONGEST_PAST = 300;

  /** A year of days is not folded: its harmonics and its calendar days do as well for far less. */
  private static final int LONGEST_FOLDED = 200;

  /** A folded member reads no more values than these. */
  private static final int MOST_FOLDED = 10_000;

  /** A year of weeks or days is better told by a few harmonics than by each of its steps. */
  static final int SMOOTH_PERIOD = 40;

  /** A smooth season is averaged over this many of its periods, as a climate is. */
  static final int YEARS = 30;

  /** Before logarithms, a series with zeros is lifted by this share of its mean. */
  private static final double LOG_OFFSET = 0.3;

  private final Plan plan;
  private final Priors priors;
  private final int length;
  private final List<Double> periods;
  private final List<Preparations> scales;
  private final List<Family> families = new ArrayList<>();

  private Candidates(Plan plan) {
    this.plan = plan;
    priors = new Priors(plan);
    length = plan.history().size();
    periods = plan.periods().possible();
    double offset =
        plan.history().least(length) == 0 ? LOG_OFFSET * Stats.mean(plan.adjusted()) : 0;
    scales = new ArrayList<>(Grids.scales(plan, offset));
    scales.removeIf(scale -> !scale.leave(1, plan.history(), length));
  }

  /** The families of an ensemble; {@code windows} holds those of {@code -window}, if it is set. */
  static List<Family> ensemble(Plan plan, int[] windows) {
    return plan.recipe().takesEveryMember() ? new Candidates(plan).all() : Grids.all(plan, windows);
  }

  private List<Family> all() {
    families.addAll(Grids.besideOthers(plan));
    levels(scales.get(0));
    boolean closedSeason = plan.cleaning().features().zeros().closedSeason();
    for (double period : periods) {
      if (isWhole(period) || period < LONGEST_FOLDED || closedSeason) {
        folded(scales.get(0), period);
      }
    }
    if (length >= Tuned.CONDITIONAL_VALUES.count()) {
      int lag = plan.periods().lag();
      boolean probed = lag > 1 && lag < LONGEST_PAST && Ingredient.SCALE_PROBE.isOn();
      (probed ? ScaleProbe.better(scales, plan.history(), lag) : scales).forEach(this::conditional);
    }
    return families;
  }

  /** Adds a family, if it has a prior weight. */
  private void add(Ingredient family, List<? extends Candidate> candidates) {
    double prior = candidates.isEmpty() ? 0 : priors.of(family);
    if (prior > 0) {
      families.add(new Family(candidates, prior * candidates.size()));
    }
  }

  /** The members without a season. */
  private void levels(Preparations scale) {
    double damping = Tuned.DRIFT_DAMPING.get();
    Folded last = new Folded(scale, Shape.FLAT, 1, Average.MEAN);
    Preparations slowing =
        scale.then(new Trend(Trend.Removal.SLOWING, 2 * priors.slowingSpan(), 0));

    List<Folded> drifts = new ArrayList<>(List.of(drift(scale, SHORT_DRIFT, 0)));
    DAMPED_DRIFTS.forEach(values -> drifts.add(drift(scale, values, damping)));
    add(Ingredient.DRIFTS, drifts);
    add(Ingredient.RANDOM_WALK, List.of(priors.drifts() ? drift(scale, length, 0) : last));
    add(
        Ingredient.WHITE_NOISE,
        List.of(
            new Folded(scale, Shape.FLAT, length, Average.MIDDLE),
            new Folded(scale, Shape.FLAT, length / 2, Average.MIDDLE)));
    add(Ingredient.SLOWING_GROWTH, List.of(new Folded(slowing, Shape.FLAT, 1, Average.FADING)));
    add(
        Ingredient.RUNNING_TOTAL,
        TOTAL_DRIFTS.stream().map(values -> drift(scale, values, 0)).toList());
  }

  /** A random walk that goes on by the mean change among its last values. */
  private static Folded drift(Preparations scale, int values, double damping) {
    return new Folded(
        scale.then(new Trend(Trend.Removal.DIFFERENCE, values, damping)),
        Shape.FLAT,
        values - 1,
        Average.MEAN);
  }

  /** The shape of a few periods on a recent level, and that of many on a steady one. */
  private void folded(Preparations given, double period) {
    // The weekdays move through a year of days, so they are taken out before it is folded.
    boolean weeks = period > LONGEST_FOLDED && !isWhole(period) && periods.get(0) < period;
    Preparations scale =
        weeks && given.steps().isEmpty()
            ? given.then(
                new SeasonalFactors(
                    (int) Math.round(periods.get(0)), (int) (PERIODS_KEPT * period)))
            : given;
    int steps = (int) Math.round(period);
    add(Ingredient.FOLDED_SHORT, onRecentLevels(scale, period, false));
    if (plan.history().least(length) >= 0 && given.steps().isEmpty()) {
      add(Ingredient.FOLDED_FACTORS, onRecentLevels(scale, period, true));
    }
    if (LONG_LEVEL * steps <= length && LONG_SHAPE * period <= MOST_FOLDED) {
      Shape shape = new Shape(period, LONG_SHAPE, false, Average.MIDDLE);
      add(
          Ingredient.FOLDED_LONG,
          List.of(new Folded(scale, shape, LONG_LEVEL * steps, Average.MIDDLE)));
    }
  }

  /** One shape, on means that fade over a third of the period and over all of it. */
  private static List<Folded> onRecentLevels(Preparations scale, double period, boolean factors) {
    Shape shape = new Shape(period, Tuned.FOLDED_PERIODS.count(), factors, Average.MIDDLE);
    int steps = (int) Math.round(period);
    return List.of(
        new Folded(scale, shape, Math.max(2, steps / 3), Average.FADING),
        new Folded(scale, shape, steps, Average.FADING));
  }

  /** Conditional members on the values as they are, and on what each kind of season leaves. */
  private void conditional(Preparations scale) {
    double shortest = periods.isEmpty() ? 1 : periods.get(0);
    double longest = periods.isEmpty() ? 1 : periods.get(periods.size() - 1);
    Pasts pasts = Pasts.of(shortest);
    add(
        Ingredient.CONDITIONAL_PLAIN,
        designs(scale, memory(), pasts.season, pasts.near, pasts.far));
    if (longest > SMOOTH_PERIOD && !isWhole(longest)) {
      // Climates and businesses drift, so the level is that of only the last years.
      int recent = Math.min(memory(), (int) Math.round(Tuned.LEVEL_YEARS.get() * longest));
      Preparations sharp = scale.then(new Harmonics(longest, SHARP_HARMONICS, YEARS));
      add(Ingredient.CONDITIONAL_YEAR, designs(sharp, recent, pasts.season, pasts.near, pasts.far));
      if (shortest < longest && plan.periods().lengths().contains(shortest)) {
        Preparations smooth = scale.then(new Harmonics(longest, SMOOTH_HARMONICS, YEARS));
        Shape week = new Shape(shortest, WEEK_SHAPE, false, Average.MIDDLE);
        add(
            Ingredient.FOLDED_YEAR,
            List.of(
                new Folded(smooth, week, (int) (WEEK_FADING * shortest), Average.FADING),
                new Folded(smooth, week, (int) (WEEK_STEADY * shortest), Average.MIDDLE)));
      }
    }
    for (double period : periods) {
      if (isWhole(period) && length > SHORT_MEDIANS * period) {
        Preparations slow = scale.then(new RowMedians((int) period, LONG_MEDIANS));
        Preparations quick = scale.then(new RowMedians((int) period, SHORT_MEDIANS));
        boolean first = period == shortest;
        add(
            Ingredient.CONDITIONAL_LONG_MEDIANS,
            designs(slow, memory(), 0, first ? pasts.near : pasts.middle));
        add(
            Ingredient.CONDITIONAL_SHORT_MEDIANS,
            designs(quick, memory(), first ? pasts.season : 0, first ? pasts.near : pasts.middle));
      }
    }
  }

  /** How many values a conditional member reads: 8, 28 or 56 days; 6, 25 or 169 hours. */
  private record Pasts(int season, int near, int middle, int far) {
    static Pasts of(double shortest) {
      int season = shortest == 1 ? 8 : (int) Math.round(shortest);
      if (season <= Grids.SHORT_PERIOD) {
        return new Pasts(season, season + 1, 4 * season, 8 * season);
      }
      return season <= 30
          ? new Pasts(season, season / 4, season + 1, 7 * season + 1)
          : new Pasts(season, 9, Math.min(season + 1, 97), Math.min(LONGEST_PAST, season * 5 / 4));
    }
  }

  /**
   * For each past, a member about the mean of the series' recent values.
   *
   * @param season unless it is 0, each past also has a member about its own whole seasons
   */
  private List<Candidate> designs(Preparations preparations, int recent, int season, int... pasts) {
    int steps = Math.min(plan.tuneHorizon(), 2 * LONGEST_PAST);
    List<Candidate> designs = new ArrayList<>();
    for (int past : pasts) {
      if (VALUES_A_LAG * past <= length) {
        Embedding embedding = new Embedding(preparations, past + steps, memory());
        designs.add(new ConditionalDesign(embedding, steps, 0, recent));
        if (season > 0 && Ingredient.CONDITIONAL_LOCAL.isOn()) {
          int centre = past > season ? past / season * season : past;
          designs.add(new ConditionalDesign(embedding, steps, centre, recent));
        }
      }
    }
    return designs;
  }

  private int memory() {
    return (int)
        Math.max(
            CONDITIONAL_MEMORY, Math.min(Limits.LENGTH, PERIODS_KEPT * plan.periods().longest()));
  }

  private static boolean isWhole(double period) {
    return period == Math.rint(period);
  }
}
