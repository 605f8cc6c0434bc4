package ssa.members;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import ssa.core.Internal;
import ssa.prepare.History;
import ssa.prepare.Preparation;
import ssa.prepare.Preparations;
import ssa.prepare.Prepared;
import ssa.prepare.SeasonalMeans;

/**
 * A history seen from one position: members read only the values before it. It keeps what they can
 * share there, such as a decomposition or a projection. Not for several threads at once.
 */
@Internal
public final class Origin {
  private final History history;
  private final int position;
  private final IdentityHashMap<Object, Object> shared = new IdentityHashMap<>();

  /** The values after the first steps of some preparations, which its twins share. */
  private final Map<List<Preparation>, Prepared> prefixes;

  /** The origin after the first {@code position} values. */
  public Origin(History history, int position) {
    this(history, position, new ConcurrentHashMap<>());
  }

  private Origin(History history, int position, Map<List<Preparation>, Prepared> prefixes) {
    this.prefixes = prefixes;
    this.history = history;
    this.position = position;
  }

  /** The same origin for another thread. */
  public Origin twin() {
    return new Origin(history, position, prefixes);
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
    return shared(preparations, Prepared.class, () -> prepare(preparations));
  }

  /** Many small decompositions begin with the same seasonal means, which cost more than they do. */
  private Prepared prepare(Preparations preparations) {
    List<Preparation> steps = preparations.steps();
    Prepared known = history.before(position);
    for (int i = 0; i < steps.size(); i++) {
      Preparation step = steps.get(i);
      Prepared before = known;
      known =
          step instanceof SeasonalMeans
              ? prefixes.computeIfAbsent(steps.subList(0, i + 1), key -> step.apply(before))
              : step.apply(before);
    }
    return known;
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
