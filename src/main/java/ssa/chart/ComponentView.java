package ssa.chart;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;

/**
 * A picture in which the mouse selects components: a click one, a drag several, and with Ctrl or
 * Shift more of them. Component k has the index k - 1 in the selection.
 */
abstract class ComponentView extends JPanel {
  private static final long serialVersionUID = 1L;

  static final Color SELECTED = new Color(0x55E69F00, true);

  private final transient ListSelectionModel selection;
  private transient Optional<Spectrum> shown = Optional.empty();

  ComponentView(String name, ListSelectionModel selection) {
    this.selection = selection;
    setName(name);
    setBackground(Color.WHITE);
    setToolTipText(name);
    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    selection.addListSelectionListener(event -> repaint());
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  /** Draws at least one component. */
  abstract void draw(Graphics2D graphics, Spectrum spectrum);

  /** The indices at a place: one, or two in a matrix; none outside the picture. */
  abstract int[] at(int x, int y, Spectrum spectrum);

  /** What the pointer tells there. */
  String describe(int[] indices, Spectrum spectrum) {
    return spectrum.describe(indices[0] + 1);
  }

  void show(Optional<Spectrum> next) {
    shown = next.filter(known -> known.count() > 0);
    revalidate();
    repaint();
  }

  Optional<Spectrum> shown() {
    return shown;
  }

  boolean isSelected(int index) {
    return selection.isSelectedIndex(index);
  }

  private int[] under(MouseEvent event) {
    return shown.map(known -> at(event.getX(), event.getY(), known)).orElse(new int[0]);
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    int[] indices = under(event);
    return indices.length == 0 ? null : describe(indices, shown.orElseThrow());
  }

  @Override
  protected void paintComponent(Graphics given) {
    super.paintComponent(given);
    Graphics2D graphics = (Graphics2D) given.create();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(Style.SMALL);
    shown.ifPresent(known -> draw(graphics, known));
    graphics.dispose();
  }

  /** The numbers that label an axis with so many pixels for each component. */
  static IntStream labelled(int count, double pixels) {
    int every =
        IntStream.of(1, 2, 5, 10, 20).filter(step -> step * pixels >= 18).findFirst().orElse(50);
    return IntStream.rangeClosed(1, count)
        .filter(k -> k % every == 0 || (k == 1 && (every - 1) * pixels >= 12));
  }

  private final class Mouse extends MouseAdapter {
    private int[] before = new int[0];
    private int[] pressed = new int[0];

    @Override
    public void mousePressed(MouseEvent event) {
      boolean toggling = event.isControlDown() || event.isMetaDown();
      int anchor = selection.getAnchorSelectionIndex();
      before = toggling ? selection.getSelectedIndices() : new int[0];
      pressed = under(event);
      if (event.isShiftDown() && anchor >= 0 && pressed.length > 0) {
        selection.setSelectionInterval(anchor, pressed[0]);
      } else if (toggling && IntStream.of(pressed).allMatch(selection::isSelectedIndex)) {
        IntStream.of(pressed).forEach(index -> selection.removeSelectionInterval(index, index));
      } else {
        select(IntStream.of(pressed));
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      int[] now = under(event);
      if (pressed.length > 0 && now.length > 0 && !Arrays.equals(pressed, now)) {
        IntSummaryStatistics ends =
            IntStream.concat(IntStream.of(pressed), IntStream.of(now)).summaryStatistics();
        select(IntStream.rangeClosed(ends.getMin(), ends.getMax()));
      }
    }

    private void select(IntStream indices) {
      selection.setValueIsAdjusting(true);
      selection.clearSelection();
      IntStream.concat(IntStream.of(before), indices)
          .forEach(index -> selection.addSelectionInterval(index, index));
      selection.setValueIsAdjusting(false);
    }
  }
}
