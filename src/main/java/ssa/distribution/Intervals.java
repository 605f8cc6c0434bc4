package ssa.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.members.Origin;
import ssa.prepare.History;

/**
 * The symmetric distribution of a single model: its {@linkplain Spreads#fit spreads} times
 * Student's t, which gives way to the errors' own quantiles as they grow numerous.
 */
@Internal
public final class Intervals implements Distribution {
  static final String TAG = "intervals";

  private static final Spreads.Prior PRIOR = new Spreads.Prior(20, 0.2, 0.7, false);

  /** A positive series' errors grow with this power of its level. */
  private static final double LEVEL_POWER = 0.75;

  /** After this many values of evidence, the errors' own quantiles count half. */
  private static final double QUANTILE_VALUES = 300;

  /** Enough to tell the thousandth from the hundredth. */
  private static final int QUANTILES = 400;

  private final double[] spreads;

  /** The number of values that the errors cover. */
  private final int evidence;

  /** Evenly spaced quantiles of the errors, in spreads. */
  private final double[] quantiles;

  /** Student's t at the tails that were asked for; it takes a search each. */
  private final Map<Double, Double> students = new ConcurrentHashMap<>();

  private Intervals(double[] spreads, int evidence, double[] quantiles) {
    this.spreads = spreads;
    this.evidence = evidence;
    this.quantiles = quantiles;
  }

  /** Fits spreads for {@code horizon} steps. Without trials they are those of a random walk. */
  public static Intervals fit(History history, List<Trial> trials, int period, int horizon) {
    double[] x = history.head(history.size());
    if (trials.isEmpty()) {
      double[] changes = Spreads.changes(x, 1);
      double step = Math.hypot(Stats.mean(changes), Stats.deviation(changes));
      return new Intervals(new double[] {step, step * Math.sqrt(2)}, changes.length, new double[0]);
    }
    int first = trials.stream().mapToInt(Trial::origin).min().orElseThrow();
    int evidence =
        trials.stream().mapToInt(t -> t.origin() + t.forecast().length).max().orElseThrow() - first;
    IntToDoubleFunction level =
        end -> Stats.mean(Arrays.copyOfRange(x, Math.max(0, end - Math.max(period, 3)), end));
    double now = level.applyAsDouble(x.length);
    boolean positive = Stats.min(x) > 0;
    // Errors are taken as they would be at the series' present level.
    DoubleUnaryOperator growth = then -> positive ? Math.pow(now / then, LEVEL_POWER) : 1;
    List<ForecastError> forecastErrors =
        trials.stream()
            .flatMap(
                trial ->
                    ForecastError.of(
                        history,
                        trial,
                        0,
                        Vectors.filled(
                            trial.forecast().length,
                            1 / growth.applyAsDouble(level.applyAsDouble(trial.origin()))))
                        .stream())
            .toList();
    double[] changes = Spreads.ofChanges(x, period, Math.max(2, horizon));
    Spreads.Fit fit =
        Spreads.fit(
            changes,
            changes[0] * growth.applyAsDouble(Stats.mean(x)),
            forecastErrors,
            one -> one.actual() - one.forecast(),
            evidence,
            PRIOR);
    double[] scores = DoubleStream.of(fit.scores()).sorted().toArray();
    double[] quantiles = new double[Math.min(QUANTILES + 1, scores.length)];
    Arrays.setAll(
        quantiles, i -> Stats.quantileOfSorted(scores, i / Math.max(1.0, quantiles.length - 1)));
    return new Intervals(fit.spreads(), evidence, quantiles);
  }

  /** Reads the values that follow its tag; format 1 has them without one. */
  public static Intervals read(ValueReader in) {
    return new Intervals(in.numbers(), in.integer(), in.numbers());
  }

  /** Whether this is how format 1 wrote a model without intervals. */
  public boolean isEmpty() {
    return spreads.length == 0;
  }

  @Override
  public void write(ValueWriter out) {
    out.text(TAG).numbers(spreads).integer(evidence).numbers(quantiles);
  }

  @Override
  public Quantiles around(double[] vote, Origin origin) {
    return new Quantiles() {
      @Override
      public double[] at(double probability) {
        // A trust that fell with the tail, as a bound's does, could make far quantiles cross.
        return probability == 0.5
            ? vote.clone()
            : away(
                vote, Math.min(probability, 1 - probability), probability > 0.5, QUANTILE_VALUES);
      }

      @Override
      public double[] bound(double tail, boolean upper) {
        // Quantiles say nothing about a tail that holds hardly any of the values.
        return away(vote, tail, upper, Math.max(QUANTILE_VALUES, 5 / tail));
      }
    };
  }

  /** The errors' own quantile counts half once the evidence reaches {@code half} values. */
  private double[] away(double[] forecast, double tail, boolean upper, double half) {
    int sign = upper ? 1 : -1;
    double multiplier =
        students.computeIfAbsent(
            tail,
            key ->
                -new TDistribution(null, Math.max(1, evidence)).inverseCumulativeProbability(tail));
    if (quantiles.length > 0) {
      double trust = evidence / (evidence + half);
      double own = sign * Stats.quantileOfSorted(quantiles, upper ? 1 - tail : tail);
      multiplier = (1 - trust) * multiplier + trust * Math.max(0, own);
    }
    double[] values = new double[forecast.length];
    for (int h = 0; h < values.length; h++) {
      values[h] = forecast[h] + sign * multiplier * Spreads.at(spreads, h);
    }
    return values;
  }
}
