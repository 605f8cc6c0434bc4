package weka.gui.explorer.ssawork;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import ssa.Samples;
import ssa.core.Progress;
import ssa.data.ReadOption;
import ssa.data.SeriesKey;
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
    return new Request(
        subject.input(), Settings.parse(options), manual, OptionalInt.empty(), Map.of());
  }

  /** Of the first series. */
  static Prediction forecast(Request request) {
    Review review = new Review(request);
    review.one(0, Progress.SILENT);
    return review.results().get(0).value();
  }

  static Review review(Request request) {
    Review review = new Review(request);
    review.all(Progress.SILENT);
    return review;
  }

  /** What the whole table's export holds. */
  static String exported(Request request, Path folder) throws IOException {
    Path file = folder.resolve("export.csv");
    new Export(review(request), key -> true, false, Optional.empty(), file).save(Progress.SILENT);
    return Files.readString(file);
  }

  /** Of the first series, or of all. */
  static Comparison compare(Request request, Checks.Rules rules, boolean all) {
    Checks checks = new Checks(request, rules);
    checks.all(Progress.SILENT);
    SeriesKey first = checks.keys().get(0);
    return checks
        .compare(first, all, "mase")
        .orElseThrow(() -> checks.results().get(0).failure().orElseThrow());
  }

  static Split split(Subject subject, String options, Grouping grouping, Refinement refinement) {
    return Split.of(
        new Split.ToSplit(
            subject, Settings.parse(options), grouping, Optional.empty(), refinement, false));
  }

  static String written(OutputFile.Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    content.writeTo(out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
