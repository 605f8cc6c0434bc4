package ssa.adjust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import ssa.core.Stats;
import ssa.core.ValueWriter;
import ssa.days.Clock;
import ssa.days.DayEffects;
import ssa.days.NamedDays;
import ssa.days.Occasion;

/**
 * The effects of holidays and events, or of calendar days.
 *
 * @param clock that of the training series, which also serves a history without dates
 */
record Dated(Clock clock, DayEffects effects) implements Adjustment {

  /** Learns effects from a cleaning's {@link Cleaning#rest}, if the series has a clock. */
  static Cleaning learn(Cleaning soFar, BiFunction<double[], Clock, DayEffects> learner) {
    Optional<Clock> clock = Clock.ofAnyStep(soFar.observed().timeline());
    if (clock.isEmpty()) {
      return soFar;
    }
    DayEffects effects = learner.apply(soFar.rest(), clock.get().from(soFar.start()));
    if (effects.isEmpty()) {
      return soFar;
    }
    Cleaning after = soFar.with(List.of(new Dated(clock.get(), effects)), List.of());
    double[] rest = after.rest();
    int days = clock.get().months() > 0 ? 366 : 364;
    int steps = Math.max(1, (int) (days / clock.get().stepInDays()));
    double[] year = Arrays.copyOfRange(rest, Math.max(0, rest.length - steps), rest.length);
    double usual = soFar.features().isRate() ? Stats.mean(year) : Stats.median(year);
    int origin = soFar.observed().size();
    List<Occasion> closed =
        soFar
            .adjustments()
            .calendarZeros()
            .map(calendarZeros -> calendarZeros.closed().occasions())
            .orElse(List.of());
    return after.with(List.of(), effects.describe(clock.get(), origin, usual, closed));
  }

  @Override
  public Share share() {
    return Share.CALENDAR;
  }

  @Override
  public void remove(double[] values) {
    effects.add(values, clock, 0, -1);
  }

  @Override
  public void restore(double[] values, int position) {
    effects.add(values, clock, position, 1);
  }

  @Override
  public Optional<Adjustment> on(Replay replay) {
    Clock own = clock.on(replay.history().timeline());
    return Optional.of(new Dated(own.months() == clock.months() ? own : clock, effects));
  }

  @Override
  public void addStandardError(double[] values, int position) {
    effects.addStandardError(values, clock, position);
  }

  @Override
  public List<Mark> marks(int end) {
    return marks(end, List.of());
  }

  /** Those of the occasions that have an effect, or are among some that are closed. */
  List<Mark> marks(int end, List<Occasion> closed) {
    return effects instanceof NamedDays named
        ? named.stretches(clock, end).stream()
            .filter(one -> named.uses(one.occasion()) || closed.contains(one.occasion()))
            .map(
                one ->
                    new Mark(
                        one.occasion().holiday() ? Mark.Kind.HOLIDAY : Mark.Kind.EVENT,
                        one.occasion().name(),
                        one.from(),
                        one.to()))
            .toList()
        : List.of();
  }

  @Override
  public void write(ValueWriter out) {
    clock.write(out.text(effects.tag()));
    effects.write(out);
  }
}
