package ssa.prepare;

import ssa.core.Internal;
import ssa.core.Robust;
import ssa.core.Scratch;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;

/**
 * Takes from each value the median of those one, two and more periods before it: its row of the
 * Page matrix, which has a period in each column. A sharp season goes whole.
 *
 * @param columns the most periods that a median draws on
 */
@Internal
public record RowMedians(int period, int columns) implements Preparation {
  static final String TAG = "row-medians";

  private static final Scratch ROOM = new Scratch();

  static RowMedians read(ValueReader in) {
    return new RowMedians(in.integer(), in.integer());
  }

  @Override
  public void write(ValueWriter out) {
    out.text(TAG).integer(period).integer(columns);
  }

  @Override
  public int needs(int count) {
    return count + period;
  }

  @Override
  public Prepared apply(Prepared known) {
    Track y = known.track();
    int end = known.size();
    // The first period has nothing before it, and is dropped.
    Track rest = y.derived(this, Track.class, () -> rests(y));
    return new TrackHead(
        rest,
        end - period,
        forecast -> {
          double[][] room = ROOM.rows(2, columns + forecast.length / period + 1);
          for (int h = 0; h < Math.min(period, forecast.length); h++) {
            restore(y, end + h, forecast, h, room);
          }
          return known.restore(forecast);
        });
  }

  /** Each value from the second period on, less its median. */
  private Track rests(Track y) {
    double[] rests = new double[y.size()];
    double[][] room = ROOM.rows(3, Math.max(columns, y.size() / period + 1));
    double[] row = room[0];
    double[] medians = room[1];
    for (int phase = 0; phase < Math.min(period, y.size()); phase++) {
      int count = (y.size() - phase - 1) / period + 1;
      for (int k = 0; k < count; k++) {
        row[k] = y.value(phase + k * period);
      }
      Robust.trailingMiddleMeans(row, count - 1, columns, room[2], medians);
      for (int k = 1; k < count; k++) {
        rests[phase + (k - 1) * period] = row[k] - medians[k - 1];
      }
    }
    return new Track(rests);
  }

  /** Restores a step, at a position, and those whole periods after it: each draws on the last. */
  private void restore(Track y, int position, double[] forecast, int step, double[][] room) {
    int known = Math.min(columns, position / period);
    int count = known + (forecast.length - step - 1) / period + 1;
    double[] row = room[0];
    for (int k = 0; k < count; k++) {
      int offset = (k - known) * period;
      row[k] = k < known ? y.value(position + offset) : forecast[step + offset];
    }
    Robust.addTrailingMiddleMeans(row, known, count, columns, room[1]);
    for (int k = known; k < count; k++) {
      forecast[step + (k - known) * period] = row[k];
    }
  }

  @Override
  public double season() {
    return period;
  }

  @Override
  public String describe() {
    return "less the medians of earlier periods";
  }
}
