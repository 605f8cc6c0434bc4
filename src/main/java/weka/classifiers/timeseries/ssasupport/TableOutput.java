package weka.classifiers.timeseries.ssasupport;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import ssa.core.Internal;

/** One table on its way to a CSV file, a workbook, or else a stream. A file is whole or absent. */
@Internal
public final class TableOutput implements RowSink, AutoCloseable {
  private final Optional<OutputFile> file;
  private final Optional<WorkbookOutput> book;
  private final CsvOutput csv;

  /** Starts the table. */
  public TableOutput(
      Optional<Path> path, OutputStream otherwise, String sheet, List<String> header) {
    file = path.map(OutputFile::new);
    OutputStream out = file.map(OutputFile::stream).orElse(otherwise);
    book =
        path.filter(WorkbookOutput::isNamed)
            .map(any -> new WorkbookOutput(out).table(sheet, header));
    csv = new CsvOutput(out, header);
  }

  /** Writes a whole file, whose name says which kind it is. */
  public static void write(Path path, String sheet, List<String> header, Consumer<RowSink> rows) {
    try (TableOutput out =
        new TableOutput(Optional.of(path), OutputStream.nullOutputStream(), sheet, header)) {
      rows.accept(out);
      out.commit();
    } catch (IOException e) {
      throw Failures.ofFile("write", path.toString(), e);
    }
  }

  @Override
  public void cells(List<?> cells) {
    (book.isPresent() ? book.get() : csv).cells(cells);
  }

  /** Completes the table. */
  public void commit() throws IOException {
    if (book.isPresent()) {
      book.get().finish();
    }
    csv.flush();
    if (file.isPresent()) {
      file.get().commit();
    }
  }

  @Override
  public void close() throws IOException {
    if (file.isPresent()) {
      file.get().close();
    }
  }
}
