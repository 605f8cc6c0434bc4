package ssa.prepare;

import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;

/**
 * Takes out the mean, the least-squares line, or the previous value and the mean change.
 *
 * @param memory how many of the latest values the trend is fitted to
 * @param damping the share that the slope loses each step, unless it stands out from the noise
 */
@Internal
public record Trend(Removal kind, int memory, double damping) implements Preparation {
  static final String TAG = "trend";

  /** The noise is measured on two years of months. Saved models rely on this number. */
  private static final int NOISE_VALUES = 24;

  /** What is taken out. */
  public enum Removal {
    MEAN,
    LINEAR,
    DIFFERENCE,
    /**
     * The line of the later half of the memory, which flattens as fast as it has since the first.
     */
    SLOWING
  }

  static Trend read(ValueReader in) {
    return new Trend(in.constant(Removal.class), in.integer(), in.number());
  }

  @Override
  public void write(ValueWriter out) {
    out.text(TAG).text(Text.name(kind)).integer(memory).number(damping);
  }

  @Override
  public int needs(int count) {
    return kind == Removal.DIFFERENCE
        ? count + 1
        : kind == Removal.SLOWING ? Math.max(count, memory) : count;
  }

  @Override
  public Prepared apply(Prepared known) {
    return new Remainder(known, this);
  }

  @Override
  public String describe() {
    return "detrended (" + Text.name(kind) + ")";
  }

  private static final class Remainder implements Prepared {
    private final Prepared known;

    private final boolean differences;

    /** The trend's value at the last known position. */
    private final double level;

    private final double slope;

    /** The share of the slope that each step keeps. */
    private final double kept;

    /** The slope at the last known position. */
    private final double pace;

    Remainder(Prepared known, Trend trend) {
      this.known = known;
      int end = known.size();
      differences = trend.kind == Removal.DIFFERENCE;
      int from =
          Math.max(0, end - (trend.kind == Removal.SLOWING ? trend.memory / 2 : trend.memory));
      if (differences) {
        Track y = known.track();
        level = y.value(end - 1);
        slope = (level - y.value(from)) / (end - 1 - from);
      } else {
        slope = trend.kind == Removal.MEAN ? 0 : known.track().slope(from, end);
        level = known.mean(end - from) + slope * (end - 1 - from) / 2;
      }
      double ratio =
          trend.kind == Removal.SLOWING ? slope / known.track().slope(end - trend.memory, from) : 1;
      kept =
          ratio > 0 && ratio < 1
              ? Math.pow(ratio, 2.0 / trend.memory)
              : trend.damping > 0 && slope != 0 ? 1 - trend.damping * noiseShare() : 1;
      pace = trend.kind == Removal.SLOWING ? slope * Math.pow(kept, trend.memory / 4.0) : slope;
    }

    /** Near 1 for a slope that is lost in the noise, and near 0 for a clean trend. */
    private double noiseShare() {
      double[] rest = last(NOISE_VALUES);
      double clarity = slope / Math.hypot(Stats.mean(rest), Stats.deviation(rest));
      return 1 / (1 + clarity * clarity);
    }

    @Override
    public int size() {
      return differences ? known.size() - 1 : known.size();
    }

    @Override
    public void copyLast(int count, double[] room) {
      known.copyLast(count, room);
      if (differences) {
        double before = known.track().value(known.size() - count - 1);
        for (int i = 0; i < count; i++) {
          double value = room[i];
          room[i] = value - (before + slope);
          before = value;
        }
      } else {
        for (int i = 0; i < count; i++) {
          room[i] -= level - slope * (count - 1 - i);
        }
      }
    }

    @Override
    public double[] restore(double[] forecast) {
      double rise = pace;
      double trend = level;
      for (int h = 0; h < forecast.length; h++) {
        rise *= kept;
        trend += rise;
        forecast[h] += trend;
        trend = differences ? forecast[h] : trend;
      }
      return known.restore(forecast);
    }
  }
}
