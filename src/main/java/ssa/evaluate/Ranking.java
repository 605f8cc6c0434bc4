package ssa.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.Vectors;

/**
 * Ranks the forecasters of one or more backtests by mean MASE, and tests the lead. The test's
 * losses are the mean absolute errors of the origins; with several series they are the series' MASE
 * values.
 */
@Internal
public final class Ranking {
  private static final List<Metric> SHOWN =
      List.of(Metric.MASE, Metric.MAE, Metric.RMSE, Metric.SMAPE, Metric.COVERAGE, Metric.MSIS);

  /** The place of the weighted quantile loss in a row of scores, after the metrics. */
  private static final int WQL = SHOWN.size();

  private static final double SIGNIFICANCE = 0.05;

  /** For each forecaster, the shown metrics of each series; NaN where it failed. */
  private final Map<String, List<double[]>> scores = new LinkedHashMap<>();

  private final Map<String, double[]> firstLosses = new HashMap<>();
  private final List<PlanningMetric> more;
  private int series;
  private int horizon;

  /** Shows the usual metrics, and then some more. */
  public Ranking(PlanningMetric... more) {
    this.more = List.of(more);
  }

  /** Adds one series' results. */
  public void add(Backtest backtest) {
    for (Backtest.Run run : backtest.runs()) {
      DoubleStream shown = SHOWN.stream().mapToDouble(run.errors()::overall);
      double[] row =
          Vectors.joined(
              DoubleStream.concat(shown, DoubleStream.of(run.errors().wql(0))).toArray(),
              more.stream().mapToDouble(metric -> run.errors().planning(0, metric)).toArray());
      scores.computeIfAbsent(run.name(), name -> new ArrayList<>()).add(row);
      firstLosses.computeIfAbsent(run.name(), name -> backtest.losses(run));
    }
    horizon = backtest.origins().overlap();
    series++;
  }

  /** The forecasters, best first. Those that failed on some series come last. */
  public List<String> names() {
    List<String> names = new ArrayList<>(scores.keySet());
    names.sort(Comparator.comparingLong(this::failures).thenComparingDouble(name -> mean(name, 0)));
    return names;
  }

  /** The names of the metrics that are shown, MASE first. */
  public List<String> columns() {
    List<String> names = new ArrayList<>(SHOWN.stream().map(Metric::column).toList());
    names.add("wql");
    more.forEach(metric -> names.add(metric.column()));
    return places().mapToObj(names::get).toList();
  }

  /** A forecaster's mean of each of those metrics. */
  public List<Double> means(String name) {
    return places().mapToObj(at -> mean(name, at)).toList();
  }

  /** Theirs in a row of scores. */
  private IntStream places() {
    boolean quantiles = scores.keySet().stream().anyMatch(name -> !Double.isNaN(mean(name, WQL)));
    return IntStream.rangeClosed(0, WQL + more.size()).filter(at -> at != WQL || quantiles);
  }

  /** The ranked table and the verdict. */
  public String report() {
    List<String> names = names();
    int width = names.stream().mapToInt(String::length).max().orElse(0) + 2;
    String layout = "%4s  %-" + Math.max(7, width) + "s%s%s\n";
    StringBuilder text =
        new StringBuilder(
            series > 1
                ? "Ranking by MASE, as means over " + series + " series:\n"
                : "Ranking by MASE:\n");
    String header = Text.join("", columns(), column -> Text.format("%11s", column));
    text.append(Text.format(layout, "rank", "model", header, ""));
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      String cells = Text.join("", means(name), mean -> Text.format("%11s", Text.number(mean)));
      long failed = failures(name);
      String remark = failed > 0 ? "  failed on " + failed + " series, which its means lack" : "";
      text.append(Text.format(layout, failed > 0 ? "-" : i + 1, name, cells, remark));
    }
    return text
        + (isContested()
            ? verdict()
            : "There is no runner-up to test against; -against adds rivals.");
  }

  /** Whether at least two forecasters never failed. */
  public boolean isContested() {
    return scores.keySet().stream().filter(name -> failures(name) == 0).count() > 1;
  }

  /** Whether the lead of the best over the next is significant, if it {@link #isContested}. */
  public String verdict() {
    String leader = names().get(0);
    String runnerUp = names().get(1);
    Function<String, double[]> losses =
        name ->
            series > 1 ? column(name, 0).toArray() : firstLosses.getOrDefault(name, new double[0]);
    String lead = "The lead of " + leader + " over " + runnerUp;
    Optional<DieboldMariano> test =
        DieboldMariano.of(losses.apply(leader), losses.apply(runnerUp), series > 1 ? 1 : horizon);
    if (test.isEmpty()) {
      return lead
          + " cannot be called significant: the Diebold-Mariano test needs more origins than steps.";
    }
    double p = test.get().p();
    return Text.format(
        "%s is %ssignificant at 5%% (Diebold-Mariano %s, p = %s).",
        lead,
        p < SIGNIFICANCE ? "" : "not ",
        Text.number(test.get().statistic(), 3),
        Text.number(p, 2));
  }

  private DoubleStream column(String name, int metric) {
    return scores.getOrDefault(name, List.of()).stream().mapToDouble(row -> row[metric]);
  }

  private long failures(String name) {
    return column(name, 0).filter(Double::isNaN).count();
  }

  private double mean(String name, int metric) {
    return column(name, metric).filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
  }
}
