package ssa.chart;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import javax.swing.ListSelectionModel;
import ssa.core.Stats;
import ssa.core.Vectors;

/** A tile for each eigenvector, in the colour of its group. It scrolls. */
final class EigenvectorsView extends ComponentView {
  private static final long serialVersionUID = 1L;

  /** A tile is at least this wide, in pixels. */
  private static final int NARROWEST = 66;

  private static final int MOST_COLUMNS = 4;
  private static final int TITLE = 12;
  private static final int MARGIN = 3;

  EigenvectorsView(ListSelectionModel selection) {
    super("Eigenvectors", selection);
    selection.addListSelectionListener(
        event -> {
          if (!selection.isSelectionEmpty() && getMousePosition() == null) {
            scrollRectToVisible(tile(selection.getMinSelectionIndex()));
          }
        });
  }

  private int room() {
    return getParent() == null ? NARROWEST : getParent().getWidth();
  }

  private int columns() {
    return Math.max(1, Math.min(MOST_COLUMNS, room() / NARROWEST));
  }

  private Rectangle tile(int index) {
    int width = Math.max(1, room() / columns());
    int height = TITLE + width * 2 / 5;
    return new Rectangle(index % columns() * width, index / columns() * height, width, height);
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(
        0, shown().map(known -> (int) tile(known.count() - 1).getMaxY()).orElse(0));
  }

  @Override
  int[] at(int x, int y, Spectrum spectrum) {
    return Vectors.indices(spectrum.count(), index -> tile(index).contains(x, y));
  }

  @Override
  void draw(Graphics2D graphics, Spectrum spectrum) {
    for (int i :
        Vectors.indices(
            spectrum.count(), index -> graphics.getClipBounds().intersects(tile(index)))) {
      Rectangle tile = tile(i);
      graphics.setColor(isSelected(i) ? SELECTED : Color.WHITE);
      graphics.fill(tile);
      graphics.setColor(Style.INK);
      graphics.drawString("" + (i + 1), tile.x + MARGIN, tile.y + TITLE - 1);
      double[] vector = DecompositionCharts.vector(spectrum.parts().decomposition(), i + 1);
      double half = (tile.height - TITLE - MARGIN) / 2.0;
      double reach = Stats.maxAbs(vector);
      graphics.setColor(spectrum.colour(i + 1));
      graphics.draw(
          Sparkline.line(
              vector,
              0,
              vector.length,
              t -> tile.x + MARGIN + (tile.width - 2.0 * MARGIN) * t / (vector.length - 1),
              t -> tile.y + TITLE + half * (1 - vector[t] / reach)));
    }
  }
}
