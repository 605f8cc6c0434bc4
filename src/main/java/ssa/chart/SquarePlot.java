package ssa.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;

/** A plot whose data area is square in a window of any shape, so that a circle stays round. */
final class SquarePlot extends XYPlot {
  private static final long serialVersionUID = 1L;

  @Override
  public void draw(
      Graphics2D graphics,
      Rectangle2D area,
      Point2D anchor,
      PlotState state,
      PlotRenderingInfo info) {
    Rectangle2D inner = (Rectangle2D) area.clone();
    getInsets().trim(inner);
    AxisSpace axes = calculateAxisSpace(graphics, inner);
    Rectangle2D data = axes.shrink(inner, null);
    double side = Math.max(0, Math.min(data.getWidth(), data.getHeight()));
    double wider = data.getWidth() - side;
    double taller = data.getHeight() - side;
    Rectangle2D square =
        new Rectangle2D.Double(
            area.getX() + wider / 2,
            area.getY() + taller / 2,
            area.getWidth() - wider,
            area.getHeight() - taller);
    super.draw(graphics, square, anchor, state, info);
  }
}
