package weka.gui.explorer.ssatab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.select.Parts;
import weka.gui.explorer.ssawork.Grouping;
import weka.gui.explorer.ssawork.Split;

/** The components, each with its group, and in a manual model with a box to tick. */
final class ComponentTable extends HeadedTable {
  private static final long serialVersionUID = 1L;
  private static final List<String> HEADINGS =
      List.of("Use", "No.", "λ share", "Period", "p", "Group");
  static final int USE = 0;
  static final int GROUP = 5;
  private static final int DIGITS = 3;

  private final transient Consumer<Supplier<Grouping>> edit;
  private final transient Consumer<int[]> use;
  private transient List<List<String>> rows = List.of();
  private transient Grouping grouping = Grouping.AUTOMATIC;
  private transient Optional<Components> used = Optional.empty();

  /**
   * Takes what to do with the grouping that an edit gives, and with the components that are ticked.
   */
  ComponentTable(Consumer<Supplier<Grouping>> edit, Consumer<int[]> use) {
    super(HEADINGS);
    this.edit = edit;
    this.use = use;
  }

  static String period(double steps) {
    return Double.isFinite(steps) ? Text.number(steps, DIGITS) : "";
  }

  /** The p-value of some components. */
  static String chance(Parts parts, Components components) {
    return parts.significance().map(test -> Text.number(test.pValue(components), 2)).orElse("");
  }

  /** Lists a decomposition's components, or none. */
  void list(Optional<Split> split) {
    rows = split.map(ComponentTable::rows).orElse(List.of());
    fireTableDataChanged();
  }

  private static List<List<String>> rows(Split split) {
    List<List<String>> rows = new ArrayList<>();
    for (int k = 1; k <= split.periods().size(); k++) {
      String share = Text.share(split.shares().get(k - 1));
      String period = period(split.periods().get(k - 1));
      rows.add(List.of("" + k, share, period, chance(split.parts(), Components.of(k))));
    }
    return rows;
  }

  void mark(Grouping groups, Optional<Components> ticked) {
    if (!groups.equals(grouping) || !ticked.equals(used)) {
      grouping = groups;
      used = ticked;
      if (!rows.isEmpty()) {
        fireTableRowsUpdated(0, rows.size() - 1);
      }
    }
  }

  @Override
  public int getRowCount() {
    return rows.size();
  }

  @Override
  public Class<?> getColumnClass(int column) {
    return column == USE ? Boolean.class : String.class;
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return column == USE || column == GROUP;
  }

  @Override
  public Object getValueAt(int row, int column) {
    return switch (column) {
      case USE -> used.filter(ticked -> ticked.contains(row + 1)).isPresent();
      case GROUP -> grouping.nameOf(row + 1);
      default -> rows.get(row).get(column - 1);
    };
  }

  @Override
  public void setValueAt(Object value, int row, int column) {
    if (row >= rows.size() || value.equals(getValueAt(row, column))) {
      return;
    }
    if (column == GROUP) {
      edit.accept(() -> grouping.moved(row + 1, value.toString()));
    } else {
      int[] ticked = used.map(Components::numbers).orElse(new int[0]);
      IntStream added = Boolean.TRUE.equals(value) ? IntStream.of(row + 1) : IntStream.empty();
      use.accept(IntStream.concat(IntStream.of(ticked).filter(k -> k != row + 1), added).toArray());
    }
  }
}
