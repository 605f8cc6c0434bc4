package ssa.days;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueScale;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.zeros.Zeros;

/**
 * The effects of the first and the last open day of a month, which move when the month begins or
 * ends on a closed one. What keeps to the date is left to {@link CalendarDays}. Immutable.
 */
@Internal
public final class MonthEdges implements DayEffects {
  public static final String TAG = "month-edges";

  /** An edge has moved in about one month of these. */
  private static final int LEAST_MONTHS = 6;

  /** The weight of each edge and each way to count it among all that the dates offer. */
  private static final double SHARE = 0.05;

  /** By this many deviations of the noise it must explain more than the calendar's own edge. */
  private static final double BETTER = 3;

  private final ValueScale scale;
  private final List<Edge> edges;

  /**
   * The days that do not count.
   *
   * @param weekdays a bit for each, Monday first
   * @param places in every year, as {@link CalendarZeros#place} counts them
   * @param days those near a month's edge, since 1970
   */
  private record Off(int weekdays, Set<Integer> places, Set<Integer> days) {
    static final Off NONE = new Off(0, Set.of(), Set.of());

    boolean has(long day) {
      return (weekdays >> Clock.weekday(day) & 1) == 1
          || days.contains((int) day)
          || (!places.isEmpty() && places.contains(CalendarZeros.place(day)));
    }

    /** The first day that counts in the month of a date, or the last. */
    long edge(LocalDate date, boolean last) {
      long day = date.withDayOfMonth(last ? date.lengthOfMonth() : 1).toEpochDay();
      for (int tried = 0; tried < date.lengthOfMonth() && has(day); tried++) {
        day += last ? -1 : 1;
      }
      return day;
    }
  }

  private record Edge(boolean last, Off off, double effect) {}

  private MonthEdges(ValueScale scale, List<Edge> edges) {
    this.scale = scale;
    this.edges = edges;
  }

  /**
   * Learns them from values without gaps.
   *
   * @param observed the same positions before anything was taken out, which show the closed days
   * @param weekend a bit for each of its days, Monday first
   */
  public static MonthEdges learn(
      double[] values, double[] observed, Clock clock, List<Occasion> occasions, int weekend) {
    ValueScale scale = ValueScale.logarithmOf(values);
    List<Edge> edges = new ArrayList<>();
    if (clock.isWeekly() || values.length * clock.stepInDays() < 30 * LEAST_MONTHS) {
      return new MonthEdges(scale, edges);
    }
    DayTable table = new DayTable(values, clock, List.of(), scale);
    DayMap map = table.map();
    double[] residuals = table.residuals(0, new double[map.size()]);
    DayTable sold = new DayTable(observed, clock, List.of(), ValueScale.logarithm(Double.NaN));
    double[] amounts = Zeros.nearly(sold.column(0));
    LongPredicate closed = day -> !(Math.abs(amounts[map.unit(day)]) > 0);
    double[] open =
        Vectors.at(
            residuals,
            Vectors.indices(
                map.size(),
                unit -> Math.abs(amounts[unit]) > 0 && Double.isFinite(residuals[unit])));
    if (2 * open.length < map.size()) {
      return new MonthEdges(scale, edges);
    }
    double noise = Math.max(Robust.noise(open), 0.1 * Stats.deviation(open));
    List<Occasion> holidays = occasions.stream().filter(Occasion::holiday).toList();
    List<Off> ways =
        List.of(closed(sold, closed, holidays), new Off(weekend, Set.of(), near(holidays)));

    for (boolean last : List.of(false, true)) {
      double[] plain = sorted(rows(Off.NONE, last, map, residuals), residuals);
      double most = gain(plain) + BETTER * noise;
      List<Edge> best = List.of();
      for (Off off : ways) {
        int[] rows = rows(off, last, map, residuals);
        double[] own = sorted(rows, residuals);
        if (!(gain(own) > most)) {
          continue;
        }
        double score = table.evidence(residuals).score(rows, Vectors.at(residuals, rows));
        ShrunkenMedian day = ShrunkenMedian.of(own, own.length);
        double effect =
            day.median()
                * day.kept(day.median(), noise)
                * Evidence.kept(score, Evidence.Search.DATES.bar(SHARE, 0));
        if (Math.abs(effect) > 0) {
          most = gain(own);
          best = List.of(new Edge(last, off, effect));
        }
      }
      edges.addAll(best);
    }
    return new MonthEdges(scale, edges);
  }

