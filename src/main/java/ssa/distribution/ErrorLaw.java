package ssa.distribution;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.ValueReader;
import ssa.core.ValueScale;
import ssa.core.ValueWriter;
import ssa.members.Origin;

/**
 * The default's distribution, from its retrospective errors. On a {@link ValueScale}, the quantile
 * at step h is the forecast plus spread(h) × z(p). So it is wider where a positive series is
 * higher.
 */
@Internal
public final class ErrorLaw implements Distribution {
  static final String TAG = "errors";

  /** z is tabulated at the normal scores from −4.5 to 4.5, a tenth apart. */
  static final int SIDE = 45;

  static final double APART = 0.1;

  /** However far up, a quantile lies at most this many times as far out as on the tangent. */
  private static final double MOST_BEND = 2;

  private static final double[] PROBABILITIES =
      IntStream.rangeClosed(-SIDE, SIDE).mapToDouble(i -> Stats.normalShare(i * APART)).toArray();

  private final ValueScale scale;
  private final double[] spreads;
  private final double[] table;

  ErrorLaw(ValueScale scale, double[] spreads, double[] table) {
    this.scale = scale;
    this.spreads = spreads;
    this.table = table;
  }

  /**
   * Fits spreads for {@code horizon} steps.
   *
   * @param trials at least one
   * @param skipped the positions whose values were not observed, and so give no error
   */
  public static ErrorLaw fit(
      double[] values, List<Trial> trials, BitSet skipped, int period, int horizon) {
    return new ErrorSample(values, trials, skipped).law(period, Math.max(2, horizon));
  }

  /** The probability of an entry of the table. */
  static double probability(int index) {
    return PROBABILITIES[index];
  }

  static ErrorLaw read(ValueReader in) {
    ErrorLaw law =
        new ErrorLaw(
            ValueScale.boxCox(in.number(), in.number(), in.number()), in.numbers(), in.numbers());
    ValueReader.require(law.spreads.length > 1 && law.table.length == 2 * SIDE + 1);
    return law;
  }

  @Override
  public void write(ValueWriter out) {
    out.text(TAG).number(scale.power()).number(scale.offset()).number(scale.unit());
    out.numbers(spreads).numbers(table);
  }

  @Override
  public Quantiles around(double[] vote, Origin origin) {
    return probability -> quantile(vote, probability);
  }

  private double[] quantile(double[] forecast, double probability) {
    double score = Stats.normalScore(probability) / (APART * SIDE);
    double z = Stats.quantileOfSorted(table, (Math.max(-1, Math.min(1, score)) + 1) / 2);
    double[] quantiles = new double[forecast.length];
    for (int h = 0; h < quantiles.length; h++) {
      double centre = scale.forward(forecast[h]);
      double distance = z * Spreads.at(spreads, h);
      double curved = scale.back(centre + distance) - scale.back(centre);
      // Far up, the scale bends more than errors do, so its tangent counts half.
      double straight = distance / Math.exp(scale.logSlope(forecast[h], 0));
      quantiles[h] =
          forecast[h] + (z < 0 ? curved : Math.min(MOST_BEND * straight, (curved + straight) / 2));
    }
    return quantiles;
  }
}
