package ssa.chart;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import org.jfree.chart.plot.CombinedDomainXYPlot;

/** A picture's charts in as many columns as the window has room for. */
final class PictureGrid extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;

  /** A chart in a grid stays readable down to this share of the size that it has in a file. */
  private static final double LEAST_TILE = 0.7;

  /** The same for each of the panels that share a time axis, in pixels. */
  private static final int LEAST_PANEL = 62;

  private static final int SCROLL_STEP = 24;

  private final transient Picture picture;

  PictureGrid(Picture picture, Consumer<Point2D> clicked) {
    super(null);
    this.picture = picture;
    setBackground(Color.WHITE);
    picture.charts().forEach(chart -> add(new ChartView(chart, picture.readout(), clicked)));
  }

  private int columns(int width) {
    double tile = (double) picture.width() / picture.columns();
    int roomy = (int) (width / tile);
    int tight = Math.min(picture.columns(), (int) (width / (LEAST_TILE * tile)));
    return picture.columns() == 1
        ? 1
        : Math.max(1, Math.min(getComponentCount(), Math.max(roomy, tight)));
  }

  private int rows(int width) {
    return (getComponentCount() + columns(width) - 1) / columns(width);
  }

  @Override
  public void doLayout() {
    int columns = columns(getWidth());
    int width = getWidth() / columns;
    int height = getHeight() / rows(getWidth());
    for (int i = 0; i < getComponentCount(); i++) {
      getComponent(i).setBounds(i % columns * width, i / columns * height, width, height);
    }
  }

  @Override
  public Dimension getPreferredSize() {
    int width = getParent() == null ? picture.width() : getParent().getWidth();
    if (picture.charts().get(0).getPlot() instanceof CombinedDomainXYPlot panels) {
      return new Dimension(width, LEAST_PANEL * (panels.getSubplots().size() + 1));
    }
    double tile = LEAST_TILE * picture.height() / picture.rows();
    return new Dimension(width, getComponentCount() == 1 ? 0 : (int) (tile * rows(width)));
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension(picture.width() / 2, picture.height() / picture.rows() / 2);
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return SCROLL_STEP;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent() != null && getParent().getHeight() >= getPreferredSize().height;
  }
}
