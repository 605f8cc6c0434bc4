package ssa.data;

import static ssa.table.Stamps.WEEK;

import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ssa.table.Stamps;

/**
 * Recognises steps of a fixed length, from milliseconds to weeks. Days are counted on the wall
 * clock and shorter steps in elapsed time, so daylight-saving changes shift neither. Times of the
 * week that never occur, such as weekends or closing hours, are no steps at all.
 */
final class ClockCalendar {

  private static final double YEAR = 365.25 * Stamps.DAY;

  /** A time of the week is closed if it has a row in at most one of this many weeks. */
  private static final int STRAY = 10;

  private static final String WORKING_DAY = "working day";
  private static final String THAT_OCCUR = " at the times that occur";

  private ClockCalendar() {}

  static Optional<Placement> place(Stamps stamps) {
    long usual = Stamps.usualStep(stamps.instant());
    boolean days =
        usual >= 22 * Stamps.HOUR
            && Math.abs(usual - rounded(usual, Stamps.DAY)) <= 2 * Stamps.HOUR;
    long step = days ? rounded(usual, Stamps.DAY) : tidy(usual);
    long[] local = stamps.local();
    // Steps of several hours may follow the wall clock.
    boolean wall =
        days
            || (step > Stamps.HOUR
                && LongStream.of(local).allMatch(time -> (time - local[0]) % step == 0));
    boolean withClock = !days || Math.floorMod(local[local.length - 1], Stamps.DAY) != 0;
    long[] times = wall ? local : stamps.instant();
    Optional<ZoneId> zone = wall ? Optional.empty() : stamps.zone();
    Function<long[], Placement> atAllTimes =
        positions -> {
          long start = times[times.length - 1] - positions[times.length - 1] * step;
          Timeline timeline =
              new DatedTimeline(i -> start + i * step, zone, withClock, seasons(step));
          return new Placement(timeline, positions, Step.ofMillis(step).name());
        };
    return Placement.onSteps(local, step)
        .flatMap(positions -> openTimes(local, positions, step, withClock))
        .or(() -> Placement.onSteps(times, step).map(atAllTimes));
  }

  /**
   * The rows at times of the week that hardly ever have one, unless those have lately begun to.
   * Takes sorted times.
   */
  static BitSet strays(Stamps stamps) {
    long[] local = stamps.local();
    long last = local[local.length - 1];
    BitSet strays = new BitSet();
    long step = last - local[0] < STRAY * WEEK ? 0 : tidy(Stamps.usualStep(local));
    if (step < 60_000 || Stamps.DAY % step != 0) {
      return strays;
    }
    int[] counts = new int[(int) (WEEK / step)];
    int[] lately = new int[counts.length];
    IntUnaryOperator slot =
        i -> Math.floorMod(Math.floorDiv(local[i] - local[0] + step / 2, step), counts.length);
    for (int i = 0; i < local.length; i++) {
      counts[slot.applyAsInt(i)]++;
      lately[slot.applyAsInt(i)] += last - local[i] < 3 * WEEK ? 1 : 0;
    }
    int most = IntStream.of(counts).max().orElseThrow();
    IntStream.range(0, local.length)
        .filter(i -> STRAY * counts[slot.applyAsInt(i)] <= most && lately[slot.applyAsInt(i)] < 2)
        .forEach(strays::set);
    return strays;
  }

  /** Whether a placement leaves out some times of the week. */
  static boolean skips(Placement placement) {
    return placement.step().equals(WORKING_DAY) || placement.step().endsWith(THAT_OCCUR);
  }

  static List<Double> seasons(long step) {
    if (step >= Stamps.DAY) {
      return step == Stamps.DAY ? List.of(7.0, 365.25) : List.of(YEAR / step);
    }
    return step < 60_000
        ? List.of(60_000.0 / step, (double) Stamps.HOUR / step)
        : List.of((double) Stamps.DAY / step, (double) WEEK / step);
  }

  /** A placement on only those slots of the week, or of the day, that occur; empty if all do. */
  private static Optional<Placement> openTimes(
      long[] local, long[] positions, long step, boolean withClock) {
    long span = positions[positions.length - 1] + 1;
    if (span == local.length || step > Stamps.DAY || step < 60_000 || Stamps.DAY % step != 0) {
      return Optional.empty();
    }
    long cycle = (step == Stamps.DAY || span * step > 2 * WEEK ? WEEK : Stamps.DAY) / step;
    long[] slots =
        LongStream.of(positions).map(position -> position % cycle).distinct().sorted().toArray();
    long start = local[local.length - 1] - (span - 1) * step;
    Set<DayOfWeek> open = new HashSet<>();
    LongStream.of(slots)
        .forEach(slot -> open.add(Stamps.dateTime(start + slot * step).getDayOfWeek()));
    boolean workingWeek =
        step == Stamps.DAY
            && open.size() == 5
            && !open.contains(DayOfWeek.SATURDAY)
            && !open.contains(DayOfWeek.SUNDAY);
    long[] places =
        LongStream.of(positions)
            .map(p -> p / cycle * slots.length + Arrays.binarySearch(slots, p % cycle))
            .toArray();
    boolean enough =
        workingWeek
            || (span > 2 * cycle
                && slots.length < 0.9 * cycle
                && local.length > 0.8 * places[places.length - 1]);
    if (!enough) {
      return Optional.empty();
    }
    double week = slots.length;
    List<Double> seasons =
        step == Stamps.DAY
            ? List.of(week, week * YEAR / WEEK)
            : cycle * step == WEEK ? List.of(week / open.size(), week) : List.of(week);
    Times slot =
        i -> Math.floorDiv(i, slots.length) * cycle + slots[Math.floorMod(i, slots.length)];
    Times time = i -> start + slot.at(i) * step;
    Timeline timeline =
        new DatedTimeline(time, Optional.empty(), withClock, seasons.stream().distinct().toList());
    String name = workingWeek ? WORKING_DAY : Step.ofMillis(step).name() + THAT_OCCUR;
    return Optional.of(new Placement(timeline, places, name));
  }

  /** A step that jitter has put slightly off a whole number of hours, minutes or seconds. */
  private static long tidy(long step) {
    return LongStream.of(Stamps.HOUR, 300_000, 60_000, 1000)
        .map(unit -> rounded(step, unit))
        .filter(whole -> Math.abs(whole - step) < 0.02 * step)
        .findFirst()
        .orElse(step);
  }

  private static long rounded(long value, long unit) {
    return (value + unit / 2) / unit * unit;
  }
}
