package ssa.table.cell;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.table.cell.DateTokens.Digits;
import ssa.table.cell.Vocabulary.Sense;
import ssa.table.cell.Vocabulary.Use;

/**
 * A date as a cell spells it, before the column says which number is the day and which the month.
 *
 * @param numbers the date's numbers as written; a month's name or a quarter is not among them
 * @param month from a name or a quarter; -1 if a word marks one of the numbers as the month; or 0
 * @param yearAt which number has four digits, or -1
 * @param months the length of the period that the cell names; 0 for a week or a day
 */
@Internal
public record DateText(List<Integer> numbers, int month, int yearAt, int months, ClockText clock) {
  static final int LONGEST = 96;

  /** A digit is the highest that may stand there. */
  private static final char[] ISO_SHAPE = "9999-99-99T29:59:59".toCharArray();

  private static final Pattern SPAN =
      Pattern.compile("(.{6,}?)(?:\\h+(?:-|to|\u2013)\\h+|(?<=\\d{4}-\\d\\d-\\d\\d)/)(.{4,})");

  /** Words for a week before the date that names it. */
  private static final Pattern WEEK_OF =
      Pattern.compile(
          "(?i)(?:w/?[bce]|(?:week|wk)(?: (?:of|ending|ended|beginning|commencing|starting))?)[:.]?\\h+(\\S+[-/.\\h]\\S+[-/.\\h]\\d+)");

  private static final Pattern DAY_OF_YEAR = Pattern.compile("([12]\\d{3})[-D]([0-3]\\d\\d)");

  /** Digits alone, or the letters that statistical offices put between them. */
  private static final Pattern COMPACT =
      Pattern.compile(
          "([12]\\d{3})[Mm]?(\\d\\d)(?:[Dd]?(\\d\\d))?(?:T?(\\d\\d)(\\d\\d)?(\\d\\d)?(Z)?)?");

  /** Where day, month and year stand when the cell does not show it. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  /** The date in any common language. */
  public static Optional<DateText> parse(String cell) {
    return parse(cell, CommonWords.ALL);
  }

