package ssa.table.cell;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;

/**
 * A date as a cell spells it, before the column says which number is the day and which the month.
 *
 * @param numbers the date's numbers as written; a month's name or a quarter is not among them
 * @param month from a name or a quarter, or 0
 * @param yearAt which number has four digits, or -1
 * @param months the length of the period that the cell names; 0 for a week or a day
 */
@Internal
public record DateText(List<Integer> numbers, int month, int yearAt, int months, ClockText clock) {
  /** A whole date in numbers or with its month's name, and then what may be a time of day. */
  private static final Pattern DATE_THEN_REST =
      Pattern.compile(
          "(\\d{8}|\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}|\\d\\d?[-/.\\h]*\\p{L}{3,}[-/.\\h]*\\d{2,4}|\\p{L}{3,}\\.? \\d\\d?,? \\d{4})(?:[-T_:]|,?\\h+)(\\d.*)");

  private static final Pattern SPAN =
      Pattern.compile("(.{6,}?)(?:\\h+(?:-|to|\u2013)\\h+|(?<=\\d{4}-\\d\\d-\\d\\d)/)(.{4,})");

  /** Words for a week before the date that names it. */
  private static final Pattern WEEK_OF =
      Pattern.compile(
          "(?i)(?:w/?[bce]|(?:week|wk)(?: (?:of|ending|ended|beginning|commencing|starting))?)[:.]?\\h+(\\S+[-/.\\h]\\S+[-/.\\h]\\d+)");

  /** Cameras and their loggers write colons in the date too. */
  private static final Pattern COLONS = Pattern.compile("(\\d{4}):(\\d\\d):(\\d\\d)(.*)");

