package weka.classifiers.timeseries.ssasupport;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import ssa.core.Internal;
import ssa.core.Text;

/**
 * Writes an .xlsx workbook, sheet after sheet. Text is stored as text, so no spreadsheet runs it or
 * takes it for a number. A table that outgrows a sheet goes on in another.
 */
@Internal
public final class WorkbookOutput implements RowSink {
  /** Excel counts days wrongly before March 1900, and knows no zones. */
  private static final Pattern DATE = Pattern.compile("(?!1900)(19|[2-9]\\d)\\d\\d-\\d\\d-\\d\\d");

  private static final Pattern CLOCK = Pattern.compile(DATE + "T[\\d:]{8}");
  private static final Pattern ROW_NUMBER = Pattern.compile("-?\\d{1,9}");

  /** What XML cannot hold is written as _xFFFE_, and so is an underscore that begins the like. */
  private static final Pattern SPECIAL =
      Pattern.compile("_(?=x\\p{XDigit}{4})|[\\p{Cntrl}\\p{Cs}\\ufffe\\uffff&&[^\\t\\n]]");

  /** Rows are held until there are so many. */
  private static final int HELD = 4096;

  private static final int WIDTH = 19;
  private static final int WIDEST = 50;
  private static final int POINTS = 10;

  /** The letters of a percentage, or of a number with an exponent. */
  private static final int SHORT = 8;

  private static final String HEADING = "DDE5F0";

  private final Workbook book;
  private final int mostRows;
  private @Nullable Worksheet sheet;
  private String name = "";
  private List<String> header = List.of();
  private int sheets;
  private boolean fronted;
  private int pages;
  private int row;

  /**
   * A cell for people to read.
   *
   * @param format that of a number, whose digits are all kept; empty for text
   */
  record Styled(Object value, String format, boolean bold) {}

  /** Starts a workbook without sheets. */
  public WorkbookOutput(OutputStream out) {
    this(out, Worksheet.MAX_ROWS);
  }

  WorkbookOutput(OutputStream out, int mostRows) {
    this.book = new Workbook(out, "ssaForecasting", "1.0");
    this.mostRows = mostRows;
  }

  /** Whether a file's name is that of a workbook. */
  public static boolean isNamed(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  /** Starts the next table. */
  public WorkbookOutput table(String title, List<String> names) {
    name = title;
    header = names;
    pages = 0;
    turn();
    return this;
  }

  /**
   * Adds a table for people, on which the workbook opens if it is the first such.
   *
   * @param labels the number of columns that name a row, and stay in view
   */
  void front(String title, List<Object> headings, int labels, List<List<Object>> rows) {
    for (int from = 0; from < rows.size(); from += mostRows - 1) {
      List<List<Object>> some = rows.subList(from, Math.min(rows.size(), from + mostRows - 1));
      Worksheet page = next(from == 0 ? title : title + " " + (from / (mostRows - 1) + 1));
      if (!fronted) {
        fronted = true;
        book.setActiveTab(sheets - 1);
        page.keepInActiveTab();
      }
      page.freezePane(labels, 1);
      page.repeatRows(0);
      page.repeatCols(0, labels - 1);
      page.pageOrientation("landscape");
      row = 0;
      for (int c = 0; c < headings.size(); c++) {
        page.width(c, width(headings.get(c), some, c));
        write(page, c, headings.get(c));
        inOneFont(page, c)
            .bold()
            .fillColor(HEADING)
            .horizontalAlignment(c < labels ? "left" : "right")
            .set();
      }
      row = 1;
      some.forEach(this::cells);
    }
  }

  /**
   * Unless the font is named, some spreadsheets take another for bold cells than for plain ones.
   */
  private StyleSetter inOneFont(Worksheet page, int column) {
    return page.style(row, column).fontName("Arial").fontSize(POINTS);
  }

  /** Room for a column's heading and its longest cell, as a number that lacks it shows as ###. */
  private static int width(Object heading, List<List<Object>> rows, int column) {
    int letters = heading.toString().length();
    for (List<Object> cells : rows) {
      if (column < cells.size() && cells.get(column) instanceof Styled cell) {
        int length =
            cell.value instanceof Double number
                ? Text.format("%,.0f", number).length()
                    + Math.max(0, cell.format.length() - "#,##0".length())
                : cell.value.toString().length();
        letters =
            Math.max(
                letters, cell.format.contains("%") || cell.format.contains("E") ? SHORT : length);
      }
    }
    return Math.min(WIDEST, letters + 3);
  }

  private Worksheet next(String title) {
    try {
      if (sheet != null) {
        sheet.finish();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    sheets++;
    sheet = book.newWorksheet(title);
    return sheet;
  }

  private Worksheet turn() {
    Worksheet next = next(++pages == 1 ? name : name + " " + pages);
    next.freezePane(0, 1);
    for (int c = 0; c < header.size(); c++) {
      next.width(c, WIDTH);
      next.value(0, c, escaped(header.get(c)));
      next.style(0, c).bold().set();
    }
    row = 1;
    return next;
  }

  @Override
  public void cells(List<?> cells) {
    Worksheet page = sheet == null || row == mostRows ? turn() : sheet;
    for (int c = 0; c < cells.size(); c++) {
      write(page, c, cells.get(c));
    }
    try {
      if (++row % HELD == 0) {
        page.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Worksheet page, int column, Object cell) {
    if (cell instanceof Styled styled) {
      write(page, column, styled.value);
      StyleSetter style =
          inOneFont(page, column).format(styled.format.isEmpty() ? "@" : styled.format);
      (styled.bold ? style.bold() : style).set();
      return;
    }
    if (cell instanceof Number number) {
      if (Double.isFinite(number.doubleValue())) {
        page.value(row, column, number);
      }
      return;
    }
    String text = cell.toString();
    if (cell instanceof Time && DATE.matcher(text).matches()) {
      page.value(row, column, LocalDate.parse(text));
      page.style(row, column).format("yyyy-mm-dd").set();
    } else if (cell instanceof Time && CLOCK.matcher(text).matches()) {
      page.value(row, column, LocalDateTime.parse(text));
      page.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
    } else if (cell instanceof Time && ROW_NUMBER.matcher(text).matches()) {
      page.value(row, column, Integer.parseInt(text));
    } else if (!text.isEmpty()) {
      page.value(row, column, escaped(text));
    }
  }

  private static String escaped(String text) {
    return SPECIAL
        .matcher(text)
        .replaceAll(one -> Text.format("_x%04X_", (int) one.group().charAt(0)));
  }

  /** Completes the file. */
  public void finish() throws IOException {
    book.finish();
  }
}
