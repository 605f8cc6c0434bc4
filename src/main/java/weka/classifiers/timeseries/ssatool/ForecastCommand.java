package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import ssa.batch.PlanMatch;
import ssa.batch.PreviousForecast;
import ssa.batch.SeriesForecast;
import ssa.batch.TableForecaster;
import ssa.batch.TableOption;
import ssa.chart.ForecastChart;
import ssa.chart.PartsChart;
import ssa.chart.Picture;
import ssa.core.SsaException;
import ssa.data.ReadOption;
import ssa.data.SeriesTable;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.ForecastFiles;
import weka.classifiers.timeseries.ssasupport.ResultTables;
import weka.classifiers.timeseries.ssasupport.TableFile;
import weka.classifiers.timeseries.ssasupport.TableOutput;

/** {@code ssa forecast}. */
final class ForecastCommand extends Command {

  ForecastCommand() {
    super(
        "forecast",
        "Forecasts each series past its end, with prediction intervals.",
        withTableFlags(
            new Flag(
                "horizon",
                "H",
                "Steps to forecast. Default: 12, or with -overlay the rows after the last value."),
            PARTS,
            ID_COLUMNS,
            Flag.plot(
                "the forecast with its band, or with -parts above its parts and the history's"),
            new Flag("save", "FILE", "Saves the models."),
            new Flag(
                "load",
                "FILE",
                "Forecasts from the end of this data with saved models, without fitting. A series that has none is fitted."),
            new Flag(
                "previous",
                "FILE",
                "Holds an earlier output of forecast against the actual values and the new forecast, in the report and the summary, and lists the series that need a look."),
            new Flag(
                "out",
                "FILE",
                "Writes the table there, as .csv, .tsv, .xlsx or .arff. A workbook also has the history, the summary, and the plan with a column for each period."),
            new Flag(
                "summary",
                "FILE",
                "Writes a row for each series, as .csv, .tsv, .xlsx or .arff: its span, its kind of model, its retrospective error and bias, and the kinds of its notes.")));
  }

  @Override
  int run(TableJob job) throws IOException {
    Arguments arguments = job.arguments();
    Settings settings = arguments.settings();
    OptionalInt horizon = arguments.givenHorizon();
    Optional<SavedModels> loaded = arguments.input("load").map(SavedModels::read);
    Optional<PreviousForecast> previous = arguments.input("previous").map(TableFile::previous);
    Optional<Path> save = arguments.output("save");
    Optional<Path> plot = arguments.picture();
    Optional<Path> out = arguments.output("out");
    Optional<Path> summary = arguments.output("summary");
    if (out.filter(file -> !TableOutput.endsIn(file, "csv|tsv|xlsx|arff")).isPresent()) {
      throw new SsaException(
          "-out writes a table; give a name that ends in .csv or .xlsx, or in .tsv or .arff.");
    }
    Map<TableOption, String> options = arguments.tableOptions();
    loaded.ifPresent(models -> follow(models, arguments, options));
    SeriesTable table = job.table();
    ResultTables tables = job.tables(table);
    previous.ifPresent(known -> PlanMatch.check(known, table, horizon));
    Set<ModelOption> changed =
        SavedModels.ADJUSTABLE.stream()
            .filter(option -> arguments.flag(option.flag()))
            .collect(Collectors.toSet());
    TableForecaster forecaster =
        loaded
            .map(models -> models.forecaster(table, settings, changed))
            .orElseGet(() -> TableForecaster.of(settings))
            .with(options)
            .withHorizon(horizon)
            .withParts(tables.parts())
            .withOutlines(!job.isBrief())
            .withModelsKept(save.isPresent() || plot.isPresent());
    SavedModels saved =
        new SavedModels(
            loaded.map(models -> models.settings(settings, changed)).orElse(settings),
            options.getOrDefault(TableOption.TOTALS, "none"));
    List<Picture> pictures = new ArrayList<>();
    try (ForecastFiles files = new ForecastFiles(tables, out, job.out(), summary, previous)) {
      int status =
          job.<SeriesForecast>forEach(
              table,
              (progress, sink, warnings) -> forecaster.forecast(table, progress, sink, warnings),
              result -> {
                files.add(result);
                result
                    .any()
                    .ifPresent(
                        made -> {
                          String name = result.key().name();
                          job.report(name, job.isBrief() ? "" : made.report(), made.notable());
                          save.flatMap(file -> made.model())
                              .ifPresent(model -> saved.put(name, model));
                          plot.ifPresent(file -> job.draw(pictures, () -> picture(made), name));
                        });
              },
              previous.map(any -> () -> files.review().orElseThrow().report()));
      files.commit(status != 1);
      save.filter(file -> !saved.isEmpty()).ifPresent(saved::write);
      TableJob.plot(plot, pictures);
      return status;
    }
  }

  private static Picture picture(SeriesForecast made) {
    return made.parts().isPresent() ? PartsChart.of(made, false) : ForecastChart.of(made).picture();
  }

  /** Refuses options for fitting, and takes the overlay and the totals that the models were for. */
  private static void follow(
      SavedModels models, Arguments arguments, Map<TableOption, String> options) {
    Settings rest = arguments.settings().withOverlay();
    for (ModelOption option : SavedModels.ADJUSTABLE) {
      rest = rest.with(option, option.defaultValue());
    }
    String fitting = rest.toString();
    if (!fitting.isEmpty()) {
      throw SsaException.of("A loaded model is not fitted again; drop %s, or drop -load.", fitting);
    }
    if (!"own".equalsIgnoreCase(options.get(TableOption.ORIGIN))) {
      options.putIfAbsent(TableOption.TOTALS, models.totals());
    }
    readOverlay(arguments, models.overlay());
  }

  /** Saved models say which columns are their overlay. */
  private static void readOverlay(Arguments arguments, List<String> names) {
    if (!names.isEmpty()) {
      arguments.reading().putIfAbsent(ReadOption.OVERLAY, String.join(",", names));
    } else if (arguments.settings().isSet(ModelOption.OVERLAY)) {
      throw new SsaException(
          "The saved model was fitted without -overlay; drop -overlay, or drop -load.");
    }
  }
}
