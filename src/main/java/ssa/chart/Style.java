package ssa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.ui.RectangleInsets;
import ssa.core.Text;

/**
 * The look that all charts share. The colours are Okabe and Ito's and Paul Tol's, which
 * colour-blind readers tell apart. Ink is kept for the series, and grey for the residual.
 */
final class Style {
  static final Color INK = new Color(0x333333);
  static final Color GREY = new Color(0x999999);

  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

  private static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private static final Font LEGEND = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);
  private static final Color GRID = new Color(0xE6E6E6);
  private static final List<Color> COLOURS =
      IntStream.of(
              0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x882255, 0x999933,
              0x332288)
          .mapToObj(Color::new)
          .toList();
  static final Color BLUE = COLOURS.get(0);
  static final Color RED = COLOURS.get(1);

  private Style() {}

  static Color colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  static JFreeChart chart(String title, Plot plot, boolean legend) {
    JFreeChart chart = new JFreeChart(title, TITLE, plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 4, 4, 10));
    chart.setTextAntiAlias(true);
    if (legend) {
      chart.getLegend().setItemFont(LEGEND);
      chart.getLegend().setFrame(BlockBorder.NONE);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 8));
    }
    return chart;
  }

  /** A chart in a grid of many, with a small title. */
  static JFreeChart tile(String title, XYPlot plot) {
    JFreeChart chart = chart(title, plot, false);
    chart.getTitle().setFont(LABEL);
    return chart;
  }

  static XYPlot plot(ValueAxis x, ValueAxis y) {
    return restyled(new XYPlot(), x, y);
  }

  static XYPlot restyled(XYPlot plot, ValueAxis x, ValueAxis y) {
    plot.setDomainAxis(x);
    plot.setRangeAxis(y);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(GREY);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setDatasetRenderingOrder(org.jfree.chart.plot.DatasetRenderingOrder.FORWARD);
    return plot;
  }

  static <A extends ValueAxis> A styled(A axis) {
    axis.setLabelFont(LABEL);
    axis.setTickLabelFont(SMALL);
    axis.setLabelPaint(INK);
    axis.setTickLabelPaint(INK);
    return axis;
  }

  static NumberAxis axis(String label) {
    NumberAxis axis = styled(new ReadableAxis(label));
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
    axis.setNumberFormatOverride(numbers(8));
    axis.setStandardTickUnits(new Ticks(Double.MIN_NORMAL));
    return axis;
  }

  static NumberAxis countingAxis(String label) {
    NumberAxis axis = axis(label);
    axis.setStandardTickUnits(new Ticks(1));
    axis.setLowerMargin(0.02);
    axis.setUpperMargin(0.02);
    return axis;
  }

  /** Numbers as the reports spell them. */
  static DecimalFormat numbers(int digits) {
    return new DecimalFormat("0", DecimalFormatSymbols.getInstance(Locale.ROOT)) {
      private static final long serialVersionUID = 1L;

      @Override
      @SuppressWarnings("JdkObsolete")
      public StringBuffer format(double number, StringBuffer result, FieldPosition position) {
        return result.append(Text.number(number, digits));
      }
    };
  }

  /** Adds a line, in front of what the plot has. */
  static XYLineAndShapeRenderer line(
      XYPlot plot, String name, double[] x, double[] y, Color colour, float width) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries(name, new double[][] {x, y});
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(true, false) {
          /** No line shows a value that has no neighbour. */
          @Override
          public boolean getItemShapeVisible(int series, int item) {
            return super.getItemShapeVisible(series, item)
                || ((item == 0 || Double.isNaN(y[item - 1]))
                    && (item + 1 == y.length || Double.isNaN(y[item + 1])));
          }
        };
    renderer.setSeriesPaint(0, colour);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesStroke(
        0, new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    renderer.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
    int index = plot.getDataset() == null ? 0 : plot.getDatasetCount();
    plot.setDataset(index, data);
    plot.setRenderer(index, renderer);
    return renderer;
  }

  /** Adds points that no line joins. */
  static XYLineAndShapeRenderer dots(
      XYPlot plot, String name, double[] x, double[] y, Color colour) {
    XYLineAndShapeRenderer renderer = line(plot, name, x, y, colour, 1);
    renderer.setSeriesLinesVisible(0, false);
    renderer.setSeriesShapesVisible(0, true);
    return renderer;
  }

  /** The numbers 1 to {@code count}. */
  static double[] counting(int count) {
    return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
  }
}
