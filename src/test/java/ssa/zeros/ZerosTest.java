package ssa.zeros;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.Stats;

/** Zeros get a cause as far as luck cannot explain them. */
class ZerosTest {
  private static double[] sales(int length, double zeros, int seed) {
    Random random = new Random(seed * 977L);
    return Samples.of(length, t -> random.nextDouble() < zeros ? 0 : 10 + random.nextDouble());
  }

  private static Zeros of(double[] values) {
    return Zeros.of(values, 0, List.of(7.0), 0, 0);
  }

  /** The chance that the next step is closed, after it was zero in some weeks. */
  private static double closed(double zeros, int weeks) {
    double[] x = sales(700, zeros, 1);
    IntStream.rangeClosed(1, weeks).forEach(k -> x[700 - 7 * k] = 0);
    x[700 - 7 * (weeks + 1)] = 10;
    return StructuralZeros.learn(x, 7).next(x)[0];
  }

  @ParameterizedTest
  @CsvSource({"1,0,10", "5,12,50", "30,7.5,12"})
  void luckIsTheBetaBinomialChance(int run, double zeros, double values) {
    double others = values - zeros + 0.5;
    assertEquals(
        Beta.logBeta(zeros + 0.5 + run, others) - Beta.logBeta(zeros + 0.5, others),
        Math.log(Odds.luck(run, zeros, values)),
        1e-9);
  }

  @Test
  void aClosureIsAMatterOfDegree() {
    assertEquals(0, closed(0, 3));
    assertEquals(1, closed(0, 5));
    assertTrue(closed(0.25, 5) > 0 && closed(0.25, 5) < 0.9);
    assertTrue(closed(0.25, 7) > closed(0.25, 5));
    assertEquals(1, closed(0.25, 15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.25, 0.6, 0.85})
  void zerosByLuckAreHardlyEverCertain(double share) {
    long claims =
        IntStream.range(0, 300)
            .mapToObj(seed -> sales(40 + seed, share, seed))
            .filter(
                x -> {
                  Zeros zeros = of(x);
                  return Zeros.launch(x) > 0
                      || zeros.ended() > 0
                      || zeros.pause().length() > 0
                      || zeros.structuralZeros().stream()
                          .anyMatch(one -> Stats.max(one.next(x)) == 1);
                })
            .count();
    assertTrue(claims <= 3, claims + " of 300");
  }

  @Test
  void aLongRunIsALaunchAPauseOrAnEndAndNotSparseDemand() {
    double[] pause = sales(100, 0, 1);
    Arrays.fill(pause, 30, 80, 0);
    assertEquals(new Zeros.Spell(30, 80), of(pause).pause());
    assertFalse(of(pause).sparse());
    assertEquals(50, of(Arrays.copyOf(pause, 80)).ended());
    assertEquals(50, Zeros.launch(Arrays.copyOfRange(pause, 30, 100)));
    assertTrue(of(sales(100, 0.5, 1)).sparse());
  }

  @Test
  void aClosedStepIsClosedFromItsFirstZeroAndTakesThePeriodBefore() {
    double[] x = Samples.of(70, t -> t % 7 == 6 && t > 20 ? 0 : t + 1);
    assertArrayEquals(new int[] {27, 34, 41, 48, 55, 62, 69}, of(x).closed(x).stream().toArray());
    Zeros.fill(x, of(x).closed(x)::get, 7);
    assertEquals(21, x[69]);
  }
}
