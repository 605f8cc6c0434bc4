package weka.classifiers.timeseries.ssasupport;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.evaluate.Backtest;
import ssa.evaluate.Metric;
import ssa.evaluate.PlanningMetric;
import ssa.evaluate.StepErrors;
import ssa.select.Settings;

/** A backtest as results of Weka's Experimenter: a series is a data set, and an origin a run. */
@Internal
public final class ExperimentRows {
  /** The names of the keys, which are all text. */
  public static final List<String> KEYS =
      List.of("Dataset", "Run", "Scheme", "Scheme_options", "Scheme_version_ID");

  /** The names of the results that are numbers. The Analyse tab knows the first six. */
  public static final List<String> NUMBERS =
      List.of(
          "Number_of_training_instances",
          "Number_of_testing_instances",
          "Mean_absolute_error",
          "Root_mean_squared_error",
          "Relative_absolute_error",
          "Root_relative_squared_error",
          "MASE",
          "SMAPE",
          "Max_error",
          "Coverage",
          "Interval_score",
          "MSIS",
          "Bias",
          "WAPE",
          "RMSSE");

  /** The names of the results that follow them, and are text. */
  public static final List<String> TEXTS = List.of("Origin", "Failure");

  private ExperimentRows() {}

  /** One model's results from one origin. NaN and the empty text are missing results. */
  public record Row(List<String> key, List<Object> results) {
    /** Its cells under the {@link #header}. */
    public List<Object> cells() {
      return Stream.<Object>concat(key.stream().map(RowSink.Id::new), results.stream()).toList();
    }
  }

  /** The columns of a file of results. */
  public static List<String> header() {
    return Stream.of(KEYS.stream().map(key -> "Key_" + key).toList(), NUMBERS, TEXTS)
        .flatMap(List::stream)
        .toList();
  }

  /** A row for each model at an origin, counted from 0. */
  public static List<Row> at(String dataset, Backtest backtest, int origin, Settings settings) {
    List<Row> rows = new ArrayList<>();
    for (Backtest.Run run : backtest.runs()) {
      List<Object> results = new ArrayList<>();
      numbers(backtest, origin, backtest.errorsAt(run, origin, settings)).forEach(results::add);
      results.add(backtest.series().timeline().label(backtest.origins().at(origin) - 1));
      results.add(run.failed() ? run.report() : "");
      String[] words = (run.name() + " ").split("\\s", 2);
      rows.add(
          new Row(List.of(dataset, "" + (origin + 1), words[0], words[1].strip(), "1"), results));
    }
    return rows;
  }

  /** The relative errors are Weka's: in percent of those of the mean of the known values. */
  private static DoubleStream numbers(Backtest backtest, int origin, StepErrors errors) {
    double[] known =
        DoubleStream.of(backtest.series().head(backtest.origins().at(origin)).values())
            .filter(Double::isFinite)
            .toArray();
    double mean = Stats.mean(known);
    int[] edges = backtest.edges(origin);
    double[] actuals = backtest.actuals(origin);
    double[] misses =
        IntStream.range(0, actuals.length)
            .mapToDouble(s -> Math.abs(actuals[s] - mean * (edges[s + 1] - edges[s])))
            .filter(Double::isFinite)
            .toArray();
    double mae = errors.overall(Metric.MAE);
    double rmse = errors.overall(Metric.RMSE);
    DoubleStream wekas =
        DoubleStream.of(
            known.length,
            misses.length,
            mae,
            rmse,
            100 * mae / Stats.mean(misses),
            100 * rmse / Math.hypot(Stats.mean(misses), Stats.deviation(misses)));
    DoubleStream ours =
        DoubleStream.concat(
            Stream.of(
                    Metric.MASE,
                    Metric.SMAPE,
                    Metric.MAX_ERROR,
                    Metric.COVERAGE,
                    Metric.INTERVAL_SCORE,
                    Metric.MSIS)
                .mapToDouble(errors::overall),
            Stream.of(PlanningMetric.values()).mapToDouble(metric -> errors.planning(0, metric)));
    return DoubleStream.concat(wekas, ours)
        .map(value -> Double.isFinite(value) ? value : Double.NaN);
  }
}
