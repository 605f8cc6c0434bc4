package bench;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.ChartUtilities;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Draws each field task's MASE beside the published ones, from the clearest win to the worst loss.
 */
final class FieldPicture {
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  private FieldPicture() {}

  static void write(List<Field.Score> scores, Path file) throws IOException {
    List<Field.Score> rows =
        scores.stream().sorted(Comparator.comparingDouble(one -> -one.maseOver("single"))).toList();
    SymbolAxis tasks =
        new SymbolAxis(null, rows.stream().map(one -> one.task().name()).toArray(String[]::new));
    tasks.setTickLabelFont(TEXT.deriveFont(12f));
    tasks.setGridBandPaint(new Color(0xF2F2F2));
    LogAxis ratio = new LogAxis("MASE over that of Chronos-2 or TiRex (the line); left is better");
    ratio.setBase(2);
    ratio.setTickUnit(new NumberTickUnit(0.25));
    ratio.setNumberFormatOverride(new DecimalFormat("0.00", new DecimalFormatSymbols(Locale.ROOT)));
    ratio.setLabelFont(TEXT);
    ratio.setTickLabelFont(TEXT);
    XYPlot plot = new XYPlot(points(rows), ratio, tasks, marks());
    plot.setRangeGridlinesVisible(false);
    plot.addDomainMarker(new ValueMarker(1, Color.BLACK, new BasicStroke(1.2f)));
    String title = "The " + rows.size() + " public tasks that the default was tuned on";
    JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 16), plot, true);
    chart.getLegend().setItemFont(TEXT);
    chart.setBackgroundPaint(Color.WHITE);
    ChartUtilities.saveChartAsPNG(file.toFile(), chart, 860, 130 + 18 * rows.size());
  }

  private static XYSeriesCollection points(List<Field.Score> rows) {
    XYSeries pretrained = new XYSeries("best published pretrained model");
    XYSeries statistical = new XYSeries("best published statistical model");
    XYSeries ours = new XYSeries("ssaForecasting");
    for (int row = 0; row < rows.size(); row++) {
      FieldTask task = rows.get(row).task();
      ours.add(rows.get(row).maseOver("single"), row);
      pretrained.add(task.number("pretrained") / task.number("single"), row);
      statistical.add(task.number("statistical") / task.number("single"), row);
    }
    XYSeriesCollection all = new XYSeriesCollection();
    List.of(ours, pretrained, statistical).forEach(all::addSeries);
    return all;
  }

  private static XYLineAndShapeRenderer marks() {
    XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(false, true);
    marks.setSeriesShape(0, new Ellipse2D.Double(-5, -5, 10, 10));
    marks.setSeriesPaint(0, new Color(0x0072B2));
    marks.setSeriesShape(1, new Rectangle2D.Double(-1.5, -7, 3, 14));
    marks.setSeriesPaint(1, new Color(0xD55E00));
    marks.setSeriesShape(2, new Rectangle2D.Double(-3.5, -3.5, 7, 7));
    marks.setSeriesPaint(2, new Color(0x888888));
    return marks;
  }
}
