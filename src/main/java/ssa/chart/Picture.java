package ssa.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import org.jfree.chart.JFreeChart;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.ui.RectangleInsets;
import ssa.core.Internal;
import ssa.core.Text;

/**
 * One or more charts in a grid, to show in a window or to write as an image without a display.
 *
 * @param readout what to tell of a place on the horizontal axis when the pointer is there
 */
@Internal
public record Picture(
    List<JFreeChart> charts,
    int columns,
    int width,
    int height,
    DoubleFunction<Optional<Readout>> readout) {
  /** PNG images have twice the pixels of the screen, for print. */
  private static final int SHARPNESS = 2;

  /** What a name may hold, and XML has no way to spell. */
  private static final Pattern UNSPELLABLE =
      Pattern.compile("[\\p{Cntrl}\\p{Cs}\\ufffe\\uffff&&[^\\n]]");

  /** The kinds of image file. */
  public enum FileFormat {
    PNG,
    SVG;

    /** The format that a file's name ends in, if any. */
    public static Optional<FileFormat> of(Path file) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      return Stream.of(values()).filter(format -> name.endsWith(format.suffix())).findFirst();
    }

    /** The end of a file's name, with its dot. */
    public String suffix() {
      return "." + Text.name(this);
    }
  }

  /** The lines that describe the nearest place {@code x} that has values. */
  public record Readout(double x, List<String> lines) {}

  /** A picture that tells nothing under the pointer. */
  public Picture(List<JFreeChart> charts, int columns, int width, int height) {
    this(charts, columns, width, height, x -> Optional.empty());
  }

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

  Picture withReadout(DoubleFunction<Optional<Readout>> other) {
    return new Picture(charts, columns, width, height, other);
  }

  /** Changes this picture for a small place: a small title, and no legend or name on the axis. */
  public Picture compact(String title) {
    charts.forEach(JFreeChart::removeLegend);
    return titled(title);
  }

  /** The same with its legend. */
  public Picture titled(String title) {
    for (JFreeChart chart : charts) {
      chart.setTitle(title);
      chart.getTitle().setFont(Style.SMALL.deriveFont(Font.BOLD));
      chart.setPadding(new RectangleInsets(0, 0, 0, 4));
      chart.getXYPlot().getRangeAxis().setLabel(null);
      chart.getXYPlot().getDomainAxis().setLabelFont(Style.SMALL);
      chart.getXYPlot().getDomainAxis().setTickLabelInsets(new RectangleInsets(2, 9, 2, 9));
      Optional.ofNullable(chart.getLegend()).ifPresent(legend -> legend.setItemFont(Style.SMALL));
    }
    return this;
  }

  int rows() {
    return (charts.size() + columns - 1) / columns;
  }

  /** Writes the picture in a format. */
  public void write(OutputStream out, FileFormat format) throws IOException {
    if (format == FileFormat.SVG) {
      SVGGraphics2D graphics = new SVGGraphics2D(width, height);
      // Its own prefix is the time, which would make each run's file differ.
      graphics.setDefsKeyPrefix("ssa");
      graphics.setGeomDoubleConverter(number -> Double.toString(Math.rint(100 * number) / 100));
      draw(graphics);
      String text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + graphics.getSVGElement();
      out.write(
          (UNSPELLABLE.matcher(text).replaceAll(" ") + "\n").getBytes(StandardCharsets.UTF_8));
    } else {
      BufferedImage image =
          new BufferedImage(SHARPNESS * width, SHARPNESS * height, BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      graphics.scale(SHARPNESS, SHARPNESS);
      draw(graphics);
      graphics.dispose();
      // Given the stream itself, ImageIO works in a temporary file, and hides a full disk.
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ImageOutputStream memory = new MemoryCacheImageOutputStream(bytes)) {
        ImageIO.write(image, "png", memory);
      }
      bytes.writeTo(out);
    }
  }

  private void draw(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    double cellWidth = (double) width / columns;
    double cellHeight = (double) height / rows();
    for (int i = 0; i < charts.size(); i++) {
      int row = i / columns;
      Rectangle2D cell =
          new Rectangle2D.Double(i % columns * cellWidth, row * cellHeight, cellWidth, cellHeight);
      charts.get(i).draw(graphics, cell);
    }
  }

  /** A component that shows the picture, lets the user zoom, and scrolls rather than squeeze it. */
  public JComponent component() {
    return component(place -> {});
  }

  /** The same, which tells where it is clicked, in the values of its axes. */
  public JComponent component(Consumer<Point2D> clicked) {
    JScrollPane pane = new JScrollPane(new PictureGrid(this, clicked));
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.getViewport().setBackground(Color.WHITE);
    return pane;
  }
}
