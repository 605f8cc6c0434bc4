package ssa.forecast;

import java.util.HashMap;
import java.util.Map;
import ssa.core.Vectors;
import ssa.decompose.Basis;
import ssa.decompose.Components;

/** The end of a series seen through a basis. It keeps what the groups of that basis can share. */
final class Tail {
  private final double[] values;
  private final Basis basis;
  private final double[] coordinates;
  private final Map<Integer, double[]> elementary = new HashMap<>();

  /** Takes at least L values; a recurrence wants 2L − 1 if the series has them. */
  Tail(double[] values, Basis basis) {
    this.values = values;
    this.basis = basis;
    this.coordinates = basis.project(values, values.length);
  }

  Basis basis() {
    return basis;
  }

  /** The value {@code lag} steps before the last. */
  double back(int lag) {
    return values[values.length - 1 - lag];
  }

  /** The last lagged vector's coordinates in a group. */
  double[] coordinates(Components group) {
    return group.pick(coordinates);
  }

  /** A group's reconstruction; all but its first L − 1 values equal the whole series'. */
  double[] reconstruct(Components group) {
    double[] sum = new double[values.length];
    for (int number : group.numbers()) {
      Vectors.add(
          sum,
          1,
          elementary.computeIfAbsent(number, k -> basis.reconstruct(values, Components.of(k))));
    }
    return sum;
  }
}
