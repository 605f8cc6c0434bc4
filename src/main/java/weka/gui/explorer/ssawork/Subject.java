package weka.gui.explorer.ssawork;

import java.util.List;
import ssa.core.Internal;
import ssa.data.Series;
import ssa.data.SeriesTable;
import ssa.select.ModelOption;
import ssa.select.Settings;

/** One series of a table, counted from 0. */
@Internal
public record Subject(Input input, int index) {
  SeriesTable table() {
    return input.table();
  }

  /** The series' name. */
  public String name() {
    return table().name(index);
  }

  Series series() {
    return table().series(index);
  }

  /** The series beside it, if the settings use them. */
  List<Series> companions(Settings settings) {
    return settings.isSet(ModelOption.MULTIVARIATE) ? table().companions(index) : List.of();
  }
}
