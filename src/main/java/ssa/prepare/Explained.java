package ssa.prepare;

import java.util.Arrays;
import ssa.core.Internal;
import ssa.core.ValueScale;
import ssa.overlay.Effects;

/**
 * A history split by a regression on its overlay.
 *
 * @param rest the values on the regression's scale, less the effects
 */
@Internal
public record Explained(History rest, Effects effects) {
  /** Turns a forecast of the rest from an origin into one of the series, in place. */
  public double[] restore(double[] forecast, int origin) {
    Arrays.setAll(forecast, h -> effects.restore(forecast[h], origin + h));
    return forecast;
  }

  /** How far each of the history's values lies above what it would be under other effects. */
  public double[] gain(Effects others, double[] values) {
    double[] gain = new double[values.length];
    for (int t = 0; t < gain.length; t++) {
      if (effects.values()[t] != others.values()[t]) {
        gain[t] =
            values[t]
                - (effects.scale().kind() == ValueScale.Curve.ASINH
                    ? others.with(effects.without(values[t], t), t)
                    : others.restore(rest.value(t), t));
      }
    }
    return gain;
  }
}
