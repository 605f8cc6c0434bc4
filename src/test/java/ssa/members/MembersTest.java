package ssa.members;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.Cholesky;
import ssa.core.Vectors;
import ssa.decompose.Kind;
import ssa.prepare.History;
import ssa.prepare.Preparations;

/** The folded and the conditional member against their definitions. */
class MembersTest {
  @Test
  void theRidgeIsThatOfTheNormalEquations() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      int past = 1 + random.nextInt(14);
      int size = past + 1 + random.nextInt(6);
      RealMatrix x =
          MatrixUtils.createRealMatrix(
              Stream.generate(() -> random.doubles(40).toArray())
                  .limit(size)
                  .toArray(double[][]::new));
      RealMatrix products = x.multiply(x.transpose());
      RealMatrix shrunk =
          products
              .getSubMatrix(0, past - 1, 0, past - 1)
              .add(MatrixUtils.createRealIdentityMatrix(past).scalarMultiply(0.7));
      RealMatrix cross = products.getSubMatrix(0, past - 1, past, size - 1);
      RealMatrix gains = new LUDecomposition(shrunk).getSolver().solve(cross);
      Cholesky ridge = new Cholesky(Vectors.products(x.getData()), past, size, 0.7);
      assertEquals(0, gains.subtract(MatrixUtils.createRealMatrix(ridge.gains())).getNorm(), 1e-10);
      assertEquals(
          gains.getColumnVector(0).dotProduct(cross.getColumnVector(0)), ridge.explained(), 1e-10);
      assertArrayEquals(gains.getColumn(0), ridge.solve(cross.getColumn(0)), 1e-10);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10})
  void aConditionalMemberContinuesSinesPastItsOwnSteps(int centre) {
    double[] x =
        Samples.of(450, t -> 30 + 4 * Math.sin(Math.PI * t / 5) + Math.cos(Math.PI * t / 2));
    Origin origin = new Origin(new History(x), 400);
    Member member =
        new ConditionalDesign(new Embedding(Preparations.NONE, 28, 400, Kind.BASIC), 8, centre, 400)
            .fit(origin)
            .orElseThrow();
    assertArrayEquals(Arrays.copyOfRange(x, 400, 450), member.forecast(origin, 50), 0.02);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFoldedMemberKeepsASharpPeakWholeDespiteAnOutlier(boolean factors) {
    double[] truth = Samples.of(100, t -> t % 10 == 7 ? 90 : 10);
    double[] x = Samples.of(100, t -> t == 32 ? 500 : t >= 83 ? Double.NaN : truth[t]);
    Member member =
        new Folded(
            Preparations.NONE,
            new Folded.Shape(10, 8, factors, Folded.Average.MIDDLE),
            20,
            Folded.Average.MEAN);
    assertArrayEquals(
        Arrays.copyOfRange(truth, 83, 100),
        member.forecast(new Origin(new History(x), 83), 17),
        1e-9);
  }
}