  /** Empty unless the cell has the shape of a date. Day and month may still be out of range. */
  public static Optional<DateText> parse(String cell, Vocabulary words) {
    if (isPlainIso(cell)) {
      DateText day = of(100 * pair(cell, 0) + pair(cell, 2), pair(cell, 5), pair(cell, 8));
      return cell.length() == 10
          ? Optional.of(day)
          : ClockText.of(pair(cell, 11), pair(cell, 14), pair(cell, 17), "").map(day::at);
    }
    if (cell.length() > LONGEST || cell.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    }
    String text = NumberText.latin(cell);
    return spelled(text, words).or(() -> respelled(text, words));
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

  private static Optional<DateText> spelled(String text, Vocabulary words) {
    Optional<ClockText.Found> time = ClockText.withColons(text);
    return time.isPresent()
        ? date(time.get().rest().strip(), time.get().clock(), words)
        : date(text, ClockText.MIDNIGHT, words);
  }

  /** The start of a span, a date with words or marks, or a time of day without colons. */
  private static Optional<DateText> respelled(String text, Vocabulary words) {
    Matcher span = SPAN.matcher(text);
    if (span.matches()
        && (spelled(span.group(2), words).isPresent() || ClockText.hasColons(span.group(2)))) {
      return spelled(span.group(1), words);
    }
    Matcher week = WEEK_OF.matcher(text);
    if (week.matches()) {
      return spelled(week.group(1), words);
    }
    String unmarked = PeriodText.unmarked(text);
    return unmarked.length() < text.length() ? spelled(unmarked, words) : thenClock(text, words);
  }

  /** A day of one to three numbers, and after it what may be a time of day. */
  private static Optional<DateText> thenClock(String text, Vocabulary words) {
    List<Digits> numbers =
        DateTokens.of(text.replace('+', '-')).map(DateTokens::numbers).orElse(List.of());
    for (int count = Math.min(3, numbers.size() - 1); count > 0; count--) {
      int cut = numbers.get(count).start();
      Digits last = numbers.get(count - 1);
      // Four numbers between dots are a version or an address.
      boolean apart = !text.substring(last.start() + last.length(), cut).matches("[./,']");
      Optional<DateText> found =
          (apart ? ClockText.ending(text.substring(cut)) : Optional.<ClockText.Found>empty())
              .flatMap(time -> date(text.substring(0, cut) + time.rest(), time.clock(), words))
              .filter(day -> day.months == 0);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * Whether the cell is an ISO date, perhaps with a time before 24:00: most are, and those need no
   * regex.
   */
  public static boolean isPlainIso(String cell) {
    int length = cell.length();
    if (length != 10 && length != 16 && length != 19) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      char c = cell.charAt(i);
      char wanted = ISO_SHAPE[i];
      boolean digit = wanted >= '0' && wanted <= '9';
      if (digit ? (c < '0' || c > wanted) : (c != wanted && (wanted != 'T' || c != ' '))) {
        return false;
      }
    }
    return length == 10 || pair(cell, 11) < 24;
  }

  /** The number in two digits at an index; 0 past the end. */
  private static int pair(String cell, int at) {
    return at < cell.length() ? 10 * (cell.charAt(at) - '0') + (cell.charAt(at + 1) - '0') : 0;
  }

  private static Optional<DateText> date(String text, ClockText clock, Vocabulary words) {
    DateTokens tokens = DateTokens.of(text).orElse(null);
    // Three numbers with nothing but marks between them are the common case, and no period.
    boolean day = tokens != null && tokens.count() == 3 && tokens.words().isEmpty();
    Optional<DateText> period =
        day
            ? Optional.empty()
            : PeriodText.parse(text).or(() -> dayOfYear(text)).or(() -> compact(text));
    if (period.isPresent() || tokens == null) {
      return period.map(found -> clock.equals(ClockText.MIDNIGHT) ? found : found.at(clock));
    }
    if (tokens.count() == 1 && tokens.numbers().get(0).length() == 8) {
      return tokens
          .sense(words, Use.NUMBERED_DATE)
          .filter(sense -> !text.matches(".*\\p{L}\\d.*"))
          .flatMap(
              sense ->
                  compact("" + tokens.numbers().get(0).value()).map(d -> d.at(clock.in(sense))));
    }
    // Colons may follow a year, as cameras write it, but 1:2:3 is no date.
    return tokens.areOfDate()
            && (text.indexOf(':') < 0 || tokens.yearAt() >= 0 || text.endsWith(":"))
        ? named(tokens, clock, words).or(() -> numbered(tokens, clock, words))
        : Optional.empty();
  }

  private static Optional<DateText> named(DateTokens tokens, ClockText clock, Vocabulary words) {
    return tokens.count() == 3
        ? Optional.empty()
        : tokens.sense(words, Use.NAMED_DATE).map(sense -> of(tokens, sense, clock));
  }

  private static Optional<DateText> numbered(DateTokens tokens, ClockText clock, Vocabulary words) {
    boolean shaped = tokens.count() == 3 ? tokens.yearAt() != 1 : tokens.yearAt() >= 0;
    boolean bare = tokens.words().isEmpty();
    // Beside fewer than three numbers, a short Latin word is more often part of a label.
    return shaped && (bare || tokens.count() > 1)
        ? tokens
            .sense(words, Use.NUMBERED_DATE)
            .filter(
                sense ->
                    bare
                        || tokens.count() == 3
                        || sense.month() == Sense.MARKED
                        || tokens.words().charAt(0) > 127)
            .map(sense -> of(tokens, sense, clock))
        : Optional.empty();
  }

  private static DateText of(DateTokens tokens, Sense sense, ClockText clock) {
    int parts = tokens.count() + (sense.month() > 0 ? 1 : 0);
    return new DateText(
        tokens.numbers().stream().map(Digits::value).toList(),
        sense.month(),
        tokens.yearAt(),
        parts == 1 ? 12 : 3 - parts,
        clock.in(sense));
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

  /** Whether some order of day, month and year makes a cell a day of the calendar. */
  public static boolean canBeDay(String cell) {
    return parse(cell).stream()
        .anyMatch(
            text ->
                Stream.of(Order.values())
                    .anyMatch(order -> text.local(order, text.year(order)).isPresent()));
  }

  /** Whether the order of day, month and year can change the date. */
  public boolean isOpen() {
    return yearAt < 0 ? numbers.size() > 1 : yearAt == 2;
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
    int others = at == 0 ? numbers.size() - 1 : at;
    int from = at == 0 ? 1 : 0;
    int first = others < 1 ? 1 : numbers.get(from);
    int second = others < 2 ? 1 : numbers.get(from + 1);
    boolean monthFirst = at == 0 || others < 2 || order == Order.MONTH_FIRST;
    int monthOfYear = month > 0 ? month : monthFirst ? first : second;
    int day = month > 0 || !monthFirst ? first : second;
    boolean exists =
        monthOfYear >= 1
            && monthOfYear <= 12
            && ((day >= 1 && day <= 28) || YearMonth.of(year, monthOfYear).isValidDay(day));
    return exists
        ? OptionalLong.of(
            86_400_000 * LocalDate.of(year, monthOfYear, day).toEpochDay() + clock.millis())
        : OptionalLong.empty();
  }
}
