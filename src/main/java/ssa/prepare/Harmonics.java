package ssa.prepare;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;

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

  private static final int MOST_KEPT = 4;

  /** The waves of the latest periods that were asked for. */
  private static final Map<Double, Track[]> KEPT = new ConcurrentHashMap<>();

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
    Sums sums = y.derived(this, Sums.class, () -> sums(y));
    double[] amplitudes = new double[2 * count];
    for (int k = 0; k < amplitudes.length; k++) {
      Track wave = sums.waves[k];
      double line = level * wave.mean(from, end) + slope * wave.slope(from, end) * (n * n - 1) / 12;
      amplitudes[k] = 2 * ((sums.products[k][end] - sums.products[k][from]) / n - line);
    }
    return new Remainder(known, sums.waves, amplitudes);
  }

  /** The cosine and the sine of each harmonic, and the running sums of each times the values. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Sums(Track[] waves, double[][] products) {}

  private Sums sums(Track y) {
    Track[] waves = waves(y.size());
    double[][] products = new double[2 * count][y.size() + 1];
    for (int k = 0; k < products.length; k++) {
      double[] sums = products[k];
      for (int t = 0; t < y.size(); t++) {
        sums[t + 1] = sums[t] + waves[k].value(t) * (y.value(t) - y.value(0));
      }
    }
    return new Sums(waves, products);
  }

  /** The many series of a table have the same waves, so those of moderate length are kept. */
  private Track[] waves(int length) {
    Track[] known = KEPT.getOrDefault(period, new Track[0]);
    if (known.length >= 2 * count && known[0].size() >= length) {
      return known;
    }
    boolean kept = length <= LONGEST_KEPT;
    Track[] waves = new Track[Math.max(2 * count, kept ? known.length : 0)];
    for (int k = 0; k < waves.length; k++) {
      double[] wave = new double[kept ? 2 * length : length];
      for (int t = 0; t < wave.length; t++) {
        wave[t] = wave(k, t);
      }
      waves[k] = new Track(wave);
    }
    if (kept) {
      if (KEPT.size() >= MOST_KEPT) {
        KEPT.clear();
      }
      KEPT.put(period, waves);
    }
    return waves;
  }

  private double wave(int k, int t) {
    int harmonic = k / 2 + 1;
    double angle = 2 * Math.PI * harmonic / period * t;
    return k % 2 == 1 ? Math.sin(angle) : Math.cos(angle);
  }

  /**
   * The values less the season. Its members share the season's values, which are worked out once.
   */
  private final class Remainder implements Prepared {
    private final Prepared known;
    private final Track[] waves;
    private final double[] amplitudes;
    private double[] rest = {};
    private double[] ahead = {};

    Remainder(Prepared known, Track[] waves, double[] amplitudes) {
      this.known = known;
      this.waves = waves;
      this.amplitudes = amplitudes;
    }

    @Override
    public int size() {
      return known.size();
    }

    @Override
    public void copyLast(int wanted, double[] room) {
      if (rest.length < wanted) {
        rest = add(known.last(wanted), size() - wanted, -1);
      }
      System.arraycopy(rest, rest.length - wanted, room, 0, wanted);
    }

    @Override
    public double mean(int wanted) {
      int first = Math.max(0, size() - wanted);
      double mean = known.mean(wanted);
      for (int k = 0; k < amplitudes.length; k++) {
        mean -= amplitudes[k] * waves[k].mean(first, size());
      }
      return mean;
    }

    @Override
    public double[] restore(double[] forecast) {
      if (ahead.length < forecast.length) {
        ahead = add(new double[forecast.length], size(), 1);
      }
      Vectors.add(forecast, 1, ahead);
      return known.restore(forecast);
    }

    private double[] add(double[] values, int first, int sign) {
      int inside = Math.max(0, Math.min(values.length, waves[0].size() - first));
      for (int k = 0; k < amplitudes.length; k += 2) {
        double cosine = sign * amplitudes[k];
        double sine = sign * amplitudes[k + 1];
        Track.addTo(values, inside, first, waves[k], cosine, waves[k + 1], sine);
        for (int i = inside; i < values.length; i++) {
          values[i] += cosine * wave(k, first + i) + sine * wave(k + 1, first + i);
        }
      }
      return values;
    }
  }

  @Override
  public double season() {
    return period;
  }

  @Override
  public String describe() {
    return "without the long season of " + Math.round(period) + " steps";
  }
}
