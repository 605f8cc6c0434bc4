package ssa.data;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.table.Stamps;

/**
 * The steps that a table's series share.
 *
 * @param timeline its position 0 is the first step after the table's last time
 * @param step as {@link #stepOf} gives it
 */
@Internal
public record Axis(Timeline timeline, long step) {
  /** The step of times that keep none, or are too few to show it. */
  public static final long LOOSE = 0;

  /** So few values may lie any whole number of steps apart by chance. */
  public static final int FEW = 4;

  /** A position's time: in milliseconds if it has a date, and else in thousandths of a step. */
  public static long time(Timeline timeline, int index) {
    if (timeline instanceof DatedTimeline dated) {
      return dated.time().at(index);
    }
    if (timeline instanceof CountedTimeline counted) {
      return counted.time().at(index);
    }
    return timeline instanceof RowNumbers rows
        ? 1000L * (rows.first() + index)
        : timeline.dateTime(index).map(Stamps::millis).orElse(1000L * index);
  }

  /** The zone of a timeline whose steps are counted in elapsed time. */
  public static Optional<ZoneId> zone(Timeline timeline) {
    return timeline instanceof DatedTimeline dated ? dated.zone() : Optional.empty();
  }

  /** The months from step to step; 0 unless a timeline keeps such a step. */
  public static int months(Timeline timeline) {
    if (timeline.dateTime(0).isEmpty()
        || (timeline instanceof DatedTimeline dated && dated.seasons().isEmpty())) {
      return 0;
    }
    long[] times = IntStream.range(0, 5).mapToLong(i -> wallClock(timeline, i)).toArray();
    return MonthCalendar.isMonthly(times) ? Step.under(times, true).months() : 0;
  }

  /** The gaps that had no row, unless the table was read with {@code -absent gap}. */
  public static BitSet rowless(Series series) {
    BitSet rowless = new BitSet();
    if (series.timeline() instanceof DatedTimeline dated) {
      IntStream.range(0, series.size())
          .filter(t -> Double.isNaN(series.value(t)) && dated.rowless().test(t))
          .forEach(rowless::set);
    }
    return rowless;
  }

  /** The last position whose {@link #time} is not after a given one; it may be negative. */
  public static int position(Timeline timeline, long time) {
    return last(index -> time(timeline, index) <= time);
  }

