package ssa.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import ssa.Samples;
import ssa.core.Ingredient;
import ssa.core.Vectors;

/** Each feature calls for its family, and for no other's. */
class PriorsTest {
  private static final List<Ingredient> FEATURED =
      List.of(
          Ingredient.RANDOM_WALK,
          Ingredient.WHITE_NOISE,
          Ingredient.SLOWING_GROWTH,
          Ingredient.RUNNING_TOTAL,
          Ingredient.DECLINING_RATE);

  /** Of twenty seeded series, at least 14 get the family, and at most 3 any other. */
  private static void assertCallsFor(Set<Ingredient> wanted, IntFunction<double[]> series) {
    List<Priors> all =
        IntStream.range(0, 20)
            .mapToObj(seed -> new Priors(FoldTest.plan("", series.apply(seed))))
            .toList();
    for (Ingredient family : FEATURED) {
      long count = all.stream().filter(priors -> priors.of(family) > 0).count();
      assertTrue(wanted.contains(family) ? count >= 14 : count <= 3, family + ": " + count);
    }
  }

  private static double[] noise(int seed) {
    return Samples.red(300, 0, seed);
  }

  @Test
  void aWalk() {
    assertCallsFor(Set.of(Ingredient.RANDOM_WALK), seed -> Vectors.runningSums(noise(seed), 0));
  }

  @Test
  void whiteNoise() {
    assertCallsFor(Set.of(Ingredient.WHITE_NOISE), PriorsTest::noise);
  }

  @Test
  void aRunningTotal() {
    assertCallsFor(
        Set.of(Ingredient.RUNNING_TOTAL),
        seed -> Vectors.runningSums(Vectors.abs(Samples.red(60, 0, seed)), -1));
  }

  @Test
  void aGrowthThatLevelsOff() {
    assertCallsFor(
        Set.of(Ingredient.SLOWING_GROWTH),
        seed -> {
          double[] noise = noise(seed);
          return Samples.of(29, t -> 1000 * (1 - Math.exp(-t / 12.0)) + noise[t]);
        });
  }

  @Test
  void sparseSalesThatFall() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      double[] falling = Samples.of(200, t -> random.nextDouble() < 0.6 - t / 400.0 ? 3 : 0);
      double[] rising = Samples.of(200, t -> falling[199 - t]);
      assertTrue(new Priors(FoldTest.plan("", falling)).of(Ingredient.DECLINING_RATE) > 1);
      assertEquals(0, new Priors(FoldTest.plan("", rising)).of(Ingredient.DECLINING_RATE));
    }
  }

  @Test
  void aSeasonOrLingeringNoiseCallsForNone() {
    assertCallsFor(Set.of(), seed -> Samples.seasonal(300, seed));
    assertCallsFor(Set.of(), seed -> Samples.red(300, 0.5, seed));
  }
}
