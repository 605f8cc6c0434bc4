package ssa.decompose;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Vectors;

/** How a series' sum of squares spreads over the frequencies k/N, in cycles a step, up to ½. */
@Internal
public final class Periodogram {
  private final double[] power;
  private final int length;

  /** The periodogram of the values as they are, mean included. */
  public Periodogram(double[] values) {
    length = values.length;
    power = Fourier.power(Vectors.toUnit(values.clone()));
    for (int k = 1; 2 * k < length; k++) {
      power[k] *= 2;
    }
  }

  /** The usual sample autocorrelations at lags 0 to N − 1; all zero for a constant. */
  public static double[] autocorrelation(double[] values) {
    double[] centred = Vectors.toUnit(Vectors.plus(values, -Stats.mean(values)));
    double[] padded = Arrays.copyOf(centred, 2 * values.length - 1);
    double[] sums = new Trajectory(padded, values.length).times(centred);
    return Vectors.scale(sums, Stats.min(values) < Stats.max(values) ? 1 / sums[0] : 0);
  }

  /** The share, from 0 to 1, that lies at the accepted frequencies. */
  public double share(DoublePredicate frequencies) {
    double inside = 0;
    double total = 0;
    for (int k = 0; k < power.length; k++) {
      inside += frequencies.test((double) k / length) ? power[k] : 0;
      total += power[k];
    }
    return total == 0 ? 0 : inside / total;
  }

  /** The power at each frequency k/N, in units of this periodogram's own. */
  public double[] powers() {
    return power.clone();
  }

  /** The frequency with the most power, as the power-weighted mean of it and its neighbours. */
  public double peak() {
    int best = 0;
    for (int k = 1; k < power.length; k++) {
      best = power[k] > power[best] ? k : best;
    }
    double moment = 0;
    double mass = 0;
    for (int k = Math.max(0, best - 1); k <= Math.min(power.length - 1, best + 1); k++) {
      moment += k * power[k];
      mass += power[k];
    }
    return best == 0 ? 0 : moment / mass / length;
  }
}
