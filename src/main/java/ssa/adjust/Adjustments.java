package ssa.adjust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.days.CalendarDays;
import ssa.days.Clock;
import ssa.days.MonthEdges;
import ssa.days.MonthEffects;
import ssa.days.NamedDays;
import ssa.days.Occasion;
import ssa.days.SummerTime;

/**
 * The steps that a model takes, in order, before its members see a history.
 *
 * @param reach how many of the latest values, at least, the members get to see
 */
@Internal
public record Adjustments(List<Adjustment> steps, int reach) {
  /** Leaves every history as it is. */
  public static final Adjustments NONE = new Adjustments(List.of(), Limits.LENGTH);

  private static final Map<String, Function<ValueReader, Adjustment>> READERS =
      Map.ofEntries(
          reader(Launch.TAG, Launch::read),
          reader(NamedDays.TAG, in -> new Dated(Clock.read(in), NamedDays.read(in))),
          reader(CalendarDays.TAG, in -> new Dated(Clock.read(in), CalendarDays.read(in))),
          reader(MonthEffects.TAG, in -> new Dated(Clock.read(in), MonthEffects.read(in))),
          reader(MonthEdges.TAG, in -> new Dated(Clock.read(in), MonthEdges.read(in))),
          reader(SummerTime.TAG, in -> new Dated(Clock.read(in), SummerTime.read(in))),
          reader(Anniversary.TAG, Anniversary::read),
          reader(Outlier.TAG, Outlier::read),
          reader(Shift.TAG, Shift::read),
          reader(StructuralZeroFill.TAG, StructuralZeroFill::read),
          reader(HolidayList.TAG, HolidayList::read),
          reader(CalendarZeroFill.TAG, CalendarZeroFill::read),
          reader(Unsettled.TAG, Unsettled::read),
          reader(BorrowedSeason.TAG, BorrowedSeason::read));

  private static Map.Entry<String, Function<ValueReader, Adjustment>> reader(
      String tag, Function<ValueReader, Adjustment> read) {
    return Map.entry(tag, read);
  }

  /** Reads what {@link #write} wrote. */
  public static Adjustments read(ValueReader in) {
    return new Adjustments(in.list(() -> in.tagged(READERS)), in.integer());
  }

  /** Writes each step. */
  public void write(ValueWriter out) {
    out.list(steps, step -> step.write(out)).integer(reach);
  }

  /** These steps as they fall on another history. */
  public Adjustments on(Replay replay) {
    return new Adjustments(
        steps.stream().flatMap(step -> step.on(replay).stream()).toList(), reach);
  }

  /** The steps that have begun at an origin, before which members need some values. */
  public Adjustments at(int origin, int needed) {
    return only(step -> step.holdsAt(origin, needed));
  }

  /** The steps that take out the effects of days, or a borrowed season. */
  public List<Adjustment> days() {
    return only(step ->
            step instanceof Dated
                || step instanceof CalendarZeroFill
                || step instanceof BorrowedSeason)
        .steps;
  }

  /** What else than the members' course may come at some steps from a position. */
  public List<Alternative> alternatives(int position, int horizon) {
    return steps.stream().flatMap(step -> step.alternative(position, horizon).stream()).toList();
  }

  /** How far the effects of days may lie from their estimates, in a forecast of adjusted values. */
  public double[] standardErrors(double[] forecast, int position) {
    double[] raised = forecast.clone();
    steps.forEach(step -> step.addStandardError(raised, position));
    return Vectors.minus(raised, forecast);
  }

  /** By how many steps the wall clock is ahead at each position, if the series follows it. */
  public IntUnaryOperator lead() {
    for (Adjustment step : steps) {
      if (step instanceof Dated dated && dated.effects() instanceof SummerTime) {
        return t ->
            (int) Math.round(dated.clock().zoneOffset(t) / 86_400.0 / dated.clock().stepInDays());
      }
    }
    return t -> 0;
  }

  /** The step that closes the times without rows, if there is one. */
  public Optional<CalendarZeroFill> calendarZeros() {
    return steps.stream()
        .filter(CalendarZeroFill.class::isInstance)
        .map(CalendarZeroFill.class::cast)
        .findAny();
  }

  /** The steps that pass a test. */
  public Adjustments only(Predicate<Adjustment> kept) {
    List<Adjustment> left = new ArrayList<>();
    for (Adjustment step : steps) {
      if (kept.test(step)) {
        left.add(step);
      }
    }
    return left.size() == steps.size() ? this : new Adjustments(List.copyOf(left), reach);
  }

  /** The first position that members see from an origin. */
  public int start(int origin) {
    // It moves in whole reaches, so that one adjusted history serves many origins.
    return steps.stream()
        .mapToInt(Adjustment::start)
        .reduce(Math.max(0, (origin / reach - 1) * reach), Math::max);
  }

  /** These steps with other dates for some of their events. */
  public Adjustments withEvents(List<Occasion> events) {
    List<String> known =
        steps.stream()
            .flatMap(
                step ->
                    step instanceof Dated dated
                        ? dated.effects().occasions().stream()
                        : Stream.empty())
            .filter(occasion -> !occasion.holiday())
            .map(Occasion::name)
            .toList();
    for (Occasion event : events) {
      if (!known.contains(event.name())) {
        throw SsaException.of(
            "The saved model knows no event '%s'; fit it again, or remove the event.",
            event.name());
      }
    }
    List<Adjustment> moved = new ArrayList<>(steps);
    moved.replaceAll(
        step ->
            step instanceof Dated dated
                ? new Dated(dated.clock(), dated.effects().withDates(events))
                : step instanceof CalendarZeroFill calendarZeros
                    ? new CalendarZeroFill(
                        calendarZeros.clock(), calendarZeros.closed().withDates(events))
                    : step);
    return new Adjustments(moved, reach);
  }

  /** The adjusted values of observed ones, from a position on. */
  public double[] apply(double[] observed, int start) {
    double[] adjusted = observed.clone();
    steps.forEach(step -> step.remove(adjusted));
    return Arrays.copyOfRange(adjusted, start, adjusted.length);
  }

  /** Turns a forecast of adjusted values from a position into one of the series, in place. */
  public double[] restore(double[] values, int position) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      steps.get(i).restore(values, position);
    }
    return values;
  }

  /** What a picture should point out before a position. */
  public List<Mark> marks(int end) {
    List<Occasion> closed =
        calendarZeros().map(step -> step.closed().occasions()).orElse(List.of());
    return steps.stream()
        .flatMap(
            step ->
                (step instanceof Dated dated ? dated.marks(end, closed) : step.marks(end)).stream())
        .toList();
  }
}
