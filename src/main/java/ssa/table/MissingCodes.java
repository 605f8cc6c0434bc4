package ssa.table;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.table.whole.Fact;

/** Finds the numbers that stand for a missing value, such as -9999 or -200. */
final class MissingCodes {
  private static final Pattern NINES =
      Pattern.compile("-9{2,}(\\.9+)?|-[09]\\.99+|9{3,}(\\.9+)?|99\\.9+");

  /** Far is this many times the range of the other values. */
  private static final double FAR = 3;

  /** In a log of sales, one article may cost up to this many times as much as all others. */
  private static final double DEAREST = 50;

  /** Files have up to so many codes on one side, such as -999, -888 and -777. */
  private static final int MOST_CODES = 3;

  /** So many different values at each end hold the codes, and enough others to judge them by. */
  private static final int END_LEVELS = 2 * MOST_CODES;

  /**
   * Others of fewer different values are levels, as of a switch, and have no range to be far from.
   */
  private static final int FEWEST_LEVELS = 5;

  /** The distances in rows at which the calendar brings an event back. */
  private static final Set<Integer> SEASONS =
      Set.of(4, 5, 7, 12, 14, 24, 28, 29, 30, 31, 48, 52, 53, 96, 168, 365, 366);

  private MissingCodes() {}

  /** The number and the ends of the values that are no runs of nines. */
  record Extent(long count, double low, double high) implements Fact<Extent> {
    @Override
    public Extent plus(Extent other) {
      return new Extent(count + other.count, Math.min(low, other.low), Math.max(high, other.high));
    }
  }

  /**
   * How a value occurs: in how many rows and series, and in how many of those with the calendar, or
   * in a strict cycle.
   */
  private record Use(long rows, long series, long seasonal, long cycles) implements Serializable {
    Use plus(Use other) {
      return new Use(
          rows + other.rows,
          series + other.series,
          seasonal + other.seasonal,
          cycles + other.cycles);
    }
  }

  /**
   * The number of rows, and the few lowest and highest different values, which are all that matter.
   */
  record Ends(long rows, NavigableMap<Double, Use> levels) implements Fact<Ends> {
    @Override
    public Ends plus(Ends other) {
      NavigableMap<Double, Use> both = new TreeMap<>(levels);
      other.levels.forEach((level, use) -> both.merge(level, use, Use::plus));
      List<Double> all = List.copyOf(both.keySet());
      IntStream.range(END_LEVELS, all.size() - END_LEVELS).forEach(i -> both.remove(all.get(i)));
      return new Ends(rows + other.rows, both);
    }
  }

  static Extent span(double[] values) {
    DoubleSummaryStatistics others =
        DoubleStream.of(values).filter(v -> Double.isFinite(v) && !isNines(v)).summaryStatistics();
    return new Extent(others.getCount(), others.getMin(), others.getMax());
  }

  /** The ends of one series, whose values are in the order of time. */
  static Ends ends(double[] values) {
    NavigableMap<Double, Use> uses = new TreeMap<>();
    for (int sign : new int[] {1, -1}) {
      for (double level : end(values, sign)) {
        uses.computeIfAbsent(level, any -> use(level, values));
      }
    }
    return new Ends(values.length, uses);
  }

  /** The lowest few different values, or with a sign of −1 the highest. */
  private static double[] end(double[] values, int sign) {
    double[] least = Vectors.filled(END_LEVELS, Double.POSITIVE_INFINITY);
    for (double value : values) {
      // Adding 0 makes one level of 0 and -0.
      double own = sign * value + 0.0;
      if (own < least[END_LEVELS - 1] && Double.isFinite(own)) {
        int at = -1 - Arrays.binarySearch(least, own);
        if (at >= 0) {
          System.arraycopy(least, at, least, at + 1, END_LEVELS - 1 - at);
          least[at] = own;
        }
      }
    }
    return Vectors.plus(Vectors.scale(Vectors.where(least, Double::isFinite), sign), 0);
  }

  private static long levels(double[] values) {
    return DoubleStream.of(values)
        .filter(Double::isFinite)
        .map(one -> one + 0.0)
        .distinct()
        .count();
  }

