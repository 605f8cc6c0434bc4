package ssa.fit;

import static ssa.core.Ingredient.*;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import ssa.core.Limits;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.core.Vectors;
import ssa.decompose.Periodogram;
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

/**
 * The families of the default's vote, and the prior weight that each starts with; a grid's is 1.
 */
final class Candidates {
  /** With fewer values, noise around a level passes for a walk. */
  private static final int WALK_VALUES = 100;

  /** With more values, the scores tell a walk from what is nearly one better than a test does. */
  private static final int SCORED_VALUES = 3000;

  /** With fewer values, a slow drift passes for noise. */
  private static final int NOISE_VALUES = 30;

  private static final int WALK_LAGS = 8;

  /** A slowing growth is measured over spans of this many values, or of a period. */
  private static final int SLOWING_VALUES = 6;

  private static final int PERIODS_KEPT = 12;

  /** The cost of a conditional member grows with the cube of its past. */
  private static final int LONGEST_PAST = 300;

  /** A year of days is not folded: its harmonics and its calendar days do as well for far less. */
  private static final int LONGEST_FOLD = 200;

  /** A year of weeks or days is better told by a few harmonics than by each of its steps. */
  static final int SMOOTH_PERIOD = 40;

  private final Plan plan;
  private final int length;
  private final List<Double> periods;
  private final List<Family> families = new ArrayList<>();

  private Candidates(Plan plan) {
    this.plan = plan;
    length = plan.history().size();
    periods = plan.periods().possible();
  }

  /** The families of an ensemble; {@code windows} holds those of {@code -window}, if it is set. */
  static List<Family> ensemble(Plan plan, int[] windows) {
    if (!plan.recipe().takesEveryMember()) {
      return Grids.all(plan, windows);
    }
    Candidates all = new Candidates(plan);
    all.families.addAll(Grids.besideOthers(plan));
    all.levels();
    all.periods.stream()
        .filter(
            period ->
                period == Math.rint(period)
                    || period < LONGEST_FOLD
                    || plan.cleaning().features().zeros().closedSeason())
        .forEach(all::folds);
    if (all.length >= Tuned.CONDITIONAL_VALUES.count()) {
      int lag = plan.periods().lag();
      (lag > 1 && lag < LONGEST_PAST && SCALE_PROBE.isOn()
              ? ScaleProbe.better(all.scales(), plan.history(), lag)
              : all.scales())
          .forEach(all::conditionals);
    }
    return all.families;
  }

  private void add(double prior, List<? extends Candidate> candidates) {
    if (!candidates.isEmpty()) {
      families.add(new Family(candidates, prior * candidates.size()));
    }
  }

  /** The scales that {@code -transform} leaves open. */
  private List<Preparations> scales() {
    double[] values = plan.adjusted();
    // Zeros get an offset well below the usual value, so that spikes are still tamed.
    return Grids.scales(plan, Stats.min(values) == 0 ? 0.3 * Stats.mean(values) : 0).stream()
        .filter(scale -> scale.leave(1, plan.history(), length))
        .toList();
  }

  /** The random walk, levels of longer memory, and the drift of the latest few values. */
  private void levels() {
    Preparations scale = scales().get(0);
    List<Folded> levels = new ArrayList<>(List.of(new Folded(scale, Shape.FLAT, 1, Average.MEAN)));
    IntStream.of(3, 8, 24)
        .forEach(span -> levels.add(new Folded(scale, Shape.FLAT, span, Average.FADING)));
    IntStream.of(16, 48, 400)
        .forEach(span -> levels.add(new Folded(scale, Shape.FLAT, span, Average.MIDDLE)));
    levels.removeIf(one -> !(one.level() == Average.MEAN ? LAST_VALUE : one.level() == Average.FADING ? FADING_MEANS : TRIMMED_MEANS).isOn());
add(LEVEL_PRIOR.isOn() ? Tuned.LEVEL_PRIOR.get() : Tuned.MEMBER_PRIOR.get(), levels); if (DRIFTS.isOn()) add(Tuned.MEMBER_PRIOR.get(),
        List.of(
            drift(scale, 8, 0),
            drift(scale, 16, Tuned.DRIFT_DAMPING.get()),
            drift(scale, 40, Tuned.DRIFT_DAMPING.get())));
    if (isWalk() && RANDOM_WALK.isOn()) {
      double[] changes = Vectors.differences(plan.adjusted());
      boolean drifts =
          Math.abs(Stats.mean(changes)) * Math.sqrt(changes.length) > 2 * Stats.deviation(changes);
      add(
          Tuned.WALK_PRIOR.get(),
          List.of(
              drifts ? drift(scale, length, 0) : new Folded(scale, Shape.FLAT, 1, Average.MEAN)));
    }
    if (isNoise() && WHITE_NOISE.isOn()) {
      add(
          Tuned.NOISE_PRIOR.get(),
          List.of(
              new Folded(scale, Shape.FLAT, length, Average.MIDDLE),
              new Folded(scale, Shape.FLAT, length / 2, Average.MIDDLE)));
    }
    int third = Math.max(SLOWING_VALUES, plan.periods().clear() ? plan.periods().lag() : 1);
    if (isSlowing(third) && SLOWING_GROWTH.isOn()) {
      Preparations slowing = scale.then(new Trend(Trend.Removal.SLOWING, 2 * third, 0));
      add(Tuned.SLOWING_PRIOR.get(), List.of(new Folded(slowing, Shape.FLAT, 1, Average.FADING)));
    } else if (plan.cleaning().features().total() && RUNNING_TOTAL.isOn()) {
      add(
          Tuned.TOTAL_PRIOR.get(),
          List.of(drift(scale, 4, 0), drift(scale, 8, 0), drift(scale, 16, 0)));
    }
  }

