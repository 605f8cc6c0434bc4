package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.DefaultCellEditor;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableColumn;
import ssa.decompose.Components;
import weka.gui.explorer.ssawork.Grouping;
import weka.gui.explorer.ssawork.Split;

/** The tables of groups and of components, and the buttons that make groups of a selection. */
final class GroupEditor {
  /** For each column, a text that it has room for. */
  private static final List<String> GROUP_CELLS =
      List.of("season_3.5", "Numbers", "Variance.", "Period", "0.002");

  private static final List<String> COMPONENT_CELLS =
      List.of("No", "000000", "<0.001%", "Period", "0.002", "season_12..");
  private static final int PADDING = 7;
  private static final double GROUPS_SHARE = 0.4;

  private final Consumer<Grouping> edited;
  private final GroupTable groups = new GroupTable(this::edit);
  private final ComponentTable components = new ComponentTable();
  private final JTable groupTable;
  private final JTable componentTable;
  private final List<JButton> buttons;
  private final JPanel panel = new JPanel(new BorderLayout());
  private Optional<Split> listed = Optional.empty();

  /** Takes what to do with the groups after an edit. */
  GroupEditor(Consumer<Grouping> edited) {
    this.edited = edited;
    groupTable =
        table(
            "Groups",
            groups,
            GROUP_CELLS,
            "Click a group to select its components. Double-click to rename it, or to type its components, such as 2-3. Variance is its share of the series' variance, and those need not add up.");
    componentTable =
        table(
            "Component list",
            components,
            COMPONENT_CELLS,
            "Select components by a click, a drag, or with Ctrl. σ is the singular value, and the λ share that of its square in the sum of all. p is the chance that red noise alone gives something as strong; below 0.05 it counts as real.");
    groupTable.setDefaultEditor(Object.class, overtyping());
    groupTable.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            int row = groupTable.rowAtPoint(event.getPoint());
            List<Grouping.Group> all = shown().groups();
            if (row >= 0 && row < all.size()) {
              select(all.get(row).components());
            }
          }
        });
    buttons =
        List.of(
            button(
                "Group",
                "Makes a group of the selection, which the forecast then continues with the others",
                own -> shown().grouped(own, true)),
            button(
                "Only these",
                "Makes the selection the only group, and forecasts it",
                own -> Grouping.AUTOMATIC.grouped(own, true)),
            button(
                "Ungroup",
                "Leaves the selection to the residual, and out of the forecast",
                own -> shown().grouped(own, false)));
    selection().addListSelectionListener(event -> follow());
    JPanel lower = new JPanel(new BorderLayout());
    lower.add(new JScrollPane(componentTable));
    lower.add(Controls.row(buttons.toArray(JButton[]::new)), BorderLayout.SOUTH);
    lower.setMinimumSize(new Dimension(0, 0));
    panel.add(Controls.stack(new JScrollPane(groupTable), lower, GROUPS_SHARE));
  }

  private JButton button(String label, String help, Function<Components, Grouping> change) {
    return Controls.narrow(
        Controls.button(label, help, () -> selected().map(change).ifPresent(edited)));
  }

  /** An editor that opens with its text selected, so that typing replaces it. */
  private static DefaultCellEditor overtyping() {
    JTextField text = new JTextField();
    text.setBorder(BorderFactory.createLineBorder(Color.GRAY));
    return new DefaultCellEditor(text) {
      @Override
      public Component getTableCellEditorComponent(
          JTable table, Object value, boolean selected, int row, int column) {
        Component field = super.getTableCellEditorComponent(table, value, selected, row, column);
        text.selectAll();
        return field;
      }
    };
  }

  private static JTable table(
      String name, AbstractTableModel model, List<String> cells, String help) {
    JTable table = new JTable(model);
    table.setName(name);
    table.setToolTipText(Controls.tip(help));
    table.getTableHeader().setReorderingAllowed(false);
    table.putClientProperty("terminateEditOnFocusLost", true);
    FontMetrics font = table.getFontMetrics(table.getFont());
    table.setRowHeight(font.getHeight() + 2);
    table.setFillsViewportHeight(true);
    for (int c = 0; c < cells.size(); c++) {
      TableColumn column = table.getColumnModel().getColumn(c);
      int width = font.stringWidth(cells.get(c)) + PADDING;
      column.setPreferredWidth(width);
      // Where room is short the names give way, and the numbers stay whole.
      column.setMinWidth(cells.get(c).startsWith("season") ? width / 2 : width);
    }
    table.setPreferredScrollableViewportSize(
        new Dimension(table.getPreferredSize().width, table.getRowHeight()));
    return table;
  }

  JComponent component() {
    return panel;
  }

  /** The one that the table and the pictures share. */
  ListSelectionModel selection() {
    return componentTable.getSelectionModel();
  }

  Optional<Components> selected() {
    int[] numbers =
        IntStream.of(selection().getSelectedIndices())
            .filter(row -> row < components.getRowCount())
            .map(row -> row + 1)
            .toArray();
    return numbers.length == 0 ? Optional.empty() : Optional.of(Components.of(numbers));
  }

  private void select(Components some) {
    selection().clearSelection();
    IntStream.of(some.numbers())
        .filter(k -> k <= components.getRowCount())
        .forEach(k -> selection().addSelectionInterval(k - 1, k - 1));
  }

  /** Scrolls to a selection that was made in a picture. */
  private void follow() {
    enableButtons();
    if (!selection().isSelectionEmpty()
        && componentTable.getMousePosition() == null
        && !componentTable.isFocusOwner()) {
      componentTable.scrollRectToVisible(
          componentTable.getCellRect(selection().getMinSelectionIndex(), 0, true));
    }
  }

  /** The groups are disabled while what is listed does not belong to the present choices. */
  private void enableButtons() {
    boolean editable = groupTable.isEnabled() && selected().isPresent();
    buttons.forEach(button -> button.setEnabled(editable));
  }

  private Grouping shown() {
    return listed.map(known -> Grouping.of(known.parts())).orElse(Grouping.AUTOMATIC);
  }

  /** The table finishes its own work before it is filled anew. */
  private void edit(Supplier<Grouping> change) {
    SwingUtilities.invokeLater(() -> Controls.attempt(panel, () -> edited.accept(change.get())));
  }

  /**
   * Lists a split's groups and components.
   *
   * @param working whether another is on its way; the present ones then stay, and cannot be edited
   */
  void show(Optional<Split> split, boolean working) {
    if (!split.equals(listed) && (split.isPresent() || !working)) {
      listed = split;
      components.list(split);
      groups.show(split.map(Split::parts));
    }
    groupTable.setEnabled(split.isPresent());
    enableButtons();
  }
}
