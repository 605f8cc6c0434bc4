package ssa.data;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.table.Hint;
import ssa.table.Reading;
import ssa.table.Stamps;
import ssa.table.shape.TableShape;
import ssa.table.whole.TimeCounts;
import ssa.table.whole.Whole;

/** Brings a table's rows to one step, as -step, -aggregate and -absent ask. */
final class TimeSteps {
  /** With more steps than this for each one that has a value, a series is nearly all gaps. */
  private static final int MOST_STEPS_A_VALUE = 10;

  private final TableShape shape;
  private final Optional<Aggregate> aggregate;
  private final boolean zeros;
  private final boolean mayClose;
  private final Step step;
  private final Whole whole;

  /** Whether the table has several ids. */
  private final boolean several;

  /** Each row's time: elapsed for steps of up to an hour, else on the wall clock. */
  private final long[] times;

  private final Optional<ZoneId> zone;

  /** The date of a step of months that the rows keep by themselves. */
  private final Optional<MonthCalendar.DayOfMonth> dating;

  /** The first and last steps of the table that are finished. */
  private final long first;

  private final long last;

  private TimeSteps(
      TableShape shape,
      Optional<Step> given,
      Optional<Aggregate> aggregate,
      boolean zeros,
      Reading reading) {
    this.shape = shape;
    this.aggregate = aggregate;
    this.zeros = zeros;
    this.mayClose = !zeros && !reading.says(Hint.ABSENT, "gap");
    Stamps stamps = shape.time().stamps().orElseThrow();
    this.whole = reading.whole();
    this.several = whole.total("ids", shape.groups().ids().size()) > 1;
    TimeCounts onWall =
        whole.ask(
            "rows by local time", TimeCounts.of(sorted(shape.groups().all(), stamps.local())));
    long[] distinct = onWall.times();
    Step wall = given.orElseGet(() -> ownStep(distinct));
    boolean elapsed =
        wall.months() == 0 && wall.millis() <= Stamps.HOUR && stamps.zone().isPresent();
    TimeCounts counts =
        elapsed
            ? whole.ask(
                "rows by instant", TimeCounts.of(sorted(shape.groups().all(), stamps.instant())))
            : onWall;
    this.step =
        elapsed
            ? new Step(0, wall.millis(), wall.offset() + counts.first() - onWall.first())
            : wall;
    this.times = elapsed ? stamps.instant() : stamps.local();
    this.zone = stamps.zone().filter(known -> elapsed);
    this.dating =
        given.isEmpty() && step.months() > 0
            ? Optional.of(MonthCalendar.dating(distinct))
            : Optional.empty();
    boolean joins = aggregate.isPresent() && given.isPresent();
    this.first =
        step.index(counts.first()) + (joins && Edges.cutAtStart(counts, step, false) ? 1 : 0);
    this.last = step.index(counts.last()) - (joins && Edges.cutAtEnd(counts, step, false) ? 1 : 0);
    check(counts.times(), reading);
  }

  /** Empty if the options ask for nothing but the rows' own calendar. */
  static Optional<TimeSteps> of(TableShape shape, Reading reading) {
    Optional<Step> step = reading.option(Hint.STEP).map(Step::parse);
    Optional<Aggregate> aggregate = reading.choice(Hint.AGGREGATE, Aggregate.class);
    boolean zeros =
        reading
            .choice(Hint.ABSENT, Absent.class)
            .filter(absent -> absent != Absent.AUTO)
            .map(absent -> absent == Absent.ZERO)
            .orElse(aggregate.filter(Aggregate::isAmount).isPresent());
    if (step.isEmpty() && aggregate.isEmpty() && !zeros) {
      return Optional.empty();
    }
    if (step.isPresent() && !shape.time().dated() && shape.time().stamps().isPresent()) {
      throw SsaException.of(
          "-step needs dates, and %s only counts steps; drop -step, or write the times as dates.",
          shape.time().columns().get(0).quoted());
    }
    if (shape.time().apart(shape.groups()) == 0) {
      throw SsaException.of(
          "-%s needs %s, and the table has none; name their column with -time, or drop the option.",
          step.isPresent() ? "step" : aggregate.isPresent() ? "aggregate" : "absent",
          step.isPresent() ? "dates" : "times");
    }
    return Optional.of(new TimeSteps(shape, step, aggregate, zeros, reading));
  }

  private Step ownStep(long[] distinct) {
    Step own = Step.under(distinct, shape.time().dated());
    long count = own.index(distinct[distinct.length - 1]) - own.index(distinct[0]) + 1;
    if (shape.time().dated()
        && own.months() == 0
        && own.millis() < Stamps.HOUR
        && count > (long) MOST_STEPS_A_VALUE * distinct.length) {
      throw SsaException.of(
          "The times keep no step of their own; give -step %s%s.",
          Remedies.step(distinct).name(), aggregate.isPresent() ? "" : " -aggregate sum (or mean)");
    }
    return own;
  }

