package ssa.prepare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.decompose.Periodogram;

/**
 * Finds seasons in the values. A smooth cycle shows as a periodogram peak far above its neighbours.
 * A pattern of any shape shows in the first differences, whose means by position in the period then
 * explain more than chance would.
 */
@Internal
public final class PeriodFinder {
  /** Enough for 90 years of days, and quick to transform. */
  private static final int MOST_VALUES = 32_768;

  /** Each length up to a year of days is tried, at a pass over the values each. */
  private static final int LONGEST_PATTERN = 400;

  /** The normal score that a pattern needs; more above a dozen steps, as hundreds are tried. */
  private static final double EVIDENCE = 4;

  private static final double LONG_PATTERN_EVIDENCE = 5.2;

  /** A period of the calendar needs this score, this contrast or, if it is long, this share. */
  private static final double CALENDAR_EVIDENCE = 3.5;

  private static final double CALENDAR_CONTRAST = 7;
  private static final double CALENDAR_SHARE = 0.3;

  /**
   * A peak needs this share of the power, and a contrast this far above that of noise's highest.
   */
  private static final double LEAST_PEAK = 0.002;

  private static final double PEAK_MARGIN = 5;

  /** A peak is held against this many bins on either side. */
  private static final int FEWEST_BINS = 6;

  private static final int MOST_BINS = 100;

  /** A cycle and a pattern are one season if their ratio is this small, and this nearly whole. */
  private static final double MOST_MULTIPLE = 6.5;

  private static final double MULTIPLE_SLACK = 0.03;

  /** A peak with less than this share, this near a harmonic of a pattern, belongs to it. */
  private static final double HARMONIC_SHARE = 0.25;

  private static final double HARMONIC_SLACK = 0.15;

  /** A correlation with the period before counts from this size, and this many standard errors. */
  private static final double LEAST_CORRELATION = 0.3;

  private static final double CORRELATION_ERRORS = 3;

  private final double[] x;
  private final int repeat;

  /** Worked out when it is first needed. */
  private double[] spectrum = {};

  /** Looks at the latest values of a series without gaps. */
  public PeriodFinder(double[] values) {
    double[] recent =
        Arrays.copyOfRange(values, Math.max(0, values.length - MOST_VALUES), values.length);
    Vectors.toUnit(recent);
    repeat = repeatLength(recent);
    if (Stats.min(recent) > 0 && Stats.max(recent) < 100 * Stats.min(recent)) {
      // Logarithms make a season that grows with the level steady.
      Arrays.setAll(recent, t -> Math.log(recent[t]));
    }
    x = recent.length < 8 ? new double[0] : withoutLine(recent);
  }

  /**
   * The shortest lag at which a series repeats itself exactly, apart from a constant; 0 if none.
   */
  public static int repeatLength(double[] values) {
    double rounding = 1e-9 * Stats.deviation(values) + 1e-15 * Stats.maxAbs(values);
    for (int lag = 1; lag <= Math.min(values.length / 3, Limits.RANK - 2); lag++) {
      int t = lag;
      while (t < values.length
          && Math.abs(values[t] - values[t - lag] - (values[lag] - values[0])) <= rounding) {
        t++;
      }
      if (t == values.length) {
        return lag;
      }
    }
    return 0;
  }

  /** Whether a period that the calendar suggests is there. */
  boolean shows(double period) {
    if (isFlat()) {
      return false;
    }
    if (correlatesWithLastPeriod(period)
        || (x.length < 3 * period && sine(1 / period).share > CALENDAR_SHARE)) {
      return true;
    }
    if (x.length < 3 * period) {
      return false;
    }
    double[] power = power();
    int bin = (int) Math.round(x.length / period);
    return (bin < power.length && contrast(power, bin) > CALENDAR_CONTRAST)
        || (period == Math.rint(period)
            && evidence(Vectors.differences(x), 1, (int) period) > CALENDAR_EVIDENCE);
  }

  /**
   * Whether the values' distances from their running median come again a period later, as they do
   * under a sharp season of any shape, of which two periods are enough.
   */
  private boolean correlatesWithLastPeriod(double period) {
    double[] rest =
        Vectors.minus(x, Robust.runningMedian(x, (int) Math.max(2, Math.min(6, period / 4))));
    for (int lag = (int) period; lag <= Math.ceil(period); lag++) {
      int pairs = x.length - lag;
      double size =
          Math.sqrt(
              Vectors.dot(rest, 0, rest, 0, pairs) * Vectors.dot(rest, lag, rest, lag, pairs));
      double correlation = Vectors.dot(rest, 0, rest, lag, pairs) / size;
      if (correlation
          > Math.max(
              LEAST_CORRELATION,
              Math.tanh(CORRELATION_ERRORS / Math.sqrt(Math.max(1, pairs - 3))))) {
        return true;
      }
    }
    return false;
  }

  /**
   * A test of how far the strongest frequency within a width of a given one stands above its
   * neighbours.
   */
  public DoubleBinaryOperator prominence() {
    double[] power = isFlat() ? new double[0] : power();
    return (frequency, width) ->
        IntStream.rangeClosed(
                (int) Math.floor((frequency - width) * x.length),
                (int) Math.ceil((frequency + width) * x.length))
            .filter(bin -> bin >= 2 && bin < power.length)
            .mapToDouble(bin -> contrast(power, bin))
            .max()
            .orElse(0);
  }

