package ssa.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import ssa.table.cell.Cells;
import ssa.table.cell.Headings;
import ssa.table.cell.Marks;
import ssa.table.cell.NumberText;

/**
 * A header whose headings are times, which would otherwise pass for a row of data.
 *
 * @param first the index of its row; or of the upper of two, years above months or quarters
 * @param last the index of its lower row
 * @param columns the columns that are headed by times
 */
record TimeHeader(int first, int last, List<String> names, List<Integer> columns) {
  private static final Pattern YEAR = Pattern.compile("(?i)(FY ?)?[12]\\d{3}");
  private static final int FEWEST_TIMES = 3;

  /** The rows below a header that show what its columns hold. */
  private static final int WITNESSES = 20;

  /** The first row that is about as full as the table, if it is such a header. */
  static Optional<TimeHeader> find(List<List<String>> rows) {
    long fullest =
        rows.stream()
            .filter(row -> !Layout.isComment(row))
            .mapToLong(TimeHeader::different)
            .max()
            .orElse(0);
    for (int r = 0; r < rows.size(); r++) {
      List<String> row = rows.get(r);
      if (Layout.isComment(row)) {
        continue;
      }
      int at = r;
      Optional<TimeHeader> found =
          joined(row, r + 1 < rows.size() ? rows.get(r + 1) : List.of())
              .flatMap(names -> of(at, at + 1, names, rows))
              .or(() -> of(at, at, row, rows));
      if (found.isPresent() || 2 * different(row) > fullest + 1 || fullest < FEWEST_TIMES) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static long different(List<String> row) {
    return row.stream().filter(cell -> !cell.isEmpty()).distinct().count();
  }

  private static Optional<TimeHeader> of(
      int first, int last, List<String> names, List<List<String>> rows) {
    List<List<String>> below =
        rows.stream()
            .skip(last + 1L)
            .filter(row -> Layout.filled(row) > 0)
            .limit(WITNESSES)
            .toList();
    return Headings.in(names)
        .filter(
            found ->
                found.columns().size() >= FEWEST_TIMES && (found.dated() || found.word().isEmpty()))
        .filter(found -> standsOut(found, names, below))
        .map(found -> new TimeHeader(first, last, names, found.columns()))
        .filter(header -> below.isEmpty() || below.stream().anyMatch(header::hasNumber));
  }

  /** Whether the row differs from a first row of data that happens to hold dates or to count. */
  private static boolean standsOut(Headings found, List<String> names, List<List<String>> below) {
    int at = found.columns().get(0);
    if (!NumberText.isNumber(names.get(at))) {
      return below.stream()
          .map(row -> at < row.size() ? row.get(at) : "")
          .noneMatch(cell -> Cells.kind(cell) == Cells.CellKind.DATE && !Marks.hasNumber(cell));
    }
    long values =
        names.stream()
            .map(Cells::kind)
            .filter(kind -> kind == Cells.CellKind.NUMBER || kind == Cells.CellKind.DATE)
            .count();
    return values == found.columns().size()
        && found.isSteady()
        && (found.dated() || (found.countsFromOne() && values >= (at > 0 ? 4 : 6)))
        && (at > 0 || !below.stream().allMatch(row -> isAlike(row, found)));
  }

  private static boolean isAlike(List<String> row, Headings found) {
    return Headings.in(row)
        .filter(
            other ->
                other.dated() == found.dated()
                    && other.isSteady()
                    && other.columns().equals(found.columns()))
        .isPresent();
  }

  /** The headings of two rows, if the upper gives the years of the lower's months or quarters. */
  private static Optional<List<String>> joined(List<String> upper, List<String> lower) {
    List<String> names = new ArrayList<>(lower);
    String year = "";
    int count = 0;
    for (int c = 0; c < lower.size(); c++) {
      String above = c < upper.size() ? upper.get(c) : "";
      year = above.isEmpty() ? year : YEAR.matcher(above).matches() ? above : "";
      String both = year + " " + lower.get(c);
      if (!year.isEmpty()
          && Cells.kind(lower.get(c)) == Cells.CellKind.TEXT
          && Cells.kind(both) == Cells.CellKind.DATE) {
        names.set(c, both);
        count++;
      } else if (lower.get(c).isEmpty()) {
        names.set(c, above);
      }
    }
    return count >= FEWEST_TIMES ? Optional.of(names) : Optional.empty();
  }

  /** Whether a row has a number under one of the times. */
  boolean hasNumber(List<String> row) {
    return columns.stream()
        .anyMatch(c -> c < row.size() && Cells.kind(row.get(c)) == Cells.CellKind.NUMBER);
  }
}
