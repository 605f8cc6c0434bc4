package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.batch.PlanReview;
import ssa.batch.PreviousForecast;
import ssa.batch.TableForecaster;
import ssa.batch.Tables;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.select.Settings;

/** {@code forecast -previous}, against sums that are taken literally from the two outputs. */
class PreviousPlanTest {
  private static final int THEN = 48;
  private static final int NOW = 51;

  @TempDir Path folder;

  private static double sales(int item, int t) {
    double noise = new Random(1000L * item + 31L * t * t).nextInt(1000) / 1000.0 - 0.5;
    return Math.round(1000 * (item + 1) * (1 + 0.2 * Math.sin(t * Math.PI / 6) + 0.06 * noise));
  }

  /** Eight items, of which the smallest and the fourth sell nothing in the last month. */
  private static Tables table(int end) {
    Tables table = new Tables("store,item");
    IntStream.range(0, 8)
        .forEach(
            i ->
                table.add(
                    (i % 2 + 1) + "," + (i + 1),
                    Tables.MONTHS,
                    0,
                    end,
                    t -> t == NOW - 1 && i % 3 == 0 && i < 4 ? 0 : sales(i, t)));
    return table;
  }

  /** Forty items, whose sales are all multiplied by a factor of the month. */
  private static Tables forty(int end, IntToDoubleFunction factor) {
    Tables table = new Tables("store,item");
    IntStream.range(0, 40)
        .forEach(
            i ->
                table.add(
                    "a," + i, Tables.MONTHS, 0, end, t -> sales(i, t) * factor.applyAsDouble(t)));
    return table;
  }

  private Invocation plan(Object table, String options) throws IOException {
    Invocation run = Invocation.of("forecast - -id store,item " + options, table.toString());
    Files.writeString(folder.resolve("plan.csv"), run.out());
    return run;
  }

  /** The summary as the output, and the report. */
  private Invocation review(Object table, String file, String options) throws IOException {
    Path summary = folder.resolve("summary.csv");
    Invocation run =
        Invocation.of(
            "forecast - -id store,item -previous "
                + folder.resolve(file)
                + " -summary "
                + summary
                + " "
                + options,
            table.toString());
    return new Invocation(
        run.status(), Files.exists(summary) ? Files.readString(summary) : "", run.err());
  }

  private static List<String> listed(Invocation summary) {
    List<String> places = summary.column("attention");
    return IntStream.iterate(1, place -> places.contains("" + place), place -> place + 1)
        .mapToObj(place -> summary.column("series").get(places.indexOf("" + place)))
        .toList();
  }

  @Test
  void theSummaryHoldsThePlanAgainstTheActualsAndTheNewForecast() throws IOException {
    Invocation old = plan(table(THEN), "-totals store");
    Invocation now =
        Invocation.of("forecast - -id store,item -totals store", table(NOW).toString());
    Invocation summary = review(table(NOW), "plan.csv", "-totals store");
    assertTrue(summary.header().endsWith("error,planned,actual,outside,change,attention,reason"));
    for (int s = 0; s < 11; s++) {
      assertEquals(
          Vectors.sum(old.numbers("forecast"), 12 * s, 12 * s + 3),
          summary.numbers("planned")[s],
          1e-6);
      assertEquals(
          Vectors.sum(now.numbers("forecast"), 12 * s, 12 * s + 9)
              - Vectors.sum(old.numbers("forecast"), 12 * s + 3, 12 * s + 12),
          summary.numbers("change")[s],
          1e-6);
    }
    double[] actual = {sales(3, 48), sales(3, 49), 0};
    assertEquals(Vectors.sum(actual), summary.numbers("actual")[3]);
    assertEquals(
        IntStream.range(0, 3)
            .filter(
                h ->
                    actual[h] < old.numbers("lower")[36 + h]
                        || actual[h] > old.numbers("upper")[36 + h])
            .count(),
        summary.numbers("outside")[3]);
    assertEquals(List.of("2:4", "1:1"), listed(summary).subList(0, 2));
    assertTrue(
        summary.column("reason").get(3).startsWith("missed: 0 at 2024-03-01, below its band"));
    String planned = Text.amount(Vectors.sum(summary.numbers("planned"), 0, 8));
    assertTrue(
        summary.err().startsWith("Against the previous plan (plan.csv):\n  Planned " + planned),
        summary.err());
  }

