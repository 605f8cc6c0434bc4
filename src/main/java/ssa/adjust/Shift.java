package ssa.adjust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.data.Series;

/**
 * The values before a moment are brought to the level after it: times a factor, plus an addend.
 *
 * @param shown how many values from it on it took to show the new level
 */
record Shift(Moment at, int shown, double factor, double addend) implements Adjustment {
  static final String TAG = "shift";

  /** A shift is taken as a factor unless an offset leaves this much less. */
  private static final double OFFSET_BETTER = 0.7;

  /** Follows the shifts that were found in a cleaning's {@link Cleaning#rest}. */
  static Cleaning learn(Cleaning soFar, List<Anomaly> anomalies) {
    double[] rest = soFar.rest();
    List<Shift> shifts = anomalies.stream().map(one -> of(soFar, rest, one)).toList();
    return soFar.with(shifts, shifts.stream().map(one -> one.note(soFar.observed())).toList());
  }

  /** A factor if the values are positive and the season has not plainly kept its size. */
  private static Shift of(Cleaning soFar, double[] rest, Anomaly one) {
    double[] expected = one.expected();
    double[] actual = Arrays.copyOfRange(rest, one.from(), one.to());
    double factor = Stats.mean(actual) / Stats.mean(expected);
    double offset = Stats.mean(actual) - Stats.mean(expected);
    double[] byFactor = actual.clone();
    Vectors.add(byFactor, -factor, expected);
    Vectors.add(actual, -1, expected);
    boolean positive = Stats.min(rest) >= 0 && Stats.min(expected) > 0 && factor > 0;
    boolean staysPositive = Stats.min(Arrays.copyOf(rest, one.from())) + offset > 0;
    Moment at = Moment.of(soFar.observed(), soFar.start() + one.from());
    return positive
            && !(staysPositive
                && Stats.deviation(actual) < OFFSET_BETTER * Stats.deviation(byFactor))
        ? new Shift(at, actual.length, factor, 0)
        : new Shift(at, actual.length, 1, offset);
  }

  private Note note(Series series) {
    return Note.Kind.SHIFT
        .note(
            "Level shift at %s, by %s; earlier values are brought to the new level.",
            series.timeline().label(at.position()),
            addend == 0 ? "a factor of " + Text.number(factor, 3) : Text.signed(addend))
        .at(at.position());
  }

  @Override
  public Share share() {
    return Share.TREND;
  }

  @Override
  public void remove(double[] values) {
    for (int t = 0; t < at.position(); t++) {
      values[t] = values[t] * factor + addend;
    }
  }

  @Override
  public void restoreLevel(double[] values) {
    for (int t = 0; t < at.position(); t++) {
      values[t] = (values[t] - addend) / factor;
    }
  }

  @Override
  public Optional<Adjustment> on(Replay replay) {
    return replay
        .after(at, "level shift", value -> Math.abs(value * (factor - 1) + addend) / 2)
        .map(now -> new Shift(now, shown, factor, addend));
  }

  @Override
  public boolean holdsAt(int origin, int needed) {
    return at.position() < origin;
  }

  @Override
  public boolean isUnknownAt(int origin) {
    return origin < at.position() + shown;
  }

  @Override
  public List<Mark> marks(int end) {
    return List.of(new Mark(Mark.Kind.SHIFT, "level shift", at.position(), at.position() + 1));
  }

  static Shift read(ValueReader in) {
    return new Shift(Moment.read(in), in.integer(), in.number(), in.number());
  }

  @Override
  public void write(ValueWriter out) {
    at.write(out.text(TAG)).integer(shown).number(factor).number(addend);
  }
}
