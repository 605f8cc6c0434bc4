package ssa.days;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import ssa.zeros.Odds;

/**
 * Finds the times that are without a row too regularly for chance: seasons first, then times of the
 * week, then holidays and days that come round. Each is judged on what those before it leave.
 */
final class CalendarZerosLearner {
  /** A closed season is a run of this many days without a row; a shorter one is single days. */
  private static final int SEASON_DAYS = 14;

  /** It was closed in so many of the latest years, if the history has them. */
  private static final int YEARS = 3;

  /** A time of the week is closed after so many weeks at least. */
  private static final int WEEKS = 4;

  /** One row in this many does not open what is closed. */
  private static final int STRAY = 8;

  /** A day is judged on this many of its latest occurrences. */
  private static final int OCCURRENCES = 5;

  private static final List<DayRule> RULES =
      List.of(
          DayRule.DATE,
          DayRule.EASTER,
          DayRule.LAST_WEEKDAY,
          DayRule.NTH_WEEKDAY,
          DayRule.AFTER_NTH_WEEKDAY);

  private final Clock clock;
  private final BitSet rowless;
  private final int length;

  /** The positions that are not yet known to be closed. */
  private final BitSet open = new BitSet();

  CalendarZerosLearner(Clock clock, BitSet rowless, int length) {
    this.clock = clock;
    this.rowless = rowless;
    this.length = length;
    open.set(0, length);
  }

  CalendarZeros learn(List<Occasion> occasions) {
    BitSet season = season();
    if (clock.months() > 0 || clock.isWeekly()) {
      return new CalendarZeros(List.of(), season, List.of(), List.of());
    }
    List<CalendarZeros.Slot> slots = slots();
    // Whether each open day has no row at all.
    TreeMap<Long, Boolean> empty = new TreeMap<>();
    open.stream().forEach(t -> empty.merge(clock.day(t), rowless.get(t), Boolean::logicalAnd));
    List<Occasion> named = named(occasions, empty);
    named.forEach(occasion -> occasion.days().forEach(empty::remove));
    return new CalendarZeros(slots, season, unnamed(empty), named);
  }

  /** The places in the year that lay in a long run without rows in each of the latest years. */
  private BitSet season() {
    long first = clock.day(0);
    long end = clock.day(length);
    BitSet inRuns = new BitSet();
    List<int[]> runs = new ArrayList<>();
    for (int from = rowless.nextSetBit(0);
        from >= 0;
        from = rowless.nextSetBit(rowless.nextClearBit(from))) {
      int to = rowless.nextClearBit(from);
      if (clock.day(to) - clock.day(from) >= SEASON_DAYS) {
        inRuns.set((int) (clock.day(from) - first), (int) (clock.day(to) - first));
        runs.add(new int[] {from, to});
      }
    }
    BitSet season = new BitSet();
    int[] years = new int[CalendarZeros.YEAR];
    BitSet opened = new BitSet();
    for (long day = end - 1; day >= first && !runs.isEmpty(); day--) {
      int place = CalendarZeros.place(day);
      if (years[place]++ < YEARS && !inRuns.get((int) (day - first))) {
        opened.set(place);
      }
    }
    // Single steps of a month are as easily lost twice as a fortnight is.
    int least =
        isSeasonal(runs)
            ? 1
            : clock.months() > 0 && runs.stream().allMatch(run -> run[1] - run[0] == 1) ? YEARS : 2;
    IntStream.range(0, CalendarZeros.YEAR)
        .filter(place -> years[place] >= least && !opened.get(place))
        .forEach(season::set);
    season.set(59, season.get(58) && (season.get(60) || clock.months() > 0));
    if (season.cardinality() < SEASON_DAYS / 2) {
      season.clear();
    }
    // Any other long run is a pause, and says nothing of weekdays or holidays either.
    runs.forEach(run -> open.clear(run[0], run[1]));
    return season;
  }

  /** Whether one long run will do: the rows began a year before its end, and stop as it began. */
  private boolean isSeasonal(List<int[]> runs) {
    if (runs.size() != 1) {
      return false;
    }
    long from = clock.day(runs.get(0)[0]);
    long to = clock.day(runs.get(0)[1]);
    return to - from > 6 * SEASON_DAYS
        && Math.abs(to - clock.day(0) - 365) <= SEASON_DAYS
        && clock.day(length) - from - 365 <= SEASON_DAYS;
  }

  /** The times of the week whose latest run without rows is too long for the others' gaps. */
  private List<CalendarZeros.Slot> slots() {
    Map<Long, List<Integer>> bySlot = new TreeMap<>();
    open.stream()
        .forEach(
            t ->
                bySlot
                    .computeIfAbsent(
                        Math.floorMod(clock.second(t), Clock.WEEK), key -> new ArrayList<>())
                    .add(t));
    Map<List<Integer>, Integer> runs = new LinkedHashMap<>();
    BitSet others = (BitSet) open.clone();
    for (List<Integer> times : bySlot.values()) {
      int run = run(times);
      if (run >= WEEKS) {
        runs.put(times, run);
        times.subList(times.size() - run, times.size()).forEach(others::clear);
      }
    }
    // A business that has gaps lately has them on any day.
    double[] shares =
        bySlot.values().stream()
            .mapToDouble(
                times -> {
                  List<Integer> latest =
                      times.subList(Math.max(0, times.size() - 2 * STRAY), times.size());
                  return latest.stream().filter(rowless::get).count() / (double) latest.size();
                })
            .sorted()
            .toArray();
    double chance =
        Math.max(
            shares[shares.length / 4],
            (others.stream().filter(rowless::get).count() + 1.0) / (others.cardinality() + 2));
    List<CalendarZeros.Slot> slots = new ArrayList<>();
    runs.forEach(
        (times, run) -> {
          List<Integer> closed = times.subList(times.size() - run, times.size());
          if (Odds.isCertain(
              Odds.EXPECTED / bySlot.size(),
              Math.pow(chance, (double) closed.stream().filter(rowless::get).count()))) {
            slots.add(new CalendarZeros.Slot(clock.second(closed.get(0))));
            closed.forEach(open::clear);
          }
        });
    slots.sort(Comparator.comparingLong(CalendarZeros.Slot::since));
    return slots;
  }

