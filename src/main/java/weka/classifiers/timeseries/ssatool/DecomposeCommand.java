package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.SeriesTable;
import ssa.decompose.Components;
import ssa.refine.Refinement;
import ssa.select.ModelOption;
import ssa.select.OptionHelp;
import ssa.select.Parts;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
import weka.classifiers.timeseries.ssasupport.PartsTable;

/** {@code ssa decompose}. */
final class DecomposeCommand extends Command {
  private static final int MOST_ITERATIONS = 1_000_000;

  private record Result(
      PartsTable.SeriesParts entry,
      String report,
      List<Note> notes,
      DecomposePlot.Drawn pictures) {}

  DecomposeCommand() {
    super(
        "decompose",
        "Splits each series into trend, seasons, other cycles and residual.",
        new Flag(
            "groups",
            "LIST",
            "The groups of components, such as \"1,4;2-3\". Default: found from their frequencies."),
        new Flag(
            "refine",
            Text.join("|", List.of(Refinement.values()), Text::name),
            OptionHelp.REFINE + " Default: none."),
        new Flag(
            "iterations",
            "N",
            "The most iterations of iossa or cadzow. Default: 1000 and 10000, and fewer on a long series."),
        new Flag(
            "plot",
            "FOLDER",
            "Draws the components and the diagnostics into a folder; or the components alone into a .png or .svg file."),
        new Flag(
            "plot-format", "png|svg", "The format of the pictures in the folder. Default: png."),
        new Flag("harmonics", "", "Draws each harmonic of a season on its own."));
  }

  @Override
  boolean uses(ModelOption option) {
    return Parts.uses(option);
  }

  @Override
  int run(TableJob job) throws IOException {
    Arguments arguments = job.arguments();
    Settings settings = arguments.settings();
    List<Components> groups = Parts.parseGroups(arguments.value("groups").orElse(""));
    if (!groups.isEmpty() && settings.isSet(ModelOption.GROUPING)) {
      throw new SsaException("-groups and -grouping both choose components; drop one of them.");
    }
    Refinement refinement = Refinement.parse(arguments.value("refine").orElse("none"));
    int iterations = arguments.number("iterations", 0, 1, MOST_ITERATIONS);
    if (iterations > 0 && refinement != Refinement.IOSSA && refinement != Refinement.CADZOW) {
      throw new SsaException(
          "-iterations counts those of -refine iossa or cadzow; give one, or drop it.");
    }
    DecomposePlot plot = new DecomposePlot(arguments);
    SeriesTable table = job.table();
    // The header names the groups of all series, so nothing can be written before the last is done.
    List<Result> results = new ArrayList<>();
    int status =
        job.forEach(
            table,
            settings.isSet(ModelOption.MULTIVARIATE),
            (series, companions, progress) -> {
              Parts parts = Parts.of(series, settings, groups, companions, refinement, iterations);
              return new Result(
                  new PartsTable.SeriesParts(parts),
                  parts.report(),
                  parts.notable(),
                  plot.draw(parts));
            },
            result -> {
              job.report(result.entry.series().name(), result.report, result.notes);
              results.add(result);
            });
    List<PartsTable.SeriesParts> entries = results.stream().map(Result::entry).toList();
    CsvOutput csv = job.csv(PartsTable.header(entries));
    PartsTable.write(csv, entries);
    csv.flush();
    plot.write(results.stream().map(Result::pictures).toList(), table.size() > 1);
    return status;
  }
}
