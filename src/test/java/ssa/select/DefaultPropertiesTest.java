package ssa.select;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.adjust.Cleaning;
import ssa.adjust.SeriesFeatures;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;

/** What holds for the default on any series. */
class DefaultPropertiesTest {
  private static final double[] PROBABILITIES = {
    1e-6, 0.001, 0.025, 0.1, 0.4, 0.5, 0.6, 0.9, 0.975, 0.999
  };

  /** Sparse, spiky, short and stepped series, without a trend. */
  private static Series awkward(int seed) {
    Random random = new Random(seed * 7919L + 5);
    int length = 3 + random.nextInt(seed % 3 == 0 ? 10 : seed % 3 == 1 ? 50 : 250);
    double chance = 0.02 + 0.4 * random.nextDouble();
    double[] level = {1 + random.nextInt(20)};
    IntToDoubleFunction value =
        switch (seed % 5) {
          case 0 -> t -> random.nextDouble() < chance ? 1 + random.nextInt(6) : 0;
          case 1 ->
              t ->
                  level[0]
                      + random.nextDouble()
                      + (random.nextDouble() < chance / 4 ? 500 * random.nextDouble() : 0);
          case 2 ->
              t -> random.nextDouble() < chance / 4 ? level[0] = random.nextInt(100) : level[0];
          case 3 -> t -> Math.floor(Math.exp(2 * random.nextGaussian()));
          default -> t -> random.nextInt(5) - seed % 2;
        };
    double[] x = Samples.of(length, value);
    return seed % 4 == 0
        ? Series.of(x)
        : Samples.dated("2020-01-01", List.of("P1M", "P1D", "P7D").get(seed % 4 - 1), x);
  }

  @Test
  void nothingExplodesAndNoQuantileCrosses() {
    List<String> faults =
        Workers.map(Integer.getInteger("trials", 400), 0, DefaultPropertiesTest::fault).stream()
            .flatMap(Optional::stream)
            .toList();
    assertEquals(List.of(), faults);
  }

