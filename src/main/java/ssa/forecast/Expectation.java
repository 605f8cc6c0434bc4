package ssa.forecast;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Series;

/** A forecast and its band in a sentence each. */
@Internal
public final class Expectation {
  private Expectation() {}

  /**
   * The notes of the steps after a history.
   *
   * @param level the band's coverage in percent
   */
  public static List<Note> of(Series history, Forecast forecast, double level) {
    double[] values = forecast.values();
    double[] lower = forecast.lower();
    double[] upper = forecast.upper();
    int last = values.length - 1;
    boolean banded = level > 0 && Vectors.finite(lower);
    double detail =
        banded ? Stats.mean(Vectors.minus(upper, lower)) : Stats.max(values) - Stats.min(values);
    DoubleFunction<String> amount = value -> Text.amount(value, detail);
    IntFunction<String> time = h -> history.timeline().label(history.size() + h);
    IntFunction<String> band =
        h -> "between " + amount.apply(lower[h]) + " and " + amount.apply(upper[h]);
    Note expected =
        Note.Kind.EXPECTED.note(
            "Expected: %s at %s%s.",
            amount.apply(values[0]),
            time.apply(0),
            last == 0
                ? ""
                : Text.format(
                    ", and %s at %s; on average %s over these %d steps",
                    amount.apply(values[last]),
                    time.apply(last),
                    amount.apply(Stats.mean(values)),
                    values.length));
    if (!banded) {
      return List.of(expected);
    }
    return List.of(
        expected,
        Note.Kind.EXPECTED.note(
            "How sure: %s times in 100, %s.",
            Text.number(level, 8),
            last == 0
                ? "the value should lie " + band.apply(0)
                : "the first should lie " + band.apply(0) + ", and the last " + band.apply(last)));
  }
}
