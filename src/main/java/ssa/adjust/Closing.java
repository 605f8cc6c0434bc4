package ssa.adjust;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Timeline;

/**
 * From a moment on, a zero takes the value of a period before. When weekends close, members thus
 * see no fall in the weekdays' level, while a {@link Closure} keeps the weekends' forecast at zero.
 *
 * @param shown how many values from it on it took to show that
 */
record Closing(Moment at, int shown, int period) implements Adjustment {
  static final String TAG = "closing";

  /**
   * A step that had less than this share of the mean before it closed, as dusk has, is not missed.
   */
  private static final double MISSED = 0.2;

  static Cleaning learn(Cleaning soFar) {
    double[] values = soFar.observed().values();
    Cleaning after = soFar;
    for (Closure closure : soFar.nature().closures()) {
      int period = (int) Math.round(closure.period());
      BitSet closed = closure.ahead(values, values.length, period);
      if (closed.isEmpty()) {
        continue;
      }
      int since = values.length;
      double missed = MISSED * Stats.mean(values);
      for (int h : closed.stream().toArray()) {
        int t = values.length + h - period;
        while (t >= period && values[t] == 0) {
          t -= period;
        }
        // What closed long ago is out of the members' memory.
        boolean lately = period == closure.period() && 2 * t > values.length && values[t] > missed;
        since = lately ? Math.min(since, t + period) : since;
      }
      Timeline times = soFar.observed().timeline();
      int next = values.length + closed.nextSetBit(0);
      String words =
          Text.format(
              "%d of the %s steps of the period, next at %s",
              closed.cardinality(), Text.number(closure.period(), 5), times.label(next));
      after =
          since == values.length
              ? after.with(
                  List.of(),
                  List.of(
                      Note.Kind.SEASON
                          .note("Closed: %s. They have been zero, and stay so.", words)
                          .at(next)))
              : after.with(
                  List.of(
                      new Closing(
                          Moment.of(soFar.observed(), since), closure.count() * period, period)),
                  List.of(
                      Note.Kind.CLOSED
                          .note(
                              "Closed since %s: %s. They stay zero, and are filled from earlier periods while fitting.",
                              times.label(since), words)
                          .at(since)));
    }
    return after;
  }

  @Override
  public void remove(double[] values) {
    for (int t = Math.max(period, at.position()); t < values.length; t++) {
      values[t] = values[t] == 0 ? values[t - period] : values[t];
    }
  }

  @Override
  public Optional<Adjustment> on(Replay replay) {
    return replay
        .after(at, "closing", value -> Math.abs(value) / 2)
        .map(now -> new Closing(now, shown, period));
  }

  @Override
  public boolean isUnknownAt(int origin) {
    return origin > at.position() && origin < at.position() + shown;
  }

  static Closing read(ValueReader in) {
    return new Closing(Moment.read(in), in.integer(), in.integer());
  }

  @Override
  public void write(ValueWriter out) {
    at.write(out.text(TAG)).integer(shown).integer(period);
  }
}
