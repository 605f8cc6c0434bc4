package bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.batch.TableForecaster;
import ssa.batch.TableOption;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.ReadOption;
import ssa.data.Series;
import ssa.data.SeriesTable;
import ssa.data.Timeline;
import ssa.forecast.Forecast;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.TableFile;

/** Scores reconciled forecasts and their sums on the field's tables, and times large tables. */
final class Totals {
  private static final int ROWS = 1100;
  private static final int MOST_SERIES = 300;

  /**
   * A table with two id columns, a and b.
   *
   * @param ids those of a series, given its name and its place; empty to leave it out
   */
  private record Task(
      String name,
      int horizon,
      int windows,
      String totals,
      BiFunction<String, Integer, String> ids) {}

  private static final List<Task> TASKS =
      List.of(
          new Task("pasta-daily", 28, 6, "a", (id, at) -> id.split("_")[1] + "," + id),
          new Task(
              "store-departments",
              13,
              2,
              "all",
              (id, at) -> id.matches("s[1-4]_.*") ? id.replace('_', ',') : ""),
          new Task("pasta-weekly", 8, 4, "a", (id, at) -> id.split("_")[1] + "," + id),
          inTens("car-parts", 6, 2),
          inTens("hospital", 12, 2),
          inTens("cash-machines", 28, 3),
          inTens("cash-machines-weekly", 8, 2),
          inTens("admissions-daily", 28, 8),
          inTens("grocery-orders-daily", 28, 6),
          inTens("it-metrics", 24, 3));

  private Totals() {}

  /** These have no groups of their own. */
  private static Task inTens(String name, int horizon, int windows) {
    return new Task(
        name, horizon, windows, "a", (id, at) -> at < MOST_SERIES ? at / 10 + "," + id : "");
  }

  static void run(Path folder, List<String> names) throws Exception {
    Bench.table(
        "Totals and sums",
        "Table",
        "Series",
        "RMSSE",
        "RMSSE, added up",
        "Totals' steps covered",
        "Series' sums covered",
        "Totals' sums covered",
        "All sums covered");
    for (Task task : TASKS) {
      if (names.isEmpty() || names.contains(task.name)) {
        score(folder, task);
      }
    }
    if (names.isEmpty() || names.contains("scale")) {
      Bench.table(
          "Made-up quarters of 30 stores",
          "Series",
          "Totals",
          "CPU, s",
          "Peak memory, MB",
          "CPU without totals, s");
      scale(3_000);
      scale(30_000);
    }
  }

