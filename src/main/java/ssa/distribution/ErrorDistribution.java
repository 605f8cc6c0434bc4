package ssa.distribution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.ValueReader;
import ssa.core.ValueScale;
import ssa.core.ValueWriter;
import ssa.members.Origin;
import ssa.prepare.History;
import ssa.prepare.Periods;

/**
 * The default's distribution, from its retrospective errors. Let f be the forecast, g the Box–Cox
 * transformation, s(h) the spread at step h, v(h) its {@link Volatility} and z(p) the standardised
 * errors' quantile. With e = s(h) v(h) z(p), the quantile is
 *
 * <pre>q = w g⁻¹(g(f) + e) + (1 − w) (f + e / g′(f)).</pre>
 *
 * <p>Both terms are wider where a positive series is higher. Only the first is skewed, and its
 * weight w grows from 0 to 1 with the number of errors. For an exponent of 1 both are f + e.
 */
@Internal
public final class ErrorDistribution implements Distribution {
  static final String TAG = "law";

  /** Format 2 had no volatility, and fixed Box–Cox weights. */
  static final String OLD_TAG = "errors";

  /** z is tabulated at the normal scores from −4.5 to 4.5, a tenth apart. */
  static final int SIDE = 45;

  static final double APART = 0.1;

  /** However far up, a quantile lies at most this many times as far out as on the tangent. */
  private static final double MOST_STRETCH = 2;

  private static final double[] PROBABILITIES =
      IntStream.rangeClosed(-SIDE, SIDE).mapToDouble(i -> Stats.normalShare(i * APART)).toArray();

  private final ValueScale scale;
  private final double[] spreads;
  private final double[] table;

  private final Volatility volatility;

  /** The weight w of the Box–Cox quantile below the forecast, and above it. */
  private final double boxCoxBelow;

  private final double boxCoxAbove;

  ErrorDistribution(
      ValueScale scale,
      double[] spreads,
      double[] table,
      Volatility volatility,
      double boxCoxBelow,
      double boxCoxAbove) {
    this.scale = scale;
    this.spreads = spreads;
    this.table = table;
    this.volatility = volatility;
    this.boxCoxBelow = boxCoxBelow;
    this.boxCoxAbove = boxCoxAbove;
  }

  /**
   * Fits spreads as far as the trials go.
   *
   * @param near at least one trial of up to {@code horizon} steps
   * @param far any longer ones, of which only the later steps count
   * @param skipped the positions whose values were not observed, and so give no error
   */
  public static ErrorDistribution fit(
      History history,
      List<Trial> near,
      List<Trial> far,
      BitSet skipped,
      Periods periods,
      int horizon) {
    return new ErrorSample(history, near, far, skipped, periods, Math.max(2, horizon))
        .distribution();
  }

  /** The probability of an entry of the table. */
  static double probability(int index) {
    return PROBABILITIES[index];
  }

  static ErrorDistribution read(ValueReader in, boolean old) {
    ValueScale scale = ValueScale.boxCox(in.number(), in.number(), in.number());
    double[] spreads = in.numbers();
    double[] table = in.numbers();
    ValueReader.require(spreads.length > 1 && table.length == 2 * SIDE + 1);
    return old
        ? new ErrorDistribution(scale, spreads, table, Volatility.NONE, 1, 0.5)
        : new ErrorDistribution(
            scale, spreads, table, Volatility.read(in), in.number(), in.number());
  }

  @Override
  public void write(ValueWriter out) {
    out.text(TAG).number(scale.power()).number(scale.offset()).number(scale.unit());
    volatility.write(out.numbers(spreads).numbers(table));
    out.number(boxCoxBelow).number(boxCoxAbove);
  }

  @Override
  public Quantiles around(double[] vote, Origin origin) {
    double[] widths = volatility.factors(origin.history(), scale, origin.position(), vote.length);
    Arrays.setAll(widths, h -> widths[h] * Spreads.at(spreads, h));
    double[] centres = DoubleStream.of(vote).map(scale::forward).toArray();
    double[] bases = DoubleStream.of(centres).map(scale::back).toArray();
    double[] slopes =
        DoubleStream.of(vote).map(value -> Math.exp(-scale.logSlope(value, 0))).toArray();
    return probability -> {
      double score = Stats.normalScore(probability) / (APART * SIDE);
      double z = Stats.quantileOfSorted(table, (Math.max(-1, Math.min(1, score)) + 1) / 2);
      double[] quantiles = new double[vote.length];
      for (int h = 0; h < quantiles.length; h++) {
        double linear = z * widths[h] * slopes[h];
        double curvature = scale.back(centres[h] + z * widths[h]) - bases[h] - linear;
        quantiles[h] =
            vote[h]
                + (z < 0
                    ? linear + boxCoxBelow * curvature
                    : Math.min(MOST_STRETCH * linear, linear + boxCoxAbove * curvature));
      }
      return quantiles;
    };
  }
}
