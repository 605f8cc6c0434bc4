package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.Samples;
import ssa.core.Options;
import ssa.core.Progress;
import ssa.core.Stats;
import ssa.core.Workers;
import ssa.data.Gaps;
import ssa.data.Series;
import ssa.evaluate.Backtest;
import ssa.evaluate.Metric;
import ssa.evaluate.StepErrors;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssarivals.Rivals;

/** Scores any model that {@code backtest -against} takes. */
final class Accuracy {
  private Accuracy() {}

  static Backtest.Run test(
      String model, Settings settings, Series series, int horizon, int origins) {
    return test(model, settings, series, horizon, origins, 0);
  }

  private static Backtest.Run test(
      String model, Settings settings, Series series, int horizon, int origins, int refit) {
    Backtest.Setup setup =
        new Backtest.Setup(
            List.of(Rivals.parse(model, settings)), horizon, origins, refit, settings);
    return Backtest.run(setup, series, List.of(), Progress.SILENT).runs().get(0);
  }

  /** The design half is the odd lines of the file, counted from 1. */
  static void collection(Path file, List<String> words) throws IOException {
    List<Data.Competitor> all = Data.collection(file);
    Settings given = Settings.defaults().withOptionsFrom(words);
    Bench.table(
        file.getFileName() + ", " + all.size() + " series",
        "Model",
        "MASE",
        "Design half",
        "Other half",
        "Median",
        "sMAPE",
        "Coverage",
        "MSIS",
        "Failed");
    for (String model : words.isEmpty() ? List.of("ssa") : words) {
      List<StepErrors> errors =
          Workers.map(
              all.size(),
              given.threads(),
              i -> {
                Data.Competitor one = all.get(i);
                return test(
                        model,
                        given.isSet(ModelOption.PERIOD) ? given : given.withPeriod(one.period()),
                        one.whole(),
                        one.horizon(),
                        1)
                    .errors();
              });
      BiFunction<Metric, IntPredicate, double[]> column =
          (metric, lines) ->
              IntStream.range(0, all.size())
                  .filter(lines)
                  .mapToDouble(i -> errors.get(i).overall(metric))
                  .filter(Double::isFinite)
                  .toArray();
      double[] mase = column.apply(Metric.MASE, i -> true);
      Bench.row(
          model,
          Stats.mean(mase),
          Stats.mean(column.apply(Metric.MASE, i -> i % 2 == 0)),
          Stats.mean(column.apply(Metric.MASE, i -> i % 2 == 1)),
          Stats.median(mase),
          Stream.of(Metric.SMAPE, Metric.COVERAGE, Metric.MSIS)
              .map(metric -> Stats.mean(column.apply(metric, i -> true)))
              .toList(),
          all.size() - mase.length);
    }
  }

  /**
   * The baselines' columns are series, window, constant, constant at step 1, rank and hindsight, in
   * percent of the span.
   */
  static void daily(Path folder, List<String> words) throws IOException {
    int refit = Options.take(words, "refit").map(Integer::parseInt).orElse(0);
    List<String[]> baselines =
        Files.readAllLines(Path.of(words.remove(0))).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .toList();
    for (String model : words.isEmpty() ? List.of("ssa") : words) {
      Bench.table(
          model + ", 30 steps from 336 origins",
          "Series",
          "MAE, % of span",
          "÷ hindsight",
          "Step 1 ÷ constant",
          "Coverage");
      List<double[]> rows = new ArrayList<>();
      for (String[] baseline : baselines) {
        StepErrors errors =
            test(
                    model,
                    Settings.defaults(),
                    Data.series(folder.resolve(baseline[0] + ".csv")),
                    30,
                    336,
                    refit)
                .errors();
        double percent = 100 * errors.overall(Metric.MAE_SPAN);
        rows.add(
            new double[] {
              percent,
              percent / Double.parseDouble(baseline[5]),
              100 * errors.at(1, Metric.MAE_SPAN) / Double.parseDouble(baseline[3]),
              errors.overall(Metric.COVERAGE)
            });
        Bench.row(baseline[0], rows.get(rows.size() - 1));
      }
      Bench.row(
          "geometric mean",
          Samples.of(4, c -> Bench.geometricMean(rows.stream().mapToDouble(row -> row[c]))));
    }
  }

  /** Hides one run of six in every sixty values, at each of fifty offsets. */
  static void gaps(Path file) {
    Series series = Data.series(file);
    double[] ratios = new double[50];
    for (int offset = 1; offset <= ratios.length; offset++) {
      int first = offset;
      IntPredicate hidden =
          t -> t % 60 >= first && t % 60 < first + 6 && t - t % 60 + first + 6 < series.size();
      Series filled =
          Gaps.fill(
              series.withValues(
                  Samples.of(series.size(), t -> hidden.test(t) ? Double.NaN : series.value(t))));
      double ours = 0;
      double lines = 0;
      for (int t : IntStream.range(0, series.size()).filter(hidden).toArray()) {
        int left = t - t % 60 + first - 1;
        ours += Math.abs(filled.value(t) - series.value(t));
        lines +=
            Math.abs(
                series.value(left)
                    + (series.value(left + 7) - series.value(left)) * (t - left) / 7
                    - series.value(t));
      }
      ratios[offset - 1] = ours / lines;
    }
    Bench.table("MAE of gap filling ÷ that of straight lines", "Series", "Mean", "Worst");
    Bench.row(series.name(), Stats.mean(ratios), Stats.max(ratios));
  }
}
