package ssa.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.core.Tuned;
import ssa.core.Vectors;

class ReconcilerTest {
  private static Reconciler.Step step(double[] values, double[] deviations, double least) {
    int count = values.length;
    return new Reconciler.Step(
        values,
        deviations,
        Vectors.filled(count, 1),
        new double[count],
        Vectors.filled(count, least),
        Vectors.filled(count, Double.POSITIVE_INFINITY));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void crossedTotalsGetTheLiteralLeastSquares(int seed) {
    Random random = new Random(seed);
    int count = 20;
    int[][] totalsOf =
        IntStream.range(0, count)
            .mapToObj(i -> new int[] {0, 1 + i % 4, 5 + i / 4})
            .toArray(int[][]::new);
    double[] values = random.doubles(count, -50, 50).toArray();
    double[] deviations = random.doubles(count).map(x -> Math.exp(8 * x)).toArray();
    double[] targets = random.doubles(10, -100, 100).toArray();
    double[][] rows = new double[count + 10][count];
    double[] right = new double[rows.length];
    double[] variances = new double[10];
    for (int i = 0; i < count; i++) {
      rows[i][i] = 1 / deviations[i];
      right[i] = values[i] / deviations[i];
      for (int total : totalsOf[i]) {
        rows[count + total][i] = 1;
        variances[total] += Tuned.TOTAL_VARIANCE.get() * deviations[i] * deviations[i];
      }
    }
    for (int total = 0; total < 10; total++) {
      Vectors.scale(rows[count + total], 1 / Math.sqrt(variances[total]));
      right[count + total] = targets[total] / Math.sqrt(variances[total]);
    }
    assertArrayEquals(
        new QRDecomposition(new Array2DRowRealMatrix(rows))
            .getSolver()
            .solve(new ArrayRealVector(right))
            .toArray(),
        new Reconciler(totalsOf, 10)
            .solve(step(values, deviations, Double.NEGATIVE_INFINITY), targets, new double[10]),
        1e-7);
  }

  @Test
  void aSeriesStopsAtZeroAndTheOthersTakeTheRest() {
    Reconciler reconciler = new Reconciler(new int[][] {{0}, {0}, {0}}, 1);
    double total = 2 * Tuned.TOTAL_VARIANCE.get();
    assertArrayEquals(
        new double[] {0, 100 - 57 / (1 + total), 7},
        reconciler.solve(
            step(new double[] {1, 100, 7}, new double[] {1, 1, 0}, 0),
            new double[] {50},
            new double[1]),
        1e-9);
  }
}
