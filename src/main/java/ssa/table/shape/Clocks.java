package ssa.table.shape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ssa.core.Text;
import ssa.table.Table.TextColumn;
import ssa.table.cell.Cells;
import ssa.table.cell.ClockText;
import ssa.table.cell.DateText;
import ssa.table.cell.NumberText;

/**
 * Finds the time of day that stands beside a date, in a column of its own or as hour and minute.
 */
final class Clocks {
  private static final Pattern SPAN = Pattern.compile("(\\d\\d?:\\d\\d)-(\\d\\d?:\\d\\d)");

  private static final Pattern MIDNIGHT = Pattern.compile("[ T]00:00(:00)?$");

  private Clocks() {}

  /**
   * The date with the time of day that tells most rows apart; the date itself if none does more.
   */
  static TimeGuess add(TimeGuess date, List<TextColumn> free, IdRows groups) {
    if (groups
        .all()
        .limit(20)
        .anyMatch(
            row ->
                date.text().apply(row).contains(":")
                    && !MIDNIGHT.matcher(date.text().apply(row)).find())) {
      return date;
    }
    List<TextColumn> others =
        free.stream().filter(column -> !date.columns().contains(column)).toList();
    List<TextColumn> clocks = others.stream().filter(Clocks::mayBeClock).toList();
    TimeGuess best = date;
    int most = clocks.isEmpty() ? 0 : groups.apart(date.key());
    for (TextColumn clock : clocks) {
      TimeGuess timed =
          at(
              date,
              clock,
              others.stream().filter(column -> isMinute(column) && isHour(clock)).findFirst());
      int apart = groups.apart(timed.key());
      // An amount may lie between 0 and 24 too, but is not different in each row of a day.
      boolean sure =
          isNamed(clock) || !clock.isMostly(NumberText::isNumber) || apart > 0.97 * groups.size();
      boolean plain =
          best.equals(date)
              && isNamed(clock)
              && clock.isMostly(DateText::isClock)
              && !date.text().apply(0).contains(":");
      if ((apart > 1.02 * most && sure) || plain) {
        best = timed;
        most = apart;
      }
    }
    return best;
  }

  /** The date at the time that a column gives, with the minutes of another. */
  static TimeGuess at(TimeGuess date, TextColumn clock, Optional<TextColumn> minute) {
    UnaryOperator<String> respelling = respelling(clock);
    TimeGuess day =
        new TimeGuess(
            date.columns(),
            row -> MIDNIGHT.matcher(date.text().apply(row)).replaceFirst(""),
            date.key(),
            date.note());
    Map<String, String> known = new HashMap<>();
    return day.at(
        Stream.concat(Stream.of(clock), minute.stream()).toList(),
        row -> {
          String cell = clock.cell(row);
          if (minute.isPresent()) {
            cell += (minute.get().cell(row).length() == 1 ? ":0" : ":") + minute.get().cell(row);
          }
          return known.computeIfAbsent(
              cell,
              text ->
                  ClockText.withColons(respelling.apply(text))
                      .orElseThrow(
                          () ->
                              clock.problem(row, "is no time of day; correct it, or give -time")));
        });
  }

  /** What a column's cells need before they can be read one by one. */
  private static UnaryOperator<String> respelling(TextColumn clock) {
    List<String> sample = clock.sample();
    // The end of 10:00-11:00 is no offset if it varies.
    if (sample.stream()
            .map(SPAN::matcher)
            .filter(Matcher::matches)
            .map(span -> span.group(2))
            .distinct()
            .count()
        > 3) {
      return text -> text.replaceFirst("-.*", "");
    }
    // Beside 1430, 30 is half past midnight.
    if (sample.stream().anyMatch(cell -> cell.matches("\\d{3,4}"))) {
      return text -> text.matches("\\d\\d?") ? "0".repeat(4 - text.length()) + text : text;
    }
    if (isHour(clock) || !clock.isAll(cell -> cell.matches("\\d\\d?(\\.\\d\\d?)?"))) {
      return text -> text;
    }
    boolean hours =
        sample.stream().anyMatch(cell -> cell.endsWith(".5") || cell.endsWith(".75"))
            && sample.stream().noneMatch(cell -> cell.matches(".*\\.[1-4]"));
    return text -> fraction(text, hours);
  }

  /** A spreadsheet makes 10.3 of 10.30; in decimal hours that time is 10.5. */
  private static String fraction(String text, boolean hours) {
    double value = TimeNames.number(text);
    return Double.isNaN(value)
        ? text
        : Text.format("%d:%02d", (int) value, Math.round(value % 1 * (hours ? 60 : 100)));
  }

  private static boolean isNamed(TextColumn column) {
    return DateUnit.HOUR.names(column) || TimeNames.isNamedTime(column);
  }

  private static boolean isHour(TextColumn column) {
    return column.isMostly(cell -> DateUnit.HOUR.value(cell) >= 0)
        && column.sample().stream().noneMatch(cell -> cell.matches(".*\\.[1-9].*|\\d{3,}"));
  }

  private static boolean isMinute(TextColumn column) {
    return DateUnit.MINUTE.fits(column)
        && (DateUnit.MINUTE.names(column)
            || (Cells.key(column.name()).matches("min|mm|mi|mn")
                && column.isAll(cell -> DateUnit.MINUTE.value(cell) % 5 == 0)));
  }

  private static boolean mayBeClock(TextColumn column) {
    if (!column.isMostly(
        cell ->
            cell.length() < 30
                && (cell.length() < 3 || cell.charAt(0) != '-')
                && ClockText.withColons(cell).isPresent())) {
      return false;
    }
    if (!column.isMostly(NumberText::isNumber)) {
      return !TimeNames.holdsDates(column);
    }
    // Without a heading, numbers must fill the day: 0 to 23, 1 to 24, or 0000 to 2300.
    long different = column.sample().stream().distinct().count();
    boolean padded = column.sample().stream().anyMatch(cell -> cell.matches("0\\d(\\.?\\d\\d)+"));
    return (isNamed(column) && DateUnit.named(column).orElse(DateUnit.HOUR) == DateUnit.HOUR)
        || (DateUnit.named(column).isEmpty()
            && (padded
                || DateUnit.HOUR.isMentioned(column)
                || (different == 24 && DateUnit.HOUR.fits(column))));
  }
}
