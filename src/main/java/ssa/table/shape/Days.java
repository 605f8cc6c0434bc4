package ssa.table.shape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ssa.table.Table.TextColumn;
import ssa.table.cell.Cells;
import ssa.table.cell.DateText;
import ssa.table.cell.DateText.Order;

/**
 * Finds a date that is cut in two: a month with its year and a day, or a year and a day with its
 * month.
 */
final class Days {
  private static final Pattern DAY_AND_MONTH =
      Pattern.compile(
          "\\d\\d?[-/]\\d\\d?|\\d\\d?\\.\\d\\d?\\.|\\d\\d?[-/. ]*\\p{L}{3,}\\.?|\\p{L}{3,}[-/. ]*\\d\\d?");

  /** Days that no heading names must reach the end of a month, as the numbers of shops may not. */
  private static final int LAST_DAY = 28;

  /** A month must also have this many of them, so that a count of rainy days is no date. */
  private static final int FEWEST_DAYS = 14;

  private Days() {}

  /**
   * Months with the day that stands beside them; the date itself if it is no month, or has none.
   */
  static TimeGuess add(TimeGuess date, List<TextColumn> free, IdRows groups) {
    TextColumn months = date.columns().get(0);
    if (date.columns().size() > 1 || !holdsMonths(months)) {
      return date;
    }
    return free.stream()
        .filter(column -> column != months && isDay(column, months, groups))
        .findFirst()
        .map(day -> inMonths(months, day))
        .orElse(date);
  }

  /** The date in two columns that the user named, if they are of either kind. */
  static Optional<TimeGuess> of(TextColumn first, TextColumn second, IdRows groups) {
    return holdsMonths(first) && DateUnit.DAY.fits(second)
        ? Optional.of(inMonths(first, second))
        : withYear(List.of(first, second), groups);
  }

  private static boolean holdsMonths(TextColumn column) {
    return column.isAll(cell -> month(cell).isPresent());
  }

  private static TimeGuess inMonths(TextColumn months, TextColumn day) {
    return join(
        months,
        day,
        row ->
            month(months.cell(row))
                .map(month -> month + "-" + day.cell(row))
                .orElse(months.cell(row)));
  }

  /** The year and the month of a cell that names no day, as in 2020-1. */
  private static Optional<String> month(String cell) {
    return DateText.parse(cell)
        .filter(
            text ->
                text.yearAt() >= 0
                    && (cell.matches("\\d{6}")
                        || text.numbers().size() == (text.month() > 0 ? 1 : 2)))
        .map(
            text ->
                text.year(Order.DAY_FIRST)
                    + "-"
                    + (text.month() > 0 ? text.month() : text.numbers().get(1 - text.yearAt())));
  }

  private static boolean isDay(TextColumn column, TextColumn months, IdRows groups) {
    if (DateUnit.named(column).orElse(DateUnit.DAY) != DateUnit.DAY || !DateUnit.DAY.fits(column)) {
      return false;
    }
    if (DateUnit.DAY.names(column)) {
      return groups.apart(List.of(months, column)) > groups.apart(List.of(months));
    }
    // The numbers of 31 shops run up to 31 in every month, and days do not.
    int[] days = DateUnit.DAY.values(column);
    Map<String, Integer> last = new HashMap<>();
    groups.all().forEach(row -> last.merge(months.cell(row), days[row], Math::max));
    boolean exist =
        last.entrySet().stream()
            .allMatch(
                end ->
                    month(end.getKey())
                        .flatMap(month -> DateText.parse(month + "-" + end.getValue()))
                        .filter(DateText::canBeDay)
                        .isPresent());
    return exist
        && last.values().stream().filter(day -> day >= LAST_DAY).distinct().count() > 1
        && groups.apart(List.of(months, column)) >= FEWEST_DAYS * groups.apart(List.of(months));
  }

  /** A column such as Jan 31 or 31/01, with the years of another. */
  static Optional<TimeGuess> withYear(List<TextColumn> free, IdRows groups) {
    return free.stream()
        .filter(column -> column.isAll(DAY_AND_MONTH.asMatchPredicate()))
        .flatMap(
            day ->
                free.stream()
                    .filter(year -> TimeNames.holdsYears(year) && !repeatsYear(day, year, groups))
                    .limit(1)
                    .filter(
                        year ->
                            day.isAll(
                                cell ->
                                    DateText.parse(cell + " 2000")
                                        .filter(DateText::canBeDay)
                                        .isPresent()))
                    .map(year -> join(day, year, row -> day.cell(row) + " " + year.cell(row))))
        .findFirst();
  }

  /** Beside 2020, Jan-20 is a month; in a fiscal year the two may differ by one. */
  private static boolean repeatsYear(TextColumn day, TextColumn year, IdRows groups) {
    return groups
        .all()
        .filter(row -> !Cells.isMissing(day.cell(row)))
        .allMatch(
            row -> {
              int digits = DateUnit.YEAR.value(year.cell(row)) % 100;
              return Stream.of(day.cell(row).split("\\D+"))
                  .filter(number -> number.length() == 2)
                  .anyMatch(
                      number -> Math.floorMod(Integer.parseInt(number) - digits + 1, 100) <= 2);
            });
  }

  private static TimeGuess join(TextColumn first, TextColumn second, IntFunction<String> text) {
    List<TextColumn> columns = List.of(first, second);
    return new TimeGuess(
        columns,
        row ->
            Cells.isMissing(first.cell(row)) || Cells.isMissing(second.cell(row))
                ? ""
                : text.apply(row),
        row -> IdRows.hash(columns, row),
        "");
  }
}
