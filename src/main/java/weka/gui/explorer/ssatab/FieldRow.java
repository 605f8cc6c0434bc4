package weka.gui.explorer.ssatab;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** A row of controls under their labels, which share its width by weight. */
final class FieldRow {
  /** Beyond this width in pixels, it stops growing. */
  private static final int WIDEST = 1150;

  private final JPanel grid = new JPanel(new GridBagLayout());
  private int columns;

  FieldRow with(JComponent control, int weight) {
    GridBagConstraints cell = next();
    cell.weightx = weight;
    JLabel label = Controls.label(control);
    label.setPreferredSize(new Dimension(0, label.getPreferredSize().height));
    control.setPreferredSize(
        new Dimension(0, new JComboBox<>(new String[] {" "}).getPreferredSize().height));
    grid.add(label, cell);
    grid.add(control, cell);
    return this;
  }

  /** Adds a part that keeps its own width, and may take the label's place too. */
  FieldRow with(JComponent part) {
    GridBagConstraints cell = next();
    cell.gridheight = 2;
    cell.anchor = GridBagConstraints.SOUTH;
    grid.add(part, cell);
    return this;
  }

  private GridBagConstraints next() {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = columns++;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(0, Controls.GAP, 0, 0);
    return cell;
  }

  JComponent component() {
    grid.setMaximumSize(new Dimension(WIDEST, Short.MAX_VALUE));
    Box limited = Box.createHorizontalBox();
    limited.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, Controls.GAP));
    limited.add(grid);
    return limited;
  }
}
