package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ssa.data.Series;
import ssa.data.Timeline;
import weka.classifiers.timeseries.ssasupport.TableFile;

/** Reads the benchmarks' inputs. */
final class Data {
  /** A line of a collection: id, period, horizon, training values and test values, between tabs. */
  record Competitor(int period, int horizon, Series whole) {
    Series training() {
      return whole.head(whole.size() - horizon);
    }
  }

  private Data() {}

  static List<Competitor> collection(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> line.split("\t"))
        .map(
            f ->
                new Competitor(
                    Integer.parseInt(f[1]),
                    Integer.parseInt(f[2]),
                    Series.of(f[0], numbers(f[3] + "," + f[4]), Timeline.rows())))
        .toList();
  }

  static double[] numbers(String list) {
    return Stream.of(list.split(",")).mapToDouble(Double::parseDouble).toArray();
  }

  /** A file's first series, named after the file. */
  static Series series(Path file) {
    Series series = TableFile.read(file.toString(), System.in, Map.of()).series(0).trimmed();
    return Series.of(
        file.getFileName().toString().replaceFirst("\\.\\w+$", ""),
        series.values(),
        series.timeline());
  }

  /** The series of each file in a folder; none if there is no such folder. */
  static List<Series> folder(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .sorted()
        .map(file -> series(file.toPath()))
        .toList();
  }
}
