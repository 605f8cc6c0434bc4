package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.batch.Entry;
import ssa.batch.PlanReview;
import ssa.batch.PreviousForecast;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.batch.TableForecaster;
import ssa.core.Progress;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Axis;
import ssa.data.ReadOption;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.ResultTables;
import weka.classifiers.timeseries.ssasupport.TableFile;
import weka.classifiers.timeseries.ssasupport.TableOutput;

/** Replays a planner's months, and asks whether the list of each finds the next one's misses. */
final class AttentionReplay {
  private static final int ORIGINS = 5;

  /** The worst misses are those of this share of the series. */
  private static final double WORST = 0.05;

  /** A table, the steps of a plan, and those until the next. */
  private record Task(String name, int horizon, int every) {}

  private static final List<Task> TASKS =
      List.of(
          new Task("store-departments", 13, 4),
          new Task("hospital", 12, 3),
          new Task("pasta-weekly", 8, 4),
          new Task("cash-machines-weekly", 8, 4),
          new Task("car-parts", 6, 3));

  /** A series' summed forecast, and its summed absolute error until the next plan. */
  private record Next(boolean listed, double size, double error) {}

  private AttentionReplay() {}

  static void run(Path folder) throws IOException {
    Bench.table(
        "The list of what needs a look",
        "Table",
        "Previous plan",
        "Listed",
        "At most",
        "Worst misses on the list",
        "On as many of the largest",
        "Error over that of unlisted series of their size");
    for (Task task : TASKS) {
      SeriesTable table =
          TableFile.read(
              folder.resolve(task.name + ".csv.gz").toString(),
              System.in,
              Map.of(ReadOption.ID, "id", ReadOption.TIME, "time", ReadOption.COLUMNS, "value"));
      Axis axis = Entry.extent(Entry.all(table)).orElseThrow().axis(false);
      List<List<Next>> with = new ArrayList<>();
      List<List<Next>> without = new ArrayList<>();
      List<SeriesResult<SeriesForecast>> before =
          forecast(table, axis.back((ORIGINS + 1) * task.every), task);
      for (int back = ORIGINS; back > 0; back--) {
        Axis origin = axis.back(back * task.every);
        List<SeriesResult<SeriesForecast>> now = forecast(table, origin, task);
        with.add(next(table, now, PlanReview.of(now, written(before)), task));
        without.add(next(table, now, PlanReview.of(now), task));
        before = now;
      }
      score(task, "yes", with);
      score(task, "no", without);
    }
  }

  private static List<SeriesResult<SeriesForecast>> forecast(
      SeriesTable table, Axis origin, Task task) {
    List<Entry> known =
        Entry.all(table).stream()
            .map(entry -> entry.map(series -> series.head(origin.known(series))))
            .filter(entry -> entry.extent().isPresent())
            .toList();
    return TableForecaster.of(Settings.defaults())
        .withHorizon(task.horizon)
        .forecast(known, Progress.SILENT, note -> {}, draft -> {});
  }

  private static PreviousForecast written(List<SeriesResult<SeriesForecast>> results)
      throws IOException {
    Path file = Files.createTempFile("plan", ".csv");
    ResultTables tables =
        new ResultTables(ForecastColumns.of(Settings.defaults()), false, List.of());
    try {
      TableOutput.write(
          file,
          "forecast",
          tables.header(),
          out -> results.forEach(result -> tables.forecasts(result.key(), result.value(), out)));
      return PreviousForecast.read(file);
    } finally {
      Files.delete(file);
    }
  }

  private static List<Next> next(
      SeriesTable table, List<SeriesResult<SeriesForecast>> results, PlanReview review, Task task) {
    Map<SeriesKey, Entry> entries =
        Entry.all(table).stream().collect(Collectors.toMap(Entry::key, entry -> entry));
    List<Next> all = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      SeriesForecast made = results.get(i).value();
      Series whole = entries.get(results.get(i).key()).series().get().trimmed();
      int origin = made.history().size();
      double[] values = made.forecast().values();
      double error =
          IntStream.range(origin, Math.min(whole.size(), origin + task.every))
              .mapToDouble(t -> Math.abs(whole.value(t) - values[t - origin]))
              .filter(Double::isFinite)
              .sum();
      all.add(
          new Next(
              review.rows().get(i).attention().isPresent(),
              Vectors.sum(Vectors.abs(values)),
              error));
    }
    return all;
  }

  private static void score(Task task, String previous, List<List<Next>> origins) {
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    double[] worst = new double[3];
    double[] errors = new double[2];
    for (List<Next> all : origins) {
      List<Next> bySize =
          all.stream().sorted(Comparator.comparingDouble(Next::size).reversed()).toList();
      int[] listed = Vectors.indices(all.size(), i -> bySize.get(i).listed);
      shares.accept((double) listed.length / all.size());
      double least = Stats.quantile(all.stream().mapToDouble(Next::error).toArray(), 1 - WORST);
      for (int i : Vectors.indices(all.size(), at -> bySize.get(at).error > least)) {
        worst[0]++;
        worst[1] += bySize.get(i).listed ? 1 : 0;
        worst[2] += i < listed.length ? 1 : 0;
      }
      for (int i : listed) {
        double size = bySize.get(i).size;
        errors[0] += bySize.get(i).error;
        errors[1] +=
            bySize.stream()
                .filter(other -> !other.listed)
                .min(Comparator.comparingDouble(other -> Math.abs(other.size - size)))
                .orElseThrow()
                .error;
      }
    }
    Bench.row(
        "`" + task.name + "`",
        previous,
        DoubleStream.of(
                shares.getAverage(), shares.getMax(), worst[1] / worst[0], worst[2] / worst[0])
            .mapToObj(share -> Text.format("%.1f%%", 100 * share))
            .toList(),
        Text.format("%.2f", errors[0] / errors[1]));
  }
}
