package ssa.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.ui.RectangleEdge;
import ssa.core.Stats;

/** Coloured cells on whole-number coordinates, with a colour bar. */
record HeatMap(double low, double high, List<Color> stops) implements PaintScale {
  /** Each cell is {x, y, value}; a value of NaN stays grey. */
  JFreeChart chart(String title, ValueAxis x, ValueAxis y, String meaning, List<double[]> cells) {
    double[][] columns = new double[3][];
    Arrays.setAll(columns, c -> cells.stream().mapToDouble(cell -> cell[c]).toArray());
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries(meaning, columns);
    XYBlockRenderer renderer = new XYBlockRenderer();
    renderer.setPaintScale(this);
    x.setRange(Stats.min(columns[0]) - 0.5, Stats.max(columns[0]) + 0.5);
    y.setRange(Stats.min(columns[1]) - 0.5, Stats.max(columns[1]) + 0.5);
    y.setInverted(true);
    XYPlot plot = Style.plot(x, y);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setDataset(data);
    plot.setRenderer(renderer);
    JFreeChart chart = Style.chart(title, plot, false);
    NumberAxis bar = Style.axis(meaning);
    bar.setRange(low, high);
    PaintScaleLegend legend = new PaintScaleLegend(this, bar);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(org.jfree.chart.axis.AxisLocation.BOTTOM_OR_RIGHT);
    legend.setMargin(12, 10, 46, 4);
    legend.setStripOutlineVisible(true);
    legend.setSubdivisionCount(200);
    chart.addSubtitle(legend);
    return chart;
  }

  @Override
  public double getLowerBound() {
    return low;
  }

  @Override
  public double getUpperBound() {
    return high;
  }

  @Override
  public Color getPaint(double value) {
    if (Double.isNaN(value)) {
      return Color.LIGHT_GRAY;
    }
    double position = Math.max(0, Math.min(1, (value - low) / (high - low))) * (stops.size() - 1);
    int below = Math.min((int) position, stops.size() - 2);
    float[] from = stops.get(below).getRGBColorComponents(null);
    float[] to = stops.get(below + 1).getRGBColorComponents(null);
    int[] mix =
        IntStream.range(0, 3)
            .map(c -> (int) (255 * (from[c] + (position - below) * (to[c] - from[c]))))
            .toArray();
    return new Color(mix[0], mix[1], mix[2]);
  }
}
