package weka.gui.explorer.ssawork;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ssa.chart.DecompositionCharts;
import ssa.chart.Picture;
import ssa.chart.SeriesCharts;
import ssa.chart.Spectrum;
import ssa.core.Internal;
import ssa.data.Series;
import ssa.decompose.Components;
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
 * @param pictures by the names of their files
 */
@Internal
public record Split(
    ToSplit question, Parts parts, Spectrum spectrum, Map<String, Picture> pictures) {
  private static final int ALL_DECIMALS = 20;

  /**
   * What to split, and how.
   *
   * @param used the components of a manual model, which the groups then hold exactly
   * @param apart whether each harmonic of a season is drawn on its own
   */
  public record ToSplit(
      Subject subject,
      Settings settings,
      Grouping grouping,
      Optional<Components> used,
      Refinement refinement,
      boolean apart) {}

  /** Those of some settings that bear on a decomposition. */
  public static Settings settings(Settings all) {
    return Request.without(
        all, Stream.of(ModelOption.values()).filter(option -> !Parts.uses(option)).toList());
  }

  /** Decomposes, groups and draws. */
  public static Split of(ToSplit question) {
    Grouping wanted = question.grouping;
    if (question.used.isPresent()) {
      wanted =
          (wanted.groups().isEmpty()
                  ? Grouping.of(parts(question, wanted, Refinement.NONE))
                  : wanted)
              .within(question.used.get());
    }
    Parts parts = parts(question, wanted, question.refinement);
    Map<String, Picture> pictures = new LinkedHashMap<>();
    Map<String, Supplier<Picture>> all =
        DecompositionCharts.all(
            parts, question.apart ? List.of() : SeriesCharts.seasons(parts, question.settings));
    // The tab shows the pairs of a selection, which a CloseUp draws.
    all.remove("pairs");
    all.forEach((name, picture) -> pictures.put(name, picture.get()));
    return new Split(question, parts, new Spectrum(parts), pictures);
  }

  private static Parts parts(ToSplit question, Grouping grouping, Refinement refinement) {
    List<Grouping.Group> groups = grouping.groups();
    Parts found =
        Parts.of(
            question.subject.series(),
            question.settings,
            groups.stream().map(Grouping.Group::components).toList(),
            question.subject.companions(question.settings),
            refinement,
            0);
    return groups.isEmpty()
        ? found
        : found.withParts(
            groups.stream()
                .map(group -> Part.of(group.name(), found.decomposition(), group.components()))
                .toList());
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
