package ssa.select;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ssa.Samples;
import ssa.Shop;
import ssa.adjust.Mark;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.forecast.Model;

/** Holidays and events, on series whose true effects are known. */
class HolidaysTest {
  @TempDir Path folder;

  private Settings events(String rows) throws IOException {
    return Settings.defaults().withEvents(Files.writeString(folder.resolve("events.csv"), rows));
  }

  private static String refusal(Runnable work) {
    return assertThrows(SsaException.class, work::run).getMessage();
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0.6", "2, 0.3, 0.6", "3, 0, 0", "4, 1.5, 0.6"})
  void movingFeastsAreWithinEightPercentOfTheUsualLevel(long seed, double holiday, double sunday) {
    Shop shop = new Shop(seed, 1461, 100, holiday, sunday);
    Model model = Settings.parse("-holidays de -overlay promo").fit(shop.series());
    double[] forecast = model.forecast(100).values();
    int[] feasts = IntStream.range(1461, 1561).filter(t -> Shop.isHoliday(Shop.date(t))).toArray();
    assertEquals(5, feasts.length);
    for (int t : feasts) {
      assertEquals(
          shop.expected[t],
          forecast[t - 1461],
          0.08 * shop.usual[t] * (1 + shop.promo[t]),
          Shop.date(t).toString());
    }
    assertTrue(model.report().matches("(?s).*Holiday 'Good Friday': [-+]\\d.*"), model.report());
    assertTrue(
        model
            .marks(100)
            .contains(new Mark(Mark.Kind.HOLIDAY, "Good Friday", feasts[0], feasts[0] + 1)));
    assertArrayEquals(forecast, Model.fromBytes(model.toBytes()).forecast(100).values());
  }

  @Test
  void holidaysWithoutEffectAreNamedAndARegionHasMore() {
    String report =
        Settings.parse("-holidays DE-BY -overlay promo")
            .fit(new Shop(5, 1461, 1, 0.2, 0.6).series())
            .report();
    assertTrue(
        report.matches("(?s).*did not help, and are not used: [^\n]*(Epiphany|Corpus Christi).*"),
        report);
  }

  @Test
  void aTextbookModelTakesThemToo() {
    Shop shop = new Shop(6, 1461, 40, 0.3, 0.6);
    double[] forecast =
        Settings.parse("-holidays DE -overlay promo -transform log -window 56 -grouping 1-7")
            .fit(shop.series())
            .forecast(40)
            .values();
    assertEquals(shop.expected[1461 + 28], forecast[28], 0.08 * shop.usual[1461 + 28]);
  }

  @Test
  void theDayBeforeAndTheHoursOfAHolidayAreLearnt() {
    Random random = new Random(1);
    int origin = 24 * 1120;
    double[] mean =
        Samples.of(
            origin + 24 * 16,
            t -> {
              LocalDate date = Shop.date(t / 24);
              double trade =
                  Shop.isHoliday(date) ? 0 : Shop.isHoliday(date.plusDays(1)) ? 130 : 100;
              return 20 + (t % 24 >= 8 && t % 24 < 20 ? trade : 0);
            });
    Series series =
        Samples.dated(
            Shop.FIRST.toString(),
            "PT1H",
            Samples.of(origin, t -> mean[t] * (1 + 0.02 * random.nextGaussian())));
    double[] forecast =
        Settings.defaults().withHolidays("DE").fit(series).forecast(24 * 16).values();
    assertTrue(Shop.isHoliday(Shop.date(1120 + 12)));
    IntStream.range(0, forecast.length)
        .forEach(h -> assertEquals(mean[origin + h], forecast[h], 8, "step " + h));
  }

  @Test
  void aWeekWithAHolidayLosesItsShare() {
    Random random = new Random(2);
    double[] mean =
        Samples.of(
            216,
            w ->
                IntStream.range(0, 7).filter(d -> !Shop.isHoliday(Shop.date(1 + 7 * w + d))).count()
                        < 7
                    ? 500
                    : 700);
    Series series =
        Samples.dated(
            Shop.date(1).toString(),
            "P7D",
            Samples.of(205, w -> mean[w] * (1 + 0.02 * random.nextGaussian())));
    assertArrayEquals(
        Arrays.copyOfRange(mean, 205, 216),
        Settings.defaults().withHolidays("DE").fit(series).forecast(11).values(),
        35);
  }

  @Test
  void eventsWithSpansOverlapAndHaveDaysAfter() throws IOException {
    Random random = new Random(3);
    double[] mean = Vectors.filled(640, 100);
    StringBuilder rows = new StringBuilder("name,date,end\nunseen," + Shop.date(639) + ",\n");
    for (int t = 20; t < 630; t += 59) {
      rows.append(
          "fair,%s,%s\nrain check,%s,\n"
              .formatted(Shop.date(t), Shop.date(t + 9), Shop.date(t + 30)));
      Arrays.fill(mean, t, t + 10, 150);
      mean[t + 10] = 80;
    }
    for (int t = 9; t < 640; t += 43) {
      rows.append("strike,%s,\n".formatted(Shop.date(t)));
      mean[t] /= 2;
    }
    Series series =
        Samples.dated(
            Shop.FIRST.toString(),
            "P1D",
            Samples.of(600, t -> mean[t] * (1 + 0.02 * random.nextGaussian())));
    Model model = events(rows.toString()).fit(series);
    assertArrayEquals(Arrays.copyOfRange(mean, 600, 640), model.forecast(40).values(), 5);
    assertTrue(
        model
            .report()
            .matches(
                "(?s).*Event 'fair': \\+[45]\\d\\S*, -[12]\\S+ the day after.*not used: rain check.*no day of unseen.*"),
        model.report());
  }

  @Test
  void badCodesAndFilesNameTheirCause() throws IOException {
    assertTrue(
        refusal(() -> Settings.defaults().withHolidays("Germny"))
            .contains("near matches are DE (Germany)"));
    assertEquals("GB", Settings.defaults().withHolidays("UK").get(ModelOption.HOLIDAYS));
    assertTrue(
        refusal(() -> Settings.defaults().withHolidays("DE-Bavria"))
            .contains("near matches are DE-BY"));
    assertTrue(
        refusal(
                () ->
                    Settings.defaults()
                        .withHolidays("US")
                        .fit(Series.of(Samples.values("airline"))))
            .contains("-holidays needs regular dates"));
    assertTrue(
        refusal(events("name,date,end\na,2020-05-03,2020-05-01\n")::events)
            .contains("Line 2, column 'end': '2020-05-01' is before"));
    assertTrue(refusal(events("name,date\na,2020-05-03\nb,\n")::events).contains("line 3"));
    assertTrue(
        refusal(events("name,date\na,01/02/2020\nb,03/04/2020\nc,12/11/2020\n")::events)
            .contains("write the dates as"));
    assertTrue(
        refusal(events("name,size\na,1\nb,2\n")::events)
            .contains("needs the columns name and date"));
    assertTrue(
        refusal(Settings.defaults().withEvents(folder.resolve("lost.csv"))::events)
            .contains("no such file"));
    assertEquals(
        events("name,date,end\na,2020-05-01,2020-05-02\na,2020-06-01,2020-06-02\nb,2020-07-01,\n")
            .events(),
        events("end,date,name\n2020-05-02,2020-05-01,a\n2020-06-02,2020-06-01,a\n,2020-07-01,b\n")
            .events());
    assertEquals(
        events("name,date\nsale,2020-12-24\n").events(),
        events("Datum;Anlass\n24.12.2020;sale\n").events());
  }
}
