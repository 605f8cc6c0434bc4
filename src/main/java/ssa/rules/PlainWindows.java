package ssa.rules;

import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.decompose.Periodogram;

/** The {@link WindowMethod}s that need no decomposition (Knapik et al., sections IV and VII). */
@Internal
public final class PlainWindows {
  /** N/2, rounded down: the textbooks' advice. */
  public static final WindowMethod HALF =
      (values, period) -> WindowMethod.clamped(values.length, values);

  /** (ln N)^1.5, rounded to nearest as in the paper's Table 2. */
  public static final WindowMethod LOG_LOW = logPower(1.5);

  /** (ln N)^2.5, likewise. */
  public static final WindowMethod LOG_HIGH = logPower(2.5);

  private PlainWindows() {}

  private static WindowMethod logPower(double power) {
    return (values, period) ->
        WindowMethod.clamped(Math.pow(Math.log(values.length), power), values);
  }

  /**
   * The smallest τ with R(τ)R(τ + 1) &lt; 0, R the sample autocorrelation; N/2 if there is none. It
   * is about a quarter of the main period.
   */
  public static int[] acf(double[] values, double period) {
    double[] r = Periodogram.autocorrelation(values);
    int lag = 0;
    while (lag < values.length / 2 && r[lag] * r[lag + 1] >= 0) {
      lag++;
    }
    return WindowMethod.clamped(lag, values);
  }

  /** The smallest τ with R(τ) &lt; 1.96/√N, the 95% band of white noise. */
  public static int[] acfBand(double[] values, double period) {
    double[] r = Periodogram.autocorrelation(values);
    double band = 1.96 / Math.sqrt(values.length);
    return WindowMethod.clamped(
        IntStream.range(0, r.length).filter(t -> r[t] < band).findFirst().orElse(r.length), values);
  }

  /** The largest multiple of the period below N/2. */
  public static int[] periodMultiple(double[] values, double period) {
    if (period <= 1) {
      throw new SsaException(
          "-window period-multiple needs a period, and none was found; give -period or another window.");
    }
    double multiples = Math.ceil(values.length / 2.0 / period) - 1;
    if (multiples < 1) {
      throw SsaException.of(
          "-window period-multiple needs more than two periods of %s, and there are %d values; use -window half.",
          Text.number(period, 6), values.length);
    }
    return WindowMethod.clamped(multiples * period, values);
  }
}
