package ssa.prepare;

import java.util.Arrays;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;

/**
 * Divides each value by its step's share of the period's total, which holds through months of zeros
 * as means of logarithms do not. A step without any sales is left as it is.
 *
 * @param memory how many of the latest values are kept
 */
@Internal
public record SeasonalFactors(int period, int memory) implements Preparation {
  static final String TAG = "seasonal-factors";

  static SeasonalFactors read(ValueReader in) {
    return new SeasonalFactors(in.integer(), in.integer());
  }

  @Override
  public void write(ValueWriter out) {
    out.text(TAG).integer(period).integer(memory);
  }

  @Override
  public Prepared apply(Prepared known) {
    double[] recent = known.last(memory);
    double[] factors = new double[period];
    for (int t = recent.length % period; t < recent.length; t++) {
      factors[t % period] += Math.abs(recent[t]);
    }
    double mean = Stats.mean(factors);
    Arrays.setAll(factors, k -> factors[k] > 0 ? factors[k] / mean : 1);
    Arrays.setAll(recent, t -> recent[t] / factors[t % period]);
    return new TrackHead(
        new Track(recent),
        recent.length,
        forecast -> {
          Arrays.setAll(forecast, h -> forecast[h] * factors[(recent.length + h) % period]);
          return known.restore(forecast);
        });
  }

  @Override
  public double season() {
    return period;
  }

  @Override
  public String describe() {
    return "without the factors of period " + period;
  }
}
