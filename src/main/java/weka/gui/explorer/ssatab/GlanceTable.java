package weka.gui.explorer.ssatab;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SortOrder;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.JTableHeader;
import javax.swing.table.TableColumn;
import javax.swing.table.TableRowSorter;
import org.jspecify.annotations.Nullable;
import ssa.chart.Sparkline;
import ssa.core.Text;
import ssa.data.SeriesKey;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
import weka.gui.explorer.ssawork.Glance;
import weka.gui.explorer.ssawork.Sheet;

/** The list of a table's series and totals. It sorts by any column, and at first by need. */
final class GlanceTable extends JTable {
  private static final long serialVersionUID = 1L;
  private static final int ROW_HEIGHT = 24;
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final int NUMBER_WIDTH = 12;
  private static final Color CONCERN = new Color(0xB45309);

  /** The columns, each with its width in pixels and its help. */
  private enum Column {
    SERIES("Series", 115, "A * stands for what a total sums"),
    PICTURE("History, forecast", 130, "The end of the history, and the forecast"),
    SUM("Forecast sum", 100, "The sum of the forecasts over the horizon"),
    ERROR(
        "Error",
        76,
        "The RMSE of the model's forecasts of its latest values, which it had not seen"),
    NAIVE("Naive", 76, "The RMSE of repeating the last season, for the same values"),
    RATIO("Ratio", 62, "Error over Naive; below 1 the model did better"),
    BIAS("Bias", 64, "By how much those forecasts were too high in sum"),
    WARNINGS(
        "Warnings",
        145,
        "Why it needs a look. Failures sort first, then early ends, then other warnings, each by Ratio.");

    private final String heading;
    private final int width;
    private final String help;

    Column(String heading, int width, String help) {
      this.heading = heading;
      this.width = width;
      this.help = help;
    }

    double number(Glance row) {
      return switch (this) {
        case SUM -> row.sum();
        case ERROR -> row.error();
        case NAIVE -> row.naiveError();
        case RATIO -> row.ratio();
        case BIAS -> row.bias();
        default -> Double.NaN;
      };
    }

    String text(Glance row) {
      double number = number(row);
      if (Double.isNaN(number)) {
        return this == SERIES ? row.key().name() : this == WARNINGS ? Wording.of(row.brief()) : "";
      }
      return switch (this) {
        case RATIO -> number < 100 ? Text.format("%.2f", number) : ">99";
        case BIAS ->
            Math.abs(number) < 10
                ? Text.format("%+.1f%%", 100 * number)
                : number > 0 ? ">999%" : "<-999%";
        default ->
            Math.abs(number) >= 1000 && Math.abs(number) < 1e12
                ? Text.format("%,.0f", number)
                : Text.number(number, 3);
      };
    }

    /** What is not known is least. */
    Comparator<Glance> order() {
      return switch (this) {
        case SERIES -> Comparator.comparing(row -> padded(row.key().name()));
        case WARNINGS -> Glance.BY_NEED;
        default ->
            Comparator.comparingDouble(
                row -> Double.isNaN(number(row)) ? Double.NEGATIVE_INFINITY : number(row));
      };
    }
  }

  /** The series that was last selected; the list scrolls only to another. */
  private transient Optional<SeriesKey> followed = Optional.empty();

  private final Rows rows = new Rows();
  private final transient TableRowSorter<Rows> sorter =
      new TableRowSorter<>(rows) {
        /** The greatest numbers are those that a reviewer looks for. */
        @Override
        public void toggleSortOrder(int column) {
          if (isSortable(column)) {
            SortKey first =
                new SortKey(column, column == 0 ? SortOrder.ASCENDING : SortOrder.DESCENDING);
            SortKey second =
                new SortKey(column, column == 0 ? SortOrder.DESCENDING : SortOrder.ASCENDING);
            setSortKeys(List.of(getSortKeys().contains(first) ? second : first));
          }
        }
      };

  GlanceTable() {
    setName("Series list");
    setModel(rows);
    setRowSorter(sorter);
    setRowHeight(ROW_HEIGHT);
    setFillsViewportHeight(true);
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    getTableHeader().setReorderingAllowed(false);
    for (Column column : Column.values()) {
      int place = getColumnModel().getColumnIndex(column.heading);
      TableColumn shown = getColumnModel().getColumn(place);
      shown.setPreferredWidth(column.width);
      shown.setCellRenderer(new Cell(column));
      if (column != Column.SERIES && column != Column.PICTURE && column != Column.WARNINGS) {
        shown.setMinWidth(column.width);
        shown.setMaxWidth(2 * column.width);
      }
      sorter.setComparator(place, column.order());
      sorter.setSortable(place, column != Column.PICTURE);
    }
    sorter.toggleSortOrder(getColumnCount() - 1);
  }

