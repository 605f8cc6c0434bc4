package it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.core.Utils;
import weka.gui.explorer.ssawork.Shops;

/**
 * The built zip, on the oldest and the newest Weka, and also on the JDK in SSA_OTHER_JDK if it is
 * set.
 */
class PackageIT {
  /** Rssa's vector forecast of the airline data's next month, for window 36 and components 1-13. */
  private static final String NEXT = "462.522";

  static Stream<Arguments> platforms() {
    Stream<Path> other =
        Stream.ofNullable(System.getenv("SSA_OTHER_JDK"))
            .filter(path -> !path.isEmpty())
            .map(Path::of);
    return Stream.concat(Stream.of(InstalledWeka.thisJdk()), other)
        .flatMap(jdk -> Stream.of(Arguments.of(jdk, false), Arguments.of(jdk, true)));
  }

  private static Result quiet(Result result) {
    assertEquals(0, result.status(), result.toString());
    assertFalse(result.err().matches("(?s).*(WARNING|Exception|\tat ).*"), result.err());
    return result;
  }

  @ParameterizedTest(name = "{0}, newest Weka: {1}")
  @MethodSource("platforms")
  void everyDoorWorksWithoutFlagsOrWarnings(Path jdk, boolean newest, @TempDir Path home)
      throws Exception {
    InstalledWeka weka = new InstalledWeka(home, jdk, newest, true);
    String airline = weka.sample("airline.arff");
    checkForecast(weka, airline, home);
    checkLibraries(weka, home);
    assertTrue(
        quiet(
                weka.run(
                    "weka.Run",
                    ".SSATool",
                    "backtest",
                    weka.sample("sunspots.csv"),
                    "-against",
                    "HoltWinters"))
            .err()
            .contains("The lead of"));
    checkHarnessAndPanel(weka, airline);
  }

  private static void checkForecast(InstalledWeka weka, String airline, Path home)
      throws Exception {
    Result tool =
        quiet(
            weka.run(
                "weka.Run",
                ".SSATool",
                "forecast",
                airline,
                "-window",
                "36",
                "-grouping",
                "1-13",
                "-plot",
                "f.png",
                "-save",
                "f.model"));
    assertTrue(
        tool.out().contains("1961-01-01," + NEXT) && Files.size(home.resolve("f.png")) > 10_000,
        tool.toString());
    assertEquals(
        tool.out(),
        quiet(weka.run("weka.Run", ".SSATool", "forecast", airline, "-load", "f.model")).out());
  }

