package ssa.adjust;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.data.Series;

/** A model's repairs on their way to another history, with a warning for those that lapse. */
@Internal
public final class Replay {
  /** A shift or a launch is recognised by this many values before it. */
  private static final int BEFORE = 12;

  private final double[] training;
  private final Series history;
  private final Map<String, List<Integer>> lapsed = new LinkedHashMap<>();

  /** Takes the observed values that the model was fitted to, and a history without gaps. */
  public Replay(double[] training, Series history) {
    this.training = training;
    this.history = history;
  }

  Series history() {
    return history;
  }

  /**
   * A repair's place in the history, if the values before it are still those that called for it.
   * Most must be within a tolerance; without dates they must be equal, as nothing else shows that
   * the positions line up.
   */
  Optional<Moment> after(Moment own, String repair, DoubleUnaryOperator tolerance) {
    return own.in(history)
        .filter(at -> at.position() > 0)
        .filter(
            at -> {
              int count = Math.min(BEFORE, Math.min(own.position(), at.position()));
              int alike = 0;
              for (int back = 1; back <= count; back++) {
                double then = training[own.position() - back];
                double allowed = own.isDatedIn(history) ? tolerance.applyAsDouble(then) : 0;
                alike += Math.abs(history.value(at.position() - back) - then) <= allowed ? 1 : 0;
              }
              return holds(2 * alike > count, at, repair);
            });
  }

  /**
   * Whether the history has a value of the training series, or with dates one within a share of it.
   */
  boolean isUnrevised(Moment own, Moment now, double share) {
    double then = training[own.position()];
    return Math.abs(history.value(now.position()) - then)
        <= (own.isDatedIn(history) ? share * Math.abs(then) : 0);
  }

  /** Returns the condition, and notes the repair as lapsed if it is false. */
  boolean holds(boolean condition, Moment at, String repair) {
    if (!condition) {
      lapsed.computeIfAbsent(repair, key -> new ArrayList<>()).add(at.position());
    }
    return condition;
  }

  /** A warning for each kind of repair that lapsed. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    lapsed.forEach(
        (repair, positions) ->
            notes.add(
                Note.Kind.LAPSED
                    .note(
                        "Warning: the model's %s at %s%s no longer fits this history, whose values are taken as they are; fit it again.",
                        repair,
                        history.timeline().label(positions.get(0)),
                        positions.size() > 1 ? ", like " + (positions.size() - 1) + " more," : "")
                    .at(positions.get(0))));
    return notes;
  }
}
