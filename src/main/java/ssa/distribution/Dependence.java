package ssa.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.prepare.History;
import ssa.prepare.Periods;

/**
 * How far the errors of a forecast's steps go together. With a mean correlation ρ among k steps,
 * their sum has 1 + (k − 1)ρ times the variance of independent ones: the variance ratio.
 *
 * <p>The retrospective errors hold few sums, so their ratio is drawn towards that of a fading mean
 * on the whole history.
 *
 * @param period the season that is taken out before that mean, or 1
 * @param longest a longer season, whose first harmonics are taken out too
 * @param correlations ρ of the retrospective errors over the first 2, 4, 8, … steps
 * @param covered the number of values behind each of those
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Dependence(int period, double longest, double[] correlations, double[] covered) {
  /** An error counts as at most this many mean ones, so that a spike does not hide the rest. */
  private static final double CLIPPED = 5;

  /** The shares of the latest value in the fading means that are tried. */
  private static final double[] GAINS = {0, 0.02, 0.05, 0.1, 0.2, 0.35, 0.6, 1};

  private static final int HARMONICS = 2;

  /** A value of the history counts as this many of the trials', if nothing persists in it. */
  private static final double PRIOR_WEIGHT = 2;

  /** Independent errors often show a ratio whose logarithm is this large. */
  private static final double CHANCE = 0.25;

  /** Errors on values that the model had no part in persist more, by this power of the ratio. */
  private static final double UNDERSTATED = 1.5;

  /** Those means run over this many of the latest values, or a dozen spans. */
  private static final int RECENT = 1500;

  /** That of a model without retrospective errors. */
  public static Dependence untested(Periods periods) {
    return new Dependence(periods.lag(), periods.longest(), new double[0], new double[0]);
  }

  /**
   * Measures it on trials.
   *
   * @param far any longer trials, which count where the near ones end
   * @param skipped the positions that give no error
   */
  public static Dependence of(
      History history, List<Trial> near, List<Trial> far, BitSet skipped, Periods periods) {
    double[][] first = errors(history, near, skipped);
    double[][] later = errors(history, far, skipped);
    DoubleStream.Builder correlations = DoubleStream.builder();
    DoubleStream.Builder covered = DoubleStream.builder();
    for (int k = 2; 3 * k <= 4 * Math.max(Trial.steps(near), Trial.steps(far)); k *= 2) {
      boolean close = 3 * k <= 4 * Trial.steps(near);
      double products = 0;
      double squares = Double.MIN_NORMAL;
      BitSet seen = new BitSet();
      for (int i = 0; i < (close ? first : later).length; i++) {
        double[] all = (close ? first : later)[i];
        double[] own = Arrays.copyOf(all, Math.min(k, all.length));
        if (4 * own.length >= 3 * k) {
          products += Math.pow(Vectors.sum(own), 2) - Vectors.dot(own, own);
          squares += (own.length - 1) * Vectors.dot(own, own);
          int origin = (close ? near : far).get(i).origin();
          seen.set(origin, origin + own.length);
        }
      }
      correlations.add(products / squares);
      covered.add(seen.cardinality());
    }
    return new Dependence(
        periods.lag(),
        periods.longest(),
        correlations.build().toArray(),
        covered.build().toArray());
  }

  /** In units of their mean size, and without the part of their mean that skew explains. */
  private static double[][] errors(History history, List<Trial> trials, BitSet skipped) {
    double[][] errors = new double[trials.size()][];
    double[] all = new double[trials.stream().mapToInt(trial -> trial.forecast().length).sum()];
    int count = 0;
    double size = Double.MIN_NORMAL;
    for (int i = 0; i < errors.length; i++) {
      Trial trial = trials.get(i);
      errors[i] = new double[trial.forecast().length];
      for (int h = 0; h < errors[i].length; h++) {
        int at = trial.origin() + h;
        errors[i][h] = skipped.get(at) ? 0 : history.value(at) - trial.forecast()[h];
        all[count++] = errors[i][h];
        size += Math.abs(errors[i][h]) / all.length;
      }
    }
    double mean = Stats.mean(all);
    double skew = count == 0 ? 0 : mean - Robust.medianInPlace(all, count);
    double lift = mean * skew > 0 ? (Math.abs(skew) < Math.abs(mean) ? skew : mean) : 0;
    for (double[] own : errors) {
      for (int h = 0; h < own.length; h++) {
        own[h] = Math.max(-CLIPPED, Math.min(CLIPPED, (own[h] - lift) / size));
      }
    }
    return errors;
  }

  /** Reads what {@link #write} wrote. */
  public static Dependence read(ValueReader in) {
    Dependence read = new Dependence(in.integer(), in.number(), in.numbers(), in.numbers());
    ValueReader.require(read.period > 0 && read.correlations.length == read.covered.length);
    return read;
  }

  /** Writes its values. */
  public void write(ValueWriter out) {
    out.integer(period).number(longest).numbers(correlations).numbers(covered);
  }

  /** The mean correlation, from 0 to 1, among the first steps after the first origin values. */
  public double among(int steps, History history, int origin) {
    if (steps < 2) {
      return 1;
    }
    double[] x = deseasoned(history.before(origin).last(Math.max(RECENT, 12 * steps)));
    double prior = ratio(ofFadingMean(x, Math.max(2, Math.min(steps, x.length / 4))), steps);
    // What persists in the values may be foreseen by the model, so it says less of the errors.
    double priorWeight = PRIOR_WEIGHT * x.length / (prior * prior);
    double logarithm = Math.log(prior);
    if (correlations.length > 0) {
      double place = Math.min(correlations.length - 1, Math.log(steps) / Math.log(2) - 1 + 1e-9);
      int below = (int) place;
      int above = Math.min(below + 1, correlations.length - 1);
      double own = correlations[below] + place % 1 * (correlations[above] - correlations[below]);
      double trust = covered[below] / (covered[below] + priorWeight);
      logarithm += trust * (Math.log(ratio(own, steps)) - logarithm);
    }
    logarithm = UNDERSTATED * Math.max(0, logarithm - CHANCE);
    // Even independent values share the error of their mean.
    return Math.min(1, Math.max(Math.expm1(logarithm) / (steps - 1), 1.0 / x.length));
  }

  private static double ratio(double correlation, int steps) {
    return Math.max(0.5, 1 + (steps - 1) * Math.min(1, correlation));
  }

  /** Some values less their line and the means of their season, in units of the greatest. */
  private double[] deseasoned(double[] x) {
    Vectors.toUnit(x);
    List<IntToDoubleFunction> curves = new ArrayList<>(List.of(t -> t));
    for (int k = 1; k <= HARMONICS && longest > 2 * period && x.length >= 1.5 * longest; k++) {
      double pace = 2 * Math.PI * k / longest;
      curves.addAll(List.of(t -> Math.sin(pace * t), t -> Math.cos(pace * t)));
    }
    List<double[]> done = new ArrayList<>();
    for (IntToDoubleFunction curve : curves) {
      done.add(centred(IntStream.range(0, x.length).mapToDouble(curve).toArray()));
    }
    done.add(centred(x));
    for (int i = 0; i < curves.size(); i++) {
      double[] own = done.get(i);
      for (double[] later : done.subList(i + 1, done.size())) {
        Vectors.add(later, -Vectors.dot(later, own) / Math.max(1, Vectors.dot(own, own)), own);
      }
    }
    return x;
  }

  /** Takes out the mean of each place in the period, in place. */
  private double[] centred(double[] values) {
    int lag = 3 * period <= values.length ? period : 1;
    double[] means = new double[lag];
    for (int t = 0; t < values.length; t++) {
      means[t % lag] += (values[t] - means[t % lag]) / Math.floorDiv(t + lag, lag);
    }
    Arrays.setAll(values, t -> values[t] - means[t % lag]);
    return values;
  }

  /** ρ among k errors of the fading mean that foresees the next value best; a half if unknown. */
  private static double ofFadingMean(double[] x, int k) {
    if (x.length < 4 * k) {
      return 0.5;
    }
    double[] best = new double[x.length];
    double least = Double.POSITIVE_INFINITY;
    for (double gain : GAINS) {
      double[] levels = new double[x.length];
      for (int t = 1; t < x.length; t++) {
        levels[t] = levels[t - 1] + gain * (x[t - 1] - levels[t - 1]);
      }
      double[] misses = Vectors.minus(x, levels);
      if (Vectors.dot(misses, misses) < least) {
        least = Vectors.dot(misses, misses);
        best = levels;
      }
    }
    double sums = 0;
    double squares = Double.MIN_NORMAL;
    for (int origin = 1; origin + k <= x.length; origin += 1 + k / 8) {
      double[] errors = Vectors.plus(Arrays.copyOfRange(x, origin, origin + k), -best[origin]);
      sums += Math.pow(Vectors.sum(errors), 2);
      squares += Vectors.dot(errors, errors);
    }
    return (sums / squares - 1) / (k - 1);
  }
}
