package ssa.adjust;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Vectors;

/**
 * The seasons that medians by phase cannot take out: those of a fractional period, such as a year
 * of days, and those beside a shorter one. Each harmonic's amplitude is a running mean over a few
 * periods (complex demodulation). Left in, their slopes would hide a shift or seem to undo it.
 */
@Internal
public final class SmoothSeasons {
  private static final int HARMONICS = 4;

  /**
   * The periods over which an amplitude is averaged, which a shift or a spike then hardly moves.
   */
  private static final int PERIODS = 12;

  /** A period this share away from a whole number keeps its phase for that many periods. */
  private static final double NEARLY_WHOLE = 0.004;

  private SmoothSeasons() {}

  /**
   * The sum of such seasons; zeros if there is none.
   *
   * @param periods those that the values show, shortest first
   * @param shortest no shorter period is taken out
   */
  public static double[] of(double[] values, List<Double> periods, double shortest) {
    double[] sum = new double[values.length];
    for (double period : periods) {
      double off = Math.abs(period - Math.rint(period));
      boolean byPhase =
          period == periods.get(0)
              && (off == 0
                  || (period < Deseasoned.LONGEST_ROUNDED
                      && periods.size() == 1
                      && off < NEARLY_WHOLE * period));
      if (!byPhase && period >= shortest && period <= values.length) {
        Vectors.add(sum, 1, season(Vectors.minus(values, sum), period));
      }
    }
    return sum;
  }

  private static double[] season(double[] values, double period) {
    double[] rest = Vectors.minus(values, runningMean(values, (int) Math.round(period)));
    int span = (int) Math.round(period * Math.min(PERIODS, Math.floor(values.length / period)));
    double[] season = new double[values.length];
    for (int k = 1; k <= HARMONICS && 2 * k < period; k++) {
      for (double phase : new double[] {0, Math.PI / 2}) {
        double speed = 2 * Math.PI * k / period;
        double[] wave =
            IntStream.range(0, values.length)
                .mapToDouble(t -> Math.sin(speed * t + phase))
                .toArray();
        double[] amplitude =
            runningMean(
                IntStream.range(0, values.length).mapToDouble(t -> 2 * rest[t] * wave[t]).toArray(),
                span);
        for (int t = 0; t < values.length; t++) {
          season[t] += amplitude[t] * wave[t];
          rest[t] -= amplitude[t] * wave[t];
        }
      }
    }
    return season;
  }

  /** Near the ends the span keeps its length, so that it holds whole periods. */
  private static double[] runningMean(double[] x, int span) {
    double[] sums = Vectors.runningSums(x, x[0]);
    double[] means = new double[x.length];
    Arrays.setAll(
        means,
        t -> {
          int from = Math.max(0, Math.min(x.length - span, t - span / 2));
          return x[0] + (sums[from + span] - sums[from]) / span;
        });
    return means;
  }
}
