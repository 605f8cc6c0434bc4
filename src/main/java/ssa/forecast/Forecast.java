package ssa.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Gaps;
import ssa.data.Series;

/** The next values of a series, with a prediction interval and quantiles for each. Immutable. */
public final class Forecast {
  private final double[] values;
  private final double[] lower;
  private final double[] upper;
  private final DoubleFunction<double[]> quantiles;
  private final List<Note> notes;

  private Forecast(double[] values, double[] lower, double[] upper) {
    this(values, lower, upper, probability -> Vectors.filled(values.length, Double.NaN), List.of());
  }

  private Forecast(
      double[] values,
      double[] lower,
      double[] upper,
      DoubleFunction<double[]> quantiles,
      List<Note> notes) {
    this.notes = notes;
    this.quantiles = quantiles;
    this.values = values;
    this.lower = lower;
    this.upper = upper;
  }

  /** A forecast whose bounds are NaN. */
  public static Forecast of(double[] values) {
    double[] none = Vectors.filled(values.length, Double.NaN);
    return new Forecast(values.clone(), none, none);
  }

  /** A forecast with bounds for each step. */
  public static Forecast of(double[] values, double[] lower, double[] upper) {
    if (lower.length != values.length || upper.length != values.length) {
      throw new SsaException("A forecast needs one lower and one upper bound for each step.");
    }
    return new Forecast(values.clone(), lower.clone(), upper.clone());
  }

  /**
   * The steps after a history's last position, from a method that needs a series without gaps.
   * Missing values at the history's end are forecast too, and left out.
   *
   * @param method takes the filled history and a number of steps
   */
  @Internal
  public static Forecast after(
      Series history, int horizon, BiFunction<Series, Integer, Forecast> method) {
    return after(history, Gaps.fill(history), horizon, method);
  }

  static Forecast after(
      Series history, Series filled, int horizon, BiFunction<Series, Integer, Forecast> method) {
    int unobserved = history.size() - history.observedEnd();
    return method.apply(filled, unobserved + horizon).skip(unobserved);
  }

  /** This forecast without its first steps. */
  @Internal
  public Forecast skip(int steps) {
    return steps == 0 ? this : each(all -> Arrays.copyOfRange(all, steps, all.length));
  }

  /**
   * Some of its steps, counted from 0. A negative one is a closed time, and has 0, or NaN without
   * bounds.
   */
  @Internal
  public Forecast pick(int[] steps) {
    return each(
        all ->
            IntStream.of(steps).mapToDouble(h -> h < 0 ? Math.abs(0 * all[0]) : all[h]).toArray());
  }

  private Forecast each(UnaryOperator<double[]> change) {
    return new Forecast(
        change.apply(values),
        change.apply(lower),
        change.apply(upper),
        probability -> change.apply(quantiles.apply(probability)),
        notes);
  }

  /** This forecast with the quantiles that a function gives, in a new array each time. */
  @Internal
  public Forecast withQuantiles(DoubleFunction<double[]> function) {
    return new Forecast(values, lower, upper, function, notes);
  }

  /** This forecast with other values, which its bounds and quantiles follow. */
  @Internal
  public Forecast movedTo(double[] others, Constraints constraints) {
    return movedTo(others, constraints, h -> 1);
  }

  /** The same for values that are each the sum of some steps. */
  @Internal
  public Forecast movedTo(double[] others, Constraints constraints, IntUnaryOperator steps) {
    double[] shifts = Vectors.minus(others, values);
    double[] low = constraints.moved(lower(), shifts, steps);
    double[] high = constraints.moved(upper(), shifts, steps);
    Arrays.setAll(low, h -> Math.min(low[h], others[h]));
    Arrays.setAll(high, h -> Math.max(high[h], others[h]));
    DoubleFunction<double[]> own = quantiles;
    return new Forecast(
        others.clone(),
        low,
        high,
        probability -> constraints.moved(own.apply(probability), shifts, steps),
        notes);
  }

  /** The sums of the values between some edges. */
  @Internal
  public double[] sums(int[] edges) {
    return SumDistribution.over(values, edges);
  }

  /** This forecast with some notes ahead of its own. */
  @Internal
  public Forecast withNotes(List<Note> first) {
    return new Forecast(
        values, lower, upper, quantiles, Stream.concat(first.stream(), notes.stream()).toList());
  }

  /**
   * What the model's report cannot say, as it concerns this history or these steps: a repair that
   * lapsed, a label that the model never saw, a forecast that runs away.
   */
  public List<Note> notes() {
    return notes;
  }

  /** The number of steps. */
  public int horizon() {
    return values.length;
  }

  /** A copy of the values; index 0 is step 1. */
  public double[] values() {
    return values.clone();
  }

  /** A copy of the lower bounds; NaN without intervals. */
  public double[] lower() {
    return lower.clone();
  }

  /** A copy of the upper bounds; NaN without intervals. */
  public double[] upper() {
    return upper.clone();
  }

  /**
   * For each step, the value below which the series falls with a probability between 0 and 1; 0.5
   * gives the median. Quantiles never cross. They are NaN if the model was fitted with {@code
   * -level 0} and without {@code -quantiles}.
   */
  public double[] quantile(double probability) {
    if (!(probability > 0 && probability < 1)) {
      throw SsaException.of(
          "Probability %s is out of range; use a number between 0 and 1.",
          Text.number(probability));
    }
    return quantiles.apply(probability);
  }
}
