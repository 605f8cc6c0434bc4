package ssa.table;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ssa.core.Ranges;
import ssa.table.Book.Cell;
import ssa.table.Book.Row;
import ssa.table.cell.Cells;
import ssa.table.cell.NumberText;

/** The rows of a sheet as lines of text, with dates in ISO 8601 and numbers as they are stored. */
final class SheetRows implements Iterator<Line> {
  /** The text of a formula that no spreadsheet has worked out. */
  static final String UNSAVED = "=(no value)";

  static final String UNSAVED_CAUSE =
      "a formula without a stored value; open the workbook in a spreadsheet, and save it again";

  private static final int MOST_ROWS = 1 << 20;

  /** The serial numbers of the years 1 and 10000. */
  private static final double FIRST_DAY = -693_593;

  private static final double LAST_DAY = 2_958_466;

  private static final int DAYS_TO_1904 = 1462;

  private static final List<Integer> CLOCKS = builtIn("18-21,32,33,45,47,75,76,78,80");
  private static final List<Integer> DATES = builtIn("14-17,22,27-31,34-36,50-58,71-74,77,81");

  /** Quoted and escaped text, padding, colours, conditions and locales. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

  private enum CellFormat {
    NUMBER,
    DATE,
    CLOCK
  }

  private final Iterator<Row> rows;
  private final BitSet stale;
  private final int width;
  private final int most;
  private final char mark;
  private final boolean from1904;
  private final Map<Integer, CellFormat> formats = new HashMap<>();

  /** The merges that are still to come, the last first; and those under way, by column. */
  private final List<Book.Merge> merges;

  private final Map<Integer, Carried> carried = new TreeMap<>();
  private @Nullable Row ahead;
  private int number;
  private long size;
  private Optional<String> unsaved = Optional.empty();

  /** The text of a merged cell, and its last row. */
  private record Carried(String text, int last) {}

  /**
   * Lines of at least the given width, as a spreadsheet would export them.
   *
   * @param most the number of lines after which it stops
   * @param mark the decimal mark of the numbers that the sheet holds as text
   */
  SheetRows(
      Iterator<Row> rows, Book.Outline outline, int width, int most, char mark, boolean from1904) {
    this.from1904 = from1904;
    this.rows = rows;
    this.stale = outline.stale();
    this.merges = new ArrayList<>(outline.merges());
    merges.sort(Comparator.comparingInt(Book.Merge::first).reversed());
    this.width = Math.max(1, width);
    this.most = most;
    this.mark = mark;
  }

  private static List<Integer> builtIn(String numbers) {
    return IntStream.of(Ranges.parse(numbers)).boxed().toList();
  }

  /** The address of the first formula so far that has no stored value. */
  Optional<String> unsaved() {
    return unsaved;
  }

  @Override
  public boolean hasNext() {
    return number < most && (ahead != null || rows.hasNext());
  }

  @Override
  public Line next() {
    Row row = ahead != null ? ahead : rows.next();
    if (row.index() >= MOST_ROWS) {
      throw new NoSuchElementException("a sheet has no row " + row.index());
    }
    // A sheet does not store its empty rows.
    ahead = row.index() > number++ ? row : null;
    List<String> cells = new ArrayList<>();
    for (Cell cell : ahead == null ? row.cells() : List.<Cell>of()) {
      put(cells, cell.column(), text(cell));
    }
    unmerge(cells);
    cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
    // Shared strings and empty cells take no room in the file, and do in the table.
    for (String cell : cells) {
      size += cell.length() + 1;
    }
    FileBytes.checkSize(size);
    return new Line(number, cells);
  }

  private static void put(List<String> cells, int column, String text) {
    if (!text.isEmpty()) {
      cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
      cells.set(column, text);
    }
  }

  /**
   * A merged cell names each of its rows. A number does so only as an id, ahead of their own cells.
   */
  private void unmerge(List<String> cells) {
    carried.values().removeIf(one -> one.last < number - 1);
    int own = (int) cells.stream().takeWhile(String::isEmpty).count();
    if (own < cells.size()) {
      carried.forEach(
          (column, one) ->
              put(cells, column, column < own || !NumberText.isNumber(one.text) ? one.text : ""));
    }
    while (!merges.isEmpty() && merges.get(merges.size() - 1).first() < number) {
      Book.Merge merge = merges.remove(merges.size() - 1);
      carried.put(
          merge.column(),
          new Carried(
              merge.column() < cells.size() ? cells.get(merge.column()) : "", merge.last()));
    }
  }

  private String text(Cell cell) {
    double value = cell.number();
    if (cell.formula()
        && cell.text().isEmpty()
        && (Double.isNaN(value) || stale.get(cell.column()))) {
      unsaved = unsaved.or(() -> Optional.of(letters(cell.column()) + number));
      return UNSAVED;
    }
    if (Double.isNaN(value)) {
      return Cells.clean(cell.text());
    }
    CellFormat format = formats.computeIfAbsent(cell.format(), id -> format(id, cell.code()));
    return format == CellFormat.NUMBER
            || value < (format == CellFormat.DATE ? FIRST_DAY : 0)
            || value >= LAST_DAY
        ? NumberText.of(value).replace('.', mark)
        : time(value, format);
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  private String time(double value, CellFormat format) {
    // Day 60 is a 29 February that 1900 did not have. Earlier dates than day 1 count back from
    // there.
    long days =
        (from1904 ? DAYS_TO_1904 : value >= 1 && value < 61 ? 1 : 0) - NumericTime.SPREADSHEET_1970;
    long millis =
        ((long) Math.floor(value) + days) * Stamps.DAY
            + Math.round((value - Math.floor(value)) * Stamps.DAY);
    // A column filled by adding 1/24 drifts off the second by a few thousandths.
    long second = Math.floorDiv(millis + 5, 1000) * 1000;
    millis = millis - second <= 5 ? second : millis;
    if (format == CellFormat.CLOCK && value <= 1) {
      return value == 1
          ? "24:00:00"
          : DateTimeFormatter.ISO_LOCAL_TIME.format(Stamps.dateTime(millis));
    }
    return Stamps.label(millis);
  }

  /** Formats below 164 are built in (ECMA-376, 18.8.30), and a workbook need not spell them out. */
  private static CellFormat format(int id, String code) {
    if (code.isEmpty()) {
      return CLOCKS.contains(id)
          ? CellFormat.CLOCK
          : DATES.contains(id) ? CellFormat.DATE : CellFormat.NUMBER;
    }
    String fields = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean clock = fields.contains("h") || fields.contains("s");
    if (fields.contains("y") || fields.contains("d") || (fields.contains("m") && !clock)) {
      return CellFormat.DATE;
    }
    // Elapsed time, [h]:mm, is a number of days.
    return clock && !fields.contains("[") ? CellFormat.CLOCK : CellFormat.NUMBER;
  }
}
