package ssa.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
import ssa.table.cell.Marks;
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

  /** What settled the decimal mark, and what to do about a cell that has the other. */
  private final String settled;

  /** Reads a column whose series are the given sets of rows. */
  public NumberColumn(Table table, TextColumn column, List<int[]> series, Reading reading) {
    this.settled =
        reading.has(Hint.DECIMAL)
            ? "-decimal names; correct one of them"
            : "the rest of the column; correct it";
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
    Map<Marks, List<String>> marked = new EnumMap<>(Marks.class);
    for (int row = 0; row < values.length; row++) {
      String cell = codes.contains(column.cell(row)) ? "" : column.cell(row);
      values[row] = NumberText.parse(cell, mark);
      Optional<Marks> found = Double.isNaN(values[row]) ? Marks.of(cell) : Optional.empty();
      if (found.isPresent()) {
        marked.computeIfAbsent(found.get(), key -> new ArrayList<>()).add(cell);
        cell = found.get().number(cell);
        values[row] = NumberText.parse(cell, mark) / (found.get() == Marks.BELOW ? 2 : 1);
      }
      unreadable.set(row, !Double.isFinite(values[row]) && !Cells.isMissing(cell));
      for (double code : numericCodes) {
        values[row] = values[row] == code ? Double.NaN : values[row];
      }
    }
    marked.forEach(
        (kind, cells) ->
            reading.note(
                "In column %s, %s marked as in %s: %s.",
                column.quoted(),
                cells.size() == 1 ? "1 cell is" : cells.size() + " cells are",
                Reading.quote(cells.stream().distinct().limit(4).toList()),
                kind.treatment));
    if (column.hasAny(cell -> cell.contains("%"))) {
      reading.note("Column %s is in percent: 12%% was read as 12.", column.quoted());
    }
    if (!codes.contains("none")) {
      dropCodes(series, reading);
    }
  }

  /** A row's value; NaN if it is missing. Text and infinity are refused here, series by series. */
  public double value(int row) {
    if (unreadable.get(row)) {
      String fault =
          "is not a number; correct it, or if it stands for no value, mark it with -missing";
      if (Double.isInfinite(values[row])) {
        fault = "is infinite; correct it, or mark it with -missing";
      } else if (NumberText.isNumber(bare(column.cell(row)))) {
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
        .filter(NumberColumn::hasMark)
        .limit(5000)
        .map(NumberColumn::bare)
        .mapToInt(
            cell ->
                Boolean.compare(
                    Double.isNaN(NumberText.parse(cell, ',')),
                    Double.isNaN(NumberText.parse(cell, '.'))))
        .filter(vote -> vote != 0)
        .limit(whole.isElsewhere() ? VOTES_A_PART : Long.MAX_VALUE)
        .sum();
  }

  private static String bare(String cell) {
    return Marks.of(cell).map(found -> found.number(cell)).orElse(cell);
  }

  private static boolean hasMark(String cell) {
    return cell.contains(".") || cell.contains(",");
  }

  /** Whether a cell is another number under each mark. */
  private static boolean isDoubtful(String cell) {
    return hasMark(cell) && Math.abs(NumberText.parse(cell, '.') - NumberText.parse(cell, ',')) > 0;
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
            .filter(row -> isDoubtful(bare(column.cell(row))))
            .findFirst();
    // Beside 987, 1,234 is a thousand and more.
    boolean hundreds =
        whole.greatest(
                "hundreds in " + column.name(), column.hasAny(HUNDREDS.asMatchPredicate()) ? 1 : 0)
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
    String cell = bare(column.cell(doubtful.getAsInt()));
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
        column.quoted(), Reading.quote(cell), Text.number(NumberText.parse(cell, mark), 12));
    return mark;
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
                column.quoted(), Text.number(code, 12), Text.count(count, "time")));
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
