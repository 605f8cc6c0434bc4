package ssa.data;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;
import ssa.core.Internal;
import ssa.core.Note;

/**
 * Where some series of a table end, and the steps that they keep. Extents add up to the same in any
 * order. Immutable.
 *
 * @param steps the series that keep each step
 * @param next the number of series whose next step falls at each time
 */
@Internal
public record Extent(Map<Long, Kept> steps, Map<Long, Long> next, End earliest, End latest) {
  private static final Comparator<End> BY_TIME =
      Comparator.comparingLong(End::time).thenComparing(End::name);

  /** The fullest week, then the latest end, then the longest history. */
  private static final Comparator<Series> AS_GUIDE =
      Comparator.<Series>comparingDouble(
              one -> DoubleStream.of(one.timeline().periods()).max().orElse(0))
          .thenComparingLong(one -> Axis.time(one.timeline(), one.size() - 1))
          .thenComparingInt(Series::size)
          .thenComparing(Series::name);

  /** A series' last value. */
  public record End(long time, String label, String name) {}

  /**
   * The series of one step.
   *
   * @param guide the one whose timeline serves them all
   */
  public record Kept(long count, Series guide, long last) {
    Kept plus(Kept other) {
      return new Kept(
          count + other.count,
          BinaryOperator.maxBy(AS_GUIDE).apply(guide, other.guide),
          Math.max(last, other.last));
    }
  }

  /** That of one series, which must have a value. */
  public static Extent of(Series given) {
    Series series = given.trimmed();
    Timeline timeline = series.timeline();
    int size = series.size();
    End end = new End(Axis.time(timeline, size - 1), timeline.label(size - 1), series.name());
    return new Extent(
        Map.of(Axis.stepOf(series), new Kept(1, series, end.time)),
        // Rows without any time say nothing of when they end.
        timeline instanceof RowNumbers ? Map.of() : Map.of(Axis.time(timeline, size), 1L),
        end,
        end);
  }

  /** That of both sets of series. */
  public Extent plus(Extent other) {
    Map<Long, Kept> kept = new HashMap<>(steps);
    other.steps.forEach((step, more) -> kept.merge(step, more, Kept::plus));
    Map<Long, Long> counts = new HashMap<>(next);
    other.next.forEach((time, more) -> counts.merge(time, more, Long::sum));
    return new Extent(
        kept,
        counts,
        BinaryOperator.minBy(BY_TIME).apply(earliest, other.earliest),
        BinaryOperator.maxBy(BY_TIME).apply(latest, other.latest));
  }

  /** The series whose times stand for the table's: one of those with the commonest step. */
  public Series guide() {
    return commonest().guide;
  }

  private Kept commonest() {
    return Collections.max(
            steps.entrySet(),
            Comparator.<Map.Entry<Long, Kept>, Boolean>comparing(one -> one.getKey() != Axis.LOOSE)
                .thenComparingLong(one -> one.getValue().count)
                .thenComparing(Map.Entry::getKey))
        .getValue();
  }

  /**
   * The guide's steps after the table's last time.
   *
   * @param strict whether series with other steps are refused, and so do not count
   */
  public Axis axis(boolean strict) {
    Kept usual = commonest();
    return Axis.of(
        usual.guide,
        strict ? Math.max(usual.last, steps.getOrDefault(Axis.LOOSE, usual).last) : latest.time);
  }

  /** The warning of one of its series, if that is forecast for times that the table already has. */
  public Optional<Note> early(Series series) {
    Extent own = of(series);
    return own.next.keySet().stream()
        .filter(time -> time <= latest.time)
        .findAny()
        .map(
            time ->
                Note.Kind.ENDED.note(
                    "Warning: it ends at %s, before the table's last time, %s, and is forecast from there; -origin table forecasts all for the same dates.",
                    own.latest.label, latest.label));
  }

  /** The warning that some series are forecast for times that the table already has, if any are. */
  public List<Note> early() {
    long count =
        next.entrySet().stream()
            .filter(time -> time.getKey() <= latest.time)
            .mapToLong(Map.Entry::getValue)
            .sum();
    return count == 0
        ? List.of()
        : List.of(
            Note.Kind.ENDED.note(
                "Warning: %d series %s before the table's last time, %s, and %s forecast from there; the earliest is %s, at %s. -origin table forecasts all for the same dates.",
                count,
                count == 1 ? "ends" : "end",
                latest.label,
                count == 1 ? "is" : "are",
                earliest.name,
                earliest.label));
  }
}
