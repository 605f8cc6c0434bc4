package weka.gui.explorer.ssawork;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.chart.DecompositionCharts;
import ssa.chart.Picture;
import ssa.chart.SeriesCharts;
import ssa.core.Internal;
import ssa.data.Series;
import ssa.decompose.Decomposition;
import ssa.refine.Refinement;
import ssa.select.ModelOption;
import ssa.select.Part;
import ssa.select.Parts;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.InstanceSeries;
import weka.classifiers.timeseries.ssasupport.PartsTable;
import weka.core.Instances;
import weka.core.converters.ArffSaver;

/**
 * A series in named parts, as {@code decompose} splits it, with its pictures.
 *
 * @param shares each component's, of the variance
 * @param periods each component's period, or infinity
 * @param pictures by the names of their files
 */
@Internal
public record Split(
    ToSplit question,
    Parts parts,
    List<Double> shares,
    List<Double> periods,
    Map<String, Picture> pictures) {
  private static final int ALL_DECIMALS = 20;

  /**
   * What to split, and how.
   *
   * @param apart whether each harmonic of a season is drawn on its own
   */
  public record ToSplit(
      Subject subject,
      Settings settings,
      Grouping grouping,
      Refinement refinement,
      boolean apart) {}

  /** Those of some settings that bear on a decomposition. */
  public static Settings settings(Settings all) {
    return Request.without(
        all, Stream.of(ModelOption.values()).filter(option -> !Parts.uses(option)).toList());
  }

  /** Decomposes, groups and draws. */
  public static Split of(ToSplit question) {
    List<Grouping.Group> groups = question.grouping.groups();
    Parts found =
        Parts.of(
            question.subject.series(),
            question.settings,
            groups.stream().map(Grouping.Group::components).toList(),
            question.subject.companions(question.settings),
            question.refinement,
            0);
    Parts parts =
        groups.isEmpty()
            ? found
            : found.withParts(
                IntStream.range(0, groups.size())
                    .mapToObj(
                        g ->
                            Part.of(
                                groups.get(g).name(),
                                found.decomposition(),
                                found.parts().get(g).components()))
                    .toList());
    Map<String, Picture> pictures = new LinkedHashMap<>();
    DecompositionCharts.all(
            parts, question.apart ? List.of() : SeriesCharts.seasons(parts, question.settings))
        .forEach((name, picture) -> pictures.put(name, picture.get()));
    Decomposition decomposition = parts.decomposition();
    return new Split(
        question,
        parts,
        IntStream.rangeClosed(1, decomposition.rank())
            .mapToObj(k -> decomposition.componentShare(k))
            .toList(),
        IntStream.rangeClosed(1, decomposition.rank())
            .mapToObj(k -> 1 / Parts.frequency(decomposition, k))
            .toList(),
        pictures);
  }

  /** Writes what {@code decompose} prints. */
  public void writeCsv(OutputStream out) throws IOException {
    PartsTable.write(out, List.of(new PartsTable.SeriesParts(parts)));
  }

  /** Writes the {@link #instances}. */
  public void writeArff(OutputStream out) throws IOException {
    ArffSaver saver = new ArffSaver();
    saver.setMaxDecimalPlaces(ALL_DECIMALS);
    saver.setInstances(instances());
    saver.setDestination(out);
    saver.writeBatch();
  }

  /** The series and its parts as data of their own. */
  public Instances instances() {
    Series series = parts.series();
    Map<String, double[]> columns = new LinkedHashMap<>(Map.of(series.name(), series.values()));
    parts.columns().forEach((name, values) -> columns.put(series.name() + "_" + name, values));
    return InstanceSeries.instances(series.name() + "-SSA", series.timeline(), columns);
  }
}
