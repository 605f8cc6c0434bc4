package bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Progress;
import ssa.core.Ranges;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.evaluate.Hindsight;
import ssa.evaluate.Metric;
import ssa.evaluate.StepErrors;
import ssa.evaluate.Sweep;
import ssa.select.GroupingRule;
import ssa.select.Settings;
import ssa.select.WindowRule;

/**
 * Knapik et al.: vector forecasts of 30 steps from each day of the last year that has 30 after it.
 */
final class KnapikStudy {
  private static final int HORIZON = 30;
  private static final int ORIGINS = 336;

  /** Nearly complete groupings of a long window are slow, so they get a sample of the origins. */
  private static final int SAMPLE = 24;

  private KnapikStudy() {}

  static void run(List<Series> all) {
    List<List<Object>> naive = new ArrayList<>();
    Bench.table(
        "Knapik: MAE in percent of the span",
        "Series",
        "Window",
        "Length",
        "Best rank",
        "Hindsight",
        "wcor",
        "local-search",
        "Local optimum",
        "Least maximum error");
    for (Series series : all) {
      Sweep sweep = sweep(series, "", WindowRule.ACF, WindowRule.LOG_LO);
      Hindsight hindsight = new Hindsight(sweep);
      for (WindowRule window : sweep.windows()) {
        Sweep.Cell best =
            sweep.best(Metric.MAE, cell -> cell.window().equals(window)).orElseThrow();
        Bench.row(
            series.name(),
            window,
            Ranges.format(IntStream.of(sweep.lengths(window)).sorted().distinct().toArray()),
            best.rank(),
            percent(best.errors()),
            percent(hindsight.errors(GroupingRule.WCOR, best, ORIGINS)),
            percent(hindsight.errors(GroupingRule.LOCAL_SEARCH, best, ORIGINS)),
            hindsight
                    .bestNeighbour(best, Metric.MAE)
                    .filter(other -> other.error() < best.errors().overall(Metric.MAE))
                    .isPresent()
                ? "no"
                : "yes",
            100
                * sweep
                    .best(Metric.MAX_ERROR, cell -> cell.window().equals(window))
                    .orElseThrow()
                    .errors()
                    .overall(Metric.MAX_ERROR_SPAN));
      }
      List<Double> others =
          Stream.of("random", "constant", "polynomial", "ssa")
              .map(
                  model ->
                      percent(
                          Accuracy.test(model, Settings.defaults(), series, HORIZON, ORIGINS)
                              .errors()))
              .toList();
      naive.add(List.of(series.name(), others, longWindow(series)));
    }
    Bench.table(
        "Knapik: the baselines, MAE in percent of the span",
        "Series",
        "Random",
        "Constant",
        "Quartic",
        "Our default",
        "log-hi, L − 1 components");
    naive.forEach(Bench::row);
  }

  private static double longWindow(Series series) {
    Sweep sweep = sweep(series, "-ranks 1", WindowRule.LOG_HI);
    GroupingRule nearlyAll =
        GroupingRule.of(Components.prefix(sweep.lengths(WindowRule.LOG_HI)[0] - 1));
    return percent(new Hindsight(sweep).errors(nearlyAll, sweep.cells().get(0), SAMPLE));
  }

  private static Sweep sweep(Series series, String options, WindowRule... windows) {
    return Sweep.run(
        series,
        Settings.parse("-variant vector " + options),
        List.of(windows),
        HORIZON,
        ORIGINS,
        Progress.SILENT);
  }

  private static double percent(StepErrors errors) {
    return 100 * errors.overall(Metric.MAE_SPAN);
  }
}
