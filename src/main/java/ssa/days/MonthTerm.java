package ssa.days;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.table.Reading;

/**
 * Something that the days of a month, or of a quarter, add up to.
 *
 * @param weekdays for the kinds that count days, a bit for each that counts, Monday first
 * @param occasion for a named day, its place in the list
 * @param from the days around Easter or a named day: the first, counted from its first
 * @param to the last, counted from its last
 */
record MonthTerm(Kind kind, int weekdays, int occasion, int from, int to) {
  /** The logarithm of a number of days, or the share of a step's days that lie around a feast. */
  enum Kind {
    DAYS,
    DAYS_LESS_HOLIDAYS,
    EASTER,
    ORTHODOX_EASTER,
    NAMED
  }

  static final MonthTerm LENGTH = days(Kind.DAYS, 0b1111111);

  /**
   * Monday to Friday, Monday to Saturday, Sunday to Thursday, and the Friday to Sunday of leisure.
   */
  private static final int[] WORKING_WEEKS = {0b0011111, 0b0111111, 0b1001111, 0b1110000};

  /** People buy before a feast, and factories stop during it and after. */
  private static final int[][] AROUND_EASTER = {
    {-2, 1}, {-7, -1}, {-10, -1}, {-15, -1}, {-7, 7}, {0, 7}
  };

  private static final int[] BEFORE = {0, -3, -7, -14};
  private static final int[] AFTER = {0, 3, 7, 11, 15};

  private static MonthTerm days(Kind kind, int weekdays) {
    return new MonthTerm(kind, weekdays, 0, 0, 0);
  }

  /** Those that may matter, given some holidays and events. */
  static List<MonthTerm> candidates(List<Occasion> occasions) {
    List<MonthTerm> all = new ArrayList<>(List.of(LENGTH));
    for (int week : WORKING_WEEKS) {
      all.add(days(Kind.DAYS, week));
      if (occasions.stream().anyMatch(Occasion::holiday)) {
        all.add(days(Kind.DAYS_LESS_HOLIDAYS, week));
      }
    }
    for (int[] around : AROUND_EASTER) {
      all.add(new MonthTerm(Kind.EASTER, 0, 0, around[0], around[1]));
      all.add(new MonthTerm(Kind.ORTHODOX_EASTER, 0, 0, around[0], around[1]));
    }
    for (int place = 0; place < occasions.size(); place++) {
      boolean widens = occasions.get(place).holiday() && occasions.get(place).movesFar();
      for (int from : widens ? BEFORE : new int[1]) {
        for (int to : widens ? AFTER : new int[1]) {
          all.add(new MonthTerm(Kind.NAMED, 0, place, from, to));
        }
        if (from < -3) {
          all.add(new MonthTerm(Kind.NAMED, 0, place, from, -1));
        }
      }
    }
    return all;
  }

  boolean countsDays() {
    return kind == Kind.DAYS || kind == Kind.DAYS_LESS_HOLIDAYS;
  }

  /** Whether it is one more way to count working days, or to look at the same feast. */
  boolean repeats(MonthTerm other) {
    return countsDays()
        ? other.countsDays() && equals(LENGTH) == other.equals(LENGTH)
        : kind == Kind.NAMED
            ? other.kind == kind && other.occasion == occasion
            : !other.countsDays() && other.kind != Kind.NAMED;
  }

  /**
   * Its value at each step.
   *
   * @param edges the first day of each step, and the day after the last
   */
  double[] over(long[] edges, List<Occasion> occasions) {
    long first = edges[0];
    long end = edges[edges.length - 1];
    BitSet marked = new BitSet();
    for (Occasion.Span span : spans(first, end, occasions)) {
      long low = Math.max(first, span.first() + from);
      long high = Math.min(end, span.last() + to + 1L);
      if (low < high) {
        marked.set((int) (low - first), (int) (high - first));
      }
    }
    double[] values = new double[edges.length - 1];
    for (int t = 0; t < values.length; t++) {
      int days = (int) (edges[t + 1] - edges[t]);
      // Whole weeks have each weekday once.
      int count = days / 7 * Integer.bitCount(weekdays);
      for (int day = 0; day < days % 7; day++) {
        count += weekdays >> Clock.weekday(edges[t] + day) & 1;
      }
      int hit = 0;
      for (int at = marked.nextSetBit((int) (edges[t] - first));
          at >= 0 && at < edges[t + 1] - first;
          at = marked.nextSetBit(at + 1)) {
        hit += countsDays() ? weekdays >> Clock.weekday(first + at) & 1 : 1;
      }
      values[t] = countsDays() ? Math.log(Math.max(1, count - hit)) : (double) hit / days;
    }
    return values;
  }

  private List<Occasion.Span> spans(long first, long end, List<Occasion> occasions) {
    return switch (kind) {
      case DAYS -> List.of();
      case DAYS_LESS_HOLIDAYS ->
          occasions.stream()
              .filter(Occasion::holiday)
              .flatMap(one -> one.spans().stream())
              .toList();
      case NAMED -> occasions.get(occasion).spans();
      case EASTER, ORTHODOX_EASTER ->
          LongStream.rangeClosed(
                  LocalDate.ofEpochDay(first).getYear(), LocalDate.ofEpochDay(end).getYear())
              .mapToObj(
                  year ->
                      (int) DayRule.easter((int) year, kind == Kind.ORTHODOX_EASTER).toEpochDay())
              .map(day -> new Occasion.Span(day, day))
              .toList();
    };
  }

  /** What one more of its days does to a step of some days, on the effects' scale. */
  double ofOneDay(double days) {
    return countsDays() ? Math.log1p(7 / days / Integer.bitCount(weekdays)) : 1 / days;
  }

  /** One of its days, in words. */
  String name(List<Occasion> occasions) {
    if (countsDays()) {
      int start = 0;
      while ((weekdays >> start & 1) == 0
          || (!equals(LENGTH) && (weekdays >> (start + 6) % 7 & 1) == 1)) {
        start++;
      }
      DayOfWeek first = DayOfWeek.of(start + 1);
      return equals(LENGTH)
          ? "one more day"
          : Text.format(
              "one more %sday (%s to %s%s)",
              Integer.bitCount(weekdays) < 5 ? "" : "working ",
              weekday(first),
              weekday(first.plus(Integer.bitCount(weekdays) - 1L)),
              kind == Kind.DAYS ? "" : ", less holidays");
    }
    String feast =
        kind == Kind.NAMED
            ? Reading.quote(occasions.get(occasion).name())
            : kind == Kind.EASTER ? "Easter" : "Orthodox Easter";
    return from == 0 && to == 0
        ? "each day of " + feast
        : to < 0
            ? Text.format("each of the %d days before %s", -from, feast)
            : Text.format("each day from %d before %s to %d after", -from, feast, to);
  }

  private static String weekday(DayOfWeek day) {
    return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }

  static MonthTerm read(ValueReader in) {
    return new MonthTerm(
        in.constant(Kind.class), in.integer(), in.integer(), in.integer(), in.integer());
  }

  ValueWriter write(ValueWriter out) {
    return out.text(Text.name(kind)).integer(weekdays).integer(occasion).integer(from).integer(to);
  }
}
