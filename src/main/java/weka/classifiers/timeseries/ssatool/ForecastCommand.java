package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import ssa.batch.TableForecaster;
import ssa.chart.ForecastChart;
import ssa.chart.Picture;
import ssa.core.SsaException;
import ssa.data.ReadOption;
import ssa.data.SeriesTable;
import ssa.fit.Recipe;
import ssa.forecast.Model;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.ModelStream;

/** {@code ssa forecast}. */
final class ForecastCommand extends Command {

  ForecastCommand() {
    super(
        "forecast",
        "Forecasts each series past its end, with prediction intervals.",
        new Flag(
            "horizon",
            "H",
            "Steps to forecast. Default: 12, or with -overlay the rows after the last value."),
        Flag.plot("the forecast with its band"),
        new Flag("save", "FILE", "Saves the models."),
        new Flag(
            "load",
            "FILE",
            "Forecasts from the end of this data with saved models, without fitting."));
  }

  @Override
  int run(TableJob job) throws IOException {
    Arguments arguments = job.arguments();
    Settings settings = arguments.settings();
    OptionalInt horizon = arguments.givenHorizon();
    Optional<SavedModels> loaded = arguments.input("load").map(SavedModels::read);
    Optional<Path> save = arguments.output("save");
    Optional<Path> plot = arguments.picture();
    String fitting =
        settings
            .with(ModelOption.LEVEL, "95")
            .with(ModelOption.THREADS, "auto")
            .with(ModelOption.POINT, "mean")
            .with(ModelOption.QUANTILES, "none")
            .with(ModelOption.BOUNDS, "none")
            .with(ModelOption.OVERLAY, "none")
            .with(ModelOption.EVENTS, "none")
            .toString();
    if (loaded.isPresent() && !fitting.isEmpty()) {
      throw SsaException.of("A loaded model is not fitted again; drop %s, or drop -load.", fitting);
    }
    loaded.map(SavedModels::overlay).ifPresent(names -> readOverlay(arguments, names));
    SeriesTable table = job.table();
    ForecastColumns columns = ForecastColumns.of(settings);
    CsvOutput csv = columns.csv(job.out());
    SavedModels saved = new SavedModels();
    List<Picture> pictures = new ArrayList<>();
    TableForecaster forecaster =
        loaded.isEmpty()
            ? TableForecaster.of(settings)
            : TableForecaster.loading(
                name -> asAsked(loaded.get().get(name, table.size() == 1), arguments),
                settings.threads());
    int status =
        job.forEach(
            table,
            forecaster.withHorizon(horizon).withModelsKept(save.isPresent() || plot.isPresent()),
            made -> {
              job.report(made.history().name(), made.report(), made.notes());
              columns.write(csv, made);
              save.ifPresent(file -> saved.put(made.history().name(), made.model().orElseThrow()));
              plot.ifPresent(file -> pictures.add(ForecastChart.of(made).picture()));
            });
    csv.flush();
    save.filter(file -> !saved.isEmpty()).ifPresent(file -> ModelStream.write(file, saved));
    TableJob.plot(plot, pictures);
    return status;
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
  private static Model asAsked(Model stored, Arguments arguments) {
    Recipe.Output output = arguments.settings().recipe().output();
    if (!output.quantiles().isEmpty() && !stored.hasDistribution()) {
      throw new SsaException(
          "The model was fitted with -level 0 and has no quantiles; fit it again.");
    }
    Model model = arguments.flag("level") ? stored.withLevel(output.level()) : stored;
    model = arguments.flag("point") ? model.withPoint(output.point()) : model;
    model = arguments.flag("bounds") ? model.withBounds(output.bounds()) : model;
    return arguments.flag("events") ? model.withEvents(arguments.settings().events()) : model;
  }
}
