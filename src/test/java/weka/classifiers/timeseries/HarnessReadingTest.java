package weka.classifiers.timeseries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.timeseries.ssatool.Invocation;

/** The harness reads what the commands read, with the same options. */
class HarnessReadingTest {
  private static final String FILES = "src/test/resources/files/";
  private static final String MODEL = " -window 12 -grouping 1-2 -level 0";

  @TempDir Path folder;

  /** What the harness prints on both streams, in the order of printing. */
  private static String harness(String options) throws Exception {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(text, true, StandardCharsets.UTF_8));
      System.setErr(System.out);
      SSAForecaster forecaster = new SSAForecaster();
      forecaster.runForecaster(forecaster, options.split(" "));
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return text.toString(StandardCharsets.UTF_8);
  }

  /** The harness's first step past the end is the command's, for each series. */
  private static void assertAgrees(Invocation command, String harness) {
    assertTrue(
        harness
            .lines()
            .findFirst()
            .orElseThrow()
            .endsWith(command.err().lines().findFirst().orElseThrow()),
        harness);
    String[] next =
        harness
            .lines()
            .filter(line -> line.matches("\\S+\\*\\s.*"))
            .findFirst()
            .orElseThrow()
            .split("\\*?\\s+");
    assertTrue(next[0].startsWith(command.column("time").get(0)), next[0]);
    assertArrayEquals(
        command.numbers("forecast"),
        Stream.of(next).skip(1).mapToDouble(Double::parseDouble).toArray(),
        1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "workbook.xlsx -sheet 1",
        "quarters-newest-first.csv",
        "indicators.csv -layout wide",
        "numbered-columns.csv -id id",
        "statistical-office.csv -id geo",
        "transactions.csv -step day -aggregate sum",
        "transactions.csv -step week -aggregate count",
        "days-with-sales-only.csv -absent zero"
      })
  void everyShapeGivesTheCommandsForecastAlsoFromASavedModel(String file) throws Exception {
    Invocation command = Invocation.of("forecast " + FILES + file + " -horizon 1" + MODEL);
    Path model = folder.resolve("saved.model");
    assertAgrees(command, harness("-t " + FILES + file + " -v -future -d " + model + MODEL));
    assertAgrees(command, harness("-t " + FILES + file + " -v -future -l " + model));
  }

  @Test
  void idsThatStartLaterAreLinedUp() throws Exception {
    String rows =
        IntStream.range(0, 40)
            .mapToObj(t -> YearMonth.of(2020, 1).plusMonths(t) + ",%s," + t * t)
            .collect(Collectors.joining("\n"));
    String late = rows.substring(rows.indexOf("2020-09")).replace("%s", "late");
    Path file =
        Files.writeString(
            folder.resolve("ids.csv"), "d,id,v\n" + late + "\n" + rows.replace("%s", "early"));
    assertAgrees(
        Invocation.of("forecast " + file + " -id id -horizon 1" + MODEL),
        harness("-t " + file + " -id id -v -future" + MODEL));
  }
}