  private static long[] sorted(IntStream rows, long[] times) {
    return rows.mapToLong(row -> times[row]).filter(time -> time != Stamps.NONE).sorted().toArray();
  }

  private void check(long[] sorted, Reading reading) {
    if (first > last) {
      throw SsaException.of(
          "The rows, from %s to %s, fill no whole step; give a shorter -step than %s.",
          label(sorted[0]), label(sorted[sorted.length - 1]), step.name());
    }
    if (last - first >= Limits.LENGTH) {
      throw SsaException.of(
          "The times from %s to %s span %d steps, and the limit is %d; correct a wrong time, or give a longer -step.",
          label(sorted[0]), label(sorted[sorted.length - 1]), last - first + 1, Limits.LENGTH);
    }
    if (shape.time().dated()
        && step.months() == 0
        && step.millis() < Stamps.DAY
        && sorted[0] < sorted[sorted.length - 1]
        && LongStream.of(sorted).allMatch(time -> time % Stamps.DAY == 0)) {
      throw SsaException.of(
          "-step %s needs times of day, and the rows have only dates; give -step day.",
          step.name());
    }
    if (first > step.index(sorted[0])) {
      reading.adopt(List.of(unfinished("first", first - 1, sorted[0])));
    }
    if (last < step.index(sorted[sorted.length - 1])) {
      reading.adopt(List.of(unfinished("last", last + 1, sorted[sorted.length - 1])));
    }
    for (int i = 1; i < sorted.length; i++) {
      long absent = step.index(sorted[i]) - step.index(sorted[i - 1]) - 1;
      if (zeros && absent > MOST_STEPS_A_VALUE && 2 * absent > last - first) {
        reading.warn(
            "most steps lie between %s and %s, with no row; check those times.",
            label(sorted[i - 1]), label(sorted[i]));
      }
    }
  }

  private Note unfinished(String which, long index, long time) {
    return Note.Kind.READING.note(
        "The %s step, %s, is unfinished and was left out: the rows %s %s.",
        which,
        timeline(index).label(0),
        which.equals("first") ? "begin at" : "end at",
        label(time));
  }

  private String label(long time) {
    return shape.time().dated()
        ? Stamps.label(
            zone.map(known -> Stamps.of(new long[] {time}, known).local()[0]).orElse(time))
        : Text.number(time / 1000.0, 12);
  }

  /** The timeline that starts at a step. */
  private Timeline timeline(long from) {
    Step length = step;
    Times starts = i -> length.start(from + i);
    Times time = dating.<Times>map(day -> i -> day.of(starts.at(i))).orElse(starts);
    boolean withClock =
        step.months() == 0 && (step.millis() % Stamps.DAY != 0 || step.offset() % Stamps.DAY != 0);
    return shape.time().dated()
        ? new DatedTimeline(time, zone, withClock, step.seasons())
        : new CountedTimeline(time, 1, true);
  }

  /** The step and what was done with its rows, and the first and last step. */
  String describe() {
    return Text.format(
        "step %s%s%s, from %s to %s",
        name(),
        aggregate.map(how -> " by " + Text.name(how)).orElse(""),
        zeros ? " with 0 where there is no row" : "",
        shape.time().dated() ? timeline(first).label(0) : label(step.start(first)),
        shape.time().dated() ? timeline(last).label(0) : label(step.start(last)));
  }

  /** The step in words. */
  String name() {
    return shape.time().dated() ? step.name() : Text.number(step.millis() / 1000.0, 12);
  }

  boolean counts() {
    return aggregate.equals(Optional.of(Aggregate.COUNT));
  }

  /**
   * The last step in which any row has a value. Zeros reach no further: what follows is the future.
   */
  long lastKnown(String column, IntPredicate present) {
    long own =
        shape
            .groups()
            .all()
            .filter(present)
            .mapToLong(row -> times[row])
            .filter(time -> time != Stamps.NONE)
            .max()
            .orElse(Stamps.NONE);
    long latest = whole.greatest("last value of " + column, own);
    return latest == Stamps.NONE ? first : step.index(latest);
  }

