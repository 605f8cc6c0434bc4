package ssa.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.cell.Cells;

/** Finds the sheet of an .xlsx workbook, and the table in it. */
final class Workbook {
  /** A sheet with fewer numbers is a cover or a list of contents, if another has more. */
  private static final int FEWEST_NUMBERS = 8;

  private final List<Sheet> sheets;
  private final Reading reading;
  private final char mark;
  private final boolean from1904;

  private Workbook(ReadableWorkbook book, Reading reading) {
    this.sheets = book.getSheets().toList();
    this.from1904 = book.isDate1904();
    this.reading = reading;
    this.mark = reading.option(Hint.DECIMAL).map(NumberColumn::markNamed).orElse('.');
  }

  static Table read(byte[] bytes, Reading reading) {
    try {
      WorkbookZip zip = new WorkbookZip(bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(zip.stream(), new ReadingOptions(zip.isStyled(), true))) {
        Workbook workbook = new Workbook(book, reading);
        return workbook.table(workbook.sheet());
      }
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private static SsaException damaged(Exception cause) {
    return cause instanceof SsaException known
        ? known
        : new SsaException(
            "The workbook is truncated or damaged; save it again as .xlsx or CSV.", cause);
  }

  static List<String> sheets(byte[] bytes) {
    try (ReadableWorkbook book = new ReadableWorkbook(new WorkbookZip(bytes).stream())) {
      return book.getSheets()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .map(Sheet::getName)
          .toList();
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private Sheet sheet() throws IOException {
    Optional<String> given = reading.option(Hint.SHEET);
    if (given.isPresent()) {
      return named(given.get());
    }
    Sheet best = sheets.get(0);
    long most = -1;
    for (int i = 0; i < sheets.size() && sheets.size() > 1 && most < FEWEST_NUMBERS; i++) {
      long numbers =
          sheets.get(i).getVisibility() == SheetVisibility.VISIBLE
              ? layout(sheets.get(i)).numbers()
              : -1;
      if (numbers > most) {
        most = numbers;
        best = sheets.get(i);
      }
    }
    if (sheets.size() > 1) {
      reading.note(
          "Sheet %s was read; -sheet chooses among %s.", Reading.quote(best.getName()), names());
    }
    return best;
  }

  private Sheet named(String name) {
    Stream<Predicate<Sheet>> tests =
        Stream.of(
            sheet -> sheet.getName().equals(name),
            sheet -> Cells.key(sheet.getName()).equals(Cells.key(name)),
            sheet -> Integer.toString(sheet.getIndex() + 1).equals(name));
    return tests
        .flatMap(test -> sheets.stream().filter(test))
        .findFirst()
        .orElseThrow(
            () ->
                SsaException.of(
                    "-sheet names %s, which the workbook lacks; use one of %s, or a number from 1 to %d.",
                    Reading.quote(name), names(), sheets.size()));
  }

  private String names() {
    return Reading.quote(sheets.stream().map(Sheet::getName).toList());
  }

  private Layout layout(Sheet sheet) throws IOException {
    int width = sample(sheet, 1).stream().mapToInt(List::size).max().orElse(1);
    return new Layout(sample(sheet, width));
  }

  private List<List<String>> sample(Sheet sheet, int width) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return Layout.sample(new SheetRows(rows.iterator(), width, mark, from1904));
    }
  }

  private Table table(Sheet sheet) throws IOException {
    Layout layout = layout(sheet);
    try (Stream<Row> rows = sheet.openStream()) {
      SheetRows lines = new SheetRows(rows.iterator(), layout.width(), mark, from1904);
      List<Integer> beside = new ArrayList<>();
      Table table =
          Body.read(
              lines,
              layout,
              ',',
              reading,
              (line, columns) -> {
                if (Layout.filled(line.cells()) > columns) {
                  beside.add(line.number());
                }
              });
      Optional<String> unsaved =
          lines.unsaved().map(cell -> cell + " holds " + SheetRows.UNSAVED_CAUSE + ".");
      if (!layout.hasData()) {
        throw new SsaException(
            unsaved
                .map(cause -> "Cell " + cause)
                .orElse(
                    "Sheet "
                        + Reading.quote(sheet.getName())
                        + " has no row of numbers; "
                        + (sheets.size() > 1
                            ? "give -sheet with one of " + names() + "."
                            : "add a table.")));
      }
      unsaved
          .filter(cause -> holdsUnsaved(table))
          .ifPresent(cause -> reading.warn("cell %s", cause));
      if (!beside.isEmpty()) {
        reading.note(
            "Left out the cells to the right of the headings in %s, from line %d.",
            Text.count(beside.size(), "line"), beside.get(0));
      }
      return table;
    }
  }

  /** A formula among the totals does no harm. */
  private static boolean holdsUnsaved(Table table) {
    return table.columns().stream()
        .anyMatch(
            column ->
                IntStream.range(0, table.rows())
                    .anyMatch(row -> column.cell(row).equals(SheetRows.UNSAVED)));
  }
}
