package ssa.select;

/** What a {@link WindowRule} computes. */
interface WindowMethod {
  int[] lengths(double[] values, double period);

  /** The nearest length within 2 … N/2. */
  static int[] clamped(double length, double[] values) {
    return new int[] {(int) Math.max(2, Math.min(values.length / 2, Math.round(length)))};
  }
}
