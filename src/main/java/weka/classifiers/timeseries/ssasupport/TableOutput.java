package weka.classifiers.timeseries.ssasupport;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import ssa.core.Internal;
import ssa.core.SsaException;

/**
 * One table on its way to a file, in the format that the file's name says, or else to a stream as
 * CSV. A file is whole or absent.
 */
@Internal
public final class TableOutput implements RowSink, AutoCloseable {
  /** The endings of formats that no table is written in. Under any unknown one, it is CSV. */
  private static final String FOREIGN =
      "xls[mb]?|ods|parquet|json|xml|xrff|html?|md|tex|pdf|docx?|png|svg|gz|zip";

  private final Optional<OutputFile> file;
  private final Optional<ArffOutput> arff;
  private final Optional<WorkbookOutput> book;
  private final CsvOutput csv;

  /** Starts the table. */
  public TableOutput(
      Optional<Path> path, OutputStream otherwise, String sheet, List<String> header) {
    path.ifPresent(TableOutput::check);
    file = path.map(OutputFile::new);
    OutputStream out = file.map(OutputFile::stream).orElse(otherwise);
    book =
        path.filter(WorkbookOutput::isNamed)
            .map(any -> new WorkbookOutput(out).table(sheet, header));
    arff = path.filter(name -> endsIn(name, "arff")).map(any -> new ArffOutput(sheet, header));
    csv =
        new CsvOutput(
            out, header, path.filter(name -> endsIn(name, "tsv")).isPresent() ? '\t' : ',');
  }

  /** Whether a file's name has one of some endings, which bars separate. */
  public static boolean endsIn(Path file, String endings) {
    return file.toString().matches("(?is).*\\.(" + endings + ")");
  }

  /** Refuses a name that promises another format than the table would have. */
  public static Path check(Path file) {
    if (endsIn(file, FOREIGN)) {
      throw SsaException.of(
          "Cannot write %s in the format that its name says; use .csv, .tsv, .xlsx or .arff.",
          file);
    }
    return file;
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
    book.<RowSink>map(any -> any).or(() -> arff).orElse(csv).cells(cells);
  }

  /** Completes the table. */
  public void commit() throws IOException {
    if (book.isPresent()) {
      book.get().finish();
    }
    if (arff.isPresent()) {
      arff.get().finish(file.orElseThrow().stream());
    }
    csv.flush();
    if (file.isPresent()) {
      file.get().commit();
    }
  }

  @Override
  public void close() throws IOException {
    if (arff.isPresent()) {
      arff.get().close();
    }
    if (file.isPresent()) {
      file.get().close();
    }
  }
}