  /**
   * Whether the changes look like fresh noise: their first autocorrelations are small, and they add
   * up as noise does, so that the level neither returns nor runs on.
   */
  private boolean isWalk() {
    return length >= WALK_VALUES
        && length <= SCORED_VALUES
        && isFresh(Vectors.differences(plan.adjusted()), Math::abs);
  }

  /**
   * Whether the last three spans all rose, or all fell, and each clearly less than the one before.
   */
  private boolean isSlowing(int span) {
    if (length <= 3 * span) {
      return false;
    }
    double[] x = plan.history().before(length).last(3 * span + 1);
    double noise = Robust.noise(Vectors.differences(Vectors.differences(x))) / Math.sqrt(6);
    double sign = Math.signum(x[span] - x[0]);
    double[] rises = new double[3];
    Arrays.setAll(rises, k -> sign * (x[(k + 1) * span] - x[k * span]));
    return rises[2] > 2 * noise
        && rises[1] < rises[0]
        && rises[2] < Math.min(rises[1], rises[0] - 6 * noise);
  }

  /** Whether the values look like fresh noise about one level. */
  private boolean isNoise() {
    return length >= NOISE_VALUES && isFresh(plan.adjusted(), sum -> sum);
  }

  /**
   * Whether there is no clear season, and the first autocorrelations of some values are small.
   *
   * @param excess how much their sum speaks against noise
   */
  private boolean isFresh(double[] x, DoubleUnaryOperator excess) {
    if (plan.periods().clear() && plan.periods().longest() > 1) {
      return false;
    }
    double[] correlations = Arrays.copyOfRange(Periodogram.autocorrelation(x), 1, 1 + WALK_LAGS);
    double error = Math.max(0.04, 1 / Math.sqrt(x.length));
    return Stats.maxAbs(correlations) < 3 * error
        && excess.applyAsDouble(Vectors.sum(correlations)) < 2 * error * Math.sqrt(WALK_LAGS);
  }

  private static Folded drift(Preparations scale, int values, double damping) {
    return new Folded(
        scale.then(new Trend(Trend.Removal.DIFFERENCE, values, damping)),
        Shape.FLAT,
        values - 1,
        Average.MEAN);
  }

  /** Shapes of a short, a middling and a long memory, each under levels of several spans. */
  private void folds(double period) {
    // The weekdays move through a year of days, so they are taken out before it is folded.
    boolean weeks = period > LONGEST_FOLD && period != Math.rint(period) && periods.get(0) < period;
    Preparations given = scales().get(0);
    Preparations scale =
        weeks && given.steps().isEmpty()
            ? given.then(new SeasonalFactors((int) Math.round(periods.get(0)), (int) (12 * period)))
            : given;
    int steps = (int) Math.round(period);
    boolean untested =
        plan.periods().clear() && plan.periods().lengths().contains(period) && length < 3 * period;
    boolean factors = plan.history().least(length) >= 0 && given.steps().isEmpty();
    for (int columns : new int[] {4, 12, 52}) {
      boolean longest = columns == 52;
      if (columns > 4 && (columns * period > 3 * length || columns * period > 10_000)) { continue; }
if (!(columns == 4 ? FOLDED_SHORT : columns == 12 ? FOLDED_MEDIUM : FOLDED_LONG).isOn()) { continue; }
      for (boolean times : factors && !longest && FOLDED_FACTORS.isOn() ? List.of(false, true) : List.of(false)) {
        Shape shape = new Shape(period, columns, times, Average.MIDDLE);
        List<Folded> members = new ArrayList<>();
        if (!longest) {
          IntStream.of(Math.max(1, steps / 12), Math.max(2, steps / 3), steps)
              .forEach(span -> members.add(new Folded(scale, shape, span, Average.FADING)));
        }
        if (columns == 12) {
          members.add(new Folded(scale, shape, steps, Average.MIDDLE));
        }
        int span = (longest ? 24 : 6) * steps;
        if (span <= length) {
          members.add(new Folded(scale, shape, span, Average.MIDDLE));
        }
        members.removeIf(one -> !longest && (one.level() == Average.MIDDLE ? !FOLDED_TRIMMED.isOn() : one.span() == Math.max(1, steps / 12) && !FOLDED_QUICK.isOn()));
add(untested && UNTESTED_PRIOR.isOn() ? Tuned.UNTESTED_PRIOR.get() : Tuned.MEMBER_PRIOR.get(), members);
      }
    }
  }

