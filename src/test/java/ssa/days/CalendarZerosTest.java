package ssa.days;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ssa.adjust.CalendarZeroFill;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.data.ReadOption;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;
import ssa.select.Settings;

class CalendarZerosTest {
  private static Dates shop(String first, String end, Predicate<LocalDate> closed) {
    return new Dates(
        first,
        end,
        Dates.DAY,
        date -> closed.test(date) ? Double.NaN : 200 + 5 * date.getDayOfWeek().getValue());
  }

  /** Closed steps are exactly 0, the others near the truth, and a saved model agrees. */
  private static Model assertFollows(Dates dates, String options, int horizon, String said) {
    Series series = dates.series(0.04, 1);
    Model model = Settings.parse(options).fit(series);
    Forecast next = model.forecast(horizon);
    double[] truth = dates.future(series, horizon);
    assertEquals(0, Stats.min(truth));
    for (int h = 0; h < horizon; h++) {
      assertEquals(
          truth[h],
          (truth[h] == 0 ? next.upper() : next.values())[h],
          0.1 * truth[h],
          h + model.report());
    }
    assertTrue(model.report().contains(said), model.report());
    assertArrayEquals(
        next.values(), Model.fromBytes(model.toBytes()).forecast(series, horizon).values(), 1e-9);
    return model;
  }

  @Test
  void weekdaysThatHaveLatelyHadNoRowAreClosedDespiteAStray() {
    Dates dates =
        shop(
            "2022-01-03",
            "2023-11-16",
            date ->
                date.getDayOfWeek() == DayOfWeek.MONDAY
                    && date.isAfter(LocalDate.of(2023, 6, 1))
                    && date.getDayOfYear() != 261);
    assertFollows(dates, "", 14, "Mondays since 2023-06-05");
    Series gaps = dates.series(0.04, 1, Map.of(ReadOption.ABSENT, "gap"));
    assertTrue(Stats.min(Settings.defaults().fit(gaps).forecast(14).values()) > 150);
  }

  @Test
  void datesThatNeverHadARowAreClosedWithoutBeingNamed() {
    Dates dates =
        shop(
            "2021-03-01",
            "2023-12-20",
            date -> date.getMonthValue() == 12 && List.of(25, 26).contains(date.getDayOfMonth()));
    assertFollows(dates, "", 10, "25 December; 26 December");
  }

  @ParameterizedTest
  @CsvSource({"DE,2024-03-20,Good Friday", "GB,2024-04-25,Christmas", "FR,2024-04-25,Ascension"})
  void holidaysThatNeverHadARowAreClosed(String country, String end, String one) {
    List<Occasion> holidays =
        Holidays.of(country, LocalDate.of(2021, 1, 1), LocalDate.of(2024, 1, 1));
    Dates dates =
        shop(
            "2021-01-04",
            end,
            date ->
                date.getDayOfWeek().getValue() > 5
                    || holidays.stream()
                        .flatMapToLong(Occasion::days)
                        .anyMatch(day -> day == date.toEpochDay()));
    Model model = assertFollows(dates, "-holidays " + country, 25, one);
    assertFalse(model.report().contains("Filled"), model.report());
  }

  @Test
  void aSeasonWithoutRowsIsClosedInDaysAndInMonths() {
    Predicate<LocalDate> winter = date -> date.getMonthValue() < 5 || date.getMonthValue() > 9;
    assertFollows(shop("2020-05-01", "2023-09-20", winter), "", 260, "1 October to 30 April");
    assertFollows(
        new Dates(
            "2018-05-01", "2023-08-01", Dates.MONTH, date -> winter.test(date) ? Double.NaN : 100),
        "",
        12,
        "October to April");
  }

  @Test
  void aSeasonWithoutRowsMayNotHaveBeenMeasuredWhileAHolidayIsClosed() {
    Predicate<Predicate<LocalDate>> warns =
        closed ->
            Settings.defaults()
                .fit(shop("2020-05-01", "2023-09-20", closed).series(0.04, 1))
                .report()
                .contains("Give -absent gap if the values were only not recorded");
    assertTrue(warns.test(date -> date.getMonthValue() < 5));
    assertFalse(warns.test(date -> date.getDayOfYear() == 1));
  }

  @ParameterizedTest
  @CsvSource({"0.02,1500", "0.1,100", "0.1,1100", "0.3,400"})
  void randomGapsAndOneOutageCloseNothing(double share, int days) {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      LocalDate first = LocalDate.of(2020, 1, 1);
      Series series =
          shop(
                  first.toString(),
                  first.plusDays(days).toString(),
                  date ->
                      random.nextDouble() < share
                          || (date.getYear() == 2021 && date.getMonthValue() == 3))
              .series(0.04, seed);
      assertEquals(List.of(), CalendarZeroFill.find(series, List.of()).notes());
    }
  }

  @Test
  void aPriceIsNotZeroOnAHoliday() {
    Random random = new Random(1);
    double[] price = {100};
    Dates dates =
        new Dates(
            "2019-01-01",
            "2023-12-20",
            Dates.DAY,
            date ->
                date.getDayOfWeek().getValue() > 5
                        || (date.getMonthValue() == 12 && date.getDayOfMonth() == 25)
                    ? Double.NaN
                    : (price[0] *= 1 + 0.01 * random.nextGaussian()));
    Model model = Settings.defaults().fit(dates.series(0, 1));
    assertEquals(price[0], Stats.min(model.forecast(10).values()), 0.05 * price[0]);
    assertTrue(model.report().contains("look like a price"), model.report());
  }

  @Test
  void strayRowsDoNotOpenTheWeekend() {
    Dates dates =
        shop(
            "2022-01-03",
            "2023-11-04",
            date -> date.getDayOfWeek().getValue() > 5 && date.getDayOfYear() != 100);
    Series series = dates.series(0.04, 1);
    assertEquals(LocalDate.of(2023, 11, 6), Dates.after(series, 1).get(0));
    assertEquals(96 * 5, series.size());
    assertEquals(List.of(Note.Kind.READING), series.typedNotes().stream().map(Note::kind).toList());
    assertEquals(96 * 6 - 1, dates.series(0.04, 1, Map.of(ReadOption.ABSENT, "gap")).size());
  }
}
