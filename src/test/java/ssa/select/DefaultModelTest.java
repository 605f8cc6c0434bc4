package ssa.select;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;

class DefaultModelTest {
  private static Forecast forecast(double[] x, int horizon) {
    return Settings.defaults().fit(Series.of(x)).forecast(horizon);
  }

  private static Arguments pattern(int period) {
    double[] pattern = new Random(period).doubles(period, 1, 9).toArray();
    return Arguments.of(
        "pattern " + period, 4 * period, (IntToDoubleFunction) t -> pattern[t % period]);
  }

  static Stream<Arguments> plainCases() {
    Map<String, IntToDoubleFunction> shapes =
        Map.of(
            "constant",
            t -> 7.3,
            "zeros",
            t -> 0,
            "line",
            t -> 3 + 0.7 * t,
            "falling line",
            t -> -2 - 0.1 * t,
            "growth",
            t -> Math.pow(1.03, t),
            "sine on a line",
            t -> 20 + 0.3 * t + 4 * Math.sin(t / 1.7),
            "rounded sine",
            t -> Math.round(1e5 * (5 + 0.1 * t + Math.sin(2 * Math.PI * t / 12))) / 1e5);
    return Stream.of(
            Stream.of(24, 100, 1000)
                .flatMap(
                    n ->
                        shapes.entrySet().stream()
                            .map(shape -> Arguments.of(shape.getKey(), n, shape.getValue()))),
            Stream.of(4, 5, 7)
                .flatMap(
                    n ->
                        Stream.of("line", "growth")
                            .map(name -> Arguments.of(name, n, shapes.get(name)))),
            Stream.of(2, 3, 7, 12, 31, 100).map(DefaultModelTest::pattern))
        .flatMap(cases -> cases);
  }

  @ParameterizedTest(name = "{0} of {1}")
  @MethodSource("plainCases")
  void plainCasesAreContinuedExactly(String name, int length, IntToDoubleFunction shape) {
    for (double scale : new double[] {1e-12, 1, 1e150}) {
      Forecast forecast = forecast(Samples.of(length, t -> scale * shape.applyAsDouble(t)), 24);
      Samples.assertClose(
          Samples.of(24, h -> scale * shape.applyAsDouble(length + h)), forecast.values(), 1e-3);
      assertTrue(Vectors.finite(forecast.lower()) && Vectors.finite(forecast.upper()));
    }
  }

