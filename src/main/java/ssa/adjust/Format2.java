package ssa.adjust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.days.CalendarDays;
import ssa.days.Clock;
import ssa.days.DayEffects;
import ssa.days.NamedDays;

/**
 * Reads the steps of format 2, which had a slot for each kind of day, and one record for every
 * repair.
 */
@Internal
public final class Format2 {
  private Format2() {}

  /** Reads them as today's steps. */
  public static Adjustments read(ValueReader in) {
    Optional<Clock> clock = in.optional(() -> Clock.read(in));
    List<Adjustment> steps = new ArrayList<>();
    for (DayEffects effects : List.of(NamedDays.read(in), CalendarDays.read(in))) {
      clock
          .filter(known -> !effects.isEmpty())
          .ifPresent(known -> steps.add(new Dated(known, effects)));
    }
    steps.addAll(
        in.list(() -> repair(in.text(), Moment.read(in), in.number(), in.number(), in.number())));
    return new Adjustments(steps, in.integer());
  }

  private static Adjustment repair(
      String kind, Moment at, double value, double factor, double addend) {
    return switch (kind) {
      case "launch" -> new Launch(at);
      case "shift" -> new Shift(at, 0, factor, addend);
      default -> new Outlier(at, 0, value, addend);
    };
  }
}
