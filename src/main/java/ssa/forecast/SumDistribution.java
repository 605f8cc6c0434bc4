package ssa.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.distribution.Quantiles;

/**
 * The distribution of sums over spans of steps. With deviations s of the steps and a mean
 * correlation ρ, a sum has the variance Σs² + ρ((Σs)² − Σs²). Its shape is that of the steps as far
 * as they go together, and else a gamma's, whose skew falls as the central limit theorem has it.
 */
final class SumDistribution implements Quantiles {
  /** Wilson and Hilferty's cube stands in for a gamma up to this skewness. */
  private static final double MOST_SKEW = 3;

  /**
   * Few sums stand behind a correlation, so one that is plainly there widens a sum by up to this.
   */
  private static final double WIDENING = 0.35;

  private static final double PLAIN = 0.2;

  private final Predictive steps;
  private final int[] edges;
  private final double grain;
  private final Span[] spans;

  /**
   * One sum.
   *
   * @param shrink its deviation over that of steps that go wholly together
   */
  private record Span(
      double mean, double deviation, double skew, double shrink, double correlation) {}

  /**
   * Takes the distribution of the steps.
   *
   * @param edges the first step of each span, and the end of the last
   * @param grain the unit to which quantiles are rounded; 0 for none
   * @param correlation the mean correlation among the first so many steps
   */
  SumDistribution(Predictive steps, int[] edges, double grain, IntToDoubleFunction correlation) {
    this.grain = grain;
    this.steps = steps;
    this.edges = edges;
    double[][] ladder = steps.ladder(true);
    double[] deviations = deviations(ladder);
    double[] settled = deviations(steps.ladder(false));
    double[][] sums = Arrays.stream(ladder).map(rung -> over(rung, edges)).toArray(double[][]::new);
    Map<Integer, Double> known = new HashMap<>();
    spans = new Span[edges.length - 1];
    for (int s = 0; s < spans.length; s++) {
      int count = edges[s + 1] - edges[s];
      double[] own = Arrays.copyOfRange(deviations, edges[s], edges[s + 1]);
      double first = known.computeIfAbsent(count, correlation::applyAsDouble);
      // Errors scatter about their span's mean as the first steps' do. What a span has beyond
      // that is shared: the growth of errors that persist, and the uncertainty of a new level.
      double[] calm = Arrays.copyOfRange(settled, edges[s], edges[s + 1]);
      double grown = share(Vectors.sum(Arrays.copyOf(settled, count)), Vectors.sum(calm));
      double apart =
          Math.pow(grown, 2 * Math.min(1, 3 * first))
              * Math.pow(share(Vectors.sum(calm), Vectors.sum(own)), 2);
      spans[s] = span(column(sums, s), own, 1 - (1 - first) * apart);
    }
  }

  /** The sums of some values over spans. */
  static double[] over(double[] values, int[] edges) {
    return IntStream.range(1, edges.length)
        .mapToDouble(s -> Vectors.sum(Arrays.copyOfRange(values, edges[s - 1], edges[s])))
        .toArray();
  }

  private static double share(double part, double whole) {
    return part < whole ? part / whole : 1;
  }

  private static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }

  private static double[] deviations(double[][] ladder) {
    return IntStream.range(0, ladder[0].length)
        .mapToDouble(h -> moment(column(ladder, h), 2))
        .toArray();
  }

  /** The root of a central moment, in the values' unit. */
  private static double moment(double[] rungs, int order) {
    double[] centred = Vectors.plus(rungs, -Predictive.expected(rungs));
    double unit = Stats.maxAbs(centred);
    if (unit == 0) {
      return 0;
    }
    Arrays.setAll(centred, i -> Math.pow(centred[i] / unit, order));
    double moment = Predictive.expected(centred);
    return unit * (order == 2 ? Math.sqrt(moment) : Math.cbrt(moment));
  }

  private static Span span(double[] rungs, double[] deviations, double correlation) {
    double together = Vectors.sum(deviations);
    double deviation = moment(rungs, 2);
    if (deviation == 0) {
      return new Span(rungs[0], 0, 0, 1, 1);
    }
    Vectors.scale(deviations, 1 / together);
    double alone = Vectors.dot(deviations, deviations);
    double shrink = Math.sqrt(alone + correlation * (1 - alone));
    double skew = shrink * Math.pow(moment(rungs, 3) / deviation, 3);
    return new Span(
        Predictive.expected(rungs),
        shrink * together,
        Math.max(-MOST_SKEW, Math.min(MOST_SKEW, skew)),
        shrink,
        alone > 1 - 1e-9 ? 1 : correlation);
  }

  @Override
  public double[] at(double probability) {
    return of(steps.at(probability), probability);
  }

  @Override
  public double[] bound(double tail, boolean upper) {
    return of(steps.bound(tail, upper), upper ? 1 - tail : tail);
  }

  private double[] of(double[] ofSteps, double probability) {
    double z = Stats.normalScore(probability);
    double[] sums = over(ofSteps, edges);
    double[] least = over(steps.limit(Double.NEGATIVE_INFINITY, ofSteps.length), edges);
    double[] most = over(steps.limit(Double.POSITIVE_INFINITY, ofSteps.length), edges);
    for (int s = 0; s < sums.length; s++) {
      Span span = spans[s];
      double cube = Math.max(0, 1 + span.skew * z / 6 - span.skew * span.skew / 36);
      double score = Math.abs(span.skew) < 1e-4 ? z : 2 / span.skew * (cube * cube * cube - 1);
      double distance =
          span.correlation * span.shrink * (sums[s] - span.mean)
              + (1 - span.correlation) * span.deviation * score;
      distance *= 1 + WIDENING * (1 - span.shrink) * Math.min(1, span.correlation / PLAIN);
      sums[s] = Math.max(least[s], Math.min(most[s], span.mean + distance));
    }
    return Support.round(sums, grain);
  }
}
