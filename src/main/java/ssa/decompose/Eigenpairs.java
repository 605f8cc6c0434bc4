package ssa.decompose;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Eigenvalues in falling order, and their vectors of length 1. */
@SuppressWarnings("ArrayRecordComponent")
record Eigenpairs(double[] values, double[][] vectors) {
  static final Eigenpairs NONE = new Eigenpairs(new double[0], new double[0][]);

  /** The {@code count} pairs with the largest values, of pairs in any order. */
  static Eigenpairs largest(double[] values, double[][] vectors, int count) {
    Integer[] order = new Integer[values.length];
    Arrays.setAll(order, k -> k);
    Arrays.sort(order, (i, j) -> Double.compare(values[j], values[i]));
    Eigenpairs pairs = new Eigenpairs(new double[count], new double[count][]);
    for (int k = 0; k < count; k++) {
      pairs.values[k] = values[order[k]];
      pairs.vectors[k] = vectors[order[k]];
    }
    return pairs;
  }

  /** The {@code count} leading pairs of this set and another. */
  Eigenpairs merge(Eigenpairs other, int count) {
    double[] both =
        DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(other.values)).toArray();
    double[][] all = Stream.of(vectors, other.vectors).flatMap(Stream::of).toArray(double[][]::new);
    return largest(both, all, Math.min(count, both.length));
  }
}
