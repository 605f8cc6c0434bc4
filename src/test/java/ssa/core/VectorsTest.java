package ssa.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import ssa.Samples;

class VectorsTest {
  @Test
  void aCorrelationIsAnInnerProductAtEachLag() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] v = Samples.of(1 + random.nextInt(12), i -> random.nextGaussian());
      int lags = 1 + random.nextInt(14);
      double[] x = Samples.of(v.length + lags - 1, i -> random.nextGaussian());
      assertArrayEquals(
          Samples.of(
              lags, j -> IntStream.range(0, v.length).mapToDouble(i -> v[i] * x[i + j]).sum()),
          Vectors.correlate(v, v.length, x, new double[lags]),
          1e-12);
    }
  }

  @Test
  void scratchIsReusedOnItsOwnThreadUnlessItIsHuge() {
    Scratch scratch = new Scratch();
    double[][] rows = scratch.rows(3, 10);
    assertSame(rows, scratch.rows(2, 5));
    assertEquals(1_000_000, scratch.values(1_000_000).length);
    assertSame(rows, scratch.rows(3, 10));
    assertFalse(Workers.map(2, 2, i -> scratch.rows(3, 10)).contains(rows));
  }
}