  /**
   * The series of some rows, all of which have a time. With zeros it runs to the end of the table.
   */
  Series series(
      String name, int[] rows, IntToDoubleFunction value, long lastKnown, TableOverlay overlay) {
    long[] sorted = sorted(IntStream.of(rows), times);
    List<Note> notes = new ArrayList<>();
    long from = Math.max(first, step.index(sorted[0]));
    long to = zeros ? last : Math.min(last, step.index(sorted[sorted.length - 1]));
    // One meter of many may start or stop within a step.
    if (aggregate.isPresent() && several) {
      TimeCounts counts = TimeCounts.of(sorted);
      if (from == step.index(sorted[0]) && Edges.cutAtStart(counts, step, true)) {
        notes.add(unfinished("first", from++, sorted[0]));
      }
      if (!zeros
          && to == step.index(sorted[sorted.length - 1])
          && Edges.cutAtEnd(counts, step, true)) {
        notes.add(unfinished("last", to--, sorted[sorted.length - 1]));
      }
    }
    if (from > to) {
      throw SsaException.of("%s has rows only in an unfinished step; give a shorter -step.", name);
    }
    Buckets buckets = new Buckets(from, (int) (to - from + 1));
    int[] ordered = Stamps.inOrder(rows, times);
    for (int row : joinOrder(ordered, value, aggregate.orElse(Aggregate.LAST))) {
      buckets.add(row, value.applyAsDouble(row));
    }
    BitSet rowless = new BitSet();
    rowless.set(0, mayClose ? (int) (to - from + 1) : 0);
    rowless.andNot(buckets.withRows);
    return Series.of(
            name,
            buckets.values(lastKnown, sorted, notes),
            DatedTimeline.without(timeline(from), rowless))
        .withOverlay(
            overlay.of(
                (known, join) -> buckets.beside(joinOrder(ordered, known, join), known, join)))
        .withNotes(notes);
  }

  /**
   * Rows of one time are added from the least up, so that their order does not change the rounding.
   */
  private int[] joinOrder(int[] ordered, IntToDoubleFunction value, Aggregate join) {
    int[] rows = ordered.clone();
    boolean adds = join == Aggregate.SUM || join == Aggregate.MEAN;
    for (int from = 0, to = 1; adds && from < rows.length; from = to++) {
      while (to < rows.length && times[rows[to]] == times[rows[from]]) {
        to++;
      }
      if (to - from > 1) {
        int[] run =
            Arrays.stream(rows, from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(value::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(run, 0, rows, from, run.length);
      }
    }
    return rows;
  }

  /** The steps of one series, as its rows come in. */
  private final class Buckets {
    private final long from;
    private final double[] values;
    private final int[] counts;
    private final BitSet withRows = new BitSet();
    private int previous;
    private int empty;

    Buckets(long from, int size) {
      this.from = from;
      this.values = Vectors.filled(size, Double.NaN);
      this.counts = new int[size];
    }

    void add(int row, double value) {
      long index = step.index(times[row]) - from;
      if (index < 0 || index >= values.length) {
        return;
      }
      int at = (int) index;
      if (withRows.get(at) && aggregate.isEmpty()) {
        throw SsaException.of(
            "The step %s has several rows (%s and %s); give -aggregate sum (or mean) to join them.",
            timeline(from).label(at), shape.table().place(previous), shape.table().place(row));
      }
      withRows.set(at);
      previous = row;
      if (Double.isNaN(value)) {
        empty++;
      } else {
        values[at] = aggregate.orElse(Aggregate.LAST).join(values[at], value, ++counts[at]);
      }
    }

    /** Another column of the same rows; NaN at a step that has no value. */
    double[] beside(int[] ordered, IntToDoubleFunction column, Aggregate join) {
      double[] joined = Vectors.filled(values.length, Double.NaN);
      int[] known = new int[values.length];
      for (int row : ordered) {
        long at = step.index(times[row]) - from;
        double value = column.applyAsDouble(row);
        if (at >= 0 && at < joined.length && !Double.isNaN(value)) {
          joined[(int) at] = join.join(joined[(int) at], value, ++known[(int) at]);
        }
      }
      return joined;
    }

    double[] values(long lastKnown, long[] sorted, List<Note> notes) {
      int absent = values.length - withRows.cardinality();
      for (int at = 0; at < values.length && from + at <= lastKnown; at++) {
        values[at] = counts[at] == 0 && (withRows.get(at) ? counts() : zeros) ? 0 : values[at];
      }
      if (!zeros && values.length > (long) MOST_STEPS_A_VALUE * withRows.cardinality()) {
        throw SsaException.of(
            "Only %d of %d steps have a row; give -step %s%s, or -absent zero.",
            withRows.cardinality(),
            values.length,
            Remedies.step(Stamps.distinct(sorted)).name(),
            aggregate.isPresent() ? "" : " -aggregate mean");
      }
      if (!zeros && absent > 0) {
        notes.add(Calendar.absent(absent, mayClose && shape.time().dated(), ""));
      }
      if (empty > 0 && aggregate.isPresent() && !counts()) {
        notes.add(
            Note.Kind.READING.note(
                "The %s leaves out %s without a value.",
                Text.name(aggregate.get()), Text.count(empty, "row")));
      }
      return values;
    }
  }
}
