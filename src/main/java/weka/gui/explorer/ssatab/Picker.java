package weka.gui.explorer.ssatab;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;

/** A button that names what is ticked in the list that it opens. */
final class Picker extends JButton {
  private static final long serialVersionUID = 1L;
  private static final int TALLEST = 340;
  private static final int ARROW = 4;

  private final transient Runnable changed;
  private final transient List<JCheckBox> boxes = new ArrayList<>();
  private final JPanel list = new JPanel(new GridLayout(0, 1));
  private final JPopupMenu popup = new JPopupMenu();

  Picker(String name, String help, Runnable changed) {
    this.changed = changed;
    setName(name);
    setToolTipText(Controls.tip(help));
    setHorizontalAlignment(LEFT);
    setMargin(new Insets(2, 2, 2, 3 * ARROW));
    JScrollPane pane = new JScrollPane(list);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.getVerticalScrollBar().setUnitIncrement(TALLEST / 10);
    popup.add(pane);
    setComponentPopupMenu(popup);
    addActionListener(
        event -> {
          Dimension wanted = list.getPreferredSize();
          int bar = pane.getVerticalScrollBar().getPreferredSize().width;
          pane.setPreferredSize(
              new Dimension(
                  Math.max(getWidth(), wanted.width + bar), Math.min(TALLEST, wanted.height)));
          popup.show(this, 0, getHeight());
        });
    label();
  }

  /** Other choices, with some of them ticked. */
  void offer(List<String> choices, List<String> ticked) {
    boxes.clear();
    list.removeAll();
    choices.forEach(choice -> choice(choice).setSelected(ticked.contains(choice)));
    label();
  }

  private JCheckBox choice(String name) {
    JCheckBox box = new JCheckBox(name);
    box.addActionListener(
        event -> {
          label();
          changed.run();
        });
    boxes.add(box);
    list.add(box);
    return box;
  }

  List<String> ticked() {
    return boxes.stream().filter(JCheckBox::isSelected).map(JCheckBox::getText).toList();
  }

  private void label() {
    setText(ticked().isEmpty() ? "none" : String.join(", ", ticked()));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    int x = getWidth() - 3 * ARROW;
    int y = (getHeight() - ARROW) / 2;
    graphics.setColor(isEnabled() ? getForeground() : Color.GRAY);
    graphics.fillPolygon(new int[] {x - ARROW, x + ARROW, x}, new int[] {y, y, y + ARROW + 1}, 3);
  }
}
