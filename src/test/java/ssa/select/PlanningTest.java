package ssa.select;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.adjust.Cleaning;
import ssa.adjust.SeriesFeatures;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;
import ssa.forecast.Point;

/** The default's means add up and its far steps hold, on made-up demand with a known truth. */
class PlanningTest {
  private static final LocalDate MONDAY = LocalDate.of(2019, 1, 7);

  static IntStream editions() {
    return IntStream.range(0, Integer.getInteger("editions", 4));
  }

  private static Series daily(double[] values) {
    return Samples.dated(MONDAY.toString(), "P1D", values);
  }

  private static double[] counts(int length, int seed, IntToDoubleFunction rate) {
    RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
    return Samples.of(
        length, t -> rate.applyAsDouble(t) > 0 ? random.nextPoisson(rate.applyAsDouble(t)) : 0);
  }

  private static Model fit(Series series) {
    return Settings.defaults().fit(series);
  }

  private static boolean says(Model model, Note.Kind kind) {
    return model.notes().stream().anyMatch(note -> note.kind() == kind);
  }

  /** The mean error is at most a share of the truth's level. */
  private static void assertFollows(
      Model model, IntToDoubleFunction truth, int horizon, double share) {
    int end = model.trainingValues().length;
    double[] expected = Samples.of(horizon, h -> truth.applyAsDouble(end + h));
    double[] errors = Vectors.minus(model.forecast(horizon).values(), expected);
    double error = Stats.mean(Samples.of(horizon, h -> Math.abs(errors[h])));
    assertEquals(0, error / Stats.mean(expected), share, model.report());
  }

  private static double week(int hour) {
    double day = Math.sin(Math.PI * (hour % 24) / 24);
    return 50 + (hour % 168 < 120 ? 30 * day * day : 0);
  }

  /** Hours whose noise has a deviation of 2.8, and is forgotten within a day. */
  private static Series hours(int length, int seed) {
    double[] noise = Samples.red(length, 0.9, seed);
    double unit = 2.8 / Stats.deviation(noise);
    return Samples.dated(
        MONDAY.toString(), "PT1H", Samples.of(length, t -> week(t) + unit * noise[t]));
  }