  @Test
  void anExactModelIsNotToldToTakeALongerWindow() {
    double[] thirds = Samples.of(72, t -> t % 3 == 0 ? 1 : 0.5);
    String report = Settings.parse("-period 12").fit(Series.of(thirds)).report();
    assertTrue(report.contains("recurrence without noise") && report.contains("window 8"), report);
    assertFalse(report.contains("too short"), report);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 20, 60, 300})
  void aSpikeOrStepAtTheEndDoesNotExplode(int length) {
    for (double[] base :
        List.of(
            Vectors.filled(length, 50),
            new double[length],
            Samples.seasonal(length, 1),
            Samples.of(length, t -> t + 1))) {
      for (int[] change : new int[][] {{1, 1}, {2, 1}, {2, 2}, {3, 3}}) {
        double[] x = base.clone();
        Arrays.fill(
            x, length - change[0], length - change[0] + change[1], 10 * Stats.max(base) + 100);
        double largest = Stats.maxAbs(forecast(x, 24).values());
        assertTrue(largest < 1.5 * Stats.max(x), largest + " after " + Arrays.toString(x));
      }
    }
  }

  @Test
  void aTrendFarAboveItsNoiseIsHardlyDamped() {
    Random random = new Random(1);
    for (IntToDoubleFunction trend :
        List.<IntToDoubleFunction>of(t -> 10 + t, t -> 100 * Math.pow(1.05, t))) {
      double[] x = Samples.of(40, t -> trend.applyAsDouble(t) + 0.05 * random.nextGaussian());
      Samples.assertClose(
          Samples.of(24, h -> trend.applyAsDouble(40 + h)), forecast(x, 24).values(), 0.02);
    }
  }

  @Test
  void aSeriesWithNoNegativeNumberGetsNoneUnlessAsked() {
    Series rain = Series.of(Samples.rain(400, 3));
    Forecast forecast = Settings.defaults().fit(rain).forecast(90);
    assertTrue(Stats.min(forecast.values()) >= 0 && Stats.min(forecast.lower()) == 0);
    Series falling = Series.of(Samples.of(60, t -> 62 - t + Math.sin(t * t)));
    assertEquals(0, Stats.min(Settings.defaults().fit(falling).forecast(30).lower()));
    assertTrue(Stats.min(Settings.parse("-nonnegative off").fit(falling).forecast(30).lower()) < 0);
  }

  @Test
  void threeValuesGetAStatedFallback() {
    Model model = Settings.defaults().fit(Series.of(5, 9, 6));
    assertArrayEquals(new double[] {6, 6}, model.forecast(2).values());
    assertTrue(model.report().contains("fallback") && model.forecast(1).upper()[0] > 9);
  }

  @Test
  void unitsTinyPerturbationsAndThreadsChangeNothing() {
    Random random = new Random(4);
    List<double[]> cases =
        new ArrayList<>(
            List.of(Samples.values("airline"), Samples.rain(200, 1), Samples.seasonal(17, 2)));
    IntStream.range(0, 25)
        .forEach(i -> cases.add(random.ints(8 + 3 * i, 1, 6).asDoubleStream().toArray()));
    for (double[] x : cases) {
      Forecast plain = forecast(x, 12);
      double tolerance = 1e-6 * Stats.maxAbs(x);
      for (double unit : new double[] {1e-12, 37, 1e150}) {
        Forecast scaled = forecast(Vectors.scale(x.clone(), unit), 12);
        assertArrayEquals(plain.values(), Vectors.scale(scaled.values(), 1 / unit), tolerance);
        assertArrayEquals(plain.upper(), Vectors.scale(scaled.upper(), 1 / unit), tolerance);
      }
      assertArrayEquals(
          plain.values(),
          forecast(Samples.of(x.length, t -> x[t] * (1 + 1e-12 * random.nextGaussian())), 12)
              .values(),
          tolerance);
      for (String threads : List.of("1", "5")) {
        assertArrayEquals(
            plain.upper(),
            Settings.parse("-threads " + threads).fit(Series.of(x)).forecast(12).upper());
      }
    }
  }

  @Test
  void periodsAreFoundInTheValues() {
    Function<double[], List<Double>> found =
        x -> Settings.defaults().periods(Series.of(x)).lengths();
    Stream.of("airline", "co2", "nottem", "deaths")
        .forEach(name -> assertEquals(List.of(12.0), found.apply(Samples.values(name)), name));
    assertEquals(130, Collections.max(found.apply(Samples.values("sunspots"))), 8);
    Random random = new Random(1);
    double[] hourly =
        Samples.of(
            1000,
            t ->
                10 * Math.sin(2 * Math.PI * t / 24)
                    + (t % 168 < 48 && t % 2 == 0 ? 4 : 0)
                    + random.nextGaussian());
    assertEquals(List.of(24.0, 168.0), found.apply(hourly));
    int falseAlarms = 0;
    for (int i = 0; i < 200; i++) {
      double[] noise = Samples.of(40 + 2 * i, t -> random.nextGaussian());
      if (i % 2 == 0) {
        Arrays.parallelPrefix(noise, Double::sum);
      }
      falseAlarms += found.apply(noise).isEmpty() ? 0 : 1;
    }
    assertTrue(falseAlarms <= 10, "false alarms: " + falseAlarms);
  }

  @Test
  void namedValuesPinTheEnsemblesMembers() {
    String report =
        Settings.parse(
                "-window 24 -ranks 3-5 -variant recurrent -detrend linear -transform log -residual none")
            .fit(Samples.series("airline"))
            .report();
    assertTrue(
        report.contains("out of 3 SSA models")
            && report.contains("windows 24;")
            && report.contains("100% on logarithms"),
        report);
    assertTrue(
        report.contains("100% detrended (linear)")
            && report.contains("recurrent")
            && !report.contains("autoregression"),
        report);
    assertTrue(
        report.contains("origin 1960-12-01")
            && report.contains("Period: 12")
            && report.contains("seasonal naive"),
        report);
  }

  @Test
  void theSeedSamplesTheOriginsOfALongSeries() {
    Series co2 = Samples.series("co2");
    assertNotEquals(
        Settings.defaults().fit(co2).forecast(1).values()[0],
        Settings.parse("-seed 2").fit(co2).forecast(1).values()[0]);
  }

  @Test
  void aJointEnsembleIgnoresTheOtherSeriesUnitsAndLaterValues() {
    Series male = Samples.series("deaths", 0).head(60);
    Series female = Samples.series("deaths", 1);
    double[] changed = Vectors.scale(female.values(), 1000);
    Arrays.fill(changed, 60, 72, 1);
    Settings joint = Settings.parse("-multivariate");
    double[] expected = joint.fit(male, List.of(female)).forecast(6).values();
    Samples.assertClose(
        expected, joint.fit(male, List.of(female.withValues(changed))).forecast(6).values(), 1e-8);
    assertNotEquals(expected[0], Settings.defaults().fit(male).forecast(1).values()[0], 1e-3);
  }
}
