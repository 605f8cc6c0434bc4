package ssa.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static ssa.data.Tables.assertSays;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ssa.Samples;
import ssa.core.SsaException;

class StepsTest {
  private static final LocalDateTime MONDAY = LocalDateTime.of(2022, 1, 3, 0, 0);

  private record Sale(LocalDateTime time, String shop, double amount) {}

  private static String log(List<Sale> sales) {
    return Tables.lines(
        "time,shop,amount",
        sales.stream().map(sale -> sale.time + "," + sale.shop + "," + sale.amount));
  }

  private static String readings(
      LocalDateTime from, LocalDateTime to, UnaryOperator<LocalDateTime> next) {
    return Tables.lines(
        "time,v", Stream.iterate(from, time -> !time.isAfter(to), next).map(time -> time + ",1"));
  }

  private static List<Sale> randomSales(
      Random random, LocalDateTime from, LocalDateTime to, double minutesApart) {
    return Stream.iterate(
            from,
            time -> time.isBefore(to),
            time -> time.plusSeconds(1 + (long) (60 * minutesApart * random.nextExponential())))
        .map(
            time ->
                new Sale(time, random.nextInt(3) == 0 ? "a" : "b", random.nextInt(100_000) / 100.0))
        .collect(Collectors.toList());
  }

  private static LocalDateTime floor(LocalDateTime time, String step) {
    LocalDateTime day = time.toLocalDate().atStartOfDay();
    return switch (step) {
      case "15min" -> day.plusHours(time.getHour()).plusMinutes(time.getMinute() / 15 * 15L);
      case "hour" -> day.plusHours(time.getHour());
      case "day" -> day;
      case "week" -> day.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
      case "month" -> day.withDayOfMonth(1);
      case "quarter" -> day.with(IsoFields.DAY_OF_QUARTER, 1);
      default -> day.withDayOfYear(1);
    };
  }

