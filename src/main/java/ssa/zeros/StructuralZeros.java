package ssa.zeros;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;

/**
 * Structural zeros at fixed steps of a period: the chance that each step is closed, as weekends,
 * nights or a winter are. It is read off the zeros that the step has had in a row before an origin.
 *
 * @param least the fewest periods in a row that count
 * @param odds the prior {@link Odds} that a step is closed
 * @param zeros how many of some values at open steps are zero
 * @param among the number of those values
 */
@Internal
public record StructuralZeros(double period, int least, double odds, double zeros, double among) {
  /** Two or three holidays may fall on one weekday, so four periods are asked for, if there are. */
  private static final int USUAL_LEAST = 4;

  /** That of a period in some values, which may have gaps. */
  static StructuralZeros learn(double[] values, double period) {
    int lag = (int) Math.round(period);
    double open = 0;
    double newZeros = 0;
    for (int t = lag; t < values.length; t++) {
      open += values[t - lag] == 0 ? 0 : 1;
      newZeros += values[t - lag] != 0 && values[t] == 0 ? 1 : 0;
    }
    int least = Math.max(2, Math.min(USUAL_LEAST, (int) (values.length / period)));
    double among = Math.min(Odds.MEMORY, open);
    double zeros = open == 0 ? 0 : newZeros * among / open;
    // A step is more likely closed where more of the others have such a run than luck explains.
    int[] runs = runs(values, lag);
    int others = -1;
    for (int t = Math.max(0, values.length - lag); t < values.length; t++) {
      others += runs[t] >= least ? 1 : 0;
    }
    double lucky = lag * Odds.luck(least, zeros, among);
    double excess = Math.max(Odds.UNEXPECTED, others - lucky - 2 * Math.sqrt(lucky));
    return new StructuralZeros(
        period, least, Math.min(Odds.EXPECTED, excess / (lag - excess)), zeros, among);
  }

  /** For each position, the zeros in a row that its step has had up to there. */
  private static int[] runs(double[] values, int lag) {
    int[] runs = new int[values.length];
    for (int t = 0; t < values.length; t++) {
      runs[t] = values[t] != 0 ? 0 : 1 + (t < lag ? 0 : runs[t - lag]);
    }
    return runs;
  }

  private double chance(int run) {
    return run < least ? 0 : Odds.cause(odds, Odds.luck(run, zeros, among));
  }

  /** The shortest run that leaves no doubt, or one more than a limit. */
  private int certain(int limit) {
    int run = least;
    for (double luck = Odds.luck(run, zeros, among);
        run <= limit && !Odds.isCertain(odds, luck);
        run++) {
      luck *= (zeros + 0.5 + run) / (among + 1 + run);
    }
    return run;
  }

  /**
   * The chance for each step after the first {@code origin} values.
   *
   * @param lead by how many steps the wall clock is ahead at a position
   */
  public double[] ahead(double[] values, int origin, int horizon, IntUnaryOperator lead) {
    int known = (int) (origin / period);
    int most = Math.min(known, certain(known));
    int count = 0;
    // A period without any sale is a pause, or another season, and tells nothing of its steps.
    while (count < most && hasSale(values, origin - back(count + 1), origin - back(count))) {
      count++;
    }
    double[] chances = new double[horizon];
    for (int h = 0; h < horizon && count >= least; h++) {
      int first = (int) ((h + 0.5) / period) + 1;
      int run = 0;
      for (; run < count; run++) {
        int t = origin + h - back(first + run);
        t += lead.applyAsInt(origin + h) - lead.applyAsInt(t);
        if (values[Math.max(0, Math.min(origin - 1, t))] != 0) {
          break;
        }
      }
      chances[h] = chance(run);
    }
    return chances;
  }

  /** The chances for one period after all of some values. */
  public double[] next(double[] values) {
    return ahead(values, values.length, back(1), t -> 0);
  }

  private static boolean hasSale(double[] values, int from, int to) {
    int t = from;
    while (t < to && values[t] == 0) {
      t++;
    }
    return t < to;
  }

  /** The positions of some values that lie in a run which leaves no doubt. */
  public BitSet within(double[] values) {
    int lag = back(1);
    int[] runs = runs(values, lag);
    int certain = certain(values.length / lag + 1);
    BitSet closed = new BitSet();
    for (int t = values.length - 1; t >= 0; t--) {
      closed.set(t, runs[t] >= certain || (runs[t] > 0 && closed.get(t + lag)));
    }
    return closed;
  }

  private int back(int periods) {
    return (int) Math.round(periods * period);
  }

  /** Reads what {@link #write} wrote. Before format 5, the fewest periods left no doubt. */
  public static StructuralZeros read(ValueReader in) {
    return in.format() < 5
        ? new StructuralZeros(in.number(), in.integer(), Double.MAX_VALUE, 0, 0)
        : new StructuralZeros(in.number(), in.integer(), in.number(), in.number(), in.number());
  }

  /** Writes its values. */
  public void write(ValueWriter out) {
    out.number(period).integer(least).number(odds).number(zeros).number(among);
  }
}
