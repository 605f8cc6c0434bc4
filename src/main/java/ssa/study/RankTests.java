package ssa.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/**
 * The tests of a study, as R's {@code friedman.test}, {@code wilcox.test} and {@code p.adjust} give
 * them. A loss may be infinite, which is how a failure ranks last.
 */
final class RankTests {
  /** With fewer pairs than this, and no ties, Wilcoxon's test is exact. */
  private static final int EXACT = 50;

  private RankTests() {}

  /**
   * A test's result.
   *
   * @param statistic for two models, negative if the first has the smaller losses
   * @param p two-sided; NaN if the test cannot be made
   */
  record Outcome(double statistic, double p) {
    static final Outcome NONE = new Outcome(Double.NaN, Double.NaN);
  }

  /** The rank of each loss, from 1 for the least. Equal ones share the mean of their ranks. */
  static double[] ranks(double[] losses) {
    return new NaturalRanking().apply(losses);
  }

  /** Friedman's chi-squared, corrected for ties, from the models' ranks on each series. */
  static Outcome friedman(List<double[]> ranks) {
    int models = ranks.get(0).length;
    double middle = (models + 1) / 2.0;
    double between = 0;
    double within = 0;
    for (int model = 0; model < models; model++) {
      double sum = 0;
      for (double[] row : ranks) {
        sum += row[model] - middle;
        within += (row[model] - middle) * (row[model] - middle);
      }
      between += sum * sum;
    }
    double statistic = within == 0 ? 0 : (models - 1) * between / within;
    return new Outcome(
        statistic, ChiSquaredDistribution.of(models - 1).survivalProbability(statistic));
  }

  /** Wilcoxon's signed-rank test of paired losses. Pairs that are equal are left out. */
  static Outcome wilcoxon(double[] first, double[] second) {
    double[] differences =
        IntStream.range(0, first.length)
            .filter(i -> first[i] != second[i])
            .mapToDouble(i -> first[i] - second[i])
            .toArray();
    int n = differences.length;
    if (n == 0) {
      return new Outcome(0, 1);
    }
    boolean exact = n == first.length && n < EXACT;
    WilcoxonSignedRankTest.Result result =
        WilcoxonSignedRankTest.withDefaults()
            .with(exact ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
            .test(differences);
    return new Outcome(result.getStatistic() - n * (n + 1.0) / 4, result.getPValue());
  }

  /** Holm's correction of some p-values. NaN stays NaN, and is not counted as a test. */
  static double[] holm(double[] p) {
    List<Integer> order =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .toList();
    double[] corrected = DoubleStream.of(p).toArray();
    double most = 0;
    for (int place = 0; place < order.size(); place++) {
      most = Math.max(most, Math.min(1, (order.size() - place) * p[order.get(place)]));
      corrected[order.get(place)] = most;
    }
    return corrected;
  }
}
