package weka.classifiers.timeseries.ssasupport;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import ssa.batch.PreviousForecast;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.data.ReadOption;
import ssa.data.SeriesTable;
import ssa.table.DelimitedText;
import ssa.table.FileBytes;
import ssa.table.Reading;
import ssa.table.Table;
import ssa.table.TextFile;
import ssa.table.shape.TableShape;

/**
 * Opens a table in any form that the commands take: ARFF, CSV, TSV, .xlsx or .xls, from a file or
 * standard input.
 */
@Internal
public final class TableFile {
  private static final Pattern RELATION = Pattern.compile("(?i)['\"]?@relation.*");

  private TableFile() {}

  /**
   * Reads a file; the name {@code -} stands for the given stream. Messages begin with the file's
   * name.
   */
  public static SeriesTable read(
      String name, InputStream standardInput, Map<ReadOption, String> options) {
    String shown = name.equals("-") ? "Standard input" : name;
    try (InputStream in = name.equals("-") ? standardInput : Files.newInputStream(Path.of(name))) {
      Reading reading = ReadOption.reading(options);
      return new SeriesTable(cells(in, reading), reading);
    } catch (IOException | InvalidPathException e) {
      throw Failures.ofFile("read", shown, e);
    } catch (SsaException e) {
      throw new SsaException(shown + ": " + e.getMessage(), e);
    }
  }

  /** Reads an earlier output of {@code forecast}. */
  public static PreviousForecast previous(Path file) {
    try {
      return PreviousForecast.read(file, TableFile::text);
    } catch (IOException e) {
      throw Failures.ofFile("read", file.toString(), e);
    }
  }

  /** Reads the cells of a table to the end of a stream. */
  public static Table cells(InputStream in, Reading reading) throws IOException {
    return FileBytes.read(in, reading, TableFile::text, TableShape::dates);
  }

  private static Table text(TextFile file, Reading reading) throws IOException {
    return isArff(file) ? ArffText.read(file, reading) : DelimitedText.read(file, reading);
  }

  private static boolean isArff(TextFile file) throws IOException {
    try (BufferedReader lines = new BufferedReader(file.reader())) {
      return lines
          .lines()
          .map(line -> line.replaceFirst("^[\\s,]+", ""))
          .filter(line -> !line.isEmpty() && !line.startsWith("%"))
          .findFirst()
          .filter(RELATION.asMatchPredicate())
          .isPresent();
    }
  }
}
