package ssa.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.core.ValueScale;
import ssa.core.Vectors;
import ssa.prepare.History;
import ssa.prepare.Periods;

/**
 * Retrospective errors, and the {@link ErrorDistribution} that they support. Each part of it starts
 * from a prior, and gives way to the errors as the stretch that they cover grows longer.
 */
final class ErrorSample {
  /** The latest errors fade over this share of the values that errors cover, or this many. */
  private static final double RECENT_SHARE = 0.25;

  private static final int RECENT_VALUES = 12;

  /** They count as no less than this share of the usual ones. */
  private static final double CALMEST = 0.1;

  /** The errors' own quantile counts half once about this many values lie beyond it. */
  private static final int TAIL_VALUES = 3;

  /** Errors from neighbouring origins are alike, so a value counts as this much of a fresh one. */
  private static final double FRESHNESS = 0.25;

  /** The powers of the scale that are tried, from nearly logarithms to the values as they are. */
  private static final double[] POWERS = {0.1, 0.25, 0.5, 0.75, 1};

  private static final double POWER_DEVIATION = 0.3;

  /** This many errors, evenly spread, are plenty to choose among the powers. */
  private static final int POWER_SAMPLE = 600;

  /** The changes of this many of the latest values give the shape. */
  private static final int SHAPE_VALUES = 4000;

  /** The normal score of a 95% band. */
  private static final double BAND = 1.96;

  private final History history;
  private final double[] x;
  private final List<Trial> near;
  private final List<Trial> far;
  private final BitSet skipped;
  private final List<Double> periods;
  private final int period;
  private final int horizon;

  ErrorSample(
      History history,
      List<Trial> near,
      List<Trial> far,
      BitSet skipped,
      Periods periods,
      int horizon) {
    this.history = history;
    this.x = history.head(history.size());
    this.near = near;
    this.far = far;
    this.skipped = skipped;
    this.periods = periods.lengths();
    this.period = periods.lag();
    this.horizon = horizon;
  }

  ErrorDistribution distribution() {
    List<ForecastError> plain = errors(near, 0, trial -> new double[trial.forecast().length]);
    BitSet covered = new BitSet();
    plain.forEach(one -> covered.set(one.position()));
    int evidence = covered.cardinality();
    ValueScale scale = scale(plain, evidence);
    Volatility volatility = Volatility.of(period, steadiestLag(), horizon);
    Function<Trial, double[]> factors =
        trial -> volatility.factors(history, scale, trial.origin(), trial.forecast().length);
    List<ForecastError> first = errors(near, 0, factors);
    List<ForecastError> later = errors(far, horizon, factors);
    int steps = Math.max(horizon, Trial.steps(far));

    double[] recent =
        Arrays.copyOfRange(
            x,
            Math.max(0, x.length - Math.max(SHAPE_VALUES, 4 * Math.max(period, steps))),
            x.length);
    Arrays.setAll(recent, t -> scale.forward(recent[t]));
    double[] changes = Spreads.ofChanges(recent, period, horizon);
    Spreads.Prior prior =
        new Spreads.Prior(Tuned.PRIOR_VALUES.get(), Tuned.PRIOR_GROWTH.get(), 1, true);
    Spreads.Fit fit =
        Spreads.fit(changes, changes[0], first, one -> error(one, scale), evidence, prior);
    double[] spreads = Spreads.continued(fit.spreads(), recent, period, steps);
    double[] scores = fit.scores();
    if (scores.length > 0) {
      List<ForecastError> all = Stream.concat(first.stream(), later.stream()).toList();
      DoubleStream beyond =
          later.stream().mapToDouble(one -> error(one, scale) / one.factor() / spreads[one.step()]);
      double[] raw = DoubleStream.concat(DoubleStream.of(scores), beyond).toArray();
      double reach = far.isEmpty() ? 0 : x.length - far.get(0).origin();
      double[] growth =
          Growth.factors(all, raw, steps, horizon, step -> step > horizon ? reach : evidence);
      scores =
          IntStream.range(0, raw.length)
              .mapToDouble(i -> raw[i] / growth[all.get(i).step()])
              .toArray();
      double recentSize = recentSize(first, scores, evidence);
      for (int h = 0; h < steps; h++) {
        double spread =
            spreads[h] * growth[h] * Math.pow(recentSize, Math.min(1, (double) horizon / h));
        spreads[h] = Math.max(spread, h == 0 ? 0 : spreads[h - 1]);
      }
    }
    double skew = evidence / (evidence + Tuned.SKEW_VALUES.get());
    return new ErrorDistribution(
        scale, spreads, table(scores, evidence, skew), volatility, skew, skew);
  }

  /** The whole period over which the values change least: a day's changes hold the weekends. */
  private int steadiestLag() {
    return periods.stream()
        .filter(one -> one == Math.rint(one) && 3 * one <= x.length)
        .map(Double::intValue)
        .min(Comparator.comparingDouble(lag -> Spreads.size(Spreads.changes(x, lag))))
        .orElse(period);
  }

