package weka.classifiers.timeseries.ssasupport;

import java.util.List;
import ssa.core.Internal;

/** Takes the rows of a table. A cell is text, a number, a {@link Time} or an {@link Id}. */
@Internal
@FunctionalInterface
public interface RowSink {
  /** A timeline's label, which a workbook shows as a date or a number where it can. */
  record Time(String label) {
    @Override
    public String toString() {
      return label;
    }
  }

  /** A cell of an id column, which must still match the user's own table. */
  record Id(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /** Adds a row. NaN and the empty text are empty cells. */
  void cells(List<?> cells);
}
