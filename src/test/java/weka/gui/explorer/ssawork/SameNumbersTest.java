package weka.gui.explorer.ssawork;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static weka.gui.explorer.ssawork.Asking.airline;
import static weka.gui.explorer.ssawork.Asking.request;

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
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.ReadOption;
import ssa.forecast.Textbook;
import ssa.refine.Refinement;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssatool.Invocation;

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
    String expected = Invocation.of("forecast" + AIRLINE + options).out();
    Subject loaded = Asking.subject(Asking.loaded(Samples.file("airline.csv")), Map.of(), 0);
    for (Subject subject : List.of(airline(), loaded)) {
      assertEquals(expected, Asking.exported(request(subject, options, manual), folder));
    }
  }

  /** Rssa's sigma squared over the sum of all, for window 72. */
  @Test
  void aComponentsShareIsThatOfItsEigenvalue() {
    Split split =
        Split.of(
            new Split.ToSplit(
                airline(),
                Settings.parse("-window 72"),
                Grouping.AUTOMATIC,
                Refinement.NONE,
                false));
    assertEquals(
        List.of("97.98%", "0.054%", "0.017%"),
        Stream.of(0, 5, 11).map(k -> Text.share(split.shares().get(k))).toList());
  }

  @Test
  void aManualModelThatIsLeftOpenIsTheNearestOnTheValues() throws IOException {
    Prediction manual = Asking.forecast(request(airline(), "", true));
    Invocation nearest = Invocation.of("forecast" + AIRLINE + "-select nearest -transform none");
    assertEquals(nearest.out(), Asking.exported(request(airline(), "", true), folder));
    assertEquals(nearest.out(), Invocation.of("forecast" + AIRLINE + manual.settings()).out());
    Textbook chosen = manual.textbook().orElseThrow();
    Invocation parts =
        Invocation.of(
            "decompose" + AIRLINE + "-window " + chosen.window() + " -groups " + chosen.group());
    double[] signal = parts.numbers("value");
    Vectors.add(signal, -1, parts.numbers("residual"));
    Samples.assertClose(signal, manual.signal().orElseThrow().reconstruction().values(), 1e-12);
    assertTrue(
        nearest.err().contains("-window " + chosen.window() + " -grouping " + chosen.group()),
        nearest.err());
    assertTrue(manual.model().contains("components " + chosen.group()), manual.model());
    assertTrue(Vectors.finite(manual.made().forecast().upper()));
  }

  @Test
  void noReconstructionIsDrawnBesideAForecastThatDoesNotContinueIt() {
    assertTrue(Asking.forecast(request(airline(), "", false)).signal().isEmpty());
    assertTrue(
        Asking.forecast(request(airline(), PINNED + " -transform log", true)).signal().isEmpty());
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
    String saved = Asking.exported(request(south, options, true), folder);
    assertEquals(
        Invocation.of("forecast - -id Shop -id-columns " + options, Shops.csv()).out(), saved);
    assertEquals(1 + 2 * Shops.AHEAD, saved.lines().count());
  }

  @Test
  void aBacktestOfAManualModelHasTheAutomaticOneAmongItsRivals() {
    Checks.Rules rules =
        new Checks.Rules(List.of("HoltWinters"), OptionalInt.of(5), OptionalInt.of(3), 0);
    Comparison comparison = Asking.compare(request(airline(), PINNED, true), rules, false);
    String command = "backtest" + AIRLINE + "-origins 5 -every 3 ";
    Invocation rivals = Invocation.of(command + "-against seasonal-naive,HoltWinters");
    Map<String, List<Double>> expected =
        Map.of(
            "SSA manual", overall(Invocation.of(command + PINNED), "ssa"),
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

  private static List<Double> overall(Invocation run, String model) {
    int row = run.column("model").lastIndexOf(model);
    return Stream.of("mase", "mae", "rmse").map(metric -> run.numbers(metric)[row]).toList();
  }

  @Test
  void aRankingOverAllSeries() {
    Subject first = Asking.subject(new TableSource.OfFile(Samples.file("deaths.csv")), Map.of(), 0);
    Comparison comparison =
        Asking.compare(request(first, "-window 24", false), Checks.Rules.USUAL, true);
    Invocation run =
        Invocation.of("backtest samples/deaths.csv -window 24 -every 2 -against seasonal-naive");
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
    Path file = folder.resolve("parts.csv");
    split.save(file);
    Invocation run =
        Invocation.of("decompose" + AIRLINE + "-window 36 -groups 1;2-3 -refine " + refinement);
    assertEquals(
        run.out().replace("group1", "level").replace("group2", "year"), Files.readString(file));
    assertTrue(
        run.err()
            .replace("group1", "level")
            .replace("group2", "year")
            .contains(split.parts().report()),
        split.parts().report());
  }
}
