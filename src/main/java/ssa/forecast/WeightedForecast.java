package ssa.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Stats;

/**
 * The weights of Weighted SSA-R (section 3). Step h of the recurrent forecast is multiplied by the
 * median of actual ÷ forecast at that step over the origins ⌈2N/3⌉ to N − h, each refitted. Zero
 * forecasts are skipped, and the weight is 1 where no origin is left.
 */
@Internal
public final class WeightedForecast {
  /** The longest series: the refits' forecasts take memory as the square of the length. */
  static final int MOST_VALUES = 20_000;

  private WeightedForecast() {}

  /** The first origin that the weights of {@code length} values draw on. */
  public static int firstOrigin(int length) {
    return (2 * length + 2) / 3;
  }

  /**
   * The weights of the first steps.
   *
   * @param length N: no value from this position on is read
   * @param recurrent the recurrent forecast from an origin; steps it lacks or has as NaN are
   *     skipped
   */
  public static double[] weights(
      History history, int length, int steps, IntFunction<double[]> recurrent) {
    int first = firstOrigin(length);
    List<double[]> forecasts = IntStream.range(first, length).mapToObj(recurrent).toList();
    double[] weights = new double[steps];
    double[] ratios = new double[length - first];
    for (int h = 0; h < steps; h++) {
      int count = 0;
      for (int origin = first; origin + h < length; origin++) {
        double[] forecast = forecasts.get(origin - first);
        if (h < forecast.length && forecast[h] != 0 && Double.isFinite(forecast[h])) {
          ratios[count++] = history.value(origin + h) / forecast[h];
        }
      }
      weights[h] = count == 0 ? 1 : Stats.median(Arrays.copyOf(ratios, count));
    }
    return weights;
  }

  /** Multiplies a forecast in place; steps past the weights stay as they are. */
  static double[] apply(double[] weights, double[] forecast) {
    for (int h = 0; h < Math.min(weights.length, forecast.length); h++) {
      forecast[h] *= weights[h];
    }
    return forecast;
  }
}
