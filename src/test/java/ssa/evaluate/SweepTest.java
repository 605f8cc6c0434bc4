package ssa.evaluate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Literal;
import ssa.Samples;
import ssa.core.Progress;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.select.GroupingRule;
import ssa.select.Settings;
import ssa.select.WindowRule;

class SweepTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachCellEqualsABacktestOfItsPinnedModel(boolean gaps) {
    double[] x = Samples.of(100, t -> 20 + 6 * Math.sin(t / 6.0) + Math.sin(t * t));
    x[93] = gaps ? Double.NaN : x[93];
    Settings settings =
        Settings.parse("-ranks 2-3 -variant vector,recurrent,reconstructed,weighted");
    Sweep sweep =
        Sweep.run(
            Series.of(x),
            settings,
            List.of(WindowRule.ACF, WindowRule.HALF),
            4,
            5,
            Progress.SILENT);
    assertEquals(16, sweep.cells().size());
    for (Sweep.Cell cell : sweep.cells()) {
      Settings pinned =
          Settings.parse("-level 0 -grouping 1-" + cell.rank())
              .withWindow(cell.window())
              .withVariant(cell.variant());
      Backtest.Setup setup =
          new Backtest.Setup(List.of(Forecaster.of("ssa", pinned)), 4, 5, 1, pinned);
      StepErrors expected =
          Backtest.run(setup, Series.of(x), List.of(), Progress.SILENT).runs().get(0).errors();
      assertEquals(expected.overall(Metric.RMSE), cell.errors().overall(Metric.RMSE), 1e-8);
      assertEquals(expected.at(3, Metric.MAX_ERROR), cell.errors().at(3, Metric.MAX_ERROR), 1e-8);
    }
  }

  @Test
  void theBestNeighbourIsTheBestOfAllThatDifferByOneComponent() {
    double[] x = Samples.seasonal(80, 2);
    Sweep sweep =
        Sweep.run(
            Series.of(x),
            Settings.parse("-variant vector -ranks 3"),
            List.of(WindowRule.length(8)),
            1,
            1,
            Progress.SILENT);
    Literal literal = new Literal(Arrays.copyOf(x, 79), 8);
    double least =
        Stream.of("2-3", "1,3", "1-2", "1-4", "1-3,5", "1-3,6", "1-3,7", "1-3,8")
            .mapToDouble(
                group -> Math.abs(literal.vector(1, Components.parse(group).numbers())[0] - x[79]))
            .min()
            .orElseThrow();
    assertEquals(
        least,
        new Hindsight(sweep).bestNeighbour(sweep.cells().get(0), Metric.MAE).orElseThrow().error(),
        1e-8);
  }

  @Test
  void theReportNamesHindsightAndEachRule() {
    Sweep sweep =
        Sweep.run(
            Samples.series("nottem"),
            Settings.defaults(),
            List.of(WindowRule.length(24), WindowRule.LOG_LO),
            12,
            12,
            Progress.SILENT);
    String report = new Hindsight(sweep).report(Hindsight.RULES, new Hindsight.Sample(12, 12));
    Stream.of(
            "by mean error",
            "by maximum error",
            "local optimum",
            "-window log-lo: ",
            "-grouping wcor: 0.",
            "-grouping local-search: 0.",
            "-select best: 0.",
            "-select nearest: ")
        .forEach(words -> assertTrue(report.contains(words), report));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void progressIsOneFigureThatOnlyRises(int threads) {
    Random random = new Random(threads);
    Series series = Series.of(Samples.of(150, t -> Math.sin(t) + random.nextGaussian()));
    List<Integer> done = new ArrayList<>();
    Set<Integer> totals = new HashSet<>();
    Hindsight.study(
        series,
        Settings.parse("-ranks 1-3 -threads " + threads),
        List.of(WindowRule.length(8), WindowRule.length(12)),
        2,
        70,
        1,
        List.of(GroupingRule.WCOR),
        new Hindsight.Sample(5, 2),
        (count, total) -> {
          done.add(count);
          totals.add(total);
        });
    assertEquals(done.stream().sorted().distinct().toList(), done);
    assertEquals(Set.of(done.get(done.size() - 1)), totals);
    // The grid's own origins come first, one by one, and the report's follow.
    assertEquals(
        IntStream.rangeClosed(1, 2 * 70 + 2 * 70 + 2 * 5).boxed().toList(), done.subList(0, 290));
  }
}