  private static int last(IntPredicate reached) {
    int low = -1;
    int high = 0;
    while (reached.test(high) && high < 2 * Limits.LENGTH) {
      low = high;
      high = 2 * high + 1;
    }
    while (!reached.test(low) && low > -2 * Limits.LENGTH) {
      high = low;
      low *= 2;
    }
    while (high - low > 1) {
      int middle = (low + high) >> 1;
      if (reached.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The shortest distance of a series' times; minus the months if it steps by months. */
  public static long stepOf(Series series) {
    Timeline own = series.timeline();
    boolean irregular =
        own instanceof DatedTimeline dated
            ? dated.seasons().isEmpty()
            : own instanceof CountedTimeline counted && !counted.regular();
    if (irregular || series.size() < 2) {
      return LOOSE;
    }
    int months = months(own);
    return months > 0 ? -months : shortest(own);
  }

  /** Such a step as {@code -step} takes it. */
  public static String name(long step) {
    return (step < 0 ? Step.ofMonths((int) -step) : Step.ofMillis(step)).name();
  }

  /** A series' own steps, whose positions are the series'. */
  public static Axis of(Series series) {
    return new Axis(series.timeline(), stepOf(series));
  }

  /** The position of a {@link #time}, if that is one of these steps; it may be negative. */
  public OptionalInt at(long time) {
    int position = floor(time);
    return isAt(position, time) ? OptionalInt.of(position) : OptionalInt.empty();
  }

  /** The axis of a series' own steps, up to a time. */
  static Axis of(Series series, long last) {
    return of(series).until(last);
  }

  /** These steps, for a table whose last time is another. */
  public Axis until(long last) {
    return back(-1 - floor(last));
  }

  /** The number of a series' positions up to the table's last time. */
  public int known(Series series) {
    long end = rounded(time(timeline, -1)) + slack();
    int count = last(index -> rounded(time(series.timeline(), index)) <= end) + 1;
    return Math.max(0, Math.min(series.size(), count));
  }

  /** Whether two timelines of one step leave out as many times of the week. */
  public static boolean sameWeek(Timeline one, Timeline other) {
    return Arrays.equals(one.periods(), other.periods());
  }

  /** Whether two timelines have dates, and one step of a day or less. */
  public static boolean sameClockStep(Timeline one, Timeline other) {
    return one.dateTime(0).isPresent()
        && other.dateTime(0).isPresent()
        && one.periods().length * other.periods().length > 0
        && shortest(one) <= Stamps.DAY
        && shortest(one) == shortest(other);
  }

  /** A dated timeline's last position before a time on the wall clock; it may be negative. */
  public static int before(Timeline timeline, LocalDateTime time) {
    long end = Stamps.millis(time);
    return last(own -> wallClock(timeline, own) < end);
  }

  /** A dated timeline's last position that is not after a position of another. */
  public static int positionOf(Timeline timeline, Timeline other, int index) {
    long end = wallClock(other, index) + shortest(timeline) / 2;
    return last(own -> wallClock(timeline, own) < end);
  }

  private static long shortest(Timeline own) {
    return IntStream.range(0, 8)
        .mapToLong(i -> time(own, i + 1) - time(own, i))
        .min()
        .orElseThrow();
  }

  private static long wallClock(Timeline timeline, int index) {
    return Stamps.millis(timeline.dateTime(index).orElseThrow());
  }

  /** The axis as it was some steps earlier. */
  public Axis back(int steps) {
    return new Axis(timeline.from(-steps), step);
  }

  /** Months count as one time whatever their day, and days whatever their hour. */
  private long rounded(long time) {
    return step < 0
        ? Step.ofMonths(1).index(time)
        : step >= Stamps.DAY && timeline instanceof DatedTimeline
            ? Math.floorDiv(time, Stamps.DAY)
            : time;
  }

  /** The times of sensors jitter. */
  private long slack() {
    return step > 0 && step < Stamps.DAY && timeline instanceof DatedTimeline ? step * 3 / 10 : 0;
  }

  private int floor(long time) {
    return last(index -> rounded(time(timeline, index)) <= rounded(time) + slack());
  }

  private boolean isAt(int position, long time) {
    return Math.abs(rounded(time(timeline, position)) - rounded(time)) <= slack();
  }

  /**
   * A series on these steps, up to the table's last time and with gaps after its own. It has zeros
   * at the times of the week that it never has a row for.
   *
   * @param strict whether a series with other steps is refused, and does not keep them
   */
  public Series place(Series series, boolean strict) {
    Timeline own = series.timeline();
    long ownStep = stepOf(series);
    boolean alike = ownStep == step && step != LOOSE;
    int from = floor(time(own, 0));
    int[] places = new int[Math.max(series.size(), series.overlay().end())];
    boolean fits = alike || ownStep == LOOSE || series.size() < FEW || step == LOOSE;
    for (int i = 0; i < places.length && fits; i++) {
      int next = i == 0 ? from : from + places[i - 1] + 1;
      int at = isAt(next, time(own, i)) ? next : floor(time(own, i));
      fits = isAt(at, time(own, i)) && at >= next;
      places[i] = at - from;
    }
    if (fits && from < 0) {
      return placed(series, places, -from, alike);
    }
    if (strict) {
      throw SsaException.of(
          "Its times (%s, %s, ...) are not among the table's (%s, %s, ...), so it cannot be added up; bring all to one step with -step and -aggregate.",
          own.label(0), own.label(1), timeline.label(from), timeline.label(from + 1));
    }
    int length = Math.max(series.observedEnd(), position(own, time(timeline, -1)) + 1);
    return series.withValues(
        spread(series.values(), IntStream.range(0, series.size()).toArray(), length));
  }

  private Series placed(Series series, int[] places, int length, boolean alike) {
    Timeline own = series.timeline();
    BitSet rowless = new BitSet();
    rowless(series).stream().forEach(t -> rowless.set(places[t]));
    Timeline shared = DatedTimeline.without(timeline.from(-length), rowless);
    boolean fewer = alike && !sameWeek(own, timeline);
    IntPredicate closed =
        t -> fewer && !isAt(t - length, time(own, position(own, time(shared, t) + slack())));
    double[] values = spread(series.values(), places, length);
    int[] zeros = IntStream.range(0, fewer ? length : 0).filter(closed).toArray();
    IntStream.of(zeros).forEach(t -> values[t] = 0);
    UnaryOperator<Overlay.Column> moved =
        column -> {
          double[] known = spread(column.values(), places, places[places.length - 1] + 1);
          Arrays.setAll(known, t -> t > 0 && closed.test(t) ? known[t - 1] : known[t]);
          return column.withValues(known);
        };
    List<Note> notes = new ArrayList<>(series.typedNotes());
    if (zeros.length > 0) {
      notes.add(
          Note.Kind.CLOSED.note(
              "It has 0 at the times of the week that only other series have rows for: %s.",
              Text.count(zeros.length, "step")));
    }
    return Series.of(series.name(), values, shared)
        .withOverlay(series.overlay().map(moved))
        .withNotes(notes);
  }

  private static double[] spread(double[] values, int[] places, int length) {
    double[] spread = Vectors.filled(length, Double.NaN);
    for (int i = 0; i < Math.min(values.length, places.length) && places[i] < length; i++) {
      spread[places[i]] = values[i];
    }
    return spread;
  }
}
