package ssa.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;

/**
 * Takes out a long, smooth season, such as the year of a daily series: its first harmonics over the
 * latest whole periods. Running sums give them at any origin at once.
 *
 * @param periods the most periods that are averaged
 */
@Internal
public record Harmonics(double period, int count, int periods) implements Preparation {
  static final String TAG = "harmonics";

  /** The waves that are kept take at most 25 MB. */
  private static final int LONGEST_KEPT = 8000;

  private static final int MOST_KEPT = 64;
  private static final Map<Wave, Track> KEPT = new ConcurrentHashMap<>();

  /** A cosine or sine of the position, times the values or alone. */
  private record Wave(double frequency, boolean sine, boolean times) {
    Track on(Track y) {
      return times
          ? y.mapped(
              this,
              () -> {
                Track wave = new Wave(frequency, sine, false).on(y);
                return t -> wave.value(t) * (y.value(t) - y.value(0));
              })
          : table(y);
    }

    /** The many series of a table have the same waves, so those of moderate length are kept. */
    private Track table(Track y) {
      if (y.size() > LONGEST_KEPT) {
        return y.mapped(this, () -> this::at);
      }
      Track known = KEPT.get(this);
      if (known == null || known.size() < y.size()) {
        known = new Track(IntStream.range(0, 2 * y.size()).mapToDouble(this::at).toArray());
        if (KEPT.size() > MOST_KEPT) {
          KEPT.clear();
        }
        KEPT.put(this, known);
      }
      return known;
    }

    double at(int t) {
      return sine ? Math.sin(frequency * t) : Math.cos(frequency * t);
    }
  }

  static Harmonics read(ValueReader in) {
    return new Harmonics(in.number(), in.integer(), in.integer());
  }

  @Override
  public void write(ValueWriter out) {
    out.text(TAG).number(period).integer(count).integer(periods);
  }

  @Override
  public int needs(int wanted) {
    return Math.max(wanted, (int) Math.ceil(period));
  }

  @Override
  public Prepared apply(Prepared known) {
    Track y = known.track();
    int end = known.size();
    int from = end - (int) Math.round(period * Math.min(periods, Math.floor(end / period)));
    // A trend would pass for a sawtooth. Whole periods show it without the season.
    int one = (int) Math.round(period);
    int earliest = Math.max(0, from - one);
    double slope =
        end - earliest > one + one / 4
            ? (y.mean(end - one, end) - y.mean(earliest, earliest + one)) / (end - one - earliest)
            : 0;
    double level = y.mean(from, end) - y.value(0);
    double n = end - from;
    List<Wave> waves = new ArrayList<>();
    List<Track> tracks = new ArrayList<>();
    double[] sizes = new double[2 * count];
    for (int k = 0; k < sizes.length; k++) {
      Wave wave = new Wave(2 * Math.PI * (k / 2 + 1) / period, k % 2 == 1, false);
      Track alone = wave.on(y);
      double line =
          level * alone.mean(from, end) + slope * alone.slope(from, end) * (n * n - 1) / 12;
      sizes[k] = 2 * (new Wave(wave.frequency, wave.sine, true).on(y).mean(from, end) - line);
      waves.add(wave);
      tracks.add(alone);
    }
    return new Prepared() {
      @Override
      public int size() {
        return end;
      }

      @Override
      public double[] last(int wanted) {
        double[] rest = known.last(wanted);
        return add(rest, end - rest.length, -1);
      }

      @Override
      public double mean(int wanted) {
        int first = Math.max(0, end - wanted);
        double mean = y.mean(first, end);
        for (int k = 0; k < sizes.length; k++) {
          mean -= sizes[k] * tracks.get(k).mean(first, end);
        }
        return mean;
      }

      @Override
      public double[] restore(double[] forecast) {
        return known.restore(add(forecast, end, 1));
      }

      private double[] add(double[] values, int first, int sign) {
        for (int k = 0; k < sizes.length; k++) {
          Track wave = tracks.get(k);
          int inside = Math.max(0, Math.min(values.length, wave.size() - first));
          wave.addTo(values, inside, first, sign * sizes[k]);
          for (int i = inside; i < values.length; i++) {
            values[i] += sign * sizes[k] * waves.get(k).at(first + i);
          }
        }
        return values;
      }
    };
  }

  @Override
  public double season() {
    return period;
  }

  @Override
  public String describe() {
    return "without a smooth season of " + Text.number(period, 5);
  }
}
