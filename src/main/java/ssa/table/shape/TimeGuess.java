package ssa.table.shape;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import ssa.core.Text;
import ssa.table.Table.TextColumn;
import ssa.table.cell.Cells;

/**
 * Columns that may hold the time.
 *
 * @param text each row's time in one piece
 * @param key equal for rows of one time
 * @param note what to tell the user if this is taken; maybe nothing
 */
record TimeGuess(
    List<TextColumn> columns, IntFunction<String> text, IntToLongFunction key, String note) {
  static TimeGuess of(TextColumn column) {
    List<TextColumn> columns = List.of(column);
    return new TimeGuess(columns, column::cell, row -> IdRows.hash(columns, row), "");
  }

  /** The cells with dashes between them, for -date-format to read. */
  static TimeGuess of(List<TextColumn> parts) {
    return new TimeGuess(
        parts,
        row ->
            parts.get(0).cell(row).isEmpty() ? "" : Text.join("-", parts, part -> part.cell(row)),
        row -> IdRows.hash(parts, row),
        "");
  }

  /** This date with a time of day from further columns. */
  TimeGuess at(List<TextColumn> more, IntFunction<String> clock) {
    return new TimeGuess(
        Stream.concat(columns.stream(), more.stream()).toList(),
        row -> Cells.isMissing(text.apply(row)) ? "" : text.apply(row) + " " + clock.apply(row),
        row -> 31 * key.applyAsLong(row) + IdRows.hash(more, row),
        note);
  }
}
