package ssa.distribution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import ssa.Samples;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.members.Origin;
import ssa.prepare.History;
import ssa.prepare.Periods;

/** Each distribution against errors whose true one is known. */
class DistributionsTest {
  private static final Periods NONE = Periods.given(List.of());
  private static final int STEPS = 16;

  /** Trials over the later half of some values, in which a function gives each step's forecast. */
  private static List<Trial> trials(int length, IntFunction<double[]> from) {
    return IntStream.iterate(length / 2, origin -> origin + STEPS <= length, origin -> origin + 5)
        .mapToObj(origin -> new Trial(origin, from.apply(origin)))
        .toList();
  }

  private static Quantiles around(double[] x, List<Trial> trials, double[] forecast) {
    History history = new History(x);
    return ErrorDistribution.fit(history, trials, List.of(), new BitSet(), NONE, STEPS)
        .around(forecast, new Origin(history, x.length));
  }

  private static double[] halfWidths(Quantiles quantiles) {
    return Vectors.scale(Vectors.minus(quantiles.at(0.975), quantiles.at(0.025)), 0.5);
  }

  /** The mean over twelve seeds. */
  private static double[] mean(IntFunction<double[]> of) {
    double[] sum = new double[STEPS];
    IntStream.range(0, 12).forEach(seed -> Vectors.add(sum, 1 / 12.0, of.apply(seed)));
    return sum;
  }

  @Test
  void normalNoiseGetsItsOwnBandAtEveryStep() {
    double[] zeros = new double[STEPS];
    double[] widths =
        mean(
            seed ->
                halfWidths(around(Samples.red(2000, 0, seed), trials(2000, o -> zeros), zeros)));
    assertArrayEquals(Vectors.filled(STEPS, 1.96), widths, 0.2);
  }

  @Test
  void theBandOfARandomWalkGrowsWithTheRootOfTheStep() {
    double[] widths =
        mean(
            seed -> {
              double[] x = Vectors.runningSums(Samples.red(2000, 0, seed), 0);
              Vectors.shift(x, -Stats.mean(x));
              IntFunction<double[]> naive = origin -> Vectors.filled(STEPS, x[origin - 1]);
              return halfWidths(around(x, trials(x.length, naive), naive.apply(x.length)));
            });
    assertArrayEquals(
        Vectors.filled(STEPS, 1),
        Samples.of(STEPS, h -> widths[h] / 1.96 / Math.sqrt(h + 1)),
        0.12);
  }

  @Test
  void errorsThatGrowWithTheLevelGiveAWiderBandAtAHigherForecast() {
    double[] noise = Samples.red(2000, 0, 1);
    IntToDoubleFunction level = t -> t % 2 == 0 ? 100 : 400;
    IntFunction<double[]> truth = origin -> Samples.of(STEPS, h -> level.applyAsDouble(origin + h));
    double[] x = Samples.of(2000, t -> level.applyAsDouble(t) * (1 + 0.05 * noise[t]));
    History history = new History(x);
    double[] widths =
        halfWidths(
            ErrorDistribution.fit(
                    history,
                    trials(2000, truth),
                    List.of(),
                    new BitSet(),
                    Periods.given(List.of(2.0)),
                    STEPS)
                .around(truth.apply(2000), new Origin(history, 2000)));
    // The true ratio is 4. The exponent stays above 0 and the values are lifted, which gives less.
    double ratio = widths[9] / widths[8];
    assertTrue(ratio > 2.5 && ratio < 4.4, "ratio " + ratio);
  }

  @Test
  void quantilesNeverCrossAndFollowTheUnits() {
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      double[] x = Samples.of(40 + random.nextInt(300), t -> Math.exp(random.nextGaussian()));
      double[] ones = Vectors.filled(STEPS, 1);
      double[] thousands = Vectors.filled(STEPS, 1000);
      Quantiles own = around(x, trials(x.length, origin -> ones), ones);
      Quantiles scaled =
          around(Vectors.scale(x.clone(), 1000), trials(x.length, origin -> thousands), thousands);
      for (double p = 0.02; p < 1; p += 0.03) {
        assertTrue(Stats.min(Vectors.minus(own.at(p), own.at(p - 0.015))) >= 0);
        Samples.assertClose(Vectors.scale(own.at(p), 1000), scaled.at(p), 1e-6);
      }
    }
  }

  @Test
  void aValueThatWasSetAsideGivesNoError() {
    double[] x = Samples.red(200, 0, 1);
    double[] zeros = new double[STEPS];
    List<Trial> wild = trials(200, origin -> Samples.of(STEPS, h -> origin + h == 150 ? 1e6 : 0));
    BitSet skipped = new BitSet();
    skipped.set(150);
    History history = new History(x);
    Function<List<Trial>, double[]> upper =
        all ->
            ErrorDistribution.fit(history, all, List.of(), skipped, NONE, STEPS)
                .around(zeros, new Origin(history, 200))
                .at(0.975);
    assertArrayEquals(upper.apply(trials(200, origin -> zeros)), upper.apply(wild));
  }

  @Test
  void withoutTrialsASingleModelHasTheIntervalsOfARandomWalk() {
    History history = new History(Samples.of(11, t -> t % 2));
    double[] upper =
        Intervals.fit(history, List.of(), 1, 4)
            .around(new double[4], new Origin(history, 11))
            .bound(0.025, true);
    // Student's t with ten degrees of freedom, from its table.
    assertArrayEquals(Samples.of(4, h -> 2.228 * Math.sqrt(h + 1)), upper, 0.001);
  }

  @Test
  void theMeanOfSparseDemandIsItsRate() {
    double[] x = Samples.rain(600, 1);
    double[] rates = {0.2, 1, 4};
    Quantiles quantiles = Demand.fit(x).around(rates, new Origin(new History(x), 600));
    double[] mean = new double[3];
    IntStream.range(0, 20_000)
        .forEach(i -> Vectors.add(mean, 1 / 20_000.0, quantiles.at((i + 0.5) / 20_000)));
    assertArrayEquals(rates, mean, 0.005);
  }

  @Test
  void theErrorsOfAWalkGoTogetherAndThoseOfNoiseDoNot() {
    double[] noise = Samples.red(2000, 0, 1);
    double[] walk = Vectors.runningSums(noise, 0);
    BiFunction<double[], IntFunction<double[]>, Double> correlation =
        (x, from) ->
            Dependence.of(new History(x), trials(x.length, from), List.of(), new BitSet(), NONE)
                .among(8, new History(x), x.length);
    assertEquals(0, correlation.apply(noise, origin -> new double[STEPS]), 0.03);
    // In theory it is 2/3; errors on new values are taken to persist more.
    assertTrue(correlation.apply(walk, origin -> Vectors.filled(STEPS, walk[origin - 1])) > 0.6);
  }

  @Test
  void theRmsePoolsAllStepsAndDoesNotOverflow() {
    History history = new History(new double[] {0, 3e200, 4e200, 0});
    List<Trial> trials = List.of(new Trial(1, new double[3]), new Trial(3, new double[1]));
    assertEquals(2.5e200, Trial.rmse(history, trials), 1e188);
  }
}