  @Test
  void failuresComeFirstAndNewAndGoneSeriesAreNamed() throws IOException {
    plan(table(THEN).add("3,old", Tables.MONTHS, 0, THEN, t -> 5), "");
    String table =
        table(NOW).add("3,new", Tables.MONTHS, THEN, NOW, t -> 5) + "3,empty,2024-01-01,\n";
    Invocation summary = review(table, "plan.csv", "");
    assertEquals(List.of("3:empty", "2:4"), listed(summary).subList(0, 2));
    assertTrue(
        summary.err().contains("New: 2 series (3:new, 3:empty)")
            && summary.err().contains("Gone: 1 series (3:old), planned at 60"),
        summary.err());
    assertEquals("", summary.column("planned").get(8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void aTableThatGoesOnAsItDidHasAShortListAlsoWhenItGrows(double growth) throws IOException {
    IntFunction<Tables> quiet = end -> forty(end, t -> Math.exp(growth * t));
    plan(quiet.apply(THEN), "");
    Invocation summary = review(quiet.apply(NOW), "plan.csv", "");
    assertTrue(listed(summary).size() <= 4 && !summary.out().contains("last year"), summary.err());
  }

  @Test
  void aShockToAllListsThoseWithTheMostAtStake() throws IOException {
    IntFunction<Tables> shocked = end -> forty(end, t -> t < THEN ? 1 : 0.5);
    plan(shocked.apply(THEN), "");
    Invocation summary = review(shocked.apply(NOW), "plan.csv", "");
    assertEquals(6, listed(summary).size());
    assertTrue(
        summary.err().contains("34 more have less at stake")
            && listed(summary).stream().allMatch(name -> name.matches("a:[23]\\d")),
        summary.err());
  }

  @ParameterizedTest
  @CsvSource({"d/M/yyyy,true", "M/d/yy,false", "dd.MM.yyyy,true", "yyyy-MM-dd,false"})
  void aSpreadsheetMayRetypeTheDatesTheNumbersAndTheNamesAndSortTheRows(
      String pattern, boolean comma) throws IOException {
    Invocation old = plan(table(THEN), "-horizon 6");
    String expected = review(table(NOW), "plan.csv", "").out();
    List<String> rows = new ArrayList<>();
    for (String line : old.out().lines().skip(1).toList()) {
      List<String> cells = new ArrayList<>(List.of(line.split(",", -1)));
      cells.set(0, "0" + cells.get(0).replace(":", ":0") + ":00");
      cells.replaceAll(cell -> comma ? cell.replace('.', ',') : cell);
      cells.set(2, DateTimeFormatter.ofPattern(pattern).format(LocalDate.parse(cells.get(2))));
      rows.add(String.join(comma ? ";" : ",", cells));
    }
    Collections.shuffle(rows, new Random(1));
    rows.add(0, "\ufeff" + old.header().replace(",", comma ? ";" : ","));
    Files.writeString(folder.resolve("plan.csv"), String.join("\r\n", rows));
    assertEquals(expected, review(table(NOW), "plan.csv", "").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "tsv", "arff"})
  void everyFormatThatIsWrittenIsRead(String ending) throws IOException {
    plan(table(THEN), "-totals all");
    String expected = review(table(NOW), "plan.csv", "-totals all").out();
    plan(
        table(THEN),
        "-totals all -id-columns -parts -quantiles 0.9 -out " + folder.resolve("plan." + ending));
    assertEquals(expected, review(table(NOW), "plan." + ending, "-totals all").out());
  }

  @Test
  void theSheetOfThePlanServesWhenItIsSavedAlone() throws IOException {
    Files.writeString(
        folder.resolve("plan.csv"),
        "store,item,Plan,Last year,Change,2024-01-01,2024-02-01\n1,1,\"2,001\",,,\"1,001\",1000\nTotal,Total,9,,,4,5\n");
    Invocation summary = review(table(NOW), "plan.csv", "-totals grand");
    assertEquals(
        List.of("2001.0", "", "9.0"),
        List.of(
            summary.column("planned").get(0),
            summary.column("outside").get(0),
            summary.column("planned").get(8)));
  }

  @ParameterizedTest
  @CsvSource({
    "-sum quarter,'',3",
    "-sum quarter -horizon 3,'',3",
    "-sum 2,-sum quarter,2",
    "-sum all -horizon 2,-sum all -horizon 2,2",
    "-horizon 1,-sum quarter,1"
  })
  void sumsAreHeldAgainstTheSumsOfTheirOwnSteps(String then, String now, int steps)
      throws IOException {
    Invocation old = plan(table(THEN), then);
    Invocation summary = review(table(NOW), "plan.csv", now);
    assertEquals(
        old.numbers("forecast")[old.column("series").indexOf("2:2")],
        summary.numbers("planned")[1]);
    assertEquals(
        IntStream.range(THEN, THEN + steps).mapToDouble(t -> sales(1, t)).sum(),
        summary.numbers("actual")[1]);
  }

  @Test
  void datesMayHaveLostTheirFormatAndRowsThatCannotBeUsedAreCounted() throws IOException {
    Files.writeString(
        folder.resolve("plan.csv"),
        "series,time,forecast\n1:1,45292,900\n1:1,45323,1000\n1:1,45352,\n");
    Invocation summary = review(table(NOW), "plan.csv", "");
    assertTrue(
        summary.err().contains("Left out 1 row") && summary.err().contains("Planned 1,900"),
        summary.err());
  }

  @Test
  void oneSumOfAnUnknownSpanGetsAWarning() throws IOException {
    plan(table(THEN + 1), "-sum all");
    assertTrue(review(table(NOW), "plan.csv", "").err().contains("give the -sum and -horizon"));
  }

  @Test
  void monthsOfDaysAreNotTakenForDaysWhenASpreadsheetHasTurnedTheDates() throws IOException {
    Tables days = new Tables("store,item").add("a,b", Tables.DAYS, 0, 100, t -> 10);
    Files.writeString(
        folder.resolve("plan.csv"),
        "series,step,time,forecast\na:b,1,2/1/2024,280\na:b,2,3/1/2024,300\n");
    assertEquals(600, review(days, "plan.csv", "").numbers("actual")[0]);
  }

  @Test
  void undatedValuesAreMatchedByTheirRows() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.csv"),
            Invocation.of("forecast - -horizon 3", "v\n" + "5\n".repeat(20)).out());
    String said =
        Invocation.of("forecast - -previous " + plan, "v\n" + "5\n".repeat(20) + "6\n7\n").err();
    assertTrue(said.contains("Planned 10, actual 13, over 2 values"), said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x:y,1,2024-01-01,5 | shares no series
          1:1,1,2031-01-01,5 | shares no times
          1:1,1,2011-01-01,5 | shares no times
          1:1,1,2024-01-01,5;1:1,2,2024-01-08,5;1:1,3,2024-01-15,5 | shares no times
          1:1,1,2024-01-01,5;1:1,1,2024-01-01,6 | two forecasts of '1:1'
          """)
  void aFileOfOtherDataIsRefusedBeforeAnyOutput(String rows, String expected) throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.csv"), "series,step,time,forecast\n" + rows.replace(';', '\n'));
    Invocation.of("forecast - -id store,item -previous " + plan, table(NOW).toString())
        .assertRefused(expected);
    Invocation.of("forecast samples/airline.csv -previous samples/co2.csv")
        .assertRefused("lacks the columns");
  }

  @Test
  void javaGivesTheSame() throws IOException {
    plan(table(THEN), "");
    Invocation summary = review(table(NOW), "plan.csv", "");
    PlanReview review =
        PlanReview.of(
            TableForecaster.of(Settings.defaults()).forecast(table(NOW).table()),
            PreviousForecast.read(folder.resolve("plan.csv")));
    assertTrue(summary.err().startsWith(review.report()));
    assertEquals(
        listed(summary), review.attention().stream().map(row -> row.key().name()).toList());
    assertArrayEquals(
        summary.numbers("change"),
        review.rows().stream().mapToDouble(PlanReview.Row::change).toArray());
  }

  @Test
  void aWorkbookOpensOnThePlanWithLastYearBesideIt() throws IOException {
    Path file = folder.resolve("plan.xlsx");
    double[] values = plan(table(THEN), "-totals store -horizon 3").numbers("forecast");
    plan(table(THEN), "-totals store -horizon 3 -out " + file);
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
      assertEquals("plan", book.getActiveSheet().orElseThrow().getName());
      List<Row> rows = book.getSheet(3).orElseThrow().read();
      assertEquals(
          List.of("store", "item", "Plan", "Last year", "Change"),
          rows.get(0).stream().limit(5).map(Cell::getText).toList());
      assertEquals(LocalDate.of(2024, 1, 1), rows.get(0).getCell(5).asDate().toLocalDate());
      assertEquals(
          List.of("1", "Total"), rows.get(10).stream().limit(2).map(Cell::getText).toList());
      assertArrayEquals(
          new double[] {
            Vectors.sum(values, 0, 3), sales(0, 36) + sales(0, 37) + sales(0, 38), values[0]
          },
          IntStream.of(2, 3, 5)
              .mapToDouble(c -> rows.get(1).getCell(c).asNumber().doubleValue())
              .toArray(),
          1e-9);
      assertEquals("#,##0", rows.get(1).getCell(5).getDataFormatString());
    }
    plan(
        table(THEN).add("3,new", Tables.MONTHS, THEN - 10, THEN, t -> 5),
        "-horizon 3 -out " + file);
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      Row young = book.getSheet(3).orElseThrow().read().get(9);
      assertEquals(List.of("5.0", ""), List.of(young.getCellText(3), young.getCellText(4)));
    }
  }
}
