package ssa.chart;

import java.awt.Color;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.forecast.Forecast;
import ssa.select.Parts;

/** Pictures along a series' timeline. */
@Internal
public final class SeriesCharts {
  /** Longer lines are drawn from the least and greatest value of this many stretches. */
  private static final int STRETCHES = 2000;

  private static final Color BAND = new Color(0xF7DCC8);

  private SeriesCharts() {}

  /** The series, each part and the residual, one below the other. */
  public static Picture components(Parts parts) {
    Series series = parts.series();
    Map<String, double[]> rows = new LinkedHashMap<>(Map.of("series", series.values()));
    rows.putAll(parts.columns());
    CombinedDomainXYPlot all = new CombinedDomainXYPlot(timeAxis(series.timeline()));
    all.setGap(8);
    int index = -1;
    for (Map.Entry<String, double[]> row : rows.entrySet()) {
      XYPlot plot = Style.plot(Style.axis(""), Style.axis(row.getKey()));
      plot.getRangeAxis().setLabelAngle(Math.PI / 2);
      plot.getRangeAxis().setLabelFont(Style.SMALL);
      Color colour =
          index < 0 ? Style.INK : index < parts.parts().size() ? Style.colour(index) : Style.GREY;
      line(plot, row.getKey(), series.timeline(), 0, row.getValue(), colour, 1);
      all.add(plot);
      index++;
    }
    String title = "Components of " + series.name() + ", window " + parts.decomposition().window();
    return new Picture(List.of(Style.chart(title, all, false)), 1, 900, 90 + 105 * rows.size());
  }

  /**
   * The end of a series and its forecast.
   *
   * @param level the band's coverage in percent
   * @param signal a reconstruction of the whole series to draw over it, or no values
   */
  public static Picture forecast(Series series, Forecast forecast, double level, double[] signal) {
    Timeline timeline = series.timeline();
    int end = series.size();
    double period = DoubleStream.of(timeline.periods()).max().orElse(1);
    int from =
        (int) Math.max(0, end - Math.max(Math.max(150, 6.0 * forecast.horizon()), 1.2 * period));
    XYPlot plot = Style.plot(timeAxis(timeline), Style.axis(series.name()));
    boolean banded = Vectors.finite(forecast.lower());
    if (banded) {
      band(plot, series, forecast);
    }
    line(
        plot,
        "observed",
        timeline,
        from,
        Arrays.copyOfRange(series.values(), from, end),
        Style.INK,
        1.1f);
    if (signal.length > 0) {
      line(
          plot,
          "reconstruction",
          timeline,
          from,
          Arrays.copyOfRange(signal, from, end),
          Style.BLUE,
          1.4f);
    }
    double[] joined =
        DoubleStream.concat(
                DoubleStream.of(series.value(end - 1)), DoubleStream.of(forecast.values()))
            .toArray();
    line(plot, "forecast", timeline, end - 1, joined, Style.RED, 1.8f);
    LegendItemCollection legend = plot.getLegendItems();
    if (banded) {
      legend.add(new LegendItem(Text.number(level, 6) + "% interval", BAND));
    }
    plot.setFixedLegendItems(legend);
    return Picture.of(
        Style.chart(
            "SSA forecast of " + series.name() + " from " + timeline.label(end - 1), plot, true));
  }

  private static void band(XYPlot plot, Series series, Forecast forecast) {
    int end = series.size();
    double last = series.value(end - 1);
    YIntervalSeries bounds = new YIntervalSeries("interval", false, true);
    bounds.add(position(series.timeline(), end - 1), last, last, last);
    double[] lower = forecast.lower();
    double[] upper = forecast.upper();
    for (int h = 0; h < lower.length; h++) {
      bounds.add(position(series.timeline(), end + h), lower[h], lower[h], upper[h]);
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

  private static void line(
      XYPlot plot,
      String name,
      Timeline timeline,
      int from,
      double[] values,
      Color colour,
      float width) {
    int stretch = (values.length + STRETCHES - 1) / STRETCHES;
    Comparator<Integer> byValue = Comparator.comparingDouble(t -> values[t]);
    TreeSet<Integer> kept = new TreeSet<>();
    for (int start = 0; start < values.length; start += stretch) {
      List<Integer> part =
          IntStream.range(start, Math.min(values.length, start + stretch)).boxed().toList();
      kept.add(Collections.min(part, byValue));
      kept.add(Collections.max(part, byValue));
    }
    Style.line(
        plot,
        name,
        kept.stream().mapToDouble(t -> position(timeline, from + t)).toArray(),
        kept.stream().mapToDouble(t -> values[t]).toArray(),
        colour,
        stretch > 1 ? 0.6f * width : width);
  }

  private static double position(Timeline timeline, int index) {
    return timeline
        .dateTime(index)
        .map(time -> (double) time.toInstant(ZoneOffset.UTC).toEpochMilli())
        .orElseGet(() -> Double.parseDouble(timeline.label(index)));
  }

  private static ValueAxis timeAxis(Timeline timeline) {
    if (timeline.dateTime(0).isEmpty()) {
      return Style.countingAxis("Row");
    }
    DateAxis axis = Style.styled(new DateAxis("Date", TimeZone.getTimeZone("UTC"), Locale.ENGLISH));
    axis.setLowerMargin(0.01);
    axis.setUpperMargin(0.01);
    return axis;
  }
}
