package ssa.table.shape;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ssa.core.Stats;
import ssa.table.Reading;
import ssa.table.Stamps;
import ssa.table.Table.TextColumn;
import ssa.table.cell.Cells;

/**
 * The order of rows that have no time. It is the file's, with a warning if some column seems to
 * label them; if the labels run downwards, it is the reverse.
 */
final class RowOrder {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,15}");
  private static final List<DateUnit> CYCLES =
      List.of(
          DateUnit.MONTH,
          DateUnit.WEEK,
          DateUnit.DAY,
          DateUnit.QUARTER,
          DateUnit.HOUR,
          DateUnit.WEEKDAY);
  private static final List<String> WEEKDAYS =
      List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

  /** Labels run one way if this share of their changes do. */
  private static final double ONE_WAY = 0.75;

  private final List<TextColumn> columns;
  private final TextColumn column;
  private final IntBinaryOperator comparison;

  /** Whether the labels are only words, a few of which may fall alphabetically by chance. */
  private final boolean onlyWords;

  private RowOrder(List<TextColumn> columns, TextColumn column, IntBinaryOperator comparison) {
    this.columns = columns;
    this.column = column;
    this.comparison = comparison;
    this.onlyWords =
        column.isMostly(
            cell ->
                numbers(cell).length == 0 && DateUnit.MONTH.value(cell) < 0 && weekday(cell) == 0);
  }

  /**
   * By months, weeks or days that come round without a year, or else by labels; if there are any.
   */
  static Optional<RowOrder> find(List<TextColumn> free, IdRows groups) {
    List<RowOrder> cycles =
        free.stream().flatMap(column -> cycle(column, groups).stream()).toList();
    List<TextColumn> columns = cycles.stream().map(order -> order.column).toList();
    boolean leavesValues =
        free.stream().anyMatch(column -> !columns.contains(column) && column.isNumeric());
    return cycles.stream()
        .filter(order -> leavesValues || !order.column.isNumeric())
        .max(
            Comparator.comparingLong(
                order -> groups.rows().stream().mapToLong(rows -> order.signs(rows).count()).sum()))
        .map(order -> new RowOrder(columns, order.column, order.comparison))
        .or(
            () ->
                labels(free, groups).stream()
                    .map(RowOrder::byLabel)
                    .max(Comparator.comparingDouble(order -> order.steadiness(groups))));
  }

  /** Under -time none, dates that run backwards show that the file order is the wrong one. */
  static void warnOfDates(List<TextColumn> free, IdRows groups, Reading reading) {
    for (TextColumn column : free) {
      if (TimeNames.holdsDates(column) && byLabel(column).runsDown(groups)) {
        reading.warn("the dates in %s run backwards, and -time none keeps that.", column.quoted());
      }
    }
  }

  /** The columns of text that have a different label in nearly every row. */
  static List<TextColumn> labels(List<TextColumn> free, IdRows groups) {
    return free.stream()
        .filter(TextColumn::isWorded)
        .filter(
            column ->
                groups.size() > groups.ids().size()
                    && groups.apart(List.of(column)) > 0.9 * groups.size())
        .toList();
  }

  private static Optional<RowOrder> cycle(TextColumn column, IdRows groups) {
    boolean words = column.isWorded();
    if (words && column.isAll(cell -> weekday(cell) > 0)) {
      return around(
          column,
          IntStream.range(0, column.rows()).map(row -> weekday(column.cell(row))).toArray(),
          7,
          groups,
          true);
    }
    for (DateUnit part : CYCLES) {
      boolean named = words || part.names(column);
      if ((named || part.most > 7)
          && DateUnit.named(column).orElse(part) == part
          && part.fits(column)) {
        Optional<RowOrder> order = around(column, part.values(column), part.most, groups, named);
        if (order.isPresent()) {
          return order;
        }
      }
    }
    return Optional.empty();
  }

  private static int weekday(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return word.matches("[a-z]{3}|[a-z]{3,6}day") ? WEEKDAYS.indexOf(word.substring(0, 3)) + 1 : 0;
  }

  /** An order by values that count round a circle; unless they are named, all the way round. */
  private static Optional<RowOrder> around(
      TextColumn column, int[] values, int length, IdRows groups, boolean named) {
    long[] moves =
        LongStream.of(groups.changes(row -> values[row] < 0 ? Stamps.NONE : values[row]))
            .filter(change -> change != 0)
            .toArray();
    long ups = LongStream.of(moves).filter(change -> change == 1).count();
    long downs = LongStream.of(moves).filter(change -> change == -1).count();
    long turns =
        LongStream.of(moves)
            .filter(change -> Math.abs(change) >= (length > 12 ? length - 4 : length - 1))
            .count();
    boolean counts =
        moves.length > 1
            && Math.max(ups, downs) + turns >= 0.9 * moves.length
            && 3 * Math.min(ups, downs) < Math.max(ups, downs);
    IntBinaryOperator comparison =
        (a, b) -> Math.floorMod(values[b] - values[a] + length / 2, length) - length / 2;
    return counts
            && (turns > 0
                || (named && !column.isNumeric())
                || (named && moves.length < groups.size() / 2))
        ? Optional.of(new RowOrder(List.of(column), column, comparison))
        : Optional.empty();
  }

  /** Labels are compared by their numbers, first by the one that changes least; else as text. */
  private static RowOrder byLabel(TextColumn column) {
    List<long[]> all = column.sample().stream().map(RowOrder::numbers).toList();
    int count = (int) Stats.median(all.stream().mapToDouble(numbers -> numbers.length).toArray());
    List<long[]> sample = all.stream().filter(numbers -> numbers.length >= count).toList();
    List<Integer> places =
        IntStream.range(0, count)
            .boxed()
            .sorted(
                Comparator.comparingLong(
                    at ->
                        IntStream.range(1, sample.size())
                            .filter(i -> sample.get(i)[at] != sample.get(i - 1)[at])
                            .count()))
            .toList();
    return new RowOrder(
        List.of(column),
        column,
        (a, b) -> {
          long[] before = numbers(column.cell(a));
          long[] after = numbers(column.cell(b));
          if (count == 0) {
            return column.cell(b).compareToIgnoreCase(column.cell(a));
          }
          return places.stream()
              .filter(at -> at < Math.min(before.length, after.length))
              .mapToInt(at -> Long.compare(after[at], before[at]))
              .filter(sign -> sign != 0)
              .findFirst()
              .orElse(0);
        });
  }

  private static long[] numbers(String label) {
    return NUMBER
        .matcher(label)
        .results()
        .mapToLong(number -> Long.parseLong(number.group()))
        .toArray();
  }

  /** For each change of label, 1 if it goes up and -1 if it goes down. */
  private IntStream signs(int[] rows) {
    return IntStream.range(1, rows.length)
        .map(i -> Integer.signum(comparison.applyAsInt(rows[i - 1], rows[i])))
        .filter(sign -> sign != 0);
  }

  /** 1 if the labels run upwards, -1 if downwards, and 0 if they keep no order. */
  private int direction(int[] rows) {
    IntSummaryStatistics signs = signs(rows).summaryStatistics();
    return (!onlyWords || signs.getCount() >= 6) && Math.abs(signs.getAverage()) >= 2 * ONE_WAY - 1
        ? Long.signum(signs.getSum())
        : 0;
  }

  private double steadiness(IdRows groups) {
    return Math.abs(signs(groups.rows().get(0)).average().orElse(0));
  }

  /** The columns that label the rows, and are no series. */
  List<TextColumn> columns() {
    return columns;
  }

  /** This order, with one more column that is no series. */
  RowOrder beside(TextColumn other) {
    return new RowOrder(
        Stream.concat(columns.stream(), Stream.of(other)).toList(), column, comparison);
  }

  private boolean runsDown(IdRows groups) {
    return groups.rows().stream().anyMatch(rows -> direction(rows) < 0);
  }

  /** The rows in their order, with a warning that says which it is. */
  IdRows apply(IdRows groups, Reading reading) {
    String name = column.quoted();
    columns.stream()
        .filter(other -> other != column)
        .forEach(
            other ->
                reading.note(
                    "Column %s only counts the rows or their time, and was left out.",
                    other.quoted()));
    boolean mixed = groups.rows().stream().anyMatch(rows -> signs(rows).distinct().count() > 1);
    String sorting =
        mixed
                && column.isAll(
                    cell -> numbers(cell).length == 1 && Cells.kind(cell) == Cells.CellKind.TEXT)
                && groups.apart(List.of(column)) == groups.size()
            ? "; -time " + Reading.typed(column.name()) + " sorts them by the numbers in its labels"
            : "";
    if (runsDown(groups)) {
      reading.warn(
          "column %s is not understood as time, and its labels run downwards, so the rows were taken from the last to the first; -time none keeps the file order%s.",
          name, sorting);
      return groups.map(
          rows ->
              direction(rows) < 0
                  ? IntStream.range(0, rows.length).map(i -> rows[rows.length - 1 - i]).toArray()
                  : rows);
    }
    reading.warn(
        "column %s is not understood as time, so the rows are taken in file order, oldest first%s.",
        name, sorting);
    return groups;
  }
}