  private static double literal(List<Sale> sales, String aggregate) {
    DoubleStream amounts =
        sales.stream().sorted(Comparator.comparing(Sale::time)).mapToDouble(Sale::amount);
    return switch (aggregate) {
      case "sum" -> amounts.sum();
      case "count" -> sales.size();
      case "mean" -> amounts.average().orElse(Double.NaN);
      case "min" -> amounts.min().orElse(Double.NaN);
      case "max" -> amounts.max().orElse(Double.NaN);
      default -> amounts.reduce((a, b) -> b).orElse(Double.NaN);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "15min,15",
    "hour,60",
    "day,1440",
    "week,10080",
    "month,43830",
    "quarter,131490",
    "year,525960"
  })
  void eachStepHoldsWhatItsRowsGive(String step, long minutes) {
    Random random = new Random(minutes);
    // Around 1970, where the count of steps changes its sign.
    LocalDateTime from = LocalDateTime.of(1970, 1, 1, 0, 0).minusMinutes(20 * minutes);
    List<Sale> sales = randomSales(random, from, from.plusMinutes(40 * minutes), minutes / 4.0);
    Collections.shuffle(sales, random);
    for (String aggregate : List.of("sum", "mean", "count", "min", "max", "last")) {
      SeriesTable table =
          Tables.read(log(sales), "-id shop -step " + step + " -aggregate " + aggregate);
      assertEquals(2, table.size());
      for (Series series : List.of(table.series(0), table.series(1))) {
        assertTrue(series.size() > 33 && series.size() < 43, table.summary());
        for (int t = 0; t < series.size(); t++) {
          LocalDateTime start = series.timeline().dateTime(t).orElseThrow();
          assertEquals(floor(start, step), start);
          List<Sale> inside =
              sales.stream()
                  .filter(
                      sale ->
                          sale.shop.equals(series.name()) && floor(sale.time, step).equals(start))
                  .toList();
          assertEquals(literal(inside, aggregate), series.value(t), 1e-8);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2022-01-03T00:00,2022-01-09T23:00,PT1H,day,2022-01-03,2022-01-10",
    "2022-01-03T01:00,2022-01-09T22:00,PT1H,day,2022-01-04,2022-01-09",
    "2022-01-03T00:30,2022-03-09T23:30,PT1H,day,2022-01-03,2022-03-10",
    "2022-01-03T00:05,2022-01-03T09:50,PT5M,hour,2022-01-03T01:00:00,2022-01-03T09:00:00",
    "2022-01-01T00:00,2022-05-31T00:00,P1D,month,2022-01-01,2022-06-01",
    "2022-01-02T00:00,2022-05-30T00:00,P1D,month,2022-02-01,2022-05-01",
    "2022-01-04T00:00,2022-03-05T00:00,P1D,week,2022-01-10,2022-02-28",
    "2022-01-06T00:00,2022-05-26T00:00,P7D,month,2022-01-01,2022-06-01",
    "2022-01-13T00:00,2022-05-19T00:00,P7D,month,2022-02-01,2022-05-01",
    "2018-01-01T00:00,2021-12-01T00:00,P1M,year,2018-01-01,2022-01-01",
    "2018-02-01T00:00,2021-11-01T00:00,P1M,year,2019-01-01,2021-01-01",
    "2018-01-01T00:00,2021-11-01T00:00,P1D,year,2018-01-01,2021-01-01",
    "2018-02-01T00:00,2021-11-01T00:00,P1M,month,2018-02-01,2021-12-01"
  })
  void aStepThatLacksReadingsIsLeftOut(
      LocalDateTime from,
      LocalDateTime to,
      String distance,
      String step,
      String first,
      String next) {
    String text =
        readings(
            from,
            to,
            time ->
                time.plus(
                    distance.contains("T")
                        ? Duration.parse(distance)
                        : java.time.Period.parse(distance)));
    SeriesTable table = Tables.read(text, "-aggregate sum -step " + step);
    assertEquals(first, table.series(0).timeline().label(0));
    assertEquals(next, Tables.next(table.series(0)));
    assertEquals(
        !floor(from, step).equals(table.series(0).timeline().dateTime(0).orElseThrow()),
        Tables.report(table).contains("The first step"));
    assertEquals(
        floor(to, step).toString().startsWith(next.substring(0, Math.min(16, next.length()))),
        Tables.report(table).contains("The last step"));
  }

  @Test
  void aWeekendDoesNotLeaveAMonthUnfinished() {
    UnaryOperator<LocalDateTime> workday =
        day -> day.plusDays(day.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
    Series toFriday =
        Tables.read(
                readings(MONDAY, MONDAY.withMonth(7).withDayOfMonth(29), workday),
                "-step month -aggregate sum")
            .series(0);
    assertArrayEquals(new double[] {21, 20, 23, 21, 22, 22, 21}, toFriday.values());
    Series toThursday =
        Tables.read(
                readings(MONDAY, MONDAY.withMonth(7).withDayOfMonth(28), workday),
                "-step month -aggregate sum")
            .series(0);
    assertEquals(6, toThursday.size());
  }

  @Test
  void aShopsDayEndsWhenItCloses() {
    Random random = new Random(1);
    List<Sale> sales =
        IntStream.range(0, 4 * 60)
            .mapToObj(
                i ->
                    new Sale(
                        MONDAY.plusDays(i / 4).plusHours(9 + i % 4).plusMinutes(random.nextInt(60)),
                        "a",
                        i))
            .toList();
    for (int cut = 0; cut < 4; cut++) {
      assertEquals(
          cut == 0 ? 60 : 58,
          Tables.read(log(sales.subList(cut, 240 - cut)), "-step day -aggregate sum")
              .series(0)
              .size());
    }
  }

  @Test
  void chanceSeldomLosesAWholeDayAndHalfADayIsNearlyAlwaysSeen() {
    Random random = new Random(1);
    int lost = 0;
    int seen = 0;
    for (int trial = 0; trial < 100; trial++) {
      List<Sale> sales = randomSales(random, MONDAY, MONDAY.plusDays(40), 60);
      lost += Tables.read(log(sales), "-step day -aggregate count").series(0).size() < 40 ? 1 : 0;
      sales.removeIf(sale -> sale.time.isAfter(MONDAY.plusDays(39).plusHours(12)));
      seen += Tables.read(log(sales), "-step day -aggregate count").series(0).size() < 40 ? 1 : 0;
    }
    assertTrue(lost <= 4 && seen >= 98, lost + " lost, " + seen + " seen");
  }

  @Test
  void absentStepsAreZerosToTheTablesEndButNotInTheFuture() {
    String text =
        "d,id,v~2022-01-03,a,5~2022-01-04,b,1~2022-01-06,a,NA~2022-01-08,a,2~2022-01-10,a,";
    SeriesTable table = Tables.read(text, "-id id -absent zero");
    double gap = Double.NaN;
    assertArrayEquals(new double[] {5, 0, 0, gap, 0, 2, gap, gap}, table.series(0).values());
    assertArrayEquals(new double[] {1, 0, 0, 0, 0, gap, gap}, table.series(1).values());
    assertArrayEquals(
        new double[] {1},
        Tables.read(text, "-id id -aggregate sum -absent gap").series(1).values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2022-01-02;2022-01-09;2022-01-30|2022-02-06",
        "2022-01-31;2022-02-28;2022-05-31|2022-06-30",
        "2022-01-03T10:00;2022-01-03T11:00;2022-01-03T14:00|2022-01-03T15:00:00",
        "1;2;5|6"
      })
  void zerosAloneKeepTheRowsOwnStep(String times, String next) {
    Series series =
        Tables.read(
                Tables.lines("t,v", Stream.of(times.split(";")).map(time -> time + ",7")),
                "-time t -absent zero")
            .series(0);
    assertArrayEquals(new double[] {7, 7, 0, 0, 7}, series.values());
    assertEquals(next, Tables.next(series));
  }

  @Test
  void daysFollowTheWallClockAndHoursDoNot() {
    ZonedDateTime start = LocalDate.of(2022, 10, 29).atStartOfDay(ZoneId.of("Europe/Berlin"));
    String text =
        Tables.lines(
            "t,v",
            IntStream.range(0, 2 * 73)
                .mapToObj(i -> start.plusMinutes(30L * i).toOffsetDateTime() + ",1"));
    assertArrayEquals(
        new double[] {48, 50, 48},
        Tables.read(text, "-step day -aggregate sum").series(0).values());
    Series hours = Tables.read(text, "-step hour -aggregate sum").series(0);
    assertArrayEquals(Samples.of(73, t -> 2), hours.values());
    assertEquals("2022-11-01T00:00:00+01:00", Tables.next(hours));
  }

  @Test
  void theNumbersOfOrdersAreNotAddedUp() {
    String text =
        "InvoiceNo,timestamp,customer_id,paid~1,44564.3931,7,5~2,44564.5042,9,6~3,44565.4417,7,8";
    SeriesTable table = Tables.read(text, "-step day -aggregate sum");
    assertEquals(List.of("paid"), Tables.names(table));
    assertArrayEquals(new double[] {11, 8}, table.series(0).values());
    assertEquals("2022-01-05", Tables.next(table.series(0)));
  }

  @Test
  void aLogsTimeIsTheOneThatItIsKeptBy() {
    LocalDate first = MONDAY.toLocalDate();
    String orders =
        Tables.lines(
            "shipped,ordered,v",
            IntStream.range(0, 30)
                .mapToObj(
                    i -> first.plusDays(i / 3 + i * 7L % 9) + "," + first.plusDays(i / 3) + ",1"));
    assertArrayEquals(
        Samples.of(10, t -> 3), Tables.read(orders, "-aggregate sum").series(0).values());
    String unix = "created_at,v~1641373200123,4~1641290000000,3~1641205048001,2~1641200001000,1";
    assertArrayEquals(
        new double[] {3, 3, 4},
        Tables.read(unix, "-step day -aggregate sum -absent gap").series(0).values());
  }

  @Test
  void rowsCanBeCountedWithoutNumbers() {
    Series series =
        Tables.read(
                "when~2022-01-03~2022-01-03~2022-01-03~2022-01-05~2022-01-05~2022-01-06",
                "-step day -aggregate count")
            .series(0);
    assertEquals("count", series.name());
    assertArrayEquals(new double[] {3, 0, 2, 1}, series.values());
  }

  @Test
  void aRowRepeatedExactlyIsDroppedUnlessEqualRowsAreToBeExpected() {
    List<Sale> sales = randomSales(new Random(1), MONDAY, MONDAY.plusDays(10), 100);
    double[] once = Tables.read(log(sales), "-step day -aggregate sum").series(0).values();
    sales.addAll(List.copyOf(sales.subList(50, 60)));
    SeriesTable twice = Tables.read(log(sales), "-step day -aggregate sum");
    assertArrayEquals(once, twice.series(0).values());
    assertSays("Dropped 10 rows repeated exactly", Tables.report(twice));
    assertEquals(
        DoubleStream.of(once).sum() + literal(sales.subList(50, 60), "sum"),
        DoubleStream.of(
                Tables.read(log(sales), "-step day -aggregate sum -repeats keep")
                    .series(0)
                    .values())
            .sum(),
        1e-6);

    String units =
        Tables.lines(
            "day,units",
            IntStream.range(0, 60)
                .mapToObj(i -> MONDAY.toLocalDate().plusDays(i / 6) + "," + (1 + i % 2)));
    SeriesTable kept = Tables.read(units, "-aggregate sum");
    assertArrayEquals(Samples.of(10, t -> 9), kept.series(0).values());
    assertSays("Kept 40 rows", Tables.report(kept));
    assertArrayEquals(
        Samples.of(10, t -> 3),
        Tables.read(units, "-aggregate sum -repeats drop").series(0).values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "d,v~2022-01-03,1|-step fortnight|-step cannot be",
        "d,v~2022-01-03,1|-step 0min|-step cannot be",
        "d,v~2022-01-03,1|-aggregate total|use one of sum, mean, count, min, max, last",
        "d,v~2022-01-03,1|-absent 0|use one of auto, gap, zero",
        "d,v~2022-01-03,1|-layout tall|use one of auto, long, wide",
        "v~1~2|-step day|-step needs dates",
        "t,v~1,5~2,7|-step day|'t' only counts steps",
        "v~1~2|-absent zero|-absent needs times",
        "d,v~2022-01-03,1~2023-01-03,1|-step second|the limit is 10000000",
        "d,v~2022-01-03,1~2022-01-04,1~2022-01-05,1|-step year -aggregate sum|fill no whole step"
      })
  void badOptionsAreNamed(String text, String options, String expected) {
    assertSays(
        expected,
        assertThrows(SsaException.class, () -> Tables.read(text, options).series(0)).getMessage());
  }

  @Test
  void datesAloneMakeNoHours() {
    String log = "t,v~2022-01-03,1~2022-01-03,2~2022-01-04,4~2022-01-05,8";
    Tables.assertSays(
        "give -step day",
        assertThrows(SsaException.class, () -> Tables.read(log, "-step hour -aggregate sum"))
            .getMessage());
    assertArrayEquals(
        new double[] {3, 4, 8}, Tables.read(log, "-step day -aggregate sum").series(0).values());
  }
}
