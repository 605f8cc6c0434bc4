package weka.classifiers.timeseries;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import ssa.core.SsaException;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.data.Calendar;
import ssa.data.Series;
import ssa.data.Timeline;
import weka.classifiers.timeseries.ssahistory.LagClock;
import weka.classifiers.timeseries.ssahistory.SkippingTimeline;
import weka.classifiers.timeseries.ssasupport.InstanceSeries;
import weka.classifiers.timeseries.ssasupport.OpenData;
import weka.classifiers.timeseries.ssasupport.TimedRows;
import weka.classifiers.timeseries.ssasupport.WekaDates;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * What Weka hides from a base learner, taken from the open data that its table was made of: the
 * dates, and which values Weka makes up by interpolating.
 *
 * @param times the dates of the data's rows, in order
 * @param skipped the absent positions that Weka passes over, rather than insert rows for them
 * @param madeUp at each missing position the value that Weka would interpolate, and elsewhere NaN
 */
@NullMarked
@SuppressWarnings("ArrayRecordComponent")
record PanelDates(double[] times, ZoneId zone, double[] skipped, double[] madeUp) {
  /** Weka's interpolation and logarithms round by less than this share of a value. */
  private static final double ROUNDING = 1e-9;

  /** Finds the open data that has the table's name and values, and dates for them. */
  static Optional<PanelDates> of(LaggedTable table) {
    return open(table)
        .flatMap(
            data ->
                table.dateName().isPresent()
                    ? stamped(table, data, table.dateName().get())
                    : unstamped(table, data))
        .findFirst();
  }

  /** Whether the table's rows are those of open data whose times are not in order. */
  static boolean isOutOfOrder(LaggedTable table) {
    Series trained = table.series();
    return (table.time().isEmpty() || table.kind() == LagClock.TimeKind.COUNT)
        && open(table)
            .filter(data -> begins(targets(table, data), trained))
            .flatMap(data -> timed(table, data).stream())
            .anyMatch(rows -> !rows.isInOrder());
  }

  private static Stream<Instances> open(LaggedTable table) {
    return OpenData.all().stream()
        .filter(data -> table.isLagged() && table.relationName().startsWith(data.relationName()))
        .filter(data -> !data.isEmpty() && data.attribute(table.series().name()) != null);
  }

  private static double[] targets(LaggedTable table, Instances data) {
    return data.attributeToDoubleArray(data.attribute(table.series().name()).index());
  }

  private static Optional<TimedRows> timed(LaggedTable table, Instances data) {
    try {
      return Optional.of(
          TimedRows.of(data, data.attribute(table.series().name()).index(), TimedRows.AUTO));
    } catch (SsaException e) {
      // Weka needs no time, so neither does its learner.
      return Optional.empty();
    }
  }

  /** By the date attribute that the panel uses, and by which it sorts its copy of the data. */
  private static Stream<PanelDates> stamped(LaggedTable table, Instances data, String dateName) {
    Attribute date = data.attribute(dateName);
    if (date == null || !date.isDate()) {
      return Stream.empty();
    }
    Instances sorted = new Instances(data);
    sorted.stableSort(date);
    return matched(
        table,
        sorted.attributeToDoubleArray(date.index()),
        ZoneId.systemDefault(),
        targets(table, sorted));
  }

  /** By dates that the panel does not take as such, as it does not those of a CSV file. */
  private static Stream<PanelDates> unstamped(LaggedTable table, Instances data) {
    return timed(table, data).filter(TimedRows::isInOrder).stream()
        .map(
            rows ->
                rows.dates().stream()
                    .mapToDouble(date -> WekaDates.date(date, ZoneOffset.UTC))
                    .toArray())
        .filter(times -> times.length == data.size())
        .flatMap(times -> matched(table, times, ZoneOffset.UTC, targets(table, data)));
  }