  /** The last rows of the series that have every row, with 0 for an empty value. */
  private static void score(Path folder, Task task) throws IOException {
    SeriesTable table =
        TableFile.read(
            folder.resolve(task.name + ".csv.gz").toString(),
            System.in,
            Map.of(ReadOption.ID, "id", ReadOption.TIME, "time", ReadOption.COLUMNS, "value"));
    List<Series> all = IntStream.range(0, table.size()).mapToObj(table::series).toList();
    String last =
        all.stream()
            .map(one -> one.timeline().label(one.size() - 1))
            .max(String::compareTo)
            .orElseThrow();
    int length = Math.min(ROWS, all.stream().mapToInt(Series::size).max().orElseThrow());
    Map<String, double[]> rows = new LinkedHashMap<>();
    Timeline times = Timeline.rows();
    for (Series series : all) {
      String ids = task.ids.apply(series.name(), rows.size());
      boolean whole =
          series.typedNotes().isEmpty() && series.timeline().label(series.size() - 1).equals(last);
      if (!ids.isEmpty() && whole && series.size() >= length) {
        rows.put(
            ids,
            DoubleStream.of(series.values())
                .skip(series.size() - length)
                .map(x -> Double.isNaN(x) ? 0 : x)
                .toArray());
        times = series.timeline().from(series.size() - length);
      }
    }
    List<Double> reconciled = new ArrayList<>();
    List<Double> added = new ArrayList<>();
    double[][] covered = new double[4][2];
    for (int window = task.windows; window > 0; window--) {
      int origin = length - window * task.horizon;
      SeriesTable known = table(rows, times, origin);
      TableForecaster forecaster =
          TableForecaster.of(Settings.defaults()).withHorizon(task.horizon);
      Map<String, double[]> alone = new HashMap<>();
      forecaster
          .forecast(known)
          .forEach(
              one ->
                  alone.put(one.key().name().replace(':', ','), one.value().forecast().values()));
      Map<String, double[]> levels = new TreeMap<>();
      for (SeriesResult<SeriesForecast> result :
          forecaster
              .with(TableOption.TOTALS, task.totals)
              .with(TableOption.SUM, "all")
              .forecast(known)) {
        String name = result.key().name();
        double[] values = sum(rows, name);
        double[] actual = Arrays.copyOfRange(values, origin, origin + task.horizon);
        double[] changes =
            Vectors.differences(Arrays.stream(values, 0, origin).dropWhile(x -> x == 0).toArray());
        double size = Math.abs(Arrays.stream(values, origin - task.horizon, origin).sum());
        SeriesForecast made = result.value();
        if (size > 0 && changes.length > 0 && rms(changes) > 0) {
          double[] level =
              levels.computeIfAbsent(name.replaceAll("[^*:]+", "x"), key -> new double[3]);
          level[0] += size;
          level[1] += size * rms(Vectors.minus(actual, made.forecast().values())) / rms(changes);
          level[2] += size * rms(Vectors.minus(actual, sum(alone, name))) / rms(changes);
        }
        Forecast sums = made.sums().orElseThrow().forecast();
        count(covered[0], made.isTotal() ? actual : new double[0], made.forecast());
        count(covered[made.isTotal() ? 2 : 1], new double[] {Vectors.sum(actual)}, sums);
        count(covered[3], new double[] {Vectors.sum(actual)}, sums);
      }
      levels.values().forEach(level -> reconciled.add(level[1] / level[0]));
      levels.values().forEach(level -> added.add(level[2] / level[0]));
    }
    Bench.row(
        "`" + task.name + "`",
        rows.size(),
        reconciled.stream().mapToDouble(x -> x).average().orElseThrow(),
        added.stream().mapToDouble(x -> x).average().orElseThrow(),
        Arrays.stream(covered).map(one -> Text.format("%.1f%%", 100 * one[0] / one[1])).toList());
  }

  private static SeriesTable table(Map<String, double[]> rows, Timeline times, int origin)
      throws IOException {
    StringBuilder text = new StringBuilder("a,b,time,value\n");
    rows.forEach(
        (ids, values) ->
            IntStream.range(0, origin)
                .forEach(t -> text.append(ids + "," + times.label(t) + "," + values[t] + "\n")));
    return SeriesTable.read(
        new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)),
        Map.of(ReadOption.ID, "a,b"));
  }

  private static double[] sum(Map<String, double[]> byIds, String name) {
    String[] wanted = name.split(":");
    double[] sum = new double[byIds.values().iterator().next().length];
    byIds.forEach(
        (ids, values) -> {
          String[] own = ids.split(",");
          if (IntStream.of(0, 1).allMatch(c -> wanted[c].equals("*") || wanted[c].equals(own[c]))) {
            Vectors.add(sum, 1, values);
          }
        });
    return sum;
  }

  private static double rms(double[] values) {
    return Math.hypot(Stats.mean(values), Stats.deviation(values));
  }

  private static void count(double[] covered, double[] actuals, Forecast forecast) {
    for (int h = 0; h < actuals.length; h++) {
      covered[0] += forecast.lower()[h] <= actuals[h] && actuals[h] <= forecast.upper()[h] ? 1 : 0;
      covered[1]++;
    }
  }

  /** Stores crossed with items, of 16 quarters each. */
  private static void scale(int series) throws Exception {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("store,item,time,units"));
    for (int s = 0; s < series; s++) {
      double level = Math.exp(4 + random.nextGaussian());
      for (int t = 0; t < 16; t++) {
        double value = level * (1 + 0.1 * (t % 4) + 0.1 * random.nextGaussian());
        lines.add(
            Text.format(
                "s%d,i%d,%s,%.1f",
                s % 30, s / 30, LocalDate.of(2020, 1, 1).plusMonths(3L * t), value));
      }
    }
    Path file = Files.write(Files.createTempFile("bench", ".csv"), lines);
    try {
      Processes.Usage with =
          Processes.ssa("forecast", file.toString(), "-id", "store,item", "-totals", "all");
      Processes.Usage without = Processes.ssa("forecast", file.toString(), "-id", "store,item");
      Bench.row(
          series,
          31 + series / 30,
          Text.number(with.cpu(), 3),
          with.megabytes(),
          Text.number(without.cpu(), 3));
    } finally {
      Files.delete(file);
    }
  }
}
