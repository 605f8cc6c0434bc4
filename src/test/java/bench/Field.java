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
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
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
  static final class Tally {
    private final int window;
    private final DoubleSummaryStatistics scaled = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics naive = new DoubleSummaryStatistics();

    /** For each scored step: the actual value, the band, and then the deciles. */
    private final List<double[]> steps = new ArrayList<>();

    private double actuals;
    private double forecasts;

    private Tally(int window) {
      this.window = window;
    }

    private Tally(FieldTask.Window window, Forecast forecast, int lag) {
      this(window.index());
      double[] x = window.series().values();
      int origin = window.origin();
      double[] filled = Arrays.copyOf(x, origin);
      double scale =
          Stats.mean(
              Vectors.where(Vectors.abs(Vectors.differences(filled, lag)), Double::isFinite));
      Arrays.setAll(filled, t -> t > 0 && Double.isNaN(filled[t]) ? filled[t - 1] : filled[t]);
      double[] point = forecast.values();
      double[] lower = forecast.lower();
      double[] upper = forecast.upper();
      List<double[]> deciles = DoubleStream.of(DECILES).mapToObj(forecast::quantile).toList();
      double[] median = deciles.get(DECILES.length / 2);
      for (int h = 0; h < forecast.horizon(); h++) {
        double actual = x[origin + h];
        if (Double.isNaN(actual)) {
          continue;
        }
        addFinite(scaled, Math.abs(actual - median[h]) / scale);
        addFinite(naive, Math.abs(actual - filled[origin - lag + h % lag]) / scale);
        actuals += actual;

        forecasts += point[h];
        int step = h;
        steps.add(
            Vectors.joined(
                new double[] {actual, lower[h], upper[h]},
                Samples.of(DECILES.length, q -> deciles.get(q)[step])));
      }
    }

    private void add(Tally other) {
      scaled.combine(other.scaled);
      naive.combine(other.naive);
      steps.addAll(other.steps);
      actuals += other.actuals;
      forecasts += other.forecasts;
    }

    private Errors errors() {
      Errors errors = new Errors(new Scale(1, 1));
      for (double[] step : steps) {
        errors.add(step[0], step[3 + DECILES.length / 2]);
        errors.addInterval(step[0], step[1], step[2], 95);
        for (int q = 0; q < DECILES.length; q++) {
          errors.addQuantile(step[0], step[3 + q], DECILES[q]);
        }
      }
      return errors;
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
                        score -> score.task.family(), Collectors.averagingDouble(figure)))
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
    return score(
        task,
        Workers.map(
            windows.size(), settings.threads(), w -> tally(task, windows.get(w), settings)));
  }

  /** Forecasts one window afresh, and sums its errors. */
  static Tally tally(FieldTask task, FieldTask.Window window, Settings settings) {
    return new Tally(window, window.forecast(settings, task.horizon()), (int) task.number("lag"));
  }

  /** Averages the tallies of single forecasts, as the task's benchmark does. */
  static Score score(FieldTask task, List<Tally> windows) {
    Map<Integer, Tally> tallies = new TreeMap<>();
    windows.forEach(
        one ->
            tallies.computeIfAbsent(task.averagesWindows() ? one.window : 0, Tally::new).add(one));
    ToDoubleFunction<ToDoubleFunction<Tally>> mean =
        figure -> tallies.values().stream().mapToDouble(figure).average().orElseThrow();
    return new Score(
        task,
        windows.size(),
        mean.applyAsDouble(tally -> tally.scaled.getAverage()),
        mean.applyAsDouble(tally -> tally.naive.getAverage()),
        mean.applyAsDouble(tally -> tally.errors().wql()),
        mean.applyAsDouble(tally -> tally.errors().get(Metric.COVERAGE)),
        mean.applyAsDouble(tally -> tally.forecasts) / mean.applyAsDouble(tally -> tally.actuals));
  }
}
