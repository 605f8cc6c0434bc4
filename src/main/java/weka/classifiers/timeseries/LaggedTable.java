package weka.classifiers.timeseries;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.data.Timeline;
import weka.core.Attribute;
import weka.core.Instances;

/** Reads the series, its time and its calendar back from the table that Weka's lag maker builds. */
@NullMarked
final class LaggedTable {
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
          new Cycle("DayOfWeek", 5, List.of(5.0, 5 * 365.25 / 7)),
          new Cycle("Month", 12, List.of(12.0)),
          new Cycle("Month", 52, List.of(365.25 / 7)),
          new Cycle("Quarter", 4, List.of(4.0)));

  private final Instances data;
  private final Map<Integer, Attribute> lags = new TreeMap<>();
  private final double[] values;

  LaggedTable(Instances data) {
    this.data = data;
    Pattern lag =
        Pattern.compile(Pattern.quote("Lag_" + data.classAttribute().name()) + "-(\\d{1,6})");
    for (Attribute attribute : attributes().toList()) {
      Matcher name = lag.matcher(attribute.name());
      if (name.matches()) {
        lags.put(Integer.parseInt(name.group(1)), attribute);
      }
    }
    // "Remove leading instances" drops the first rows, but the lag columns still hold their values.
    int dropped =
        lags.entrySet().stream()
            .filter(entry -> !data.firstInstance().isMissing(entry.getValue()))
            .mapToInt(Map.Entry::getKey)
            .max()
            .orElse(0);
    values = Vectors.filled(dropped + data.size(), Double.NaN);
    for (int row = 0; row < data.size(); row++) {
      int at = dropped + row;
      values[at] = data.get(row).classValue();
      for (Map.Entry<Integer, Attribute> entry : lags.entrySet()) {
        if (row < entry.getKey() && entry.getKey() <= at) {
          values[at - entry.getKey()] = data.get(row).value(entry.getValue());
        }
      }
    }
    if (isLogarithmic()) {
      Arrays.setAll(values, t -> Math.exp(values[t]));
    }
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
            name -> name.equals("ArtificialTimeIndex") || name.endsWith("-remapped"),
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
        .filter(attribute -> !attribute.name().endsWith("-remapped") && data.size() > 1)
        .map(
            attribute ->
                (data.lastInstance().value(attribute) - data.firstInstance().value(attribute))
                    / (data.size() - 1))
        .orElse(1.0);
  }

  /** Refuses a series whose priming windows could be placed at a later time than their own. */
  void requireLocatable() {
    int length = lags.keySet().stream().mapToInt(lag -> lag).max().orElse(0);
    if (length == 0 || time().isPresent() || DoubleStream.of(values).distinct().count() == 1) {
      return;
    }
    Set<List<Double>> windows = new HashSet<>();
    for (int end = length; end <= values.length; end++) {
      if (!windows.add(Arrays.stream(values, end - length, end).boxed().toList())) {
        throw SsaException.of(
            "%s repeats a run of %d values, so without a time stamp SSA cannot tell where a forecast starts; choose a time stamp or the artificial time index.",
            data.classAttribute().name(), length);
      }
    }
  }

  /** The overlay fields, and any other attribute that the lag maker did not derive. */
  List<String> unused() {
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

  private static boolean isDerived(String name) {
    return PERIODIC.contains(name) || name.matches("c_.*|.*Lag_.*|.*\\^[23]");
  }

  private Stream<Attribute> attributes() {
    return IntStream.range(0, data.numAttributes()).mapToObj(data::attribute);
  }
}
