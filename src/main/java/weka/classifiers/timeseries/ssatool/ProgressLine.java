package weka.classifiers.timeseries.ssatool;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import ssa.core.Progress;
import ssa.core.Text;

/**
 * Prints how far a job is: first after two seconds, so that short jobs stay quiet, then every five.
 */
final class ProgressLine implements Progress {
  private final PrintStream err;
  private final String unit;
  private long due = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);

  ProgressLine(PrintStream err, String unit) {
    this.err = err;
    this.unit = unit;
  }

  @Override
  public void update(int done, int total) {
    reach(done, total);
  }

  /** The same with the parts of units that are begun. */
  void reach(double done, int total) {
    if (System.nanoTime() >= due) {
      err.println(
          Text.format(
              "Progress: %d of %d %s (%d%%)",
              (int) (done + 1e-9), total, unit, (int) (100 * done / total + 1e-9)));
      due = System.nanoTime() + TimeUnit.SECONDS.toNanos(5);
    }
  }
}
