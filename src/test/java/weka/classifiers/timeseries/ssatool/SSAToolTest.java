package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import ssa.Samples;
import ssa.data.Series;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.core.SerializationHelper;

class SSAToolTest {
  @TempDir Path folder;

  private static void assertPicture(Path file) throws IOException {
    BufferedImage image = ImageIO.read(file.toFile());
    assertTrue(
        IntStream.of(
                    image.getRGB(
                        0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .distinct()
                .count()
            > 50,
        file.toString());
  }

  @Test
  void forecastPrintsDatedRowsAndDraws() throws IOException {
    Invocation run =
        Invocation.of("forecast samples/deaths.csv -horizon 2 -plot " + folder.resolve("f.png"));
    assertEquals("series,step,time,forecast,lower,upper", run.header());
    assertEquals(List.of("male", "male", "female", "female"), run.column("series"));
    assertEquals(List.of("1980-01-01", "1980-02-01"), run.column("time").subList(0, 2));
    assertTrue(run.status() == 0 && run.err().contains("origin 1979-12-01"));
    assertPicture(folder.resolve("f.png"));
  }

  @Test
  void undatedInputGetsRowNumbersAndNamesStayText() {
    Invocation run = Invocation.of("forecast - -horizon 1", "=cmd\n1\n2\n3\n4\n5\nNA\n");
    assertEquals(List.of("6"), run.column("time"));
    assertEquals(List.of("'=cmd"), run.column("series"));
    assertEquals(6, run.numbers("forecast")[0], 1e-9);
  }

  @Test
  void aFailingSeriesIsNamedAndStopsNoOther() {
    String rows =
        IntStream.range(0, 600 * 5)
            .mapToObj(i -> "s" + (599 - i % 600) + "," + (i == 602 ? "oops" : i))
            .collect(Collectors.joining("\n"));
    Invocation run = Invocation.of("forecast - -id key -horizon 1", "key,v\n" + rows);
    assertEquals(2, run.status());
    assertEquals(
        IntStream.range(0, 600).filter(i -> i != 2).mapToObj(i -> "s" + (599 - i)).toList(),
        run.column("series"));
    assertTrue(
        run.err().contains("s597 failed: Line 604") && run.err().lines().count() < 10, run.err());
  }

  @Test
  void aLoadedModelForecastsFromTheEndOfNewerData() throws IOException {
    Path model = folder.resolve("m.model");
    String older =
        String.join("\n", Files.readAllLines(Samples.file("airline.csv")).subList(0, 121));
    Invocation saving = Invocation.of("forecast - -save " + model, older);
    assertEquals(saving.out(), Invocation.of("forecast - -load " + model, older).out());
    Invocation newer = Invocation.of("forecast samples/airline.csv -level 80 -load " + model);
    Series airline = Samples.series("airline");
    assertArrayEquals(
        Settings.parse("-level 80").fit(airline.head(120)).forecast(airline, 12).upper(),
        newer.numbers("upper"));
    assertEquals("1961-01-01", newer.column("time").get(0));
  }

  @Test
  void aLoadedModelKeepsItsPointUnlessAnotherIsNamed() {
    Path model = folder.resolve("m.model");
    String airline = "forecast samples/airline.csv ";
    Invocation median = Invocation.of(airline + "-point median -save " + model);
    assertEquals(median.out(), Invocation.of(airline + "-load " + model).out());
    assertEquals(
        Invocation.of(airline).out(), Invocation.of(airline + "-point mean -load " + model).out());
  }

  @Test
  void aDefaultModelOfFormat2HasNoOtherPoint() {
    String saved = "src/test/resources/saved/format-2/";
    Invocation run =
        Invocation.of(
            "forecast " + saved + "sales.arff -point median -load " + saved + "forecast.model");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("fit it again, or drop -point"), run.err());
  }

  @Test
  void savedTotalsGiveTheNumbersThatTheyGave() throws IOException {
    String saved = "src/test/resources/saved/format-4/";
    Invocation run =
        Invocation.of(
            "forecast - -id store,item -horizon 3 -load " + saved + "totals.model",
            // This series has no saved model, and would be fitted.
            Files.readString(Path.of(saved, "stores.csv")).replaceAll("west,candles,.*\n", ""));
    double[] then =
        Files.readAllLines(Path.of(saved, "totals.csv")).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[3]))
            .toArray();
    assertArrayEquals(then, run.numbers("forecast"), 1e-8);
  }

  @Test
  void truncatedAndForeignModelsAreRefused() throws Exception {
    Path model = folder.resolve("m.model");
    Invocation.of("forecast samples/airline.csv -window 12 -grouping 1 -save " + model);
    byte[] whole = Files.readAllBytes(model);
    ByteArrayOutputStream foreign = new ByteArrayOutputStream();
    SerializationHelper.write(foreign, new HashMap<>(Map.of(1, 2)));
    for (byte[] bytes :
        List.of(
            Arrays.copyOf(whole, whole.length / 2),
            new byte[0],
            foreign.toByteArray(),
            "text".getBytes(StandardCharsets.UTF_8))) {
      Invocation run =
          Invocation.of("forecast samples/airline.csv -load " + Files.write(model, bytes));
      assertTrue(run.status() == 1 && run.err().contains("not a whole SSA model"), run.err());
    }
  }

  @Test
  void outputNeverOverwritesTheInputAndAFailureLeavesOldFilesAlone() throws IOException {
    Path input = Files.copy(Samples.file("airline.csv"), folder.resolve("in.csv"));
    Path old = Files.writeString(folder.resolve("old.csv"), "old");
    assertEquals(
        1,
        Invocation.of("backtest " + input + " -out " + folder.resolve(".").resolve("in.csv"))
            .status());
    assertEquals(1, Invocation.of("backtest " + input + " -origins 999 -out " + old).status());
    assertEquals(-1, Files.mismatch(input, Samples.file("airline.csv")));
    assertEquals("old", Files.readString(old));
    assertEquals(2, folder.toFile().list().length);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "predict x|not a command",
        "forecast|needs a file",
        "forecast nowhere.csv|no such file",
        "forecast samples|Cannot read",
        "forecast samples/deaths.csv -windw 3|-windw",
        "forecast samples/deaths.csv -F men|'male'",
        "forecast samples/deaths.csv -horizon 0|-horizon",
        "forecast samples/deaths.csv -horizon 999999999|100000",
        "forecast samples/deaths.csv -window 99|use 2 to 71",
        "forecast samples/deaths.csv -window 9 -grouping 1-30|Component 30",
        "forecast samples/deaths.csv -level|needs a value",
        "backtest samples/deaths.csv -against Nonesuch|Nonesuch",
        "backtest samples/deaths.csv -against \"ZeroR -bogus\"|-bogus",
        "sweep samples/deaths.csv -origins 99|use -origins 1 to 58",
        "decompose samples/deaths.csv -groups 1;99|Component 99",
        "forecast samples/deaths.csv -plot no/such.png|folder does not exist"
      })
  void anErrorIsOneLineAndNoOutput(String line, String expected) {
    Invocation.of(line).assertRefused(expected);
    assertTrue(Invocation.of(line + " -debug").err().contains("\tat "));
  }

  @Test
  void backtestComparesRivalsAndWritesEveryForecast() throws IOException {
    Path out = folder.resolve("all.csv");
    Invocation run =
        Invocation.of(
            "backtest samples/airline.csv -horizon 2 -origins 9 -relative-to constant -out "
                + out
                + " -plot "
                + folder.resolve("b.png")
                + " -against \"seasonal-naive,constant,ssa -window 24 -grouping 1,4,SMOreg -C 2,J48\"");
    assertEquals(
        List.of("ssa", "seasonal-naive", "constant", "ssa -window 24 -grouping 1,4", "SMOreg -C 2"),
        run.column("model").stream().distinct().toList());
    assertEquals(List.of("1", "2", "all"), run.column("step").subList(0, 3));
    assertEquals(run.numbers("rmse")[2] / run.numbers("rmse")[8], run.numbers("rmse_ratio")[2]);
    assertTrue(
        run.status() == 0
            && run.err().contains("J48 failed")
            && run.err().strip().matches("(?s).*Ranking.*Diebold-Mariano[^\n]*"),
        run.err());
    Invocation rows = new Invocation(0, Files.readString(out), "");
    assertEquals("series,model,origin,step,time,actual,forecast,lower,upper", rows.header());
    assertTrue(rows.out().contains("value,constant,134,1,1960-03-01,419.0,391.0,"));
    assertPicture(folder.resolve("b.png"));
  }

  @Test
  void sweepListsEveryModel() throws IOException {
    Invocation plain =
        Invocation.of(
            "sweep samples/nottem.csv -window 24,half -ranks 4-6 -plot " + folder.resolve("s.png"));
    assertEquals("series,window,rank,variant,rmse,mae,max_error", plain.header());
    assertEquals(12, plain.column("rank").size());
    assertPicture(folder.resolve("s.png"));
    Invocation detailed =
        Invocation.of(
            "sweep samples/nottem.csv -window 24 -ranks 4 -variant vector -by-step -relative");
    assertEquals(plain.numbers("mae")[0], detailed.numbers("mae")[12], 1e-9);
    assertEquals(
        detailed.numbers("mae")[0] / (66.5 - 31.3), detailed.numbers("mae_span")[0], 1e-12);
  }

  @Test
  void decomposePrintsPartsThatAddUpAndDrawsSixPictures() throws IOException {
    Invocation run =
        Invocation.of(
            "decompose samples/deaths.csv -multivariate -window 24 -groups 1;2-3 -plot " + folder);
    assertEquals("series,time,value,group1,group2,residual", run.header());
    Samples.assertClose(
        run.numbers("value"),
        Samples.of(
            144,
            t -> run.numbers("group1")[t] + run.numbers("group2")[t] + run.numbers("residual")[t]),
        1e-13);
    assertEquals(12, folder.toFile().list().length);
    for (String name :
        List.of(
            "components", "singular-values", "eigenvectors", "pairs", "w-correlation", "roots")) {
      assertPicture(folder.resolve("1-male-" + name + ".png"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0 0 0 0 0 0 0 0",
        "4 4 4 4 4 4 4 4 4",
        "1e150 3e150 2e150 5e150 1e150 4e150 2e150 7e150 1e150"
      })
  void oddSeriesCanBeDrawnByEveryCommand(String values) {
    for (String command :
        List.of(
            "forecast - -plot %s/f.png",
            "decompose - -plot %s",
            "backtest - -horizon 1 -origins 2 -plot %s/b.png",
            "sweep - -horizon 1 -origins 1 -window 3 -plot %s/s.png")) {
      Invocation run = Invocation.of(command.formatted(folder), values.replace(' ', '\n'));
      assertEquals(0, run.status(), command + run.err());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forecast - -window 12 -grouping 1-3",
        "decompose -",
        "backtest - -horizon 2 -origins 2 -window 12 -grouping 1-3",
        "sweep - -window 12 -ranks 2-3"
      })
  void everyPlotCanBeAnSvgImage(String command) throws Exception {
    String table = Files.readString(Samples.file("airline.csv")).replaceFirst("value", "R&D <€>");
    Invocation run = Invocation.of(command + " -plot " + folder.resolve("p.SVG"), table);
    assertEquals(0, run.status(), run.err());
    Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("p.SVG").toFile())
            .getDocumentElement();
    assertEquals("svg", svg.getTagName());
    assertTrue(svg.getTextContent().contains("R&D <€>"), svg.getTextContent());
  }

  @Test
  void aSeasonsHarmonicsAreDrawnAsOnePartUnlessAsked() throws Exception {
    String command = "decompose samples/airline.csv -plot-format svg -plot " + folder;
    Invocation.of(command);
    String joined = Files.readString(folder.resolve("components.svg"));
    assertTrue(joined.contains("season of 12") && !joined.contains("season_6"));
    assertTrue(Files.readString(folder.resolve("eigenvectors.svg")).contains("Eigenvector 30"));
    Invocation.of(command + " -harmonics");
    assertTrue(Files.readString(folder.resolve("components.svg")).contains("season_6"));
  }

  @Test
  void helpListsEveryOption() {
    String help = Invocation.of("forecast -help").out();
    assertTrue(
        Stream.of(ModelOption.values()).allMatch(option -> help.contains("  -" + option.flag()))
            && help.contains("-date-format"));
  }
}
