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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.Progress;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.ReadOption;
import ssa.decompose.Components;
import ssa.evaluate.Metric;
import ssa.evaluate.Sweep;
import ssa.forecast.Textbook;
import ssa.refine.Refinement;
import ssa.study.Standings;
import weka.classifiers.timeseries.ssarivals.Rivals;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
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
    Split split = Asking.split(airline(), "-window 72", Grouping.AUTOMATIC, Refinement.NONE);
    assertEquals(
        List.of("97.98%", "0.054%", "0.017%"),
        Stream.of(0, 5, 11)
            .map(k -> Text.share(split.parts().decomposition().share(Components.of(k + 1))))
            .toList());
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
  void aCheckIsCompareWithRivalsOfTheirOwnOptions() throws IOException {
    List<String> rivals = List.of("SMOreg -C 2", "ssa " + PINNED + " -variant recurrent");
    Checks.Rules rules = new Checks.Rules(rivals, OptionalInt.of(5), OptionalInt.empty(), 1);
    Comparison comparison = Asking.compare(request(airline(), PINNED, true), rules, false);
    Invocation tests =
        tests(
            "compare"
                + AIRLINE
                + PINNED
                + " -origins 5 -models \"ssa,seasonal-naive,"
                + String.join(",", rivals)
                + "\"");
    assertEquals(
        Stream.of(tests.column("mean"), tests.column("p_holm")).toList(),
        Stream.of(1, 8).map(column -> cells(comparison, column)).toList());
    List<Sheet.Row> rows = comparison.ranking().rows();
    assertEquals(
        rows.stream().sorted(Comparator.comparing(row -> row.numbers().get(0))).toList(), rows);
  }

  private Invocation tests(String command) throws IOException {
    Invocation run = Invocation.of(command + " -tests " + folder.resolve("tests.csv"));
    return new Invocation(0, Files.readString(folder.resolve("tests.csv")), run.err());
  }

  private static List<String> cells(Comparison comparison, int column) {
    return comparison.standings().all().stream()
        .map(one -> CsvOutput.spelt(one.cells().get(column)))
        .toList();
  }

  @Test
  void aRankingOverAllSeries() throws IOException {
    Subject first = Asking.subject(new TableSource.OfFile(Samples.file("deaths.csv")), Map.of(), 0);
    Comparison comparison =
        Asking.compare(request(first, "-window 24", false), Checks.Rules.USUAL, true);
    Invocation tests =
        tests("compare samples/deaths.csv -window 24 -every 2 -models ssa,seasonal-naive");
    IntStream.range(1, Standings.COLUMNS.size())
        .forEach(c -> assertEquals(tests.column(Standings.COLUMNS.get(c)), cells(comparison, c)));
  }

  @Test
  void aSweep() {
    Sweep sweep =
        ToSweep.of(airline(), request(airline(), PINNED + " -level 80", true), 12)
            .run(Progress.SILENT);
    assertEquals(
        Invocation.of("sweep" + AIRLINE + "-grouping mdl -rule-origins 1").column("rmse"),
        sweep.cells().stream()
            .map(cell -> CsvOutput.spelt(cell.errors().overall(Metric.RMSE)))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SMOreg|SMOreg",
        "SMOreg -C 2 -N 0|SMOreg -C 2.0",
        "ssa -variant recurrent|ssa -variant recurrent",
        "TextbookSSA|ssa -select nearest"
      })
  void aRivalFromWekasEditorIsSpeltWithItsOwnOptions(String typed, String spelt) {
    assertEquals(spelt, RivalText.of(Rivals.learner(typed).orElseThrow()));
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
