package ssa.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.evaluate.Metric;
import ssa.evaluate.Sweep;
import ssa.study.PaperTable.Cell;

/** A sweep as AlMarhoobi and Pepelyshev print one: the RMSE of each rank, window and variant. */
@Internal
public final class SweepGrid {
  private SweepGrid() {}

  /** A row for each rank, and a column for each window and variant. */
  public static PaperTable of(Sweep sweep) {
    Function<Sweep.Cell, String> label =
        cell -> "L = " + cell.window() + ", " + Text.name(cell.variant());
    List<String> header = new ArrayList<>(List.of("Rank"));
    sweep.cells().stream().map(label).distinct().forEach(header::add);
    double best =
        sweep
            .best(Metric.RMSE, cell -> true)
            .map(cell -> cell.errors().overall(Metric.RMSE))
            .orElse(Double.NaN);
    Map<Integer, List<Cell>> rows = new TreeMap<>();
    for (Sweep.Cell cell : sweep.cells()) {
      List<Cell> row = rows.computeIfAbsent(cell.rank(), rank -> blank(rank, header.size()));
      double rmse = cell.errors().overall(Metric.RMSE);
      if (Double.isFinite(rmse)) {
        row.set(header.indexOf(label.apply(cell)), Cell.number(rmse, best > 0 ? best : 1, best));
      }
    }
    String caption =
        Text.format(
            "RMSE on %s by rank, window L and variant: %s. The least is bold. A dash marks a model that cannot be fitted at some origin.",
            sweep.series().name(), sweep.origins().describe(sweep.series()));
    return new PaperTable(caption, header, List.copyOf(rows.values()), List.of());
  }

  private static List<Cell> blank(int rank, int columns) {
    List<Cell> row = new ArrayList<>(Collections.nCopies(columns, Cell.of("–")));
    row.set(0, Cell.of("" + rank));
    return row;
  }
}
