package ssa.table.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import ssa.table.Table.TextColumn;
import ssa.table.cell.NumberText;

/** Finds the columns that name the series of a table. */
final class Labels {
  /** The candidates that are tried; labels stand first. */
  private static final int MOST_TRIED = 12;

  private Labels() {}

  /** The first candidate that suffices alone, or else a set from which none can go; or none. */
  static List<TextColumn> fewest(List<TextColumn> candidates, Predicate<List<TextColumn>> suffice) {
    List<TextColumn> tried =
        new ArrayList<>(candidates.subList(0, Math.min(MOST_TRIED, candidates.size())));
    Optional<List<TextColumn>> single = tried.stream().map(List::of).filter(suffice).findFirst();
    if (single.isPresent() || tried.size() < 2 || !suffice.test(tried)) {
      return single.orElse(List.of());
    }
    for (int c = tried.size() - 1; c >= 0; c--) {
      TextColumn column = tried.remove(c);
      if (!suffice.test(tried)) {
        tried.add(c, column);
      }
    }
    return tried;
  }

  /** The columns that would split rows of one time into series, if that is why times repeat. */
  static List<TextColumn> ids(List<TextColumn> free, TimeColumns time, IdRows groups) {
    long[] instants = time.stamps().orElseThrow().instant();
    int times = time.apart(groups);
    int rows = groups.size();
    List<TextColumn> candidates =
        free.stream()
            .filter(
                column ->
                    column.isAll(cell -> cell.matches("\\d+"))
                        || column.isMostly(cell -> !NumberText.isNumber(cell)))
            .sorted(Comparator.comparing(column -> column.isMostly(NumberText::isNumber)))
            .limit(MOST_TRIED)
            .filter(column -> 2 * groups.apart(List.of(column)) <= rows)
            .toList();
    List<TextColumn> ids =
        times > 0.8 * rows
            ? List.of()
            : fewest(
                candidates,
                columns ->
                    groups.apart(row -> 31 * IdRows.hash(columns, row) + instants[row]) == rows);
    // Series have rows at most of the times, and customers in a log do not.
    return ids.isEmpty() || (double) groups.apart(ids) / groups.ids().size() * times > 4.0 * rows
        ? List.of()
        : ids;
  }
}
