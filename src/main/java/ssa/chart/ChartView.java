package ssa.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import ssa.chart.Picture.Readout;

/** A chart on screen, which tells the values under the pointer. Dragging zooms. */
final class ChartView extends ChartPanel {
  private static final long serialVersionUID = 1L;
  private static final int PADDING = 6;
  private static final Color PAPER = new Color(255, 255, 255, 235);

  private final transient DoubleFunction<Optional<Readout>> readout;
  private final transient Consumer<Point2D> clicked;
  private transient Optional<Readout> shown = Optional.empty();
  private int pointerY;

  ChartView(
      JFreeChart chart, DoubleFunction<Optional<Readout>> readout, Consumer<Point2D> clicked) {
    super(
        chart,
        200,
        150,
        1,
        1,
        Short.MAX_VALUE,
        Short.MAX_VALUE,
        true,
        false,
        false,
        false,
        true,
        false);
    this.readout = readout;
    this.clicked = clicked;
    // Along a time axis a drag chooses a stretch, and cuts off no value.
    setRangeZoomable(readout.apply(0).isEmpty());
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    super.mouseMoved(event);
    Rectangle2D area = getScreenDataArea();
    pointerY = event.getY();
    tell(
        area.contains(event.getPoint()) && getChart().getPlot() instanceof XYPlot plot
            ? readout.apply(
                plot.getDomainAxis().java2DToValue(event.getX(), area, plot.getDomainAxisEdge()))
            : Optional.empty());
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    super.mouseClicked(event);
    Rectangle2D area = getScreenDataArea();
    if (area.contains(event.getPoint())
        && getChart().getPlot() instanceof XYPlot plot
        && plot.getRangeAxis() != null) {
      clicked.accept(
          new Point2D.Double(
              plot.getDomainAxis().java2DToValue(event.getX(), area, plot.getDomainAxisEdge()),
              plot.getRangeAxis().java2DToValue(event.getY(), area, plot.getRangeAxisEdge())));
    }
  }

  @Override
  public void mousePressed(MouseEvent event) {
    tell(Optional.empty());
    super.mousePressed(event);
  }

  @Override
  public void mouseExited(MouseEvent event) {
    super.mouseExited(event);
    tell(Optional.empty());
  }

  private void tell(Optional<Readout> next) {
    if (shown.isPresent() || next.isPresent()) {
      shown = next;
      getAccessibleContext()
          .setAccessibleDescription(next.map(at -> String.join("\n", at.lines())).orElse(""));
      repaint();
    }
  }

  @Override
  public void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    shown.ifPresent(at -> paintReadout((Graphics2D) graphics.create(), at));
  }

  private void paintReadout(Graphics2D graphics, Readout at) {
    XYPlot plot = getChart().getXYPlot();
    Rectangle2D area = getScreenDataArea();
    int x = (int) plot.getDomainAxis().valueToJava2D(at.x(), area, plot.getDomainAxisEdge());
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(Style.SMALL);
    FontMetrics font = graphics.getFontMetrics();
    Font bold = Style.SMALL.deriveFont(Font.BOLD);
    int width =
        Math.max(
                graphics.getFontMetrics(bold).stringWidth(at.lines().get(0)),
                at.lines().stream().mapToInt(font::stringWidth).max().orElse(0))
            + 2 * PADDING;
    int height = at.lines().size() * font.getHeight() + 2 * PADDING;
    Rectangle visible = getVisibleRect();
    int left = x + 2 * PADDING + width < getWidth() ? x + 2 * PADDING : x - 2 * PADDING - width;
    left = Math.max(0, left);
    int top = Math.max(visible.y, Math.min(pointerY, visible.y + visible.height - height - 1));
    graphics.setColor(Style.GREY);
    graphics.drawLine(x, (int) area.getMinY(), x, (int) area.getMaxY());
    graphics.setColor(PAPER);
    graphics.fillRect(left, top, width, height);
    graphics.setColor(Style.GREY);
    graphics.drawRect(left, top, width, height);
    graphics.setColor(Style.INK);
    for (int i = 0; i < at.lines().size(); i++) {
      graphics.setFont(i == 0 ? bold : Style.SMALL);
      graphics.drawString(
          at.lines().get(i),
          left + PADDING,
          top + PADDING + i * font.getHeight() + font.getAscent());
    }
    graphics.dispose();
  }
}
