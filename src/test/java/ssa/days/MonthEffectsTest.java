package ssa.days;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ssa.core.Stats;
import ssa.data.Series;
import ssa.forecast.Model;
import ssa.select.Settings;

/** What the days of a month do to it, and what its open edges do to those days. */
class MonthEffectsTest {
  /** Each step is the sum of its days. */
  private static Dates summed(
      String first, String end, int months, ToDoubleFunction<LocalDate> day) {
    return new Dates(
        first,
        end,
        Period.ofMonths(months),
        date -> date.datesUntil(date.plusMonths(months)).mapToDouble(day).sum());
  }

  private static void assertFollows(
      Dates dates, double noise, Settings settings, int horizon, double share, String said) {
    Series series = dates.series(noise, 1);
    Model model = settings.fit(series);
    double[] truth = dates.future(series, horizon);
    double[] next = model.forecast(horizon).values();
    for (int h = 0; h < horizon; h++) {
      assertEquals(truth[h], next[h], share * Stats.mean(truth), h + model.report());
    }
    assertTrue(model.report().contains(said), model.report());
    assertArrayEquals(
        next, Model.fromBytes(model.toBytes()).forecast(series, horizon).values(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "1,67,Monday to Friday",
    "1,7,Monday to Saturday",
    "1,56,Sunday to Thursday",
    "3,67,Monday to Friday"
  })
  void aStepFollowsItsWorkingDays(int months, String off, String said) {
    Dates dates =
        summed(
            "2010-01-01",
            "2026-01-01",
            months,
            day -> off.contains("" + day.getDayOfWeek().getValue()) ? 0 : 100);
    assertFollows(dates, 0.008 / months, Settings.defaults(), 12, 0.012, said);
  }

  @Test
  void aLeapFebruaryHasOneMoreDay() {
    assertFollows(
        summed("2015-01-01", "2028-01-01", 1, day -> 100),
        0.007,
        Settings.defaults(),
        3,
        0.01,
        "one more day");
  }

  @Test
  void easterIsThatOfTheChurches() {
    assertEquals(
        List.of("2008-03-23", "2008-04-27", "2024-03-31", "2024-05-05", "2025-04-20", "2025-04-20"),
        IntStream.of(2008, 2024, 2025)
            .boxed()
            .flatMap(
                year ->
                    List.of(false, true).stream()
                        .map(east -> DayRule.easter(year, east).toString()))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"false,7,2027-01-01", "false,15,2024-01-01", "true,7,2024-01-01"})
  void theDaysBeforeEasterMoveBetweenMonths(boolean orthodox, int days, String end) {
    ToDoubleFunction<LocalDate> sales =
        day -> {
          long before = DayRule.easter(day.getYear(), orthodox).toEpochDay() - day.toEpochDay();
          return (before > 0 && before <= days ? 180.0 : 100.0) / day.lengthOfMonth();
        };
    assertFollows(
        summed("2005-01-01", end, 1, sales),
        0.01,
        Settings.defaults(),
        6,
        0.03,
        "days before " + (orthodox ? "Orthodox " : "") + "Easter");
  }

  @Test
  void aLunarNewYearMovesItsDipBetweenMonths() {
    Set<String> newYears =
        Set.of(
            "2014-01-31",
            "2015-02-19",
            "2016-02-08",
            "2017-01-28",
            "2018-02-16",
            "2019-02-05",
            "2020-01-25",
            "2021-02-12",
            "2022-02-01",
            "2023-01-22",
            "2024-02-10",
            "2025-01-29",
            "2026-02-17");
    ToDoubleFunction<LocalDate> output =
        day ->
            (IntStream.range(-4, 8)
                        .anyMatch(back -> newYears.contains(day.minusDays(back).toString()))
                    ? 30.0
                    : 100.0)
                / day.lengthOfMonth();
    assertFollows(
        summed("2014-01-01", "2026-01-01", 1, output),
        0.02,
        Settings.parse("-holidays CN"),
        3,
        0.05,
        "New Year");
  }

  @Test
  void anEventCountsByItsDaysInEachMonth(@TempDir Path folder) throws IOException {
    List<LocalDate> fairs =
        List.of(
            LocalDate.of(2020, 3, 28),
            LocalDate.of(2021, 9, 5),
            LocalDate.of(2023, 6, 10),
            LocalDate.of(2024, 4, 27));
    Path file =
        Files.write(
            folder.resolve("events.csv"),
            IntStream.range(-1, 4)
                .mapToObj(
                    i ->
                        i < 0
                            ? "name,date,end"
                            : "fair," + fairs.get(i) + "," + fairs.get(i).plusDays(7))
                .toList());
    ToDoubleFunction<LocalDate> sales =
        day ->
            (fairs.stream().anyMatch(fair -> !day.isBefore(fair) && day.isBefore(fair.plusDays(8)))
                    ? 200.0
                    : 100.0)
                / day.lengthOfMonth();
    assertFollows(
        summed("2019-01-01", "2024-01-01", 1, sales),
        0.01,
        Settings.defaults().withEvents(file),
        6,
        0.03,
        "each day of 'fair'");
  }

  @Test
  void noiseAndWalksSeldomShowAnEffect() {
    int found = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double walk = seed % 2 * 0.03;
      double[] level = {100};
      Series series =
          new Dates(
                  "2005-01-01",
                  (2009 + seed % 12) + "-01-01",
                  Dates.MONTH,
                  date ->
                      (level[0] *= 1.003 + walk * random.nextGaussian())
                          * (5 + date.getMonthValue() % 4))
              .series(0.02, seed + 1000);
      found +=
          MonthEffects.learn(
                      series.values(), Clock.ofAnyStep(series.timeline()).orElseThrow(), List.of())
                  .isEmpty()
              ? 0
              : 1;
    }
    assertTrue(found <= 4, "" + found);
  }

  @ParameterizedTest
  @CsvSource({
    "true,7,2024-03-10",
    "false,7,2024-08-20",
    "false,1,2024-03-20",
    "false,67,2024-12-15"
  })
  void theFirstAndLastOpenDayMoveWithTheClosedOnes(boolean last, String off, String end) {
    Predicate<LocalDate> open =
        day -> !off.contains("" + day.getDayOfWeek().getValue()) && day.getDayOfYear() > 1;
    ToDoubleFunction<LocalDate> sales =
        day -> {
          List<LocalDate> days =
              day.withDayOfMonth(1)
                  .datesUntil(day.withDayOfMonth(1).plusMonths(1))
                  .filter(open)
                  .toList();
          return !open.test(day) ? 0 : day.equals(days.get(last ? days.size() - 1 : 0)) ? 500 : 200;
        };
    assertFollows(
        new Dates("2017-06-01", end, Dates.DAY, sales),
        0.04,
        Settings.defaults(),
        30,
        0.25,
        last ? "last open day" : "month's first");
  }
}
