package ssa.batch;

import java.util.Arrays;
import java.util.stream.IntStream;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.forecast.Forecast;
import ssa.forecast.ForecastParts;

/** The {@link ForecastParts} of a history and then of its steps, as plain values. */
@SuppressWarnings("ArrayRecordComponent")
record PartRows(double[][] rows) {
  private int size() {
    return rows[0].length;
  }

  ForecastParts between(int from, int to) {
    return new ForecastParts(rows).between(from, to);
  }

  /** After the last steps have moved: the mean move is trend, and the rest is season, if any is. */
  PartRows moved(double[] moves) {
    double[][] all = new ForecastParts(rows).rows();
    int from = size() - moves.length;
    boolean seasonal = Stats.maxAbs(Arrays.copyOfRange(all[1], from, size())) > 0;
    double mean = Stats.mean(moves);
    for (int h = 0; h < moves.length; h++) {
      all[0][from + h] += seasonal ? mean : moves[h];
      all[1][from + h] += seasonal ? moves[h] - mean : 0;
    }
    return new PartRows(all);
  }

  /** The sums with those of another series that ends at the same step. */
  PartRows plus(PartRows other) {
    double[][] sums = new double[rows.length][];
    Arrays.setAll(sums, part -> Total.plus(rows[part].clone(), other.rows[part]));
    return new PartRows(sums);
  }

  /**
   * The parts of some sums. What they leave, such as the noise of a span's actual values, is trend.
   *
   * @param edges those of the spans, counted from an origin
   */
  ForecastParts over(int origin, int[] edges, double[] sums) {
    int[] places = IntStream.of(edges).map(edge -> Math.max(0, origin + edge)).toArray();
    double[][] all = new double[rows.length][];
    all[0] = sums.clone();
    for (int part = 1; part < all.length; part++) {
      all[part] = Forecast.of(rows[part]).sums(places);
      Vectors.add(all[0], -1, all[part]);
    }
    return new ForecastParts(all);
  }
}
