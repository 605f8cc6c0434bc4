package weka.filters.unsupervised.attribute;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.NullMarked;
import ssa.core.SsaException;
import weka.classifiers.timeseries.ssasupport.InstanceSeries;
import weka.classifiers.timeseries.ssasupport.TimedRows;
import weka.core.Attribute;
import weka.core.Instances;

/** Reads the {@code -attribute} of {@link SSAComponents}. */
@NullMarked
final class SeriesAttribute {
  private SeriesAttribute() {}

  /**
   * The index of a numeric attribute.
   *
   * @param time the value of {@code -time}; without one, {@code auto} is the first numeric
   *     attribute that holds no ids
   * @param replaced whether the series will be replaced, so that {@code auto} spares the class
   */
  static int find(Instances data, String attribute, Optional<String> time, boolean replaced) {
    List<Integer> numeric =
        InstanceSeries.numericAttributes(data).stream().map(Attribute::index).toList();
    Attribute named = data.attribute(attribute);
    int index =
        switch (attribute) {
          case "auto" -> automatic(data, time.orElse(TimedRows.NONE), replaced && time.isPresent());
          case "first" -> 0;
          case "last" -> data.numAttributes() - 1;
          default ->
              named != null
                  ? named.index()
                  : attribute.matches("\\d{1,9}") ? Integer.parseInt(attribute) - 1 : -1;
        };
    if (!numeric.contains(index)) {
      throw SsaException.of(
          "The data has no numeric attribute '%s'; name one with -attribute.", attribute);
    }
    return index;
  }

  private static int automatic(Instances data, String time, boolean replaced) {
    List<Attribute> series = TimedRows.candidates(data, time);
    return series.stream()
        .filter(each -> !replaced || each.index() != data.classIndex())
        .findFirst()
        .or(() -> series.stream().findFirst())
        .map(Attribute::index)
        .orElse(-1);
  }
}
