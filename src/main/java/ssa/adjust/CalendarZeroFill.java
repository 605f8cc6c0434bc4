package ssa.adjust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.data.Axis;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.days.CalendarZeros;
import ssa.days.Clock;
import ssa.days.Occasion;
import ssa.zeros.Zeros;

/**
 * The step for structural zeros of the calendar, the times at which a business is closed: they
 * count as 0, and are forecast so. Members follow closed weekdays and seasons by themselves; in
 * place of a closed holiday they see the week before.
 */
@Internal
public record CalendarZeroFill(Clock clock, CalendarZeros closed) implements Adjustment {
  static final String TAG = "closed-days";

  /** A price moves by less than this share of itself in a step. */
  private static final double PRICE_MOVE = 0.04;

  /** Noise about a course gives its changes a correlation of −0.5, and a walk one of 0. */
  private static final double WALK = -0.25;

  /**
   * What the times without a row show.
   *
   * @param step empty if nothing is closed, or if 0 would make no sense there
   */
  public record Found(Optional<CalendarZeroFill> step, List<Note> notes) {}

  /** Looks at a trimmed series whose gaps are not yet filled. */
  public static Found find(Series series, List<Occasion> occasions) {
    BitSet rowless = Axis.rowless(series);
    Optional<CalendarZeroFill> found =
        Optional.of(rowless)
            .filter(any -> !any.isEmpty())
            .flatMap(any -> Clock.ofAnyStep(series.timeline()))
            .map(
                clock ->
                    new CalendarZeroFill(
                        clock, CalendarZeros.learn(clock, rowless, series.size(), occasions)))
            .filter(step -> !step.closed.isEmpty());
    if (found.isEmpty()) {
      return new Found(found, List.of());
    }
    String which = found.get().closed.describe(found.get().clock);
    if (isLevel(series.values())) {
      return new Found(
          Optional.empty(),
          List.of(
              Note.Kind.CLOSED.note(
                  "Closed, as they have had no rows: %s. The values look like a price or a measurement, so they run on through those times; -absent zero makes them 0.",
                  which)));
    }
    int zeros = found.get().zeros(series).cardinality();
    List<Note> notes = new ArrayList<>();
    notes.add(
        Note.Kind.CLOSED.note(
            "Closed, as they have had no rows: %s. They count as 0 (%s), and are forecast so; -absent gap fills them.",
            which, Text.count(zeros, "step")));
    if (!found.get().closed.season().isEmpty()) {
      // Sales stop in a closed season, while a measurement goes on, and the rows look the same.
      notes.add(
          Note.Kind.DOUBTFUL_READING.note(
              "Warning: a season without rows is taken to be 0. Give -absent gap if the values were only not recorded, or -absent zero to confirm it."));
    }
    return new Found(found, notes);
  }

  /** Whether the values have a level that exists while nobody records it, unlike sales. */
  private static boolean isLevel(double[] values) {
    double[] x = Vectors.toUnit(Vectors.where(values, Double::isFinite));
    if (!Stats.areAmounts(x)) {
      return true;
    }
    double[] changes = Vectors.differences(x);
    double move = Stats.median(Vectors.abs(changes));
    // Their signs, so that neither a crash nor the jump over a closed season decides.
    double[] signs = DoubleStream.of(changes).map(Math::signum).toArray();
    double alike = Vectors.dot(signs, 0, signs, 1, signs.length - 1) / Vectors.dot(signs, signs);
    return move < PRICE_MOVE * Stats.median(x)
        && move < Stats.deviation(x) / 4
        && Math.sin(Math.PI / 2 * alike) > WALK;
  }

  /** The gaps that are closed. A run of them that meets the closed season is so as a whole. */
  private BitSet zeros(Series series) {
    BitSet gaps = new BitSet();
    IntStream.range(0, series.observedEnd())
        .filter(t -> Double.isNaN(series.value(t)))
        .forEach(gaps::set);
    gaps.clear(0, gaps.nextClearBit(0));
    BitSet zeros = closed.among(clock, 0, series.size());
    zeros.and(gaps);
    BitSet season = closed.inSeason(clock, 0, series.size());
    for (int from = gaps.nextSetBit(0);
        from >= 0;
        from = gaps.nextSetBit(gaps.nextClearBit(from))) {
      int to = gaps.nextClearBit(from);
      if (2 * season.get(from, to).cardinality() >= to - from) {
        zeros.set(from, to);
      }
    }
    return zeros;
  }

  /**
   * A series with 0 in the closed gaps between its values, where its overlay keeps the value
   * before.
   */
  public Series zeroed(Series series) {
    CalendarZeroFill own = on(series);
    double[] values = series.values();
    BitSet zeros = own.zeros(series);
    zeros.stream().forEach(t -> values[t] = 0);
    zeros.or(closed.among(own.clock, 0, series.overlay().end()));
    return series
        .withValues(values)
        .withOverlay(series.overlay().map(column -> carried(column, zeros)));
  }

  private static Overlay.Column carried(Overlay.Column column, BitSet closed) {
    double[] known = column.values().clone();
    Arrays.setAll(
        known, t -> t > 0 && closed.get(t) && Double.isNaN(known[t]) ? known[t - 1] : known[t]);
    return column.withValues(known);
  }

  private CalendarZeroFill on(Series series) {
    return new CalendarZeroFill(clock.on(series.timeline()), closed);
  }

  /** The closed ones among the first positions. */
  BitSet among(int count) {
    return closed.among(clock, 0, count);
  }

  @Override
  public Share share() {
    return Share.CALENDAR;
  }

  @Override
  public void remove(double[] values) {
    int week = (int) Math.max(1, Math.round(7 / clock.stepInDays()));
    BitSet single = closed.single(clock, 0, values.length);
    Zeros.fill(values, t -> single.get(t) && values[t] == 0, week);
  }

  @Override
  public void restore(double[] values, int position) {
    closed.among(clock, position, values.length).stream().forEach(h -> values[h] = 0);
  }

  @Override
  public Optional<Adjustment> on(Replay replay) {
    return Optional.of(on(replay.history()));
  }

  static CalendarZeroFill read(ValueReader in) {
    return new CalendarZeroFill(Clock.read(in), CalendarZeros.read(in));
  }

  @Override
  public void write(ValueWriter out) {
    clock.write(out.text(TAG));
    closed.write(out);
  }
}