  static Stream<Series> kinds() {
    double[] out = counts(392, 3, t -> t >= 388 ? 0 : 80);
    Random random = new Random(2);
    return Stream.of(
        Samples.series("airline"),
        daily(counts(500, 1, t -> 0.4)),
        daily(Samples.of(500, t -> Math.exp(3 + 0.7 * random.nextGaussian()))),
        daily(out),
        hours(1200, 1));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void theForecastIsTheMeanOrTheMedianOfItsQuantiles(Series series) {
    Model model = fit(series);
    Forecast forecast = model.forecast(20);
    double[] mean = new double[20];
    for (int i = 0; i < 2000; i++) {
      Vectors.add(mean, 1 / 2000.0, forecast.quantile((i + 0.5) / 2000));
    }
    assertArrayEquals(mean, forecast.values(), 0.01 * Stats.max(mean));
    double[] median = Settings.parse("-point median").fit(series).forecast(20).values();
    assertArrayEquals(forecast.quantile(0.5), median);
    Model saved = Model.fromBytes(model.toBytes());
    assertArrayEquals(median, saved.withPoint(Point.MEDIAN).forecast(20).values());
    assertArrayEquals(
        forecast.values(), Settings.parse("-level 0").fit(series).forecast(20).values());
  }

  @Test
  void aTextbookModelIgnoresThePoint() {
    Settings pinned = Settings.parse("-window 36 -grouping 1-13");
    Series airline = Samples.series("airline");
    double[] exact = pinned.fit(airline).forecast(12).values();
    assertArrayEquals(exact, pinned.withPoint(Point.MEDIAN).fit(airline).forecast(12).values());
    assertArrayEquals(exact, pinned.fit(airline).withPoint(Point.MEDIAN).forecast(12).values());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aStepDoesNotDependOnTheHorizon(Series series) {
    Model model = fit(series);
    Forecast whole = model.forecast(700);
    for (int horizon : new int[] {1, 18, 29, 49, 130}) {
      Forecast part = model.forecast(horizon);
      Samples.assertClose(Arrays.copyOf(whole.values(), horizon), part.values(), 1e-12);
      Samples.assertClose(Arrays.copyOf(whole.upper(), horizon), part.upper(), 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1, 1.5, 3})
  void countsAboutAConstantRateGetThatRate(double rate) {
    double sum = 0;
    for (int seed = 0; seed < 8; seed++) {
      sum += Stats.mean(fit(daily(counts(400, seed, t -> rate))).forecast(28).values());
    }
    assertEquals(1, sum / 8 / rate, 0.08);
  }

  @Test
  void skewedSalesAddUpToTheirMean() {
    Random random = new Random(5);
    double sum = 0;
    for (int i = 0; i < 8; i++) {
      double[] x = Samples.of(700, t -> Math.exp(3 + 0.8 * random.nextGaussian()));
      sum += Stats.mean(fit(daily(x)).forecast(28).values());
    }
    assertEquals(1, sum / 8 / Math.exp(3 + 0.8 * 0.8 / 2), 0.08);
  }

  @Test
  void aPartThatGoesOutOfUseIsNotForecastAtItsOldRate() {
    double sum = 0;
    IntToDoubleFunction rate = t -> 2 * Math.exp(-t / 20.0);
    for (int seed = 0; seed < 20; seed++) {
      Series months = Samples.dated("2015-01-01", "P1M", counts(40, seed, rate));
      sum += Stats.mean(fit(months).forecast(12).values());
    }
    assertTrue(sum / 20 < rate.applyAsDouble(28), "mean rate: " + sum / 20);
  }

  @ParameterizedTest
  @MethodSource("editions")
  void aRunningTotalAndItsLowerBoundNeverFall(int edition) {
    double[] x = counts(100 + 90 * edition, edition, t -> t % 7 == 6 ? 0 : 0.5 + 9 * edition);
    Arrays.parallelPrefix(x, Double::sum);
    Forecast forecast = fit(daily(x)).forecast(30);
    for (double[] column : List.of(forecast.values(), forecast.lower())) {
      assertTrue(column[0] >= x[x.length - 1] && Stats.min(Vectors.differences(column)) >= 0);
    }
  }

  @ParameterizedTest
  @MethodSource("editions")
  void theWeeksShapeAndItsBandHoldForWeeks(int edition) {
    Model model = fit(hours(1400 + 250 * edition, edition));
    assertFollows(model, PlanningTest::week, 336, 0.05);
    Matcher tested = Pattern.compile("From step (\\d+) on they are untested").matcher("" + model);
    assertTrue(tested.find() && model.report().contains("Far steps"), model.report());
    Forecast forecast = model.forecast(Integer.parseInt(tested.group(1)));
    double[] widths = Vectors.minus(forecast.upper(), forecast.lower());
    assertTrue(widths.length > 336 && Stats.max(widths) < 20, "widest: " + Stats.max(widths));
    // Spreads never fall with the step, so their own errors make them up to two fifths too wide.
    assertEquals(1.2, Stats.mean(widths) / (2 * 1.96 * 2.8), 0.25);
  }

  @Test
  void theBandOfAWalkGoesOnGrowingBeyondWhatWasTested() {
    double sum = 0;
    for (int seed = 0; seed < 8; seed++) {
      double[] walk = Samples.red(800, 0, seed);
      Arrays.parallelPrefix(walk, Double::sum);
      Forecast forecast = fit(Series.of(Vectors.plus(walk, -1000))).forecast(800);
      double[] widths = Vectors.minus(forecast.upper(), forecast.lower());
      sum += widths[799] / widths[199];
    }
    assertEquals(2, sum / 8, 0.6);
  }

  @ParameterizedTest
  @MethodSource("editions")
  void aBusinessOpensAgainWithItsSeason(int edition) {
    int opens = 30 + 50 * (edition % 5);
    IntToDoubleFunction truth =
        t -> {
          int day = MONDAY.plusDays(t).getDayOfYear() - opens;
          return day >= 0 && day < 75 + 20 * (edition % 3) ? 300 + 8 * day : 0;
        };
    Model model = fit(daily(counts(365 * (3 + edition % 3) + opens - 40, edition, truth)));
    assertFollows(model, truth, 120, 0.15);
    assertFalse(says(model, Note.Kind.DISCONTINUED), model.report());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 9})
  void daysOutOfStockMayLastOrPass(int days) {
    double[] x = counts(392, days, t -> 60);
    for (int[] run : new int[][] {{60, 7}, {150, 8}, {240, 11}, {310, 10}, {392 - days, days}}) {
      Arrays.fill(x, run[0], run[0] + run[1], 0);
    }
    Model model = fit(daily(x));
    Forecast forecast = model.forecast(28);
    assertEquals(60, Stats.mean(Arrays.copyOfRange(forecast.values(), 14, 28)), 6);
    assertTrue(forecast.lower()[0] == 0 && forecast.upper()[4] > 40, model.report());
    assertTrue(says(model, Note.Kind.UNSETTLED) && !says(model, Note.Kind.SHIFT), model.report());
  }

  @ParameterizedTest
  @MethodSource("editions")
  void weekendsThatHaveClosedStayClosed(int edition) {
    int length = 7 * (60 + 15 * edition);
    IntToDoubleFunction truth = t -> t % 7 >= 5 && t > length - 7 * (5 + edition) ? 0 : 200;
    Model model = fit(daily(counts(length, edition, truth)));
    assertFollows(model, truth, 14, 0.05);
    Forecast forecast = model.forecast(7);
    assertTrue(forecast.upper()[0] - forecast.lower()[0] < 80 && forecast.upper()[5] == 0);
    assertTrue(says(model, Note.Kind.CLOSED), model.report());
  }

  @Test
  void aZeroOnAnOpenDayIsNotFilledForAClosedOne() {
    double[] x = counts(424, 1, t -> t % 7 >= 5 && t > 374 ? 0 : 200);
    x[422] = 0;
    Series series = daily(x);
    SeriesFeatures features = SeriesFeatures.of(series, List.of(7.0), false);
    double[] adjusted = Cleaning.of(series, features, Optional.empty()).reopened().adjusted();
    assertEquals(0, adjusted[422]);
    assertEquals(x[369], adjusted[418]);
  }

  @ParameterizedTest
  @MethodSource("editions")
  void aPeakOfEveryYearIsNoAnomaly(int edition) {
    int peak = 20 + 6 * (edition % 5);
    IntToDoubleFunction truth =
        t -> {
          double off = t % 52 - peak;
          return 1000 + (off > 0 ? 4000 * Math.exp(-off * off) : 4000 * Math.exp(-off * off / 6));
        };
    Random random = new Random(edition);
    double[] x =
        Samples.of(113 + peak, t -> truth.applyAsDouble(t) * (1 + 0.05 * random.nextGaussian()));
    Model model = fit(Samples.dated("2019-01-04", "P7D", x));
    assertEquals(5000, Stats.max(model.forecast(52).values()), 800, model.report());
  }

  @ParameterizedTest
  @MethodSource("editions")
  void growthThatHasSlowedLevelsOff(int edition) {
    IntToDoubleFunction truth = t -> 10_000 / (1 + Math.exp((30 + 4 * edition - t) / 6.5));
    Random random = new Random(edition);
    double[] x =
        Samples.of(
            46 + 4 * edition, t -> truth.applyAsDouble(t) * (1 + 0.01 * random.nextGaussian()));
    assertFollows(fit(Samples.dated("2018-01-01", "P1M", x)), truth, 24, 0.07);
  }
}
