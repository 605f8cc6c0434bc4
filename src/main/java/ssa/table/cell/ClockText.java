package ssa.table.cell;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ssa.core.Internal;

/**
 * A time of day: 18:00, 18.00.00, 18h30, 6 PM, 1800, or just 18.
 *
 * @param millis since midnight
 * @param zone the offset or zone as written, or empty
 */
@Internal
public record ClockText(long millis, String zone) {
  static final ClockText MIDNIGHT = new ClockText(0, "");

  /** The one spelling that shows a time of day wherever in a cell it stands. */
  static final Pattern COLONS =
      Pattern.compile(
          "(?:^|T|[\\h,_]+)(?<h>\\d{1,2}):(?<m>\\d\\d)(?::(?<s>\\d\\d(?:[.,]\\d{1,9})?))?\\h*(?i:(?<half>[ap])\\.?m\\.?)?\\h*"
              + "(?<zone>Z|(?:UTC|GMT)?[-+]\\d\\d?(?::?\\d\\d)?|[A-Z]{3,4}\\b)?(?:\\h+[A-Z]{3,4}$|\\[[\\w/]+\\])?");

  private static final String END =
      "\\h*(?:uhr|hrs?|h)?\\h*(?:(?<half>[ap])\\.?m\\.?|(?<zone>utc|gmt|z|[-+]\\d\\d:?\\d\\d))?";
  private static final Pattern MARKED =
      Pattern.compile(
          "(?i)(?<h>\\d\\d?)(?:\\h?[-.:h_\u6642\u65f6\uc2dc]\\h?(?:(?<m>\\d\\d)(?:[-.:m_\u5206\ubd84](?:(?<s>\\d\\d(?:\\.\\d{1,9})?)[s\u79d2]?)?)?)?)?"
              + END);
  private static final Pattern DIGITS =
      Pattern.compile("(?i)(?<h>\\d\\d?)(?<m>\\d\\d)(?<s>(?<=\\d{4})\\d\\d)?" + END);
  private static final Pattern SPAN_END =
      Pattern.compile("(?<=\\d)(?:\\h+(?:-|to)\\h+|\\h*\u2013\\h*)\\d[\\d:.]*$");

  /** Empty unless the cell is a time of day in any spelling. Of a span, its start. */
  public static Optional<ClockText> parse(String cell) {
    String start = SPAN_END.matcher(cell).replaceFirst("");
    return Stream.of(COLONS, MARKED, DIGITS)
        .map(spelling -> spelling.matcher(start))
        .filter(Matcher::matches)
        .findFirst()
        .flatMap(ClockText::of);
  }

  /** Whether the cell is a time of day with colons, and no date. */
  public static boolean hasColons(String cell) {
    return COLONS.matcher(cell).matches();
  }

  /** Empty if no clock shows these numbers. The day ends at 24:00, and may have a leap second. */
  public static Optional<ClockText> of(int hour, int minute, double second, String zone) {
    long millis = 60_000L * (60 * hour + minute) + (long) (1000 * second + 1e-7);
    return hour > 24 || minute > 59 || second >= 61
        ? Optional.empty()
        : Optional.of(new ClockText(millis, zone));
  }

  static Optional<ClockText> of(Matcher time) {
    int hour = number(time.group("h"));
    String half = time.group("half");
    String second = Objects.requireNonNullElse(time.group("s"), "0").replace(',', '.');
    return of(
        half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0),
        number(time.group("m")),
        Double.parseDouble(second),
        Objects.requireNonNullElse(time.group("zone"), "").toUpperCase(Locale.ROOT));
  }

  static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
