package ssa.forecast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.Vectors;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.select.Settings;

/** Series are made of known parts, which their forecast and their history must give back. */
class ForecastPartsTest {
  private static final int DAYS = 400;
  private static final int AHEAD = 21;

  private static double[] sum(ForecastParts parts) {
    double[] sum = parts.trend();
    Stream.of(parts.season(), parts.calendar(), parts.overlay())
        .forEach(part -> Vectors.add(sum, 1, part));
    return sum;
  }

  private static double week(int t) {
    return 20 * Math.sin(2 * Math.PI * t / 7);
  }

  private static double promotion(int t) {
    return new SplittableRandom(t / 3).nextInt(6) == 0 ? 1 : 0;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aLineAWeekAndAPromotionComeBack(int seed) {
    Random random = new Random(seed);
    double[] values =
        Samples.of(DAYS, t -> 200 + 0.1 * t + week(t) + 60 * promotion(t) + random.nextGaussian());
    Series series =
        Series.of(values)
            .withOverlay(
                Overlay.none()
                    .with("promo", Samples.of(DAYS + AHEAD, ForecastPartsTest::promotion)));
    Model model = Settings.defaults().withOverlay("promo").fit(series);
    ForecastParts all = model.parts(Optional.empty(), AHEAD);
    assertArrayEquals(Samples.of(DAYS + AHEAD, t -> 200 + 0.1 * t), all.trend(), 3);
    assertArrayEquals(Samples.of(DAYS + AHEAD, ForecastPartsTest::week), all.season(), 3);
    assertArrayEquals(Samples.of(DAYS + AHEAD, t -> 60 * promotion(t)), all.overlay(), 3);
    assertArrayEquals(new double[DAYS + AHEAD], all.calendar());
    Samples.assertClose(model.forecast(AHEAD).values(), sum(model.parts(AHEAD)), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-point median",
        "-level 0",
        "-bounds 0,60",
        "-select best",
        "-window 24 -grouping 1-5",
        "-window 10 -grouping 1-9 -variant recurrent"
      })
  void theyAddUpForEveryKindOfModelAlsoOnceItIsSaved(String options) {
    List<double[]> kinds =
        List.of(
            Samples.seasonal(120, 4),
            Samples.red(150, 0.95, 5),
            Samples.rain(200, 6),
            Samples.of(60, t -> Math.pow(1.2, t) + t % 3));
    for (double[] values : kinds) {
      Model model = Settings.parse(options).fit(Series.of(values));
      Model opened = Model.fromBytes(model.toBytes());
      for (int horizon : new int[] {1, 30}) {
        Samples.assertClose(model.forecast(horizon).values(), sum(model.parts(horizon)), 1e-9);
        assertArrayEquals(model.parts(horizon).rows(), opened.parts(horizon).rows());
      }
    }
  }

  @Test
  void aTextbookModelOfALineAndAWaveGivesThem() {
    IntToDoubleFunction wave = t -> 5 * Math.sin(2 * Math.PI * t / 12);
    Series series = Series.of(Samples.of(96, t -> 50 + 0.5 * t + wave.applyAsDouble(t)));
    ForecastParts parts =
        Settings.parse("-window 24 -grouping 1-4 -period 12")
            .fit(series)
            .parts(Optional.empty(), 5);
    assertArrayEquals(Samples.of(101, t -> 50 + 0.5 * t), parts.trend(), 1e-6);
    assertArrayEquals(Samples.of(101, wave), parts.season(), 1e-6);
  }

  @Test
  void aShiftIsTrendAndAnOutlierIsNoPart() {
    Random random = new Random(7);
    IntToDoubleFunction level = t -> t < 250 ? 100 : 300;
    IntToDoubleFunction season = t -> week(t) * level.applyAsDouble(t) / 300;
    double[] values =
        Samples.of(
            DAYS, t -> level.applyAsDouble(t) + season.applyAsDouble(t) + random.nextGaussian());
    values[330] += 200;
    ForecastParts parts = Settings.defaults().fit(Series.of(values)).parts(Optional.empty(), 7);
    assertArrayEquals(Samples.of(DAYS + 7, level), parts.trend(), 5);
    assertArrayEquals(Samples.of(DAYS + 7, season), parts.season(), 3);
  }

  @Test
  void withoutAPeriodAllIsTrend() {
    Model model = Settings.parse("-period 1").fit(Series.of(Samples.red(200, 0.9, 8)));
    assertArrayEquals(model.forecast(9).values(), model.parts(9).trend());
    assertEquals(List.of(), model.periods());
  }

  @Test
  void hoursWithoutAnOverlayHaveParts() {
    double[] values = Samples.of(24 * 30, t -> 50 + 9 * Math.sin(2 * Math.PI * t / 24) + t * t % 5);
    Model model = Settings.parse("-period 24").fit(Series.of(values));
    assertArrayEquals(Vectors.filled(24, 52), model.parts(24).trend(), 1);
    assertEquals(List.of(24.0), model.periods());
  }

  @Test
  void aPromotionOnMostDaysIsStillWhatTheOverlayAdds() {
    Random random = new Random(9);
    double[] on = Samples.of(DAYS + AHEAD, t -> random.nextDouble() < 0.6 ? 1 : 0);
    double[] values = Samples.of(DAYS, t -> 100 + 40 * on[t] + random.nextGaussian());
    Model model =
        Settings.defaults()
            .withOverlay("promo")
            .fit(Series.of(values).withOverlay(Overlay.none().with("promo", on)));
    assertArrayEquals(Samples.of(AHEAD, h -> 40 * on[DAYS + h]), model.parts(AHEAD).overlay(), 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"monthly", "launch", "sparse", "daily", "shift", "shop", "hourly"})
  void aModelOfAnEarlierFormatHasParts(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            getClass().getResourceAsStream("/saved/format-2/models/" + name + ".gz"))) {
      Model model = Model.fromBytes(in.readAllBytes());
      Samples.assertClose(model.forecast(7).values(), sum(model.parts(7)), 1e-12);
    }
  }
}
