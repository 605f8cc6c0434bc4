package weka.gui.explorer.ssatab;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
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
import ssa.batch.PlanReview;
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
  private static final int NARROWEST = 100;
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final int NUMBER_WIDTH = 12;
  private static final Color CONCERN = new Color(0xB45309);

  private static final List<Column> COLUMNS = List.of(Column.values());

  /** The columns, each with its width in pixels and its help. */
  private enum Column {
    PLACE(
        "Look",
        54,
        "Its place among the series that need a look: failures first, and then by what is at stake"),
    SERIES("Series", 100, "A * stands for what a total sums"),
    PICTURE("History", 115, "The end of the history, and the forecast"),
    SUM("Forecast", 80, "The sum of the forecasts over the horizon"),
    PLANNED("Planned", 68, "The previous plan, summed over the periods that have an actual value"),
    ACTUAL("Actual", 68, "The sum of those actual values"),
    CHANGE(
        "Change",
        68,
        "The new forecast less the previous plan, over the coming periods that both have"),
    RATIO(
        "Ratio",
        54,
        "Its error in the check over that of repeating the last season; below 1 the model did better"),
    WARNINGS("Reason", 330, "Why it needs a look, and any warnings");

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
        case PLACE -> row.attention().stream().asDoubleStream().findAny().orElse(Double.NaN);
        case PLANNED -> row.reviewed().map(PlanReview.Row::planned).orElse(Double.NaN);
        case ACTUAL -> row.reviewed().map(PlanReview.Row::actual).orElse(Double.NaN);
        case CHANGE -> row.reviewed().map(PlanReview.Row::change).orElse(Double.NaN);
        case RATIO -> row.ratio();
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
        case CHANGE -> (number > 0 ? "+" : "") + Text.amount(number);
        case PLACE -> "" + (int) number;
        default -> Text.amount(number);
      };
    }

    /** Whether it shows only with a previous plan. */
    boolean isOfPlan() {
      return this == PLANNED || this == ACTUAL || this == CHANGE;
    }

    /** What is not known is least. */
    Comparator<Glance> order() {
      return switch (this) {
        case SERIES -> Comparator.comparing(row -> padded(row.key().name()));
        case PLACE, WARNINGS -> Glance.BY_NEED;
        default ->
            Comparator.comparingDouble(
                row -> Double.isNaN(number(row)) ? Double.NEGATIVE_INFINITY : number(row));
      };
    }
  }

  /** The series that was last selected; the list scrolls only to another. */
  private transient Optional<SeriesKey> followed = Optional.empty();

  private final Rows rows = new Rows();
  private final transient List<TableColumn> all = new ArrayList<>();
  private boolean compared = true;
  private final transient TableRowSorter<Rows> sorter =
      new TableRowSorter<>(rows) {
        /** The greatest numbers are those that a reviewer looks for. */
        @Override
        public void toggleSortOrder(int column) {
          if (isSortable(column)) {
            boolean rising =
                List.of(Column.PLACE, Column.SERIES, Column.WARNINGS).contains(COLUMNS.get(column));
            SortKey first =
                new SortKey(column, rising ? SortOrder.ASCENDING : SortOrder.DESCENDING);
            SortKey second =
                new SortKey(column, rising ? SortOrder.DESCENDING : SortOrder.ASCENDING);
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
      all.add(shown);
      shown.setPreferredWidth(column.width);
      shown.setMinWidth(Math.min(column.width, NARROWEST));
      shown.setCellRenderer(new Cell(column));
      if (column != Column.SERIES && column != Column.PICTURE && column != Column.WARNINGS) {
        shown.setMinWidth(column.width);
        shown.setMaxWidth(column.width * 5 / 4);
      }
      sorter.setComparator(place, column.order());
      sorter.setSortable(place, column != Column.PICTURE);
    }
    sorter.toggleSortOrder(0);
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
        return column < 0
            ? null
            : Controls.tip(COLUMNS.get(convertColumnIndexToModel(column)).help);
      }
    };
  }

  /** Lists some rows, with or without the columns of a previous plan. */
  void show(List<Glance> next, boolean withPlan) {
    if (withPlan != compared) {
      compared = withPlan;
      all.forEach(this::removeColumn);
      all.stream()
          .filter(column -> compared || !COLUMNS.get(column.getModelIndex()).isOfPlan())
          .forEach(this::addColumn);
    }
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

  /** The listed rows with all their digits, and the reason after each name. */
  Sheet sheet() {
    List<Column> numbers =
        Stream.of(
                Column.PLACE,
                Column.SUM,
                Column.PLANNED,
                Column.ACTUAL,
                Column.CHANGE,
                Column.RATIO)
            .filter(column -> compared || !column.isOfPlan())
            .toList();
    Stream<String> names =
        numbers.stream()
            .map(
                column ->
                    column == Column.PLACE ? "attention" : column.heading.toLowerCase(Locale.ROOT));
    return new Sheet(
        Stream.concat(Stream.of("series", "reason"), names).toList(),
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
        setForeground(
            glance.draft()
                ? Color.GRAY
                : column == Column.WARNINGS && glance.needsLook() ? CONCERN : null);
        super.getTableCellRendererComponent(
            table, column.text(glance), selected && !picture, false, row, place);
        setBorder(BorderFactory.createEmptyBorder(0, Controls.GAP, 0, Controls.GAP));
        setFont(getFont().deriveFont(glance.total() ? Font.BOLD : Font.PLAIN));
        line = glance.prediction().filter(any -> picture).map(own -> new Sparkline(own.made()));
        String tip = column == Column.WARNINGS ? glance.explanation() : getText();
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
