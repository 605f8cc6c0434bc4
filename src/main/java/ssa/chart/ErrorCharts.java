package ssa.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.data.Series;
import ssa.evaluate.Backtest;
import ssa.evaluate.Metric;
import ssa.evaluate.Origins;

/** Pictures of a backtest's errors. */
@Internal
public final class ErrorCharts {
  /** More paths than this would hide each other, so then only every few are drawn. */
  private static final int MOST_PATHS = 40;

  private ErrorCharts() {}

  /** Each model's mean absolute error at each step. */
  public static Picture byStep(Backtest backtest) {
    XYPlot plot =
        stepPlot(backtest.sum().isPresent() ? "Sums ahead" : "Steps ahead", "Mean abs. error");
    int horizon = backtest.runs().get(0).errors().horizon();
    for (int r = 0; r < backtest.runs().size(); r++) {
      Backtest.Run run = backtest.runs().get(r);
      if (!run.failed()) {
        double[] values =
            IntStream.rangeClosed(1, horizon)
                .mapToDouble(step -> run.errors().at(step, Metric.MAE))
                .toArray();
        curve(plot, run.name(), values, r);
      }
    }
    String origins = Text.count(backtest.origins().count(), "origin");
    String title = "Backtest of " + backtest.series().name() + " from " + origins;
    DoubleToIntFunction step = x -> (int) Math.max(1, Math.min(horizon, Math.round(x)));
    return Picture.of(Style.chart(title, plot, true))
        .withReadout(x -> Optional.of(errorsAt(backtest, step.applyAsInt(x))));
  }

  /** That of a model, counted from 0, in these pictures. */
  public static Color colour(int model) {
    return Style.colour(model);
  }

  static XYPlot stepPlot(String steps, String error) {
    NumberAxis errors = Style.axis(error);
    errors.setAutoRangeIncludesZero(true);
    return Style.plot(Style.countingAxis(steps), errors);
  }

  /** Adds the errors of a model, counted from 0, at each step. */
  static void curve(XYPlot plot, String name, double[] errors, int model) {
    Style.line(plot, name, Style.counting(errors.length), errors, Style.colour(model), 1.8f)
        .setSeriesShapesVisible(0, errors.length <= 48);
  }

  private static Picture.Readout errorsAt(Backtest backtest, int step) {
    Stream<String> errors =
        backtest.runs().stream()
            .filter(run -> !run.failed())
            .map(run -> run.name() + ": " + Text.number(run.errors().at(step, Metric.MAE)));
    return new Picture.Readout(
        step, Stream.concat(Stream.of(Text.count(step, "step") + " ahead"), errors).toList());
  }

  /** The forecasts of one of a backtest's runs, counted from 0, over the values that came. */
  public static Picture pastForecasts(Backtest backtest, int index) {
    Series series = backtest.series();

    Origins origins = backtest.origins();
    Backtest.Run run = backtest.runs().get(index);
    int from =
        Math.max(
            0,
            origins.first() - Math.max(origins.horizon(), (series.size() - origins.first()) / 2));
    TimePlot time = new TimePlot(series);
    time.tail("actual", from, series.values(), Style.GREY, 2.6f);
    int count = run.forecasts().size();
    int stride = (count + MOST_PATHS - 1) / MOST_PATHS;
    for (int i = count - 1; i >= 0; i -= stride) {
      time.line(
              "forecasts",
              Math.max(0, backtest.edges(i)[0]),
              path(backtest, run, i),
              Style.colour(index),
              1.2f)
          .setSeriesVisibleInLegend(0, i == count - 1);
    }
    String spread = backtest.sum().isPresent() ? ", each sum spread over its steps" : "";
    return Picture.of(Style.chart("Past forecasts of " + run.name() + spread, time.plot(), true))
        .withReadout(
            SeriesCharts.readout(
                series.timeline(), series.size(), t -> forecastsOf(backtest, run, t)));
  }

  /** The forecasts from an origin at each step; that of a sum is shared among its steps. */
  private static double[] path(Backtest backtest, Backtest.Run run, int index) {
    int[] edges = IntStream.of(backtest.edges(index)).map(edge -> Math.max(0, edge)).toArray();
    double[] values = run.forecasts().get(index).values();
    double[] path = new double[edges[values.length] - edges[0]];
    for (int s = 0; s < values.length; s++) {
      Arrays.fill(
          path,
          edges[s] - edges[0],
          edges[s + 1] - edges[0],
          values[s] / (edges[s + 1] - edges[s]));
    }
    return path;
  }

  /** The value at a position, and its forecasts from the nearest origin and from the furthest. */
  private static List<String> forecastsOf(Backtest backtest, Backtest.Run run, int t) {
    Origins origins = backtest.origins();
    List<String> all = new ArrayList<>();
    for (int i = 0; i < run.forecasts().size(); i++) {
      int h = t - origins.at(i);
      if (h >= 0 && h < origins.horizon()) {
        DoubleStream.of(path(backtest, run, i))
            .skip(t - Math.max(0, backtest.edges(i)[0]))
            .limit(1)
            .forEach(
                value ->
                    all.add(
                        Text.count(h + 1, "step")
                            + " ahead: "
                            + Text.number(value, SeriesCharts.DIGITS)));
      }
    }
    String actual = "actual: " + Text.number(backtest.series().value(t), SeriesCharts.DIGITS);
    return all.isEmpty()
        ? List.of(actual)
        : Stream.of(actual, all.get(all.size() - 1), all.get(0)).distinct().toList();
  }
}
