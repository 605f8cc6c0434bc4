package ssa.decompose;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Literal;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.Vectors;

class DecompositionTest {
  @Test
  void agreesWithAFullSvdForEveryWindow() {
    double[] x = Samples.seasonal(30, 1);
    for (int window = 2; window < x.length; window++) {
      int size = Math.min(window, x.length - window + 1);
      Decomposition d = Decomposition.of(x, window, window);
      Samples.assertClose(
          new Literal(x, window).sigmas(size), Samples.of(d.size(), k -> d.sigma(k + 1)), 1e-10);
      Samples.assertClose(x, d.reconstruct(Components.prefix(size)), 1e-10);
      assertEquals(1, d.share(Components.prefix(size)), 1e-12);
    }
  }

  /** The windows take each solver: LAPACK, Lanczos on the matrix, and Lanczos with FFTs. */
  @ParameterizedTest
  @CsvSource({
    "700,40,0",
    "700,150,0",
    "1000,500,0",
    "1000,997,0",
    "700,40,1e9",
    "700,150,1e9",
    "1000,500,1e9"
  })
  void staysAccurateOnAnyPathAndLevel(int length, int window, double level) {
    double[] x = Vectors.plus(Samples.seasonal(length, window), level);
    Literal literal = new Literal(x, window);
    Decomposition d = Decomposition.of(x, window, 4);
    double[] sigmas = literal.sigmas(4);
    double tolerance = level > 0 ? 1e-5 : 1e-9;
    for (int k = 1; k <= 4; k++) {
      assertEquals(sigmas[k - 1], d.sigma(k), tolerance * sigmas[k - 1]);
    }
    Samples.assertClose(
        literal.reconstruct(2, 3, 4), d.reconstruct(Components.of(2, 3, 4)), 10 * tolerance);
  }

  @Test
  void findsBothVectorsOfEachCleanSine() {
    // With whole periods in L and K, a sine of amplitude a has the singular value a√(LK)/2 twice.
    double[] x =
        Samples.of(
            3999,
            t ->
                IntStream.rangeClosed(1, 40)
                    .mapToDouble(k -> Math.sin(2 * Math.PI * k * t / 100 + k) / k)
                    .sum());
    Decomposition d = Decomposition.of(x, 2000, 6);
    Samples.assertClose(
        Samples.of(6, i -> 1000.0 / (i / 2 + 1)), Samples.of(6, i -> d.sigma(i + 1)), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 400})
  void copesWithSeriesOfLowRank(int window) {
    Decomposition constant = Decomposition.of(Vectors.filled(900, 7), window, 3);
    assertEquals(1, constant.rank());
    Samples.assertClose(Vectors.filled(900, 7), constant.reconstruct(Components.prefix(3)), 1e-12);
    assertEquals(0, Decomposition.of(new double[900], window, 3).sigma(1));
    assertEquals(2, Decomposition.of(Samples.of(900, t -> t), window, 5).rank());
  }

  @Test
  void wCorrelationOfAShortWindowFollowsTheDefinition() {
    double[] x = Vectors.plus(Samples.seasonal(600, 3), 1e4);
    Literal literal = new Literal(x, 20);
    double[][] actual = Decomposition.of(x, 20, 8).wCorrelation(8);
    BiFunction<double[], double[], Double> product =
        (a, b) ->
            IntStream.range(0, 600)
                .mapToDouble(t -> Math.min(20, Math.min(t + 1, 600 - t)) * a[t] * b[t])
                .sum();
    for (int i = 0; i < 8; i++) {
      for (int j = 0; j < 8; j++) {
        double[] a = literal.reconstruct(i + 1);
        double[] b = literal.reconstruct(j + 1);
        assertEquals(
            product.apply(a, b) / Math.sqrt(product.apply(a, a) * product.apply(b, b)),
            actual[i][j],
            1e-8);
      }
    }
  }

  @Test
  void espritRecoversPeriodAndGrowth() {
    Root root =
        Decomposition.of(
                Samples.of(200, t -> Math.pow(1.01, t) * Math.cos(2 * Math.PI * t / 7.5)), 50, 2)
            .roots(Components.prefix(2))
            .get(0);
    assertEquals(7.5, root.period(), 1e-9);
    assertEquals(1.01, root.modulus(), 1e-9);
  }

  @Test
  void stabilisingMovesOnlyTheRootsOutsideTheCircle() {
    Random random = new Random(1);
    for (int n = 1; n <= 20; n++) {
      int size = n;
      double[][] columns =
          Stream.generate(() -> Samples.of(size, i -> 0.4 * random.nextGaussian()))
              .limit(n)
              .toArray(double[][]::new);
      double[][] pulled = Basis.stabilize(columns);
      assertArrayEquals(
          new Schur(columns)
              .roots().stream().mapToDouble(root -> Math.min(1, root.modulus())).sorted().toArray(),
          new Schur(pulled).roots().stream().mapToDouble(Root::modulus).sorted().toArray(),
          1e-9);
      // Matrices with the same eigenvectors commute.
      assertArrayEquals(
          Vectors.combine(pulled[0], columns, n), Vectors.combine(columns[0], pulled, n), 1e-9);
    }
  }

  @Test
  void namesWhatIsOutOfRange() {
    assertEquals(
        "Window 400 is too long for 360 values; use 2 to 359.",
        assertThrows(SsaException.class, () -> Decomposition.of(new double[360], 400, 1))
            .getMessage());
    assertTrue(
        assertThrows(SsaException.class, () -> Decomposition.of(new double[900_000], 450_000, 900))
            .getMessage()
            .contains("use 1 to 111"));
    assertEquals("1-3,7", Components.parse("7, 2-3,1").toString());
  }
}