  private static Stream<PanelDates> matched(
      LaggedTable table, double[] times, ZoneId zone, double[] byRow) {
    Calendar calendar;
    Series whole;
    try {
      calendar = InstanceSeries.calendar(times, true, zone);
      whole = calendar.series("", row -> byRow[row]);
    } catch (SsaException e) {
      // Weka accepts dates that make no calendar; the report then says that none were used.
      return Stream.empty();
    }
    BitSet skipped = new BitSet();
    skipped.set(0, whole.size());
    IntStream.range(0, times.length).map(calendar::position).forEach(skipped::clear);
    if (table.dateName().isPresent() && table.hasWholeTimes()) {
      keepInserted(skipped, whole.timeline(), table.times(), table.dropped());
    }
    double[] values = new SkippingTimeline(whole.timeline(), skipped::get).apply(whole).values();
    double[] positions = skipped.stream().asDoubleStream().toArray();
    return begins(values, table.series())
        ? Stream.of(new PanelDates(times, zone, positions, interpolated(values)))
        : Stream.empty();
  }

  /**
   * Where it knows the calendar, Weka inserts a row for an absent date unless the skip list has it.
   * Its times show which it did; absent dates after the training data go the way of most before.
   */
  private static void keepInserted(BitSet absent, Timeline timeline, double[] times, int dropped) {
    double hours = HarnessClock.usualHours(timeline);
    int position = dropped;
    // Hours and days count from the first row, and so show how many the removed rows passed over.
    while (hours <= 24
        && HarnessClock.hours(timeline, 0, position) < (times[dropped] - 0.5) * hours) {
      position++;
    }
    int balance = dropped - position;
    absent.get(0, position + 1).stream().skip(position - dropped).forEach(absent::clear);
    for (int row = dropped + 1; row < times.length; row++) {
      // Weeks are numbered on 52 to a year, and may jump by that much.
      double steps = Math.IEEEremainder(times[row] - times[row - 1], hours == 168 ? 52 : 1e9);
      int from = position++;
      while (absent.get(position)
          && HarnessClock.hours(timeline, from, position) < (steps - 0.5) * hours) {
        position++;
        balance--;
      }
      balance += absent.get(position) ? 1 : 0;
      absent.clear(position);
    }
    if (balance >= 0) {
      absent.clear(position, Math.max(position, absent.length()));
    }
  }

  private static boolean begins(double[] values, Series trained) {
    return values.length >= trained.size()
        && IntStream.range(0, trained.size())
            .allMatch(t -> Double.isNaN(values[t]) || isClose(values[t], trained.value(t)));
  }

  private static boolean isClose(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), ROUNDING);
  }

  private static double[] interpolated(double[] values) {
    double[] line = Vectors.filled(values.length, Double.NaN);
    int before = -1;
    for (int after = 0; after < values.length; after++) {
      if (!Double.isNaN(values[after])) {
        for (int t = before + 1; t < after && before >= 0; t++) {
          line[t] =
              (t - before) * ((values[after] - values[before]) / (after - before)) + values[before];
        }
        before = after;
      }
    }
    return line;
  }

  static PanelDates read(ValueReader in) {
    return new PanelDates(in.numbers(), ZoneId.of(in.text()), in.numbers(), in.numbers());
  }

  void write(ValueWriter out) {
    out.numbers(times).text(zone.getId()).numbers(skipped).numbers(madeUp);
  }

  /** The command line's timeline, without the absent dates that Weka passed over. */
  Timeline timeline() {
    Timeline whole = InstanceSeries.calendar(times, true, zone).series("", row -> 0).timeline();
    return skipped.length == 0
        ? whole
        : new SkippingTimeline(whole, at -> Arrays.binarySearch(skipped, at) >= 0);
  }

  /** Makes missing again what Weka made up, in values that begin at a position. */
  void blank(double[] values, int start) {
    for (int t = Math.max(0, start); t < Math.min(start + values.length, madeUp.length); t++) {
      if (isClose(madeUp[t], values[t - start])) {
        values[t - start] = Double.NaN;
      }
    }
  }
}
