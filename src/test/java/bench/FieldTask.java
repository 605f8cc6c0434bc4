package bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import ssa.data.ReadOption;
import ssa.data.Series;
import ssa.data.SeriesTable;
import ssa.forecast.Forecast;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.TableFile;

/**
 * A task from a public benchmark: a line of {@code tasks.tsv}, and a long table of the same name.
 *
 * @param cells the line's cells under their headings
 */
record FieldTask(Path folder, Map<String, String> cells) {
  /** One forecast to make: the rows before an origin, and the horizon after it. */
  record Window(Series series, int index, int origin) {
    Series history() {
      return series.head(origin);
    }

    /** From a model that is fitted afresh. */
    Forecast forecast(Settings settings, int horizon) {
      Series history = history();
      return settings
          .withOverlay(history.overlay().names().toArray(String[]::new))
          .fit(history)
          .forecast(history, horizon);
    }
  }

  static List<FieldTask> all(Path folder) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("tasks.tsv"));
    String[] headings = lines.get(0).split("\t");
    List<FieldTask> tasks = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Map<String, String> named = new HashMap<>();
      IntStream.range(0, cells.length).forEach(i -> named.put(headings[i], cells[i]));
      tasks.add(new FieldTask(folder, named));
    }
    return tasks;
  }

  String name() {
    return cells.get("task");
  }

  /** Tasks that share their data have the same. */
  String family() {
    return cells.get("family");
  }

  /** A published score; NaN where there is none. */
  double number(String heading) {
    String cell = cells.getOrDefault(heading, "");
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  int horizon() {
    return (int) number("horizon");
  }

  /** Whether each window is scored and the scores averaged; otherwise all values are pooled. */
  boolean averagesWindows() {
    return cells.get("benchmark").equals("fev-bench");
  }

  SeriesTable table(Map<ReadOption, String> options) {
    return TableFile.read(file().toString(), System.in, options);
  }

  /** The names of the table's columns after id, time and value. */
  List<String> overlay() {
    try (Scanner lines =
        new Scanner(new GZIPInputStream(Files.newInputStream(file())), StandardCharsets.UTF_8)) {
      return Stream.of(lines.nextLine().split(",")).skip(3).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path file() {
    return folder.resolve(name() + ".csv.gz");
  }

  /** The last adjacent windows of each series. */
  List<Window> windows() {
    Map<ReadOption, String> options =
        new EnumMap<>(
            Map.of(ReadOption.ID, "id", ReadOption.TIME, "time", ReadOption.COLUMNS, "value"));
    if (!overlay().isEmpty()) {
      options.put(ReadOption.OVERLAY, String.join(",", overlay()));
    }
    SeriesTable table = table(options);
    int count = (int) number("windows");
    List<Window> windows = new ArrayList<>();
    for (int s = 0; s < table.size(); s++) {
      Series series = table.series(s);
      for (int w = 0; w < count; w++) {
        windows.add(new Window(series, w, series.size() - (count - w) * horizon()));
      }
    }
    return windows;
  }
}
