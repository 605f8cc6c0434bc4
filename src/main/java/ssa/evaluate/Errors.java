package ssa.evaluate;

/** Running sums of forecast errors, from which each {@link Metric} follows. */
public final class Errors {
  final Scale scale;
  long count;
  double absolute;
  double signed;

  /** The sum of |actual|. */
  double actuals;

  /** What RMSSE divides by. */
  final double change;

  /** In units of the span, which keeps them from overflowing. */
  double squares;

  double greatest;
  double symmetric;
  long intervals;
  long covered;
  double score;
  private double pinball;

  /** The sum of |actual|, once for each quantile. */
  private double magnitudes;

  /** No errors yet. */
  public Errors(Scale scale) {
    this(scale, Double.NaN);
  }

  Errors(Scale scale, double change) {
    this.scale = scale;
    this.change = change;
  }

  /** Adds one forecast, unless the actual value is missing. A forecast of NaN spoils the sums. */
  public void add(double actual, double forecast) {
    if (Double.isNaN(actual)) {
      return;
    }
    double error = Math.abs(forecast - actual);
    count++;
    absolute += error;
    signed += forecast - actual;
    actuals += Math.abs(actual);
    squares += error / scale.span() * (error / scale.span());
    greatest = Math.max(greatest, error);
    symmetric += error == 0 ? 0 : error / (Math.abs(actual) + Math.abs(forecast));
  }

  /** Adds one interval of a level in percent, unless it or the actual value is missing. */
  public void addInterval(double actual, double lower, double upper, double level) {
    double outside = Math.max(0, Math.max(lower - actual, actual - upper));
    if (!Double.isNaN(outside)) {
      intervals++;
      // Bounds that miss by rounding alone, as on a series without noise, still cover.
      covered += outside <= 1e-12 * Math.abs(actual) ? 1 : 0;
      score += upper - lower + 200 / (100 - level) * outside;
    }
  }

  /** Adds the quantile of a probability, unless it or the actual value is missing. */
  public void addQuantile(double actual, double quantile, double probability) {
    double above = actual - quantile;
    if (!Double.isNaN(above)) {
      pinball += Math.max(probability * above, (probability - 1) * above);
      magnitudes += Math.abs(actual);
    }
  }

  /** A metric of the errors so far; NaN if there are none of its kind. */
  public double get(Metric metric) {
    return count == 0 ? Double.NaN : metric.of(this);
  }

  /**
   * The weighted quantile loss: the mean, over the quantiles, of twice the summed pinball loss over
   * the summed |actual|. NaN without quantiles, or if every actual is zero.
   */
  public double wql() {
    return magnitudes > 0 ? 2 * pinball / magnitudes : Double.NaN;
  }
}
