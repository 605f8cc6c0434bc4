package bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.Workers;
import ssa.evaluate.Errors;
import ssa.evaluate.Metric;
import ssa.evaluate.Scale;
import ssa.forecast.Forecast;
import ssa.select.Settings;

/** Scores the default on the field tasks, by each benchmark's own protocol. */
final class Field {
  private static final double[] DECILES = Samples.of(9, i -> (i + 1) / 10.0);
  private static final List<String> PUBLISHED = List.of("statistical", "single", "pretrained");

  /** The tasks of this horizon or more are also averaged on their own. */
  private static final int FAR = 480;

  /** A task's coverage says something from this many forecasts on. */
  private static final int MANY = 20;

  /** Sums over the actual values of one or more windows. */
  private static final class Tally {
    private final DoubleSummaryStatistics scaled = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics naive = new DoubleSummaryStatistics();
    private final Errors errors = new Errors(new Scale(1, 1));
    private double actuals;
    private double forecasts;

    void add(FieldTask.Window window, Forecast forecast, int lag) {
      double[] x = window.series().values();
      int origin = window.origin();
      double scale =
          IntStream.range(lag, origin)
              .mapToDouble(t -> Math.abs(x[t] - x[t - lag]))
              .filter(Double::isFinite)
              .average()
              .orElse(Double.NaN);
      double[] filled = Arrays.copyOf(x, origin);
      Arrays.parallelPrefix(filled, (before, value) -> Double.isNaN(value) ? before : value);
      double[] point = forecast.values();
      double[] lower = forecast.lower();
      double[] upper = forecast.upper();
      double[] median = forecast.quantile(0.5);
      List<double[]> deciles = DoubleStream.of(DECILES).mapToObj(forecast::quantile).toList();
      for (int h = 0; h < forecast.horizon(); h++) {
        double actual = x[origin + h];
        addFinite(scaled, Math.abs(actual - median[h]) / scale);
        addFinite(naive, Math.abs(actual - filled[origin - lag + h % lag]) / scale);
        errors.add(actual, median[h]);
        if (!Double.isNaN(actual)) {
          actuals += actual;
          forecasts += point[h];
        }
        errors.addInterval(actual, lower[h], upper[h], 95);
        for (int q = 0; q < DECILES.length; q++) {
          errors.addQuantile(actual, deciles.get(q)[h], DECILES[q]);
        }
      }
    }

    private static void addFinite(DoubleSummaryStatistics sums, double error) {
      if (Double.isFinite(error)) {
        sums.accept(error);
      }
    }
  }

  /**
   * A task's scores.
   *
   * @param sum that of the forecasts over that of the actual values
   */
  record Score(
      FieldTask task,
      int forecasts,
      double mase,
      double naive,
      double wql,
      double coverage,
      double sum) {
    /** The MASE over a published one, by its heading. */
    double maseOver(String published) {
      return mase / task.number(published);
    }

    double wqlOver(String published) {
      return wql / task.number(published + "_wql");
    }
  }

  private Field() {}

  /** Takes model options and the names of tasks; all tasks if none is named. */
  static List<Score> run(Path folder, List<String> given) throws IOException {
    List<String> words = new ArrayList<>(given);
    Settings settings = Settings.defaults().withOptionsFrom(words);
    List<FieldTask> tasks =
        FieldTask.all(folder).stream()
            .filter(task -> words.isEmpty() || words.contains(task.name()))
            .toList();
    if (tasks.size() < words.size()) {
      throw SsaException.of(
          "%s lists no task of one of these names: %s.", folder.resolve("tasks.tsv"), words);
    }
    Bench.table(
        "Field tasks",
        "Task",
        "MASE",
        "Naive ÷ published",
        "÷ statistical",
        "÷ single",
        "÷ pretrained",
        "WQL",
        "WQL ÷ single",
        "Coverage",
        "Sum ÷ actual");
    List<Score> scores = new ArrayList<>();
    for (FieldTask task : tasks) {
      Score score = score(task, settings);
      scores.add(score);
      Bench.row(
          task.name(),
          score.mase,
          score.naive / task.number("naive"),
          PUBLISHED.stream().map(score::maseOver).toList(),
          Text.number(score.wql),
          score.wqlOver("single"),
          score.coverage,
          score.sum);
    }
    Bench.table(
        "Means within each family and then over the families; geometric for the ratios",
        "Tasks",
        "MASE ÷ statistical",
        "÷ single",
        "÷ pretrained",
        "WQL ÷ statistical",
        "÷ single",
        "÷ pretrained",
        "Coverage",
        "Least, of " + MANY + " forecasts or more");
    means("", scores);
    means(
        " with horizons of " + FAR + " or more",
        scores.stream().filter(score -> score.task.horizon() >= FAR).toList());
    return scores;
  }

  private static void means(String which, List<Score> scores) {
    Function<ToDoubleFunction<Score>, Double> mean =
        figure ->
            scores.stream()
                .filter(score -> Double.isFinite(figure.applyAsDouble(score)))
                .collect(
                    Collectors.groupingBy(
                        score -> score.task.cells().get("family"),
                        Collectors.averagingDouble(figure)))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(Double.NaN);
    Bench.row(
        scores.size() + which,
        PUBLISHED.stream()
            .map(by -> Math.exp(mean.apply(one -> Math.log(one.maseOver(by)))))
            .toList(),
        PUBLISHED.stream()
            .map(by -> Math.exp(mean.apply(one -> Math.log(one.wqlOver(by)))))
            .toList(),
        mean.apply(Score::coverage),
        scores.stream()
            .filter(score -> score.forecasts >= MANY)
            .mapToDouble(Score::coverage)
            .min()
            .orElse(Double.NaN));
  }

  private static Score score(FieldTask task, Settings settings) {
    List<FieldTask.Window> windows = task.windows();
    List<Forecast> forecasts =
        Workers.map(
            windows.size(),
            settings.threads(),
            w -> windows.get(w).forecast(settings, task.horizon()));
    Map<Integer, Tally> tallies = new TreeMap<>();
    for (int w = 0; w < windows.size(); w++) {
      tallies
          .computeIfAbsent(task.averagesWindows() ? windows.get(w).index() : 0, key -> new Tally())
          .add(windows.get(w), forecasts.get(w), (int) task.number("lag"));
    }
    ToDoubleFunction<ToDoubleFunction<Tally>> mean =
        figure -> tallies.values().stream().mapToDouble(figure).average().orElseThrow();
    return new Score(
        task,
        windows.size(),
        mean.applyAsDouble(tally -> tally.scaled.getAverage()),
        mean.applyAsDouble(tally -> tally.naive.getAverage()),
        mean.applyAsDouble(tally -> tally.errors.wql()),
        mean.applyAsDouble(tally -> tally.errors.get(Metric.COVERAGE)),
        mean.applyAsDouble(tally -> tally.forecasts) / mean.applyAsDouble(tally -> tally.actuals));
  }
}
