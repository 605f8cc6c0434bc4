package weka.gui.explorer.ssatab;

import java.util.List;
import javax.swing.table.AbstractTableModel;

/** A table with fixed columns. */
abstract class HeadedTable extends AbstractTableModel {
  private static final long serialVersionUID = 1L;

  private final transient List<String> headings;

  HeadedTable(List<String> headings) {
    this.headings = headings;
  }

  @Override
  public int getColumnCount() {
    return headings.size();
  }

  @Override
  public String getColumnName(int column) {
    return headings.get(column);
  }
}
