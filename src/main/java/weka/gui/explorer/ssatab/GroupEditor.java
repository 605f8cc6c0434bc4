package weka.gui.explorer.ssatab;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultCellEditor;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableColumn;
import javax.swing.table.TableColumnModel;
import ssa.core.SsaException;
import ssa.decompose.Components;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.gui.explorer.ssawork.Grouping;
import weka.gui.explorer.ssawork.Split;

/** The tables of groups and of components, and the grouping that the user has made with them. */
final class GroupEditor {
  /** For each column, a text that it has room for. */
  private static final List<String> GROUP_CELLS =
      List.of("season_3.5", "Numbers", "<0.01%", "Period", "0.002");

  private static final List<String> COMPONENT_CELLS =
      List.of("Use", "No.", "<0.01%", "Period", "0.002", "season_3.5");
  private static final int PADDING = 8;
  private static final double GROUPS_SHARE = 0.45;
  private static final String CHANCE =
      " The λ share is that of a component's eigenvalue in the sum of all eigenvalues. Variance is a group's share of the series' variance, and those need not add up. p is the chance that noise alone gives something as strong; below 0.05 it counts as real.";

  private final Runnable changed;
  private final GroupTable groups = new GroupTable(this::edit);
  private final ComponentTable components;
  private final JTable groupTable;
  private final JTable componentTable;
  private final TableColumn use;
  private final JComboBox<String> names = new JComboBox<>();
  private final JSplitPane pane;
  private Grouping wanted = Grouping.AUTOMATIC;
  private Optional<Split> listed = Optional.empty();

  GroupEditor(Consumer<Components> ticked, Runnable changed) {
    this.changed = changed;
    components = new ComponentTable(this::edit, numbers -> tick(numbers, ticked));
    groupTable =
        table(
            "Groups",
            groups,
            GROUP_CELLS,
            "Click to rename a group, or to type its components, such as 2-3. The last row takes a new group."
                + CHANCE);
    componentTable =
        table(
            "Component list",
            components,
            COMPONENT_CELLS,
            "Click a component's group to choose another, or to type a new name. With Manual chosen above, tick the components to forecast."
                + CHANCE);
    names.setEditable(true);
    groupTable.setDefaultEditor(Object.class, overtyping());
    TableColumnModel columns = componentTable.getColumnModel();
    columns.getColumn(ComponentTable.GROUP).setCellEditor(new DefaultCellEditor(names));
    use = columns.getColumn(ComponentTable.USE);
    pane =
        Controls.stack(new JScrollPane(groupTable), new JScrollPane(componentTable), GROUPS_SHARE);
  }

  /** An editor that opens at one click, with its text selected, so that typing replaces it. */
  private static DefaultCellEditor overtyping() {
    JTextField text = new JTextField();
    text.setBorder(BorderFactory.createLineBorder(Color.GRAY));
    DefaultCellEditor editor =
        new DefaultCellEditor(text) {
          @Override
          public Component getTableCellEditorComponent(
              JTable table, Object value, boolean selected, int row, int column) {
            Component field =
                super.getTableCellEditorComponent(table, value, selected, row, column);
            text.selectAll();
            return field;
          }
        };
    editor.setClickCountToStart(1);
    return editor;
  }

  private static JTable table(
      String name, AbstractTableModel model, List<String> cells, String help) {
    JTable table = new JTable(model);
    table.setName(name);
    table.setToolTipText(Controls.tip(help));
    table.getTableHeader().setReorderingAllowed(false);
    table.putClientProperty("terminateEditOnFocusLost", true);
    FontMetrics font = table.getFontMetrics(table.getFont());
    table.setRowHeight(font.getHeight() + Controls.GAP);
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
    return pane;
  }

  Grouping grouping() {
    return wanted;
  }

  void want(Grouping groups) {
    wanted = groups;
  }

  /** The tables finish their own work before they are filled anew. */
  private void edit(Supplier<Grouping> edited) {
    try {
      wanted = edited.get();
      SwingUtilities.invokeLater(changed);
    } catch (SsaException e) {
      SwingUtilities.invokeLater(() -> Controls.tell(pane, Failures.message(e)));
    }
  }

  private void tick(int[] numbers, Consumer<Components> ticked) {
    if (numbers.length == 0) {
      Controls.tell(
          pane, "A manual model needs a component; tick another before you untick the last.");
    } else {
      Controls.attempt(pane, () -> ticked.accept(Components.of(numbers)));
    }
  }

  /**
   * Shows the groups that are wanted, or else those that were found.
   *
   * @param working whether a split is on its way; the components then stay listed, and keep their
   *     place
   * @param used the components of a manual model, if they are known
   */
  void show(Optional<Split> split, boolean working, boolean manual, Optional<Components> used) {
    if (!split.equals(listed) && !working) {
      listed = split;
      components.list(split);
    }
    Grouping shown = split.map(known -> Grouping.of(known.parts())).orElse(wanted);
    groups.show(shown, split.map(Split::parts));
    components.mark(shown, used);
    // An edit starts from the groups on show, so there must be some.
    componentTable.setEnabled(split.isPresent() || !shown.groups().isEmpty());
    if (!componentTable.isEditing()) {
      Stream<String> known = shown.groups().stream().map(Grouping.Group::name);
      String[] choices = Stream.concat(known, Stream.of("residual")).toArray(String[]::new);
      names.setModel(new DefaultComboBoxModel<>(choices));
    }
    boolean hasTicks = componentTable.convertColumnIndexToView(ComponentTable.USE) >= 0;
    if (hasTicks && !manual) {
      componentTable.removeColumn(use);
    } else if (!hasTicks && manual) {
      componentTable.addColumn(use);
      componentTable.moveColumn(componentTable.getColumnCount() - 1, 0);
    }
  }
}
