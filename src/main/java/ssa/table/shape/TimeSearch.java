package ssa.table.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ssa.core.SsaException;
import ssa.table.Hint;
import ssa.table.PeriodColumn;
import ssa.table.Reading;
import ssa.table.Stamps;
import ssa.table.Table;
import ssa.table.Table.TextColumn;
import ssa.table.cell.Cells;
import ssa.table.cell.NumberText;

/**
 * Finds the time in a long table. Of several candidates it takes the one that tells most rows
 * apart, a full date before parts, and any date before a count of steps.
 */
final class TimeSearch {
  /** A candidate that tells this share of the best one's rows apart does as well. */
  private static final double AS_WELL = 0.95;

  private final Table table;
  private final List<TextColumn> free;
  private final IdRows groups;
  private final Reading reading;
  private final boolean pattern;
  private final boolean joining;

  /**
   * The first two columns that are not empty: a time stands first, and needs something beside it.
   */
  private final List<TextColumn> filled;

  private Optional<RowOrder> order = Optional.empty();

  /** Searches the columns that have no other use. */
  TimeSearch(Table table, List<TextColumn> free, IdRows groups, Reading reading) {
    this.table = table;
    this.free = free;
    this.groups = groups;
    this.reading = reading;
    this.pattern = reading.option(Hint.DATE_FORMAT).isPresent();
    this.joining = reading.option(Hint.AGGREGATE).isPresent();
    this.filled =
        table.columns().stream().filter(column -> !column.sample().isEmpty()).limit(2).toList();
  }

  TimeColumns find() {
    List<TextColumn> dates = free.stream().filter(this::isDate).toList();
    List<TimeGuess> candidates =
        new ArrayList<>(dates.stream().map(date -> timed(TimeGuess.of(date))).toList());
    Days.withYear(free, groups).map(this::timed).ifPresent(date -> candidates.add(0, date));
    // Most tables end here, and are not searched for parts.
    if (candidates.size() == 1
        && groups.apart(candidates.get(0).key()) >= AS_WELL * groups.size()) {
      return TimeColumns.read(candidates.get(0), reading);
    }
    List<TextColumn> numeric =
        free.stream()
            .filter(column -> !dates.contains(column) && isNumeric(column, !dates.isEmpty()))
            .toList();
    candidates.addAll(inDigits(numeric, candidates.stream().anyMatch(date -> !isConstant(date))));
    Optional<TimeGuess> date = best(candidates);
    if (date.isPresent() && (joining || !isConstant(date.get()))) {
      return TimeColumns.read(date.get(), reading);
    }
    // A date of export, the same in every row, is the time only if nothing else orders the rows.
    Optional<TimeGuess> count =
        best(
            Stream.concat(numeric.stream(), unreadable().stream())
                .map(TimeGuess::of)
                .filter(other -> date.isEmpty() || !isConstant(other))
                .toList());
    return undated(count.or(() -> date.filter(found -> RowOrder.labels(free, groups).isEmpty())));
  }

  private boolean isConstant(TimeGuess date) {
    int ids = groups.ids().size();
    return groups.size() > 2 * ids && groups.apart(date.key()) <= ids;
  }

  private boolean isNumeric(TextColumn column, boolean besideDate) {
    return (filled.size() > 1 || joining)
        && (TimeNames.isNumericTime(column, filled.indexOf(column) == 0)
            || (besideDate && TimeNames.isIndex(column) && TimeNames.counts(column)));
  }

  /**
   * The dates that numbers spell: whole ones, then parts, then counts of seconds, days or years.
   *
   * @param dated whether a column has real dates; beside them, 2001, 2002, ... are invoices
   */
  private List<TimeGuess> inDigits(List<TextColumn> numeric, boolean dated) {
    List<TextColumn> dates = numeric.stream().filter(this::readsAsDate).toList();
    Optional<TimeGuess> parts =
        filled.size() > 1
            ? new DateParts(free, groups, false, reading.option(Hint.COLUMNS).isEmpty()).find()
            : Optional.empty();
    return Stream.of(
            dates.stream().filter(TimeNames::isCompact).map(date -> timed(TimeGuess.of(date))),
            parts.stream().map(date -> timed(pattern ? TimeGuess.of(date.columns()) : date)),
            dates.stream().filter(date -> !TimeNames.isCompact(date)).map(TimeGuess::of))
        .flatMap(Function.identity())
        .filter(date -> !(dated && isYearAlone(date)))
        .toList();
  }

  private static boolean isYearAlone(TimeGuess date) {
    return date.columns().size() == 1 && TimeNames.holdsYears(date.columns().get(0));
  }

  /** What orders the rows if {@link #find} found no time. */
  Optional<RowOrder> order() {
    return order;
  }

  private TimeColumns undated(Optional<TimeGuess> count) {
    if (count.isPresent()) {
      TextColumn column = count.get().columns().get(0);
      // Months or weeks that come round are no repeated times, unless a column names series.
      boolean cycles =
          DateUnit.named(column).isPresent()
              && groups.apart(count.get().key()) < groups.size()
              && !joining
              && Labels.ids(
                      free.subList(0, free.size() - 1),
                      TimeColumns.read(count.get(), reading.trial()),
                      groups)
                  .isEmpty();
      if (!cycles && !numbersLines(column)) {
        return TimeColumns.read(count.get(), reading);
      }
    }
    order = RowOrder.find(free, groups);
    // Labels say more than row numbers do.
    count.ifPresent(numbers -> order = order.map(found -> found.beside(numbers.columns().get(0))));
    return count
        .filter(found -> order.isEmpty())
        .map(found -> TimeColumns.read(found, reading))
        .orElse(TimeColumns.NONE);
  }

