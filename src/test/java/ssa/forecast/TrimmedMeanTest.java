package ssa.forecast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import ssa.Samples;
import ssa.core.Vectors;

class TrimmedMeanTest {
  private static TrimmedMean.Ballot level(double value, double... weights) {
    return new TrimmedMean.Ballot(Vectors.filled(2000, value), weights);
  }

  @Test
  void rangesGiveWayToEachOtherEvenlyInTheLogarithmOfTheStep() {
    List<TrimmedMean.Ballot> ballots =
        List.of(level(1, 5, 0, 0), level(2, 0, 3, 0), level(3, 0, 0, 9));
    assertArrayEquals(
        Samples.of(2000, h -> Math.max(1, Math.min(3, Math.log10(h + 1)))),
        new TrimmedMean(0, List.of(10, 100, 1000)).of(ballots, 2000),
        1e-12);
  }

  @Test
  void aRangeWithoutMembersTakesTheWeightsOfTheOneBefore() {
    List<TrimmedMean.Ballot> ballots = List.of(level(1, 3, 0), level(5, 1, 0));
    assertEquals(2, new TrimmedMean(0, List.of(10, 100)).of(ballots, 200)[199], 1e-12);
  }
}
