package ssa.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import ssa.Samples;

/** The selecting and sliding forms against sorting. */
class RobustTest {
  @Test
  void selectionCopesWithTiesSignedZerosAndInfinities() {
    Random random = new Random(9);
    double[] levels = {
      Double.NEGATIVE_INFINITY, -1, -0.0, 0, 2, Double.MAX_VALUE, Double.POSITIVE_INFINITY
    };
    for (int trial = 0; trial < 2000; trial++) {
      int from = random.nextInt(levels.length);
      double[] x =
          Samples.of(
              1 + 2 * random.nextInt(60), i -> levels[from + random.nextInt(levels.length - from)]);
      double middle = Arrays.stream(x).sorted().toArray()[x.length / 2];
      assertEquals(middle + 0.0, Robust.medianInPlace(x, x.length));
    }
  }

  private static double[] trailing(double[] x, int span) {
    double[] means = new double[x.length];
    Robust.trailingMiddleMeans(x, x.length, span, new double[span], means);
    return means;
  }

  private static double inner(double[] values, int cut) {
    return DoubleStream.of(values)
        .sorted()
        .skip(cut)
        .limit(values.length - 2L * cut)
        .average()
        .orElseThrow();
  }

  private static double quantile(double[] values, double share) {
    return Stats.quantileOfSorted(DoubleStream.of(values).sorted().toArray(), share);
  }

  private static double[] part(double[] x, int from, int to) {
    return Arrays.copyOfRange(x, Math.max(0, from), Math.min(x.length, to));
  }

  @Test
  void eachEqualsItsDefinitionWithAndWithoutTies() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int kinds = trial % 2 == 0 ? 4 : 1000;
      double[] x = Samples.of(1 + random.nextInt(120), t -> random.nextInt(kinds) - 2);
      int n = x.length;
      int span = 1 + random.nextInt(20);
      assertEquals(inner(x, (n - 1) / 2), Robust.medianInPlace(x.clone(), n), 1e-9);
      for (double share : new double[] {0, random.nextDouble(), 0.5, 1}) {
        assertEquals(quantile(x, share), Stats.quantile(x, share));
      }
      assertEquals(inner(x, (n + 1) / 4), Robust.middleMeanInPlace(x.clone(), n), 1e-9);
      assertEquals(
          quantile(Samples.of(n, t -> Math.abs(x[t])), 0.75) / 1.1503, Robust.noise(x), 1e-9);
      // A long window is kept in order in another way.
      for (int half : new int[] {span, span + 32}) {
        assertArrayEquals(
            Samples.of(n, t -> quantile(part(x, t - half, t + half + 1), 0.5)),
            Robust.runningMedian(x, half),
            1e-9);
      }
      assertArrayEquals(
          Samples.of(n, t -> inner(part(x, t + 1 - span, t + 1), (Math.min(span, t + 1) + 1) / 4)),
          trailing(x, span),
          1e-9);
    }
  }

  @Test
  void addedTrailingMeansDrawOnTheValuesAlreadyChanged() {
    Random random = new Random(4);
    for (int trial = 0; trial < 200; trial++) {
      int span = 1 + random.nextInt(20);
      int from = 1 + random.nextInt(span);
      double[] x = random.ints(from + random.nextInt(40), -5, 5).asDoubleStream().toArray();
      double[] expected = x.clone();
      for (int t = from; t < x.length; t++) {
        expected[t] += inner(part(expected, t - span, t), (Math.min(span, t) + 1) / 4);
      }
      Robust.addTrailingMiddleMeans(x, from, x.length, span, new double[span]);
      assertArrayEquals(expected, x, 1e-9);
    }
  }
}
