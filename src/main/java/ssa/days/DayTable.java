package ssa.days;

import java.util.Arrays;
import java.util.stream.IntStream;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.ValueScale;

/**
 * A series as a table with a row for each day or week, on the effects' scale. Column 0 is the whole
 * day; a series with shorter steps has a further column for each hour. NaN where there is no value.
 */
final class DayTable {
  static final int HOURS = 24;
  private static final int SECONDS_AN_HOUR = 3600;

  /** A day is compared with this many ordinary ones of its weekday on either side. */
  private static final int NEIGHBOURS = 3;

  /** Within this many weeks, which is enough to get past a summer's holidays. */
  private static final int FURTHEST_WEEKS = 26;

  /** The noise and the weekdays' levels are those of this many of the latest rows. */
  private static final int RECENT = 730;

  private final DayMap map;
  private final double[][] columns;

  /** Of the values from position {@code from} on, which the map covers. */
  DayTable(double[] values, Clock clock, int from, DayMap map, ValueScale scale) {
    this.map = map;
    boolean hours = clock.stepInDays() < 1;
    columns = new double[hours ? 1 + HOURS : 1][map.size()];
    int[][] counts = new int[columns.length][map.size()];
    for (int t = from; t < values.length; t++) {
      int unit = map.unit(clock.day(t));
      columns[0][unit] += values[t];
      counts[0][unit]++;
      if (hours) {
        columns[1 + hour(clock, t)][unit] += values[t];
        counts[1 + hour(clock, t)][unit]++;
      }
    }
    for (int c = 0; c < columns.length; c++) {
      for (int unit = 0; unit < map.size(); unit++) {
        columns[c][unit] = scale.forward(columns[c][unit] / counts[c][unit]);
      }
    }
    // The first and the last day may lack some hours.
    if (clock.day(from - 1) == clock.day(from)) {
      columns[0][0] = Double.NaN;
    }
    if (clock.day(values.length) == clock.day(values.length - 1)) {
      columns[0][map.size() - 1] = Double.NaN;
    }
  }

  static int hour(Clock clock, int position) {
    return Math.floorMod(Math.floorDiv(clock.second(position), SECONDS_AN_HOUR), HOURS);
  }

  int columns() {
    return columns.length;
  }

  /** A value's distance from the median of the nearest ordinary ones of its weekday; maybe NaN. */
  double residual(int column, int unit) {
    double[] around = new double[2 * NEIGHBOURS];
    int count = 0;
    for (int side = -1; side <= 1; side += 2) {
      for (int weeks = 1, most = count + NEIGHBOURS;
          weeks <= FURTHEST_WEEKS && count < most;
          weeks++) {
        int other = unit + side * weeks * map.week();
        if (other >= 0
            && other < map.size()
            && map.isOrdinary(other)
            && !Double.isNaN(columns[column][other])) {
          around[count++] = columns[column][other];
        }
      }
    }
    return columns[column][unit] - Robust.medianInPlace(around, count);
  }

  private IntStream ordinary() {
    return IntStream.range(Math.max(0, map.size() - RECENT), map.size()).filter(map::isOrdinary);
  }

  /** The deviation of an ordinary day's residual. */
  double noise(int column) {
    double[] known =
        ordinary().mapToDouble(unit -> residual(column, unit)).filter(Double::isFinite).toArray();
    return known.length == 0 ? 0 : Robust.noise(known);
  }

  /** The usual value on each weekday; 0 for one that has none. */
  double[] weekdays(int column) {
    double[] levels = new double[7];
    Arrays.setAll(
        levels,
        weekday -> {
          double[] known =
              ordinary()
                  .filter(unit -> map.weekday(unit) == weekday)
                  .mapToDouble(unit -> columns[column][unit])
                  .filter(Double::isFinite)
                  .toArray();
          return known.length == 0 ? 0 : Stats.median(known);
        });
    return levels;
  }
}
