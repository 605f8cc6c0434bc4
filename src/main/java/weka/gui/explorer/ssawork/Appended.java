package weka.gui.explorer.ssawork;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.data.ReadOption;
import ssa.data.Series;
import ssa.table.Reading;
import ssa.table.shape.TableShape;
import weka.classifiers.timeseries.ssasupport.NewAttributes;
import weka.classifiers.timeseries.ssasupport.TimedRows;
import weka.core.Instances;

/** Puts the parts of a series beside the instances that it was read from. */
@Internal
public final class Appended {
  /** Under any other option an instance may not be one position of a series. */
  private static final Set<ReadOption> ROW_FOR_ROW =
      Set.of(
          ReadOption.COLUMNS,
          ReadOption.TIME,
          ReadOption.ID,
          ReadOption.OVERLAY,
          ReadOption.MISSING);

  private Appended() {}

  /**
   * The Preprocess tab's data with one more attribute for each part, which is missing in the
   * instances of other series; nothing if the series is not one of its attributes, row for row.
   */
  public static Optional<Instances> of(Split split) {
    Subject subject = split.question().subject();
    Map<ReadOption, String> options = subject.input().question().options();
    if (!(subject.input().question().source() instanceof TableSource.OfInstances source)
        || subject.isTotal()
        || !ROW_FOR_ROW.containsAll(options.keySet())) {
      return Optional.empty();
    }
    Reading reading = source.reading(options);
    TableShape shape = TableShape.of(source.cells(reading), reading);
    if (shape.layout() != TableShape.Arrangement.LONG) {
      return Optional.empty();
    }
    int targets = shape.values().size();
    String target = shape.values().get(subject.index() % targets).name();
    Instances data = new Instances(source.data());
    int[] rows =
        (shape.groups().ids().size() == 1
                ? IntStream.range(0, data.size())
                : IntStream.of(shape.groups().rows().get(subject.index() / targets)).sorted())
            .toArray();
    Instances own = new Instances(data, rows.length);
    IntStream.of(rows).forEach(row -> own.add(data.get(row)));
    TimedRows timed =
        TimedRows.of(
            own,
            data.attribute(target).index(),
            options.getOrDefault(ReadOption.TIME, TimedRows.AUTO));
    Series series = subject.series();
    int start = (int) DoubleStream.of(series.values()).takeWhile(Double::isNaN).count();
    double[] given = timed.byInstance(series.values(), 0);
    Map<String, double[]> parts = split.parts().columns();
    int column = NewAttributes.place(data);
    NewAttributes.insert(data, series.name(), List.copyOf(parts.keySet()));

    for (Map.Entry<String, double[]> part : parts.entrySet()) {
      double[] values = timed.byInstance(part.getValue(), start);
      for (int i = 0; i < values.length; i++) {
        // A missing value has components, but no residual.
        boolean unknown = part.getKey().equals("residual") && Double.isNaN(given[i]);
        data.get(rows[i]).setValue(column, unknown ? Double.NaN : values[i]);
      }
      column++;
    }
    return Optional.of(data);
  }
}
