package ssa.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ssa.core.Internal;
import ssa.table.cell.Cell;

/**
 * The time of each row, in milliseconds since 1970: as the wall clock showed it, and as an instant.
 * The two are the same where no zone is known. {@link #NONE} marks a row without a time.
 *
 * @param zone the zone of times past the end, if any is known
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Stamps(long[] local, long[] instant, Optional<ZoneId> zone) {
  public static final long NONE = Long.MIN_VALUE;
  public static final long HOUR = 3_600_000;
  public static final long DAY = 24 * HOUR;
  public static final long WEEK = 7 * DAY;

  /** Instants, as a zone's clocks show them. */
  public static Stamps of(long[] instants, ZoneId zone) {
    long[] local = new long[instants.length];
    Arrays.setAll(local, i -> instants[i] == NONE ? NONE : instants[i] + offset(zone, instants[i]));
    return new Stamps(local, instants, Optional.of(zone));
  }

  public static Stamps unzoned(long[] local) {
    return new Stamps(local, local, Optional.empty());
  }

  private static long offset(ZoneId zone, long instant) {
    return 1000L * zone.getRules().getOffset(Instant.ofEpochMilli(instant)).getTotalSeconds();
  }

  public static LocalDateTime dateTime(long local) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(local), ZoneOffset.UTC);
  }

  public static long millis(LocalDateTime time) {
    return time.toInstant(ZoneOffset.UTC).toEpochMilli();
  }

  public static long millis(LocalDate day) {
    return day.toEpochDay() * DAY;
  }

  /** ISO 8601, without the time of day at midnight. */
  public static String label(long local) {
    return Cell.date(local).text();
  }

  /** The time of an ISO 8601 label: its instant if it has an offset, and else its wall clock. */
  public static long parse(String label) {
    TemporalAccessor time =
        DateTimeFormatter.ISO_DATE_TIME.parseBest(
            label.contains("T") ? label : label + "T00:00",
            OffsetDateTime::from,
            LocalDateTime::from);
    return time instanceof OffsetDateTime zoned
        ? zoned.toInstant().toEpochMilli()
        : millis((LocalDateTime) time);
  }

  /** The different times among some, in order. */
  public static long[] distinct(long[] times) {
    long[] sorted = times.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (long time : sorted) {
      if (time != NONE && (count == 0 || time != sorted[count - 1])) {
        sorted[count++] = time;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** Rows that have a time, in its order; those of one time keep theirs. */
  public static int[] inOrder(int[] rows, long[] times) {
    long[] distinct = distinct(IntStream.of(rows).mapToLong(row -> times[row]).toArray());
    // The rank of the time above the place of the row: one sort of numbers, and no objects.
    return IntStream.range(0, rows.length)
        .filter(i -> times[rows[i]] != NONE)
        .mapToLong(i -> (long) Arrays.binarySearch(distinct, times[rows[i]]) << 32 | i)
        .sorted()
        .mapToInt(ranked -> rows[(int) ranked])
        .toArray();
  }

  /** Near 1 for evenly spaced times, and near 0 for clusters. */
  public static double regularity(long[] local) {
    long[] times = distinct(local);
    return times.length < 2
        ? 1
        : Math.min(
            1, usualStep(times) * (times.length - 1.0) / (times[times.length - 1] - times[0]));
  }

  /** The distances between neighbours. */
  public static LongStream steps(long[] times) {
    return IntStream.range(1, times.length).mapToLong(i -> times[i] - times[i - 1]);
  }

  /** The lower median of those distances; 1 if there are none. */
  public static long usualStep(long[] times) {
    long[] steps = steps(times).sorted().toArray();
    return steps.length == 0 ? 1 : Math.max(1, steps[(steps.length - 1) / 2]);
  }

  public int size() {
    return local.length;
  }

  /** The given rows' times, in that order. */
  public Stamps pick(int[] rows) {
    long[] locals = IntStream.of(rows).mapToLong(row -> local[row]).toArray();
    long[] instants = IntStream.of(rows).mapToLong(row -> instant[row]).toArray();
    return new Stamps(locals, instants, zone);
  }
}
