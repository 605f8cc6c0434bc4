package ssa.adjust;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import ssa.core.Internal;

/**
 * The steps of a period that have been zero too often for chance, such as weekends, nights or a
 * winter. They stay zero for as long as the history has them so.
 *
 * @param count the number of periods in a row that it takes
 */
@Internal
public record Closure(double period, int count) {
  /** Chance keeps one step zero for so many periods less often than this. */
  private static final double CHANCE = 3e-4;

  /** Two or three holidays may fall on one weekday, so four periods are asked for, if there are. */
  private static final int USUAL_COUNT = 4;

  /** The closure of a period, if some of its steps are closed at the end of some values. */
  static Optional<Closure> find(double[] values, double period) {
    int lag = (int) Math.round(period);
    double open = 2;
    double shut = 1;
    for (int t = lag; t < values.length; t++) {
      open += values[t - lag] == 0 ? 0 : 1;
      shut += values[t - lag] != 0 && values[t] == 0 ? 1 : 0;
    }
    int least = Math.max(2, Math.min(USUAL_COUNT, (int) (values.length / period)));
    Closure closure =
        new Closure(
            period, Math.max(least, (int) Math.ceil(Math.log(CHANCE) / Math.log(shut / open))));
    return Optional.of(closure).filter(one -> !one.ahead(values, values.length, lag).isEmpty());
  }

  /** The closed ones among the steps after the first {@code origin} values, counted from 0. */
  public BitSet ahead(double[] values, int origin, int horizon) {
    BitSet closed = new BitSet();
    if (origin < Math.ceil(count * period)) {
      return closed;
    }
    for (int k = 0; k < count; k++) {
      // A period without any sale is a pause, or another season, and tells nothing of its steps.
      if (Arrays.stream(values, origin - back(k + 1), origin - back(k))
          .allMatch(value -> value == 0)) {
        return closed;
      }
    }
    for (int h = 0; h < horizon; h++) {
      int first = (int) ((h + 0.5) / period) + 1;
      int k = 0;
      while (k < count
          && values[Math.max(0, Math.min(origin - 1, origin + h - back(first + k)))] == 0) {
        k++;
      }
      closed.set(h, k == count);
    }
    return closed;
  }

  /** Whether a value is zero, as it was a period before. */
  boolean covers(double[] values, int position) {
    return position >= back(1) && values[position] == 0 && values[position - back(1)] == 0;
  }

  private int back(int periods) {
    return (int) Math.round(periods * period);
  }
}
