package ssa.chart;

import java.awt.BasicStroke;
import java.awt.Stroke;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import ssa.adjust.Mark;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.data.Series;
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
    TimePlot time = new TimePlot(series);
    XYPlot plot = time.plot();
    time.line("observed", 0, series.values(), Style.INK, 1.1f);
    Map<Finding.Category, List<Finding>> kinds =
        detection.findings().stream().collect(Collectors.groupingBy(Finding::kind));
    List<Finding> outliers = kinds.getOrDefault(Finding.Category.OUTLIER, List.of());
    if (!outliers.isEmpty()) {
      Style.dots(
          plot,
          "expected",
          time.places(outliers.stream().mapToInt(Finding::position)),
          outliers.stream().mapToDouble(Finding::expected).toArray(),
          Style.colour(2));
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
    new MarkLayer(time, 0).draw(marks).forEach(legend::add);
    List<Finding> changes = kinds.getOrDefault(Finding.Category.CHANGE, List.of());
    if (!changes.isEmpty()) {
      legend.add(
          time.rules(
              "change of structure",
              changes.stream().mapToInt(Finding::position),
              Style.RED,
              SOLID));
    }
    plot.setFixedLegendItems(legend);
    return Picture.of(
        Style.chart(
            (kinds.isEmpty() ? "No anomalies in " : "Anomalies of ") + series.name(), plot, true));
  }
}
