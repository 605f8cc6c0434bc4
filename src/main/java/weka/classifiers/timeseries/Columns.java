package weka.classifiers.timeseries;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import ssa.core.SsaException;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Calendar;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.data.Timeline;
import weka.classifiers.timeseries.ssahistory.SkippingTimeline;
import weka.classifiers.timeseries.ssasupport.InstanceSeries;
import weka.classifiers.timeseries.ssasupport.OverlayAttribute;
import weka.classifiers.timeseries.ssasupport.TimedRows;
import weka.classifiers.timeseries.ssasupport.WekaDates;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.supervised.attribute.TSLagMaker.Periodicity;

/**
 * The columns that {@link SSAForecaster} reads. An empty {@code stamp} stands for none, and an
 * empty date format for a plain number. A row is the time, if there is a stamp, the overlay fields
 * and the targets.
 */
@NullMarked
record Columns(
    List<String> targets,
    List<OverlayAttribute> overlay,
    String stamp,
    String dateFormat,
    ZoneId zone,
    SkipList skips) {
  /**
   * Rows on their timeline.
   *
   * @param series one for each target
   * @param position takes a row's number to its position
   */
  record Placed(List<Series> series, IntUnaryOperator position) {}

  /** The named columns; by default the first date attribute, and every quantity as a target. */
  static Columns of(
      Instances data, String fields, List<String> overlay, String timeField, ZoneId zone) {
    Optional<Attribute> time =
        switch (timeField) {
          case "" -> InstanceSeries.dateAttribute(data);
          case "none" -> Optional.empty();
          default -> Optional.of(attribute(data, timeField));
        };
    String stamp = time.map(Attribute::name).orElse("");
    Stream<String> numeric = TimedRows.quantities(data).stream().map(Attribute::name);
    List<String> targets =
        fields.isEmpty()
            ? numeric.filter(name -> !name.equals(stamp) && !overlay.contains(name)).toList()
            : List.of(fields.split(","));
    if (targets.isEmpty()) {
      throw new SsaException(
          "The data has no numeric attribute to forecast; one that seems to hold ids must be named with -F.");
    }
    for (String name : overlay) {
      if (targets.contains(name) || name.equals(stamp)) {
        throw SsaException.of(
            "'%s' is an overlay field, and also a target or the time; it can be only one.", name);
      }
    }
    List<OverlayAttribute> known =
        overlay.stream().map(name -> OverlayAttribute.of(data, name)).toList();
    String format = time.map(Attribute::getDateFormat).orElse("");
    return new Columns(targets, known, stamp, format, zone, SkipList.NONE);
  }

  static Columns read(ValueReader in, int format) {
    return new Columns(
        in.list(in::text),
        format == 1 ? List.of() : in.list(() -> OverlayAttribute.read(in)),
        in.text(),
        in.text(),
        ZoneId.of(in.text()),
        format == 1 ? SkipList.NONE : new SkipList(in.text(), in.constant(Periodicity.class)));
  }

  void write(ValueWriter out) {
    out.list(targets, out::text)
        .list(overlay, field -> field.write(out))
        .text(stamp)
        .text(dateFormat)
        .text(zone.getId());
    out.text(skips.entries()).text(skips.periodicity().name());
  }

  /** These columns with a skip list, which only dates can have. */
  Columns skipping(String entries, Instances data) {
    if (entries.isEmpty() || !isDated()) {
      return this;
    }
    Periodicity unit = HarnessClock.periodicity(place(rows(data)).series().get(0).timeline());
    return new Columns(targets, overlay, stamp, dateFormat, zone, new SkipList(entries, unit));
  }

  boolean isDated() {
    return !dateFormat.isEmpty();
  }

  /** The names of a row's columns. */
  List<String> names() {
    List<String> names = new ArrayList<>(stamp.isEmpty() ? List.of() : List.of(stamp));
    overlay.forEach(field -> names.add(field.name()));
    names.addAll(targets);
    return names;
  }

  private Optional<OverlayAttribute> field(String name) {
    return overlay.stream().filter(field -> field.name().equals(name)).findFirst();
  }

  Attribute attribute(String name) {
    Attribute plain =
        name.equals(stamp) && isDated() ? new Attribute(name, dateFormat) : new Attribute(name);
    return field(name).map(OverlayAttribute::attribute).orElse(plain);
  }

  private ToDoubleFunction<Instance> reader(Instances data, String name) {
    Optional<OverlayAttribute> field = field(name);
    if (field.isPresent()) {
      return field.get()::value;
    }
    int index = attribute(data, name).index();
    return instance -> instance.value(index);
  }

  /** The rows of the data, whose times must be there and rise. */
  List<double[]> rows(Instances data) {
    List<ToDoubleFunction<Instance>> readers =
        names().stream().map(name -> reader(data, name)).toList();
    List<double[]> rows =
        data.stream()
            .map(row -> readers.stream().mapToDouble(cell -> cell.applyAsDouble(row)).toArray())
            .toList();
    for (int row = 0; row < rows.size() && !stamp.isEmpty(); row++) {
      InstanceSeries.requireTime(rows.get(row)[0], row);
      if (row > 0 && rows.get(row)[0] < rows.get(row - 1)[0]) {
        throw SsaException.of(
            "Instance %d is earlier than the one before it; sort the data by '%s'.",
            row + 1, stamp);
      }
    }
    return rows;
  }

  private static Attribute attribute(Instances data, String name) {
    Attribute attribute = data.attribute(name);
    if (attribute == null || !attribute.isNumeric()) {
      throw SsaException.of("The data has no numeric attribute '%s'; check -F and -time.", name);
    }
    return attribute;
  }

  LocalDateTime wallClock(double time) {
    return WekaDates.wallClock(time, zone);
  }

  /** Weka reads a date as midnight in the machine's zone; this gives it in another. */
  static double sameDate(double time, ZoneId from, ZoneId to) {
    LocalDateTime wall = WekaDates.wallClock(time, from);
    return wall.toLocalTime().equals(LocalTime.MIDNIGHT) ? (double) WekaDates.date(wall, to) : time;
  }

  /** Each target as the series that the command line makes of such rows, less the skip list. */
  Placed place(List<double[]> rows) {
    IntFunction<double[]> byRow = column -> rows.stream().mapToDouble(row -> row[column]).toArray();
    if (stamp.isEmpty()) {
      return new Placed(series(byRow, Series.of()), row -> row);
    }
    Calendar calendar = InstanceSeries.calendar(byRow.apply(0), isDated(), zone);
    Series steps = calendar.series(targets.get(0), row -> 0);
    List<Series> all = series(column -> calendar.values(row -> rows.get(row)[column]), steps);
    return skips.entries().isEmpty()
        ? new Placed(all, calendar::position)
        : withoutSkipped(all, calendar, rows.size());
  }

  /** The targets, with the timeline and the notes of a series, given each column's values. */
  private List<Series> series(IntFunction<double[]> values, Series like) {
    int first = stamp.isEmpty() ? 0 : 1;
    List<Overlay.Column> known = new ArrayList<>();
    overlay.forEach(field -> known.add(field.column(values.apply(first + known.size()))));
    List<Series> all = new ArrayList<>();
    for (String name : targets) {
      Series target =
          Series.of(name, values.apply(first + known.size() + all.size()), like.timeline());
      all.add(target.withNotes(like.typedNotes()).withOverlay(new Overlay(known, "")));
    }
    return all;
  }

  private Placed withoutSkipped(List<Series> all, Calendar calendar, int rows) {
    Timeline whole = all.get(0).timeline();
    Predicate<LocalDateTime> listed = skips.parse();
    for (int row = 0; row < rows; row++) {
      if (listed.test(whole.dateTime(calendar.position(row)).orElseThrow())) {
        throw SsaException.of(
            "The data has an instance at %s, which is on the skip list; remove one of them.",
            whole.label(calendar.position(row)));
      }
    }
    SkippingTimeline steps =
        new SkippingTimeline(whole, at -> listed.test(whole.dateTime(at).orElseThrow()));
    return new Placed(
        all.stream().map(steps::apply).toList(), row -> steps.index(calendar.position(row)));
  }
}
