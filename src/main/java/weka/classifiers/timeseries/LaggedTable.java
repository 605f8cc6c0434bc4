package weka.classifiers.timeseries;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.data.Timeline;
import weka.classifiers.timeseries.ssahistory.LagClock;
import weka.classifiers.timeseries.ssasupport.OverlayAttribute;
import weka.core.Attribute;
import weka.core.Instances;

/** Reads the series, its time and its calendar back from the table that Weka's lag maker builds. */
@NullMarked
final class LaggedTable {
  private static final String ARTIFICIAL = "ArtificialTimeIndex";
  private static final String REMAPPED = "-remapped";
  private static final Set<String> PERIODIC =
      Set.of("AM", "DayOfWeek", "DayOfMonth", "NumDaysInMonth", "Weekend", "Month", "Quarter");

  /**
   * A periodic attribute that comes round every so many rows, and the periods which that implies.
   */
  private record Cycle(String attribute, double rows, List<Double> periods) {}

  private static final List<Cycle> CYCLES =
      List.of(
          new Cycle("AM", 24, List.of(24.0, 168.0)),
          new Cycle("DayOfWeek", 7, List.of(7.0, 365.25)),
          new Cycle("DayOfWeek", 6, List.of(6.0, 6 * 365.25 / 7)),
          new Cycle("DayOfWeek", 5, List.of(5.0, 5 * 365.25 / 7)),
          new Cycle("Month", 12, List.of(12.0)),
          new Cycle("Month", 52, List.of(365.25 / 7)),
          new Cycle("Quarter", 4, List.of(4.0)));

  private final Instances data;
  private final LagColumns lags;
  private final double[] values;

  LaggedTable(Instances data) {
    this.data = data;
    lags = new LagColumns(data);
    values = lags.values();
    if (isLogarithmic()) {
      Arrays.setAll(values, t -> Math.exp(values[t]));
      Arrays.setAll(values, t -> LagColumns.tidy(values[t], Math.abs(values[t])));
    }
  }

  String relationName() {
    return data.relationName();
  }

  /** Whether the lag maker made this table; an ordinary classifier's is not. */
  boolean isLagged() {
    return !lags.isEmpty();
  }

  /** The number of leading rows that Weka removed. */
  int dropped() {
    return lags.dropped();
  }

  /** How far the values may be off those that prime the learner. */
  double tolerance() {
    return isLogarithmic() || (lags.hasAverages() && lags.dropped() > 0) ? tolerance(values) : 0;
  }

  static double tolerance(double[] values) {
    return LagColumns.ROUNDING * LagColumns.largest(values);
  }

  /** Whether "Adjust for variance" is on: the table holds logarithms, and Weka wants one back. */
  boolean isLogarithmic() {
    return data.relationName().contains("TSLagMaker$LogFilter");
  }

  /** The target in its own units. */
  Series series() {
    List<Double> periods =
        CYCLES.stream().filter(this::shows).findFirst().map(Cycle::periods).orElse(List.of());
    return Series.of(data.classAttribute().name(), values, Timeline.rows(periods));
  }

  private boolean shows(Cycle cycle) {
    Attribute attribute = data.attribute(cycle.attribute);
    if (attribute == null) {
      return false;
    }
    double[] labels = data.attributeToDoubleArray(attribute.index());
    int[] returns =
        IntStream.range(1, labels.length).filter(row -> labels[row] < labels[row - 1]).toArray();
    return returns.length > 1
        && Math.abs(
                (returns[returns.length - 1] - returns[0]) / (cycle.rows * (returns.length - 1))
                    - 1)
            < 0.05;
  }

  /** The attribute that holds the time, if the lag maker was given one. */
  Optional<Attribute> time() {
    List<Predicate<String>> signs =
        List.of(
            name -> name.equals(ARTIFICIAL) || name.endsWith(REMAPPED),
            name ->
                data.attribute(name + "^2") != null
                    || attributes().anyMatch(other -> other.name().startsWith(name + "*Lag_")),
            name -> !lags.isEmpty() && !isDerived(name) && rises(data.attribute(name)));
    return signs.stream()
        .flatMap(
            sign ->
                attributes()
                    .filter(
                        a ->
                            a.isNumeric() && a.index() != data.classIndex() && sign.test(a.name())))
        .findFirst();
  }

