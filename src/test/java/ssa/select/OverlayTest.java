package ssa.select;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.Shop;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.evaluate.Backtest;
import ssa.evaluate.Forecaster;
import ssa.forecast.Forecast;
import ssa.forecast.Model;

/** Overlay columns through the Java door, on series whose true effects are known. */
class OverlayTest {
  private static final Settings PROMO = Settings.defaults().withOverlay("promo");
  private static final Settings X = Settings.defaults().withOverlay("x");

  private static double error(double[] forecast, double[] truth, int origin) {
    return IntStream.range(0, forecast.length)
        .mapToDouble(h -> Math.abs(forecast[h] - truth[origin + h]))
        .average()
        .orElseThrow();
  }

  private static Series with(double[] y, int origin, double[] x) {
    return Series.of(Arrays.copyOf(y, origin)).withOverlay(Overlay.none().with("x", x));
  }

  private static double[] wandering(int length, double memory, Random random) {
    double[] x = Samples.of(length, t -> random.nextGaussian());
    IntStream.range(1, length).forEach(t -> x[t] += memory * x[t - 1]);
    return x;
  }

  @ParameterizedTest
  @CsvSource({"1, 0.6", "2, 0.6", "3, 0"})
  void aPromotionThatDoublesSalesLeavesLittleButTheNoise(long seed, double sunday) {
    Shop shop = new Shop(seed, 1461, 90, 1, sunday);
    Model model = PROMO.fit(shop.series());
    double[] forecast = model.forecast(90).values();
    double missed =
        IntStream.range(0, 90)
            .filter(h -> shop.sales[shop.past + h] > 0)
            .mapToDouble(h -> Math.abs(forecast[h] / shop.sales[shop.past + h] - 1))
            .average()
            .orElseThrow();
    assertTrue(missed <= 0.04, "mean error " + missed);
    IntStream.range(0, 90)
        .filter(h -> shop.sales[shop.past + h] == 0)
        .forEach(h -> assertEquals(0, forecast[h], 8));
    Matcher said =
        Pattern.compile("Overlay 'promo': \\+(\\S+) at 1, against (\\S+) at 0")
            .matcher(model.report());
    assertTrue(said.find(), model.report());
    assertEquals(1, Double.parseDouble(said.group(1)) / Double.parseDouble(said.group(2)), 0.04);
  }

  @Test
  void columnsOfNoiseCostNextToNothing() {
    Random random = new Random(3);
    double plain = 0;
    double noisy = 0;
    for (int trial = 0; trial < 40; trial++) {
      int origin = 40 + random.nextInt(100);
      double[] y = Samples.seasonal(origin + 12, trial);
      Overlay noise =
          Overlay.none()
              .with("white", wandering(y.length, 0, random))
              .with("walk", wandering(y.length, 1, random))
              .with("flag", Samples.of(y.length, t -> random.nextInt(6) / 5))
              .with(
                  "label",
                  random.ints(y.length, 0, 4).mapToObj(i -> "L" + i).toArray(String[]::new));
      Series series = Series.of(Arrays.copyOf(y, origin)).withOverlay(noise);
      plain += error(Settings.defaults().fit(series).forecast(12).values(), y, origin);
      noisy +=
          error(
              Settings.parse("-overlay white,walk,flag,label").fit(series).forecast(12).values(),
              y,
              origin);
    }
    assertTrue(noisy <= 1.02 * plain, noisy + " against " + plain);
  }

  /**
   * Over two days one series' error lies between 0.3 and 1.1, so the bound is on the mean of six.
   */
  @Test
  void aResponseMayBeBentAndDifferByTimeOfDay() {
    double error =
        IntStream.rangeClosed(1, 6)
            .mapToDouble(OverlayTest::errorOfABentResponse)
            .average()
            .orElseThrow();
    assertTrue(error < 1, "mean error " + error);
  }

  private static double errorOfABentResponse(int seed) {
    Random random = new Random(seed);
    int origin = 24 * 60;
    double[] x = wandering(origin + 48, 0.97, random);
    double[] mean =
        Samples.of(
            x.length,
            t ->
                100
                    + 10 * Math.sin(Math.PI * t / 12)
                    + 4 * Math.abs(x[t]) * (1 + 0.8 * Math.cos(Math.PI * t / 12)));
    double[] y = Samples.of(x.length, t -> mean[t] + random.nextGaussian());
    Series series =
        Samples.dated("2022-01-03", "PT1H", Arrays.copyOf(y, origin))
            .withOverlay(Overlay.none().with("x", x));
    Model model = X.fit(series);

    assertTrue(model.report().contains("differs by time of day"), model.report());
    return error(model.forecast(48).values(), mean, origin);
  }

  @Test
  void eachLabelHasItsEffectAndANewOneIsReported() {
    Random random = new Random(6);
    List<String> names = List.of("none", "none", "none", "leaflet", "tv");
    int[] kinds = random.ints(212, 0, 5).toArray();
    double[] mean = Samples.of(212, t -> 50 + (kinds[t] == 3 ? -10 : kinds[t] == 4 ? 25 : 0));
    double[] y = Samples.of(200, t -> mean[t] + random.nextGaussian());
    String[] labels =
        IntStream.range(0, 213)
            .mapToObj(t -> t < 212 ? names.get(kinds[t]) : "radio")
            .toArray(String[]::new);
    Model model = X.fit(Series.of(y).withOverlay(Overlay.none().with("x", labels)));
    assertTrue(error(model.forecast(12).values(), mean, 200) < 0.8);
    assertEquals(50, model.forecast(13).values()[12], 1);
    assertTrue(
        model.report().matches("(?s).*\\+2[45]\\S* at 'tv'.*label that its past lacks.*"),
        model.report());
  }

