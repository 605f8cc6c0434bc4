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
    private final Track y;
    private final int end;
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
      // Where a track would have to be made, only the values that the trend is fitted to are kept.
      y = known.hasTrack() ? known.track() : new Track(known.last(trend.memory));
      end = known.hasTrack() ? known.size() : y.size();
      differences = trend.kind == Removal.DIFFERENCE;
      int from =
          Math.max(0, end - (trend.kind == Removal.SLOWING ? trend.memory / 2 : trend.memory));
      slope =
          switch (trend.kind) {
            case MEAN -> 0;
            case LINEAR, SLOWING -> y.slope(from, end);
            case DIFFERENCE -> (y.value(end - 1) - y.value(from)) / (end - 1 - from);
          };
      level = differences ? y.value(end - 1) : y.mean(from, end) + slope * (end - 1 - from) / 2;
      double ratio = trend.kind == Removal.SLOWING ? slope / y.slope(end - trend.memory, from) : 1;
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
      return differences ? end - 1 : end;
    }

    @Override
    public double[] last(int count) {
      double[] rest = new double[Math.min(count, size())];
      int from = end - rest.length;
      for (int i = 0; i < rest.length; i++) {
        double trend =
            differences ? y.value(from + i - 1) + slope : level - slope * (rest.length - 1 - i);
        rest[i] = y.value(from + i) - trend;
      }
      return rest;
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