  private static Optional<String> fault(int seed) {
    Series series = awkward(seed);
    double[] x = series.values();
    Model model = Settings.defaults().fit(series);
    Forecast forecast = model.forecast(24);
    double[] values = forecast.values();
    // Values that happen to rise throughout may go on at twice their pace.
    double room = (Stats.max(x) - Stats.min(x)) * (1 + 2 * 24.0 / x.length) + 1e-9;
    boolean sound =
        Stats.max(values) <= Stats.max(x) + room
            && Stats.min(values) >= (Stats.min(x) < 0 ? Stats.min(x) - room : 0);
    sound &= Stats.max(forecast.upper()) <= Math.max(1, Stats.maxAbs(x)) + 30 * room;
    double[] below = Vectors.filled(24, Double.NEGATIVE_INFINITY);
    for (double probability : PROBABILITIES) {
      double[] quantiles = forecast.quantile(probability);
      for (int h = 0; h < 24; h++) {
        sound &= Double.isFinite(quantiles[h]) && quantiles[h] >= below[h];
        sound &= forecast.lower()[h] <= values[h] && values[h] <= forecast.upper()[h];
      }
      below = quantiles;
    }
    sound &= Arrays.equals(values, Model.fromBytes(model.toBytes()).forecast(series, 24).values());
    return sound
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "%nseed %d: %s gives %s to %s, upper %s; %s",
                seed,
                Arrays.toString(x),
                Stats.min(values),
                Stats.max(values),
                Stats.max(forecast.upper()),
                model));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-window 36 -grouping 1-13"})
  void theBoundsAreQuantilesOfOneDistribution(String options) {
    Forecast forecast =
        Settings.parse(options).withLevel(80).fit(Samples.series("airline")).forecast(30);
    Samples.assertClose(forecast.lower(), forecast.quantile(0.1), 1e-9);
    Samples.assertClose(forecast.upper(), forecast.quantile(0.9), 1e-9);
    assertThrows(SsaException.class, () -> forecast.quantile(1));
  }

  @Test
  void skewedErrorsGiveTheirQuantiles() {
    Random random = new Random(3);
    List<Forecast> forecasts =
        Stream.generate(() -> Samples.of(3000, t -> -50 - Math.log(random.nextDouble())))
            .limit(10)
            .map(x -> Settings.defaults().fit(Series.of(x)).forecast(10))
            .toList();
    for (double probability : new double[] {0.1, 0.5, 0.9}) {
      assertEquals(
          -50 - Math.log(1 - probability),
          Stats.mean(Samples.of(10, i -> Stats.mean(forecasts.get(i).quantile(probability)))),
          // The law leans on Student's t, which puts the short side about 0.08 too far out.
          0.1 + 0.1 * probability);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-window 12 -grouping 1-2"})
  void nothingLeavesTheBounds(String options) {
    Series rising = Series.of(Samples.of(48, t -> 2 * t + 3 * Math.sin(t * t) + 3));
    Model model =
        Model.fromBytes(Settings.parse(options + " -bounds 98,100").fit(rising).toBytes());
    Forecast forecast = model.forecast(24);
    for (double[] column :
        List.of(
            forecast.values(),
            forecast.lower(),
            forecast.upper(),
            forecast.quantile(0.001),
            forecast.quantile(0.999))) {
      assertTrue(Stats.min(column) >= 98 && Stats.max(column) <= 100);
    }
    assertEquals(100, forecast.quantile(0.5)[23]);
    assertTrue(model.report().contains("outside -bounds"));
  }

  @Test
  void noOriginSeesAShiftOrLaunchThatIsYetToCome() {
    double[] seasonal = Samples.seasonal(140, 3);
    Series series =
        Samples.dated(
            "2010-01-01",
            "P1M",
            Samples.of(140, t -> t < 20 ? 0 : seasonal[t] * (t == 70 ? 9 : t < 100 ? 1 : 3)));
    Model model = Settings.defaults().fit(series);
    assertTrue(model.report().matches("(?s).*Launch.*Set aside.*Level shift.*"), model.report());
    Model.Rolling rolling = model.rolling(series);
    for (int origin = model.shortestHistory(); origin <= 140; origin++) {
      assertArrayEquals(
          model.forecast(series.head(origin), 3).values(), rolling.forecast(origin, 3).values());
    }
    assertEquals(seasonal[99], rolling.forecast(99, 1).values()[0], 5);
    assertEquals(0, rolling.forecast(15, 1).values()[0], 5);
  }

  @Test
  void repairsFollowTheDatesAndLapseWhenTheValueIsRevised() {
    double[] x = Samples.seasonal(96, 1);
    double[] unfinished = x.clone();
    unfinished[95] = 5;
    Model model = Settings.defaults().fit(Samples.dated("2010-01-01", "P1M", unfinished));
    double expected = model.forecast(1).values()[0];
    Series later = Samples.dated("2012-01-01", "P1M", Arrays.copyOfRange(unfinished, 24, 96));
    assertEquals(expected, model.forecast(later, 1).values()[0], 1);
    x[95] += 20;
    assertTrue(
        model.forecast(Samples.dated("2010-01-01", "P1M", x), 1).values()[0] > expected + 0.5);
  }

  @Test
  void cleanSeriesAreLeftAlone() {
    long touched =
        IntStream.range(0, 60)
            .mapToObj(
                seed ->
                    Samples.dated(
                        "2015-01-01",
                        seed % 2 == 0 ? "P1M" : "P1D",
                        Samples.seasonal(36 + 15 * seed, seed * 7919L)))
            .filter(
                series ->
                    !Cleaning.of(
                            series,
                            SeriesFeatures.of(series, List.of(12.0), false),
                            Optional.empty())
                        .lessCalendar(List.of(), 0b1100000)
                        .repaired(List.of(12.0), true)
                        .notes()
                        .isEmpty())
            .count();
    assertTrue(touched <= 2, "touched: " + touched);
  }

  @Test
  void theReportOpensWithWhatAPlannerWantsAndWarnsOfALoss() {
    List<String> lines =
        Settings.defaults()
            .fit(Samples.series("airline"))
            .report()
            .lines()
            .map(line -> line.strip().split("[ :]")[0])
            .toList();
    assertEquals(
        List.of("Expected", "How", "Trend", "Season", "In", "Calendar", "No", "How", "Period"),
        lines.subList(1, 10));
    String poor = Settings.parse("-window 3 -ranks 1").fit(Samples.series("nottem")).report();
    assertTrue(
        poor.contains("Warning: on the latest values the model did worse than seasonal naive"),
        poor);
  }
}
