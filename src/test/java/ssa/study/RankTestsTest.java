package ssa.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankTestsTest {
  private static final double FAILED = Double.POSITIVE_INFINITY;

  private static double[] numbers(String list) {
    return Stream.of(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /**
   * From R 4.2.2: friedman.test, wilcox.test(paired = TRUE) and p.adjust. Coarse losses have ties.
   */
  @ParameterizedTest
  @CsvSource({
    "8, 3, 1e6, 0.75, 0.687289278790972, 1 0.84375, 1 1",
    "30, 4, 1e6, 8.84, 0.0314955762248018, 0.271005628630519 0.0309848096221685 0.0154600031673908, 0.271005628630519 0.0619696192443371 0.0463800095021725",
    "49, 2, 1e6, 3.44897959183673, 0.0632908322333454, 0.0834890632506564, 0.0834890632506564",
    "50, 3, 1e6, 10.92, 0.00425355574481513, 0.109057404143842 0.000655351190157038, 0.109057404143842 0.00131070238031408",
    "12, 4, 2, 3.4954128440367, 0.321357547064052, 0.467976875503124 0.222800991181135 0.243010106903447, 0.668402973543404 0.668402973543404 0.668402973543404",
    "80, 3, 4, 16.9694915254237, 0.000206595917328256, 0.019160222584525 6.36724758243771e-05, 0.019160222584525 0.000127344951648754"
  })
  void equalRs(
      int series, int models, double fineness, double chi, double p, String wilcoxon, String holm) {
    double[][] losses = new double[series][models];
    for (int i = 1; i <= series; i++) {
      for (int j = 1; j <= models; j++) {
        double loss = Math.sin(i * i * 0.37 + j * j * 1.3 + i * j) + 0.25 * j + 2;
        losses[i - 1][j - 1] = Math.rint(loss * fineness) / fineness;
      }
    }
    RankTests.Outcome friedman =
        RankTests.friedman(Stream.of(losses).map(RankTests::ranks).toList());
    assertEquals(chi, friedman.statistic(), 1e-10);
    assertEquals(p, friedman.p(), 1e-12);
    double[] own =
        IntStream.range(1, models)
            .mapToDouble(m -> RankTests.wilcoxon(column(losses, m), column(losses, 0)).p())
            .toArray();
    assertArrayEquals(numbers(wilcoxon), own, 1e-12);
    assertArrayEquals(numbers(holm), RankTests.holm(own), 1e-12);
  }

  private static double[] column(double[][] rows, int model) {
    return Stream.of(rows).mapToDouble(row -> row[model]).toArray();
  }

  @Test
  void aFailureCountsAsTheGreatestLossAndTwoFailuresTie() {
    assertArrayEquals(
        new double[] {2.5, 1, 2.5}, RankTests.ranks(new double[] {FAILED, 9, FAILED}));
    Random random = new Random(1);
    double[] first = random.doubles(10).toArray();
    double[] second = random.doubles(10).toArray();
    first[3] = 1e9;
    RankTests.Outcome huge = RankTests.wilcoxon(first, second);
    first[3] = FAILED;
    assertEquals(huge, RankTests.wilcoxon(first, second));
    assertEquals(1, RankTests.wilcoxon(first, first).p());
  }

  @Test
  void equalModelsShowNothing() {
    assertEquals(
        1, RankTests.friedman(List.of(new double[] {1.5, 1.5}, new double[] {1.5, 1.5})).p());
    assertArrayEquals(
        new double[] {Double.NaN, 0.02}, RankTests.holm(new double[] {Double.NaN, 0.02}));
  }
}
