package ssa.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static ssa.data.Tables.assertSays;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.Text;

/** Tables as statistical offices and business systems give them out. */
class DownloadsTest {
  private static final LocalDate START = LocalDate.of(2015, 1, 1);

  /** Periods of so many months that end with 2017, whose values count them from a base. */
  private static List<String> periods(String pattern, int months, int count, int base) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                format.format(START.plusMonths(36 + (long) (i - count) * months))
                    + ","
                    + (base + i))
        .toList();
  }

  private static String monthly(String header, IntFunction<String> cells) {
    return Tables.lines(
        header, IntStream.range(0, 24).mapToObj(i -> START.plusMonths(i) + "," + cells.apply(i)));
  }

  @ParameterizedTest
  @CsvSource({
    "yyyy, yyyy QQQ, yyyy MMM, 3", "yyyy, yyyy QQQ, yyyy MMM, 250", "yyyy, yyyy-QQQ, yyyy-MM, 3",
    "yyyy, yyyyQQQ, yyyy'M'MM, 40", "yyyy, QQQ yyyy, MMMM yyyy, 3", "yyyy*, QQQ/yyyy, MM/yyyy, 3",
    "yyyy, yyyy QQQ, yyyy-MM-dd, 3"
  })
  void ofStackedPeriodsTheFinestAreRead(String year, String quarter, String month, int years) {
    List<String> rows = new ArrayList<>(periods(year, 12, years, 5000));
    rows.addAll(periods(quarter, 3, 12, 900));
    Series quarters = Tables.first(Tables.lines("period,v", rows.stream()));
    assertArrayEquals(Samples.of(12, t -> 900 + t), quarters.values());
    rows.addAll(periods(month, 1, 36, 100));
    for (int order = 0; order < 4; order++) {
      SeriesTable table =
          Tables.read(
              Tables.lines("period,v", rows.stream()),
              order == 3 ? "-step month -aggregate sum" : "");
      assertEquals(List.of("v"), Tables.names(table));
      assertArrayEquals(Samples.of(36, t -> 100 + t), table.series(0).values());
      assertEquals("2018-01-01", Tables.next(table.series(0)));
      assertSays("were read, and the quarters and years left out", Tables.report(table));
      if (order == 0) {
        Collections.reverse(rows);
      } else {
        Collections.shuffle(rows, new Random(order));
      }
    }
  }

  @Test
  void eachIdAndColumnHasItsOwnFinestPeriod() {
    Stream<String> years = periods("yyyy", 12, 5, 10).stream();
    Stream<String> months = periods("yyyy-MM", 1, 24, 100).stream();
    String text =
        Tables.lines(
            "t,v,w,id",
            Stream.concat(
                years.flatMap(row -> Stream.of(row + ",7,a", row + ",7,b")),
                months.map(row -> row + ",,b")));
    SeriesTable table = Tables.read(text, "-id id -F v");
    assertArrayEquals(Samples.of(5, t -> 10 + t), table.series(0).values());
    assertArrayEquals(Samples.of(24, t -> 100 + t), table.series(1).values());
    assertArrayEquals(Samples.of(5, t -> 7), Tables.read(text, "-id id -F w").series(1).values());
  }

  @Test
  void aFewQuartersAfterTheYearsDoNotReplaceThem() {
    String text =
        Tables.lines("year,v", periods("yyyy", 12, 20, 10).stream()) + "~2018 Q1,3~2018 Q2,4";
    assertArrayEquals(Samples.of(20, t -> 10 + t), Tables.first(text).values());
  }

  @ParameterizedTest
  @CsvSource({
    "period, M01 M02 M03 M04 M05 M06 M07 M08 M09 M10 M11 M12 M13, 12",
    "period, Year Q1 Jan Feb Mar Q2 Apr May Jun Q3 Jul Aug Sep Q4 Oct Nov Dec, 12",
    "month, 1 2 3 4 5 6 7 8 9 10 11 12 Total, 12",
    "period, Q1 Q2 Q3 Q4 Annual, 4"
  })
  void longerPeriodsBesideAColumnOfYearsAreLeftOut(String name, String periods, int length) {
    StringBuilder text = new StringBuilder("year," + name + ",v");
    int t = 0;
    for (int year = 2015; year < 2019; year++) {
      for (String period : periods.split(" ", -1)) {
        boolean longer = period.matches("M13|Year|Total|Annual" + (length == 12 ? "|Q." : ""));
        text.append('~').append(year).append(',').append(period).append(',');
        text.append(longer ? 900 : 100 + t++);
      }
    }
    SeriesTable table = Tables.read(text.toString(), "");
    assertArrayEquals(Samples.of(4 * length, i -> 100 + i), table.series(0).values());
    assertEquals("2019-01-01", Tables.next(table.series(0)));
    assertSays("periods of several lengths", Tables.report(table));
  }

  @Test
  void aFewYearsBeforeTheMonthsAreNoMonths() {
    String months =
        Tables.lines("t,v~1999,5000~2000,5000", periods("yyyy-MM", 1, 204, 100).stream());
    assertArrayEquals(Samples.of(204, t -> 100 + t), Tables.first(months).values());
  }

  @Test
  void oneStepInTwoSpellingsIsNotStacked() {
    assertArrayEquals(
        new double[] {1, 2, 3, 4},
        Tables.first("t,v~2020-01-01,1~2020-02,2~Mar 2020,3~2020-04-01,4").values());
    assertArrayEquals(
        new double[] {1, 2, 3, Double.NaN, 5},
        Tables.first("t,v~2020-01-01,1~2020-02,2~Mar 2020,3~2020-05-01,5").values());
  }

  @Test
  void stackedHeadingsGiveTheirMonths() {
    List<String> cells =
        Stream.of(
                periods("yyyy", 12, 2, 5000),
                periods("yyyy-QQQ", 3, 8, 900),
                periods("yyyy-MM", 1, 24, 100))
            .flatMap(List::stream)
            .sorted()
            .toList();
    SeriesTable table =
        Tables.read(
            "geo,"
                + Text.join(",", cells, cell -> cell.split(",", -1)[0])
                + "~AA,"
                + Text.join(",", cells, cell -> cell.split(",", -1)[1]),
            "");
    assertArrayEquals(Samples.of(24, t -> 100 + t), table.series(0).values());
    assertSays("no times of the step that most headings have", Tables.report(table));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12.5 p | 12.5 | without the flag
          12.5 bep | 12.5 | without the flag
          -12.5 e | -12.5 | without the flag
          12.5E | 12.5 | without the flag
          12.5(P) | 12.5 | without the flag
          12.5 [r][e] | 12.5 | without the flag
          12.5** | 12.5 | without the flag
          1,234.5 r | 1234.5 | without the flag
          2019 p | 2019 | without the flag
          <1 | 0.5 | half the bound
          < 0.1 | 0.05 | half the bound
          (Z) | 0 | read as 0
          [low] | 0 | read as 0
          (S) | NaN | taken as missing
          (D) | NaN | taken as missing
          (NA) | NaN | taken as missing
          [x] | NaN | taken as missing
          : c | NaN | taken as missing
          : @C | NaN | taken as missing
          W | NaN | taken as missing
          """)
  void marksAreReadAndNamedWhereverTheyStand(String cell, double value, String treatment) {
    for (IntPredicate marked :
        List.<IntPredicate>of(i -> i == 0, i -> i == 9, i -> i > 21, i -> i < 20)) {
      IntFunction<String> cells = i -> marked.test(i) ? '"' + cell + '"' : i + ".25";
      String wide =
          "geo,"
              + Text.join(
                  ",", IntStream.range(0, 24).boxed().toList(), i -> START.plusMonths(i).toString())
              + "~AA,"
              + Text.join(",", IntStream.range(0, 24).boxed().toList(), cells::apply);
      for (String text : List.of(monthly("month,v", cells), wide)) {
        SeriesTable table = Tables.read(text, "-missing none");
        assertArrayEquals(
            Samples.of(24, t -> marked.test(t) ? value : t + 0.25), table.series(0).values(), text);
        assertSays("'" + cell + "'", Tables.report(table));
        assertSays(treatment, Tables.report(table));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"12 k", "1.5m", "3 B", ">100", "12 kg"})
  void whatChangesANumberIsNoFlag(String cell) {
    String text = monthly("month,v", i -> i == 5 ? cell : "7");
    assertSays(
        "is not a number", assertThrows(SsaException.class, () -> Tables.first(text)).getMessage());
  }

  @Test
  void flaggedNumbersSettleTheDecimalMarkAndYieldToCodes() {
    String text = "t;v~2020-01;1,5 p~2020-02;<1~2020-03;2,25 e";
    assertArrayEquals(new double[] {1.5, 0.5, 2.25}, Tables.first(text).values());
    assertEquals(Double.NaN, Tables.read(text, "-missing <1").series(0).value(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Title,,~,Price,Change~,2015=100,in (%)",
        ",Price,Change~,Anzahl,1000 EUR",
        "date,Price,Change~Unit,EUR,kWh",
        "date,Price,Change~yyyy-mm-dd,$/barrel,Index",
        ",A,A~,Price,Change",
        "Station,Berlin,Mitte~date,Price,Change",
        "Figures,,~Title,Price,Change~~Unit,Index,~Notes,,",
        ",Price,Change,~,2015=100,in (%),",
        "Title,Price,Change~CDID,AB12,AB13~Unit,Index,~Release date,17-01-2024,17-01-2024~Important notes,,"
      })
  void theSeriesAreNamedByTheRowOfNames(String header) {
    SeriesTable table = Tables.read(monthly(header, i -> (i + 0.5) + ",1.5"), "");
    assertEquals(List.of("Price", "Change"), Tables.names(table));
    assertArrayEquals(Samples.of(24, t -> t + 0.5), table.series(0).values());
  }

  @Test
  void unitsMayStandAboveYearsAndMonthsWithoutHeadings() {
    String text =
        Tables.lines(
            "Table;;;~;;Price;Change~;;2015=100;in (%)",
            periods("yyyy;MMMM", 1, 24, 100).stream().map(row -> row.replace(',', ';') + ";0,5"));
    assertEquals(List.of("Price", "Change"), Tables.names(Tables.read(text, "")));
    assertArrayEquals(Samples.of(24, t -> 100 + t), Tables.first(text).values());
    String spoilt = text.replace("2016;January", "#REF!;January");
    assertSays(
        "Line 4, column 'column1': '#REF!'",
        assertThrows(SsaException.class, () -> Tables.first(spoilt)).getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-id a", "-id a,b", "-id a -F v -aggregate sum"})
  void rowsWithNeitherIdNorValueAreLeftOut(String options) {
    String text = "t,a,b,v~2020-01-01,,,~2020-01-01,k,m,1~2020-01-02,k,m,2~2020-01-03,,,NA";
    SeriesTable table = Tables.read(text, options);
    assertEquals(1, table.size());
    assertArrayEquals(new double[] {1, 2}, table.series(0).values());
    assertSays("Left out 2 rows with neither id nor value", Tables.report(table));
    assertSays(
        "Line 5, column 'a': '' is an empty id",
        assertThrows(SsaException.class, () -> Tables.read(text.replace("NA", "3"), "-id a"))
            .getMessage());
  }

  private static int months(LocalDate last, Predicate<LocalDate> open) {
    Stream<LocalDate> days =
        START
            .datesUntil(last.plusDays(1))
            .filter(day -> day.equals(START) || day.equals(last) || open.test(day));
    String log =
        Tables.lines(
            "t,v",
            days.flatMap(day -> IntStream.rangeClosed(1, 5).mapToObj(value -> day + "," + value)));
    return Tables.read(log, "-step month -aggregate sum").series(0).size();
  }

  @Test
  void anOrdinaryEmptyDayLeavesAMonthWhole() {
    LocalDate thirtieth = LocalDate.of(2018, 12, 30);
    Random random = new Random(1);
    int lost = 0;
    for (int trial = 0; trial < 24; trial++) {
      int oneIn = 5 + trial % 6;
      lost += 48 - months(thirtieth, day -> random.nextInt(oneIn) > 0);
      assertEquals(47, months(thirtieth.minusDays(6), day -> random.nextInt(oneIn) > 0));
    }
    assertTrue(lost <= 1, lost + " lost");
    assertEquals(47, months(thirtieth, day -> true));
    // The 31st is a Monday, which is never empty here.
    assertEquals(
        47,
        months(thirtieth, day -> day.getDayOfWeek() == DayOfWeek.MONDAY || random.nextInt(3) > 0));
  }

  @ParameterizedTest
  @CsvSource({
    "order_id,1,3", "Order No.,700,2", "OrderNumber,10,7", "meter number,55,0",
        "Zählernummer,4711,0", "SKU,12,0",
    "meter,40213,0", "order,10231,3", "Invoice #,5000,2", "No,1,1", "Zählpunkt,51238696781,0",
        "Vorgang,100001,1"
  })
  void idsAreNoDefaultTargets(String name, long first, int step) {
    String text = monthly("t," + name + ",v", i -> (first + (long) i * step) + "," + i * i % 7);
    assertEquals(List.of("v"), Tables.names(Tables.read(text, "")));
    assertEquals((double) first, Tables.read(text, "-F 2").series(0).value(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NO", "number", "sunspot number", "orders", "meter", "paid", "Madrid", "customer"})
  void quantitiesAreNoIds(String name) {
    String text = monthly("t," + name + ",v", i -> (40_000 + 50 * i + i * i % 7) + ",1.5");
    assertEquals(List.of(name, "v"), Tables.names(Tables.read(text, "")));
  }

  @Test
  void idsAloneAreRefused() {
    String text = monthly("t,order_id", i -> "" + 3 * i);
    assertSays(
        "-aggregate count",
        assertThrows(SsaException.class, () -> Tables.first(text)).getMessage());
  }
}
