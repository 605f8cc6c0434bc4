package ssa.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import ssa.core.Internal;

/**
 * One or more charts in a grid, to show in a window or to write as a PNG image without a display.
 */
@Internal
public record Picture(List<JFreeChart> charts, int columns, int width, int height) {
  /** Images have twice the pixels of the screen, for print. */
  private static final int SHARPNESS = 2;

  static Picture of(JFreeChart chart) {
    return new Picture(List.of(chart), 1, 900, 520);
  }

  /** The charts of several pictures, one below the other. */
  public static Picture stack(List<Picture> pictures) {
    return new Picture(
        pictures.stream().flatMap(picture -> picture.charts.stream()).toList(),
        pictures.get(0).columns,
        pictures.get(0).width,
        pictures.stream().mapToInt(Picture::height).sum() * (pictures.size() > 1 ? 3 : 4) / 4);
  }

  private int rows() {
    return (charts.size() + columns - 1) / columns;
  }

  /** Writes the picture as PNG. */
  public void write(OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(SHARPNESS * width, SHARPNESS * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SHARPNESS, SHARPNESS);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    double cellWidth = (double) width / columns;
    double cellHeight = (double) height / rows();
    for (int i = 0; i < charts.size(); i++) {
      int row = i / columns;
      charts
          .get(i)
          .draw(
              graphics,
              new Rectangle2D.Double(
                  i % columns * cellWidth, row * cellHeight, cellWidth, cellHeight));
    }
    graphics.dispose();
    ImageIO.write(image, "png", out);
  }

  /** A component that shows the picture and lets the user zoom. */
  public JComponent component() {
    JPanel panel = new JPanel(new GridLayout(0, columns));
    panel.setBackground(Color.WHITE);
    for (JFreeChart chart : charts) {
      ChartPanel view =
          new ChartPanel(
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
      panel.add(view);
    }
    return panel;
  }
}
