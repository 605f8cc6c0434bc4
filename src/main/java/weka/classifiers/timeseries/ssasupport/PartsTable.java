package weka.classifiers.timeseries.ssasupport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.data.Series;
import ssa.select.Parts;

/** Split series as one table: series, time, value, a column for each group, and the residual. */
@Internal
public final class PartsTable {
  private static final List<String> LEADING = List.of("series", "time", "value");

  /** One split series, without its decomposition. */
  public record SeriesParts(Series series, Map<String, double[]> columns) {
    /** Reconstructs the parts. */
    public SeriesParts(Parts parts) {
      this(parts.series(), parts.columns());
    }
  }

  private PartsTable() {}

  /** The columns of some series' table. */
  public static List<String> header(List<SeriesParts> entries) {
    List<String> kinds = List.of("season", "cycle", "other", "residual");
    List<String> names =
        entries.stream()
            .flatMap(entry -> entry.columns.keySet().stream())
            .distinct()
            .sorted(Comparator.comparingInt(name -> kinds.indexOf(name.replaceFirst("_.*", ""))))
            .toList();
    return Stream.concat(LEADING.stream(), names.stream()).toList();
  }

  /** A group that a series lacks is 0 there, so that every row adds up. */
  public static void write(RowSink out, List<SeriesParts> entries) {
    List<String> names = header(entries).stream().skip(LEADING.size()).toList();
    for (SeriesParts entry : entries) {
      double[] zeros = new double[entry.series.size()];
      List<double[]> columns = new ArrayList<>(List.of(entry.series.values()));
      names.forEach(name -> columns.add(entry.columns.getOrDefault(name, zeros)));
      for (int t = 0; t < zeros.length; t++) {
        List<Object> cells =
            new ArrayList<>(
                List.of(entry.series.name(), new RowSink.Time(entry.series.timeline().label(t))));
        for (double[] column : columns) {
          cells.add(column[t]);
        }
        out.cells(cells);
      }
    }
  }
}
