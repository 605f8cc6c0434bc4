package weka.gui.explorer.ssawork;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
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
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.refine.Refinement;
import ssa.select.ModelOption;
import ssa.select.Part;
import ssa.select.Parts;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.InstanceSeries;
import weka.classifiers.timeseries.ssasupport.PartsTable;
import weka.classifiers.timeseries.ssasupport.TableOutput;
import weka.core.Instances;
import weka.core.converters.ArffSaver;

/**
 * A series in named parts, as {@code decompose} splits it, with its pictures.
 *
 * @param shares each component's, of the sum of all eigenvalues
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
    Decomposition decomposition = found.decomposition();
    List<Part> named =
        groups.stream()
            .map(group -> Part.of(group.name(), decomposition, group.components()))
            .toList();
    Parts parts = groups.isEmpty() ? found : found.withParts(named);
    Map<String, Picture> pictures = new LinkedHashMap<>();
    DecompositionCharts.all(
            parts, question.apart ? List.of() : SeriesCharts.seasons(parts, question.settings))
        .forEach((name, picture) -> pictures.put(name, picture.get()));
    List<Integer> all = IntStream.rangeClosed(1, decomposition.rank()).boxed().toList();
    List<Double> shares = all.stream().map(k -> decomposition.share(Components.of(k))).toList();
    List<Double> periods = all.stream().map(k -> 1 / Parts.frequency(decomposition, k)).toList();
    return new Split(question, parts, shares, periods, pictures);
  }

  /** Saves what {@code decompose} prints, as CSV or as a workbook. */
  public void save(Path file) {
    List<PartsTable.SeriesParts> one = List.of(new PartsTable.SeriesParts(parts));
    TableOutput.write(file, "parts", PartsTable.header(one), out -> PartsTable.write(out, one));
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
