package weka.gui.explorer.ssawork;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static weka.gui.explorer.ssawork.Asking.airline;
import static weka.gui.explorer.ssawork.Asking.request;
import static weka.gui.explorer.ssawork.Asking.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.data.ReadOption;
import ssa.refine.Refinement;
import ssa.select.ModelOption;
import weka.classifiers.timeseries.ssatool.Run;

/** What the tab works out is what the commands print. */
class SameNumbersTest {
  private static final String AIRLINE = " samples/airline.csv ";
  private static final String PINNED = "-window 36 -grouping 1-13";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-level 80 -quantiles 0.1,0.9|false",
        "-window 36 -grouping 1-13 -variant recurrent|true",
        "-window acf -grouping wcor|true",
        "-window 36 -grouping 1-5 -transform log|true"
      })
  void aForecast(String options, boolean manual) throws Exception {
    String expected = Run.of("forecast" + AIRLINE + options).out();
    Subject loaded = Asking.subject(Asking.loaded(Samples.file("airline.csv")), Map.of(), 0);
    for (Subject subject : List.of(airline(), loaded)) {
      assertEquals(expected, written(Prediction.of(request(subject, options, manual))::write));
    }
  }

  @Test
  void aManualModelThatIsLeftOpenContinuesTheGroupsOfDecompose() throws IOException {
    Prediction manual = Prediction.of(request(airline(), "", true));
    Run parts = Run.of("decompose" + AIRLINE);
    double[] signal = parts.numbers("value");
    Vectors.add(signal, -1, parts.numbers("residual"));
    Samples.assertClose(signal, manual.signal().orElseThrow().reconstruction().values(), 1e-12);
    assertEquals(Run.of("forecast" + AIRLINE + manual.settings()).out(), written(manual::write));
    assertTrue(
        manual.model().contains("components " + manual.settings().get(ModelOption.GROUPING)),
        manual.model());
    assertTrue(Vectors.finite(manual.made().forecast().upper()));
  }

  @Test
  void noReconstructionIsDrawnBesideAForecastThatDoesNotContinueIt() {
    assertTrue(Prediction.of(request(airline(), "", false)).signal().isEmpty());
    assertTrue(
        Prediction.of(request(airline(), PINNED + " -transform log", true)).signal().isEmpty());
  }

  @Test
  void everySeriesOfATableWithItsOverlay() throws IOException {
    Subject south =
        Asking.subject(
            Asking.file(folder, Shops.csv()),
            Map.of(
                ReadOption.ID,
                "Shop",
                ReadOption.COLUMNS,
                "Net sales",
                ReadOption.OVERLAY,
                "Promotion"),
            1);
    String options = "-overlay Promotion -window 28 -grouping 1-7";
    Path file = folder.resolve("all.csv");
    assertEquals("", AllSeries.forecast(request(south, options, true), file, Progress.SILENT));
    assertEquals(
        Run.of("forecast - -id Shop " + options, Shops.csv()).out(), Files.readString(file));
    assertEquals(1 + 2 * Shops.AHEAD, Files.readAllLines(file).size());
  }

  @Test
  void aSeriesThatFailsIsNamedAndStopsNoOther() throws IOException {
    String table = "a,b\n" + "1,\n2,\n4,\n3,\n".repeat(5) + "1,1\n2,3\n4,2\n";
    Subject first =
        Asking.subject(Asking.file(folder, table), Map.of(ReadOption.COLUMNS, "a,b"), 0);
    Path file = folder.resolve("all.csv");
    String failures =
        AllSeries.forecast(request(first, "-window 8 -grouping 1-2", true), file, Progress.SILENT);
    assertTrue(
        failures.startsWith("1 of 2 series failed") && failures.contains("b: Window 8"), failures);
    String saved = Files.readString(file);
    assertEquals(Run.of("forecast - -F a -window 8 -grouping 1-2", table).out(), saved);
    assertThrows(
        SsaException.class,
        () ->
            AllSeries.forecast(
                request(first, "-window 99 -grouping 1", true), file, Progress.SILENT));
    assertEquals(saved, Files.readString(file));
  }

  @Test
  void aBacktestOfAManualModelHasTheAutomaticOneAmongItsRivals() {
    Comparison.Rules rules =
        new Comparison.Rules(List.of("HoltWinters"), OptionalInt.of(5), 3, 0, false);
    Comparison comparison =
        Comparison.of(
            new Comparison.ToTest(request(airline(), PINNED, true), rules), Progress.SILENT);
    String command = "backtest" + AIRLINE + "-origins 5 -every 3 ";
    Run rivals = Run.of(command + "-against seasonal-naive,HoltWinters");
    Map<String, List<Double>> expected =
        Map.of(
            "SSA manual", overall(Run.of(command + PINNED), "ssa"),
            "SSA automatic", overall(rivals, "ssa"),
            "seasonal-naive", overall(rivals, "seasonal-naive"),
            "HoltWinters", overall(rivals, "HoltWinters"));
    List<Sheet.Row> rows = comparison.ranking().rows();
    assertEquals(
        expected,
        rows.stream()
            .collect(Collectors.toMap(Sheet.Row::label, row -> row.numbers().subList(0, 3))));
    assertEquals(
        rows.stream().sorted(Comparator.comparing(row -> row.numbers().get(0))).toList(), rows);
  }

  private static List<Double> overall(Run run, String model) {
    int row = run.column("model").lastIndexOf(model);
    return Stream.of("mase", "mae", "rmse").map(metric -> run.numbers(metric)[row]).toList();
  }

  @Test
  void aRankingOverAllSeries() {
    Subject first = Asking.subject(new TableSource.OfFile(Samples.file("deaths.csv")), Map.of(), 0);
    Comparison.Rules rules = new Comparison.Rules(List.of(), OptionalInt.empty(), 1, 0, true);
    Comparison comparison =
        Comparison.of(
            new Comparison.ToTest(request(first, "-window 24", false), rules), Progress.SILENT);
    Run run = Run.of("backtest samples/deaths.csv -window 24 -against seasonal-naive");
    double mean =
        IntStream.range(0, run.column("step").size())
            .filter(
                row ->
                    run.column("step").get(row).equals("all")
                        && run.column("model").get(row).equals("ssa"))
            .mapToDouble(row -> run.numbers("mase")[row])
            .average()
            .orElseThrow();
    Sheet.Row ours =
        comparison.ranking().rows().stream()
            .filter(row -> row.label().startsWith("SSA"))
            .findFirst()
            .orElseThrow();
    assertEquals(mean, ours.numbers().get(0), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "fossa", "iossa"})
  void namedGroups(String refinement) throws IOException {
    Grouping named = Grouping.AUTOMATIC.with("level", "1").with("year", "2-3");
    Split split = Asking.split(airline(), "-window 36", named, Refinement.parse(refinement));
    Run run = Run.of("decompose" + AIRLINE + "-window 36 -groups 1;2-3 -refine " + refinement);
    assertEquals(
        run.out().replace("group1", "level").replace("group2", "year"), written(split::writeCsv));
    assertTrue(
        run.err()
            .replace("group1", "level")
            .replace("group2", "year")
            .contains(split.parts().report()),
        split.parts().report());
  }
}
