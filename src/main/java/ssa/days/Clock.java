package ssa.days;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Axis;
import ssa.data.Timeline;

/**
 * The wall-clock times of positions, past and future, in a form that a model can save: the times of
 * one week, which repeat. It serves steps from a minute to a week, with or without closed hours and
 * days. Steps within a day follow the changes of their time zone. A clock {@linkplain #ofAnyStep of
 * months} gives the start of each step.
 */
@Internal
public final class Clock {
  private static final long MINUTE = 60;
  static final long DAY = 86_400;
  static final long WEEK = 7 * DAY;

  private final long start;

  /** Seconds after the start, within one cycle. */
  private final long[] offsets;

  /** In seconds; or minus the months of a step. */
  private final long cycle;

  /** Empty in a model of a format before 5, whose clock never changes. */
  private final Optional<ClockChanges> changes;

  private Clock(long start, long[] offsets, long cycle) {
    this(start, offsets, cycle, Optional.of(ClockChanges.NONE));
  }

  private Clock(long start, long[] offsets, long cycle, Optional<ClockChanges> changes) {
    this.changes = changes;
    this.start = start;
    this.offsets = offsets;
    this.cycle = cycle;
  }

  /** The clock of a timeline, if it has regular dates with a step that a clock serves. */
  public static Optional<Clock> of(Timeline timeline) {
    if (timeline.periods().length == 0 || timeline.dateTime(0).isEmpty()) {
      return Optional.empty();
    }
    IntToLongFunction second =
        i -> timeline.dateTime(i).orElseThrow().toEpochSecond(ZoneOffset.UTC);
    long start = second.applyAsLong(0);
    long step =
        Axis.zone(timeline).isPresent()
            ? (Axis.time(timeline, 1) - Axis.time(timeline, 0)) / 1000
            : second.applyAsLong(1) - start;
    if (step < MINUTE || step > WEEK) {
      return Optional.empty();
    }
    long[] week =
        IntStream.range(0, (int) (WEEK / MINUTE))
            .mapToLong(i -> second.applyAsLong(i) - start)
            .takeWhile(offset -> offset < WEEK)
            .toArray();
    // Steps that are even but for a change of the clocks need only their length.
    boolean even =
        IntStream.range(0, week.length + 1)
            .allMatch(i -> isNear(second.applyAsLong(i) - start, i * step, step));
    if (even) {
      return Optional.of(
          new Clock(start, new long[] {0}, step, Optional.of(ClockChanges.of(timeline))));
    }
    return second.applyAsLong(week.length) == start + WEEK
        ? Optional.of(new Clock(start, week, WEEK))
        : Optional.empty();
  }

  /** The same, or a clock of months, quarters or years. */
  public static Optional<Clock> ofAnyStep(Timeline timeline) {
    int months = Axis.months(timeline);
    if (months == 0) {
      return of(timeline);
    }
    // A step is dated by its start, or else by its end or by a month of its calendar quarter.
    LocalDate date = timeline.dateTime(0).orElseThrow().toLocalDate();
    int place = (date.getMonthValue() - 1) % months;
    boolean atEnd = date.getDayOfMonth() > 24 || (months == 3 && place == 2);
    int back = atEnd ? months - 1 : date.getDayOfMonth() > 9 ? place : 0;
    long start = date.withDayOfMonth(1).minusMonths(back).toEpochDay() * DAY;
    return Optional.of(new Clock(start, new long[] {0}, -months));
  }

  /** The clock of another history, if it has one of this kind; otherwise this one. */
  public Clock on(Timeline timeline) {
    return ofAnyStep(timeline)
        .map(
            own ->
                changes.isPresent() ? own : new Clock(own.start, own.offsets, own.cycle, changes))
        .orElse(this);
  }

  private static boolean isNear(long actual, long even, long step) {
    return actual == even || (step < DAY && Math.abs(actual - even) == DAY / 24);
  }

  /** Reads what {@link #write} wrote. */
  public static Clock read(ValueReader in) {
    Clock clock =
        new Clock(
            (long) in.number(),
            DoubleStream.of(in.numbers()).mapToLong(offset -> (long) offset).toArray(),
            (long) in.number(),
            in.format() < 5 ? Optional.empty() : in.optional(() -> ClockChanges.read(in)));
    ValueReader.require(clock.offsets.length > 0 && clock.cycle != 0);
    return clock;
  }

  /** Writes the start and the cycle, in seconds. */
  public void write(ValueWriter out) {
    out.number((double) start)
        .numbers(LongStream.of(offsets).asDoubleStream().toArray())
        .number((double) cycle)
        .optional(changes, known -> known.write(out));
  }

  /** A position's time in seconds since 1970, on the wall clock. */
  public long second(int index) {
    if (months() > 0) {
      return LocalDate.ofEpochDay(start / DAY).plusMonths((long) index * months()).toEpochDay()
          * DAY;
    }
    long elapsed = elapsed(index);
    return start + elapsed + (changes.isEmpty() ? 0 : changes.get().moved(elapsed));
  }

  private long elapsed(int index) {
    return offsets.length == 1
        ? index * cycle + offsets[0]
        : Math.floorDiv(index, offsets.length) * cycle
            + offsets[Math.floorMod(index, offsets.length)];
  }

  /**
   * The seconds by which the wall clock is ahead of Greenwich at a position; 0 if it never changes.
   */
  public int zoneOffset(int index) {
    return changes.isEmpty() ? 0 : changes.get().offset(elapsed(index));
  }

  /** Whether the wall clock changes at some time after position 0. */
  public boolean changes() {
    return changes.filter(ClockChanges::any).isPresent();
  }

  /** The clock whose position 0 is this one's {@code index}. */
  public Clock from(int index) {
    long first = second(index);
    return new Clock(
        first,
        IntStream.range(0, offsets.length).mapToLong(i -> second(index + i) - first).toArray(),
        cycle,
        changes.map(known -> known.after(elapsed(index))));
  }

  /** A position's date, in days since 1970. */
  public long day(int index) {
    return Math.floorDiv(second(index), DAY);
  }

  /** The weekday of a day since 1970, which began on a Thursday; 0 for Monday. */
  static int weekday(long day) {
    return Math.floorMod(day + 3, 7);
  }

  /** The mean length of a step, in days. */
  public double stepInDays() {
    return months() > 0 ? months() * 365.25 / 12 : (double) cycle / offsets.length / DAY;
  }

  /** The months in a step; 0 for a step of up to a week. */
  public int months() {
    return (int) Math.max(0, -cycle);
  }

  /** The month of the year in which a position begins, counted from 0. */
  int month(int index) {
    return LocalDate.ofEpochDay(day(index)).getMonthValue() - 1;
  }

  /** Whether a step is a week. */
  public boolean isWeekly() {
    return offsets.length == 1 && cycle == WEEK;
  }
}