  @Test
  void aSparseSeriesKeepsItsRateWithAndWithoutThePromotion() {
    Random random = new Random(7);
    double[] x = Samples.of(1530, t -> t / 5 % 13 < 2 ? 1 : 0);
    double[] y = Samples.of(1500, t -> random.nextDouble() < 0.1 + 0.6 * x[t] ? 1 : 0);
    double[] forecast = X.withPeriod(1).fit(with(y, 1500, x)).forecast(30).values();
    IntStream.range(0, 30).forEach(h -> assertEquals(0.1 + 0.6 * x[1500 + h], forecast[h], 0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-window 24 -grouping 1-4", "-select best", "-transform log", "-window 24"})
  void everyKindOfModelUsesItAndSavesIt(String options) {
    Random random = new Random(8);
    double[] x = wandering(132, 0, random);
    double[] base = Samples.seasonal(132, 2);
    double[] y = Samples.of(132, t -> base[t] + 6 * x[t]);
    Model model = Settings.parse(options + " -overlay x").fit(with(y, 120, x));
    assertTrue(error(model.forecast(12).values(), y, 120) < 2, model.report());
    Model saved = Model.fromBytes(model.toBytes());
    assertEquals(List.of("x"), saved.overlay());
    assertArrayEquals(model.forecast(12).upper(), saved.forecast(12).upper());
    assertArrayEquals(
        model.forecast(with(y, 126, x), 6).values(),
        saved.rolling(with(y, 132, x)).forecast(126, 6).values(),
        1e-9);
  }

  @Test
  void aStepReadsNoLaterOverlayAndNoLaterTarget() {
    Random random = new Random(9);
    int origin = 24 * 150;
    double[] x = wandering(origin + 72, 0.9, random);
    double[] y =
        Samples.of(
            x.length,
            t ->
                40
                    + 5 * Math.sin(Math.PI * t / 12)
                    + 2 * x[t]
                    + x[Math.max(0, t - 20)]
                    + 0.3 * random.nextGaussian());
    Settings settings = X.withPeriod(24);
    Model model = settings.fit(with(y, origin, x));
    assertTrue(model.report().contains("conditional by day"), model.report());
    double[] all = model.forecast(60).values();
    assertTrue(Vectors.finite(model.forecast(with(y, model.shortestHistory(), x), 2).values()));
    for (int steps : new int[] {1, 7, 24, 31}) {
      Series known = with(y, origin, Arrays.copyOf(x, origin + steps));
      assertArrayEquals(Arrays.copyOf(all, steps), model.forecast(known, steps).values(), 1e-9);
    }
    double[] changed = Samples.of(y.length, t -> t < origin ? y[t] : -1000);
    Backtest.Setup setup =
        new Backtest.Setup(List.of(Forecaster.of("ssa", settings)), 72, 1, 0, settings);
    double[] tested =
        Backtest.run(setup, with(changed, y.length, x), List.of(), Progress.SILENT)
            .runs()
            .get(0)
            .forecasts()
            .get(0)
            .values();
    assertArrayEquals(all, Arrays.copyOf(tested, 60), 1e-9);
  }

  @Test
  void anotherSeriesOfTheTableMayBeTheOverlay() {
    Shop shop = new Shop(4, 200, 14, 1, 0.6);
    Series sales = shop.series().withOverlay(Overlay.none());
    List<Series> table = List.of(sales, Series.of("promo", shop.promo, sales.timeline()));
    assertArrayEquals(
        PROMO.fit(shop.series()).forecast(14).values(),
        PROMO.fit(sales, table).forecast(14).values());
    assertTrue(
        assertThrows(SsaException.class, () -> PROMO.fit(sales))
            .getMessage()
            .contains("'promo' does not come with the series"));
  }

  @Test
  void noColumnMakesAForecastExplode() {
    Random random = new Random(10);
    for (int trial = 0; trial < 150; trial++) {
      int origin = 3 + random.nextInt(60);
      int kind = trial % 5;
      double[] x =
          Samples.of(
              origin + 6,
              t -> kind == 0 ? 7 : kind == 1 ? t : random.nextInt(kind) * (t < origin ? 1 : 1e9));
      double[] y =
          Samples.of(
              origin,
              t ->
                  random.nextInt(3) * random.nextInt(20)
                      + 30 * x[t] / (1 + Stats.max(Arrays.copyOf(x, origin))));
      Forecast forecast = X.fit(with(y, origin, x)).forecast(6);
      assertTrue(
          Stats.min(forecast.lower()) >= 0 && Stats.max(forecast.values()) <= 10 * Stats.max(y),
          "trial " + trial);
    }
  }

  @Test
  void settingsWithSpacesSurviveTheirText() {
    Settings settings =
        Settings.defaults()
            .withOverlay("on sale", "say \"hi\"")
            .withEvents(Path.of("C:\\my files\\e.csv"));
    assertEquals(settings, Settings.parse(settings.toString()));
  }
}
