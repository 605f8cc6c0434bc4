package ssa.batch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.DelimitedText;
import ssa.table.FileBytes;
import ssa.table.Hint;
import ssa.table.NumberColumn;
import ssa.table.NumericTime;
import ssa.table.Reading;
import ssa.table.Table;
import ssa.table.Table.TextColumn;
import ssa.table.Zones;
import ssa.table.cell.Cell;
import ssa.table.cell.Cells;
import ssa.table.date.DateColumn;
import ssa.table.shape.TableShape;

/**
 * An earlier output of {@code forecast}, as it was written or as a spreadsheet saved it again.
 * Immutable.
 */
public final class PreviousForecast {

  private static final String SHEET = "forecast";

  /** The columns of forecast itself. */
  private static final Pattern OWN =
      Pattern.compile(
          "series|step|time|forecast|lower|upper|q[\\d.]+|trend|season|calendar|overlay");

  /** A spreadsheet writes dates in its own order, which a few of them may not show. */
  private static final List<String> ORDERS = List.of("", "dd/MM/yyyy", "MM/dd/yyyy", "yy/MM/dd");

  /** A date that has lost its format. */
  private static final Pattern SERIAL = Pattern.compile("[1-9]\\d{4}(\\.\\d+)?");

  private final String name;
  private final List<Row> rows;
  private final int blank;

  /**
   * One step or sum.
   *
   * @param others the cells of any further columns, such as ids, by {@link Cells#key}
   * @param step NaN if the file has none; and so for the bounds
   */
  record Row(
      String series,
      Map<String, String> others,
      double step,
      Cell time,
      double forecast,
      double lower,
      double upper) {}

  private PreviousForecast(String name, List<Row> rows) {
    this.name = name;
    this.rows =
        rows.stream()
            .filter(row -> !Double.isNaN(row.forecast) && !row.time.text().isEmpty())
            .toList();
    blank = rows.size() - this.rows.size();
  }

  /** Reads a CSV, TSV, .xlsx or .xls file. */
  public static PreviousForecast read(Path file) throws IOException {
    return read(file, DelimitedText::read);
  }

