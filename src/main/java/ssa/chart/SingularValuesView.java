package ssa.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javax.swing.ListSelectionModel;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.select.Significance;

/** The singular values on a logarithmic scale, above what red noise can reach. */
final class SingularValuesView extends ComponentView {
  private static final long serialVersionUID = 1L;
  private static final Color NOISE = new Color(0xEDEDED);
  private static final int LEFT = 32;
  private static final int BOTTOM = 15;
  private static final int MARGIN = 6;

  SingularValuesView(ListSelectionModel selection) {
    super("Singular values", selection);
  }

  private double width(Spectrum spectrum) {
    return (double) (getWidth() - LEFT - MARGIN) / spectrum.count();
  }

  @Override
  int[] at(int x, int y, Spectrum spectrum) {
    return IntStream.of((int) Math.floor((x - LEFT) / width(spectrum)))
        .filter(index -> index >= 0 && index < spectrum.count())
        .toArray();
  }

  @Override
  void draw(Graphics2D graphics, Spectrum spectrum) {
    double[] logs =
        IntStream.rangeClosed(1, spectrum.count())
            .mapToDouble(
                k -> Math.log10(Math.max(1e-300, spectrum.parts().decomposition().sigma(k))))
            .toArray();
    double low = Math.floor(Stats.min(logs));
    double high = Math.max(low + 1, Stats.max(logs));
    double floor = getHeight() - BOTTOM;
    double decade = (floor - 2 * MARGIN) / (high - low);
    DoubleUnaryOperator y = log -> floor - MARGIN - (log - low) * decade;
    double width = width(spectrum);
    double[] limits =
        spectrum.parts().significance().map(Significance::limits).orElse(new double[0]);
    for (int i = 0; i < logs.length; i++) {
      double top = i < limits.length ? Math.max(0, y.applyAsDouble(Math.log10(limits[i]))) : floor;
      graphics.setColor(isSelected(i) ? SELECTED : NOISE);
      top = isSelected(i) ? 0 : Math.min(floor, top);
      graphics.fill(new Rectangle2D.Double(LEFT + i * width, top, width, floor - top));
    }
    graphics.setColor(Style.INK);
    int every = (int) Math.ceil(16 / Math.max(0.01, decade));
    for (int power = (int) low; power <= high; power += every) {
      String label = power >= -2 && power < 4 ? Text.number(Math.pow(10, power)) : "1e" + power;
      graphics.drawString(
          label,
          LEFT - 2 - graphics.getFontMetrics().stringWidth(label),
          (int) y.applyAsDouble(power) + 4);
    }
    labelled(logs.length, width)
        .forEach(
            k ->
                graphics.drawString(
                    "" + k, (int) (LEFT + (k - 0.5) * width) - (k < 10 ? 3 : 7), getHeight() - 3));
    graphics.setColor(Style.GREY);
    graphics.draw(new Rectangle2D.Double(LEFT, 0.5, width * logs.length, floor));
    double radius = Math.max(2, Math.min(4.5, width / 2));
    for (int i = 0; i < logs.length; i++) {
      graphics.setColor(spectrum.colour(i + 1));
      graphics.fill(
          new Ellipse2D.Double(
              LEFT + (i + 0.5) * width - radius,
              y.applyAsDouble(logs[i]) - radius,
              2 * radius,
              2 * radius));
    }
  }
}
