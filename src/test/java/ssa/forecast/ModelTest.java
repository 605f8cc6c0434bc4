package ssa.forecast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Literal;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.select.Settings;

class ModelTest {
  @Test
  void variantsAgreeWithTheLiteralMethodsOnRandomCases() {
    Random random = new Random(7);
    for (int trial = 0; trial < 30; trial++) {
      double[] x = Samples.seasonal(60 + random.nextInt(60), trial);
      int window = 12 + random.nextInt(x.length - 24);
      int[] group = random.ints(3, 1, 6).sorted().distinct().toArray();
      Literal literal = new Literal(x, window);
      Decomposition d = Decomposition.of(x, window, 6);
      Components components = Components.of(group);
      Samples.assertClose(
          literal.vector(80, group), Variant.VECTOR.forecast(d, components, 80), 1e-7);
      Samples.assertClose(
          literal.recurrent(20, group), Variant.RECURRENT.forecast(d, components, 20), 1e-7);
      double[] twice =
          new Literal(literal.reconstruct(group), window)
              .recurrent(20, Components.prefix(group.length).numbers());
      Samples.assertClose(twice, Variant.RECONSTRUCTED.forecast(d, components, 20), 1e-6);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"VECTOR", "RECURRENT", "RECONSTRUCTED"})
  void newerHistoryIsProjectedOnTheOldBasis(Variant variant) {
    IntToDoubleFunction before = t -> 3 + Math.sin(t / 2.0);
    IntToDoubleFunction after = t -> 8 + 5 * Math.cos(t / 2.0);
    Model model =
        Settings.parse("-window 20 -grouping 1-3")
            .withVariant(variant)
            .fit(Series.of(Samples.of(80, before)));
    Samples.assertClose(
        Samples.of(10, h -> after.applyAsDouble(70 + h)),
        model.forecast(Series.of(Samples.of(70, after)), 10).values(),
        1e-9);
    assertTrue(
        assertThrows(SsaException.class, () -> model.forecast(Series.of(1, 2, 3), 1))
            .getMessage()
            .contains("at least 20"));
  }

  @ParameterizedTest
  @CsvSource({"mean,none,1-3", "linear,none,1-4", "difference,none,1-3", "linear,log,1-4"})
  void detrendingIsUndoneExactly(String detrend, String transform, String grouping) {
    double slope = detrend.equals("mean") ? 0 : 0.02;
    DoubleUnaryOperator scale = transform.equals("log") ? Math::exp : value -> value;
    double[] all = Samples.of(110, t -> scale.applyAsDouble(2 + slope * t + Math.sin(t)));
    Settings settings =
        Settings.parse(
            "-window 30 -grouping "
                + grouping
                + " -detrend "
                + detrend
                + " -transform "
                + transform);
    Samples.assertClose(
        Arrays.copyOfRange(all, 100, 110),
        settings.fit(Series.of(Arrays.copyOf(all, 100))).forecast(10).values(),
        1e-7);
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void stabilisingStopsGrowth(Variant variant) {
    Series growing = Series.of(Samples.of(40, t -> Math.pow(1.2, t)));
    double[] values =
        Settings.parse("-window 10 -grouping 1 -stabilize on")
            .withVariant(variant)
            .fit(growing)
            .forecast(100)
            .values();
    assertEquals(values[50], values[99], 1e-9 * values[50]);
  }

  @Test
  void theResidualAutoregressionCarriesAnAnomalyOn() {
    Random random = new Random(1);
    double[] x = new double[3000];
    for (int t = 1; t < x.length; t++) {
      x[t] = t == x.length - 1 ? 10 : 0.8 * x[t - 1] + random.nextGaussian();
    }
    double[] values =
        Settings.parse("-window 500 -grouping 1 -residual ar")
            .fit(Series.of(Vectors.plus(x, 100)))
            .forecast(3)
            .values();
    assertArrayEquals(new double[] {108, 106.4, 105.1}, values, 0.7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-variant reconstructed",
        "-window 24 -grouping 1-5 -variant weighted -stabilize on",
        "-select best -level 0"
      })
  void aSavedModelIsWhole(String options) {
    Series airline = Samples.series("airline");
    Model model = Settings.parse(options).fit(airline.head(120));
    byte[] bytes = model.toBytes();
    Model opened = Model.fromBytes(bytes);
    assertEquals(model.report(), opened.report());
    assertArrayEquals(model.forecast(airline, 30).values(), opened.forecast(airline, 30).values());
    assertArrayEquals(model.forecast(30).upper(), opened.forecast(30).upper());
    bytes[bytes.length / 2] ^= 1;
    assertThrows(SsaException.class, () -> Model.fromBytes(bytes));
  }

  @Test
  void rollingForecastsEqualThoseFromEachHead() {
    double[] x = Samples.seasonal(130, 5);
    x[0] = Double.NaN;
    x[112] = Double.NaN;
    Series series = Series.of(x);
    Model model = Settings.defaults().fit(series.head(100));
    Model.Rolling rolling = model.rolling(series);
    for (int origin = 95; origin <= 130; origin++) {
      assertArrayEquals(
          model.forecast(series.head(origin), 5).values(), rolling.forecast(origin, 5).values());
    }
  }

  @ParameterizedTest
  @CsvSource({"'',95", "'',80", "-window 36 -grouping 1-4,95", "-window 36 -grouping 1-4,50"})
  void intervalsCoverAboutTheirLevel(String options, double level) {
    int inside = 0;
    for (int seed = 0; seed < 40; seed++) {
      double[] x = Samples.seasonal(212, seed);
      Forecast forecast =
          Settings.parse(options)
              .withLevel(level)
              .fit(Series.of(Arrays.copyOf(x, 200)))
              .forecast(12);
      inside +=
          (int)
              IntStream.range(0, 12)
                  .filter(
                      h -> forecast.lower()[h] <= x[200 + h] && x[200 + h] <= forecast.upper()[h])
                  .count();
    }
    assertEquals(level, inside / 4.8, level > 90 ? 4.5 : 12);
  }

  @Test
  void theVoteIsTheMeanOfTheMiddleHalf() {
    DoubleFunction<Double> vote =
        weight ->
            new TrimmedMean(0.25)
                .of(
                    new double[][] {{1e9}, {2}, {4}, {-1e9}, {Double.NaN}},
                    new double[][] {{1}, {weight}, {1}, {1}, {1}},
                    1)[0];
    assertEquals(3, vote.apply(1), 1e-12);
    assertEquals(2, vote.apply(30), 1e-12);
  }

  @Test
  void whatWasAskedBeforeChangesNoAnswer() {
    Model asked = Settings.defaults().fit(Samples.series("airline"));
    Supplier<Model> fresh = () -> Model.fromBytes(asked.toBytes());
    int[] edges = {0, 3, 12};
    asked.forecast(12);
    assertArrayEquals(
        fresh.get().sums(Optional.empty(), edges).upper(),
        asked.sums(Optional.empty(), edges).upper());
    assertArrayEquals(fresh.get().parts(12).trend(), asked.parts(12).trend());
    assertArrayEquals(fresh.get().forecast(12).lower(), asked.forecast(12).lower());
  }

  @Test
  void aSavedDefaultOfSixYearsOfMonthsIsSmallAndWhole() {
    Model model = Settings.defaults().fit(Samples.series("deaths"));
    assertTrue(model.toBytes().length < 50_000, model.toBytes().length + " bytes");
    assertArrayEquals(
        model.forecast(24).upper(), Model.fromBytes(model.toBytes()).forecast(24).upper());
  }
}
