package ssa.table;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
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

  /** Quoted and escaped text, padding, colours, conditions and locales. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

  private enum CellFormat {
    NUMBER,
    DATE,
    CLOCK
  }

  private final Iterator<Row> rows;
  private final int width;
  private final char mark;
  private final boolean from1904;
  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private @Nullable Row ahead;
  private int number;
  private long size;
  private Optional<String> unsaved = Optional.empty();

  /**
   * Lines of at least the given width, as a spreadsheet would export them.
   *
   * @param mark the decimal mark of the numbers that the sheet holds as text
   */
  SheetRows(Iterator<Row> rows, int width, char mark, boolean from1904) {
    this.from1904 = from1904;
    this.rows = rows;
    this.width = Math.max(1, width);
    this.mark = mark;
  }

  /** The address of the first formula so far that has no stored value. */
  Optional<String> unsaved() {
    return unsaved;
  }

  @Override
  public boolean hasNext() {
    return ahead != null || rows.hasNext();
  }

  @Override
  public Line next() {
    Row row = ahead != null ? ahead : rows.next();
    if (row.getRowNum() > MOST_ROWS) {
      throw new NoSuchElementException("a sheet has no row " + row.getRowNum());
    }
    // A sheet does not store its empty rows.
    ahead = row.getRowNum() > ++number ? row : null;
    List<String> cells = new ArrayList<>();
    if (ahead == null) {
      row.forEach(cell -> cells.add(cell == null ? "" : text(cell)));
      cells.subList(Layout.filled(cells), cells.size()).clear();
    }
    cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
    // Shared strings and empty cells take no room in the file, and do in the table.
    for (String cell : cells) {
      size += cell.length() + 1;
    }
    FileBytes.checkSize(size);
    return new Line(number, cells);
  }

  private String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal stored) {
      double value = stored.doubleValue();
      Integer id = cell.getDataFormatId();
      CellFormat format =
          id == null
              ? CellFormat.NUMBER
              : formats.computeIfAbsent(id, key -> format(key, cell.getDataFormatString()));
      return format == CellFormat.NUMBER
              || value < (format == CellFormat.DATE ? FIRST_DAY : 0)
              || value >= LAST_DAY
          ? NumberText.of(value).replace('.', mark)
          : time(cell, value, format);
    }
    if (cell.getValue() == null && cell.getFormula() != null && !isEmptyText(cell)) {
      unsaved = unsaved.or(() -> Optional.of(cell.getAddress().toString()));
      return UNSAVED;
    }
    return Cells.clean(cell.getText());
  }

  /** Whether a formula may have given "", which is stored as no value is. */
  private static boolean isEmptyText(Cell cell) {
    return cell.getRawValue() != null && cell.getFormula().contains("\"\"");
  }

  private String time(Cell cell, double value, CellFormat format) {
    // Programs that write dates before 1900 count back from 30 December 1899.
    LocalDateTime time = cell.asDate().minusDays(value < 1 && !from1904 ? 1 : 0);
    // A column filled by adding 1/24 drifts off the second by a few thousandths.
    LocalDateTime second = time.plusNanos(5_000_000).truncatedTo(ChronoUnit.SECONDS);
    time = Duration.between(second, time).toMillis() <= 5 ? second : time;
    if (format == CellFormat.CLOCK && value <= 1) {
      return value == 1 ? "24:00:00" : DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return Stamps.label(Stamps.millis(time));
  }

  /** Formats below 164 are built in, and a workbook need not spell them out. */
  private static CellFormat format(int id, @Nullable String code) {
    if (code == null) {
      boolean asian = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
      return asian ? CellFormat.DATE : CellFormat.NUMBER;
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
