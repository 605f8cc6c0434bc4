package weka.classifiers.timeseries.ssasupport;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.data.Calendar;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.table.Stamps;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** Converts between Weka's instances and series. Weka keeps dates in the machine's zone. */
@Internal
public final class InstanceSeries {
  private static final Pattern OFFSET = Pattern.compile(".*T.*([-+]\\d\\d:\\d\\d|Z)");

  private InstanceSeries() {}

  /** All attributes, the class among them. */
  public static Stream<Attribute> attributes(Instances data) {
    return IntStream.range(0, data.numAttributes()).mapToObj(data::attribute);
  }

  /** The first date attribute, if there is one. */
  public static Optional<Attribute> dateAttribute(Instances data) {
    return attributes(data).filter(Attribute::isDate).findFirst();
  }

  /** The attributes of numbers, which dates are not. */
  public static List<Attribute> numericAttributes(Instances data) {
    return attributes(data).filter(attribute -> attribute.type() == Attribute.NUMERIC).toList();
  }

  /**
   * The calendar of rows with the given Weka dates, or plain time stamps if {@code dated} is false.
   */
  public static Calendar calendar(double[] times, boolean dated, ZoneId zone) {
    long[] instants = new long[times.length];
    long[] local = new long[times.length];
    for (int row = 0; row < times.length; row++) {
      requireTime(times[row], row);
      instants[row] = Math.round(dated ? times[row] : 1000 * times[row]);
      local[row] = dated ? Stamps.millis(WekaDates.wallClock(times[row], zone)) : instants[row];
    }
    return new Calendar(
        new Stamps(local, instants, Optional.of(dated ? zone : ZoneOffset.UTC)),
        dated,
        row -> "instance " + (row + 1));
  }

  /** Refuses a missing time in the row of this index. */
  public static void requireTime(double time, int row) {
    if (Double.isNaN(time)) {
      throw SsaException.of(
          "Instance %d has no time stamp; fill it in, or remove the instance.", row + 1);
    }
  }

  /** An attribute on the timeline of the first date attribute, or of the rows if there is none. */
  public static Series series(Instances data, int attribute) {
    if (data.isEmpty()) {
      throw new SsaException("The data has no instances.");
    }
    String name = data.attribute(attribute).name();
    double[] values = data.attributeToDoubleArray(attribute);
    Optional<double[]> dates =
        dateAttribute(data).map(date -> data.attributeToDoubleArray(date.index()));
    return dates.isEmpty()
        ? Series.of(name, values, Timeline.rows())
        : calendar(dates.get(), true, ZoneId.systemDefault()).series(name, row -> values[row]);
  }

  /**
   * One instance for each position: the named columns, and last the date if the timeline has dates.
   */
  public static Instances instances(
      String relation, Timeline timeline, Map<String, double[]> columns) {
    return instances(relation, timeline, columns, zone(timeline));
  }

  /** The same, where times of day without an offset are those of a zone. */
  public static Instances instances(
      String relation, Timeline timeline, Map<String, double[]> columns, ZoneId zone) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    columns.keySet().forEach(name -> attributes.add(new Attribute(name)));
    if (timeline.dateTime(0).isPresent()) {
      String format = timeline.label(0).contains("T") ? "yyyy-MM-dd'T'HH:mm:ssXXX" : "yyyy-MM-dd";
      attributes.add(new Attribute(NewAttributes.free("Date", columns::containsKey), format));
    }
    List<double[]> values = List.copyOf(columns.values());
    Instances data = new Instances(relation, attributes, values.get(0).length);
    for (int t = 0; t < values.get(0).length; t++) {
      double[] row = new double[attributes.size()];
      for (int c = 0; c < row.length; c++) {
        row[c] = c < values.size() ? values.get(c)[t] : millis(timeline, t, zone);
      }
      data.add(new DenseInstance(1, row));
    }
    return data;
  }

  /**
   * A zone whose clocks show a timeline's times. Where the timeline knows no daylight saving, the
   * zone has none, so that steps shorter than a day keep both their spacing and their hours.
   */
  public static ZoneId zone(Timeline timeline) {
    ZoneId machine = ZoneId.systemDefault();
    String first = timeline.label(0);
    if (!first.contains("T")) {
      return machine;
    }
    if (!OFFSET.matcher(first).matches()) {
      return machine.getRules().getOffset(timeline.dateTime(0).orElseThrow());
    }
    boolean machines =
        IntStream.iterate(0, t -> t < 100_000, t -> 2 * t + 1)
            .mapToObj(t -> OffsetDateTime.parse(timeline.label(t)))
            .allMatch(at -> machine.getRules().getOffset(at.toInstant()).equals(at.getOffset()));
    return machines ? machine : OffsetDateTime.parse(first).getOffset();
  }

  /** A date without a time of day is midnight on the machine, as in Weka. */
  private static long millis(Timeline timeline, int index, ZoneId zone) {
    String label = timeline.label(index);
    if (OFFSET.matcher(label).matches()) {
      return OffsetDateTime.parse(label).toInstant().toEpochMilli();
    }
    LocalDateTime time = timeline.dateTime(index).orElseThrow();
    return WekaDates.date(time, label.contains("T") ? zone : ZoneId.systemDefault());
  }
}
