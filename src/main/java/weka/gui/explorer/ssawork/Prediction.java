package weka.gui.explorer.ssawork;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import ssa.batch.SeriesForecast;
import ssa.batch.TableForecaster;
import ssa.chart.ForecastChart;
import ssa.chart.Picture;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.forecast.Model;
import ssa.forecast.Variant;
import ssa.select.ModelOption;
import ssa.select.Parts;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;

/**
 * A forecast, with the model's name and all that its picture shows.
 *
 * @param settings the options that give this forecast at every other door
 * @param signal the components that a manual model continues, if they are the series' own
 */
@Internal
public record Prediction(
    SeriesForecast made, Settings settings, String model, Optional<Signal> signal, String report) {
  /** Under these a model decomposes something else than the series. */
  private static final List<ModelOption> PREPARING =
      List.of(
          ModelOption.TRANSFORM,
          ModelOption.DETREND,
          ModelOption.OVERLAY,
          ModelOption.HOLIDAYS,
          ModelOption.EVENTS);

  /** Components and their reconstruction. */
  public record Signal(Components components, Series reconstruction) {}

  /** Fits and forecasts, as {@code forecast} does. */
  public static Prediction of(Request request) {
    Settings settings = request.fitted();
    SeriesForecast made =
        TableForecaster.of(settings)
            .withHorizon(request.steps())
            .withModelsKept(true)
            .forecast(request.subject().table(), request.subject().index());
    Model model = made.model().orElseThrow();
    if (!request.manual()) {
      String name =
          model.members() > 1
              ? "automatic: a vote of " + model.members() + " models"
              : "automatic: one model";
      return new Prediction(made, settings, name, Optional.empty(), made.report());
    }
    boolean plain =
        PREPARING.stream()
            .allMatch(option -> !settings.isSet(option) || settings.get(option).equals("none"));
    Optional<Parts> parts =
        plain
            ? Optional.of(new Request(request.subject(), settings, true, request.steps()).parts())
            : Optional.empty();
    Optional<Signal> signal =
        parts.flatMap(
            split ->
                split
                    .signal()
                    .map(
                        components ->
                            new Signal(
                                components,
                                split
                                    .series()
                                    .withValues(split.decomposition().reconstruct(components)))));
    String name =
        Text.format(
            "manual: window %s, components %s, %s",
            parts
                .map(split -> "" + split.decomposition().window())
                .orElse(settings.get(ModelOption.WINDOW)),
            signal
                .map(known -> known.components.toString())
                .orElse(settings.get(ModelOption.GROUPING)),
            settings.isSet(ModelOption.VARIANT)
                ? settings.get(ModelOption.VARIANT)
                : Text.name(Variant.VECTOR));
    return new Prediction(
        made,
        settings,
        name,
        signal,
        made.report()
            + (plain
                ? ""
                : "\n  No reconstruction is drawn, as the components are those of the series after it is prepared."));
  }

  /** The components that a manual model continues, unless a rule chose them out of sight. */
  public Optional<Components> components() {
    return signal
        .map(Signal::components)
        .or(() -> Request.listed(settings.get(ModelOption.GROUPING)));
  }

  /** The picture, of the whole series or of its end. */
  public Picture picture(boolean whole) {
    return ForecastChart.of(made)
        .picture(
            model, signal.map(known -> known.reconstruction.values()).orElse(new double[0]), whole);
  }

  /** Each step's time, forecast, bounds and quantiles. */
  public Sheet sheet() {
    ForecastColumns columns = ForecastColumns.of(settings);
    List<Sheet.Row> rows = new ArrayList<>();
    for (double[] numbers : columns.rows(made.forecast())) {
      rows.add(
          new Sheet.Row(
              made.history().timeline().label(made.history().size() + rows.size()),
              DoubleStream.of(numbers).boxed().toList()));
    }
    return new Sheet(columns.header("time"), rows, true);
  }

  /** Writes what {@code forecast} prints. */
  public void write(OutputStream out) throws IOException {
    ForecastColumns columns = ForecastColumns.of(settings);
    CsvOutput csv = columns.csv(out);
    columns.write(csv, made);
    csv.flush();
  }
}