  private List<ForecastError> errors(
      List<Trial> trials, int first, Function<Trial, double[]> factors) {
    List<ForecastError> errors = new ArrayList<>();
    for (Trial trial : trials) {
      errors.addAll(ForecastError.of(history, trial, first, factors.apply(trial)));
    }
    errors.removeIf(one -> skipped.get(one.position()));
    return errors;
  }

  private static double error(ForecastError one, ValueScale scale) {
    return scale.forward(one.actual()) - scale.forward(one.forecast());
  }

  /** The factor by which the errors of the latest values change the size. */
  private double recentSize(List<ForecastError> errors, double[] scores, int evidence) {
    double all = 0;
    double recent = 0;
    double weights = 0;
    double span = Math.max(RECENT_VALUES, RECENT_SHARE * evidence);
    for (int i = 0; i < errors.size(); i++) {
      double weight = Math.exp((errors.get(i).position() - x.length) / span);
      all += Math.abs(scores[i]) / errors.size();
      recent += weight * Math.abs(scores[i]);
      weights += weight;
    }
    return all > 0 && weights > 0
        ? Math.pow(Math.max(CALMEST, recent / weights / all), Tuned.RECENT_ERROR_POWER.get())
        : 1;
  }

  /** The mean of the powers, each weighted by its prior and its likelihood for Laplace's errors. */
  private ValueScale scale(List<ForecastError> errors, int evidence) {
    double unit = Math.max(Stats.maxAbs(x), Double.MIN_NORMAL);
    if (Stats.min(x) < 0 || errors.isEmpty()) {
      return ValueScale.boxCox(1, 0, unit);
    }
    double offset = Math.max(0, Tuned.BOX_COX_OFFSET.get() * Stats.mean(x) - Stats.min(x));
    double[] fit = new double[POWERS.length];
    int stride = 1 + errors.size() / POWER_SAMPLE;
    for (int k = 0; k < fit.length; k++) {
      ValueScale scale = ValueScale.boxCox(POWERS[k], offset, unit);
      double sizes = 1e-12;
      double slopes = 0;
      int count = 0;
      for (int i = 0; i < errors.size(); i += stride) {
        sizes += Math.abs(error(errors.get(i), scale));
        slopes += scale.logSlope(errors.get(i).actual(), 0);
        count++;
      }
      double prior = (POWERS[k] - Tuned.BOX_COX_PRIOR.get()) / POWER_DEVIATION;
      fit[k] =
          FRESHNESS * evidence * (slopes / count - Math.log(sizes / count)) - prior * prior / 2;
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
  private static double[] table(double[] errors, int evidence, double skewed) {
    double median = errors.length == 0 ? 0 : Stats.median(errors);
    double skew = median - Stats.mean(errors);
    double centre =
        median * skew > 0 ? Math.signum(median) * Math.min(Math.abs(median), Math.abs(skew)) : 0;
    double kept = skewed * centre;
    double[] both = sortedWithShifted(errors, 2 * (kept - median));
    double[] table = new double[2 * ErrorDistribution.SIDE + 1];
    double freedom = Math.max(2, Math.min(evidence, Tuned.FREEDOM.count()));
    for (int i = 0; i < table.length; i++) {
      double score = (i - ErrorDistribution.SIDE) * ErrorDistribution.APART;
      // Student's quantile of a normal score, within 1% from five degrees of freedom on.
      double stretch = (freedom - 1.5) / ((freedom - 1) * (freedom - 1));
      table[i] = Math.signum(score) * Math.sqrt(freedom * Math.expm1(score * score * stretch));
      table[i] *= Math.pow(Math.min(1, Math.abs(score) / BAND), Tuned.PEAK.get());
      if (both.length > 0) {
        double probability = ErrorDistribution.probability(i);
        double tail = Math.min(probability, 1 - probability);
        double trust = evidence / (evidence + Tuned.PRIOR_VALUES.get() + TAIL_VALUES / tail);
        table[i] += trust * (Stats.quantileOfSorted(both, probability) - table[i]);
      }
    }
    for (int i = 1; i <= ErrorDistribution.SIDE; i++) {
      table[ErrorDistribution.SIDE + i] =
          Math.max(table[ErrorDistribution.SIDE + i], table[ErrorDistribution.SIDE + i - 1]);
      table[ErrorDistribution.SIDE - i] =
          Math.min(table[ErrorDistribution.SIDE - i], table[ErrorDistribution.SIDE - i + 1]);
    }
    return table;
  }

  /** Each value, and each value plus a shift, in ascending order. */
  private static double[] sortedWithShifted(double[] values, double shift) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] both = new double[2 * sorted.length];
    for (int i = 0, j = 0; i + j < both.length; ) {
      boolean own = j == sorted.length || (i < sorted.length && sorted[i] <= sorted[j] + shift);
      both[i + j] = own ? sorted[i++] : sorted[j++] + shift;
    }
    return both;
  }
}
