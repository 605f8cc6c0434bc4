package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.batch.Source;
import ssa.batch.TableForecaster;
import ssa.batch.TableOption;
import ssa.chart.ForecastChart;
import ssa.chart.PartsChart;
import ssa.chart.Picture;
import ssa.core.SsaException;
import ssa.data.ReadOption;
import ssa.data.SeriesTable;
import ssa.fit.Recipe;
import ssa.forecast.Model;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.ModelStream;
import weka.classifiers.timeseries.ssasupport.OutputFile;
import weka.classifiers.timeseries.ssasupport.ResultTables;
import weka.classifiers.timeseries.ssasupport.TableOutput;
import weka.classifiers.timeseries.ssasupport.WorkbookOutput;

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
                "Forecasts from the end of this data with saved models, without fitting."),
            new Flag(
                "out",
                "FILE",
                "Writes the table there, as .csv, .tsv, .xlsx or .arff. A workbook also has the history and the summary."),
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
    TableForecaster forecaster =
        loaded
            .map(models -> loading(models, table.size() == 1, arguments))
            .orElseGet(() -> TableForecaster.of(settings))
            .with(options)
            .withHorizon(horizon)
            .withParts(tables.parts())
            .withModelsKept(save.isPresent() || plot.isPresent());
    SavedModels saved = new SavedModels();
    saved.setTotals(options.getOrDefault(TableOption.TOTALS, "none"));
    List<Picture> pictures = new ArrayList<>();
    Optional<Path> workbook = out.filter(WorkbookOutput::isNamed);
    List<SeriesResult<SeriesForecast>> held = new ArrayList<>();
    try (TableOutput rows =
            new TableOutput(
                out.filter(file -> workbook.isEmpty()), job.out(), "forecast", tables.header());
        TableOutput summaries =
            new TableOutput(
                summary,
                OutputStream.nullOutputStream(),
                "summary",
                tables.header(ResultTables.SUMMARY))) {
      int status =
          job.<SeriesForecast>forEach(
              table,
              (progress, sink, warnings) -> forecaster.forecast(table, progress, sink, warnings),
              result -> {
                summary.ifPresent(file -> summaries.cells(tables.summary(result)));
                workbook.ifPresent(file -> held.add(result));
                if (result.failure().isEmpty()) {
                  SeriesForecast made = result.value();
                  String name = result.key().name();
                  job.report(name, made.report(), made.notes());
                  if (workbook.isEmpty()) {
                    tables.forecasts(result.key(), made, rows);
                  }
                  save.flatMap(file -> made.model()).ifPresent(model -> saved.put(name, model));
                  plot.ifPresent(file -> job.draw(pictures, () -> picture(made), name));
                }
              });
      summaries.commit();
      if (status != 1) {
        rows.commit();
        workbook.ifPresent(file -> OutputFile.write(file, stream -> tables.workbook(held, stream)));
      }
      save.filter(file -> !saved.isEmpty()).ifPresent(file -> ModelStream.write(file, saved));
      TableJob.plot(plot, pictures);
      return status;
    }
  }

  private static Picture picture(SeriesForecast made) {
    return made.parts().isPresent() ? PartsChart.of(made, false) : ForecastChart.of(made).picture();
  }

  private static TableForecaster loading(SavedModels models, boolean sole, Arguments arguments) {
    return TableForecaster.from(
        one ->
            Source.Fit.saved(
                asAsked(
                    models.get(one.series().name(), sole, one.total()), arguments, one.total())),
        arguments.settings().threads());
  }

  /** Refuses options for fitting, and takes the overlay and the totals that the models were for. */
  private static void follow(
      SavedModels models, Arguments arguments, Map<TableOption, String> options) {
    String fitting =
        arguments
            .settings()
            .with(ModelOption.LEVEL, "95")
            .with(ModelOption.THREADS, "auto")
            .with(ModelOption.POINT, "mean")
            .with(ModelOption.QUANTILES, "none")
            .with(ModelOption.BOUNDS, "none")
            .with(ModelOption.OVERLAY, "none")
            .with(ModelOption.EVENTS, "none")
            .toString();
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

  /** A saved model with the level, point, bounds and events' dates that the command line names. */
  private static Model asAsked(Model stored, Arguments arguments, boolean total) {
    Recipe.Output output = arguments.settings().recipe().output();
    if (!output.quantiles().isEmpty() && !stored.hasDistribution()) {
      throw new SsaException(
          "The model was fitted with -level 0 and has no quantiles; fit it again.");
    }
    Model model = arguments.flag("level") ? stored.withLevel(output.level()) : stored;
    model = arguments.flag("point") ? model.withPoint(output.point()) : model;
    model = arguments.flag("bounds") && !total ? model.withBounds(output.bounds()) : model;
    return arguments.flag("events") ? model.withEvents(arguments.settings().events()) : model;
  }
}
