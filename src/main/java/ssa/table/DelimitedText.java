package ssa.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.cell.Cells;

/** Finds the delimiter and the table in CSV or TSV text, and leaves out what stands around it. */
@Internal
public final class DelimitedText {
  /** A character that the text cannot hold: with it as the delimiter, each line is one cell. */
  private static final char NONE = '\u0001';

  private static final Pattern MARKUP =
      Pattern.compile("(?is)\\s*(<(\\?xml|!doctype|html|table|meta)|(\\[\\s*)?\\{\\s*\").*");

  private final TextFile file;
  private final Reading reading;

  private DelimitedText(TextFile file, Reading reading) {
    this.file = file;
    this.reading = reading;
  }

  public static Table read(TextFile file, Reading reading) throws IOException {
    try (BufferedReader text = new BufferedReader(file.reader())) {
      if (MARKUP.matcher(text.lines().limit(3).collect(Collectors.joining())).matches()) {
        throw new SsaException(
            "This is HTML, XML or JSON, whatever the file is called; save the table as CSV or .xlsx.");
      }
      return new DelimitedText(file, reading).table();
    } catch (CsvParseException e) {
      throw new SsaException(
          "A quote never closes; close or remove it (" + e.getMessage() + ").", e);
    }
  }

  private Stream<Line> lines(char delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .skipEmptyLines(false)
        .build(CsvRecordHandler.of(handler -> handler.maxFields(Limits.LINE + 1)), file.reader())
        .stream()
        .map(DelimitedText::line);
  }

  private static Line line(CsvRecord record) {
    List<String> cells = new ArrayList<>(record.getFields());
    cells.replaceAll(Cells::clean);
    return new Line((int) record.getStartingLineNumber(), cells);
  }

  private Layout layout(char delimiter) {
    try (Stream<Line> lines = lines(delimiter)) {
      return new Layout(Layout.sample(lines.iterator()));
    }
  }

  private Table table() throws IOException {
    Optional<String> given = reading.option(Hint.DELIMITER);
    if (given.isPresent()) {
      char delimiter = delimiterNamed(given.get());
      return fill(delimiter, layout(delimiter));
    }
    for (char delimiter : "\t;|".toCharArray()) {
      if (isInMostLines(delimiter)) {
        Layout layout = layout(delimiter);
        if (layout.width() > 1 && layout.hasData()) {
          return fill(delimiter, layout);
        }
      }
    }
    Layout commas = layout(',');
    if (commas.width() > 1 || commas.consistency() < 1) {
      Layout whole = layout(NONE);
      if (isOneColumn(commas, whole)) {
        return fill(NONE, whole);
      }
    }
    return fill(',', commas);
  }

  private boolean isInMostLines(char delimiter) throws IOException {
    try (BufferedReader reader = new BufferedReader(file.reader())) {
      List<String> lines =
          reader
              .lines()
              .filter(line -> !line.startsWith("#") && line.chars().anyMatch(Character::isDigit))
              .limit(Layout.SAMPLE_ROWS)
              .toList();
      return 3 * lines.stream().filter(line -> line.indexOf(delimiter) >= 0).count() > lines.size();
    }
  }

  /** Whether the commas stand inside the numbers of a single column. */
  private boolean isOneColumn(Layout commas, Layout whole) {
    if (!whole.usual().equals(List.of(Cells.CellKind.NUMBER))
        || whole.dataRows() < 0.9 * commas.dataRows()) {
      return false;
    }
    if (commas.consistency() < 0.9 || commas.above().size() == 1) {
      return true;
    }
    if (commas.header() >= 0) {
      return false;
    }
    if (reading.option(Hint.DECIMAL).isEmpty()) {
      throw new SsaException(
          "There is no header, and the commas may separate two columns or be part of the numbers; give -delimiter comma or -decimal comma.");
    }
    return true;
  }

  /** The character that -delimiter names. */
  public static char delimiterNamed(String name) {
    String text =
        Map.of("comma", ",", "semicolon", ";", "tab", "\t", "\\t", "\t", "space", " ")
            .getOrDefault(name, name);
    if (text.length() != 1 || "\"#\r\n".contains(text)) {
      throw SsaException.of(
          "-delimiter cannot be %s; use comma, semicolon, tab or one character.",
          Reading.quote(name));
    }
    return text.charAt(0);
  }

  private Table fill(char delimiter, Layout layout) {
    if (!layout.hasData()) {
      throw new SsaException(
          "No row of numbers was found; give a table with one time a row, and -delimiter if its fields are not separated by commas, semicolons or tabs.");
    }
    try (Stream<Line> lines = lines(delimiter)) {
      return Body.read(lines.iterator(), layout, delimiter, reading, DelimitedText::check);
    }
  }

  private static void check(Line line, int columns) {
    for (String cell : line.cells()) {
      if (cell.indexOf('\n') >= 0 && cell.lines().count() > 20) {
        throw SsaException.of(
            "Line %d opens a quote that swallows the lines below; close or remove it.",
            line.number());
      }
    }
    if (Layout.filled(line.cells()) > columns) {
      throw SsaException.of(
          "Line %d has %d fields, and the table has %s; quote the values that hold the delimiter, or give -delimiter.",
          line.number(), Layout.filled(line.cells()), Text.count(columns, "column"));
    }
  }
}
