package ssa.select;

/** N/2, rounded down: the textbooks' advice. */
final class HalfWindow implements WindowMethod {
  @Override
  public int[] lengths(double[] values, double period) {
    return WindowMethod.clamped(values.length, values);
  }
}
