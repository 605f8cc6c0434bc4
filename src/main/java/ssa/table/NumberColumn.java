package ssa.table;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.Table.TextColumn;
import ssa.table.cell.Cells;
import ssa.table.cell.NumberText;
import ssa.table.whole.Whole;

/**
 * A column read as numbers. The whole column decides its decimal mark and its missing-value codes.
 */
@Internal
public final class NumberColumn {
  /** The columns that are asked for their decimal mark, lest each of thousands ask all. */
  private static final int MOST_WITNESSES = 50;

  /** Of a table that is read in many parts, a few cells of each settle the decimal mark. */
  private static final int VOTES_A_PART = 5;

  private static final Pattern HUNDREDS = Pattern.compile("\\D*\\d{3}\\D*");

  private final TextColumn column;
  private final double[] values;
  private final BitSet unreadable = new BitSet();

  private final boolean markGiven;

  /** Reads a column whose series are the given sets of rows. */
  public NumberColumn(Table table, TextColumn column, List<int[]> series, Reading reading) {
    this.markGiven = reading.option(Hint.DECIMAL).isPresent();
    this.column = column;
    this.values = new double[column.rows()];
    List<String> codes =
        reading.option(Hint.MISSING).stream()
            .flatMap(list -> Stream.of(list.split(";")))
            .map(String::strip)
            .toList();
    char mark =
        reading
            .option(Hint.DECIMAL)
            .map(NumberColumn::markNamed)
            .orElseGet(() -> mark(table, column, reading));
    double[] numericCodes =
        codes.stream()
            .mapToDouble(code -> NumberText.parse(code, code.contains(",") ? ',' : '.'))
            .toArray();
    for (int row = 0; row < values.length; row++) {
      String cell = column.cell(row);
      boolean missing = Cells.isMissing(cell) || codes.contains(cell);
      values[row] = missing ? Double.NaN : NumberText.parse(cell, mark);
      unreadable.set(row, !missing && !Double.isFinite(values[row]));
      for (double code : numericCodes) {
        values[row] = values[row] == code ? Double.NaN : values[row];
      }
    }
    if (column.sample().stream().anyMatch(cell -> cell.contains("%"))) {
      reading.note("Column %s is in percent: 12%% was read as 12.", Reading.quote(column.name()));
    }
    if (!codes.contains("none")) {
      dropCodes(series, reading);
    }
  }

  /** A row's value; NaN if it is missing. Text and infinity are refused here, series by series. */
  public double value(int row) {
    if (unreadable.get(row)) {
      throw column.problem(
          row,
          Double.isInfinite(values[row])
              ? "is infinite; correct it, or mark it with -missing"
              : NumberText.isNumber(column.cell(row))
                  ? markGiven
                      ? "has another decimal mark than -decimal names; correct one of them"
                      : "has another decimal mark than the rest of the column; correct it"
                  : "is not a number; correct it, or mark it with -missing");
    }
    return values[row];
  }

  /** Whether a row has anything but a missing value. */
  public boolean isPresent(int row) {
    return unreadable.get(row) || !Double.isNaN(values[row]);
  }

  static char markNamed(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "point", "dot", "." -> '.';
      case "comma", "," -> ',';
      default ->
          throw SsaException.of("-decimal cannot be %s; use point or comma.", Reading.quote(name));
    };
  }

  /** How many cells only a decimal point explains, less those that only a decimal comma does. */
  private static int evidence(Stream<String> cells, Whole whole) {
    return cells
        .filter(cell -> cell.contains(".") || cell.contains(","))
        .limit(5000)
        .mapToInt(
            cell ->
                Boolean.compare(
                    Double.isNaN(NumberText.parse(cell, ',')),
                    Double.isNaN(NumberText.parse(cell, '.'))))
        .filter(vote -> vote != 0)
        .limit(whole.isElsewhere() ? VOTES_A_PART : Long.MAX_VALUE)
        .sum();
  }

  private static char mark(Table table, TextColumn column, Reading reading) {
    Whole whole = reading.whole();
    long own =
        whole.total(
            "points in " + column.name(),
            evidence(IntStream.range(0, column.rows()).mapToObj(column::cell), whole));
    if (own != 0) {
      return own > 0 ? '.' : ',';
    }
    OptionalInt doubtful =
        IntStream.range(0, column.rows())
            .filter(row -> column.cell(row).contains(".") || column.cell(row).contains(","))
            .filter(
                row ->
                    Math.abs(
                            NumberText.parse(column.cell(row), '.')
                                - NumberText.parse(column.cell(row), ','))
                        > 0)
            .findFirst();
    // Beside 987, 1,234 is a thousand and more.
    boolean hundreds =
        whole.greatest(
                "hundreds in " + column.name(),
                column.sample().stream().anyMatch(HUNDREDS.asMatchPredicate()) ? 1 : 0)
            > 0;
    if (whole.greatest("doubts in " + column.name(), doubtful.isPresent() ? 1 : 0) == 0) {
      return '.';
    }
    long others =
        whole.total(
            "points",
            evidence(
                table.columns().stream()
                    .limit(MOST_WITNESSES)
                    .flatMap(other -> other.sample().stream()),
                whole));
    if (doubtful.isEmpty()) {
      return '.';
    }
    String cell = column.cell(doubtful.getAsInt());
    char seen = cell.contains(",") ? ',' : '.';
    if (seen == '.' && (table.delimiter() == ',' || (table.delimiter() != ';' && !hundreds))) {
      return '.';
    }
    if (others == 0 && !hundreds) {
      throw column.problem(
          doubtful.getAsInt(),
          "may have a decimal mark or a thousands separator; give -decimal point or -decimal comma");
    }
    char mark = others > 0 || (others == 0 && seen == ',') ? '.' : ',';
    reading.note(
        "In column %s, %s was read as %s; if that is wrong, give -decimal.",
        Reading.quote(column.name()),
        Reading.quote(cell),
        Text.number(NumberText.parse(cell, mark), 12));
    return mark;
  }

  /** Takes codes as missing: those that the whole column shows, and those that one series does. */
  private void dropCodes(List<int[]> series, Reading reading) {
    boolean amounts = reading.option(Hint.AGGREGATE).filter("sum"::equalsIgnoreCase).isPresent();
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
              .map(rows -> MissingCodes.ends(pick(rows)))
              .reduce(MissingCodes.Ends::plus)
              .orElseThrow();
      drop(all, MissingCodes.shared(whole.ask("ends of " + column.name(), ends), amounts), counts);
    }
    for (int[] rows : series) {
      drop(rows, MissingCodes.repeated(MissingCodes.ends(pick(rows)), amounts), counts);
    }
    counts.forEach(
        (code, count) ->
            reading.warn(
                "in column %s, %s lies far outside the data and was taken as missing (%s); -missing none keeps it.",
                Reading.quote(column.name()), Text.number(code, 12), Text.count(count, "time")));
  }

  private double[] pick(int[] rows) {
    return IntStream.of(rows).mapToDouble(row -> values[row]).toArray();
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