  /** At most two periods, shortest first. */
  List<Double> find() {
    if (repeat > 0 || isFlat()) {
      return repeat > 1 ? List.of((double) repeat) : List.of();
    }
    double cycle = cycle();
    double pattern = pattern(Vectors.differences(cycle > 0 ? sine(1 / cycle).rest : x));
    if (cycle == 0 || pattern == 0) {
      return cycle + pattern == 0 ? List.of() : List.of(cycle + pattern);
    }
    double ratio = Math.max(cycle, pattern) / Math.min(cycle, pattern);
    if (ratio < MOST_MULTIPLE && Math.abs(ratio / Math.rint(ratio) - 1) < MULTIPLE_SLACK) {
      return List.of(pattern > 0.9 * cycle ? pattern : pattern * Math.rint(ratio));
    }
    if (cycle < pattern
        && sine(1 / cycle).share < HARMONIC_SHARE
        && Math.abs(ratio - Math.rint(ratio)) < HARMONIC_SLACK) {
      return List.of(pattern);
    }
    return ratio < 2 ? List.of(cycle) : List.of(Math.min(cycle, pattern), Math.max(cycle, pattern));
  }

  private boolean isFlat() {
    return Stats.maxAbs(x) < 1e-9;
  }

  /** The period of the strongest significant peak with at least three cycles, or 0. */
  private double cycle() {
    double[] power = power();
    double needed = Math.log(power.length) + PEAK_MARGIN;
    double total = DoubleStream.of(power).sum();
    for (int k :
        IntStream.range(3, power.length)
            .filter(k -> power[k] > LEAST_PEAK * total && power[k] >= power[k - 1])
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -power[k]))
            .toList()) {
      // A low peak has few neighbours, whose medians are unsure.
      if (contrast(power, k)
          > needed * (1 + 3.0 / Math.max(FEWEST_BINS, Math.min(k, power.length - k)))) {
        return refine(k);
      }
    }
    return 0;
  }

  private double refine(int bin) {
    double best = bin;
    for (double step = 0.5; step > 0.01; step /= 2) {
      double below = sine((best - step) / x.length).share;
      double above = sine((best + step) / x.length).share;
      if (Math.max(below, above) > sine(best / x.length).share) {
        best += below > above ? -step : step;
      }
    }
    double period = Math.max(2, x.length / best);
    return Math.abs(x.length / Math.rint(period) - best) < 0.25 ? Math.rint(period) : period;
  }

  private double[] power() {
    if (spectrum.length == 0) {
      spectrum = new Periodogram(x).powers();
    }
    return spectrum;
  }

  /**
   * A bin's power over the mean that its surroundings imply: the geometric mean of the medians
   * below and above it, which also suits a spectrum that falls as a power of the frequency.
   */
  private static double contrast(double[] power, int bin) {
    double below =
        Stats.median(Arrays.copyOfRange(power, Math.max(1, bin - neighbours(bin / 2)), bin));
    double above =
        Stats.median(
            Arrays.copyOfRange(power, bin + 1, Math.min(power.length, bin + 1 + neighbours(bin))));
    // Near the highest frequency there are too few bins above.
    return power[bin] * Math.log(2) / (bin + 4 < power.length ? Math.sqrt(below * above) : below);
  }

  private static int neighbours(int wanted) {
    return Math.max(FEWEST_BINS, Math.min(wanted, MOST_BINS));
  }

  /** The pattern length with the most evidence, or 0; a multiple must clearly beat its divisor. */
  private static double pattern(double[] differences) {
    int longest = Math.min(LONGEST_PATTERN, (differences.length + 1) / 3);
    int best = 0;
    double most = EVIDENCE;
    for (int period = 2; period <= longest; period++) {
      double evidence = evidence(differences, 1, period);
      if (evidence > Math.max(most, period > 12 ? LONG_PATTERN_EVIDENCE : 0)
          && (best == 0 || period % best != 0 || evidence(differences, best, period) > EVIDENCE)) {
        most = evidence;
        best = period;
      }
    }
    return best;
  }

  /** The F test of a period's means against a divisor's, as a normal score (Paulson's formula). */
  private static double evidence(double[] d, int divisor, int period) {
    double within = within(d, period) + 1e-20;
    double top = 2.0 / (9 * (period - divisor));
    double bottom = 2.0 / (9 * (d.length - period));
    double root = Math.cbrt(Math.max(0, within(d, divisor) - within) * top / (within * bottom));
    return ((1 - bottom) * root - (1 - top)) / Math.sqrt(top + bottom * root * root);
  }

  private static double within(double[] d, int period) {
    double squares = 0;
    for (int phase = 0; phase < period; phase++) {
      double sum = 0;
      int count = 0;
      for (int t = phase; t < d.length; t += period) {
        sum += d[t];
        squares += d[t] * d[t];
        count++;
      }
      squares -= sum * sum / count;
    }
    return Math.max(0, squares);
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Sine(double share, double[] rest) {}

  /** The least-squares sine of a frequency: its share of the squares, and what it leaves. */
  private Sine sine(double frequency) {
    double[] cos = new double[x.length];
    double[] sin = new double[x.length];
    Arrays.setAll(cos, t -> Math.cos(2 * Math.PI * frequency * t));
    Arrays.setAll(sin, t -> Math.sin(2 * Math.PI * frequency * t));
    Vectors.normalise(cos);
    Vectors.add(sin, -Vectors.dot(cos, sin), cos);
    double[] rest = x.clone();
    Vectors.add(rest, -Vectors.dot(cos, x), cos);
    if (Vectors.normalise(sin) > 1e-6) {
      Vectors.add(rest, -Vectors.dot(sin, x), sin);
    }
    return new Sine(1 - Vectors.dot(rest, rest) / Vectors.dot(x, x), rest);
  }

  private static double[] withoutLine(double[] values) {
    double[] time = new double[values.length];
    Arrays.setAll(time, t -> t - (values.length - 1) / 2.0);
    Vectors.normalise(time);
    double[] rest = Vectors.plus(values, -Stats.mean(values));
    Vectors.add(rest, -Vectors.dot(time, rest), time);
    return rest;
  }
}
