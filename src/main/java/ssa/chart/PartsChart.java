package ssa.chart;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import ssa.batch.SeriesForecast;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.forecast.ForecastParts;

/**
 * A forecast above its parts, each after the same part of the history. No panel has a finer scale
 * than half the largest's, so that a small part looks small.
 */
@Internal
public final class PartsChart {
  private static final double LEAST_SPAN = 0.5;

  private PartsChart() {}

  /** The picture of a forecast that has parts, with the whole history or its end. */
  public static Picture of(SeriesForecast made, boolean whole) {
    Series series = made.history();
    ForecastChart chart = ForecastChart.of(made);
    int from = chart.from(whole);
    int end = series.size();
    double[][] past = made.partsOfHistory().orElseThrow().rows();
    double[][] ahead = made.parts().orElseThrow().rows();
    Map<String, double[]> shown = new LinkedHashMap<>();
    for (int part = 0; part < past.length; part++) {
      double[] values = Vectors.joined(past[part], ahead[part]);
      if (part == 0 || Stats.maxAbs(values) > 0) {
        shown.put(ForecastParts.names().get(part), values);
      }
    }
    double span =
        shown.values().stream()
            .map(values -> Arrays.copyOfRange(values, from, values.length))
            .mapToDouble(values -> Stats.max(values) - Stats.min(values))
            .max()
            .orElseThrow();

    CombinedDomainXYPlot all = new CombinedDomainXYPlot(SeriesCharts.timeAxis(series.timeline()));
    all.setGap(6);
    XYPlot top = chart.plot("forecast", new double[0], from);
    top.getRangeAxis().setLabel("");
    all.add(top, 3);
    all.setFixedLegendItems(top.getFixedLegendItems());
    shown.forEach((name, values) -> all.add(panel(series, name, values, from, span), 2));
    IntFunction<List<String>> lines =
        t -> {
          List<String> said = chart.describe(t, new double[0]);
          shown.forEach(
              (name, values) ->
                  said.add(name + ": " + Text.number(values[t], SeriesCharts.DIGITS)));
          return said;
        };
    String title = "Parts of " + series.name() + " and of its forecast";
    return new Picture(List.of(Style.chart(title, all, true)), 1, 900, 260 + 115 * shown.size())
        .withReadout(SeriesCharts.readout(series.timeline(), end + ahead[0].length, lines));
  }

  private static XYPlot panel(Series series, String name, double[] values, int from, double span) {
    TimePlot time = new TimePlot(SeriesCharts.panel(name), series);
    int last = series.size() - 1;
    time.tail(name, from, values, Style.INK, 1.1f);
    time.line("forecast", last, Arrays.copyOfRange(values, last, values.length), Style.RED, 1.8f);
    // A line at 0 would hide in the frame.
    ((NumberAxis) time.plot().getRangeAxis()).setAutoRangeStickyZero(false);
    if (LEAST_SPAN * span >= Double.MIN_NORMAL) {
      time.plot().getRangeAxis().setAutoRangeMinimumSize(LEAST_SPAN * span);
    }
    return time.plot();
  }
}
