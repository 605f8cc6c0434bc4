package ssa.table.shape;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.table.DateColumn;
import ssa.table.Hint;
import ssa.table.NumericTime;
import ssa.table.PeriodColumn;
import ssa.table.Reading;
import ssa.table.Stamps;
import ssa.table.Table.TextColumn;
import ssa.table.Zones;
import ssa.table.cell.Cells;
import ssa.table.cell.NumberText;

/**
 * The columns that hold a table's time, and what they say.
 *
 * @param stamps each row's date, or its index in thousandths; empty if there is no time
 * @param dated false for a plain index, which orders the rows and shows their gaps
 */
@Internal
public record TimeColumns(List<TextColumn> columns, Optional<Stamps> stamps, boolean dated) {
  static final TimeColumns NONE = new TimeColumns(List.of(), Optional.empty(), false);

  private static final Pattern NUMBERED = Pattern.compile("\\D*(\\d{1,9})\\D*");

  /**
   * The time that the user names: one column, a date and a time of day, or parts from the year on.
   */
  static TimeColumns given(List<TextColumn> columns, IdRows groups, Reading reading) {
    if (reading.whole().isElsewhere()) {
      return SharedTimes.read(columns, reading);
    }
    if (columns.size() == 1) {
      TextColumn column = columns.get(0);
      boolean labels =
          column.isMostly(
              cell -> Cells.kind(cell) == Cells.CellKind.TEXT && NUMBERED.matcher(cell).matches());
      return labels
              && reading.option(Hint.DATE_FORMAT).isEmpty()
              && PeriodColumn.of(column.rows(), column::cell).isEmpty()
          ? numbered(column, reading)
          : read(TimeGuess.of(column), reading);
    }
    boolean whole = !columns.get(0).isMostly(cell -> DateUnit.YEAR.value(cell) >= 0);
    List<TextColumn> parts = columns.subList(0, whole ? 1 : Math.min(3, columns.size()));
    Optional<TimeGuess> cut =
        reading.option(Hint.DATE_FORMAT).isPresent()
            ? Optional.empty()
            : Days.of(columns.get(0), columns.get(1), groups);
    TimeGuess date =
        cut.orElseGet(
            () ->
                whole || reading.option(Hint.DATE_FORMAT).isPresent()
                    ? TimeGuess.of(parts)
                    : new DateParts(parts, groups, true, false)
                        .find()
                        .orElse(TimeGuess.of(columns.get(0))));
    List<TextColumn> rest =
        columns.stream().filter(column -> !date.columns().contains(column)).toList();
    if (rest.size() > 2 || (!whole && !rest.isEmpty() && date.columns().size() < 2)) {
      throw SsaException.of(
          "-time names %s, whose values make no date; list a date and a time of day, or the parts from the year on.",
          Reading.quote(columns.stream().map(TextColumn::name).toList()));
    }
    return read(
        rest.isEmpty() ? date : Clocks.at(date, rest.get(0), rest.stream().skip(1).findFirst()),
        reading);
  }

  /** Labels such as "term 7", by their numbers. */
  private static TimeColumns numbered(TextColumn column, Reading reading) {
    return index(
        column,
        row -> {
          Matcher number = NUMBERED.matcher(column.cell(row));
          return number.matches() ? Double.parseDouble(number.group(1)) : Double.NaN;
        },
        numbers -> NumericTime.INDEX,
        reading);
  }

  /** Numbered steps, whatever their size. */
  static TimeColumns steps(TextColumn column, Reading reading) {
    return index(
        column,
        row -> TimeNames.number(column.cell(row)),
        numbers -> NumericTime.INDEX,
        reading.trial());
  }

  static TimeColumns read(TimeGuess candidate, Reading reading) {
    TextColumn column = candidate.columns().get(0);
    if (!candidate.note().isEmpty()) {
      reading.note("%s", candidate.note());
    }
    if (isCount(candidate, reading)) {
      return index(
          column,
          row -> TimeNames.number(column.cell(row)),
          numbers -> NumericTime.of(numbers, Cells.key(column.name())),
          reading);
    }
    return new TimeColumns(
        candidate.columns(),
        Optional.of(new DateColumn(column, candidate.text(), reading).read()),
        true);
  }

  /** Whether the time is a number of steps, seconds or days rather than a date spelt in digits. */
  private static boolean isCount(TimeGuess candidate, Reading reading) {
    TextColumn column = candidate.columns().get(0);
    return candidate.columns().size() == 1
        && reading.option(Hint.DATE_FORMAT).isEmpty()
        && column.isMostly(NumberText::isNumber)
        && !column.isMostly(
            cell -> DateUnit.YEAR.value(cell) >= 1000 && candidate.text().apply(0).length() == 4)
        && !TimeNames.holdsYears(column)
        && !TimeNames.isCompact(column)
        && PeriodColumn.of(column.rows(), column::cell).isEmpty();
  }

  private static TimeColumns index(
      TextColumn column,
      IntToDoubleFunction number,
      Function<double[], NumericTime> meaning,
      Reading reading) {
    double[] numbers = IntStream.range(0, column.rows()).mapToDouble(number).toArray();
    for (int row = 0; row < numbers.length; row++) {
      if (!(Math.abs(numbers[row]) < 1e14) && !Cells.isMissing(column.cell(row))) {
        throw column.problem(row, "is not a time; correct it, or give -time none");
      }
    }
    NumericTime kind = meaning.apply(numbers);
    long[] times =
        DoubleStream.of(numbers)
            .mapToLong(value -> Double.isNaN(value) ? Stamps.NONE : kind.millis(value))
            .toArray();
    if (reading.option(Hint.TIME).isEmpty()) {
      reading.note(
          "Column %s was taken as the time, in %s; if it is not, give -time.",
          Reading.quote(column.name()), kind.meaning());
    } else if (kind != NumericTime.INDEX) {
      reading.note(
          "The times in %s were read as %s.", Reading.quote(column.name()), kind.meaning());
    }
    Optional<ZoneId> zone =
        reading.option(Hint.ZONE).filter(name -> kind.isUnix()).map(Zones::named);
    Stamps stamps =
        zone.map(given -> Stamps.of(times, given)).orElseGet(() -> Stamps.unzoned(times));
    return new TimeColumns(List.of(column), Optional.of(stamps), kind != NumericTime.INDEX);
  }

  /** How many rows the time tells apart. */
  public int apart(IdRows groups) {
    return stamps.map(known -> groups.apart(row -> known.instant()[row])).orElse(0);
  }

  /** Each id's rows that have a time, in its order; without times, its rows as they are. */
  public List<int[]> inOrder(IdRows groups) {
    return stamps
        .map(Stamps::instant)
        .map(
            times ->
                groups.rows().stream()
                    .map(rows -> rises(rows, times) ? rows : Stamps.inOrder(rows, times))
                    .toList())
        .orElse(groups.rows());
  }

  private static boolean rises(int[] rows, long[] times) {
    return IntStream.range(1, rows.length).allMatch(i -> times[rows[i - 1]] <= times[rows[i]]);
  }
}
