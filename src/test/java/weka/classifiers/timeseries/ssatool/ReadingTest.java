package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.core.Text;

/** The commands on files of every shape, and the remedies that their messages offer. */
class ReadingTest {
  private static final String FILES = "src/test/resources/files/";

  /** One small textbook model: these tests are about what was read. */
  private static final String MODEL = " -window 4 -grouping 1-2 -period 1 -level 0";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          quarters-newest-first.csv | long table: time in 'quarter', step quarter, from 2005-01-01 to 2024-10-01, 1 | 2025-01-01 | 106
          fiscal-years-newest-first.csv | 'year', step year, from 2000-01-01 to 2023-01-01, 1 | 2024-01-01 | 66.8
          unknown-labels.csv | no time column, step 1 row, from 1 to 80, 1 | 81 | 106
          series-a-row.csv | wide table: time in the headings, step month, from 2020-01-01 to 2022-12-01, 8 | 2023-01-01 | 80
          numbered-columns.csv -id id | headings, step 1, from 1 to 36, 8 | 37 | 80
          indicators.csv | headings, step year, from 1990-01-01 to 2022-01-01, 10 | 2023-01-01 | 2652
          statistical-office.csv -id geo | 'TIME_PERIOD', step month, from 2015-01-01 to 2019-12-01, 2 | 2020-01-01 | 92
          transactions.csv -step day -aggregate sum | from 2022-01-03 to 2022-07-31, 1 | 2022-08-01 | 120
          repeated-row.csv | 'date', step day, from 2022-01-03 to 2022-07-31, 1 | 2022-08-01 | 100
          date-beside-parts.csv -F y | 'date', step day, from 2022-01-03 to 2022-07-31, 1 | 2022-08-01 | 100
          parts-by-other-names.csv | 'Tag/Day', step day, from 2022-01-03 to 2022-07-31, 1 | 2022-08-01 | 100
          year-and-week.csv | 'year', 'week', step week, from 2018-01-01 to 2022-01-03, 1 | 2022-01-10 | 100
          clock-with-dots.csv | 'Time', step hour, from 2021-03-10T00:00:00 to 2021-03-23T23:00:00, 1 | 2021-03-24T00:00:00 | 30
          missing-code.csv | step hour, from 2021-03-10T00:00:00 to 2021-03-23T23:00:00, 1 | 2021-03-24T00:00:00 | 30
          workbook.xlsx | step month, from 2015-01-01 to 2019-12-01, 1 | 2020-01-01 | 92
          commented-date.arff | 'when', step month, from 2015-01-01 to 2019-12-01, 1 | 2020-01-01 | 92
          old-dates.arff | 'when', step year, from 1200-01-01 to 1279-01-01, 1 | 1280-01-01 | 106
          """)
  void eachKindOfFileIsForecastFromItsEnd(String file, String summary, String time, double about) {
    Invocation run =
        Invocation.of(
            "forecast "
                + FILES
                + file
                + " -horizon 1 -window 12 -level 0 -grouping "
                + (about == 80 ? "1-11" : "1-2"));
    String first = run.err().lines().findFirst().orElseThrow();
    assertTrue(first.startsWith("Read a ") && first.endsWith(summary + " series."), run.err());
    assertEquals(time, run.column("time").get(0));
    assertEquals(about, run.numbers("forecast")[0], 0.05 * about);
  }

  @Test
  void daysWithoutSalesCanBeZeros() {
    double[] values =
        Invocation.of(
                "decompose " + FILES + "days-with-sales-only.csv -absent zero -window 7 -groups 1")
            .numbers("value");
    assertEquals(210, values.length);
    assertEquals(137 * 5, DoubleStream.of(values).sum());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forecast%s" + MODEL,
        "backtest%s -horizon 1 -origins 2" + MODEL,
        "sweep%s -horizon 1 -origins 2 -window 4 -ranks 1 -grouping mdl",
        "decompose%s -window 4 -groups 1"
      })
  void everyCommandBeginsWithHowTheFileWasRead(String command) {
    for (String file :
        List.of(
            "workbook.xlsx -sheet 1",
            "series-a-row.csv -F item1",
            "transactions.csv -step week -aggregate mean")) {
      Invocation run = Invocation.of(command.formatted(" " + FILES + file));
      assertTrue(run.status() == 0 && run.err().startsWith("Read a "), run.err());
    }
  }

  private static String table(String header, int rows, IntFunction<String> row) {
    return header + "\n" + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n"));
  }

  private static LocalDate day(int index) {
    return LocalDate.of(2022, 1, 3).plusDays(index);
  }

  private static Stream<Object[]> faults() throws IOException {
    String log = Files.readString(Path.of(FILES + "transactions.csv"));
    String office = Files.readString(Path.of(FILES + "statistical-office.csv"));
    String stores =
        table(
            "date,store,Product name,v",
            120,
            i -> day(i / 6) + "," + i % 2 + ",p" + i % 3 + "," + (i + 0.5));
    LocalDateTime night = LocalDateTime.of(2022, 11, 5, 0, 0);
    return Stream.of(
        fault(log, "", "-step day -aggregate sum"),
        fault(log, "-step week", "-aggregate sum"),
        fault(log, "-aggregate max", "-step day"),
        fault(log, "-absent zero", "-step day -aggregate sum"),
        fault(log.replaceAll(" \\d\\d:\\d\\d", ""), "", "-step day -aggregate sum"),
        fault(log.replaceAll(",.*", ""), "", "-step day -aggregate count"),
        fault(
            table("t,v", 900, i -> night.plusSeconds(400L * i + i * i % 300) + "," + i),
            "",
            "-step hour -aggregate sum"),
        fault(
            table("t,v", 60, i -> day(5 * i + i * i % 61 % 5) + "," + i),
            "",
            "-step week -aggregate sum"),
        fault(
            table("t,v", 40, i -> day(0).plusMonths(i) + "," + i),
            "-step day",
            "-step month -aggregate mean"),
        fault(Files.readString(Path.of(FILES + "days-with-sales-only.csv")), "", "-absent zero"),
        fault(office, "", "-id geo"),
        fault(stores, "", "-id \"Product name,store\""),
        fault(stores, "-id store", "-id \"store,Product name\""),
        fault(
            table("t,v", 60, i -> night.plusHours(i < 26 ? i : i - 1) + "," + i),
            "",
            "-zone America/New_York"),
        fault(table("exported,v", 30, i -> "2024-01-05," + i), "", "-time none"),
        fault(table("d,v", 30, i -> (i == 29 ? "2202-01-01" : day(i)) + "," + i), "", "-time none"),
        fault(table("stage,v", 30, i -> "term " + i * 7 % 30 + "," + i), "", "-time stage"),
        fault(
            table(
                "k," + Text.join(",", List.of(1, 2, 3, 4, 5, 6, 7, 8), i -> "x" + i),
                12,
                i -> "item" + i + ",1,2,3,5,4,6,7," + i),
            "",
            "-layout wide"),
        fault(
            table("d,v", 12, i -> Text.format("01/%02d/2020,%d", i + 1, i)),
            "",
            "-date-format dd/MM/yyyy"),
        fault(table("a;b", 12, i -> "1," + (230 + i) + ";x"), "", "-decimal point"));
  }

  private static Object[] fault(String table, String given, String remedy) {
    return new Object[] {remedy, given, table};
  }

  @ParameterizedTest(name = "{0} after {1}")
  @MethodSource("faults")
  void theRemedyThatAMessageOffersWorks(String remedy, String given, String table) {
    Invocation fault = Invocation.of("forecast - " + given + MODEL, table);
    assertTrue(fault.err().replace(", such as dd", " dd").contains(remedy), fault.err());
    String kept = given.isEmpty() || remedy.contains(given.split(" ")[0]) ? "" : given;
    Invocation mended = Invocation.of("forecast - " + kept + " " + remedy + MODEL, table);
    assertEquals(0, mended.status(), mended.err());
    // The small textbook model may run away, which says nothing of the reading.
    assertFalse(mended.err().matches("(?s).*(Warning(?!: at step)|absent from).*"), mended.err());
  }

  @Test
  void anOptionThatDoesNotApplyIsNamed() {
    assertTrue(
        Invocation.of("forecast samples/airline.csv -sheet 2" + MODEL)
            .err()
            .contains("-sheet does not apply"));
    assertTrue(
        Invocation.of("forecast " + FILES + "workbook.xlsx -encoding GBK" + MODEL)
            .err()
            .contains("-encoding does not apply"));
  }
}
