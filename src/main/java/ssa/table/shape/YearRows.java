package ssa.table.shape;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ssa.core.Text;
import ssa.table.Reading;
import ssa.table.Table;
import ssa.table.Table.TextColumn;
import ssa.table.cell.MonthNames;

/** Unfolds a table with a year in each row, and a column for each month or quarter. */
final class YearRows {
  private YearRows() {}

  /**
   * The unfolded table, with the columns "date" and "value"; empty if the table has another shape.
   */
  static Optional<Table> unfold(Table table, List<TextColumn> id, Reading reading) {
    List<TextColumn> columns = table.columns();
    int at = 0;
    while (at < columns.size() && !holdsYears(columns.get(at))) {
      at++;
    }
    List<TextColumn> after = columns.subList(Math.min(at + 1, columns.size()), columns.size());
    List<TextColumn> periods = periods(after);
    if (!table.isNamed() || periods.isEmpty()) {
      return Optional.empty();
    }
    TextColumn years = columns.get(at);
    // Long tables of this kind repeat their header every so many years.
    int[] rows =
        IntStream.range(0, table.rows())
            .filter(row -> !table.isBlank(row) && !years.cell(row).equals(years.name()))
            .toArray();
    int[] numbers = DateUnit.YEAR.values(years);
    for (int row : rows) {
      if (numbers[row] < 1000) {
        throw years.problem(row, "is not a year; correct it");
      }
    }
    int count = periods.size();
    Table unfolded = new Table(table, rows.length * count, i -> table.place(rows[i / count]));
    unfolded.addColumn(
        "date",
        i -> LocalDate.of(numbers[rows[i / count]], 1 + i % count * 12 / count, 1).toString(),
        i -> years.place(rows[i / count]));
    unfolded.addColumn(
        "value",
        i -> periods.get(i % count).cell(rows[i / count]),
        i -> periods.get(i % count).place(rows[i / count]));
    // Labels stay, so that a message can propose them as the id.
    List<TextColumn> labels =
        columns.stream()
            .filter(
                column ->
                    id.contains(column)
                        || (columns.indexOf(column) < columns.indexOf(years)
                            && !column.sample().isEmpty()))
            .toList();
    labels.forEach(
        label ->
            unfolded.addColumn(
                label.name(), i -> label.cell(rows[i / count]), i -> label.place(rows[i / count])));
    long others =
        columns.stream()
                .filter(
                    column ->
                        !column.sample().isEmpty()
                            && !periods.contains(column)
                            && !id.contains(column))
                .count()
            - 1;
    reading.note(
        "The %s of each year were read as one column, 'value'%s.",
        count == 12 ? "twelve months" : "four quarters",
        others > 0 ? ", and " + Text.count(others, "other column") + " left out" : "");
    return Optional.of(unfolded);
  }

  private static boolean holdsYears(TextColumn column) {
    return column.isMostly(cell -> DateUnit.YEAR.value(cell) >= 1000);
  }

  private static List<TextColumn> periods(List<TextColumn> after) {
    List<String> names = after.stream().limit(13).map(TextColumn::name).toList();
    if (names.size() >= 12
        && !names.get(names.size() - 1).matches("\\D*13")
        && MonthNames.areMonths(names.subList(0, 12))) {
      return after.subList(0, 12);
    }
    boolean quarters =
        names.size() >= 4
            && IntStream.range(0, 4)
                .allMatch(
                    q ->
                        DateUnit.QUARTER.value(names.get(q)) == q + 1
                            && names.get(q).matches("(?i)[iv]+|.*(q|trim).*"))
            && (names.size() == 4 || !names.get(4).matches("(?i)v|\\D*5"));
    return quarters ? after.subList(0, 4) : List.of();
  }
}
