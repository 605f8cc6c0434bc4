package ssa.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.table.Stamps;

/** Rows sorted by their times and placed on a regular timeline, where absent times are gaps. */
@Internal
public final class Calendar {
  /**
   * With more positions than this for each row, a time is more likely wrong than the rest absent.
   */
  private static final int MOST_POSITIONS_A_ROW = 10;

  private final int[] order;
  private final Placement placement;
  private final List<Note> notes = new ArrayList<>();

  /**
   * What a user can do about faulty times. The words continue the sentence that names the fault.
   */
  interface Advice {
    default String repeated(long local) {
      return "remove one, or join them";
    }

    /** Whether the rows have an order of their own, so that sorting them is a repair. */
    default boolean hasOrder() {
      return true;
    }

    default String irregular() {
      return "";
    }

    default String absent() {
      return "";
    }

    default String sparse() {
      return "";
    }
  }

  /**
   * Places rows that do not come from a file, and so have no reading options.
   *
   * @param dated false if the stamps only count steps
   * @param place names a row for a message, such as "instance 7"
   */
  public Calendar(Stamps stamps, boolean dated, IntFunction<String> place) {
    this(stamps, dated, place, new Advice() {});
  }

  Calendar(Stamps stamps, boolean dated, IntFunction<String> place, Advice advice) {
    long[] instant = stamps.instant();
    int count = instant.length;
    boolean rising = IntStream.range(1, count).allMatch(i -> instant[i - 1] <= instant[i]);
    int[] rows = IntStream.range(0, count).toArray();
    order = rising ? rows : Stamps.inOrder(rows, instant);
    Stamps sorted = rising ? stamps : stamps.pick(order);
    IntFunction<String> time =
        i -> dated ? Stamps.label(sorted.local()[i]) : Text.number(sorted.local()[i] / 1000.0, 12);
    for (int i = 1; i < count; i++) {
      if (sorted.instant()[i] == sorted.instant()[i - 1]) {
        throw SsaException.of(
            "The time %s is repeated (%s and %s); %s.",
            time.apply(i),
            place.apply(order[i - 1]),
            place.apply(order[i]),
            advice.repeated(sorted.local()[i]));
      }
    }
    if (!rising && advice.hasOrder()) {
      notes.add(
          Note.Kind.READING.note(
              order[0] == count - 1
                  ? "The rows came newest first and were sorted."
                  : "The rows were sorted by time."));
    }
    placement =
        (dated ? regular(sorted) : counted(sorted))
            .orElseGet(() -> irregular(sorted, dated, advice));
    long[] positions = placement.positions();
    long size = positions[count - 1] + 1;
    if (size > Math.min(Limits.LENGTH, (long) MOST_POSITIONS_A_ROW * count) && size > count) {
      int after =
          IntStream.range(1, count)
              .boxed()
              .max(Comparator.comparingLong(i -> positions[i] - positions[i - 1]))
              .orElseThrow();
      throw SsaException.of(
          "The times span %d steps but there are only %d rows, with none between %s and %s (%s); correct the time%s.",
          size,
          count,
          time.apply(after - 1),
          time.apply(after),
          place.apply(order[after]),
          advice.sparse());
    }
    if (size > count) {
      notes.add(absent(size - count, advice.absent()));
    }
  }

  static Note absent(long count, String advice) {
    return Note.Kind.READING.note(
        "%s absent from the rows, and counted as missing%s.",
        count == 1 ? "1 time is" : count + " times are", advice);
  }

  /** The step, as a report names it. */
  String step() {
    return placement.step();
  }

  private static Optional<Placement> regular(Stamps sorted) {
    boolean daily = sorted.size() == 1 && Stamps.dateTime(sorted.local()[0]).getDayOfMonth() != 1;
    return daily
        ? Optional.empty()
        : MonthCalendar.place(sorted.local()).or(() -> ClockCalendar.place(sorted));
  }

  private static Optional<Placement> counted(Stamps sorted) {
    long step = Stamps.usualStep(sorted.local());
    return Placement.onSteps(sorted.local(), step)
        .map(
            positions ->
                new Placement(
                    Timeline.rows(),
                    positions,
                    sorted.size() == 1 ? "1" : Text.number(step / 1000.0, 12)));
  }

  private Placement irregular(Stamps sorted, boolean dated, Advice advice) {
    notes.add(
        Note.Kind.DOUBTFUL_READING.note(
            "Warning: the times have no regular step; the rows were taken as equally spaced, and future times are estimates.%s",
            advice.irregular()));
    long[] local = sorted.local();
    int last = local.length - 1;
    boolean withClock = LongStream.of(local).anyMatch(time -> time % Stamps.DAY != 0);
    long unit = withClock ? 1 : Stamps.DAY;
    long step =
        last == 0
            ? Stamps.DAY
            : unit * Math.max(1, Math.round((double) (local[last] - local[0]) / last / unit));
    Timeline timeline =
        dated
            ? new DatedTimeline(
                i -> i <= last ? local[i] : local[last] + (i - last) * step,
                Optional.empty(),
                withClock,
                List.of())
            : Timeline.rows();
    return new Placement(timeline, LongStream.rangeClosed(0, last).toArray(), "irregular");
  }

  /** The position of the row that is {@code rank}-th in time, counted from 0. */
  public int position(int rank) {
    return (int) placement.positions()[rank];
  }

  /** One column of the rows as a series, with a note of each repair. */
  public Series series(String name, IntToDoubleFunction valueOfRow) {
    return Series.of(name, values(valueOfRow), placement.timeline()).withNotes(notes);
  }

  /** One column of the rows at its positions; NaN where there is no row. */
  public double[] values(IntToDoubleFunction valueOfRow) {
    double[] values = Vectors.filled(position(order.length - 1) + 1, Double.NaN);
    for (int i = 0; i < order.length; i++) {
      values[position(i)] = valueOfRow.applyAsDouble(order[i]);
    }
    return values;
  }
}