  /** Numbers count by their size, so that d2 comes before d10. */
  private static String padded(String name) {
    return NUMBER
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(
            digits ->
                "0".repeat(Math.max(0, NUMBER_WIDTH - digits.group().length())) + digits.group());
  }

  @Override
  protected JTableHeader createDefaultTableHeader() {
    return new JTableHeader(columnModel) {
      @Override
      public @Nullable String getToolTipText(MouseEvent event) {
        int column = columnAtPoint(event.getPoint());
        return column < 0 ? null : Controls.tip(List.of(Column.values()).get(column).help);
      }
    };
  }

  /** Lists some rows. */
  void show(List<Glance> next) {
    if (!next.equals(rows.all)) {
      rows.all = next;
      rows.fireTableDataChanged();
    }
  }

  /** The rows in the order in which they are listed. */
  List<Glance> listed() {
    return IntStream.range(0, getRowCount()).mapToObj(this::at).toList();
  }

  private Glance at(int row) {
    return rows.all.get(convertRowIndexToModel(row));
  }

  Optional<Glance> selected() {
    return getSelectedRow() < 0 ? Optional.empty() : Optional.of(at(getSelectedRow()));
  }

  /** Selects the row of a series if it is listed. */
  void select(SeriesKey key) {
    int row = listed().stream().map(Glance::key).toList().indexOf(key);
    if (row < 0) {
      clearSelection();
    } else {
      setRowSelectionInterval(row, row);
      if (!followed.equals(Optional.of(key))) {
        scrollRectToVisible(getCellRect(row, 0, true));
      }
    }
    followed = Optional.of(key);
  }

  /** The listed rows with all their digits, and the warnings after each name. */
  Sheet sheet() {
    List<Column> numbers =
        List.of(Column.SUM, Column.ERROR, Column.NAIVE, Column.RATIO, Column.BIAS);
    return new Sheet(
        List.of("series", "warnings", "forecast_sum", "rmse", "naive_rmse", "ratio", "bias"),
        listed().stream()
            .map(
                row ->
                    new Sheet.Row(
                        CsvOutput.text(row.key().name()) + "\t" + Column.WARNINGS.text(row),
                        numbers.stream().map(column -> column.number(row)).toList()))
            .toList(),
        false);
  }

  /** Each cell holds its whole row. */
  private static final class Rows extends HeadedTable {
    private static final long serialVersionUID = 1L;
    private transient List<Glance> all = List.of();

    Rows() {
      super(Stream.of(Column.values()).map(column -> column.heading).toList());
    }

    @Override
    public int getRowCount() {
      return all.size();
    }

    @Override
    public Object getValueAt(int row, int column) {
      return all.get(row);
    }
  }

  /** Totals are bold, and what is not final is grey. */
  private static final class Cell extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;
    private final Column column;
    private transient Optional<Sparkline> line = Optional.empty();

    Cell(Column column) {
      this.column = column;
      setHorizontalAlignment(column == Column.SERIES || column == Column.WARNINGS ? LEFT : RIGHT);
      putClientProperty("html.disable", true);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table,
        @Nullable Object value,
        boolean selected,
        boolean focused,
        int row,
        int place) {
      if (value instanceof Glance glance) {
        boolean picture = column == Column.PICTURE;
        setForeground(glance.draft() ? Color.GRAY : column == Column.WARNINGS ? CONCERN : null);
        super.getTableCellRendererComponent(
            table, column.text(glance), selected && !picture, false, row, place);
        setBorder(BorderFactory.createEmptyBorder(0, Controls.GAP, 0, Controls.GAP));
        setFont(getFont().deriveFont(glance.total() ? Font.BOLD : Font.PLAIN));
        line = glance.prediction().filter(any -> picture).map(own -> new Sparkline(own.made()));
        String tip =
            column == Column.WARNINGS ? String.join(" ", glance.concerns().values()) : getText();
        setToolTipText(tip.isEmpty() ? null : Controls.tip(tip));
      }
      return this;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      line.ifPresent(own -> own.paint((Graphics2D) graphics, getWidth(), getHeight()));
    }
  }
}
