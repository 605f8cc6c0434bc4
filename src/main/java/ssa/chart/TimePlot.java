package ssa.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import ssa.data.Series;

/** A plot along a series' timeline. */
record TimePlot(XYPlot plot, Series series) {
  /** Longer lines are drawn from the least and greatest value of this many stretches. */
  private static final int STRETCHES = 2000;

  /** An empty one, with the axes of the time and of the series. */
  TimePlot(Series series) {
    this(Style.plot(SeriesCharts.timeAxis(series.timeline()), Style.axis(series.name())), series);
  }

  /** Draws values that line up with the series, from a position on. */
  void tail(String name, int from, double[] all, Color colour, float width) {
    line(name, from, Arrays.copyOfRange(all, from, series.size()), colour, width);
  }

  /** Draws values that begin at a position. */
  XYLineAndShapeRenderer line(String name, int from, double[] values, Color colour, float width) {
    int stretch = (values.length + STRETCHES - 1) / STRETCHES;
    Comparator<Integer> byValue = Comparator.comparingDouble(t -> values[t]);
    TreeSet<Integer> kept = new TreeSet<>();
    for (int start = 0; start < values.length; start += stretch) {
      List<Integer> part =
          IntStream.range(start, Math.min(values.length, start + stretch)).boxed().toList();
      kept.add(Collections.min(part, byValue));
      // A missing value sorts last, and would hide the greatest.
      part.stream().filter(t -> !Double.isNaN(values[t])).max(byValue).ifPresent(kept::add);
    }
    return Style.line(
        plot,
        name,
        places(kept.stream().mapToInt(t -> from + t)),
        kept.stream().mapToDouble(t -> values[t]).toArray(),
        colour,
        stretch > 1 ? 0.6f * width : width);
  }

  /** Where some positions lie on the axis. */
  double[] places(IntStream positions) {
    return positions.mapToDouble(t -> SeriesCharts.position(series.timeline(), t)).toArray();
  }

  /** Draws a line across the plot before each position, and returns their entry of the legend. */
  LegendItem rules(String name, IntStream positions, Color colour, Stroke stroke) {
    positions.forEach(
        t ->
            plot.addDomainMarker(
                new ValueMarker(SeriesCharts.edge(series.timeline(), t), colour, stroke)));
    return new LegendItem(name, null, null, null, new Line2D.Double(-7, 0, 7, 0), stroke, colour);
  }
}
