package weka.gui.explorer.ssatab;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import ssa.core.Text;
import ssa.select.Part;
import ssa.select.Parts;
import weka.gui.explorer.ssawork.Grouping;

/** The groups, whose names and components can be typed over. The last row takes a new group. */
final class GroupTable extends HeadedTable {
  private static final long serialVersionUID = 1L;
  private static final List<String> HEADINGS =
      List.of("Group", "Numbers", "Variance", "Period", "p");
  private static final int NAME = 0;
  private static final int COMPONENTS = 1;
  private static final String NEW = "(new)";

  private final transient Consumer<Supplier<Grouping>> edit;
  private transient Grouping grouping = Grouping.AUTOMATIC;
  private transient Optional<Parts> measured = Optional.empty();

  /** The name that was typed for a new group, before its components. */
  private String named = NEW;

  /** Takes what to do with the grouping that an edit gives; making it may fail with a message. */
  GroupTable(Consumer<Supplier<Grouping>> edit) {
    super(HEADINGS);
    this.edit = edit;
  }

  /** Shows some groups, with their measures once they are known. */
  void show(Grouping next, Optional<Parts> parts) {
    if (!next.equals(grouping) || !parts.equals(measured)) {
      named = next.equals(grouping) ? named : NEW;
      grouping = next;
      measured = parts;
      fireTableDataChanged();
    }
  }

  @Override
  public int getRowCount() {
    return grouping.groups().isEmpty() && measured.isEmpty() ? 0 : grouping.groups().size() + 1;
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return column <= COMPONENTS;
  }

  @Override
  public Object getValueAt(int row, int column) {
    if (row >= grouping.groups().size()) {
      return column == NAME ? named : "";
    }
    Grouping.Group group = grouping.groups().get(row);
    return column == NAME
        ? group.name()
        : column == COMPONENTS
            ? group.components().toString()
            : measured
                .map(parts -> measures(parts, parts.parts().get(row)).get(column - COMPONENTS - 1))
                .orElse("");
  }

  private static List<String> measures(Parts parts, Part part) {
    return List.of(
        Text.share(part.share()),
        ComponentTable.period(part.period()),
        ComponentTable.chance(parts, part.components()));
  }

  @Override
  public void setValueAt(Object value, int row, int column) {
    String text = value.toString().strip();
    if (row >= getRowCount() || text.equals(getValueAt(row, column))) {
      return;
    }
    if (row < grouping.groups().size()) {
      String name = grouping.groups().get(row).name();
      edit.accept(() -> column == NAME ? grouping.renamed(name, text) : grouping.with(name, text));
    } else if (column == NAME) {
      named = text.isEmpty() ? NEW : text;
      fireTableRowsUpdated(row, row);
    } else {
      edit.accept(() -> grouping.with(named.equals(NEW) ? grouping.freeName() : named, text));
    }
  }
}
