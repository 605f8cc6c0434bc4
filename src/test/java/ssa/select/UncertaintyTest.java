package ssa.select;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;

/** What a history leaves open is in the band, and what it settles is not. */
class UncertaintyTest {
  private static Series daily(double[] values) {
    return Samples.dated("2019-10-07", "P1D", values);
  }

  private static double[] counts(int length, int seed, IntToDoubleFunction rate) {
    RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
    return Samples.of(length, t -> random.nextPoisson(rate.applyAsDouble(t)));
  }

  private static double[] noisy(int length, IntToDoubleFunction truth) {
    Random random = new Random(length);
    return Samples.of(length, t -> truth.applyAsDouble(t) * (1 + 0.01 * random.nextGaussian()));
  }

  private static Model fit(Series series) {
    return Model.fromBytes(Settings.defaults().fit(series).toBytes());
  }

  private static boolean says(Model model, Note.Kind kind) {
    return model.notes().stream().anyMatch(note -> note.kind() == kind);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void fiveEmptyWeekdaysAmongManyZerosMayBeLuck(int seed) {
    Random random = new Random(seed);
    double[] x =
        Samples.of(
            700,
            t ->
                (t >= 665 && t % 7 == 0) || random.nextDouble() < 0.22
                    ? 0
                    : 20 + random.nextDouble());
    x[658] = 20;
    Forecast forecast = fit(daily(x)).forecast(7);
    assertTrue(forecast.upper()[0] > 10 && forecast.lower()[0] == 0);
  }

  @ParameterizedTest
  @CsvSource({"430,true", "795,false"})
  void aPeakAndADipMayComeAgainUntilAYearHasPassedWithoutThem(int length, boolean open) {
    // Position 78 is Christmas Eve of 2019.
    Model model = fit(daily(noisy(length, t -> t == 78 ? 1400 : t == 79 ? 0 : 700)));
    Forecast forecast = model.forecast(17);
    assertEquals(open, forecast.upper()[14] > 1200, model.report());
    assertEquals(open, forecast.lower()[15] < 200);
    assertEquals(700, forecast.values()[14], 85);
    assertTrue(forecast.upper()[13] < 740 && forecast.lower()[16] > 660);
  }

  @Test
  void aSlipOfTheKeyboardHardlyMovesNextYearsMean() {
    assertEquals(
        700, fit(daily(noisy(430, t -> t == 78 ? 700_000 : 700))).forecast(15).values()[14], 85);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aLevelThatHasBegunToMoveMayStay(int sign) {
    Model model = fit(Series.of(noisy(2000, t -> 1000 + sign * 3 * Math.max(0, t - 1950))));
    Forecast forecast = model.forecast(150);
    double last = 1000 + sign * 147;
    assertTrue(says(model, Note.Kind.UNSETTLED), model.report());
    assertEquals(last, forecast.values()[0], 25);
    for (int h = 10; h < 150; h++) {
      assertTrue(forecast.upper()[h] > last && forecast.lower()[h] < last);
    }
    assertTrue(forecast.upper()[149] > 1000 && forecast.lower()[149] < 1000);
  }

  @Test
  void neitherAWalkNorRedNoiseNorATrendHasBegunToMove() {
    for (int seed = 0; seed < 30; seed++) {
      double[] x = Samples.red(400, new double[] {0.999, 0.9, 0.3}[seed % 3], seed);
      Vectors.add(x, seed % 2 * 0.05, Samples.of(400, t -> t));
      assertFalse(says(fit(Series.of(x)), Note.Kind.UNSETTLED), "seed " + seed);
    }
  }

  @Test
  void aPartThatSoldLatelyMaySellAgain() {
    for (int seed = 0; seed < 40; seed++) {
      double[] x = counts(39, seed, t -> Math.max(0.4, 5 - 0.2 * t));
      x[37] = 1;
      Forecast forecast = fit(Samples.dated("2018-01-01", "P1M", x)).forecast(12);
      assertTrue(Stats.min(forecast.values()) > 0.02 && forecast.quantile(0.99)[11] >= 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"38", "22 32 34 35"})
  void noRareSaleIsCertain(String months) {
    List<String> sold = List.of(months.split(" "));
    Forecast forecast =
        fit(Samples.dated("1998-01-01", "P1M", Samples.of(39, t -> sold.contains("" + t) ? 2 : 0)))
            .forecast(12);
    assertArrayEquals(new double[12], forecast.lower());
    assertTrue(Stats.mean(forecast.values()) < 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.2, 1.5, 1.8})
  void smallCountsKeepTheirRate(double rate) {
    double[] means =
        Samples.of(
            12, seed -> Stats.mean(fit(daily(counts(500, seed, t -> rate))).forecast(28).values()));
    assertEquals(rate, Stats.mean(means), 0.04 * rate);
  }

  @Test
  void aTotalThatStandsStillMayMoveAndAConstantMayNot() {
    Forecast total = fit(daily(Samples.of(150, t -> Math.min(t / 5, 20)))).forecast(30);
    assertArrayEquals(new double[] {20, 21}, new double[] {total.lower()[29], total.upper()[29]});
    Forecast none = fit(daily(new double[60])).forecast(30);
    assertArrayEquals(new double[30], none.values());
    assertArrayEquals(new double[] {0, 1}, new double[] {none.upper()[0], none.upper()[29]});
    assertArrayEquals(
        Vectors.filled(30, 7), fit(daily(Vectors.filled(60, 7))).forecast(30).upper());
  }

  @Test
  void aSmoothSeasonGoesOnAfterALongPause() {
    IntToDoubleFunction truth = t -> 20 + 200 * Math.pow(Math.sin(Math.PI * t / 52.18), 12);
    Model model =
        fit(
            Samples.dated(
                "2020-10-05",
                "P7D",
                noisy(178, t -> t >= 98 && t < 162 ? 0 : truth.applyAsDouble(t))));
    assertEquals("ensemble", model.kind());
    assertArrayEquals(
        Samples.of(6, h -> truth.applyAsDouble(178 + h)), model.forecast(6).values(), 35);
  }

  @Test
  void aSummerWithGapsBesideASharpPeakStaysLow() {
    double[] x = noisy(117, t -> t % 52 >= 13 && t % 52 < 32 ? 1 : t % 52 == 43 ? 100_000 : 15_000);
    Arrays.fill(x, 24, 30, Double.NaN);
    Arrays.fill(x, 74, 77, Double.NaN);
    double[] filled = fit(Samples.dated("2010-02-05", "P7D", x)).trainingValues();
    assertEquals(1, Stats.maxAbs(Arrays.copyOfRange(filled, 13, 32)), 50);
  }

  @Test
  void aSeriesThatOnlyTiesWithNaiveGetsNoWarning() {
    long warned =
        IntStream.range(0, 40)
            .mapToObj(seed -> fit(Series.of(Samples.red(80, 0.999, seed))))
            .filter(model -> says(model, Note.Kind.WORSE_THAN_NAIVE))
            .count();
    assertTrue(warned <= 2, warned + " of 40");
  }

  @Test
  void aLongSeriesHardlyMissesItsFirstRow() {
    double[] noise = Samples.red(1010, 0.8, 3);
    double[] x = Samples.of(1010, t -> 30 + 10 * Math.sin(t * Math.PI / 12) + 3 * noise[t]);
    for (int from = 0; from < 8; from++) {
      assertArrayEquals(
          fit(Series.of(Arrays.copyOfRange(x, from, 1010))).forecast(8).values(),
          fit(Series.of(Arrays.copyOfRange(x, from + 1, 1010))).forecast(8).values(),
          0.3);
    }
  }
}