  /** Conditional members on the values as they are, and on what each kind of season leaves. */
  private void conditionals(Preparations scale) {
    double shortest = periods.isEmpty() ? 1 : periods.get(0);
    double longest = periods.isEmpty() ? 1 : periods.get(periods.size() - 1);
    int season = (int) Math.round(shortest == 1 ? 8 : shortest);
    int near = season <= 12 ? season + 1 : season <= 30 ? season / 4 : 9;
    int middle = season <= 12 ? 4 * season : Math.min(season + 1, 97);
    int far =
        season <= 12
            ? 8 * season
            : season <= 30 ? 7 * season + 1 : Math.min(LONGEST_PAST, season * 5 / 4);
    if (CONDITIONAL_PLAIN.isOn()) conditional(scale, Tuned.MEMBER_PRIOR.get(), season, true, near, far);
    if (longest > SMOOTH_PERIOD && longest != Math.rint(longest)) {
      boolean shown = plan.periods().clear() && plan.periods().lengths().contains(longest);
      double prior = shown && YEAR_PRIOR.isOn() ? Tuned.YEAR_PRIOR.get() : Tuned.MEMBER_PRIOR.get();
      Preparations smooth = scale.then(new Harmonics(longest, 3, Tuned.YEARS.count()));
      if (CONDITIONAL_SHARP_YEAR.isOn()) conditional(scale.then(new Harmonics(longest, 8, Tuned.YEARS.count())),
          prior,
          season,
          true,
          near,
          far);
      if (CONDITIONAL_SMOOTH_YEAR.isOn()) conditional(smooth, prior, season, false, near, far);
      if (shortest < longest && plan.periods().lengths().contains(shortest) && FOLDED_SMOOTH_YEAR.isOn()) {
        steady(smooth, prior, shortest, (int) Math.round(longest));
      }
    }
    if (longest > LONGEST_FOLD && longest != Math.rint(longest) && shortest < longest) {
      // The same weekday of earlier years: 364 days before.
      int year = (int) (Math.floor(longest / season) * season);
      if (CONDITIONAL_LAST_YEARS.isOn()) conditional(scale.then(new RowMedians(year, 4)), Tuned.MEMBER_PRIOR.get(), season, true, near);
    }
    lessMedians(scale, season, near, middle, far);
  }

  /** Conditional members on what the medians of each whole period leave. */
  private void lessMedians(Preparations scale, int season, int near, int middle, int far) {
    for (double period : periods) {
      if (period == Math.rint(period) && length > 4 * period) {
        boolean first = period == periods.get(0);
        if (CONDITIONAL_LONG_MEDIANS.isOn()) conditional(scale.then(new RowMedians((int) period, 16)),
            Tuned.MEMBER_PRIOR.get(),
            season,
            false,
            first ? new int[] {near, far} : new int[] {middle});
        if (CONDITIONAL_SHORT_MEDIANS.isOn()) conditional(scale.then(new RowMedians((int) period, 4)),
            Tuned.MEMBER_PRIOR.get(),
            season,
            first,
            first ? near : middle);
      }
    }
  }

  /** A steady business: a smooth year times a week that repeats, on a level or on a line. */
  private void steady(Preparations smooth, double prior, double week, int year) {
    List<Folded> members = new ArrayList<>();
    Preparations line = smooth.then(new Trend(Trend.Removal.LINEAR, 2 * year, 0));
    for (Preparations preparations : FOLDED_LINE.isOn() ? List.of(smooth, line) : List.of(smooth)) {
      Shape shape = new Shape(week, 26, false, Average.MIDDLE);
      members.add(new Folded(preparations, shape, (int) (4 * week), Average.FADING));
      members.add(new Folded(preparations, shape, (int) (13 * week), Average.MIDDLE));
    }
    add(prior, members);
  }

  /**
   * A member for each past about the series' mean, and one about its own level if that is wanted.
   */
  private void conditional(
      Preparations preparations, double prior, int season, boolean local, int... pasts) {
    int steps = Math.min(plan.tuneHorizon(), 2 * LONGEST_PAST);
    int memory =
        (int)
            Math.max(
                Tuned.CONDITIONAL_MEMORY.count(),
                Math.min(Limits.LENGTH, PERIODS_KEPT * plan.periods().longest()));
    int recent =
        preparations.steps().stream()
            .mapToInt(
                step ->
                    step instanceof Harmonics year
                        ? (int) Math.round(Tuned.LEVEL_YEARS.count() * year.period())
                        : memory)
            .reduce(memory, Math::min);
    List<Candidate> members = new ArrayList<>();
    for (int past : pasts) {
      if (4 * past <= length && (past == pasts[0] || CONDITIONAL_LONG_PAST.isOn())) {
        Embedding embedding = new Embedding(preparations, past + steps, memory);
        members.add(new ConditionalDesign(embedding, steps, 0, recent));
        if (local && CONDITIONAL_LOCAL.isOn()) {
          members.add(
              new ConditionalDesign(
                  embedding, steps, past > season ? past / season * season : past, recent));
        }
      }
    }
    add(prior, members);
  }
}
