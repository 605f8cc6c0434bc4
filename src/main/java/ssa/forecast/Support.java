package ssa.forecast;

import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ssa.adjust.Closure;
import ssa.adjust.Nature;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Series;

/**
 * The values that the nature of a series allows. It is read off the observed values before each
 * origin, so it ends where a later history contradicts it.
 *
 * @param grain the unit of small counts, to which quantiles are rounded; 0 for none
 * @param direction 1 for a running total, −1 for one that only falls, and else 0
 */
@Internal
public record Support(double grain, int direction, List<Closure> closures) {
  /** Any value. */
  public static final Support ALL = new Support(0, 0, List.of());

  /** A total has not turned in this many values; in fewer, plain growth passes for one. */
  private static final int TOTAL_VALUES = 24;

  /** That of a series with some observed values. */
  public static Support of(Nature nature, Series observed) {
    int direction = (int) Math.signum(observed.value(observed.size() - 1) - observed.value(0));
    return new Support(
        nature.grain(),
        nature.total() && observed.size() >= TOTAL_VALUES ? direction : 0,
        nature.closures());
  }

  static Support read(ValueReader in) {
    return new Support(
        in.number(), in.integer(), in.list(() -> new Closure(in.number(), in.integer())));
  }

  void write(ValueWriter out) {
    out.number(grain)
        .integer(direction)
        .list(closures, one -> out.number(one.period()).integer(one.count()));
  }

  /** What closes steps, and keeps a total from turning, in place, after an origin. */
  public UnaryOperator<double[]> after(double[] observed, int origin, int horizon) {
    BitSet closed = new BitSet();
    closures.forEach(closure -> closed.or(closure.ahead(observed, origin, horizon)));
    boolean total =
        direction != 0
            && IntStream.range(Math.max(1, origin - TOTAL_VALUES), origin)
                .allMatch(t -> direction * (observed[t] - observed[t - 1]) >= 0);
    double last = observed[origin - 1];
    return values -> {
      closed.stream().forEach(h -> values[h] = 0);
      for (int h = 0; total && h < values.length; h++) {
        values[h] =
            direction
                * Math.max(direction * values[h], direction * (h == 0 ? last : values[h - 1]));
      }
      return values;
    };
  }

  /** Rounds values to a grain, in place. */
  static double[] round(double[] values, double grain) {
    for (int h = 0; grain > 0 && h < values.length; h++) {
      values[h] = grain * Math.rint(values[h] / grain);
    }
    return values;
  }
}
