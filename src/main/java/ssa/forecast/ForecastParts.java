package ssa.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ssa.core.Internal;

/**
 * Why a forecast is what it is: four parts that add up to it at each step. Those of a history leave
 * a remainder, its noise and outliers. Immutable; each method gives a copy.
 */
public final class ForecastParts {

  private final double[][] rows;

  /** Takes a row for each part, which must not change afterwards. */
  @Internal
  public ForecastParts(double[]... rows) {
    this.rows = rows;
  }

  /** The names of the parts, in the order of {@link #rows}. */
  @Internal
  public static List<String> names() {
    return List.of("trend", "season", "calendar", "overlay");
  }

  /** The level, without the season, the calendar and the overlay. */
  public double[] trend() {
    return rows[0].clone();
  }

  /** What repeats with the periods. Over the longest it sums to about 0. */
  public double[] season() {
    return rows[1].clone();
  }

  /** What holidays, events, closed days and the days of the month add. */
  public double[] calendar() {
    return rows[2].clone();
  }

  /**
   * What the overlay adds, against each column at 0 if it often is, and else at its median or its
   * commonest label.
   */
  public double[] overlay() {
    return rows[3].clone();
  }

  /** Each part. */
  @Internal
  public double[][] rows() {
    return Stream.of(rows).map(double[]::clone).toArray(double[][]::new);
  }

  /** Those of the positions {@code from} to {@code to - 1}. */
  @Internal
  public ForecastParts between(int from, int to) {
    return new ForecastParts(
        Stream.of(rows).map(row -> Arrays.copyOfRange(row, from, to)).toArray(double[][]::new));
  }
}
