package weka.gui.explorer.ssawork;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import ssa.core.Internal;
import ssa.data.ReadOption;
import ssa.table.FileBytes;
import ssa.table.Reading;
import ssa.table.Table;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.TableFile;
import weka.classifiers.timeseries.ssasupport.TimedRows;
import weka.core.Instances;

/** Where the tab's table comes from. Equal sources hold the same table. */
@Internal
public sealed interface TableSource {
  /** What the tab calls it. */
  String name();

  /** Its cells. */
  Table cells(Reading reading);

  /** The options of a reading, with what the kind of source settles. */
  default Reading reading(Map<ReadOption, String> options) {
    return ReadOption.reading(options);
  }

  /** A workbook's sheets; none for any other source. */
  default List<String> sheets() {
    return List.of();
  }

  /** This source as it is now. */
  default TableSource latest() {
    return this;
  }

  /**
   * A file that the commands read.
   *
   * @param modified when it last changed, so that an edited file is another source
   */
  record OfFile(Path path, long modified) implements TableSource {
    /** The file as it is now. */
    public OfFile(Path path) {
      this(path, path.toFile().lastModified());
    }

    @Override
    public String name() {
      return path.toFile().getName();
    }

    @Override
    public Table cells(Reading reading) {
      try (InputStream in = Files.newInputStream(path)) {
        return TableFile.cells(in, reading);
      } catch (IOException e) {
        throw Failures.ofFile("read", name(), e);
      }
    }

    @Override
    public List<String> sheets() {
      try (InputStream in = Files.newInputStream(path)) {
        return FileBytes.sheets(in);
      } catch (IOException e) {
        throw Failures.ofFile("read", name(), e);
      }
    }

    @Override
    public TableSource latest() {
      return new OfFile(path);
    }
  }

  /** The Preprocess tab's data at one moment. */
  final class OfInstances implements TableSource {
    private final Instances data;

    /** Copies the data, which Preprocess may change while the work runs. */
    public OfInstances(Instances data) {
      this.data = new Instances(data);
    }

    Instances data() {
      return data;
    }

    @Override
    public String name() {
      return data.relationName();
    }

    @Override
    public Table cells(Reading reading) {
      return TimedRows.cells(data);
    }

    @Override
    public Reading reading(Map<ReadOption, String> options) {
      return TimedRows.reading(options);
    }
  }
}
