package ssa.distribution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.core.ValueScale;
import ssa.core.Vectors;

/**
 * Retrospective errors, and the {@link ErrorLaw} that they support. Each part of the law starts
 * from a prior, and gives way to the errors as the stretch that they cover grows longer.
 */
final class ErrorSample {
  /** The powers of the scale that are tried, from nearly logarithms to the values as they are. */
  private static final double[] POWERS = {0.1, 0.25, 0.5, 0.75, 1};

  private static final double POWER_DEVIATION = 0.3;

  /** This many errors, evenly spread, are plenty to choose among the powers. */
  private static final int POWER_SAMPLE = 600;

  /** The changes of this many of the latest values give the shape. */
  private static final int SHAPE_VALUES = 4000;

  private final double[] x;
  private final List<Miss> misses;

  /** The number of values that the errors cover. */
  private final int evidence;

  ErrorSample(double[] x, List<Trial> trials, BitSet skipped) {
    this.x = x;
    misses = Miss.of(x, trials, skipped);
    BitSet covered = new BitSet();
    misses.forEach(miss -> covered.set(miss.origin() + miss.step()));
    evidence = covered.cardinality();
  }

  ErrorLaw law(int period, int horizon) {
    ValueScale scale = scale();
    double[] recent =
        Arrays.copyOfRange(x, Math.max(0, x.length - Math.max(SHAPE_VALUES, 4 * period)), x.length);
    Arrays.setAll(recent, t -> scale.forward(recent[t]));
    double[] naive = Spreads.ofChanges(recent, period, horizon);
    Spreads.Prior prior = new Spreads.Prior(Tuned.PRIOR_VALUES.get(), Tuned.PRIOR_GROWTH.get(), 1);
    Spreads.Fit fit =
        Spreads.fit(naive, naive[0], misses, miss -> error(miss, scale), evidence, prior);
    return new ErrorLaw(
        scale, Vectors.scale(fit.spreads(), lately(fit.scores())), table(fit.scores()));
  }

  private static double error(Miss miss, ValueScale scale) {
    return scale.forward(miss.actual()) - scale.forward(miss.forecast());
  }

  /** The factor by which the errors of the last quarter or so of the stretch change the size. */
  private double lately(double[] errors) {
    double all = 0;
    double recent = 0;
    double weights = 0;
    double span = Math.max(12, evidence / 4.0);
    for (int i = 0; i < errors.length; i++) {
      Miss miss = misses.get(i);
      double weight = Math.exp((miss.origin() + miss.step() - x.length) / span);
      all += Math.abs(errors[i]) / errors.length;
      recent += weight * Math.abs(errors[i]);
      weights += weight;
    }
    return all > 0 && weights > 0
        ? Math.pow(Math.max(0.1, recent / weights / all), Tuned.LATELY.get())
        : 1;
  }

  /** The mean of the powers, each weighted by its prior and its likelihood for Laplace's errors. */
  private ValueScale scale() {
    double unit = Math.max(Stats.maxAbs(x), Double.MIN_NORMAL);
    if (Stats.min(x) < 0 || misses.isEmpty()) {
      return ValueScale.boxCox(1, 0, unit);
    }
    double offset = Math.max(0, Tuned.LIFT.get() * Stats.mean(x) - Stats.min(x));
    double[] fit = new double[POWERS.length];
    int stride = 1 + misses.size() / POWER_SAMPLE;
    for (int k = 0; k < fit.length; k++) {
      ValueScale scale = ValueScale.boxCox(POWERS[k], offset, unit);
      double sizes = 1e-12;
      double slopes = 0;
      int count = 0;
      for (int i = 0; i < misses.size(); i += stride) {
        sizes += Math.abs(error(misses.get(i), scale));
        slopes += scale.logSlope(misses.get(i).actual(), 0);
        count++;
      }
      double prior = (POWERS[k] - Tuned.USUAL_POWER.get()) / POWER_DEVIATION;
      fit[k] =
          Tuned.FRESHNESS.get() * evidence * (slopes / count - Math.log(sizes / count))
              - prior * prior / 2;
    }
    double best = Stats.max(fit);
    double[] weights = DoubleStream.of(fit).map(one -> Math.exp(one - best)).toArray();
    return ValueScale.boxCox(
        Math.min(1, Vectors.dot(weights, POWERS) / Vectors.sum(weights)), offset, unit);
  }

  /**
   * Student's t, giving way to the errors' own quantiles. Their median stays off zero only as far
   * as skew explains it. The rest is the bias of one stretch, which may as well turn, so it is
   * counted with both signs.
   */
  private double[] table(double[] errors) {
    double median = errors.length == 0 ? 0 : Stats.median(errors);
    double skew = median - Stats.mean(errors);
    double centre =
        median * skew > 0 ? Math.signum(median) * Math.min(Math.abs(median), Math.abs(skew)) : 0;
    double[] both = new double[2 * errors.length];
    Arrays.setAll(both, i -> errors[i / 2] + (i % 2) * 2 * (centre - median));
    Arrays.sort(both);
    double[] table = new double[2 * ErrorLaw.SIDE + 1];
    double freedom = Math.max(2, Math.min(evidence, Tuned.FREEDOM.count()));
    for (int i = 0; i < table.length; i++) {
      double score = (i - ErrorLaw.SIDE) * ErrorLaw.APART;
      // Student's quantile of a normal score, within 1% from five degrees of freedom on.
      double stretch = (freedom - 1.5) / ((freedom - 1) * (freedom - 1));
      table[i] = Math.signum(score) * Math.sqrt(freedom * Math.expm1(score * score * stretch));
      if (both.length > 0) {
        double probability = ErrorLaw.probability(i);
        double tail = Math.min(probability, 1 - probability);
        double trust =
            evidence / (evidence + Tuned.PRIOR_VALUES.get() + Tuned.TAIL_VALUES.get() / tail);
        table[i] += trust * (Stats.quantileOfSorted(both, probability) - table[i]);
      }
    }
    for (int i = 1; i <= ErrorLaw.SIDE; i++) {
      table[ErrorLaw.SIDE + i] = Math.max(table[ErrorLaw.SIDE + i], table[ErrorLaw.SIDE + i - 1]);
      table[ErrorLaw.SIDE - i] = Math.min(table[ErrorLaw.SIDE - i], table[ErrorLaw.SIDE - i + 1]);
    }
    return table;
  }
}
