package ssa.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import ssa.batch.SeriesForecast;
import ssa.core.Internal;
import ssa.core.Vectors;

/** The end of a series and its forecast as a bare line, small enough for a row of a table. */
@Internal
public record Sparkline(SeriesForecast made) {
  private static final int MARGIN = 2;

  /** Draws it into a box at the origin of some graphics. */
  public void paint(Graphics2D graphics, int width, int height) {
    double[] history = made.history().values();
    double[] past = Arrays.copyOfRange(history, ForecastChart.of(made).from(false), history.length);
    double[] all = Vectors.joined(past, made.forecast().values());
    DoubleSummaryStatistics range =
        DoubleStream.of(all).filter(Double::isFinite).summaryStatistics();
    double span = range.getMax() - range.getMin();
    IntToDoubleFunction x = t -> MARGIN + (width - 2.0 * MARGIN) * t / (all.length - 1);
    IntToDoubleFunction y =
        t -> MARGIN + (height - 2.0 * MARGIN) * (span > 0 ? (range.getMax() - all[t]) / span : 0.5);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Style.INK);
    graphics.setStroke(new BasicStroke(0.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(line(all, 0, past.length, x, y));
    graphics.setColor(Style.RED);
    graphics.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(line(all, past.length - 1, all.length, x, y));
  }

  /** It breaks at gaps, and a value between two is a dot. */
  static Path2D line(
      double[] values, int from, int to, IntToDoubleFunction x, IntToDoubleFunction y) {
    Path2D line = new Path2D.Double();
    for (int t = from; t < to; t++) {
      if (!Double.isNaN(values[t])) {
        if (t == from || Double.isNaN(values[t - 1])) {
          line.moveTo(x.applyAsDouble(t), y.applyAsDouble(t));
        }
        line.lineTo(x.applyAsDouble(t), y.applyAsDouble(t));
      }
    }
    return line;
  }
}
