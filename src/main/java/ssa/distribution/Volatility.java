package ssa.distribution;

import java.util.List;
import ssa.core.Tuned;
import ssa.core.ValueReader;
import ssa.core.ValueScale;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.prepare.History;
import ssa.prepare.Track;

/**
 * How much wider or narrower than usual the steps after one origin are, by the changes over a
 * period before it: a wild spell lasts a while, and rush hour is less sure than the night.
 *
 * @param period in steps, or 1
 * @param lag that of the changes: the period, or a longer one that foretells the values better
 * @param span how many of the latest values make a spell
 */
record Volatility(int period, int lag, int span, double spellPower, double phasePower) {
  /** The same spread at every origin. */
  static final Volatility NONE = new Volatility(1, 1, 1, 0, 0);

  /**
   * The usual change is that of this many spans, and a spell's effect halves after a quarter of
   * them.
   */
  private static final int SPANS = 16;

  /**
   * A place in the period is judged on this many periods, and on its neighbours within an hour of a
   * day.
   */
  private static final int PERIODS = 14;

  private static final int PLACES = 24;

  /** Each mean starts from this many usual changes. */
  private static final double PRIOR_VALUES = 3.5;

  /** The scale's unit is the greatest value, beside which smaller changes are rounding. */
  private static final double ROUNDING = 1e-10;

  static Volatility of(int period, int lag, int horizon) {
    return new Volatility(
        period, lag, Math.max(4, horizon / 2), Tuned.SPELL_POWER.get(), Tuned.PHASE_POWER.get());
  }

  static Volatility read(ValueReader in) {
    Volatility read =
        new Volatility(in.integer(), in.integer(), in.integer(), in.number(), in.number());
    ValueReader.require(read.period > 0 && read.lag > 0 && read.span > 0);
    return read;
  }

  void write(ValueWriter out) {
    out.integer(period).integer(lag).integer(span).number(spellPower).number(phasePower);
  }

  /** The factor of each step after the first {@code origin} values, from those alone. */
  double[] factors(History history, ValueScale scale, int origin, int horizon) {
    if ((spellPower == 0 && phasePower == 0) || origin < 2) {
      return Vectors.filled(horizon, 1);
    }
    List<Double> key = List.of(scale.power(), scale.offset(), scale.unit());
    Track scaled = history.mapped(key, t -> scale.forward(history.value(t)));
    Track changes =
        history.mapped(
            List.of(key, lag),
            t ->
                Math.abs(
                    scaled.value(t)
                        - scaled.value(
                            t - (t >= lag ? lag : t >= period ? period : Math.min(t, 1)))));
    double spell = spellPower * Math.log(spell(changes, origin));
    double[] phases = phases(changes, origin, horizon);
    double[] factors = new double[horizon];
    for (int h = 0; h < horizon; h++) {
      factors[h] = phases[h % period] * Math.exp(spell / (1 + 4.0 * h / (SPANS * span)));
    }
    return factors;
  }

  private double spell(Track changes, int origin) {
    double usual = changes.mean(Math.max(1, origin - SPANS * span), origin);
    double fade = Math.exp(-1.0 / span);
    double sum = PRIOR_VALUES * usual;
    double weights = PRIOR_VALUES;
    double weight = 1;
    for (int t = origin - 1; t >= Math.max(1, origin - 3 * span); t--, weight *= fade) {
      sum += weight * changes.value(t);
      weights += weight;
    }
    return usual > ROUNDING ? sum / weights / usual : 1;
  }

  private double[] phases(Track changes, int origin, int horizon) {
    int count = Math.min(PERIODS, origin / period - 1);
    double usual = count < 2 || period == 1 ? 0 : changes.mean(origin - count * period, origin);
    double[] phases = Vectors.filled(period, 1);
    int half = period / PLACES;
    double evidence = count * Math.sqrt(2 * half + 1);
    for (int h = 0; h < Math.min(period, horizon) && usual > ROUNDING; h++) {
      double sum = 0;
      for (int at = origin + h - period; at >= origin - count * period; at -= period) {
        sum += changes.mean(at - half, Math.min(origin, at + half + 1));
      }
      phases[h] =
          Math.pow(
              (evidence * sum / count / usual + PRIOR_VALUES) / (evidence + PRIOR_VALUES),
              phasePower);
    }
    return phases;
  }
}
