package weka.gui.explorer.ssatab;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.swing.table.AbstractTableModel;
import ssa.core.Text;
import ssa.decompose.Components;

/** The components with their shares and periods, each with a box to tick. */
final class ComponentTable extends AbstractTableModel {
  private static final long serialVersionUID = 1L;
  private static final List<String> HEADINGS = List.of("Use", "No.", "Share", "Period", "Group");

  private final transient Runnable changed;
  private final transient List<List<String>> rows = new ArrayList<>();
  private final BitSet ticks = new BitSet();

  ComponentTable(Runnable changed) {
    this.changed = changed;
  }

  void clear() {
    rows.clear();
    ticks.clear();
    fireTableDataChanged();
  }

  void show(Analysis analysis) {
    clear();
    for (double period : analysis.periods()) {
      int k = rows.size() + 1;
      rows.add(
          List.of(
              "" + k,
              Text.percent(analysis.parts().decomposition().share(Components.of(k))),
              Double.isInfinite(period) ? "none" : Text.number(period, 3),
              analysis.groupOf(k).orElse("")));
      ticks.set(k, analysis.groupOf(k).isPresent());
    }
    fireTableDataChanged();
  }

  int[] ticked() {
    return ticks.stream().toArray();
  }

  @Override
  public int getRowCount() {
    return rows.size();
  }

  @Override
  public int getColumnCount() {
    return HEADINGS.size();
  }

  @Override
  public String getColumnName(int column) {
    return HEADINGS.get(column);
  }

  @Override
  public Class<?> getColumnClass(int column) {
    return column == 0 ? Boolean.class : String.class;
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return column == 0;
  }

  @Override
  public Object getValueAt(int row, int column) {
    return column == 0 ? (Object) ticks.get(row + 1) : rows.get(row).get(column - 1);
  }

  @Override
  public void setValueAt(Object value, int row, int column) {
    ticks.set(row + 1, Boolean.TRUE.equals(value));
    fireTableCellUpdated(row, column);
    changed.run();
  }
}
