package ssa.core;

/**
 * Room for intermediate values that each thread uses again and again. A constant belongs to one
 * place in the code, and what it hands out holds old values, may be larger than asked for, and is
 * good until that place asks again.
 */
@Internal
public final class Scratch {
  /** More values than this, 4 MB, are not kept. */
  private static final long MOST_KEPT = 500_000;

  private final ThreadLocal<double[][]> kept;

  /** No room so far. */
  public Scratch() {
    kept = ThreadLocal.withInitial(() -> new double[1][0]);
  }

  /** At least so many rows of at least so many values. */
  public double[][] rows(int count, int length) {
    double[][] rows = kept.get();
    if (rows.length >= count && rows[0].length >= length) {
      return rows;
    }
    int height = Math.max(count, rows.length);
    int width = Math.max(length, rows[0].length);
    if ((long) height * width > MOST_KEPT) {
      return new double[Math.max(1, count)][length];
    }
    rows = new double[height][width];
    kept.set(rows);
    return rows;
  }

  /** At least so many values. */
  public double[] values(int length) {
    return rows(1, length)[0];
  }
}
