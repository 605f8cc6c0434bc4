package weka.classifiers.timeseries.ssasupport;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import ssa.core.Internal;

/**
 * Writes CSV in UTF-8: numbers at full precision, NaN as an empty cell, and names that stay text.
 */
@Internal
public final class CsvOutput implements RowSink {
  private final Writer writer;
  private final CsvWriter csv;
  private List<String> header;

  /** The header is written with the first row, so that a command that fails prints nothing. */
  public CsvOutput(OutputStream out, List<String> header) {
    this(out, header, ',');
  }

  CsvOutput(OutputStream out, List<String> header, char separator) {
    this.writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    this.csv =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .lineDelimiter(LineDelimiter.LF)
            .bufferSize(0)
            .build(writer);
    this.header = header;
  }

  /** Writes the header unless that is done; for a table that may have no rows. */
  public void begin() {
    if (!header.isEmpty()) {
      csv.writeRecord(header.stream().map(CsvOutput::text).toList());
      header = List.of();
    }
  }

  /** Writes a row of names and counts, followed by numbers. */
  public void row(List<?> labels, double... numbers) {
    List<Object> cells = new ArrayList<>(labels);
    DoubleStream.of(numbers).forEach(cells::add);
    cells(cells);
  }

  @Override
  public void cells(List<?> cells) {
    begin();
    csv.writeRecord(cells.stream().map(CsvOutput::spelt).toList());
  }

  /** A cell as it is written. */
  public static String spelt(Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : number.toString();
    }
    String text = cell.toString();
    return !(cell instanceof String) && text.startsWith("-") && text.matches("-[\\d.]+")
        ? text
        : text(text);
  }

  /** Passes on what was written. */
  public void flush() throws IOException {
    writer.flush();
  }

  /** A spreadsheet would run a name that begins like a formula; an apostrophe keeps it text. */
  public static String text(String name) {
    return !name.isEmpty() && "=+-@\t\r".indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
  }
}
