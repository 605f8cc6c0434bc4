package ssa.forecast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import ssa.Samples;
import ssa.core.Vectors;

class TrimmedMeanTest {
  private static double[][] levels(double... values) {
    return DoubleStream.of(values).mapToObj(v -> Vectors.filled(2000, v)).toArray(double[][]::new);
  }

  @Test
  void aSixthOfTheWeightIsLeftOutOnEachSide() {
    double[][] weights = {{1}, {1}, {1}, {5}};
    assertEquals(
        3.5, new TrimmedMean(1 / 6.0).of(levels(9, 1, 2, Double.NaN), weights, 1)[0], 1e-12);
  }

  @Test
  void rangesGiveWayToEachOtherEvenlyInTheLogarithmOfTheStep() {
    double[][] weights = {{5, 0, 0}, {0, 3, 0}, {0, 0, 9}};
    assertArrayEquals(
        Samples.of(2000, h -> Math.max(1, Math.min(3, Math.log10(h + 1)))),
        new TrimmedMean(0, List.of(10, 100, 1000)).of(levels(1, 2, 3), weights, 2000),
        1e-12);
  }

  @Test
  void aRangeWithoutMembersTakesTheWeightsOfTheOneBefore() {
    double[][] weights = {{3, 0}, {1, 0}};
    assertEquals(
        2, new TrimmedMean(0, List.of(10, 100)).of(levels(1, 5), weights, 200)[199], 1e-12);
  }
}
