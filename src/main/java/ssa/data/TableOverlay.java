package ssa.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ssa.table.Hint;
import ssa.table.OverlayColumn;
import ssa.table.Reading;
import ssa.table.Stamps;
import ssa.table.Table;
import ssa.table.cell.Cells;
import ssa.table.shape.TableShape;

/** The columns of a table that {@code -overlay} names, for each of its series. */
final class TableOverlay {
  private static final int MOST_HINTED = 8;

  private final List<OverlayColumn> columns;
  private final String chosenBy;

  /** Lays a column's values out as a series' are, joining the rows of a step as it is told. */
  @FunctionalInterface
  interface Placing {
    double[] place(IntToDoubleFunction valueOfRow, Aggregate join);
  }

  TableOverlay(TableShape shape, Reading reading) {
    chosenBy = reading.option(Hint.OVERLAY).orElse("");
    columns =
        shape.overlay().stream()
            .map(
                column ->
                    OverlayColumn.of(
                        shape.table(), column, shape.time().inOrder(shape.groups()), reading))
            .toList();
    if (columns.isEmpty() && shape.layout() == TableShape.Arrangement.LONG) {
      hint(shape, reading);
    }
  }

  /** Rows after a target's last value that hold other values look like a known future. */
  private static void hint(TableShape shape, Reading reading) {
    int[] rows = shape.groups().rows().get(0);
    int[] ordered =
        shape.time().stamps().map(stamps -> Stamps.inOrder(rows, stamps.instant())).orElse(rows);
    int last = ordered.length == 0 ? rows[0] : ordered[ordered.length - 1];
    Predicate<Table.TextColumn> empty = column -> Cells.isMissing(column.cell(last));
    List<String> ended = shape.values().stream().filter(empty).map(Table.TextColumn::name).toList();
    List<String> known =
        Stream.concat(shape.values().stream(), shape.spare().stream())
            .distinct()
            .filter(empty.negate())
            .filter(
                column ->
                    Set.copyOf(column.sample()).size() > 1
                        || column.sample().size() < rows.length / 2)
            .map(Table.TextColumn::name)
            .toList();
    if (!ended.isEmpty() && !known.isEmpty()) {
      reading.note(
          "The last rows hold %s but not %s. If that is known in advance, -overlay %s lets the forecast use it.",
          Reading.quote(known),
          Reading.quote(ended),
          Reading.typed(String.join(",", known.subList(0, Math.min(known.size(), MOST_HINTED)))));
    }
  }

  Overlay of(Placing placing) {
    return columns.isEmpty()
        ? Overlay.none()
        : new Overlay(columns.stream().map(column -> place(column, placing)).toList(), chosenBy);
  }

  /**
   * A series has only its own labels, in the order of time, so that no other row changes its model.
   */
  private static Overlay.Column place(OverlayColumn column, Placing placing) {
    if (column.labels().isEmpty()) {
      return new Overlay.Column(
          column.name(), placing.place(column.value(), Aggregate.MEAN), List.of());
    }
    double[] values = placing.place(column.value(), Aggregate.LAST);
    Map<String, Integer> own = new LinkedHashMap<>();
    for (int t = 0; t < values.length; t++) {
      if (!Double.isNaN(values[t])) {
        values[t] = own.computeIfAbsent(column.labels().get((int) values[t]), label -> own.size());
      }
    }
    return new Overlay.Column(column.name(), values, List.copyOf(own.keySet()));
  }
}
