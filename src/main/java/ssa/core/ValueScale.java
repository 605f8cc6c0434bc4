package ssa.core;

import java.util.Optional;

/**
 * A scale on which effects add up, or errors are steady: a function of z = (value + offset) / unit.
 *
 * @param power Box and Cox's exponent: 1 if the scale is linear, and 0 for logarithms and asinh
 * @param least a lesser z counts as this one under a logarithm or a power, which keeps it finite
 */
@Internal
public record ValueScale(Curve kind, double offset, double unit, double power, double least) {
  /** With zeros, the logarithm is taken of the values plus this share of their mean. */
  private static final double ZERO = 0.1;

  /** The least z of a regression's logarithm, whose unit is a usual value. */
  private static final double LEAST_RESPONSE = 1e-4;

  /** The least z of a power, for a forecast that falls below all that was seen. */
  private static final double LEAST_BASE = 1e-6;

  /** The kinds of scale. */
  public enum Curve {
    /** Effects are amounts. */
    LINEAR,
    /** Effects are factors of z, or add to a power of it, so that one can bring a value to zero. */
    LOG,
    /** Effects are factors of the values themselves, so that a zero stays zero. */
    FACTOR,
    /** Linear about the median and logarithmic far from it, which tames spikes of either sign. */
    ASINH
  }

  private ValueScale(Curve kind, double offset, double unit, double least) {
    this(kind, offset, unit, kind == Curve.LINEAR ? 1 : 0, least);
  }

  /** The logarithm of value + offset; the values as they are if the offset is NaN. */
  public static ValueScale logarithm(double offset) {
    return Double.isNaN(offset)
        ? new ValueScale(Curve.LINEAR, 0, 1, 0)
        : new ValueScale(Curve.LOG, offset, 1, 0);
  }

  /** Logarithms, on which effects are factors, unless a value is negative or all are zero. */
  public static ValueScale logarithmOf(double[] values) {
    return logarithm(Stats.min(values) < 0 || Stats.max(values) == 0 ? Double.NaN : lift(values));
  }

  /** The argument of {@link #logarithm} that gives this scale. */
  public double logOffset() {
    return kind == Curve.LINEAR ? Double.NaN : offset;
  }

  /** Box and Cox's z^power / power, for a power above 0. */
  public static ValueScale boxCox(double power, double offset, double unit) {
    return new ValueScale(power == 1 ? Curve.LINEAR : Curve.LOG, offset, unit, power, LEAST_BASE);
  }

  /** A regression's scale of a kind for some values, if they allow it. */
  public static Optional<ValueScale> of(Curve kind, double[] values) {
    double offset =
        switch (kind) {
          case LINEAR -> 0;
          case LOG, FACTOR -> lift(values);
          case ASINH -> -Stats.median(values);
        };
    double[] shifted = Vectors.plus(values, offset);
    double unit =
        switch (kind) {
          case LINEAR -> Stats.maxAbs(values);
          case LOG -> Stats.min(values) < 0 ? 0 : Stats.median(shifted);
          // Without an offset it is the same as LOG.
          case FACTOR -> Stats.min(values) < 0 || offset == 0 ? 0 : Stats.median(shifted);
          case ASINH -> Robust.noise(shifted);
        };
    return unit > 0
        ? Optional.of(new ValueScale(kind, offset, unit, LEAST_RESPONSE))
        : Optional.empty();
  }

  private static double lift(double[] values) {
    return Math.max(0, ZERO * Stats.mean(values) - Stats.min(values));
  }

  /** Reads what {@link #write} wrote. */
  public static ValueScale read(ValueReader in) {
    return new ValueScale(in.constant(Curve.class), in.number(), in.number(), LEAST_RESPONSE);
  }

  /** Writes the kind and the numbers of a {@linkplain #of regression's scale}. */
  public void write(ValueWriter out) {
    out.text(Text.name(kind)).number(offset).number(unit);
  }

  /** A value on this scale. */
  public double forward(double value) {
    double z = (value + offset) / unit;
    return switch (kind) {
      case LINEAR -> z;
      case LOG, FACTOR ->
          power == 0 ? Math.log(Math.max(least, z)) : Math.pow(Math.max(least, z), power) / power;
      case ASINH -> Math.copySign(Math.log(Math.abs(z) + Math.sqrt(1 + z * z)), z);
    };
  }

  /** A number on this scale in the series' units. */
  public double back(double number) {
    double z =
        switch (kind) {
          case LINEAR -> number;
          case LOG, FACTOR ->
              power == 0 ? Math.exp(number) : Math.pow(Math.max(0, number * power), 1 / power);
          case ASINH -> Math.sinh(number);
        };
    return z * unit - offset;
  }

  /** A value with an effect added on a {@link #logarithm}; it may lie below the pole. */
  public double plus(double value, double effect) {
    return effect == 0 || kind == Curve.LINEAR
        ? value + effect
        : (value + offset) * Math.exp(effect) - offset;
  }

  /** What is left of a value, on this scale, without an effect. */
  public double remove(double value, double effect) {
    return kind == Curve.FACTOR ? forward(value / Math.exp(effect)) : forward(value) - effect;
  }

  /** The value that a rest on this scale makes with an effect. */
  public double restore(double rest, double effect) {
    return kind == Curve.FACTOR ? back(rest) * Math.exp(effect) : back(rest + effect);
  }

  /** The logarithm of how fast {@link #remove} rises with the value. */
  public double logSlope(double value, double effect) {
    double z = (value + offset) / unit;
    double own =
        switch (kind) {
          case LINEAR -> 0;
          case LOG -> (power - 1) * Math.log(Math.max(least, z));
          case FACTOR -> -remove(value, effect) - effect;
          case ASINH -> -Math.log1p(z * z) / 2;
        };
    return own - Math.log(unit);
  }
}
