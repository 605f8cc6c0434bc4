package weka.classifiers.timeseries;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import ssa.core.SsaException;
import ssa.data.Calendar;
import ssa.data.Series;
import ssa.data.Timeline;
import weka.classifiers.timeseries.ssasupport.InstanceSeries;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * The columns that {@link SSAForecaster} reads. An empty {@code stamp} stands for none, and an
 * empty date format for a plain number.
 */
@NullMarked
record Columns(List<String> targets, String stamp, String dateFormat, ZoneId zone) {
  /** The named columns; by default the first date attribute, and every numeric one as a target. */
  static Columns of(Instances data, String fields, String timeField) {
    Optional<Attribute> stamp =
        timeField.isEmpty()
            ? InstanceSeries.dateAttribute(data)
            : Optional.of(timeField)
                .filter(name -> !name.equals("none"))
                .map(name -> attribute(data, name));
    List<String> targets =
        fields.isEmpty()
            ? IntStream.range(0, data.numAttributes())
                .mapToObj(data::attribute)
                .filter(
                    attribute ->
                        attribute.type() == Attribute.NUMERIC
                            && !stamp.equals(Optional.of(attribute)))
                .map(Attribute::name)
                .toList()
            : List.of(fields.split(","));
    if (targets.isEmpty()) {
      throw new SsaException("The data has no numeric attribute to forecast.");
    }
    return new Columns(
        targets,
        stamp.map(Attribute::name).orElse(""),
        stamp.map(Attribute::getDateFormat).orElse(""),
        ZoneId.systemDefault());
  }

  List<String> names() {
    return Stream.concat(Stream.of(stamp).filter(name -> !name.isEmpty()), targets.stream())
        .toList();
  }

  List<double[]> rows(Instances data) {
    int[] indices = names().stream().mapToInt(name -> attribute(data, name).index()).toArray();
    return data.stream()
        .map(instance -> IntStream.of(indices).mapToDouble(instance::value).toArray())
        .toList();
  }

  private static Attribute attribute(Instances data, String name) {
    Attribute attribute = data.attribute(name);
    if (attribute == null || !attribute.isNumeric()) {
      throw SsaException.of("The data has no numeric attribute '%s'; check -F and -time.", name);
    }
    return attribute;
  }

  /** Each target as a series. */
  List<Series> series(List<double[]> rows) {
    int first = names().size() - targets.size();
    Optional<Calendar> calendar = calendar(rows);
    List<Series> all = new ArrayList<>();
    for (String name : targets) {
      int column = first + all.size();
      all.add(
          calendar
              .map(dates -> dates.series(name, row -> rows.get(row)[column]))
              .orElseGet(
                  () ->
                      Series.of(
                          name,
                          rows.stream().mapToDouble(row -> row[column]).toArray(),
                          Timeline.rows())));
    }
    return all;
  }

  Optional<Calendar> calendar(List<double[]> rows) {
    return stamp.isEmpty()
        ? Optional.empty()
        : Optional.of(
            InstanceSeries.calendar(
                rows.stream().mapToDouble(row -> row[0]).toArray(), !dateFormat.isEmpty(), zone));
  }
}
