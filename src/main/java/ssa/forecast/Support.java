package ssa.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ssa.adjust.Adjustments;
import ssa.adjust.Alternative;
import ssa.adjust.SeriesFeatures;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Series;
import ssa.zeros.StructuralZeros;

/**
 * The values that the features of a series allow. It is read off the observed values before each
 * origin, so it ends where a later history contradicts it.
 *
 * @param grain the unit of small counts, to which quantiles are rounded; 0 for none
 * @param direction 1 for a running total, −1 for one that only falls, and else 0
 * @param standstill so many equal values in a row leave errors that say nothing; 0 for no such rule
 */
@Internal
public record Support(
    double grain, int direction, List<StructuralZeros> structuralZeros, int standstill) {
  /** Any value. */
  public static final Support ALL = new Support(0, 0, List.of(), 0);

  /** A total has not turned in this many values; in fewer, plain growth passes for one. */
  private static final int TOTAL_VALUES = 24;

  /** A series stands still after this many equal values, or two of its longest periods. */
  private static final int STILL_VALUES = 12;

  /** One that never turns does so sooner. */
  private static final int STILL_TOTAL = 2;

  /** That of a series with some observed values and a longest period. */
  public static Support of(SeriesFeatures features, Series observed, double period) {
    int direction = (int) Math.signum(observed.value(observed.size() - 1) - observed.value(0));
    return new Support(
        features.grain(),
        features.total() && observed.size() >= TOTAL_VALUES ? direction : 0,
        features.zeros().structuralZeros(),
        features.total() ? STILL_TOTAL : (int) Math.max(STILL_VALUES, 2 * period));
  }

  static Support read(ValueReader in) {
    return new Support(
        in.number(),
        in.integer(),
        in.list(() -> StructuralZeros.read(in)),
        in.format() < 5 ? 0 : in.integer());
  }

  void write(ValueWriter out) {
    out.number(grain)
        .integer(direction)
        .list(structuralZeros, one -> one.write(out))
        .integer(standstill);
  }

  /**
   * A series that stands still may yet move by the least step that it has made, or by 1 if it has
   * only been zero. By Laplace's rule, halved, the chance within h steps is h / 2(n + h), where n
   * is how long it has stood, or usually does.
   */
  public List<Alternative> moves(double[] observed, int origin, int horizon) {
    double last = observed[origin - 1];
    int from = origin - 1;
    while (standstill > 0 && from > 0 && observed[from - 1] == last) {
      from--;
    }
    int age = origin - from;
    if (standstill == 0 || age < standstill || (from == 0 && last != 0)) {
      return List.of();
    }
    double[] changes =
        IntStream.rangeClosed(1, from)
            .mapToDouble(t -> Math.abs(observed[t] - observed[t - 1]))
            .filter(change -> change > 0)
            .toArray();
    double step = changes.length == 0 ? 1 : Stats.min(changes);
    double calm = Math.max(age, origin / (changes.length + 1.0));
    List<Integer> signs =
        direction != 0 ? List.of(direction) : from == 0 ? List.of(1) : List.of(1, -1);
    double[] chances = new double[horizon];
    Arrays.setAll(chances, h -> (h + 1) / (2.0 * (calm + h + 1) * signs.size()));
    return signs.stream().map(sign -> new Alternative(chances, 1, sign * step)).toList();
  }

  /** The chance that each step after an origin is closed. */
  public double[] closed(double[] observed, int origin, int horizon, Adjustments steps) {
    double[] chances = new double[horizon];
    for (StructuralZeros structural : structuralZeros) {
      double[] own = structural.ahead(observed, origin, horizon, steps.lead());
      Arrays.setAll(chances, h -> Math.max(chances[h], own[h]));
    }
    return chances;
  }

  /**
   * What zeroes the steps that are {@link #closed} for certain, and keeps a total from turning, in
   * place.
   */
  public UnaryOperator<double[]> after(double[] observed, int origin, double[] chances) {
    int[] closed = IntStream.range(0, chances.length).filter(h -> chances[h] == 1).toArray();
    boolean total =
        direction != 0
            && IntStream.range(Math.max(1, origin - TOTAL_VALUES), origin)
                .allMatch(t -> direction * (observed[t] - observed[t - 1]) >= 0);
    double last = observed[origin - 1];
    return values -> {
      IntStream.of(closed).forEach(h -> values[h] = 0);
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
