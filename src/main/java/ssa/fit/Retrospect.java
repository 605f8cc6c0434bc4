package ssa.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import ssa.adjust.Adjustments;
import ssa.adjust.Cleaning;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.distribution.Trial;
import ssa.forecast.Accuracy;
import ssa.forecast.Bounds;
import ssa.forecast.Ensemble;
import ssa.forecast.ModelKind;
import ssa.forecast.Support;
import ssa.forecast.Uncertainty;
import ssa.members.Origin;
import ssa.overlay.Regressors;
import ssa.prepare.History;

/**
 * A model's retrospective forecasts as a user would have had them, held against the observed
 * values. The effects of days are learnt before the first origin, and a repair counts only from the
 * origin at which the values had shown the need for it.
 */
final class Retrospect {
  /**
   * A model that lost narrowly on one stretch is as likely as any to win on the next. So it must
   * have erred this many times as much as naive, and lie as far from naive now.
   */
  private static final double WORSE = 1.25;

  private final Plan plan;
  private final Choice choice;
  private final int start;

  /** The history without each set of repairs, by their places among the steps. */
  private final Map<BitSet, History> histories = new HashMap<>();

  private final Accuracy accuracy;

  /**
   * Scores a choice's trials, if it has any.
   *
   * @param days learns the effects of days before an origin
   */
  Retrospect(Plan plan, Choice choice, IntFunction<Cleaning> days, Uncertainty uncertainty) {
    this.plan = plan;
    this.choice = choice;
    start = plan.cleaning().start();
    accuracy = !isScored() ? Accuracy.UNKNOWN : score(days, uncertainty);
  }

  /** A model that follows another has no trials of its own. */
  private boolean isScored() {
    return !choice.trials().isEmpty() && choice.kind() != ModelKind.NEAREST;
  }

  Accuracy accuracy() {
    return accuracy;
  }

  private Accuracy score(IntFunction<Cleaning> days, Uncertainty uncertainty) {
    int first = start + choice.trials().stream().mapToInt(Trial::origin).min().orElseThrow();
    Adjustments known =
        plan.cleaning().adjustments().days().isEmpty()
            ? Adjustments.NONE
            : days.apply(first).adjustments();
    Bounds floor = new Bounds(plan.floor(), Double.POSITIVE_INFINITY);
    double[] values = plan.observed().values();
    Support support = uncertainty.support();
    List<Trial> trials = new ArrayList<>();
    for (Trial trial : choice.trials()) {
      int origin = start + trial.origin();
      trials.add(
          new Trial(
              origin,
              support
                  .after(
                      values,
                      origin,
                      support.closed(values, origin, trial.forecast().length, known))
                  .apply(floor.cut(known.restore(unrepaired(trial), origin)))));
    }
    History observed = new History(values);
    int lag = plan.periods().lag();
    // The trials are votes, and the mean of skewed values lies above those.
    double lift = uncertainty.lift(plan.history(), choice.trials(), plan.floor());
    double errors = 0;
    double sizes = 0;
    for (Trial trial : trials) {
      for (int h = 0; h < trial.forecast().length; h++) {
        errors += trial.forecast()[h] + lift - values[trial.origin() + h];
        sizes += Math.abs(values[trial.origin() + h]);
      }
    }
    return new Accuracy(
        Trial.rmse(observed, trials),
        Trial.rmse(observed, trials.stream().map(trial -> trial.naive(observed, lag)).toList()),
        sizes > 0 ? errors / sizes : Double.NaN);
  }

  /** What the report says of the errors; nothing without trials. */
  List<Note> notes() {
    List<Trial> trials = choice.trials();
    if (!isScored()) {
      return List.of();
    }
    double own = accuracy.rmse();
    double naive = accuracy.naive();
    String rival = plan.periods().lag() > 1 ? "seasonal naive" : "the naive forecast";
    Note note =
        Note.Kind.ACCURACY.note(
            "Retrospective RMSE: %s, against %s for %s (%s, up to %s, on values it had not seen).",
            Text.number(own),
            Text.number(naive),
            rival,
            Text.count(trials.size(), "origin"),
            Text.count(Trial.steps(trials), "step"));
    double enough = WORSE * naive + 1e-9 * Stats.maxAbs(plan.observed().values());
    // Among rare sales, naive wins only by the luck of its zeros.
    boolean fair = !plan.recipe().textbook() && choice.kind() != ModelKind.RATE;
    List<Note> notes = new ArrayList<>(List.of(trackRecord(), note));
    if (fair && own > enough && distance(Trial.steps(trials)) > enough) {
      notes.add(
          Note.Kind.WORSE_THAN_NAIVE.note(
              "Warning: on the latest values the model did worse than %s by a wide margin, and its forecast lies far from that one; check it with backtest before you rely on it.",
              rival));
    }
    return notes;
  }

  private Note trackRecord() {
    String gain =
        Accuracy.gain(accuracy.rmse() / accuracy.naive())
            .map(
                words ->
                    ", and so erred "
                        + words
                        + " repeating the last "
                        + (plan.periods().lag() > 1 ? "season" : "value"))
            .orElse("");
    return Note.Kind.TRACK_RECORD.note(
        "In the past: on its latest values it was typically off by %s%s.",
        Text.amount(accuracy.rmse()), gain);
  }

  /** The root mean square by which the vote on some steps ahead differs from seasonal naive. */
  private double distance(int steps) {
    History history = plan.history();
    int end = start + history.size();
    // The overlay's future may not be known yet, so it is taken at its usual.
    Regressors usual =
        history.regressors().usual(history.size(), history.size(), history.size() + steps);
    Origin origin =
        new Origin(new History(plan.adjusted(), History.Companions.NONE, usual), history.size());
    double[] vote = choice.ensemble().forecast(origin, steps);
    plan.cleaning().adjustments().restore(vote, end);
    double[] naive =
        new Trial(end, vote)
            .naive(new History(plan.observed().values()), plan.periods().lag())
            .forecast();
    double[] apart = Vectors.minus(vote, naive);
    return Math.hypot(Stats.mean(apart), Stats.deviation(apart));
  }

  /** A trial's forecast, made again if it read a repair that was unknown at its origin. */
  private double[] unrepaired(Trial trial) {
    Adjustments all = plan.cleaning().adjustments();
    BitSet unknown = new BitSet();
    for (int s = 0; s < all.steps().size(); s++) {
      if (all.steps().get(s).isUnknownAt(start + trial.origin())) {
        unknown.set(s);
      }
    }
    if (unknown.isEmpty()) {
      return trial.forecast().clone();
    }
    History history =
        histories.computeIfAbsent(
            unknown,
            any ->
                new History(
                    all.only(step -> !step.isUnknownAt(start + trial.origin()))
                        .apply(plan.observed().values(), start),
                    plan.history().companions(),
                    plan.history().regressors()));
    Origin origin = new Origin(history, trial.origin());
    Ensemble then = choice.earlier().apply(trial.origin());
    // Without the repair, logarithms may have no member left.
    return (then.canForecast(origin) ? then : new Ensemble(List.of(), then.combination()))
        .forecast(origin, trial.forecast().length);
  }
}
