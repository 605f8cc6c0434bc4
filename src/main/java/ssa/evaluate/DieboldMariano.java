package ssa.evaluate;

import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * The Diebold–Mariano test of equal loss, with the small-sample correction of Harvey, Leybourne and
 * Newbold. The mean loss difference is divided by its standard error, from the autocovariances at
 * lags below h, multiplied by √((n + 1 − 2h + h(h − 1)/n)/n), and set against Student's t with n −
 * 1 degrees of freedom. If that variance is not positive, the lags get Bartlett's weights.
 *
 * @param statistic negative if the first losses are smaller
 * @param p two-sided
 */
public record DieboldMariano(double statistic, double p) {
  /** Empty if there are no more losses than steps. */
  public static Optional<DieboldMariano> of(double[] first, double[] second, int horizon) {
    int n = first.length;
    if (n <= horizon) {
      return Optional.empty();
    }
    double[] differences = first.clone();
    Vectors.add(differences, -1, second);
    if (Stats.maxAbs(differences) <= 1e-12 * Stats.maxAbs(first)) {
      return Optional.of(new DieboldMariano(0, 1));
    }
    Vectors.scale(differences, 1 / Stats.maxAbs(differences));
    double mean = Stats.mean(differences);
    double[] centred = Vectors.plus(differences, -mean);
    double plain = Vectors.dot(centred, centred);
    double bartlett = plain;
    for (int lag = 1; lag < horizon; lag++) {
      double twice = 2 * Vectors.dot(centred, 0, centred, lag, n - lag);
      plain += twice;
      bartlett += twice * (horizon - lag) / horizon;
    }
    double correction = Math.sqrt((n + 1 - 2.0 * horizon + horizon * (horizon - 1.0) / n) / n);
    double statistic = correction * mean * n / Math.sqrt(plain > 0 ? plain : bartlett);
    double p =
        Double.isInfinite(statistic)
            ? 0
            : 2 * new TDistribution(null, n - 1).cumulativeProbability(-Math.abs(statistic));
    return Optional.of(new DieboldMariano(statistic, p));
  }
}
