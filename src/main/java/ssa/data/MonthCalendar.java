package ssa.data;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import ssa.core.Stats;
import ssa.table.Stamps;

/**
 * Recognises steps of whole months: monthly, quarterly and yearly dates, on any day of the month.
 */
final class MonthCalendar {
  /** Dates may wander this many days within their months, as working days do. */
  private static final int WANDER = 6;

  /** Takes the first of a month to the date that the times have in it. */
  @FunctionalInterface
  interface DayOfMonth extends Serializable {
    LocalDate apply(LocalDate first);

    /** The same for the time at which a month starts. */
    default long of(long start) {
      return Stamps.millis(apply(Stamps.dateTime(start).toLocalDate()));
    }
  }

  private MonthCalendar() {}

  /**
   * Whether different, sorted times stand at one place in their months, and are not whole weeks
   * apart.
   */
  static boolean isMonthly(long[] local) {
    if (local.length > 1 && Stamps.usualStep(local) < 26 * Stamps.DAY) {
      return false;
    }
    double[] days = dates(local).stream().mapToDouble(LocalDate::getDayOfMonth).toArray();
    boolean weeks =
        local.length > 3
            && Stamps.steps(local).allMatch(step -> step == local[1] - local[0])
            && (local[1] - local[0]) % Stamps.WEEK == 0;
    return !weeks && Stats.max(days) - Stats.min(days) <= WANDER;
  }

  /** The rule of monthly times like these. */
  static DayOfMonth dating(long[] local) {
    return dayRule(dates(local));
  }

  private static List<LocalDate> dates(long[] local) {
    return LongStream.of(local).mapToObj(time -> Stamps.dateTime(time).toLocalDate()).toList();
  }

  static Optional<Placement> place(long[] local) {
    if (!isMonthly(local)) {
      return Optional.empty();
    }
    List<LocalDate> dates = dates(local);
    long[] months =
        dates.stream().mapToLong(date -> date.getLong(ChronoField.PROLEPTIC_MONTH)).toArray();
    long step = Stamps.usualStep(months);
    if (LongStream.of(months).anyMatch(m -> (m - months[0]) % step != 0)) {
      return Optional.empty();
    }
    DayOfMonth day = dayRule(dates);
    long clock = Math.floorMod(local[local.length - 1], Stamps.DAY);
    LocalDate first = dates.get(0).withDayOfMonth(1);
    Optional<long[]> positions = Placement.onSteps(months, step);
    Times time =
        index -> {
          int row = Arrays.binarySearch(positions.orElseThrow(), index);
          return row >= 0
              ? local[row]
              : Stamps.millis(day.apply(first.plusMonths(index * step))) + clock;
        };
    Timeline timeline = new DatedTimeline(time, Optional.empty(), clock != 0, List.of(12.0 / step));
    return positions.map(at -> new Placement(timeline, at, Step.ofMonths((int) step).name()));
  }

  /**
   * The rule that takes the first of a month to its date: the one that explains most of the dates.
   */
  private static DayOfMonth dayRule(List<LocalDate> dates) {
    int usual =
        (int) Stats.quantile(dates.stream().mapToDouble(LocalDate::getDayOfMonth).toArray(), 0.75);
    List<DayOfMonth> rules =
        List.of(
            first -> first.withDayOfMonth(first.lengthOfMonth()),
            first -> first.withDayOfMonth(Math.min(usual, first.lengthOfMonth())),
            first -> weekday(first.withDayOfMonth(first.lengthOfMonth()), -1),
            first -> weekday(first, 1));
    ToLongFunction<DayOfMonth> explained =
        rule ->
            dates.stream().filter(date -> rule.apply(date.withDayOfMonth(1)).equals(date)).count();
    return Collections.max(rules, Comparator.comparingLong(explained));
  }

  private static LocalDate weekday(LocalDate date, int direction) {
    return date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0
        ? weekday(date.plusDays(direction), direction)
        : date;
  }
}
