package ssa.data;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ssa.table.Stamps;
import ssa.table.whole.TimeCounts;

/**
 * Tells whether the rows stop before the end of their last step, or begin after the start of their
 * first. The part of the step without rows is compared with the same part of other weeks, so that a
 * night or a weekend does not count against it.
 *
 * @param start where the step begins; it ends before {@code end}
 */
record Edges(TimeCounts times, long start, long end, boolean gridOnly) {
  /** The earlier weeks, or days in a short table, that are compared. */
  private static final int MOST_COMPARED = 52;

  private static final int FEWEST_COMPARED = 4;

  /** Chance leaves out this many expected events once in 55 times. */
  private static final double MANY = 4;

  /** With this many empty parts in an average step, one more is ordinary; holidays are fewer. */
  private static final double EMPTY_PARTS = 1.5;

  /**
   * Whether the last step is unfinished.
   *
   * @param gridOnly whether to judge only times that keep a step of their own, and no log of events
   */
  static boolean cutAtEnd(TimeCounts times, Step step, boolean gridOnly) {
    long last = times.last();
    long index = step.index(last);
    int months = months(times);
    return months > 0
        ? step.index(Stamps.millis(Stamps.dateTime(last).plusMonths(months))) == index
        : new Edges(times, step.start(index), step.start(index + 1), gridOnly).isCut();
  }

  /** Whether the first step is unfinished, which is the last when time runs backwards. */
  static boolean cutAtStart(TimeCounts times, Step step, boolean gridOnly) {
    long index = step.index(times.first());
    int months = months(times);
    return months > 0
        ? step.index(Stamps.millis(Stamps.dateTime(times.first()).minusMonths(months))) == index
        : new Edges(times.mirrored(), 1 - step.start(index + 1), 1 - step.start(index), gridOnly)
            .isCut();
  }

  /** The months between rows; 0 if they keep no such step. */
  private static int months(TimeCounts times) {
    long[] distinct = times.times();
    return distinct.length > 1 && MonthCalendar.isMonthly(distinct)
        ? Step.under(distinct, true).months()
        : 0;
  }

  private boolean isCut() {
    long last = times.last();
    long span = last - times.first();
    long cycle =
        span >= FEWEST_COMPARED * Stamps.WEEK
            ? Stamps.WEEK
            : span >= 2 * Stamps.DAY ? Stamps.DAY : Math.min(Stamps.HOUR, end - start);
    long nearest = -Math.floorDiv(last + 1 - end, cycle);
    long[] shifts =
        LongStream.range(Math.max(1, nearest), Math.max(1, nearest) + MOST_COMPARED)
            .map(k -> k * cycle)
            .filter(shift -> shift <= span)
            .toArray();
    if (shifts.length == 0) {
      long[] all = times.times();
      return !gridOnly
          && times.count(all[0], last + 1) > 1
          && Stamps.steps(all).allMatch(step -> step < end - last);
    }
    long[] lacking =
        LongStream.of(shifts).map(shift -> times.count(last + 1 - shift, end - shift)).toArray();
    double usually = filled(shifts, 0);
    double expected = LongStream.of(lacking).average().orElse(0);
    long present = times.count(start, end);
    if (usually < 0.9 || isOrdinary(shifts, usually, present / expected)) {
      return false;
    }
    // Readings at fixed times: one that is nearly always there is due.
    long onGrid =
        LongStream.of(shifts)
            .filter(shift -> times.count(last - shift, last - shift + 1) > 0)
            .count();
    if (onGrid >= 0.75 * shifts.length) {
      return true;
    }
    long[] whole =
        LongStream.of(shifts)
            .filter(shift -> start - shift >= times.first())
            .map(shift -> times.count(start - shift, end - shift))
            .toArray();
    long least = LongStream.of(whole).min().orElse(0);
    // To be the fewest of a handful means little, unless those are all alike.
    long margin =
        whole.length >= 3 * FEWEST_COMPARED ? 0 : LongStream.of(whole).max().orElse(0) - least;
    boolean fewest = usually == 1 && whole.length >= FEWEST_COMPARED && present < least - margin;
    return !gridOnly
        && expected >= 0.02 * present
        && (expected - Math.sqrt(expected / shifts.length) >= MANY || fewest);
  }

  /** The share of earlier weeks that have rows in the part without any, moved back by some days. */
  private double filled(long[] shifts, int days) {
    long last = times.last();
    return LongStream.of(shifts)
        .map(shift -> shift + days * Stamps.DAY)
        .filter(shift -> end - shift > times.first())
        .map(shift -> Long.signum(times.count(last + 1 - shift, end - shift)))
        .average()
        .orElse(0);
  }

  /**
   * Whether most steps lack such a part somewhere. All days of the week that usually have rows tell
   * how often one is empty, more surely than the last one's weekday does alone.
   *
   * @param usually the share for that weekday, which counts if it is higher beyond chance
   * @param parts how many such parts a step has
   */
  private boolean isOrdinary(long[] shifts, double usually, double parts) {
    double share =
        IntStream.range(0, 7)
            .mapToDouble(days -> filled(shifts, days))
            .filter(day -> day > 0.5)
            .average()
            .orElseThrow();
    double error = Math.sqrt(share * (1 - share) / shifts.length);
    return usually - share <= 3 * error && (1 - share) * parts >= EMPTY_PARTS;
  }
}
