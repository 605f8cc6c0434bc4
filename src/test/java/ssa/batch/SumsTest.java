package ssa.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static ssa.batch.Tables.DAYS;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import ssa.core.Stats;
import ssa.forecast.Forecast;
import ssa.select.Settings;

class SumsTest {
  private static SeriesForecast forecast(
      int length, IntToDoubleFunction value, String span, int horizon) {
    return new Tables("id")
        .add("a", DAYS, 0, length, value)
        .forecast(
            TableForecaster.of(Settings.defaults())
                .with(TableOption.SUM, span)
                .withHorizon(horizon))
        .get("a");
  }

  private static double half(Forecast forecast, int row) {
    return (forecast.upper()[row] - forecast.lower()[row]) / 2;
  }

  @Test
  void independentErrorsAddByTheRoot() {
    for (int seed = 1; seed <= 8; seed++) {
      Random random = new Random(seed);
      Forecast sum =
          forecast(700, t -> 200 + 20 * random.nextGaussian(), "all", 10)
              .sums()
              .orElseThrow()
              .forecast();
      // The truth is 1.96 × 20 × √10 = 124.
      assertTrue(half(sum, 0) > 100 && half(sum, 0) < 165, seed + ": " + half(sum, 0));
      assertEquals(2000, sum.values()[0], 50);
    }
  }

  @Test
  void theErrorsOfAWalkGoTogether() {
    double[] halves = new double[7];
    for (int seed = 0; seed < halves.length; seed++) {
      Random random = new Random(seed);
      double[] level = {5000};
      Forecast sums =
          forecast(600, t -> level[0] += 10 * random.nextGaussian(), "10", 20)
              .sums()
              .orElseThrow()
              .forecast();
      halves[seed] = half(sums, 0);
      assertTrue(half(sums, 1) > 1.4 * half(sums, 0));
    }
    // The sum of ten steps has the variance of 1² + 2² + … + 10² changes.
    assertEquals(1, Stats.median(halves) / (1.96 * 10 * Math.sqrt(385)), 0.35);
  }

  @Test
  void sparseSalesGetTheQuantilesOfABinomial() {
    Random random = new Random(3);
    Forecast sum =
        forecast(1500, t -> random.nextInt(10) == 0 ? 1 : 0, "all", 30)
            .sums()
            .orElseThrow()
            .forecast();
    // Of 30 chances of a tenth, the quantiles 0.1, 0.5 and 0.95 are 1, 3 and 6.
    assertArrayEquals(
        new double[] {1, 3, 6},
        new double[] {sum.quantile(0.1)[0], sum.quantile(0.5)[0], sum.quantile(0.95)[0]},
        1);
    assertEquals(0, sum.quantile(0.95)[0] % 1);
  }

  @Test
  void sumsOfOneStepAreTheSteps() {
    Random random = new Random(1);
    SeriesForecast forecastRecord =
        forecast(200, t -> Math.exp(3 + random.nextGaussian() / 2), "1", 5);
    Forecast sums = forecastRecord.sums().orElseThrow().forecast();
    assertArrayEquals(forecastRecord.forecast().values(), sums.values(), 1e-9);
    assertArrayEquals(forecastRecord.forecast().upper(), sums.upper(), 1e-9);
    assertArrayEquals(forecastRecord.forecast().quantile(0.3), sums.quantile(0.3), 1e-9);
  }

  @Test
  void aMonthThatHasBegunIncludesItsActualsAndAnUnfinishedOneIsLeftOut() {
    // 70 days from New Year 2024 end on 10 March, and 60 more on 9 May.
    Sums sums = forecast(70, t -> t, "month", 60).sums().orElseThrow();
    assertEquals(List.of("2024-03-01", "2024-04-01"), sums.times());
    assertArrayEquals(
        new double[] {IntStream.range(60, 91).sum(), IntStream.range(91, 121).sum()},
        sums.forecast().values(),
        1e-5);
    assertEquals(
        List.of("2024-03-11"), forecast(70, t -> t, "week", 13).sums().orElseThrow().times());
  }
}