  /** The weekdays, holidays and dates that have sold nothing, as far as the history has them. */
  private static Off closed(DayTable sold, LongPredicate closed, List<Occasion> holidays) {
    DayMap map = sold.map();
    long first = map.day(1);
    long end = map.day(map.size() - 1);
    int weekdays = 0;
    for (long day = end - 7; day < end; day++) {
      boolean shut = !sold.isOpen(map.unit(day));
      weekdays |= shut ? 1 << Clock.weekday(day) : 0;
    }
    Off weekly = new Off(weekdays, Set.of(), Set.of());
    Map<Integer, Integer> shut = new HashMap<>();
    for (long day = first; day < end; day++) {
      // The same day of the month's edge in other years; a count below 0 has been open.
      if (!weekly.has(day) && isNearEdge(day)) {
        shut.merge(
            CalendarZeros.place(day), closed.test(day) ? 1 : -CalendarZeros.YEAR, Integer::sum);
      }
    }
    shut.values().removeIf(count -> count < 2);
    List<Occasion> kept =
        holidays.stream()
            .filter(one -> one.days().filter(day -> day >= first && day < end).allMatch(closed))
            .toList();
    return new Off(weekdays, new TreeSet<>(shut.keySet()), near(kept));
  }

  private static boolean isNearEdge(long day) {
    int date = LocalDate.ofEpochDay(day).getDayOfMonth();
    return date <= 7 || date >= 23;
  }

  private static Set<Integer> near(List<Occasion> holidays) {
    Set<Integer> days = new TreeSet<>();
    holidays.forEach(
        one -> one.days().filter(MonthEdges::isNearEdge).forEach(day -> days.add((int) day)));
    return days;
  }

  private static double[] sorted(int[] rows, double[] residuals) {
    double[] sorted = Vectors.at(residuals, rows);
    Arrays.sort(sorted);
    return sorted;
  }

  /** The rows of an edge in each month that have a residual. */
  private static int[] rows(Off off, boolean last, DayMap map, double[] all) {
    return LongStream.iterate(
            map.day(0),
            day -> day < map.day(all.length),
            day -> LocalDate.ofEpochDay(day).withDayOfMonth(1).plusMonths(1).toEpochDay())
        .mapToInt(day -> map.unit(off.edge(LocalDate.ofEpochDay(day), last)))
        .filter(unit -> unit >= 0 && unit < all.length && Double.isFinite(all[unit]))
        .toArray();
  }

  /** What their median takes off the absolute residuals. */
  private static double gain(double[] sorted) {
    double median = sorted.length == 0 ? 0 : Stats.quantileOfSorted(sorted, 0.5);
    return DoubleStream.of(sorted).map(one -> Math.abs(one) - Math.abs(one - median)).sum();
  }

  @Override
  public String tag() {
    return TAG;
  }

  @Override
  public boolean isEmpty() {
    return edges.isEmpty();
  }

  @Override
  public void add(double[] values, Clock clock, int first, int sign) {
    for (Edge edge : edges) {
      for (int t = 0; t < values.length; t++) {
        long day = clock.day(first + t);
        if (edge.off.edge(LocalDate.ofEpochDay(day), edge.last) == day) {
          values[t] = scale.plus(values[t], sign * edge.effect);
        }
      }
    }
  }

  @Override
  public List<Note> describe(Clock clock, int origin, double usual, List<Occasion> closed) {
    return edges.stream()
        .map(
            edge ->
                Note.Kind.CALENDAR.note(
                    "Calendar: the month's %s %s day adds %s to a usual %s.",
                    edge.last ? "last" : "first",
                    Integer.bitCount(edge.off.weekdays) == 2 ? "working" : "open",
                    Text.signed(scale.plus(usual, edge.effect) - usual),
                    Text.number(usual, 3)))
        .toList();
  }

  /** Reads what {@link #write} wrote. */
  public static MonthEdges read(ValueReader in) {
    return new MonthEdges(
        ValueScale.logarithm(in.number()),
        in.list(
            () ->
                new Edge(
                    in.flag(),
                    new Off(
                        in.integer(),
                        new TreeSet<>(in.list(in::integer)),
                        new TreeSet<>(in.list(in::integer))),
                    in.number())));
  }

  @Override
  public void write(ValueWriter out) {
    out.number(scale.logOffset())
        .list(
            edges,
            edge ->
                out.flag(edge.last)
                    .integer(edge.off.weekdays)
                    .list(List.copyOf(edge.off.places), out::integer)
                    .list(List.copyOf(edge.off.days), out::integer)
                    .number(edge.effect));
  }
}
