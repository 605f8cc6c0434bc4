package ssa.days;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import ssa.core.Text;

/** The ways in which a day, or the week of a weekly series, comes round again. */
enum DayRule {
  DAY_OF_MONTH,
  DAYS_BEFORE_MONTH_END,
  WEEKDAY_OF_EVERY_MONTH,
  DATE,
  /** A weekday of an ISO week, in which works holidays are counted. The 53rd is as the 52nd. */
  WEEK_OF_YEAR,
  NTH_WEEKDAY,
  LAST_WEEKDAY,
  /** The day after an nth weekday, such as the Friday after Thanksgiving. */
  AFTER_NTH_WEEKDAY,
  EASTER,
  /** Weeks are counted back from the year's end, so that Christmas is always in the same one. */
  WEEK,
  WEEK_OF_MONTH,
  EASTER_WEEK;

  /** The key of a day that a rule says nothing about. */
  static final int NONE = Integer.MIN_VALUE;

  /** Carnival is 48 days before Easter, and Corpus Christi 60 after. */
  private static final int EASTER_REACH = 61;

  /** No other key lies outside these. */
  static final int LEAST_KEY = -EASTER_REACH;

  static final int GREATEST_KEY = 64 * 13;

  private static final int MONTH_END_DAYS = 3;

  private static final Map<DayRule, Keys> LAST_KEYS = new ConcurrentHashMap<>();

  @SuppressWarnings("ArrayRecordComponent")
  private record Keys(long firstDay, int[] keys) {}

  static List<DayRule> of(Clock clock) {
    return List.copyOf(
        clock.isWeekly() ? EnumSet.range(WEEK, EASTER_WEEK) : EnumSet.range(DAY_OF_MONTH, EASTER));
  }

  /**
   * The keys of some days on end. The series of a table mostly ask for the same, so the last are
   * kept.
   */
  int[] keys(long firstDay, int count) {
    Keys known = LAST_KEYS.get(this);
    if (known == null
        || firstDay < known.firstDay
        || firstDay + count > known.firstDay + known.keys.length) {
      known =
          new Keys(
              firstDay,
              IntStream.range(0, count)
                  .map(day -> key(LocalDate.ofEpochDay(firstDay + day)))
                  .toArray());
      LAST_KEYS.put(this, known);
    }
    int from = (int) (firstDay - known.firstDay);
    return Arrays.copyOfRange(known.keys, from, from + count);
  }

  /** The number that a date shares with those that are the same day under this rule. */
  int key(LocalDate date) {
    int left = date.lengthOfMonth() - date.getDayOfMonth();
    int week = (date.getDayOfMonth() - 1) / 7;
    int weekday = date.getDayOfWeek().getValue();
    return switch (this) {
      case DAY_OF_MONTH -> date.getDayOfMonth();
      case DAYS_BEFORE_MONTH_END -> left < MONTH_END_DAYS ? left : NONE;
      case WEEKDAY_OF_EVERY_MONTH -> 8 * (left < 7 ? 4 : week) + weekday;
      case DATE -> 32 * date.getMonthValue() + date.getDayOfMonth();
      case WEEK_OF_YEAR -> 8 * isoWeek(date) + weekday;
      case NTH_WEEKDAY -> week < 4 ? 64 * date.getMonthValue() + 8 * week + weekday : NONE;
      case LAST_WEEKDAY -> left < 7 ? 8 * date.getMonthValue() + weekday : NONE;
      case AFTER_NTH_WEEKDAY -> NTH_WEEKDAY.key(date.minusDays(1));
      case EASTER -> Math.abs(sinceEaster(date)) < EASTER_REACH ? sinceEaster(date) : NONE;
      case WEEK -> Math.min(51, (date.lengthOfYear() - date.getDayOfYear()) / 7);
      case WEEK_OF_MONTH -> Math.min(3, week);
      case EASTER_WEEK ->
          Math.abs(sinceEaster(date)) < 21 ? Math.floorDiv(sinceEaster(date), 7) : NONE;
    };
  }

  /** The days that share a date's key, in words. */
  String name(LocalDate date) {
    int left = date.lengthOfMonth() - date.getDayOfMonth();
    String month = date.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    String weekday = date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    String nth =
        List.of("first", "second", "third", "fourth", "last").get((date.getDayOfMonth() - 1) / 7);
    return switch (this) {
      case DAY_OF_MONTH -> "day " + date.getDayOfMonth() + " of the month";
      case DAYS_BEFORE_MONTH_END ->
          left == 0 ? "the month's last day" : Text.count(left, "day") + " before the month's last";
      case WEEKDAY_OF_EVERY_MONTH -> "the month's " + (left < 7 ? "last" : nth) + " " + weekday;
      case DATE -> date.getDayOfMonth() + " " + month;
      case WEEK_OF_YEAR -> "week " + isoWeek(date);
      case NTH_WEEKDAY -> "the " + nth + " " + weekday + " of " + month;
      case LAST_WEEKDAY -> "the last " + weekday + " of " + month;
      case AFTER_NTH_WEEKDAY -> "the day after " + NTH_WEEKDAY.name(date.minusDays(1));
      case EASTER -> key(date) == 0 ? "Easter Sunday" : fromEaster(key(date), "day");
      case WEEK -> "the week of " + DATE.name(date);
      case WEEK_OF_MONTH -> "week " + (key(date) + 1) + " of the month";
      case EASTER_WEEK -> key(date) == 0 ? "Easter week" : fromEaster(key(date), "week");
    };
  }

  /** The number that a key shares with those that are one effect with it: the days of a week. */
  int run(int key) {
    return this == WEEK_OF_YEAR ? key / 8 : key;
  }

  /** Whether its days follow each other in every year, so that a run of them has one name. */
  boolean hasRuns() {
    return this == DATE || this == WEEK_OF_YEAR || this == EASTER;
  }

  private static int isoWeek(LocalDate date) {
    return Math.min(52, date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
  }

  private static String fromEaster(int distance, String unit) {
    return Text.count(Math.abs(distance), unit) + (distance < 0 ? " before" : " after") + " Easter";
  }

  private static int sinceEaster(LocalDate date) {
    return date.getDayOfYear() - easter(date.getYear(), false).getDayOfYear();
  }

  /** Easter Sunday, by Gauss's rule as Lichtenberg completed it; the Orthodox one is Julian. */
  static LocalDate easter(int year, boolean orthodox) {
    int century = year / 100;
    int leapless = (3 * century + 3) / 4;
    int moon = orthodox ? 15 : 15 + leapless - (8 * century + 13) / 25;
    int moonAge = Math.floorMod(19 * (year % 19) + moon, 30);
    int fullMoon = 21 + moonAge - (moonAge + year % 19 / 11) / 29;
    int firstSunday = 7 - Math.floorMod(year + year / 4 + (orthodox ? 0 : 2 - leapless), 7);
    int dayOfMarch = fullMoon + 7 - Math.floorMod(fullMoon - firstSunday, 7);
    return LocalDate.of(year, 3, 1).plusDays(dayOfMarch - 1L + (orthodox ? leapless - 2 : 0));
  }
}