  /** Three years of months. */
  private static Path oldWorkbook(Path file) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet();
      for (int t = 0; t < 36; t++) {
        HSSFRow row = sheet.createRow(t);
        row.createCell(0).setCellValue(YearMonth.of(2020, 1).plusMonths(t).toString());
        row.createCell(1).setCellValue(100 + t * t % 7);
      }
      book.write(file.toFile());
    }
    return file;
  }

  /** Workbooks, holidays, an SVG and an old model give what they give with the plain libraries. */
  private static void checkLibraries(InstalledWeka weka, Path home) throws Exception {
    Path workbook = Files.write(home.resolve("shops.xlsx"), Shops.workbook());
    Path old = Path.of("src/test/resources/saved/format-1/forecast.model").toAbsolutePath();
    for (String command :
        List.of(
            "forecast " + weka.sample("airline.csv") + " -load " + old,
            "forecast " + oldWorkbook(home.resolve("old.xls")) + " -holidays IN",
            "forecast "
                + workbook
                + " -id Shop -F \"Net sales\" -overlay Promotion -holidays DE-BY")) {
      assertEquals(
          Invocation.of(command).out(),
          quiet(weka.run(Utils.splitOptions("weka.Run .SSATool " + command + " -plot f.svg")))
              .out());
    }
    assertTrue(Files.readString(home.resolve("f.svg")).contains(">holiday"));
  }

  private static Result runPanelsForecaster(InstalledWeka weka, String options) throws Exception {
    return quiet(
        weka.run(
            Utils.splitOptions(
                "weka.Run .WekaForecaster -F passengers -G Date -prime 12 "
                    + options
                    + " -t "
                    + weka.sample("airline.arff")
                    + " -W \"weka.classifiers.timeseries.SSA -window 36 -grouping 1-13\"")));
  }

  private static void checkHarnessAndPanel(InstalledWeka weka, String airline) throws Exception {
    Result harness =
        quiet(
            weka.run(
                "weka.Run",
                ".SSAForecaster",
                "-t",
                airline,
                "-window",
                "36",
                "-grouping",
                "1-13",
                "-future",
                "-metrics",
                "MASE",
                "-d",
                "h.model"));
    assertTrue(
        harness.out().contains(NEXT) && harness.out().contains("Mean absolute scaled error"),
        harness.toString());
    assertTrue(
        quiet(weka.run("weka.Run", ".SSAForecaster", "-l", "h.model", "-future"))
            .out()
            .contains(NEXT));
    Result panel = runPanelsForecaster(weka, "-future");
    assertTrue(panel.out().contains(NEXT), panel.toString());
    assertTrue(
        quiet(weka.run("weka.Run", ".SSAComponents", "-i", airline))
            .out()
            .contains("passengers_season_12"));
    for (Result failure :
        List.of(
            weka.run("weka.Run", ".SSAForecaster", "-t", airline, "-window", "999"),
            weka.run("weka.Run", ".SSATool", "forecast", airline, "-window", "999"))) {
      assertTrue(
          failure.status() == 1
              && failure.err().lines().filter(line -> line.contains("Window 999")).count() == 1
              && !failure.err().contains("\tat "),
          failure.toString());
    }
  }

  @ParameterizedTest(name = "newest Weka: {0}")
  @ValueSource(booleans = {false, true})
  void theCommandLineAndTheFilterWorkWithoutTheForecastingPackage(
      boolean newest, @TempDir Path home) throws Exception {
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), newest, true, false);
    String airline = weka.sample("airline.arff");
    checkForecast(weka, airline, home);
    checkLibraries(weka, home);
    assertTrue(
        quiet(weka.run("weka.Run", ".SSAComponents", "-i", airline))
            .out()
            .contains("passengers_season_12"));
    for (String name : List.of(".SSAForecaster", "weka.classifiers.timeseries.SSAForecaster")) {
      Result harness = weka.run("weka.Run", name, "-t", airline);
      assertTrue(
          harness.status() == 1
              && harness.err().contains("needs the package timeseriesForecasting")
              && !harness.err().contains("\tat "),
          harness.toString());
    }
    Result rival =
        weka.run("weka.Run", ".SSATool", "backtest", airline, "-against", "LinearRegression");
    assertTrue(
        rival.err().contains("needs the package timeseriesForecasting")
            && !rival.err().contains("\tat "),
        rival.toString());
  }

  @Test
  void aRivalThatNeedsTheHiddenMtjGetsTheFlagThatShowsIt(@TempDir Path home) throws Exception {
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, false);
    Result rival =
        weka.run(
            "weka.Run",
            ".SSATool",
            "backtest",
            weka.sample("airline.arff"),
            "-against",
            "LinearRegression");
    assertTrue(rival.err().contains("start Java with --add-opens"), rival.toString());
  }

  @Test
  void aSavedModelForecastsInTheKnowledgeFlow(@TempDir Path home) throws Exception {
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, true);
    String airline = weka.sample("airline.arff");
    runPanelsForecaster(weka, "-d flow.model");
    Result flow = weka.run(FlowDriver.class.getName(), airline, "flow.model", "flow.arff");
    assertEquals(0, flow.status(), flow.toString());
    assertTrue(
        Files.readString(home.resolve("flow.arff"))
            .matches("(?s).*\n432,1960-12-01\n" + NEXT + "\\d*,1961-01-01\n"),
        flow.toString());
  }

  @Test
  void aMillionValuesWithHalfAsTheWindowFitInOneGigabyteEvenWhereWekaHidesMtj(@TempDir Path home)
      throws Exception {
    Random random = new Random(1);
    Path file =
        Files.write(
            home.resolve("long.csv"),
            IntStream.range(0, 1_000_000)
                .mapToObj(t -> "" + (float) (Math.sin(t / 50.0) + random.nextGaussian()))
                .toList());
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, false);
    Result result =
        weka.run(
            "-Xmx1g",
            "weka.Run",
            ".SSATool",
            "forecast",
            file.toString(),
            "-window",
            "half",
            "-grouping",
            "1-8",
            "-horizon",
            "1",
            "-level",
            "0");
    // Weka itself reports that it cannot load MTJ.
    assertTrue(result.status() == 0 && !result.err().contains("\tat ssa."), result.toString());
    assertEquals(
        Math.sin(1_000_000 / 50.0),
        Double.parseDouble(result.out().split("1000001,")[1].split(",")[0]),
        0.1);
  }
}
