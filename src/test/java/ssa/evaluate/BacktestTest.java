package ssa.evaluate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Literal;
import ssa.Samples;
import ssa.core.Progress;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssarivals.Rivals;

class BacktestTest {
  private static Backtest run(
      double[] x, int horizon, int origins, int refit, Settings settings, Forecaster... models) {
    return Backtest.run(
        new Backtest.Setup(List.of(models), horizon, origins, refit, settings),
        Series.of(x),
        List.of(),
        Progress.SILENT);
  }

  @Test
  void metricsMatchAWorkedExample() {
    Errors errors = new Errors(Scale.of(new double[] {0, 2, -2, 8}, 3, 1));
    errors.add(0, 0);
    errors.add(-2, 2);
    errors.add(8, 5);
    errors.add(Double.NaN, 5);
    errors.addInterval(0, -1, 1, 90);
    errors.addInterval(8, 3, 7, 90);
    double[] expected = {
      7 / 3.0,
      Math.sqrt(25 / 3.0),
      4,
      0.7 / 3,
      0.4,
      (200 + 600 / 13.0) / 3,
      7 / 9.0,
      0.5,
      13,
      13 / 3.0
    };
    assertArrayEquals(
        expected, Stream.of(Metric.values()).mapToDouble(errors::get).toArray(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -4})
  void everyMetricIsDefinedOnAConstantHistory(double level) {
    Settings settings = Settings.defaults();
    for (double last : new double[] {level, 3}) {
      double[] x = Samples.of(30, t -> t < 29 ? level : last);
      for (Backtest.Run run :
          run(
                  x,
                  2,
                  3,
                  0,
                  settings,
                  Forecaster.of("ssa", settings),
                  Baseline.CONSTANT.with(settings))
              .runs()) {
        assertTrue(
            Stream.of(Metric.values())
                .allMatch(metric -> Double.isFinite(run.errors().overall(metric))));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4})
  void changingLaterValuesChangesNoEarlierForecast(int refit) {
    double[] x = Samples.seasonal(110, 3);
    Stream.of(20, 96, 97, 100, 101).forEach(t -> x[t] = Double.NaN);
    double[] changed = Samples.of(110, t -> t < 101 ? x[t] : -1000.0 * t);
    Settings settings = Settings.defaults();
    Forecaster[] models =
        Stream.concat(
                Stream.of(Baseline.values()).map(baseline -> baseline.with(settings)),
                Stream.of("ssa -period auto", "ssa -select best", "LinearRegression")
                    .map(text -> Rivals.parse(text, settings)))
            .toArray(Forecaster[]::new);
    Backtest before = run(x, 3, 12, refit, settings, models);
    Backtest after = run(changed, 3, 12, refit, settings, models);
    for (int m = 0; m < models.length; m++) {
      for (int i = 0; before.origins().first() + i <= 101; i++) {
        assertArrayEquals(
            before.runs().get(m).forecasts().get(i).values(),
            after.runs().get(m).forecasts().get(i).values());
        assertArrayEquals(
            before.runs().get(m).forecasts().get(i).upper(),
            after.runs().get(m).forecasts().get(i).upper());
      }
    }
  }

  @Test
  void refittingAtEveryOriginIsTheTextbookForecast() {
    double[] x = Samples.seasonal(80, 1);
    Settings settings = Settings.parse("-window 24 -grouping 1-4");
    Backtest test = run(x, 5, 3, 1, settings, Forecaster.of("ssa", settings));
    assertEquals(73, test.origins().first());
    Samples.assertClose(
        new Literal(Arrays.copyOf(x, 75), 24).vector(5, 1, 2, 3, 4),
        test.runs().get(0).forecasts().get(2).values(),
        1e-9);
  }

  @Test
  void baselinesDoWhatTheirNamesSay() {
    Series x = Series.of(Samples.of(20, t -> Math.pow(t, 4) - 3 * t));
    Function<Baseline, double[]> next =
        baseline ->
            baseline.with(Settings.parse("-period 2")).fit(x, List.of()).forecast(x, 3).values();
    assertArrayEquals(Vectors.filled(3, x.value(19)), next.apply(Baseline.CONSTANT));
    assertArrayEquals(
        new double[] {x.value(18), x.value(19), x.value(18)}, next.apply(Baseline.SEASONAL_NAIVE));
    Samples.assertClose(
        Samples.of(3, h -> Math.pow(20 + h, 4) - 3 * (20 + h)),
        next.apply(Baseline.POLYNOMIAL),
        1e-10);
    assertArrayEquals(next.apply(Baseline.RANDOM), next.apply(Baseline.RANDOM));
    assertTrue(
        DoubleStream.of(next.apply(Baseline.RANDOM))
            .allMatch(value -> DoubleStream.of(x.values()).anyMatch(seen -> seen == value)));
  }

  @Test
  void aFailingRivalIsReportedAndTheOthersAreRanked() {
    Settings settings = Settings.defaults();
    Backtest test =
        run(
            Samples.seasonal(150, 1),
            2,
            40,
            0,
            settings,
            Baseline.CONSTANT.with(settings),
            Rivals.parse("J48", settings),
            Forecaster.of("ssa", settings));
    assertTrue(
        test.runs().get(1).failed() && test.runs().get(1).report().contains("numeric class"));
    Ranking ranking = new Ranking();
    ranking.add(test);
    assertTrue(
        ranking.report().contains("The lead of ssa over constant is significant"),
        ranking.report());
  }

  /** The expected values are those of dm.test in R's forecast package 8.20, with power = 1. */
  @Test
  void dieboldMarianoMatchesR() {
    double[] first = {1.2, 0.4, 2.5, 1.9, 0.7, 1.1, 3.0, 2.2, 0.9, 1.4, 0.3, 1.8};
    double[] second = {1.5, 1.1, 2.9, 2.0, 0.6, 1.0, 3.6, 3.1, 1.7, 1.5, 0.2, 2.0};
    DieboldMariano test = DieboldMariano.of(first, second, 2).orElseThrow();
    assertEquals(-2.018951475026, test.statistic(), 1e-9);
    assertEquals(0.068539532838, test.p(), 1e-9);
    assertTrue(DieboldMariano.of(first, second, 12).isEmpty());
  }
}
