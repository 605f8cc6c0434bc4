package ssa.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.table.Table.TextColumn;
import ssa.table.cell.Cells;
import ssa.table.cell.Marks;
import ssa.table.cell.NumberText;
import ssa.table.whole.Whole;

/**
 * A column that {@code -overlay} names, read as numbers if it holds numbers, and else as labels.
 *
 * @param labels none for numbers
 * @param value a row's number, or the place of its label; NaN if it is missing
 */
@Internal
public record OverlayColumn(String name, List<String> labels, IntToDoubleFunction value) {
  /** What an empty cell is called where it means that nothing is on. */
  private static final String BLANK = "(empty)";

  /** These words are a missing value among numbers, but one of the choices among labels. */
  private static final Set<String> NOTHING = Set.of("none", "nil", "-", "[x]", "(x)");

  /** Reads a column whose series are the given sets of rows. */
  public static OverlayColumn of(
      Table table, TextColumn column, List<int[]> series, Reading reading) {
    List<String> codes =
        Stream.of(reading.option(Hint.MISSING).orElse("").split(";")).map(String::strip).toList();
    int[] rows = series.stream().flatMapToInt(IntStream::of).toArray();
    Map<String, Integer> labels = new LinkedHashMap<>();
    int empty = 0;
    int numbers = 0;
    int words = 0;
    for (int row : rows) {
      String cell = column.cell(row);
      boolean missing = Cells.isMissing(cell) || codes.contains(cell);
      empty += isEmpty(cell) ? 1 : 0;
      boolean number = !missing && (NumberText.isNumber(cell) || Marks.hasNumber(cell));
      numbers += number ? 1 : 0;
      words += missing || number ? 0 : 1;
      if (!missing || NOTHING.contains(cell.toLowerCase(Locale.ROOT))) {
        labels.putIfAbsent(cell, labels.size());
      }
    }
    Whole whole = reading.whole();
    String in = " in overlay " + column.name();
    long allWords = whole.total("words" + in, words);
    long allNumbers = whole.total("numbers" + in, numbers);
    // One number beside several words is a label like them, as in 0, a, b, and they are no typing
    // errors.
    boolean coded =
        whole.isSingle("number" + in, labels.keySet().stream().filter(NumberText::isNumber))
            && allWords > 1;
    boolean numeric = allWords == 0 || (allWords < allNumbers && !coded);
    boolean single = whole.isSingle("label" + in, labels.keySet().stream());
    // People mark the days of a promotion and leave the others empty.
    boolean mostlyEmpty =
        2 * whole.total("empty cells" + in, empty) > whole.total("rows" + in, rows.length);
    boolean marked = mostlyEmpty && (single || !numeric);
    if (marked) {
      reading.note(
          "In the overlay column %s, an empty cell was taken to mean none.", column.quoted());
    }
    if (numeric) {
      NumberColumn parsed = new NumberColumn(table, column, series, reading);
      return new OverlayColumn(column.name(), List.of(), numbers(parsed, column, marked));
    }
    if (marked) {
      labels.putIfAbsent(BLANK, labels.size());
    }
    return new OverlayColumn(
        column.name(), List.copyOf(labels.keySet()), row -> code(labels, column.cell(row)));
  }

  private static IntToDoubleFunction numbers(
      NumberColumn parsed, TextColumn column, boolean marked) {
    return row -> marked && isEmpty(column.cell(row)) ? 0 : parsed.value(row);
  }

  private static double code(Map<String, Integer> labels, String cell) {
    Integer code = labels.get(isEmpty(cell) ? BLANK : cell);
    return code == null ? Double.NaN : code;
  }

  private static boolean isEmpty(String cell) {
    return cell.isEmpty() || cell.equals("?");
  }
}
