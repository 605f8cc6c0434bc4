package ssa.adjust;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Timeline;
import ssa.zeros.StructuralZeros;
import ssa.zeros.Zeros;

/**
 * From a moment on, a zero at a step that has closed takes the value of a period before. When
 * weekends close, members thus see no fall in the weekdays' level, while a {@link StructuralZeros}
 * keeps the weekends' forecast at zero.
 *
 * @param shown how many values from it on it took to show that
 * @param steps those of the period that closed, counted from the moment
 */
record StructuralZeroFill(Moment at, int shown, int period, List<Integer> steps)
    implements Adjustment {
  static final String TAG = "closing";

  /**
   * A step that had less than this share of the mean before it closed, as dusk has, is not missed.
   */
  private static final double MISSED = 0.2;

  static Cleaning learn(Cleaning soFar) {
    double[] values = soFar.observed().values();
    double missed = MISSED * Stats.mean(values);
    // An hour that only summer time has moved is not missed either.
    double[] adjusted = soFar.adjustments().apply(values, 0);
    Cleaning after = soFar;
    for (StructuralZeros structural : soFar.features().zeros().structuralZeros()) {
      int period = (int) Math.round(structural.period());
      double[] chances = structural.next(values);
      double most = Stats.max(chances);
      BitSet closed = new BitSet();
      IntStream.range(0, period)
          .filter(h -> chances[h] == 1 || (most < 1 && chances[h] > 0))
          .forEach(closed::set);
      if (closed.isEmpty()) {
        continue;
      }
      int[] closings =
          period == structural.period()
              ? closed.stream()
                  .flatMap(
                      h ->
                          closing(values, adjusted, values.length + h, structural, missed).stream())
                  .toArray()
              : new int[0];
      int since = IntStream.of(closings).min().orElse(values.length);
      List<Integer> steps = IntStream.of(closings).mapToObj(t -> (t - since) % period).toList();
      Timeline times = soFar.observed().timeline();
      int next = values.length + closed.nextSetBit(0);
      String words =
          Text.format(
              "%d of every %d steps, next at %s", closed.cardinality(), period, times.label(next));
      boolean always = since == values.length;
      Note note =
          most < 1
              ? Note.Kind.SEASON
                  .note(
                      "Maybe closed: %s. They have lately been zero, and the forecast gives a chance of up to %s that this is no accident.",
                      words, Text.percent(most))
                  .at(next)
              : always
                  ? Note.Kind.SEASON
                      .note("Closed: %s. They have been zero, and stay so.", words)
                      .at(next)
                  : Note.Kind.CLOSED
                      .note(
                          "Closed since %s: %s. They stay zero, and are filled from earlier periods while fitting.",
                          times.label(since), words)
                      .at(since);
      boolean said =
          soFar
              .adjustments()
              .calendarZeros()
              .filter(calendarZeros -> calendarZeros.among(next + 1).get(next))
              .isPresent();
      after =
          after.with(
              always
                  ? List.of()
                  : List.of(
                      new StructuralZeroFill(
                          Moment.of(soFar.observed(), since),
                          structural.least() * period,
                          period,
                          steps)),
              said ? List.of() : List.of(note));
    }
    return after;
  }

  /**
   * The first zero of a closed step, if it had been open for as many periods as show it closed.
   * What closed long ago is out of the members' memory.
   */
  private static OptionalInt closing(
      double[] values, double[] adjusted, int next, StructuralZeros structural, double missed) {
    int period = (int) structural.period();
    int t = next - period;
    while (t >= period && values[t] == 0) {
      t -= period;
    }
    int last = t;
    boolean lately =
        2 * last > values.length
            && last >= (structural.least() - 1) * period
            && IntStream.range(0, structural.least())
                    .mapToDouble(k -> adjusted[last - k * period])
                    .average()
                    .orElse(0)
                > missed;
    return lately ? OptionalInt.of(last + period) : OptionalInt.empty();
  }

  @Override
  public Share share() {
    return Share.SEASON;
  }

  @Override
  public void remove(double[] values) {
    int from = Math.max(period, at.position());
    BitSet closed = new BitSet();
    steps.forEach(closed::set);
    Zeros.fill(
        values,
        t -> t >= from && values[t] == 0 && closed.get((t - at.position()) % period),
        period);
  }

  @Override
  public Optional<Adjustment> on(Replay replay) {
    return replay
        .after(at, "closing", value -> Math.abs(value) / 2)
        .map(now -> new StructuralZeroFill(now, shown, period, steps));
  }

  @Override
  public boolean isUnknownAt(int origin) {
    return origin > at.position() && origin < at.position() + shown;
  }

  static StructuralZeroFill read(ValueReader in) {
    return new StructuralZeroFill(
        Moment.read(in), in.integer(), in.integer(), in.list(in::integer));
  }

  @Override
  public void write(ValueWriter out) {
    at.write(out.text(TAG)).integer(shown).integer(period).list(steps, out::integer);
  }
}
