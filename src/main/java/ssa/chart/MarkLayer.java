package ssa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.ui.Layer;
import ssa.adjust.Mark;
import ssa.data.Series;
import ssa.data.Timeline;

/**
 * Points out a model's marks in a plot of a series: a ring around a value that was set aside, a
 * dashed line at a shift, and a stripe over a holiday or an event.
 *
 * @param first the first position on show
 */
record MarkLayer(TimePlot time, int first) {
  private static final Color RING = new Color(0xCC79A7);
  private static final Color HOLIDAY = new Color(0x009E73);
  private static final Color EVENT = new Color(0x56B4E9);
  private static final float STRIPE_OPACITY = 0.3f;
  private static final Shape CIRCLE = new Ellipse2D.Double(-4.5, -4.5, 9, 9);
  private static final Stroke RING_LINE = new BasicStroke(1.6f);
  private static final Stroke DASHES =
      new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);

  /** Draws the marks on show, and returns an entry of the legend for each kind among them. */
  List<LegendItem> draw(List<Mark> marks) {
    List<LegendItem> legend = new ArrayList<>();
    for (Mark.Kind kind : Mark.Kind.values()) {
      List<Mark> shown =
          marks.stream().filter(mark -> mark.kind() == kind && mark.to() > first).toList();
      if (!shown.isEmpty()) {
        legend.add(
            switch (kind) {
              case OUTLIER -> rings(shown);
              case SHIFT ->
                  time.rules(
                      "level shift", shown.stream().mapToInt(Mark::from), Style.BLUE, DASHES);
              case HOLIDAY -> stripes(shown, "holiday", HOLIDAY);
              case EVENT -> stripes(shown, "event", EVENT);
            });
      }
    }
    return legend;
  }

  private LegendItem rings(List<Mark> marks) {
    Series series = time.series();
    int[] positions =
        marks.stream()
            .flatMapToInt(
                mark ->
                    IntStream.range(
                        Math.max(first, mark.from()), Math.min(series.size(), mark.to())))
            .toArray();
    double[] values = IntStream.of(positions).mapToDouble(series::value).toArray();
    XYLineAndShapeRenderer renderer =
        Style.dots(time.plot(), "set aside", time.places(IntStream.of(positions)), values, RING);
    renderer.setSeriesShapesFilled(0, false);
    renderer.setSeriesShape(0, CIRCLE);
    renderer.setSeriesOutlineStroke(0, RING_LINE);
    return new LegendItem("outlier", null, null, null, CIRCLE, Color.WHITE, RING_LINE, RING);
  }

  private LegendItem stripes(List<Mark> marks, String name, Color colour) {
    XYPlot plot = time.plot();
    Timeline timeline = time.series().timeline();
    for (Mark mark : marks) {
      // The outline keeps a day visible among years.
      plot.addDomainMarker(
          new IntervalMarker(
              SeriesCharts.edge(timeline, mark.from()),
              SeriesCharts.edge(timeline, mark.to()),
              colour,
              new BasicStroke(0.5f),
              colour,
              new BasicStroke(0.5f),
              STRIPE_OPACITY),
          Layer.FOREGROUND);
    }
    float[] rgb = colour.getRGBColorComponents(null);
    return new LegendItem(name, new Color(rgb[0], rgb[1], rgb[2], STRIPE_OPACITY));
  }
}
