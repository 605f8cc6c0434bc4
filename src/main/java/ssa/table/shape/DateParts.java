package ssa.table.shape;

import static ssa.table.shape.DateUnit.DAY;
import static ssa.table.shape.DateUnit.DAY_OF_YEAR;
import static ssa.table.shape.DateUnit.HALF;
import static ssa.table.shape.DateUnit.MONTH;
import static ssa.table.shape.DateUnit.QUARTER;
import static ssa.table.shape.DateUnit.WEEK;
import static ssa.table.shape.DateUnit.WEEKDAY;
import static ssa.table.shape.DateUnit.YEAR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import ssa.table.Table.TextColumn;
import ssa.table.cell.NumberText;

/**
 * Finds a date that is spread over columns. Headings say what a column is. Where they do not, its
 * values must: together with the year they run through the calendar, and on into the next year.
 */
final class DateParts {
  /** What may follow the year; of two that do as well, the earlier is taken. */
  private static final List<List<DateUnit>> SCHEMES =
      List.of(
          List.of(),
          List.of(MONTH),
          List.of(QUARTER),
          List.of(WEEK),
          List.of(DAY_OF_YEAR),
          List.of(HALF),
          List.of(MONTH, DAY),
          List.of(WEEK, WEEKDAY));

  /** The columns tried for each part: the nearest to the year. */
  private static final int MOST_TRIED = 3;

  private final List<TextColumn> free;
  private final IdRows groups;
  private final boolean given;
  private final boolean needsValues;
  private final Map<DateUnit, List<TextColumn>> fitting = new EnumMap<>(DateUnit.class);

  /**
   * Searches among columns.
   *
   * @param given whether the user named the columns, so that their values need not convince
   * @param needsValues whether a column of numbers must be left over
   */
  DateParts(List<TextColumn> free, IdRows groups, boolean given, boolean needsValues) {
    this.free = free;
    this.groups = groups;
    this.given = given;
    this.needsValues = needsValues;
  }

  /** The date that tells most rows apart; of equals, the one with most parts named as such. */
  Optional<TimeGuess> find() {
    List<SpreadDate> found = new ArrayList<>();
    List<TextColumn> years =
        free.stream()
            .filter(this::mayBeYear)
            .sorted(Comparator.comparing(c -> !YEAR.names(c)))
            .limit(MOST_TRIED)
            .toList();
    for (TextColumn year : years) {
      SpreadDate alone = new SpreadDate(year, groups);
      for (List<DateUnit> scheme : SCHEMES) {
        List<SpreadDate> dates = List.of(alone);
        for (DateUnit part : scheme) {
          dates = dates.stream().flatMap(date -> extended(date, part)).toList();
        }
        dates.stream().filter(this::isCredible).forEach(found::add);
      }
    }
    return found.stream()
        .max(
            Comparator.<SpreadDate>comparingInt(date -> given ? date.columns().size() : 0)
                .thenComparingInt(SpreadDate::apart)
                .thenComparingLong(SpreadDate::named)
                .thenComparingDouble(SpreadDate::density))
        .map(this::withFixedDay)
        .map(date -> date.candidate(given));
  }

  private boolean mayBeYear(TextColumn column) {
    if (YEAR.names(column)
        || (given
            && column == free.get(0)
            && free.stream().skip(1).noneMatch(TimeNames::holdsYears))) {
      return column.isMostly(
          cell ->
              YEAR.value(cell) >= 1000
                  || (YEAR.value(cell) >= 0 && free.size() > 1 && cell.matches("\\D*\\d\\d?")));
    }
    return column.isMostly(cell -> YEAR.value(cell) >= 1500 && YEAR.value(cell) < 2200)
        && YEAR.fits(column);
  }

  private Stream<SpreadDate> extended(SpreadDate date, DateUnit part) {
    int at = free.indexOf(date.columns().get(date.columns().size() - 1));
    // Only a heading can add to a date that tells all rows apart.
    boolean complete = date.apart() == groups.size() && !given;
    return fitting
        .computeIfAbsent(part, key -> free.stream().filter(column -> mayBe(part, column)).toList())
        .stream()
        .filter(column -> !date.columns().contains(column) && (!complete || part.names(column)))
        .filter(
            column ->
                !given
                    || part.names(column)
                    || date.columns().get(0) != free.get(0)
                    || free.indexOf(column) == date.columns().size())
        .sorted(
            Comparator.<TextColumn, Boolean>comparing(column -> !part.isMentioned(column))
                .thenComparingDouble(column -> Math.abs(free.indexOf(column) - at - 0.25)))
        .limit(MOST_TRIED)
        .map(column -> date.with(part, column));
  }

  private boolean mayBe(DateUnit part, TextColumn column) {
    Optional<DateUnit> named = DateUnit.named(column);
    boolean open =
        named
            .map(
                other ->
                    other == part || (other == DAY && (part == DAY_OF_YEAR || part == WEEKDAY)))
            .orElse(given || !TimeNames.isIndex(column));
    // Ones and twos are more often a sex or a shift than halves.
    return open
        && part.fits(column)
        && (part != HALF || named.isPresent() || !column.isMostly(NumberText::isNumber));
  }

  private boolean isCredible(SpreadDate date) {
    // Alone, a column of small numbers called year counts years, and does not date them.
    if (date.columns().size() == 1
        && !date.columns().get(0).isMostly(cell -> YEAR.value(cell) >= 1000)) {
      return false;
    }
    if (given || date.named() == date.columns().size()) {
      return true;
    }
    return leavesValues(date.columns()) && date.runsLikeCalendar();
  }

  private boolean leavesValues(List<TextColumn> taken) {
    return !needsValues
        || free.stream()
            .anyMatch(column -> !taken.contains(column) && column.isMostly(NumberText::isNumber));
  }

  /** Beside the month of monthly rows may stand its first, middle or last day. */
  private SpreadDate withFixedDay(SpreadDate date) {
    int month = free.indexOf(date.columns().get(date.columns().size() - 1));
    int day = 2 * month - free.indexOf(date.columns().get(0));
    if (date.finest() != MONTH || Math.abs(day - month) != 1 || day < 0 || day >= free.size()) {
      return date;
    }
    TextColumn column = free.get(day);
    boolean fixed =
        Stream.of("0?1", "15", "2[89]|3[01]")
            .anyMatch(days -> column.isAll(cell -> cell.matches(days)));
    SpreadDate longer = fixed ? date.with(DAY, column) : date;
    return longer.apart() == date.apart() && leavesValues(longer.columns()) ? longer : date;
  }
}
