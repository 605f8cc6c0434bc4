package ssa.select;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.forecast.Forecast;
import ssa.forecast.Model;
import ssa.forecast.Textbook;
import ssa.forecast.Variant;
import weka.classifiers.timeseries.ssatool.Invocation;

class NearestTest {
  private static Model nearest(Series series, String options) {
    return Settings.parse("-select nearest " + options).fit(series);
  }

  private static String pins(String report) {
    return report
        .lines()
        .filter(line -> line.contains("-window "))
        .findFirst()
        .orElseThrow()
        .replaceFirst(".*?-window ", "-window ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          airline.csv | -point median
          nottem.csv | -window acf-band -kind toeplitz
          co2.csv | -grouping wcor -clusters 3 -detrend linear
          airline.csv | -variant reconstructed -transform log -ranks 5-9
          deaths.csv -F male | -multivariate -bounds 1200,
          shop.csv -F sales | -overlay promotion -holidays DE
          """)
  void theReportsOptionsGiveTheForecastAgain(String file, String options) {
    String command = "forecast samples/" + file + " -horizon 14 ";
    Invocation chosen = Invocation.of(command + "-select nearest " + options);
    assertArrayEquals(
        chosen.numbers("forecast"),
        Invocation.of(command + pins(chosen.err())).numbers("forecast"),
        chosen.err());
    assertTrue(chosen.err().contains("from the default's forecast"), chosen.err());
  }

  /** The distance as the manual defines it. */
  private static double distance(double[] forecast, double[] target) {
    return IntStream.range(0, 72)
        .mapToDouble(h -> Math.abs(forecast[h] - target[h]) * (h < 18 ? 1.0 / 18 : 0.15 / 54))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean", "median"})
  void amongGivenModelsItIsTheNearestByALiteralSearch(String point) {
    Series series = Samples.series("airline");
    double[] target = Settings.parse("-point " + point).fit(series).forecast(72).values();
    double least = Double.POSITIVE_INFINITY;
    for (int window : new int[] {24, 36}) {
      Decomposition decomposition = Decomposition.of(series.values(), window, 14);
      for (int rank = 3; rank <= 14; rank++) {
        for (Variant variant : new Variant[] {Variant.VECTOR, Variant.RECURRENT}) {
          least =
              Math.min(
                  least,
                  distance(variant.forecast(decomposition, Components.prefix(rank), 72), target));
        }
      }
    }
    Model model = nearest(series, "-window 24,36 -ranks 3-14 -transform none -point " + point);
    assertEquals(least, distance(model.forecast(72).values(), target), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void itKeepsPairsWholeAndIsTheSameOnAnyThreadsAndAfterSaving(int seed) {
    Series series = Series.of(Samples.seasonal(60 + 25 * seed, seed));
    Model model = nearest(series, "-transform none -threads 3");
    Textbook chosen = model.textbook().orElseThrow();
    Decomposition decomposition =
        Decomposition.of(series.values(), chosen.window(), chosen.group().last() + 1);
    double[][] correlation = decomposition.wCorrelation(decomposition.size());
    for (int in : chosen.group().numbers()) {
      IntStream.rangeClosed(1, decomposition.size())
          .filter(out -> !chosen.group().contains(out))
          .forEach(
              out -> assertTrue(Math.abs(correlation[in - 1][out - 1]) <= 0.8, chosen.toString()));
    }
    assertArrayEquals(
        chosen.variant().forecast(decomposition, chosen.group(), 30),
        model.forecast(30).values(),
        1e-6);
    assertEquals(model.report(), nearest(series, "-transform none -threads 1").report());
    assertArrayEquals(
        model.forecast(30).upper(), Model.fromBytes(model.toBytes()).forecast(30).upper());
    assertFalse(model.report().contains("Warning"), model.report());
  }

  @Test
  void aMultiplyingSeasonGetsLogarithmsUnlessTheScaleIsPinned() {
    Series airline = Samples.series("airline");
    assertTrue(pins(nearest(airline, "").report()).endsWith("-transform log"));
    assertFalse(nearest(airline, "-transform none").report().contains("log"));
  }

  @Test
  void itsIntervalsHoldOnWalksAndSeasons() {
    int inside = 0;
    for (int seed = 0; seed < 60; seed++) {
      double[] x = seed % 2 == 0 ? Samples.seasonal(92, seed) : Samples.red(92, 0.95, seed);
      Forecast next = nearest(Series.of(Arrays.copyOf(x, 84)), "").forecast(8);
      inside +=
          (int)
              IntStream.range(0, 8)
                  .filter(h -> next.lower()[h] <= x[84 + h] && x[84 + h] <= next.upper()[h])
                  .count();
    }
    assertEquals(0.95, inside / 480.0, 0.04);
  }

  @Test
  void shortTrendsDoNotRunAwayAfterTheTuningHorizon() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      double[] x = Samples.of(20, t -> 100 + 3 * t + 6 * random.nextGaussian());
      double[] far = nearest(Series.of(x), "").forecast(20).values();
      assertTrue(Stats.min(far) > 100 && Stats.max(far) < 320, seed + Arrays.toString(far));
    }
  }

  @Test
  void aSeasonThatOnlyTheDefaultFindsBehindASpikeIsNoObstacle() {
    Random random = new Random(0);
    double[] x =
        Samples.of(
            48,
            t -> 20 + 5 * Math.sin(t * Math.PI / 3) + random.nextGaussian() + (t == 30 ? 300 : 0));
    Forecast next = nearest(Series.of(x), "").forecast(12);
    assertArrayEquals(Samples.of(12, h -> 20 + 5 * Math.sin(h * Math.PI / 3)), next.values(), 2);
  }

  @Test
  void sparseSalesGetBoundsOfTheirOwnSize() {
    for (int seed = 0; seed < 60; seed++) {
      double[] x =
          new Random(seed).ints(39, -14, 4).mapToDouble(sale -> Math.max(0, sale)).toArray();
      Forecast next = nearest(Series.of(x), "").forecast(12);
      assertTrue(Stats.max(next.upper()) < 10 && Stats.min(next.lower()) > -10, "" + seed);
    }
  }

  @Test
  void plainSeriesAreContinuedAndHopelessOnesSaySo() {
    assertArrayEquals(
        new double[] {5, 5},
        nearest(Series.of(Samples.of(9, t -> 5)), "").forecast(2).values(),
        1e-9);
    assertArrayEquals(
        new double[] {0, 0}, nearest(Series.of(new double[9]), "").forecast(2).values(), 1e-9);
    assertArrayEquals(
        new double[] {20, 21},
        nearest(Series.of(Samples.of(20, t -> t)), "").forecast(2).values(),
        1e-6);
    Series late = Series.of(Samples.of(10, t -> t == 9 ? 5 : 0));
    Series twice = Series.of(Samples.of(180, t -> t < 178 ? 0 : 1));
    assertTrue(Stats.maxAbs(nearest(twice, "").forecast(30).values()) <= 1);
    assertTrue(Stats.maxAbs(nearest(late, "").forecast(30).values()) <= 5);
    assertFalse(
        nearest(Series.of(Samples.of(12, t -> Math.pow(1.4, t) + t % 2)), "")
            .report()
            .contains("fallback"));
    assertTrue(nearest(late, "").report().contains("fallback"));
    assertThrows(SsaException.class, () -> nearest(late, "-grouping 1"));
  }

  @Test
  void membersSsaLeavesNoOtherMemberEvenOnSparseSales() {
    for (Series series :
        new Series[] {
          Samples.series("nottem"),
          Series.of(new Random(1).ints(80, -12, 3).mapToDouble(sale -> Math.max(0, sale)).toArray())
        }) {
      assertTrue(Settings.parse("-members ssa").fit(series).report().contains(": 100% SSA."));
    }
    assertFalse(
        Settings.defaults().fit(Samples.series("nottem")).report().contains("errors: 100% SSA."));
  }
}
