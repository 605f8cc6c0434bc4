package ssa.members;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import ssa.core.Internal;
import ssa.prepare.History;
import ssa.prepare.Preparation;
import ssa.prepare.Preparations;
import ssa.prepare.Prepared;

/**
 * A history seen from one position: members read only the values before it. It keeps what they can
 * share there, such as a decomposition or a projection. Not for several threads at once.
 */
@Internal
public final class Origin {
  private final History history;
  private final int position;
  private final IdentityHashMap<Object, Object> shared = new IdentityHashMap<>();

  /** The values after each step of a preparation that was applied here. */
  private final List<Applied> applied = new ArrayList<>();

  private record Applied(Prepared before, Preparation step, Prepared after) {}

  private final Prepared unprepared;

  /** The origin after the first {@code position} values. */
  public Origin(History history, int position) {
    this.history = history;
    this.position = position;
    unprepared = history.before(position);
  }

  /** The whole history, which may go on past the origin. */
  public History history() {
    return history;
  }

  /** The number of values known. */
  public int position() {
    return position;
  }

  /** Whether the known values can be prepared so that {@code count} are left. */
  boolean leaves(Preparations preparations, int count) {
    return preparations.leave(count, history, position);
  }

  /** The known values, prepared. */
  Prepared prepared(Preparations preparations) {
    Prepared known = unprepared;
    List<Preparation> steps = preparations.steps();
    for (int i = 0; i < steps.size(); i++) {
      known = after(known, steps.get(i));
    }
    return known;
  }

  /** Many members begin with the same steps, which cost more than their own forecasts do. */
  @SuppressWarnings("ReferenceEquality")
  private Prepared after(Prepared before, Preparation step) {
    for (int i = applied.size() - 1; i >= 0; i--) {
      Applied known = applied.get(i);
      if (known.step == step && known.before == before) {
        return known.after;
      }
    }
    Prepared after = step.apply(before);
    applied.add(new Applied(before, step, after));
    return after;
  }

  /** What an owner works out at this origin, the first time that it is asked for. */
  <T> T shared(Object owner, Class<T> type, Supplier<T> work) {
    Object known = shared.get(owner);
    if (known == null) {
      known = work.get();
      shared.put(owner, known);
    }
    return type.cast(known);
  }
}
