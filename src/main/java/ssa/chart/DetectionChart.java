package ssa.chart;

import java.awt.BasicStroke;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import ssa.adjust.Mark;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.detect.Detection;
import ssa.detect.Finding;

/** A series with its outliers, level shifts and changes of structure. */
@Internal
public final class DetectionChart {
  private static final Stroke SOLID = new BasicStroke(1.6f);

  private DetectionChart() {}

  /** Outliers and shifts look as they do in a forecast's picture; a change is a solid line. */
  public static Picture of(Detection detection) {
    Series series = detection.series();
    Timeline timeline = series.timeline();
    XYPlot plot = Style.plot(SeriesCharts.timeAxis(timeline), Style.axis(series.name()));
    SeriesCharts.line(plot, "observed", timeline, 0, series.values(), Style.INK, 1.1f);
    Map<Finding.Category, List<Finding>> kinds =
        detection.findings().stream().collect(Collectors.groupingBy(Finding::kind));
    List<Finding> outliers = kinds.getOrDefault(Finding.Category.OUTLIER, List.of());
    if (!outliers.isEmpty()) {
      XYLineAndShapeRenderer dots =
          Style.line(
              plot,
              "expected",
              outliers.stream()
                  .mapToDouble(one -> SeriesCharts.position(timeline, one.position()))
                  .toArray(),
              outliers.stream().mapToDouble(Finding::expected).toArray(),
              Style.colour(2),
              1);
      dots.setSeriesLinesVisible(0, false);
      dots.setSeriesShapesVisible(0, true);
    }
    LegendItemCollection legend = plot.getLegendItems();
    List<Mark> marks =
        detection.findings().stream()
            .filter(one -> one.kind() != Finding.Category.CHANGE)
            .map(
                one ->
                    new Mark(
                        one.kind() == Finding.Category.SHIFT ? Mark.Kind.SHIFT : Mark.Kind.OUTLIER,
                        Text.name(one.kind()),
                        one.position(),
                        one.position() + 1))
            .toList();
    new MarkLayer(plot, series, 0).draw(marks).forEach(legend::add);
    for (Finding change : kinds.getOrDefault(Finding.Category.CHANGE, List.of())) {
      plot.addDomainMarker(
          new ValueMarker(SeriesCharts.edge(timeline, change.position()), Style.RED, SOLID));
    }
    if (kinds.containsKey(Finding.Category.CHANGE)) {
      legend.add(
          new LegendItem(
              "change of structure",
              null,
              null,
              null,
              new Line2D.Double(-7, 0, 7, 0),
              SOLID,
              Style.RED));
    }
    plot.setFixedLegendItems(legend);
    return Picture.of(
        Style.chart(
            (kinds.isEmpty() ? "No anomalies in " : "Anomalies of ") + series.name(), plot, true));
  }
}