  private boolean rises(Attribute attribute) {
    return IntStream.range(1, data.size())
        .allMatch(row -> data.get(row).value(attribute) > data.get(row - 1).value(attribute));
  }

  /**
   * The time of each value; those of dropped rows are counted back. No values if there is no time.
   */
  double[] times() {
    double[] known =
        time()
            .map(attribute -> data.attributeToDoubleArray(attribute.index()))
            .orElse(new double[0]);
    int dropped = known.length == 0 ? 0 : values.length - known.length;
    double step = step();
    return DoubleStream.concat(
            IntStream.range(0, dropped).mapToDouble(i -> known[0] - (dropped - i) * step),
            DoubleStream.of(known))
        .toArray();
  }

  /** What Weka adds to the time for one step. */
  double step() {
    return time()
        .filter(attribute -> !attribute.name().endsWith(REMAPPED) && data.size() > 1)
        .map(
            attribute ->
                (data.lastInstance().value(attribute) - data.firstInstance().value(attribute))
                    / (data.size() - 1))
        .orElse(1.0);
  }

  /** The name of the date attribute that the time was made from. */
  Optional<String> dateName() {
    return time()
        .map(Attribute::name)
        .filter(name -> name.endsWith(REMAPPED))
        .map(name -> name.substring(0, name.length() - REMAPPED.length()));
  }

  /** Whether the times are whole steps apart, as they are where Weka knows the calendar. */
  boolean hasWholeTimes() {
    double[] times = times();
    return IntStream.range(1, times.length)
        .mapToDouble(row -> times[row] - times[row - 1])
        .allMatch(move -> Math.abs(move - Math.rint(move)) < 0.05);
  }

  LagClock.TimeKind kind() {
    boolean months = CYCLES.stream().anyMatch(cycle -> cycle.rows() <= 12 && shows(cycle));
    return kind(time().map(Attribute::name).orElse(""), times(), months);
  }

  /** Weka numbers weeks from 1, as it does quarters, and hours, days and years from 0. */
  static LagClock.TimeKind kind(String timeName, double[] times, boolean surelyNoWeeks) {
    if (timeName.equals(ARTIFICIAL)) {
      return LagClock.TimeKind.COUNT;
    }
    boolean weeks =
        !surelyNoWeeks
            && timeName.endsWith(REMAPPED)
            && DoubleStream.of(times).allMatch(time -> time == Math.rint(time))
            && (times[0] != 0
                || DoubleStream.of(times).limit(60).distinct().count()
                    < Math.min(60, times.length));
    return weeks ? LagClock.TimeKind.WEEK : LagClock.TimeKind.TIME;
  }

  /** The overlay fields, and any other attribute that the lag maker did not derive. */
  List<String> overlay() {
    Optional<Attribute> time = time();
    return attributes()
        .filter(
            attribute ->
                attribute.index() != data.classIndex()
                    && !time.equals(Optional.of(attribute))
                    && !isDerived(attribute.name()))
        .map(Attribute::name)
        .toList();
  }

  OverlayAttribute field(String name) {
    return OverlayAttribute.of(data, name);
  }

  /** A field's value beside each value of the series; missing in the rows that Weka removed. */
  double[] values(OverlayAttribute field) {
    return DoubleStream.concat(
            DoubleStream.of(Vectors.filled(dropped(), Double.NaN)),
            data.stream().mapToDouble(field::value))
        .toArray();
  }

  private static boolean isDerived(String name) {
    return PERIODIC.contains(name) || name.matches("c_.*|.*Lag_.*|.*\\^[23]");
  }

  private Stream<Attribute> attributes() {
    return IntStream.range(0, data.numAttributes()).mapToObj(data::attribute);
  }
}
