package ssa.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import ssa.core.Tuned;

/**
 * A fold of time-series cross-validation: a stretch of rolling origins. Models are fitted once, to
 * the values before the first, and then forecast from each origin as they would from newer data, no
 * further than the stretch's end.
 */
record Fold(List<Integer> origins, int end, int horizon) {
  /** The earlier fold holds at least this many tuning horizons. */
  private static final double EARLIER_HORIZONS = 1.5;

  /** The far fold holds at most one in this many values. */
  private static final double FAR_PART = 3;

  /** Four years of days tell candidates apart; a longer fold would only cost time. */
  private static final int LONGEST = 1500;

  /**
   * A far fold of fewer steps holds so few errors that its weights are worse than the near ones.
   */
  private static final int LEAST_FAR_STEPS = 30;

  /** A stretch has this many origins, and one more for every so many values. */
  private static final int ORIGINS = 12;

  private static final int VALUES_AN_ORIGIN = 10;

  /**
   * The latest stretch, which scores an ensemble's members, and the one before it. Both stay within
   * the later half of the first {@code length} values unless {@code -tune-origins} asks for more.
   */
  static List<Fold> recentAndEarlier(Plan plan, int length) {
    int horizon = plan.tuneHorizon();
    int asked = plan.recipe().tuning().origins().orElse(0);
    int span =
        Math.max(
            2,
            Math.max(
                horizon / 2, Math.min((int) (Tuned.FOLD_SHARE.get() * length + 1e-9), LONGEST)));
    if (plan.cleaning().features().zeros().closedSeason()) {
      // Months of zeros would favour whatever forecasts nothing.
      span =
          Math.max(
              span,
              (int) Math.min(length - plan.periods().longest() - 1, plan.periods().longest()));
    }
    int start = asked > 0 ? length - horizon - asked + 1 : length - span;
    if (start < 3) {
      return List.of();
    }
    int seed = plan.recipe().tuning().seed();
    // The intervals of a single model rest on its errors alone, and its forecasts cost little.
    int most = plan.recipe().textbook() ? LONGEST : Tuned.MOST_ORIGINS.count();
    Fold recent =
        asked > 0
            ? new Fold(IntStream.range(start, start + asked).boxed().toList(), length, horizon)
            : sampled(start, length, horizon, seed, most);
    int earlier =
        Math.max((length + 1) / 2 + 2, start - Math.max((int) (EARLIER_HORIZONS * horizon), span));
    return earlier < start
        ? List.of(recent, sampled(earlier, start, horizon, seed, most))
        : List.of(recent);
  }

  /**
   * The stretch that scores the steps beyond the tuning horizon, if the history can test twice as
   * many: out to several of the longest periods.
   */
  static Optional<Fold> far(Plan plan) {
    int length = plan.history().size();
    int near = plan.tuneHorizon();
    double wanted =
        Math.max(
            Tuned.FAR_HORIZONS.get() * near, Tuned.FAR_PERIODS.get() * plan.periods().longest());
    int horizon = (int) Math.min(wanted, Tuned.FAR_SHARE.get() * length);
    if (horizon < Math.max(2 * near, LEAST_FAR_STEPS)) {
      return Optional.empty();
    }
    int start = length - (int) Math.min(length / FAR_PART, Tuned.FAR_SPANS.get() * horizon);
    Fold starts =
        sampled(
            start,
            length - near,
            horizon,
            plan.recipe().tuning().seed(),
            Tuned.FAR_ORIGINS.count());
    return Optional.of(new Fold(starts.origins, length, horizon));
  }

  /** The last {@code span} values, or the origins that {@code -tune-origins} asks for. */
  static Fold latest(Plan plan, int span) {
    int length = plan.history().size();
    List<Fold> asked =
        plan.recipe().tuning().origins().isPresent() ? recentAndEarlier(plan, length) : List.of();
    if (!asked.isEmpty()) {
      return asked.get(0);
    }
    // With so few sales, each origin that is left out moves the weights.
    int most = Tuned.MOST_ORIGINS.count();
    return span < 2 * most
        ? new Fold(
            IntStream.range(length - span, length).boxed().toList(), length, plan.tuneHorizon())
        : sampled(length - span, length, plan.tuneHorizon(), plan.recipe().tuning().seed(), most);
  }

  /**
   * Every origin of a short stretch; of a long one, a random origin in each of equal parts. Those
   * are counted from its end, so that an older value more or less leaves them where they are.
   */
  private static Fold sampled(int start, int end, int horizon, int seed, int most) {
    int span = end - start;
    int stride =
        Math.max(1, Math.round((float) span / Math.min(most, ORIGINS + span / VALUES_AN_ORIGIN)));
    Random random = new Random(seed);
    List<Integer> origins = new ArrayList<>();
    for (int from = end - stride; from > start + stride / 2; from -= stride) {
      origins.add(from + random.nextInt(stride));
    }
    origins.add(start);
    Collections.reverse(origins);
    return new Fold(origins, end, horizon);
  }

  int start() {
    return origins.get(0);
  }

  /** The number of values that it covers. */
  int span() {
    return end - start();
  }

  int steps(int origin) {
    return Math.min(horizon, end - origin);
  }
}
