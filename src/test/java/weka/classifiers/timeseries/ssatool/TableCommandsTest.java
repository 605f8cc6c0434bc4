package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static ssa.batch.Tables.DAYS;
import static ssa.batch.Tables.MONTHS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.batch.Tables;
import ssa.core.Text;
import ssa.core.Vectors;

/** The options for a table as a whole. */
class TableCommandsTest {
  private static final String STORES = "samples/stores.csv -id store,item ";

  @TempDir Path folder;

  @Test
  void savedModelsKeepTheirTotals() {
    String options = STORES + "-horizon 7 -sum quarter -quantiles 0.9 -id-columns ";
    Invocation fitted =
        Invocation.of("forecast " + options + "-totals all -save " + folder.resolve("m"));
    assertEquals("series,step,time,forecast,lower,upper,q0.9,store,item", fitted.header());
    assertEquals(
        fitted.out(), Invocation.of("forecast " + options + "-load " + folder.resolve("m")).out());
    assertEquals(
        9 * 3,
        Invocation.of("forecast " + options + "-totals none -load " + folder.resolve("m"))
            .column("series")
            .size());
  }

  @Test
  void aTotalWithoutASavedModelIsFitted() {
    Invocation.of("forecast " + STORES + "-horizon 1 -save " + folder.resolve("m"));
    Invocation run =
        Invocation.of(
            "forecast " + STORES + "-horizon 1 -totals grand -load " + folder.resolve("m"));
    assertEquals(Vectors.sum(run.numbers("forecast"), 0, 9), run.numbers("forecast")[9], 1e-9);
    assertTrue(
        run.numbers("upper")[9] > run.numbers("forecast")[9]
            && run.err().contains("one was fitted now"),
        run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "3", "quarter"})
  void noBoundOfASumOrATotalPassesTheSumOfTheLimits(String span) {
    Tables table = new Tables("id");
    Random random = new Random(3);
    IntStream.range(0, 4)
        .forEach(
            i ->
                table.add(
                    "s" + i,
                    MONTHS,
                    0,
                    48,
                    t ->
                        Math.max(
                            60,
                            Math.min(
                                100,
                                (i < 2 ? 80 + t / 2.0 : 80 - t / 2.0)
                                    + 9 * random.nextGaussian()))));
    Invocation run =
        Invocation.of(
            "forecast - -id id -totals grand -bounds 60,100 -quantiles 0.001,0.999 -level 99.9 -sum "
                + span,
            table.toString());
    for (String column : List.of("lower", "upper", "q0.001", "q0.999")) {
      double[] values = run.numbers(column);
      for (int row = 0; row < values.length; row++) {
        int count = (span.equals("1") ? 1 : 3) * (row >= values.length * 4 / 5 ? 4 : 1);
        assertTrue(
            values[row] >= 60 * count - 1e-9 && values[row] <= 100 * count + 1e-9,
            column + " " + values[row]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,1002.0", "900,''"})
  void aMissingCellCostsATotalItsActualValueOnlyIfItIsLarge(int size, String actual)
      throws IOException {
    String table =
        new Tables("id")
            .add("a", DAYS, 0, 30, t -> 1000)
            .add("b", DAYS, 0, 30, t -> t == 28 ? Double.NaN : size)
            .toString();
    Path file = folder.resolve("all.csv");
    String said =
        Invocation.of("backtest - -id id -horizon 2 -origins 1 -totals grand -out " + file, table)
            .err();
    List<String> actuals = new Invocation(0, Files.readString(file), said).column("actual");
    assertEquals(List.of("", actual), List.of(actuals.get(2), actuals.get(4)));
    assertEquals(!actual.isEmpty(), said.contains("with estimates for the missing values"), said);
  }

  @Test
  void aRefitWithABorrowedSeasonKeepsItsCompanions() throws IOException {
    String table =
        Files.readString(Path.of("samples/stores.csv"))
            .replaceAll("(?m),(\\d+)$", ",$1,$19")
            .replace("units", "units,revenue");
    String said =
        Invocation.of("forecast - -id store,item -totals item -multivariate -horizon 1", table)
            .err();
    String report =
        said.replaceAll("(?s).*(SSA model of west:candles:units.*?)SSA model of.*", "$1");
    assertTrue(
        report.contains("New item") && report.contains("(MSSA) with west:candles:revenue"), report);
  }

  @Test
  void hoursAreSummedByDay() {
    String table =
        new Tables("id")
            .add("a", LocalDateTime.of(2024, 1, 1, 0, 0)::plusHours, 0, 246, t -> t % 24)
            .toString();
    Invocation run = Invocation.of("forecast - -id id -horizon 48 -sum day", table);
    assertEquals(List.of("2024-01-11T00:00:00", "2024-01-12T00:00:00"), run.column("time"));
    assertArrayEquals(new double[] {276, 276}, run.numbers("forecast"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 25})
  void aRepairThatAllShareIsSaidOnceAndOneOfASeriesWithItsName(int count) {
    Tables table = new Tables("id");
    IntStream.range(0, count)
        .forEach(i -> table.add("s" + i, DAYS, 0, 30, t -> t == 9 ? Double.NaN : i + t % 7));
    String said = Invocation.of("forecast - -id id", table.toString()).err();
    assertEquals(1, said.lines().filter(line -> line.contains("Filled")).count(), said);
    assertTrue(said.contains("All " + count + " series: Data: Filled"), said);
    said =
        Invocation.of("compare - -id id -horizon 2 -origins 1 -models constant", table.toString())
            .err();
    assertTrue(said.contains("All " + count + " series: Data: 1 missing value"), said);
    said =
        Invocation.of("forecast - -id id", table.add("whole", DAYS, 0, 30, t -> t % 7).toString())
            .err();
    assertTrue(
        !said.contains("All ")
            && said.contains(count > 20 ? "s7 and 17 more: Data: Filled" : "\n  Data: Filled"),
        said);
  }

  @ParameterizedTest
  @CsvSource({"-totals all", "-totals item -sum quarter", "-sum 2", "-origin table"})
  void aBacktestGivesWhatForecastWouldHaveGivenThen(String options) throws IOException {
    String then =
        Files.readAllLines(Path.of("samples/stores.csv")).stream()
            .filter(line -> !line.matches(".*2026-0[5-8].*"))
            .collect(Collectors.joining("\n"));
    Invocation forecast = Invocation.of("forecast - -id store,item -horizon 4 " + options, then);
    Path file = folder.resolve("all.csv");
    Invocation test =
        Invocation.of("backtest " + STORES + "-horizon 4 -origins 1 -out " + file + " " + options);
    Invocation tested = new Invocation(0, Files.readString(file), test.err());
    for (String column : List.of("series", "time", "forecast", "upper")) {
      assertEquals(forecast.column(column), tested.column(column), test.err());
    }
  }

  @Test
  void theMetricsOfPlannersFollowTheirDefinitions() {
    // The last value is 2t short of each series t steps on, and 4t of their total.
    String table =
        new Tables("id")
            .add("a", DAYS, 0, 10, t -> 2 + 2 * t)
            .add("b", DAYS, 0, 10, t -> 2 + 2 * t)
            .toString();
    Invocation run =
        Invocation.of(
            "backtest - -id id -horizon 2 -origins 1 -against constant -totals grand -metrics rmsse,bias,wape -id-columns",
            table);
    assertTrue(run.header().endsWith("rmse_ratio,rmsse,bias,wape,id"), run.header());
    int last = run.column("series").size() - 1;
    assertEquals(
        List.of("*", "constant", "all"),
        List.of(
            run.column("id").get(last),
            run.column("model").get(last),
            run.column("step").get(last)));
    assertArrayEquals(
        new double[] {Math.sqrt(2.5), -12 / 76.0, 12 / 76.0},
        new double[] {
          run.numbers("rmsse")[last], run.numbers("bias")[last], run.numbers("wape")[last]
        },
        1e-9);
  }

  @Test
  void aBacktestsTotalLacksASeriesThatHasEnded() {
    String table =
        new Tables("id")
            .add("a", DAYS, 0, 30, t -> 1)
            .add("b", DAYS, 0, 30, t -> 2)
            .add("gone", DAYS, 0, 9, t -> 4)
            .toString();
    Invocation run = Invocation.of("backtest - -id id -horizon 2 -origins 3 -totals grand", table);
    assertEquals(2, run.status());
    assertTrue(
        run.err().contains("gone failed: It has no value after")
            && run.err().contains("lacks 'gone'"),
        run.err());
    assertArrayEquals(new double[9], run.numbers("mae"), 1e-9);
  }

  @Test
  void theSummaryHasARowForEachSeriesAndTheReportsFigures() throws IOException {
    Path file = folder.resolve("summary.csv");
    String table = Files.readString(Path.of("samples/stores.csv")) + "west,empty,2026-01,\n";
    Invocation run =
        Invocation.of("forecast - -id store,item -totals grand -summary " + file, table);
    Invocation summary = new Invocation(0, Files.readString(file), "");
    assertEquals(2, run.status());
    assertEquals(11, summary.column("series").size());
    assertTrue(summary.column("error").get(9).contains("no values"));
    assertTrue(
        summary.column("notes").get(6).contains("borrowed")
            && summary.column("notes").get(10).contains("incomplete"));
    assertTrue(summary.out().contains("west:candles,2026-02-01,2026-08-01,7,ensemble,"));
    String rmse = Text.number(Double.parseDouble(summary.column("rmse").get(0)));
    assertTrue(run.err().contains("Retrospective RMSE: " + rmse + ","));
  }

  @Test
  void aWorkbookKeepsTextAsTextAndTimesAsDates() throws IOException {
    String table =
        new Tables("series,item")
            .add("=1+1,007", MONTHS, 0, 3, t -> 5)
            .add("-12,1e3", MONTHS, 0, 3, t -> 6)
            .toString();
    Path file = folder.resolve("out.xlsx");
    String command = "forecast - -id series,item -horizon 2 -id-columns";
    assertEquals("", Invocation.of(command + " -out " + file, table).out());
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      assertEquals(
          List.of("forecast", "history", "summary", "plan"),
          book.getSheets().map(Sheet::getName).toList());
      List<Row> rows = book.getFirstSheet().read();
      assertEquals("series_id", rows.get(0).getCellText(6));
      assertEquals(LocalDateTime.of(2020, 4, 1, 0, 0), rows.get(1).getCell(2).asDate());
      assertEquals(5, rows.get(1).getCell(3).asNumber().doubleValue());
      for (int c : new int[] {0, 6, 7}) {
        assertEquals(CellType.STRING, rows.get(1).getCell(c).getType());
      }
      assertEquals(
          List.of("=1+1", "007"), List.of(rows.get(1).getCellText(6), rows.get(1).getCellText(7)));
      assertEquals(7, book.getSheet(1).orElseThrow().read().size());
    }
    assertEquals(
        List.of("'=1+1", "'=1+1", "-12", "-12"), Invocation.of(command, table).column("series_id"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -totals town | not among the -id columns
      -totals all -origin own | drop -origin own
      -origin last | use own or table
      -sum fortnight | use day, week, month
          -sum week | shorter than the series' step
      -sum year -horizon 3 | give -horizon 4 or more
      -totals all -sum 0 | use day, week, month
      -out x.pdf | .csv or .xlsx
      """)
  void badOptionsGetOneMessage(String options, String expected) {
    Invocation.of("forecast " + STORES + options).assertRefused(expected);
  }
}
