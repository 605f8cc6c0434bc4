package ssa.evaluate;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.prepare.Periods;
import ssa.select.Settings;

/** The simple forecasts that a model must beat. Each is computed afresh at every origin. */
public enum Baseline {
  /** The last value, with a random walk's intervals. */
  CONSTANT,
  /**
   * The value one period before, with a seasonal random walk's intervals. The period is the
   * settings', or else that of the dates or of the values up to each origin.
   */
  SEASONAL_NAIVE,
  /** Values drawn from the history, whose quantiles are the intervals. */
  RANDOM,
  /** The least-squares polynomial of degree 4, with intervals from its residuals. */
  POLYNOMIAL;

  private static final int DEGREE = 4;

  /** This baseline with the period, level and seed of some settings. */
  public Forecaster with(Settings settings) {
    return new NamedForecaster(
        Text.name(this),
        (known, companions) ->
            (history, horizon) ->
                Forecast.after(
                    history, horizon, (filled, steps) -> forecast(filled, steps, settings)));
  }

  private Forecast forecast(Series filled, int horizon, Settings settings) {
    double[] x = filled.values();
    double coverage = settings.level() > 0 ? settings.level() / 100 : Double.NaN;
    return switch (this) {
      case CONSTANT -> naive(x, horizon, 1, coverage);
      case SEASONAL_NAIVE -> seasonal(filled, horizon, settings, coverage);
      case RANDOM -> random(x, horizon, settings.recipe().tuning().seed(), coverage);
      case POLYNOMIAL -> polynomial(x, horizon, coverage);
    };
  }

  private static Forecast seasonal(Series filled, int horizon, Settings settings, double coverage) {
    Periods periods = settings.periods(filled).forRival(filled);
    int lag = periods.lag();
    if (lag <= filled.size() && (lag > 1 || periods.isGiven())) {
      return naive(filled.values(), horizon, lag, coverage);
    }
    Note none =
        Note.Kind.UNSUITED_OPTION.note(
            lag > 1
                ? "Warning: seasonal-naive has fewer values than its period, and repeats the last value."
                : "Warning: seasonal-naive finds no period in the dates or the values, and repeats the last value; -period gives it one.");
    return naive(filled.values(), horizon, 1, coverage).withNotes(List.of(none));
  }

  private static Forecast naive(double[] x, int horizon, int lag, double coverage) {
    double[] changes = Vectors.differences(x, lag);
    double spread = Math.hypot(Stats.mean(changes), Stats.deviation(changes));
    return normal(
        horizon,
        h -> x[x.length - lag + h % lag],
        h -> spread * Math.sqrt(Math.floorDiv(h, lag) + 1.0),
        coverage);
  }

  private static Forecast random(double[] x, int horizon, long seed, double coverage) {
    SplittableRandom random = new SplittableRandom(seed * Limits.LENGTH + x.length);
    double[] values = random.ints(horizon, 0, x.length).mapToDouble(t -> x[t]).toArray();
    Forecast forecast =
        Double.isNaN(coverage)
            ? Forecast.of(values)
            : Forecast.of(
                values,
                Vectors.filled(horizon, Stats.quantile(x, (1 - coverage) / 2)),
                Vectors.filled(horizon, Stats.quantile(x, (1 + coverage) / 2)));
    double[] drawn = DoubleStream.of(x).sorted().toArray();
    // The forecast keeps a summary, as a backtest holds one forecast for each origin.
    double[] kept =
        IntStream.rangeClosed(0, 1000)
            .mapToDouble(i -> Stats.quantileOfSorted(drawn, i / 1000.0))
            .toArray();
    return forecast.withQuantiles(
        probability -> Vectors.filled(horizon, Stats.quantileOfSorted(kept, probability)));
  }

  private static Forecast polynomial(double[] x, int horizon, double coverage) {
    int terms = Math.min(DEGREE + 1, x.length);
    double[][] design =
        IntStream.range(0, x.length)
            .mapToObj(t -> powers(t, x.length, terms))
            .toArray(double[][]::new);
    double[] coefficients =
        new QRDecomposition(new Array2DRowRealMatrix(design, false))
            .getSolver()
            .solve(new ArrayRealVector(x))
            .toArray();
    double spread =
        Stats.deviation(
            IntStream.range(0, x.length)
                .mapToDouble(t -> x[t] - Vectors.dot(coefficients, design[t]))
                .toArray());
    return normal(
        horizon,
        h -> Vectors.dot(coefficients, powers(x.length + h, x.length, terms)),
        h -> spread,
        coverage);
  }

  /** Powers of the time, scaled to −1 … 1 over the history to keep the fit well conditioned. */
  private static double[] powers(int t, int length, int terms) {
    double[] powers = Vectors.filled(terms, 1);
    for (int k = 1; k < terms; k++) {
      powers[k] = powers[k - 1] * (2.0 * t / length - 1);
    }
    return powers;
  }

  /** A forecast with normal errors of the given spreads; {@code coverage} is NaN for no bounds. */
  static Forecast normal(
      int horizon, IntToDoubleFunction value, IntToDoubleFunction spread, double coverage) {
    double[] values = IntStream.range(0, horizon).mapToDouble(value).toArray();
    double[] spreads = IntStream.range(0, horizon).mapToDouble(spread).toArray();
    DoubleFunction<double[]> quantile =
        probability -> {
          double[] quantiles = values.clone();
          Vectors.add(quantiles, Stats.normalScore(probability), spreads);
          return quantiles;
        };
    return Forecast.of(
            values, quantile.apply((1 - coverage) / 2), quantile.apply((1 + coverage) / 2))
        .withQuantiles(quantile);
  }
}
