package ssa.days;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;

/**
 * The times at which a business is closed, as the absence of its rows shows them. Immutable.
 *
 * @param slots times of the week
 * @param season places in the year, as {@link #place} counts them
 * @param days days that come round by a rule
 * @param occasions holidays and events
 */
@Internal
public record CalendarZeros(
    List<Slot> slots, BitSet season, List<Day> days, List<Occasion> occasions) {
  static final int YEAR = 366;

  private static final int MOST_NAMED = 12;

  /**
   * A time of the week.
   *
   * @param since the first that was closed, in seconds since 1970
   */
  public record Slot(long since) {
    boolean covers(long second) {
      return second >= since && (second - since) % Clock.WEEK == 0;
    }
  }

  /** The days that have one key under a rule, of which one is given. */
  record Day(DayRule rule, LocalDate example) {}

  /** A date's place in a leap year, counted from 0. */
  static int place(long day) {
    return LocalDate.ofEpochDay(day).withYear(2000).getDayOfYear() - 1;
  }

  /** Finds them, given the positions of a clock that have no row. */
  public static CalendarZeros learn(
      Clock clock, BitSet rowless, int length, List<Occasion> occasions) {
    return new CalendarZerosLearner(clock, rowless, length).learn(occasions);
  }

  /** Whether nothing is closed. */
  public boolean isEmpty() {
    return slots.isEmpty() && season.isEmpty() && days.isEmpty() && occasions.isEmpty();
  }

  /** The closed ones among some positions of a clock, counted from the first of them. */
  public BitSet among(Clock clock, int first, int count) {
    BitSet closed = single(clock, first, count);
    closed.or(inSeason(clock, first, count));
    for (Slot slot : slots) {
      IntStream.range(0, count)
          .filter(t -> slot.covers(clock.second(first + t)))
          .forEach(closed::set);
    }
    return closed;
  }

  /** Those in the closed season. */
  public BitSet inSeason(Clock clock, int first, int count) {
    BitSet closed = new BitSet();
    for (int t = 0; t < count && !season.isEmpty(); t++) {
      closed.set(t, season.get(place(clock.day(first + t))));
    }
    return closed;
  }

  /** Those on holidays and the like, which follow no period of the series. */
  public BitSet single(Clock clock, int first, int count) {
    BitSet closed = new BitSet();
    Set<Long> dates = new TreeSet<>();
    occasions.forEach(occasion -> occasion.days().forEach(dates::add));
    for (int t = 0; t < count && !(days.isEmpty() && dates.isEmpty()); t++) {
      long day = clock.day(first + t);
      LocalDate date = LocalDate.ofEpochDay(day);
      boolean same = t > 0 && day == clock.day(first + t - 1);
      closed.set(
          t,
          same
              ? closed.get(t - 1)
              : dates.contains(day)
                  || days.stream()
                      .anyMatch(one -> one.rule.key(date) == one.rule.key(one.example)));
    }
    return closed;
  }

  /** Which they are, in words. */
  public String describe(Clock clock) {
    List<String> words = new ArrayList<>();
    if (!slots.isEmpty()) {
      DateTimeFormatter weekday = DateTimeFormatter.ofPattern("EEEE's'", Locale.ENGLISH);
      List<LocalDate> dates =
          slots.stream()
              .map(slot -> LocalDate.ofEpochDay(Math.floorDiv(slot.since, Clock.DAY)))
              .toList();
      words.add(
          (clock.stepInDays() < 1 ? Text.count(slots.size(), "time") + " on " : "")
              + String.join(", ", dates.stream().map(weekday::format).distinct().toList())
              + " since "
              + dates.get(0));
    }
    DateTimeFormatter date =
        DateTimeFormatter.ofPattern(clock.months() > 0 ? "MMMM" : "d MMMM", Locale.ENGLISH);
    for (int from = 0; from < YEAR; from++) {
      if (season.get(from) && !season.get((from + YEAR - 1) % YEAR)) {
        int to = from;
        while (season.get((to + 1) % YEAR)) {
          to = (to + 1) % YEAR;
        }
        words.add(
            date.format(LocalDate.ofYearDay(2000, from + 1))
                + " to "
                + date.format(LocalDate.ofYearDay(2000, to + 1)));
      }
    }
    occasions.forEach(occasion -> words.add(occasion.name()));
    days.forEach(day -> words.add(day.rule.name(day.example)));
    return Text.first(MOST_NAMED, "; ", words, word -> word);
  }

  /** These days with other dates for some of their events. */
  public CalendarZeros withDates(List<Occasion> events) {
    return new CalendarZeros(
        slots, season, days, occasions.stream().map(one -> one.redated(events)).toList());
  }

  /** Reads what {@link #write} wrote. */
  public static CalendarZeros read(ValueReader in) {
    return new CalendarZeros(
        in.list(() -> new Slot((long) in.number())),
        BitSet.valueOf(in.bytes()),
        in.list(() -> new Day(in.constant(DayRule.class), LocalDate.ofEpochDay(in.integer()))),
        in.list(() -> Occasion.read(in)));
  }

  /** Writes the holidays' dates too. */
  public void write(ValueWriter out) {
    out.list(slots, slot -> out.number((double) slot.since))
        .bytes(season.toByteArray())
        .list(days, day -> out.text(Text.name(day.rule)).integer((int) day.example.toEpochDay()))
        .list(occasions, occasion -> occasion.write(out));
  }
}
