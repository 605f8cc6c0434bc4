package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.Text;
import ssa.evaluate.DieboldMariano;

class CompareTest {
  private static final String PINNED = "ssa -window 24 -grouping 1-3";

  @TempDir Path folder;

  /** A long table of seasonal series; the first is too short for a window of 24. */
  private static String table(int series, boolean firstIsShort) {
    StringBuilder text = new StringBuilder("id,value\n");
    Random random = new Random(5);
    for (int s = 0; s < series; s++) {
      for (int t = 0; t < (s == 0 && firstIsShort ? 30 : 96); t++) {
        double value = 50 + 0.15 * t + 10 * Math.sin(t * Math.PI / 6) + random.nextGaussian();
        text.append("s").append(s).append(',').append(value).append('\n');
      }
    }
    return text.toString();
  }

  private Invocation compare(String options, String table) {
    return Invocation.of(
        "compare - -id id -period 12 " + options.replace("@", folder + "/"), table);
  }

  private Invocation written(String name) throws IOException {
    return new Invocation(0, Files.readString(folder.resolve(name)), "");
  }

  private static String last(Invocation run) {
    return run.err().lines().reduce("", (a, b) -> b);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mase",
        "rmse",
        "smape",
        "max_error_span",
        "coverage",
        "msis",
        "rmse_ratio",
        "wql",
        "bias",
        "rmsse"
      })
  void eachCellIsTheBacktests(String metric) {
    String both =
        " samples/deaths.csv -window 24 -grouping 1-3 -horizon 6 -origins 3 -quantiles 0.2,0.8 ";
    Invocation study =
        Invocation.of("compare" + both + "-models seasonal-naive,ssa -metric " + metric);
    Invocation backtest =
        Invocation.of(
            "backtest" + both + "-every 6 -refit 1 -against seasonal-naive -metrics bias,rmsse");
    assertEquals("series,seasonal-naive,ssa", study.header());
    List<String> cells = backtest.column(metric);
    assertEquals(List.of(cells.get(6), cells.get(20)), study.column("ssa"));
    assertEquals(List.of(cells.get(13), cells.get(27)), study.column("seasonal-naive"));
  }

  @Test
  void aClearLeadIsSignificantAndTheThreadsChangeNothing() throws IOException {
    String models = "-models \"seasonal-naive,constant," + PINNED + "\" ";
    Invocation run = compare(models + "-tests @t.csv -plot @ranks.png", table(9, false));
    assertEquals(run.out(), compare(models + "-threads 1", table(9, false)).out());
    Invocation tests = written("t.csv");
    assertEquals("model,mean,mean_rank,wins,ties,losses,failures,p,p_holm", tests.header());
    assertEquals(List.of("2.0", "3.0", "1.0"), tests.column("mean_rank"));
    assertEquals(List.of("0", "0", "9"), tests.column("wins"));
    // Nine signs alike have a chance of 2 in 512.
    assertEquals(List.of("", "" + 2.0 / 512, "" + 2.0 / 512), tests.column("p"));
    assertEquals("" + 4.0 / 512, tests.column("p_holm").get(2));
    assertEquals(
        DoubleStream.of(run.numbers("constant")).average().orElseThrow(),
        tests.numbers("mean")[1],
        1e-12);
    assertEquals(
        "On 9 series, "
            + PINNED
            + " has the best mean rank by MASE; seasonal-naive is significantly better than constant, and significantly worse than "
            + PINNED
            + ".",
        last(run));
    assertTrue(ImageIO.read(folder.resolve("ranks.png").toFile()).getWidth() > 0);
  }

  @Test
  void theVerdictClaimsNothingFromFewSeriesOrEqualModels() {
    assertTrue(
        last(compare("-models seasonal-naive,constant", table(4, false)))
            .endsWith("so few series cannot show a significant difference."));
    Invocation equal =
        compare("-models \"seasonal-naive,seasonal-naive -period 12\"", table(8, false));
    assertTrue(
        last(equal)
            .endsWith(
                "share the best mean rank by MASE, but no model differs significantly from seasonal-naive."),
        equal.err());
    assertTrue(
        last(compare("-models seasonal-naive,constant -origins 1", table(1, false)))
            .endsWith("too few origins for a test."));
    assertFalse(equal.err().matches("(?s).*(Warning|failed).*"), equal.err());
  }

  @Test
  void aFailureIsNamedRanksLastAndLeavesNoMean() throws IOException {
    Invocation run =
        compare("-models \"constant," + PINNED + "\" -tests @t.csv -out @t.md", table(4, true));
    assertEquals(0, run.status(), run.err());
    assertEquals("", run.column(PINNED).get(0));
    assertTrue(run.err().contains(PINNED + " failed on s0. At origin"), run.err());
    assertTrue(last(run).endsWith(PINNED + " failed on 1."), run.err());
    assertTrue(written("t.csv").out().contains(PINNED + ",,1.25,3,0,1,1,"), written("t.csv").out());
    assertTrue(
        written("t.md").out().matches("(?s).*\\| s0 +\\| +\\*\\*[\\d.]+\\*\\* \\| +failed \\|.*"));
  }

  @Test
  void oneSeriesIsTestedOverItsOrigins() throws IOException {
    Invocation.of(
        "compare samples/airline.csv -models constant,seasonal-naive -horizon 6 -origins 9 -tests "
            + folder.resolve("t.csv"));
    double[] x = Samples.values("airline");
    double[][] losses = new double[2][9];
    for (int t = 90; t < 144; t++) {
      losses[0][(t - 90) / 6] += Math.abs(x[t] - x[t - t % 6 - 1]);
      losses[1][(t - 90) / 6] += Math.abs(x[t] - x[t - 12]);
    }
    assertEquals(
        DieboldMariano.of(losses[1], losses[0], 1).orElseThrow().p(),
        Double.parseDouble(written("t.csv").column("p").get(1)),
        1e-10);
  }

  @Test
  void coverageIsBestNearItsLevel() throws IOException {
    Invocation run =
        compare(
            "-models constant,seasonal-naive -metric coverage -level 50 -tests @t.csv",
            table(6, false));
    double[] base = run.numbers("constant");
    double[] other = run.numbers("seasonal-naive");
    long wins =
        IntStream.range(0, 6)
            .filter(s -> Math.abs(other[s] - 0.5) < Math.abs(base[s] - 0.5))
            .count();
    assertEquals(wins, written("t.csv").numbers("wins")[1]);
    assertTrue(run.err().contains("The nearer to 0.5, the better."), run.err());
  }

  @Test
  void foldersAreReadAndABadFileIsNamed() throws IOException {
    Files.createDirectories(folder.resolve("more"));
    Files.copy(Path.of("samples/deaths.csv"), folder.resolve("more/deaths.csv"));
    Files.copy(Path.of("samples/airline.csv"), folder.resolve("airline.csv"));
    Files.writeString(folder.resolve("empty.csv"), "");
    Files.writeString(folder.resolve(".hidden.csv"), "");
    Invocation run =
        Invocation.of(
            "compare " + folder + " samples/airline.arff -models constant,seasonal-naive");
    assertEquals(
        List.of("airline.csv", "deaths.csv:male", "deaths.csv:female", "airline.arff"),
        run.column("series"));
    assertEquals(2, run.status());
    assertTrue(
        run.err().contains("empty.csv failed: ") && !run.err().contains("hidden"), run.err());
    assertTrue(run.err().contains("airline.arff has the same values as airline.csv"), run.err());
    assertTrue(last(run).endsWith("no model could be tested on 1 more series or file."), run.err());
  }

  @Test
  void papersTablesMarkTheBestAndEscapeNames() throws IOException {
    String table = table(40, false).replace("s1,", "a_b & 5%|[c],");
    compare("-models seasonal-naive,constant -out @t.tex", table);
    compare("-models seasonal-naive,constant -out @t.md", table);
    String latex = written("t.tex").out();
    assertTrue(latex.contains("a\\_b \\& 5\\%$|${[}c] & \\textbf{"), latex);
    assertTrue(latex.contains("Mean rank & \\textbf{1.00} & 2.00\\rlap{$^{*}$}"), latex);
    assertEquals(2, latex.lines().filter("\\end{table}"::equals).count());
    assertTrue(written("t.md").out().contains("| a\\_b \\& 5%\\|\\[c\\] "), written("t.md").out());
    assertTrue(written("t.md").out().contains("2.00\\* |"));
  }

  @Test
  void theErrorByStepIsTheBacktests() throws IOException {
    String both = " samples/airline.csv -horizon 3 -origins 4 -every 3 ";
    Invocation run =
        Invocation.of(
            "compare"
                + both
                + "-models constant,random -metric mae -by-step -plot "
                + folder.resolve("s.svg"));
    double second =
        Invocation.of("backtest" + both + "-window 12 -grouping 1 -against constant")
            .numbers("mae")[5];
    assertTrue(run.err().matches("(?s).*\n  2 +" + Text.number(second) + " .*"), run.err());
    assertTrue(written("s.svg").out().contains("MAE by step"));
  }

  @Test
  void totalsAreSeriesOfTheStudy() {
    Invocation run =
        Invocation.of(
            "compare samples/stores.csv -id store,item -totals store -horizon 2 -origins 2 -models constant,seasonal-naive");
    assertTrue(run.column("series").contains("north:*"), run.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          samples/airline.csv | A study needs models
          samples/airline.csv -models constant,constant | names constant twice
          samples/airline.csv -models ssa,Nothing | 'Nothing', which is unknown
          samples/airline.csv -models ssa -metric best | -metric cannot be 'best'
          samples/airline.csv -models ssa -metric wql | name some with -quantiles
          samples/airline.csv -models constant -out t.pdf | .md, .tex or .arff
          samples/airline.csv -models constant -tests t.tex | in the format that its name says
          samples/airline.csv absent.csv -models constant | Cannot read absent.csv
          samples/deaths.csv -models constant -origins 50 | 72 values cannot give 50 origins
          samples/airline.csv -models HoltWinters -metric msis | No model has a value of msis
          plugin-build -models constant | holds no .csv
          """)
  void badRequestsGetOneMessage(String line, String message) {
    Invocation.of("compare " + line).assertRefused(message);
  }

  @Test
  void optionsThatReachNoModelGetAWarning() {
    String line =
        "compare samples/airline.csv -window 24 -grouping 1-3 -origins 1 -models constant";
    assertTrue(Invocation.of(line).err().contains("no model takes -window, -grouping"));
    assertFalse(Invocation.of(line + ",ssa").err().contains("Warning"));
  }

  @Test
  void aSweepsGridHoldsItsRowsOnSpacedOrigins() throws IOException {
    String both = " samples/nottem.csv -window 24 -variant vector -origins 3 -every 12 ";
    String sweep = "sweep" + both + "-ranks 3,5 -grouping mdl";
    double rmse = Invocation.of(sweep).numbers("rmse")[1];
    assertEquals(
        Invocation.of("backtest" + both + "-grouping 1-5 -refit 1").numbers("rmse")[12],
        rmse,
        1e-8);
    Invocation.of(sweep + " -by-step -relative -plot " + folder.resolve("s.svg"));
    assertTrue(
        written("s.svg").out().matches("(?s).*rank 5, vector.*Maximum error, share of the span.*"));
    String grid = Invocation.of(sweep + " -grid -").out();
    assertTrue(
        grid.matches(
            "(?s)\\| Rank \\| L = 24, vector \\|.*\\| 5 +\\| +\\**"
                + Text.format("%.3f", rmse)
                + ".*"),
        grid);
  }
}
