package weka.classifiers.timeseries.ssasupport;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.data.Series;
import ssa.select.Parts;

/**
 * Writes split series as one CSV table: series, time, value, a column for each group, and the
 * residual.
 */
@Internal
public final class PartsTable {
  /** One split series, without its decomposition. */
  public record SeriesParts(Series series, Map<String, double[]> columns) {
    /** Reconstructs the parts. */
    public SeriesParts(Parts parts) {
      this(parts.series(), parts.columns());
    }
  }

  private PartsTable() {}

  /** A group that a series lacks is 0 there, so that every row adds up. */
  public static void write(OutputStream out, List<SeriesParts> entries) throws IOException {
    List<String> names =
        entries.stream()
            .flatMap(entry -> entry.columns.keySet().stream())
            .distinct()
            .sorted(
                Comparator.comparingInt(
                    name ->
                        List.of("season", "cycle", "other", "residual")
                            .indexOf(name.replaceFirst("_.*", ""))))
            .toList();
    CsvOutput csv =
        new CsvOutput(
            out, Stream.concat(Stream.of("series", "time", "value"), names.stream()).toList());
    for (SeriesParts entry : entries) {
      double[] zeros = new double[entry.series.size()];
      List<double[]> columns = new ArrayList<>(List.of(entry.series.values()));
      names.forEach(name -> columns.add(entry.columns.getOrDefault(name, zeros)));
      for (int t = 0; t < zeros.length; t++) {
        int row = t;
        csv.row(
            List.of(entry.series.name(), entry.series.timeline().label(t)),
            columns.stream().mapToDouble(column -> column[row]).toArray());
      }
    }
    csv.flush();
  }
}
