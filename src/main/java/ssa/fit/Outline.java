package ssa.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.members.Folded;
import ssa.prepare.History;
import ssa.prepare.Trend;
import ssa.zeros.StructuralZeros;

/** What a planner wants to know first: where the series stands, where it heads, and its seasons. */
final class Outline {
  /** A change of less than this share of the level, or of the deviation, is called steady. */
  private static final double STEADY = 0.01;

  private static final double STEADY_DEVIATIONS = 0.1;

  /** The seasons are described as the latest few periods have them. */
  private static final int PERIODS = 4;

  private Outline() {}

  /**
   * The notes about a plan's series.
   *
   * @param usual its adjusted values with any overlay at its usual, which give the seasons
   */
  static List<Note> of(Plan plan, double[] usual) {
    List<Note> lines = new ArrayList<>();
    if (plan.history().size() >= 4) {
      lines.add(trend(plan));
    }
    lines.add(Note.Kind.SEASON.note("Period: %s.", plan.periods()));
    History history = new History(usual);
    for (double period : plan.periods().lengths()) {
      if (plan.periods().clear() && period <= usual.length) {
        season(plan, history, period).ifPresent(lines::add);
      }
    }
    return lines;
  }

  /** Of the observed values. Whole periods are compared, so that the season cancels. */
  private static Note trend(Plan plan) {
    int length = plan.history().size();
    double period =
        plan.periods().lengths().stream()
            .filter(p -> 2 * Math.round(p) <= length)
            .reduce(1.0, Math::max);
    int span =
        (int)
            Math.round(
                period * Math.max(1, Math.floor(Math.max(2, Math.min(length / 8.0, 90)) / period)));
    double[] both =
        Arrays.copyOfRange(
            plan.observed().values(), plan.observed().size() - 2 * span, plan.observed().size());
    double before = Stats.mean(Arrays.copyOf(both, span));
    double now = Stats.mean(Arrays.copyOfRange(both, span, both.length));
    boolean steady =
        Math.abs(now - before)
            <= Math.max(
                STEADY_DEVIATIONS * Stats.deviation(both),
                Math.min(STEADY * Math.abs(now), Stats.deviation(both)));
    return Note.Kind.TREND.note(
        "Trend: %s. The last %d values average %s, against %s in the %d before%s.",
        steady ? "steady" : now > before ? "rising" : "falling",
        span,
        Text.number(now),
        Text.number(before),
        span,
        before > 0 && now >= 0 ? Text.format(" (%+.1f%%)", 100 * (now / before - 1)) : "");
  }

  /** Empty if the season is flat just now, as the week of a closed season is. */
  private static Optional<Note> season(Plan plan, History history, double period) {
    int length = history.size();
    int end = plan.observed().size();
    int memory = (int) Math.round(period * Math.min(PERIODS, Math.floor(length / period)));
    double[] shape =
        new Folded.Shape(period, PERIODS, false, Folded.Average.MEAN)
            .of(new Trend(Trend.Removal.LINEAR, memory, 0).apply(history.before(length)));
    double level = history.before(length).mean(memory);
    if (period != Math.rint(period)) {
      smooth(shape, plan.periods().lag());
      // The calendar days are part of the year's season.
      double[] whole = plan.cleaning().adjustments().restore(Vectors.plus(shape, level), end);
      Arrays.setAll(shape, h -> whole[h] - level);
    }
    for (StructuralZeros structural : plan.cleaning().features().zeros().structuralZeros()) {
      if (structural.period() == period) {
        double[] closed = structural.next(plan.observed().values());
        Arrays.setAll(shape, h -> shape[h] - closed[h] * (level + shape[h]));
        double mean = Stats.mean(shape);
        Arrays.setAll(shape, h -> shape[h] - mean);
      }
    }
    if (Stats.min(shape) == Stats.max(shape)) {
      return Optional.empty();
    }
    IntFunction<String> step =
        h -> Text.signed(shape[h]) + " at " + plan.observed().timeline().label(end + h);
    List<Integer> steps = IntStream.range(0, shape.length).boxed().toList();
    Comparator<Integer> height = Comparator.comparingDouble(h -> shape[h]);
    return Optional.of(
        Note.Kind.SEASON.note(
            "Season of %s: its next peak is about %s, and its trough %s.",
            Text.number(period, 5),
            step.apply(Collections.max(steps, height)),
            step.apply(Collections.min(steps, height))));
  }

  /** Takes a shorter season out of a longer one's shape, in place, by a mean that wraps round. */
  private static void smooth(double[] shape, int shorter) {
    double[] rough = shape.clone();
    for (int h = 0; h < shape.length && 2 * shorter < shape.length; h++) {
      int first = h - shorter / 2;
      double sum = 0;
      for (int t = first; t < first + shorter; t++) {
        sum += rough[Math.floorMod(t, rough.length)];
      }
      shape[h] = sum / shorter;
    }
  }
}
