package ssa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.ui.Layer;
import ssa.adjust.Mark;
import ssa.core.Text;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.data.Timeline;

/**
 * Points out a model's marks in a plot of a series: a ring around a value that was set aside, a
 * dashed line at a shift, and a stripe over a holiday, an event or a promotion.
 *
 * @param first the first position on show
 */
record MarkLayer(TimePlot time, int first) {
  private static final Color RING = new Color(0xCC79A7);
  private static final Color HOLIDAY = new Color(0x009E73);
  private static final Color EVENT = new Color(0x56B4E9);
  private static final Color OVERLAY = new Color(0xE6C700);
  private static final float STRIPE_OPACITY = 0.3f;
  private static final Shape CIRCLE = new Ellipse2D.Double(-4.5, -4.5, 9, 9);
  private static final Stroke RING_LINE = new BasicStroke(1.6f);
  private static final Stroke DASHES =
      new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);

  /**
   * The stretches before a position in which an overlay column is switched on. A switch has two
   * values, or mostly one label or 0; a price or a temperature is none.
   */
  static List<Mark> switches(Series series, int end) {
    List<Mark> marks = new ArrayList<>();
    for (Overlay.Column column : series.overlay().columns()) {
      double usual = column.usual(series.size());
      double[] others =
          DoubleStream.of(column.values())
              .limit(end)
              .filter(value -> Math.abs(value - usual) > 0)
              .toArray();
      boolean twoValued = DoubleStream.of(others).distinct().count() == 1;
      if (twoValued || ((column.isNominal() || usual == 0) && 2 * others.length <= end)) {
        marks.addAll(stretches(column, usual, end));
      }
    }
    return marks;
  }

  private static List<Mark> stretches(Overlay.Column column, double usual, int end) {
    // A column that is mostly 1, such as "open", is marked where it is 0.
    String name =
        column.isNominal() || usual == 0
            ? column.name()
            : column.name() + " not " + Text.number(usual);
    BitSet on = new BitSet();
    IntStream.range(0, end).filter(t -> Math.abs(column.value(t) - usual) > 0).forEach(on::set);
    return on.stream()
        .filter(t -> t == 0 || !on.get(t - 1))
        .mapToObj(t -> new Mark(Mark.Kind.OVERLAY, name, t, on.nextClearBit(t)))
        .toList();
  }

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
              case OVERLAY ->
                  stripes(
                      shown,
                      shown.stream().map(Mark::name).distinct().collect(Collectors.joining(" or ")),
                      OVERLAY);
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
      Stroke outline = new BasicStroke(0.5f);
      double from = SeriesCharts.edge(timeline, mark.from());
      double to = SeriesCharts.edge(timeline, mark.to());
      Marker stripe =
          new IntervalMarker(from, to, colour, outline, colour, outline, STRIPE_OPACITY);
      plot.addDomainMarker(stripe, Layer.FOREGROUND);
    }
    float[] rgb = colour.getRGBColorComponents(null);
    return new LegendItem(name, new Color(rgb[0], rgb[1], rgb[2], STRIPE_OPACITY));
  }
}
