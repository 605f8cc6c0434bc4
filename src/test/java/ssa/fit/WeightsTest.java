package ssa.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import ssa.Samples;
import ssa.core.Vectors;

class WeightsTest {
  @Test
  void aWeightIsThePriorTimesAPowerOfTheLeastErrorOverItsOwn() {
    double[] weights =
        Weights.of(
            new double[] {1, 2, 1, 1, 1},
            new double[] {1, 2, 100, Double.NaN, Double.POSITIVE_INFINITY},
            2);
    // 1, 2 / 4 and 1 / 10,000, each less 2% of the greatest.
    assertArrayEquals(new double[] {0.98, 0.48, 0, 0, 0}, weights, 1e-12);
  }

  @Test
  void withoutAnyErrorThePriorsStand() {
    double[] priors = {1, 3};
    assertArrayEquals(priors, Weights.of(priors, new double[] {Double.NaN, Double.NaN}, 4));
  }

  @Test
  void theUnitsOfAFoldChangeNoWeight() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      double[] priors = Samples.of(20, c -> 0.1 + random.nextDouble());
      double[] recent = Samples.of(20, c -> 1 + random.nextDouble());
      double[] earlier = Samples.of(20, c -> c == 3 ? Double.NaN : 1 + random.nextDouble());
      assertArrayEquals(
          Weights.of(priors, Weights.blend(recent, earlier, 0.3), 5),
          Weights.of(priors, Weights.blend(recent, Vectors.scale(earlier, 1e6), 0.3), 5),
          1e-9);
    }
  }

  @Test
  void twoFoldsBlendGeometrically() {
    double[] blended = Weights.blend(new double[] {1, 1, 16}, new double[] {1, 1, 81}, 0.25);
    assertArrayEquals(new double[] {1, 1, 8 * 3}, blended, 1e-12);
  }

  @Test
  void theHeaviestLoseTheNextWeightUnlessAllTie() {
    assertArrayEquals(new double[] {3, 0, 1, 0}, Weights.heaviest(new double[] {5, 2, 3, 1}, 2));
    assertArrayEquals(new double[] {2, 2, 2}, Weights.heaviest(new double[] {2, 2, 2}, 2));
  }
}
