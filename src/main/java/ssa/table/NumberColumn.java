package ssa.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.table.Table.TextColumn;
import ssa.table.cell.Cell;
import ssa.table.cell.Cells;
import ssa.table.cell.ClockText;
import ssa.table.cell.Marks;
import ssa.table.cell.NumberText;
import ssa.table.whole.Whole;

/**
 * A column read as numbers. Stored ones are taken as they are; for text, the whole column decides
 * the decimal mark. It also decides the missing-value codes.
 */
@Internal
public final class NumberColumn {
  private static final double SECONDS_A_DAY = 86_400;

  private final TextColumn column;
  private final double[] values;
  private final boolean durations;
  private final BitSet unreadable = new BitSet();

  /** What settled the decimal mark, and what to do about a cell that has the other. */
  private final String settled;

  /** Reads a column whose series are the given sets of rows. */
  public NumberColumn(Table table, TextColumn column, List<int[]> series, Reading reading) {
    this.settled =
        reading.has(Hint.DECIMAL)
            ? "-decimal names; correct one of them"
            : "the rest of the column; correct it";
    this.column = column;
    this.durations = holdsDurations(column);
    this.values = new double[column.rows()];
    List<String> codes =
        reading.option(Hint.MISSING).stream()
            .flatMap(list -> Stream.of(list.split(";")))
            .map(String::strip)
            .toList();
    char mark = new DecimalMark(table, column, series, reading).find();
    double[] numericCodes =
        codes.stream()
            .mapToDouble(code -> NumberText.parse(code, code.contains(",") ? ',' : '.'))
            .toArray();
    BitSet stored = new BitSet();
    for (int row = 0; row < values.length; row++) {
      Cell cell = column.typed(row);
      stored.set(row, cell.isQuantity());
      values[row] = cell.isQuantity() ? cell.value() : Double.NaN;
    }
    Map<Marks, List<String>> marked = new EnumMap<>(Marks.class);
    for (int row = stored.nextClearBit(0);
        row < values.length;
        row = stored.nextClearBit(row + 1)) {
      String cell = column.cell(row);
      read(row, codes.contains(cell) ? "" : cell, mark, !stored.isEmpty(), marked);
    }
    for (double code : numericCodes) {
      Arrays.setAll(values, row -> values[row] == code ? Double.NaN : values[row]);
    }
    marked.forEach(
        (kind, cells) ->
            reading.note(
                "In column %s, %s marked as in %s: %s.",
                column.quoted(),
                cells.size() == 1 ? "1 cell is" : cells.size() + " cells are",
                Reading.quote(cells.stream().distinct().limit(4).toList()),
                kind.treatment));
    noteUnits(stored, reading);
    if (!codes.contains("none")) {
      dropCodes(series, reading);
    }
  }

  /** Among stored numbers, text is in their units: a share for percent, and days for durations. */
  private void read(
      int row, String text, char mark, boolean amongStored, Map<Marks, List<String>> marked) {
    String cell = text;
    double value = NumberText.parse(cell, mark);
    Optional<Marks> found = Double.isNaN(value) ? Marks.of(cell) : Optional.empty();
    if (found.isPresent()) {
      marked.computeIfAbsent(found.get(), key -> new ArrayList<>()).add(cell);
      cell = found.get().number(cell);
      value = NumberText.parse(cell, mark) / (found.get() == Marks.BELOW ? 2 : 1);
    } else if (Double.isNaN(value) && cell.contains(":") && durations) {
      value = ClockText.seconds(cell) / (amongStored ? SECONDS_A_DAY : 1);
    }
    values[row] = amongStored && cell.contains("%") ? value / 100 : value;
    unreadable.set(row, !Double.isFinite(value) && !Cells.isMissing(cell));
  }

  /** Whether a column mostly has cells such as 1:05:30. */
  public static boolean holdsDurations(TextColumn column) {
    return column.isMostly(cell -> ClockText.seconds(cell) >= 0);
  }

  private void noteUnits(BitSet stored, Reading reading) {
    if (durations) {
      reading.note(
          "Column %s holds durations: 6:00:00 was read as %s.",
          column.quoted(),
          stored.isEmpty() ? "21600 seconds" : "0.25 days, as the workbook stores it");
    } else if (stored.isEmpty() && column.hasAny(cell -> cell.contains("%"))) {
      reading.note("Column %s is in percent: 12%% was read as 12.", column.quoted());
    }
    int[] spelt =
        IntStream.range(0, stored.isEmpty() ? 0 : values.length)
            .filter(row -> !stored.get(row) && Double.isFinite(values[row]))
            .toArray();
    if (spelt.length > 0) {
      reading.note(
          "%s: the text %s among stored numbers was read as %s%s.",
          column.place(spelt[0]),
          Reading.quote(column.cell(spelt[0])),
          Text.number(values[spelt[0]], 12),
          spelt.length > 1 ? ", and " + (spelt.length - 1) + " more likewise" : "");
    }
  }

  /** A row's value; NaN if it is missing. Text and infinity are refused here, series by series. */
  public double value(int row) {
    if (unreadable.get(row)) {
      String fault =
          "is not a number; correct it, or if it stands for no value, mark it with -missing";
      if (Double.isInfinite(values[row])) {
        fault = "is infinite; correct it, or mark it with -missing";
      } else if (NumberText.isNumber(DecimalMark.bare(column.cell(row)))) {
        fault = "has another decimal mark than " + settled;
      }
      throw column.problem(row, fault);
    }
    return values[row];
  }

  /** Whether a row has anything but a missing value. */
  public boolean isPresent(int row) {
    return unreadable.get(row) || !Double.isNaN(values[row]);
  }

  /** Takes codes as missing: those that the whole column shows, and those that one series does. */
  private void dropCodes(List<int[]> series, Reading reading) {
    boolean amounts = reading.says(Hint.AGGREGATE, "sum");
    Map<Double, Integer> counts = new TreeMap<>();
    int[] all = IntStream.range(0, values.length).toArray();
    Whole whole = reading.whole();
    drop(
        all,
        MissingCodes.nines(
            values, whole.ask("span of " + column.name(), MissingCodes.span(values)), amounts),
        counts);
    if (series.size() > 1 || whole.isElsewhere()) {
      MissingCodes.Ends ends =
          series.stream()
              .map(rows -> MissingCodes.ends(Vectors.at(values, rows)))
              .reduce(MissingCodes.Ends::plus)
              .orElseThrow();
      drop(all, MissingCodes.shared(whole.ask("ends of " + column.name(), ends), amounts), counts);
    }
    for (int[] rows : series) {
      drop(
          rows,
          MissingCodes.repeated(MissingCodes.ends(Vectors.at(values, rows)), amounts),
          counts);
    }
    counts.forEach(
        (code, count) ->
            reading.warn(
                "in column %s, %s lies far outside the data and was taken as missing (%s); -missing none keeps it.",
                column.quoted(), Text.number(code, 12), Text.count(count, "time")));
  }

  private void drop(int[] rows, double[] codes, Map<Double, Integer> counts) {
    for (double code : codes) {
      for (int row : rows) {
        if (values[row] == code) {
          values[row] = Double.NaN;
          counts.merge(code, 1, Integer::sum);
        }
      }
    }
  }
}
