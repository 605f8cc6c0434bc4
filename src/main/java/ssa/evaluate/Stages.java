package ssa.evaluate;

import ssa.core.Progress;

/** Counts the stages of a job as one figure that only rises. */
final class Stages {
  private final Progress whole;
  private final int total;
  private long begun;
  private int reported;

  /** Takes the number of parts in all stages. Stages beyond it are silent. */
  Stages(Progress whole, long total) {
    this.whole = whole;
    this.total = (int) Math.min(total, Integer.MAX_VALUE);
  }

  /** The progress of the next stage, which has so many parts. */
  synchronized Progress next(long parts) {
    long before = begun;
    begun += parts;
    return (done, size) -> report(before + parts * done / size);
  }

  /** Counts the stages that were skipped as done. */
  void finish() {
    report(total);
  }

  private synchronized void report(long done) {
    if (done > reported && done <= total) {
      reported = (int) done;
      whole.update(reported, total);
    }
  }
}
