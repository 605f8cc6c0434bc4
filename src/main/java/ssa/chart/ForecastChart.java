package ssa.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import ssa.adjust.Mark;
import ssa.batch.SeriesForecast;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.forecast.Forecast;

/**
 * A series and its forecast, with what the model knows of particular times.
 *
 * @param series up to the origin, which may lie after its last value
 * @param level the band's coverage in percent
 */
@Internal
public record ForecastChart(Series series, Forecast forecast, double level, List<Mark> marks) {
  private static final Color BAND = new Color(0xF7DCC8);

  /** The history on show has at least this many values, horizons and shortest periods. */
  private static final int VALUES = 50;

  private static final int HORIZONS = 5;
  private static final int PERIODS = 3;

  /** It has up to this many values, as long as the forecast keeps a thirteenth of the width. */
  private static final int ROOMY_VALUES = 150;

  private static final int ROOMY_HORIZONS = 12;

  /** The chart of a table's series, with its model or its parts. */
  public static ForecastChart of(SeriesForecast made) {
    return new ForecastChart(made.history(), made.forecast(), made.level(), made.marks());
  }

  /** The forecast after the end of the series. */
  public Picture picture() {
    return picture("forecast", new double[0], false);
  }

  /**
   * The forecast of a model that the legend names.
   *
   * @param signal that model's reconstruction of the whole series, or no values
   * @param whole whether to show all of the series rather than its end
   */
  public Picture picture(String model, double[] signal, boolean whole) {
    Timeline timeline = series.timeline();
    int end = series.size();
    XYPlot plot = plot(model, signal, from(whole));
    String title = "SSA forecast of " + series.name() + " from " + timeline.label(end - 1);
    return Picture.of(Style.chart(title, plot, true))
        .withReadout(
            SeriesCharts.readout(timeline, end + forecast.horizon(), t -> describe(t, signal)));
  }

  /** The first position on show. */
  int from(boolean whole) {
    return whole
        ? 0
        : Math.max(0, series.observedEnd() - context(series.timeline(), forecast.horizon()));
  }

  /** The plot from a position on, with its legend. */
  XYPlot plot(String model, double[] signal, int from) {
    int end = series.size();
    TimePlot time = new TimePlot(series);
    XYPlot plot = time.plot();
    band(plot);
    time.tail("observed", from, series.values(), Style.INK, 1.1f);
    if (signal.length > 0) {
      time.tail("reconstruction", from, signal, Style.BLUE, 1.4f);
    }
    double[] joined = Vectors.joined(new double[] {series.value(end - 1)}, forecast.values());
    time.line(model, end - 1, joined, Style.RED, 1.8f);
    LegendItemCollection legend = plot.getLegendItems();
    if (isBanded()) {
      legend.add(new LegendItem(interval(), BAND));
    }
    List<Mark> all = new ArrayList<>(marks);
    all.addAll(MarkLayer.switches(series, end + forecast.horizon()));
    new MarkLayer(time, from).draw(all).forEach(legend::add);
    plot.setFixedLegendItems(legend);
    return plot;
  }

  /** How many values to show before forecasts of this many steps. */
  static int context(Timeline timeline, int steps) {
    int period = (int) DoubleStream.of(timeline.periods()).min().orElse(1);
    return IntStream.of(
            VALUES,
            HORIZONS * steps,
            PERIODS * period,
            Math.min(ROOMY_VALUES, ROOMY_HORIZONS * steps))
        .max()
        .orElseThrow();
  }

  private boolean isBanded() {
    return Vectors.finite(forecast.lower());
  }

  private String interval() {
    return Text.number(level, SeriesCharts.DIGITS) + "% interval";
  }

  List<String> describe(int t, double[] signal) {
    List<String> lines = new ArrayList<>();
    int h = t - series.size();
    if (h < 0) {
      lines.add(Double.isNaN(series.value(t)) ? "missing" : "observed: " + number(series.value(t)));
      if (signal.length > 0) {
        lines.add("reconstruction: " + number(signal[t]));
      }
    } else {
      lines.add("forecast: " + number(forecast.values()[h]));
      if (isBanded()) {
        lines.add(
            interval() + ": " + number(forecast.lower()[h]) + " to " + number(forecast.upper()[h]));
      }
    }
    for (Overlay.Column column : series.overlay().columns()) {
      double value = column.value(t);
      if (!Double.isNaN(value)) {
        lines.add(
            column.name()
                + ": "
                + (column.isNominal() ? column.labels().get((int) value) : number(value)));
      }
    }
    marks.stream()
        .filter(mark -> mark.from() <= t && t < mark.to())
        .map(Mark::name)
        .distinct()
        .forEach(lines::add);
    return lines;
  }

  private static String number(double value) {
    return Text.number(value, SeriesCharts.DIGITS);
  }

  /** Draws the band, if there is one, into an empty plot. */
  void band(XYPlot plot) {
    if (!isBanded()) {
      return;
    }
    int end = series.size();
    double last = series.value(end - 1);
    YIntervalSeries bounds = new YIntervalSeries("interval", false, true);
    if (!Double.isNaN(last)) {
      bounds.add(SeriesCharts.position(series.timeline(), end - 1), last, last, last);
    }
    double[] lower = forecast.lower();
    double[] upper = forecast.upper();
    for (int h = 0; h < lower.length; h++) {
      bounds.add(SeriesCharts.position(series.timeline(), end + h), lower[h], lower[h], upper[h]);
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(bounds);
    DeviationRenderer renderer = new DeviationRenderer(false, false);
    renderer.setSeriesFillPaint(0, BAND);
    renderer.setAlpha(1);
    renderer.setSeriesVisibleInLegend(0, false);
    plot.setDataset(data);
    plot.setRenderer(renderer);
  }
}
