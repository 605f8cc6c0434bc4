package ssa.data;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.table.Reading;
import ssa.table.Stamps;

/**
 * What {@code -sum} adds up: a unit of the calendar, the whole horizon, or a number of steps.
 *
 * @param name as the option spells it
 */
@Internal
public record Spans(String name) {
  private static final List<String> UNITS = List.of("day", "week", "month", "quarter", "year");
  private static final String ALL = "all";

  /** Checks the option's value. */
  public static Spans parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    boolean steps =
        name.matches("\\d{1,6}")
            && Integer.parseInt(name) > 0
            && Integer.parseInt(name) <= Limits.HORIZON;
    if (!steps && !name.equals(ALL) && !UNITS.contains(name)) {
      throw SsaException.of(
          "-sum cannot be %s; use day, week, month, quarter, year, all, or a number of steps.",
          Reading.quote(text));
    }
    return new Spans(name);
  }

  /**
   * The first step of each span that the horizon finishes, and then the end of the last. Steps are
   * counted from the origin, so a span that began before it has a negative one.
   *
   * @param origin the position of the first step of the horizon
   */
  public int[] edges(Timeline timeline, int origin, int horizon) {
    IntToLongFunction span = numbering(timeline, origin, horizon);
    int first = 0;
    while (span.applyAsLong(first - 1) == span.applyAsLong(0)) {
      first--;
    }
    IntStream ends =
        IntStream.rangeClosed(1, horizon)
            .filter(h -> span.applyAsLong(h) > span.applyAsLong(h - 1));
    return IntStream.concat(IntStream.of(first), ends).toArray();
  }

  /** The units of the calendar, shortest first. */
  public static List<Spans> ofCalendar() {
    return UNITS.stream().map(Spans::new).toList();
  }

  /** These spans, with all steps as the number of those of a horizon. */
  public Spans within(int horizon) {
    return name.equals(ALL) ? new Spans(Integer.toString(horizon)) : this;
  }

  /** Whether the spans are units of the calendar. */
  public boolean isDated() {
    return UNITS.contains(name);
  }

  /** The end of the unit of the calendar that begins at a dated position, if one does. */
  public OptionalInt endOf(Timeline timeline, int position) {
    IntToLongFunction span = units(timeline, position);
    return span.applyAsLong(-1) == span.applyAsLong(0)
        ? OptionalInt.empty()
        : IntStream.iterate(1, h -> h + 1)
            .filter(h -> span.applyAsLong(h) > span.applyAsLong(0))
            .map(h -> position + h)
            .findFirst();
  }

  private IntToLongFunction units(Timeline timeline, int origin) {
    Step unit = Step.parse(name);
    return h -> unit.index(Stamps.millis(timeline.dateTime(origin + h).orElseThrow()));
  }

  /** Refuses a horizon that finishes no span after one of some origins. */
  public void require(Timeline timeline, int horizon, int... origins) {
    int needed = 1;
    for (int origin : origins) {
      IntToLongFunction span = numbering(timeline, origin, horizon);
      while (span.applyAsLong(needed) == span.applyAsLong(0)) {
        needed++;
      }
    }
    if (needed > horizon) {
      throw SsaException.of(
          "-sum %s has no span that ends within %d steps; give -horizon %d or more.",
          name, horizon, needed);
    }
  }

  private IntToLongFunction numbering(Timeline timeline, int origin, int horizon) {
    if (!isDated()) {
      int steps = Integer.parseInt(within(horizon).name);
      return h -> Math.floorDiv(h, steps);
    }
    if (timeline.dateTime(origin).isEmpty()) {
      throw SsaException.of("-sum %s needs dates; give a number of steps, or all.", name);
    }
    IntToLongFunction span = units(timeline, origin);
    if (span.applyAsLong(4) - span.applyAsLong(0) > 4) {
      throw SsaException.of("-sum %s is shorter than the series' step; give a longer span.", name);
    }
    return span;
  }
}