  /** The same with a reader of text. */
  @Internal
  public static PreviousForecast read(Path file, FileBytes.TextFormat format) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = FileBytes.readBounded(in);
    }
    String name = String.valueOf(file.getFileName());
    try {
      List<Map<Hint, String>> sheets =
          FileBytes.sheets(new ByteArrayInputStream(bytes)).stream()
              .filter(sheet -> sheet.matches(SHEET + "( \\d+)?"))
              .map(sheet -> Map.of(Hint.SHEET, sheet))
              .toList();
      List<Row> rows = new ArrayList<>();
      for (Map<Hint, String> sheet : sheets.isEmpty() ? List.of(Map.<Hint, String>of()) : sheets) {
        rows.addAll(
            rows(
                FileBytes.read(
                    new ByteArrayInputStream(bytes),
                    new Reading(sheet),
                    format,
                    TableShape::dates)));
      }
      PreviousForecast previous = new PreviousForecast(name, rows);
      if (previous.rows.isEmpty()) {
        throw new SsaException("It holds no forecast; name an earlier output of forecast.");
      }
      return previous;
    } catch (SsaException e) {
      throw new SsaException(name + ": " + e.getMessage(), e);
    }
  }

  private static Optional<TextColumn> column(Table table, String name) {
    return table.columns().stream()
        .filter(column -> column.key().equals(Cells.key(name)))
        .findFirst();
  }

  private static List<Row> rows(Table table) {
    List<String> lacking =
        Stream.of("series", "time", "forecast")
            .filter(name -> column(table, name).isEmpty())
            .toList();
    if (lacking.isEmpty()) {
      return tall(table);
    }
    return column(table, PlanNames.PLAN)
        .map(sum -> wide(table, table.columns().indexOf(sum)))
        .orElseThrow(
            () ->
                SsaException.of(
                    "It lacks the %s %s; name an earlier output of forecast, with its headings.",
                    lacking.size() == 1 ? "column" : "columns", Text.list(lacking)));
  }

  private static IntToDoubleFunction numbers(Table table, Optional<TextColumn> column) {
    if (column.isEmpty()) {
      return row -> Double.NaN;
    }
    List<int[]> all = List.of(table.filledRows().toArray());
    NumberColumn numbers;
    try {
      numbers =
          new NumberColumn(table, column.get(), all, new Reading(Map.of(Hint.MISSING, "none")));
    } catch (SsaException e) {
      // The cells leave the decimal mark open, and spreadsheets pair the comma with semicolons.
      String mark = table.delimiter() == ';' ? "comma" : "point";
      numbers =
          new NumberColumn(
              table,
              column.get(),
              all,
              new Reading(Map.of(Hint.MISSING, "none", Hint.DECIMAL, mark)));
    }
    NumberColumn read = numbers;
    return row -> {
      try {
        return read.value(row);
      } catch (SsaException e) {
        // The reader's own advice names options that are for the data.
        throw column
            .get()
            .problem(
                row, "is not a number as the others are written; correct it, or empty the cell");
      }
    };
  }

  private static List<Row> tall(Table table) {
    if (column(table, "origin").isPresent() && column(table, "actual").isPresent()) {
      throw new SsaException(
          "It holds the forecasts of a backtest; name an earlier output of forecast.");
    }
    TextColumn series = column(table, "series").orElseThrow();
    TextColumn time = column(table, "time").orElseThrow();
    List<IntToDoubleFunction> numbers =
        Stream.of("step", "forecast", "lower", "upper")
            .map(name -> numbers(table, column(table, name)))
            .toList();
    List<TextColumn> ids =
        table.columns().stream().filter(column -> !OWN.matcher(column.key()).matches()).toList();
    // The rows of a series share one map.
    Map<Map<String, String>, Map<String, String>> known = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    for (int row : table.filledRows().toArray()) {
      Map<String, String> others = new HashMap<>();
      ids.forEach(column -> others.put(column.key(), column.cell(row)));
      double[] own = numbers.stream().mapToDouble(column -> column.applyAsDouble(row)).toArray();
      rows.add(
          new Row(
              series.cell(row),
              known.computeIfAbsent(others, first -> first),
              own[0],
              time.typed(row),
              own[1],
              own[2],
              own[3]));
    }
    return rows;
  }

  /** A spreadsheet saves as CSV only the sheet on show, which is that of the plan. */
  private static List<Row> wide(Table table, int ids) {
    List<TextColumn> periods =
        table.columns().stream()
            .skip(ids)
            .filter(column -> column.name().matches("(?s).*\\d"))
            .toList();
    // All periods decide the decimal mark together.
    int height = table.rows();
    Table stacked = new Table(table, height * periods.size(), at -> table.place(at % height));
    TextColumn cells =
        stacked.addColumn(
            PlanNames.PLAN,
            at -> periods.get(at / height).typed(at % height),
            at -> periods.get(at / height).place(at % height));
    IntToDoubleFunction values = numbers(stacked, Optional.of(cells));
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < height; row++) {
      int own = row;
      String series =
          Text.join(
              ":",
              table.columns().subList(0, ids),
              id -> id.cell(own).equals(PlanNames.TOTAL) ? Levels.ANY : id.cell(own));
      for (int p = 0; p < periods.size(); p++) {
        rows.add(
            new Row(
                series,
                Map.of(),
                Double.NaN,
                Cell.of(periods.get(p).name()),
                values.applyAsDouble(p * height + row),
                Double.NaN,
                Double.NaN));
      }
    }
    // Series that ended at other times have other periods.
    rows.removeIf(row -> Double.isNaN(row.forecast));
    return rows;
  }

  /** The file's name. */
  String name() {
    return name;
  }

  /** The number of rows that lack their time or their forecast. */
  int blank() {
    return blank;
  }

  List<Row> rows() {
    return rows;
  }

  /** Each way to read the rows' times as dates, in milliseconds by their text. */
  List<Map<String, Long>> dates() {
    List<Cell> cells = rows.stream().map(Row::time).distinct().toList();
    Table table = new Table(List.of("time"), true, ',');
    cells.forEach(cell -> table.add(List.of(cell), table.rows() + 1));
    TextColumn column = table.columns().get(0);
    Set<Map<String, Long>> readings = new LinkedHashSet<>();
    for (String order : ORDERS) {
      Reading reading = new Reading(order.isEmpty() ? Map.of() : Map.of(Hint.DATE_FORMAT, order));
      try {
        Zones zones = new Zones();
        long[] times =
            zones
                .apply(column, new DateColumn(column, reading).read(zones).local(), reading)
                .instant();
        Map<String, Long> byText = new HashMap<>();
        IntStream.range(0, times.length).forEach(row -> byText.put(column.cell(row), times[row]));
        readings.add(byText);
      } catch (SsaException e) {
        // Another order may explain them, and row numbers need none.
      }
    }
    if (column.cells().allMatch(SERIAL.asMatchPredicate())) {
      readings.add(
          column
              .cells()
              .distinct()
              .collect(
                  Collectors.toMap(
                      text -> text,
                      text -> NumericTime.SPREADSHEET_DAYS.millis(Double.parseDouble(text)))));
    }
    return List.copyOf(readings);
  }
}
