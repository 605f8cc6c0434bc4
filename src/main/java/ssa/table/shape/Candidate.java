package ssa.table.shape;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import ssa.core.Text;
import ssa.table.Table.Column;
import ssa.table.cell.Cells;

/**
 * Columns that may hold the time.
 *
 * @param text each row's time in one piece
 * @param key equal for rows of one time
 * @param note what to tell the user if this is taken; maybe nothing
 */
record Candidate(
    List<Column> columns, IntFunction<String> text, IntToLongFunction key, String note) {
  static Candidate of(Column column) {
    List<Column> columns = List.of(column);
    return new Candidate(columns, column::cell, row -> Groups.hash(columns, row), "");
  }

  /** The cells with dashes between them, for -date-format to read. */
  static Candidate of(List<Column> parts) {
    return new Candidate(
        parts,
        row ->
            parts.get(0).cell(row).isEmpty() ? "" : Text.join("-", parts, part -> part.cell(row)),
        row -> Groups.hash(parts, row),
        "");
  }

  /** This date with a time of day from further columns. */
  Candidate at(List<Column> more, IntFunction<String> clock) {
    return new Candidate(
        Stream.concat(columns.stream(), more.stream()).toList(),
        row -> Cells.isMissing(text.apply(row)) ? "" : text.apply(row) + " " + clock.apply(row),
        row -> 31 * key.applyAsLong(row) + Groups.hash(more, row),
        note);
  }
}