  private boolean numbersLines(TextColumn column) {
    return TimeNames.isRowNumber(column)
        && column.isMostly(NumberText::isNumber)
        && LongStream.of(groups.changes(row -> Math.round(TimeNames.number(column.cell(row)))))
            .allMatch(change -> change == 1);
  }

  private boolean isDate(TextColumn column) {
    return (pattern && fitsPattern(column))
        || TimeNames.holdsDates(column)
        || (column.isMostly(
                cell -> cell.length() > 4 && cell.length() < 11 && !NumberText.isNumber(cell))
            && PeriodColumn.of(column.rows(), column::cell).isPresent());
  }

  /** Whether -date-format reads a column, whatever it is called and wherever it stands. */
  private boolean fitsPattern(TextColumn column) {
    return !column.sample().isEmpty()
        && free.size() + reading.option(Hint.COLUMNS).stream().count() > 1
        && readsAsDate(column);
  }

  private boolean readsAsDate(TextColumn column) {
    return tried(TimeGuess.of(column)).filter(TimeColumns::dated).isPresent();
  }

  private TimeGuess timed(TimeGuess date) {
    TimeGuess day = Days.add(date, free, groups);
    return isYearAlone(day) ? day : Clocks.add(day, free, groups);
  }

  /** A column that -date-format is for, or that is called a date, must not pass in silence. */
  private Optional<TextColumn> unreadable() {
    return free.stream()
        .filter(column -> filled.size() > 1 && !column.sample().isEmpty())
        .filter(
            column ->
                pattern
                    ? filled.indexOf(column) == 0 || TimeNames.isNamedTime(column)
                    : TimeNames.isNamedTime(column)
                        && Cells.key(column.name()).contains("dat")
                        && !column.isMostly(NumberText::isNumber))
        .findFirst();
  }

  private Optional<TimeGuess> best(List<TimeGuess> candidates) {
    if (candidates.size() < 2) {
      return candidates.stream().findFirst();
    }
    // A log is kept in the order of its time, which a later date of delivery may tell apart better.
    List<TimeGuess> ordered =
        candidates.stream().filter(candidate -> joining && isInOrder(candidate)).toList();
    List<Integer> apart =
        candidates.stream()
            .map(
                candidate ->
                    ordered.isEmpty() || ordered.contains(candidate)
                        ? groups.apart(candidate.key())
                        : 0)
            .toList();
    List<TimeGuess> equals =
        IntStream.range(0, apart.size())
            .filter(i -> apart.get(i) >= AS_WELL * Collections.max(apart))
            .mapToObj(candidates::get)
            .toList();
    // Times of entry tell the rows apart too, but keep no step; and row numbers say least.
    TimeGuess best =
        equals.size() == 1
            ? equals.get(0)
            : equals.stream()
                .filter(
                    candidate ->
                        !TimeNames.isRowNumber(candidate.columns().get(0)) || !table.isNamed())
                .filter(this::keepsStep)
                .findFirst()
                .orElse(equals.get(0));
    List<String> others =
        candidates.stream()
            .map(candidate -> candidate.columns().get(0))
            .filter(column -> !best.columns().contains(column) && TimeNames.holdsDates(column))
            .map(TextColumn::name)
            .distinct()
            .toList();
    if (!others.isEmpty()) {
      reading.note(
          "The dates in %s were not taken as the time; if they are, give -time.",
          Reading.quote(others));
    }
    return Optional.of(best);
  }

  private boolean isInOrder(TimeGuess candidate) {
    return !isConstant(candidate)
        && times(candidate)
            .filter(
                times ->
                    LongStream.of(groups.changes(row -> times[row]))
                            .filter(change -> change != 0)
                            .map(Long::signum)
                            .distinct()
                            .count()
                        == 1)
            .isPresent();
  }

  /** True also if the candidate cannot be read, so that its fault is reported. */
  private boolean keepsStep(TimeGuess candidate) {
    long[] times = Stamps.distinct(times(candidate).orElse(new long[0]));
    long usual = Stamps.usualStep(times);
    // Months differ by a tenth, and never within the day.
    long slack = usual >= 28 * Stamps.DAY ? usual / 9 : 0;
    return IntStream.range(1, times.length)
            .mapToLong(i -> times[i] - times[i - 1] - usual)
            .filter(off -> Math.abs(off) <= slack && off % Stamps.DAY == 0)
            .count()
        >= 0.7 * (times.length - 1);
  }

  private Optional<long[]> times(TimeGuess candidate) {
    return tried(candidate).flatMap(TimeColumns::stamps).map(Stamps::local);
  }

  /** The candidate read without notes; empty if it cannot be. */
  private Optional<TimeColumns> tried(TimeGuess candidate) {
    try {
      return Optional.of(TimeColumns.read(candidate, reading.trial()));
    } catch (SsaException e) {
      return Optional.empty();
    }
  }
}
