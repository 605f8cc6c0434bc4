package weka.gui.explorer.ssatab;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import weka.gui.explorer.ssawork.Sheet;

/** Shows a {@link Sheet}. The usual key copies the selected rows, with all their digits. */
final class SheetTable extends JTable {
  private static final long serialVersionUID = 1L;
  private static final int PADDING = 12;

  /** The widths are taken from so many rows at each end. */
  private static final int MEASURED = 50;

  private transient Sheet sheet = Sheet.EMPTY;

  SheetTable(String name, Dialogs dialogs) {
    setName(name);
    setFillsViewportHeight(true);
    getTableHeader().setReorderingAllowed(false);
    registerKeyboardAction(
        event -> dialogs.copy(sheet.pasted(IntStream.of(getSelectedRows()), Locale.getDefault())),
        KeyStroke.getKeyStroke(
            KeyEvent.VK_C,
            System.getProperty("os.name", "").startsWith("Mac")
                ? InputEvent.META_DOWN_MASK
                : InputEvent.CTRL_DOWN_MASK),
        WHEN_FOCUSED);
  }

  /** All rows, as a spreadsheet pastes them. */
  String pasted() {
    return sheet.pasted(IntStream.range(0, getRowCount()), Locale.getDefault());
  }

  void show(Sheet next) {
    sheet = next;
    setModel(new Rows(next));
    DefaultTableCellRenderer right = new DefaultTableCellRenderer();
    right.setHorizontalAlignment(SwingConstants.RIGHT);
    for (int c = 0; c < getColumnCount(); c++) {
      int column = c;
      int width =
          Stream.concat(
                  Stream.of(getColumnName(c) + " "),
                  IntStream.range(0, getRowCount())
                      .filter(row -> row < MEASURED || row >= getRowCount() - MEASURED)
                      .mapToObj(row -> getValueAt(row, column).toString()))
              .mapToInt(getFontMetrics(getFont())::stringWidth)
              .max()
              .orElseThrow();
      getColumnModel().getColumn(c).setPreferredWidth(width + PADDING);
      getColumnModel().getColumn(c).setMinWidth(width + PADDING / 2);
      getColumnModel().getColumn(c).setCellRenderer(c == 0 ? null : right);
    }
    setPreferredScrollableViewportSize(getPreferredSize());
  }

  /** Columns that do not fit are scrolled to, since a number that is cut short misleads. */
  @Override
  public boolean getScrollableTracksViewportWidth() {
    return getParent() == null || getParent().getWidth() >= getMinimumSize().width;
  }

  private static final class Rows extends HeadedTable {
    private static final long serialVersionUID = 1L;
    private final transient Sheet sheet;
    private final transient List<DoubleFunction<String>> formats;

    Rows(Sheet sheet) {
      super(sheet.header());
      this.sheet = sheet;
      this.formats = IntStream.range(0, sheet.header().size() - 1).mapToObj(sheet::format).toList();
    }

    @Override
    public int getRowCount() {
      return sheet.rows().size();
    }

    @Override
    public Object getValueAt(int row, int column) {
      Sheet.Row cells = sheet.rows().get(row);
      return column == 0
          ? cells.label()
          : formats.get(column - 1).apply(cells.numbers().get(column - 1));
    }
  }
}
