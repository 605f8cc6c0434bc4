package ssa.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import javax.swing.ListSelectionModel;
import ssa.core.Text;
import ssa.core.Vectors;

/** The absolute w-correlations. A cell stands for its two components, and a drag for a block. */
final class WCorrelationView extends ComponentView {
  private static final long serialVersionUID = 1L;
  private static final int LEFT = 18;
  private static final int BOTTOM = 15;
  private static final int MARGIN = 6;

  WCorrelationView(ListSelectionModel selection) {
    super("W-correlations", selection);
  }

  private double cell(Spectrum spectrum) {
    return (double) Math.min(getWidth() - LEFT - MARGIN, getHeight() - BOTTOM) / spectrum.count();
  }

  @Override
  int[] at(int x, int y, Spectrum spectrum) {
    int[] both =
        IntStream.of(y, x - LEFT).map(pixel -> (int) Math.floor(pixel / cell(spectrum))).toArray();
    return IntStream.of(both).allMatch(index -> index >= 0 && index < spectrum.count())
        ? both
        : new int[0];
  }

  @Override
  String describe(int[] indices, Spectrum spectrum) {
    return Text.format(
        "Components %d and %d: w-correlation %.2f",
        indices[0] + 1, indices[1] + 1, spectrum.correlation(indices[0], indices[1]));
  }

  @Override
  void draw(Graphics2D graphics, Spectrum spectrum) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    int count = spectrum.count();
    double cell = cell(spectrum);
    double side = cell * count;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        graphics.setColor(DecompositionCharts.CORRELATIONS.getPaint(spectrum.correlation(i, j)));
        graphics.fill(new Rectangle2D.Double(LEFT + j * cell, i * cell, cell, cell));
      }
    }
    graphics.setColor(SELECTED);
    for (int i : Vectors.indices(count, this::isSelected)) {
      graphics.fill(new Rectangle2D.Double(LEFT, i * cell, side, cell));
      graphics.fill(new Rectangle2D.Double(LEFT + i * cell, 0, cell, side));
    }
    graphics.setColor(Style.GREY);
    graphics.draw(new Rectangle2D.Double(LEFT, 0, side, side));
    graphics.setColor(Style.INK);
    for (int k : labelled(count, cell).toArray()) {
      int middle = (int) ((k - 0.5) * cell);
      graphics.drawString("" + k, LEFT + middle - (k < 10 ? 3 : 7), (int) side + BOTTOM - 3);
      graphics.drawString("" + k, k < 10 ? 9 : 2, Math.max(9, middle + 4));
    }
  }
}