  private static Use use(double level, double[] values) {
    int rows = 0;
    int runs = 0;
    int seasons = 0;
    int start = 0;
    int distance = 0;
    boolean even = true;
    for (int row = 0; row < values.length; row++) {
      rows += values[row] == level ? 1 : 0;
      if (values[row] == level && (row == 0 || values[row - 1] != level)) {
        even &= runs < 2 || row - start == distance;
        distance = row - start;
        seasons += runs > 0 && SEASONS.contains(distance) ? 1 : 0;
        start = row;
        runs++;
      }
    }
    boolean seasonal = runs > 2 && seasons > 0.8 * (runs - 1);
    boolean cycle =
        runs > 1 && even && values.length < (runs + 1L) * distance && distance >= levels(values);
    return new Use(rows, 1, seasonal ? 1 : 0, cycle ? 1 : 0);
  }

  /** The runs of nines that lie far outside the other values, even once. */
  static double[] nines(double[] values, Extent others, boolean amounts) {
    double[] distinct = DoubleStream.of(values).filter(MissingCodes::isNines).distinct().toArray();
    double low = others.low;
    double high = others.high;
    return DoubleStream.of(distinct)
        .filter(code -> others.count >= 3)
        .filter(
            code ->
                code < 0
                    ? code < low - (high - low) || (low >= 0 && code <= -99)
                    : code > (amounts ? DEAREST : FAR) * Math.abs(high)
                        && code > high + FAR * (high - low))
        .toArray();
  }

  private static boolean isNines(double value) {
    double magnitude = Math.abs(value);
    // The cheap test first: runs of nines lie just below a power of ten.
    double power = 1;
    while (power < magnitude && power < Double.MAX_VALUE) {
      power *= 10;
    }
    return Double.isFinite(value)
        && magnitude > 0.988 * power
        && NINES.matcher(Text.number(value, 12)).matches();
  }

  /**
   * The values that are repeated exactly and lie far outside the others. Zero is never one, nor is
   * a low positive value: shops close and machines idle.
   *
   * @param amounts whether the rows are to be added up, so that a far one may be a price or a
   *     refund
   */
  static double[] repeated(Ends ends, boolean amounts) {
    double[] levels = ends.levels.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    int count = levels.length;
    // Codes at one end must not widen the range by which those at the other are judged.
    for (int taken = Math.min(2 * MOST_CODES, count - 1); taken > 0; taken--) {
      for (int below = Math.max(0, taken - MOST_CODES);
          below <= Math.min(taken, MOST_CODES);
          below++) {
        Rest rest = new Rest(levels[below], levels[count - 1 - taken + below], count - taken);
        double[] codes =
            DoubleStream.concat(
                    Arrays.stream(levels, 0, below),
                    Arrays.stream(levels, count - taken + below, count))
                .toArray();
        if (DoubleStream.of(codes)
            .allMatch(code -> rest.isFarFrom(code, amounts) && rest.isCode(code, ends))) {
          return codes;
        }
      }
    }
    return new double[0];
  }

  /** One series may lie far from the others, so a code of all must be negative and in several. */
  static double[] shared(Ends all, boolean amounts) {
    return DoubleStream.of(repeated(all, amounts))
        .filter(code -> code < 0 && Objects.requireNonNull(all.levels.get(code)).series > 1)
        .toArray();
  }

  /** The values that are no codes: their ends, and how many different ones there are. */
  private record Rest(double low, double high, int levels) {
    boolean isFarFrom(double code, boolean amounts) {
      double range = high - low;
      double size = Math.max(Math.abs(low), Math.abs(high));
      if (code > high) {
        return levels >= FEWEST_LEVELS
            && code > high + FAR * range
            && code > (amounts ? DEAREST : 2) * size;
      }
      if (code >= 0 || (amounts && -code <= FAR * size)) {
        return false;
      }
      // Where nothing else is negative, the sign itself sets a value apart.
      return (low >= 0
              && code <= -99
              && low - code > 0.1 * range
              && (levels >= FEWEST_LEVELS || -code > FAR * size))
          || (levels >= FEWEST_LEVELS && low - code > (low >= 0 ? 1 : FAR) * range);
    }

    /**
     * Whether a far value is repeated, and not as a rent or a shift comes back with the calendar.
     */
    boolean isCode(double code, Ends ends) {
      Use use = Objects.requireNonNull(ends.levels.get(code));
      if (use.rows < (code > 0 && code < 10 * high ? 3 : 2)) {
        return false;
      }
      boolean seasonal = 2 * use.seasonal > use.series;
      boolean cycle = 2 * use.cycles > use.series;
      if (code < 0 && low >= 0) {
        return code <= -99 || !cycle;
      }
      return !seasonal && !cycle && (code < 0 || 3 * use.rows < ends.rows);
    }
  }
}