  /** The number of the latest times that have no row, but for strays; two rows running end it. */
  private int run(List<Integer> times) {
    int run = 0;
    int rows = 0;
    for (int back = 1, running = 0; back <= times.size() && running < 2; back++) {
      boolean empty = rowless.get(times.get(times.size() - back));
      running = empty ? 0 : running + 1;
      rows += empty ? 0 : 1;
      run = empty && STRAY * rows <= back ? back : run;
    }
    return run;
  }

  /**
   * How many of a day's latest occurrences had no row; 0 unless all had none, or all but one old.
   */
  private static int closings(List<Long> days, Map<Long, Boolean> empty) {
    List<Long> latest = days.subList(Math.max(0, days.size() - OCCURRENCES), days.size());
    int count = (int) latest.stream().filter(day -> empty.getOrDefault(day, false)).count();
    return count >= Math.min(latest.size(), OCCURRENCES - 1) ? count : 0;
  }

  /** The share of the days without a row, among those that some candidates do not explain. */
  private static double chance(Map<Long, Boolean> empty, Set<Long> explained) {
    long unexplained =
        empty.entrySet().stream()
            .filter(day -> day.getValue() && !explained.contains(day.getKey()))
            .count();
    return (unexplained + 1.0) / (empty.size() + 2);
  }

  /** A holiday that the history lacks is closed if all that it has are. */
  private static List<Occasion> named(List<Occasion> occasions, NavigableMap<Long, Boolean> empty) {
    Map<Occasion, List<Long>> seen = new LinkedHashMap<>();
    Set<Long> explained = new HashSet<>();
    for (Occasion occasion : occasions) {
      List<Long> days = occasion.days().filter(empty::containsKey).sorted().boxed().toList();
      seen.put(occasion, days);
      if (closings(days, empty) > 0) {
        explained.addAll(days);
      }
    }
    double chance = chance(empty, explained);
    long shut =
        seen.entrySet().stream()
            .filter(one -> one.getKey().holiday() && closings(one.getValue(), empty) > 0)
            .count();
    long all =
        seen.entrySet().stream()
            .filter(one -> one.getKey().holiday() && !one.getValue().isEmpty())
            .count();
    boolean habit =
        shut >= 3
            && STRAY * (all - shut) <= all
            && Odds.isCertain(Odds.EXPECTED, Math.pow(chance, (double) shut));
    long last = empty.isEmpty() ? 0 : empty.lastKey();
    return occasions.stream()
        .filter(
            occasion -> {
              List<Long> days = seen.getOrDefault(occasion, List.of());
              int count = closings(days, empty);
              boolean likeOthers = habit && occasion.holiday();
              return days.isEmpty()
                  ? likeOthers && occasion.days().anyMatch(day -> day > last)
                  : count > 0
                      && (likeOthers || Odds.isCertain(Odds.EXPECTED, Math.pow(chance, count)));
            })
        .toList();
  }

  /** A day must explain two days without rows that no earlier one does. */
  private static List<CalendarZeros.Day> unnamed(NavigableMap<Long, Boolean> empty) {
    Map<CalendarZeros.Day, List<Long>> candidates = new LinkedHashMap<>();
    for (DayRule rule : empty.containsValue(true) ? RULES : List.<DayRule>of()) {
      Map<Integer, List<Long>> byKey = new TreeMap<>();
      int[] keys = rule.keys(empty.firstKey(), (int) (empty.lastKey() - empty.firstKey() + 1));
      empty
          .keySet()
          .forEach(
              day ->
                  byKey
                      .computeIfAbsent(
                          keys[(int) (day - empty.firstKey())], key -> new ArrayList<>())
                      .add(day));
      byKey.remove(DayRule.NONE);
      byKey.values().stream()
          .filter(days -> closings(days, empty) > 1)
          .forEach(
              days ->
                  candidates.put(
                      new CalendarZeros.Day(rule, LocalDate.ofEpochDay(days.get(0))), days));
    }
    Set<Long> explained = new HashSet<>();
    candidates.values().forEach(explained::addAll);
    double chance = chance(empty, explained);
    explained.clear();
    List<CalendarZeros.Day> closed = new ArrayList<>();
    candidates.forEach(
        (day, days) -> {
          long fresh =
              days.stream()
                  .filter(one -> empty.getOrDefault(one, false) && !explained.contains(one))
                  .count();
          if (fresh > 1
              && Odds.isCertain(Odds.UNEXPECTED, Math.pow(chance, closings(days, empty)))) {
            closed.add(day);
            explained.addAll(days);
          }
        });
    return closed;
  }
}
