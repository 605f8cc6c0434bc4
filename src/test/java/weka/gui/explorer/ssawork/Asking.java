package weka.gui.explorer.ssawork;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import ssa.Samples;
import ssa.data.ReadOption;
import ssa.refine.Refinement;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.OutputFile;
import weka.core.converters.ConverterUtils.DataSource;

/** Puts the tab's questions without a screen. */
final class Asking {
  private Asking() {}

  static TableSource file(Path folder, String text) throws IOException {
    return new TableSource.OfFile(Files.writeString(folder.resolve("table.csv"), text));
  }

  /** A file as the Preprocess tab loads it. */
  static TableSource.OfInstances loaded(Path file) throws Exception {
    return new TableSource.OfInstances(DataSource.read(file.toString()));
  }

  static Subject subject(TableSource source, Map<ReadOption, String> options, int index) {
    return new Subject(Input.of(new Input.ToRead(source, options)), index);
  }

  static Subject airline() {
    return subject(new TableSource.OfFile(Samples.file("airline.csv")), Map.of(), 0);
  }

  static Request request(Subject subject, String options, boolean manual) {
    return new Request(subject, Settings.parse(options), manual, OptionalInt.empty());
  }

  static Split split(Subject subject, String options, Grouping grouping, Refinement refinement) {
    return Split.of(
        new Split.ToSplit(subject, Settings.parse(options), grouping, refinement, false));
  }

  static String written(OutputFile.Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    content.writeTo(out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
