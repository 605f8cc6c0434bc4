package weka.gui.explorer.ssatab;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import ssa.core.Text;
import ssa.select.Part;
import ssa.select.Parts;
import weka.gui.explorer.ssawork.Grouping;

/** The groups, whose names and components can be typed over. */
final class GroupTable extends HeadedTable {
  private static final long serialVersionUID = 1L;
  private static final List<String> HEADINGS =
      List.of("Group", "Numbers", "Variance", "Period", "p");
  private static final int NAME = 0;
  private static final int COMPONENTS = 1;

  private final transient Consumer<Supplier<Grouping>> edit;
  private transient List<List<String>> rows = List.of();
  private transient Grouping grouping = Grouping.AUTOMATIC;

  /** Takes what to do with the grouping that an edit gives; making it may fail with a message. */
  GroupTable(Consumer<Supplier<Grouping>> edit) {
    super(HEADINGS);
    this.edit = edit;
  }

  /** Shows the groups of some parts, or none. */
  void show(Optional<Parts> parts) {
    grouping = parts.map(Grouping::of).orElse(Grouping.AUTOMATIC);
    rows = parts.stream().flatMap(all -> all.parts().stream().map(part -> row(all, part))).toList();
    fireTableDataChanged();
  }

  private static List<String> row(Parts parts, Part part) {
    return List.of(
        part.name(),
        part.components().toString(),
        Text.share(part.share()),
        ComponentTable.period(part.period()),
        ComponentTable.chance(parts, part.components()));
  }

  @Override
  public int getRowCount() {
    return rows.size();
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return column <= COMPONENTS;
  }

  @Override
  public Object getValueAt(int row, int column) {
    return rows.get(row).get(column);
  }

  @Override
  public void setValueAt(Object value, int row, int column) {
    String text = value.toString().strip();
    if (row < rows.size() && !text.equals(getValueAt(row, column))) {
      String name = rows.get(row).get(NAME);
      Grouping before = grouping;
      edit.accept(() -> column == NAME ? before.renamed(name, text) : before.with(name, text));
    }
  }
}