  private static final Pattern DAY_OF_YEAR = Pattern.compile("([12]\\d{3})[-D]([0-3]\\d\\d)");
  private static final Pattern COMPACT =
      Pattern.compile("([12]\\d{3})(\\d\\d)(\\d\\d)?(?:T?(\\d\\d)(\\d\\d)?(\\d\\d)?(Z)?)?");
  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)^'|^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\h|(?<=\\d)(?:st|nd|rd|th|er)\\b|\\h(?:de|of)(?=\\h)|(?<=^\\d{4})m(?=\\d\\dd\\d)|(?<=m\\d\\d)d(?=\\d)|(?<=^\\d{4}):|_"
              + "|[\u5e74\u6708\u65e5\ub144\uc6d4\uc77c]");
  private static final Pattern TOKEN =
      Pattern.compile("\\G[-/.,'\\h]*(?:(\\d{1,4})(?!\\d)|([\\p{L}\\p{M}]+))[-/.,\\h]*");
  static final int LONGEST = 64;

  /** Empty unless the cell has the shape of a date. Day and month may still be out of range. */
  public static Optional<DateText> parse(String cell) {
    if (isPlainIso(cell)) {
      IntUnaryOperator pair = at -> at < cell.length() ? Integer.parseInt(cell, at, at + 2, 10) : 0;
      DateText day = of(Integer.parseInt(cell, 0, 4, 10), pair.applyAsInt(5), pair.applyAsInt(8));
      return ClockText.of(pair.applyAsInt(11), pair.applyAsInt(14), pair.applyAsInt(17), "")
          .map(day::at);
    }
    if (cell.length() > LONGEST || cell.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    }
    return spelled(cell).or(() -> respelled(cell));
  }

  static DateText of(LocalDate day) {
    return of(day.getYear(), day.getMonthValue(), day.getDayOfMonth());
  }

  private static DateText of(int year, int month, int day) {
    return new DateText(List.of(year, month, day), 0, 0, 0, ClockText.MIDNIGHT);
  }

  private DateText at(ClockText time) {
    return new DateText(numbers, month, yearAt, months, time);
  }

  /**
   * The start of a span of two times, a date with words or marks, or a time of day in another
   * spelling.
   */
  private static Optional<DateText> respelled(String cell) {
    Matcher span = SPAN.matcher(cell);
    if (span.matches()
        && (spelled(span.group(2)).isPresent() || ClockText.hasColons(span.group(2)))) {
      return spelled(span.group(1));
    }
    Matcher week = WEEK_OF.matcher(cell);
    if (week.matches()) {
      return spelled(week.group(1));
    }
    Matcher colons = COLONS.matcher(cell);
    if (colons.matches()) {
      return spelled(colons.replaceFirst("$1-$2-$3$4"));
    }
    String unmarked = PeriodText.unmarked(cell);
    if (unmarked.length() < cell.length()) {
      return spelled(unmarked);
    }
    Matcher parts = DATE_THEN_REST.matcher(cell);
    return parts.matches()
        ? ClockText.parse(parts.group(2))
            .flatMap(clock -> date(parts.group(1)).map(day -> day.at(clock)))
        : Optional.empty();
  }

  private static Optional<DateText> spelled(String cell) {
    Matcher time = ClockText.COLONS.matcher(cell);
    if (!time.find()) {
      return date(cell);
    }
    String rest = (cell.substring(0, time.start()) + " " + cell.substring(time.end())).strip();
    return ClockText.of(time).flatMap(clock -> date(rest).map(day -> day.at(clock)));
  }

  /**
   * Whether the cell is an ISO date, perhaps with a time before 24:00: most are, and those need no
   * regex.
   */
  static boolean isPlainIso(String cell) {
    // A digit of the shape is the highest that may stand there.
    String shape = "9999-99-99T29:59:59";
    boolean fits =
        cell.length() == 10
            || ((cell.length() == 16 || cell.length() == 19)
                && cell.substring(11).compareTo("24") < 0);
    for (int i = 0; fits && i < cell.length(); i++) {
      char c = cell.charAt(i);
      char wanted = shape.charAt(i);
      fits =
          Character.isDigit(wanted)
              ? (c >= '0' && c <= wanted)
              : (c == wanted || (wanted == 'T' && c == ' '));
    }
    return fits;
  }

  private static Optional<DateText> date(String text) {
    // Three numbers with nothing but marks between them are the common case, and no period.
    boolean numeric =
        text.chars().allMatch(c -> c >= '-' && c <= '9')
            && text.chars().filter(c -> c < '0').count() == 2
            && !text.endsWith("/4");
    Optional<DateText> period =
        numeric ? Optional.empty() : PeriodText.parse(text).or(() -> dayOfYear(text));
    return period.or(() -> compact(text)).or(() -> tokens(FILLER.matcher(text).replaceAll(" ")));
  }

  private static Optional<DateText> compact(String text) {
    Matcher digits = COMPACT.matcher(text);
    if (!digits.matches()) {
      return Optional.empty();
    }
    int[] n =
        IntStream.rangeClosed(1, 6).map(group -> ClockText.number(digits.group(group))).toArray();
    boolean month = digits.group(3) == null;
    DateText day =
        new DateText(
            List.of(n[0], n[1], month ? 1 : n[2]), 0, 0, month ? 1 : 0, ClockText.MIDNIGHT);
    return ClockText.of(n[3], n[4], n[5], digits.group(7) == null ? "" : "Z").map(day::at);
  }

  private static Optional<DateText> dayOfYear(String text) {
    Matcher day = DAY_OF_YEAR.matcher(text);
    if (!day.matches()) {
      return Optional.empty();
    }
    int year = Integer.parseInt(day.group(1));
    LocalDate date = LocalDate.of(year, 1, 1).plusDays(Integer.parseInt(day.group(2)) - 1L);
    return date.getYear() == year ? Optional.of(of(date)) : Optional.empty();
  }

  private static Optional<DateText> tokens(String text) {
    List<Integer> numbers = new ArrayList<>();
    List<String> words = new ArrayList<>();
    int yearAt = -1;
    int end = 0;
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      end = token.end();
      String digits = token.group(1);
      if (digits == null) {
        words.add(token.group(2));
      } else if (digits.length() == 3 || (digits.length() == 4 && yearAt >= 0)) {
        return Optional.empty();
      } else {
        yearAt = digits.length() == 4 ? numbers.size() : yearAt;
        numbers.add(Integer.parseInt(digits));
      }
    }
    int parts = numbers.size() + words.size();
    if (end < text.length() || !isShaped(numbers.size(), words.size(), yearAt)) {
      return Optional.empty();
    }
    int month = words.isEmpty() ? 0 : MonthNames.month(words.get(0));
    return words.isEmpty() || month > 0
        ? Optional.of(
            new DateText(numbers, month, yearAt, parts == 1 ? 12 : 3 - parts, ClockText.MIDNIGHT))
        : Optional.empty();
  }

  /** Whether so many numbers and words can be a day, a month or a year. */
  private static boolean isShaped(int numbers, int words, int yearAt) {
    return switch (words > 1 ? 0 : numbers + words) {
      case 3 -> words > 0 || yearAt != 1;
      case 2 -> words > 0 || yearAt >= 0;
      case 1 -> yearAt == 0;
      default -> false;
    };
  }

  /** Where day, month and year stand when the cell does not show it. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  /** Whether some order of day, month and year makes a cell a day of the calendar. */
  public static boolean canBeDay(String cell) {
    return parse(cell).stream()
        .anyMatch(
            text ->
                Stream.of(Order.values())
                    .anyMatch(order -> text.local(order, text.year(order)).isPresent()));
  }

  /** The year as written, which may have two digits. */
  public int year(Order order) {
    return numbers.get(yearIndex(order));
  }

  private int yearIndex(Order order) {
    return yearAt >= 0 ? yearAt : order == Order.YEAR_FIRST ? 0 : numbers.size() - 1;
  }

  /**
   * The local time in milliseconds since 1970, given the whole year; empty if there is no such day.
   */
  public OptionalLong local(Order order, int year) {
    int at = yearIndex(order);
    List<Integer> rest = at == 0 ? numbers.subList(1, numbers.size()) : numbers.subList(0, at);
    int first = rest.isEmpty() ? 1 : rest.get(0);
    int second = rest.size() < 2 ? 1 : rest.get(1);
    boolean monthFirst = at == 0 || rest.size() < 2 || order == Order.MONTH_FIRST;
    int monthOfYear = month > 0 ? month : monthFirst ? first : second;
    int day = month > 0 || !monthFirst ? first : second;
    boolean exists =
        monthOfYear >= 1 && monthOfYear <= 12 && YearMonth.of(year, monthOfYear).isValidDay(day);
    return exists
        ? OptionalLong.of(
            86_400_000 * LocalDate.of(year, monthOfYear, day).toEpochDay() + clock.millis())
        : OptionalLong.empty();
  }
}
