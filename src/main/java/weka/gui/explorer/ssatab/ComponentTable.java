package weka.gui.explorer.ssatab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.select.Parts;
import weka.gui.explorer.ssawork.Grouping;
import weka.gui.explorer.ssawork.Split;

/** The components, each with its group. */
final class ComponentTable extends HeadedTable {
  private static final long serialVersionUID = 1L;
  private static final List<String> HEADINGS =
      List.of("No.", "σ", "λ share", "Period", "p", "Group");
  static final int GROUP = 5;
  private static final int DIGITS = 3;

  private transient List<List<String>> rows = List.of();
  private transient Grouping grouping = Grouping.AUTOMATIC;

  ComponentTable() {
    super(HEADINGS);
  }

  static String period(double steps) {
    return Double.isFinite(steps) ? Text.number(steps, DIGITS) : "";
  }

  /** The p-value of some components. */
  static String chance(Parts parts, Components components) {
    return parts.significance().map(test -> Text.number(test.pValue(components), 2)).orElse("");
  }

  /** Lists a decomposition's components, or none. As many as before keep their selection. */
  void list(Optional<Split> split) {
    int before = rows.size();
    rows = split.map(ComponentTable::rows).orElse(List.of());
    grouping = split.map(known -> Grouping.of(known.parts())).orElse(Grouping.AUTOMATIC);
    if (before == rows.size() && before > 0) {
      fireTableRowsUpdated(0, before - 1);
    } else {
      fireTableDataChanged();
    }
  }

  private static List<List<String>> rows(Split split) {
    Decomposition decomposition = split.parts().decomposition();
    List<List<String>> rows = new ArrayList<>();
    for (int k = 1; k <= decomposition.rank(); k++) {
      double sigma = decomposition.sigma(k);
      rows.add(
          List.of(
              "" + k,
              sigma >= 1e-2 && sigma < 1e6
                  ? Text.number(sigma, sigma < 1 ? 3 : 4)
                  : Text.format("%.1e", sigma).replaceFirst("e\\+?(-?)0?", "e$1"),
              Text.share(decomposition.share(Components.of(k))),
              period(split.spectrum().period(k)),
              chance(split.parts(), Components.of(k))));
    }
    return rows;
  }

  @Override
  public int getRowCount() {
    return rows.size();
  }

  @Override
  public Object getValueAt(int row, int column) {
    return column == GROUP ? grouping.nameOf(row + 1) : rows.get(row).get(column);
  }
}
