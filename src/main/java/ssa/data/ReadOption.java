package ssa.data;

import java.util.EnumMap;
import java.util.Map;
import ssa.core.Internal;
import ssa.table.Hint;
import ssa.table.Reading;

/** The options that say how to read a table. None is needed for a file that is not ambiguous. */
public enum ReadOption {
  COLUMNS(
      Hint.COLUMNS,
      "Columns to use, by name or number, separated by commas. Default: each numeric column that is not time. In a wide table, the rows to use."),
  TIME(Hint.TIME, "The time column; or its parts, such as year,month,day; or none."),
  ID(Hint.ID, "The columns that split a long table into series, or name the rows of a wide one."),
  DATE_FORMAT(Hint.DATE_FORMAT, "The dates' pattern, such as dd/MM/yyyy or MM/dd/yyyy."),
  ZONE(
      Hint.ZONE, "The time zone of the times, such as Europe/Berlin, for daylight-saving changes."),
  MISSING(
      Hint.MISSING,
      "Codes for a missing value, separated by semicolons; none takes every number as it is."),
  DECIMAL(Hint.DECIMAL, "The decimal mark: point or comma."),
  DELIMITER(Hint.DELIMITER, "What separates the fields: comma, semicolon, tab or one character."),
  ENCODING(Hint.ENCODING, "The character set, such as windows-1250."),
  STEP(
      Hint.STEP,
      "Brings the rows to a step: hour, day, week, month, quarter, year, or one such as 15min."),
  AGGREGATE(Hint.AGGREGATE, "Joins the rows of a step: sum, mean, count, min, max or last."),
  ABSENT(
      Hint.ABSENT,
      "What a step without a row is: gap, zero, or auto, under which times that are regularly without one are closed and the others gaps. Default: zero under sum and count, else auto."),
  REPEATS(
      Hint.REPEATS,
      "Rows that are repeated exactly: drop, keep, or auto, which drops them unless equal rows are to be expected, as in a log of sales."),
  LAYOUT(
      Hint.LAYOUT,
      "auto; long, a time in each row; or wide, a series in each row and a time in each column."),
  SHEET(
      Hint.SHEET,
      "A workbook's sheet, by name or number; all joins those of one layout. Default: the first that holds dated series."),
  /** Attaches columns to each series as its {@link Overlay}; they are no series themselves. */
  OVERLAY(
      Hint.OVERLAY,
      "Columns that are known over the horizon, by name or number, separated by commas.");

  private final Hint hint;
  private final String help;

  ReadOption(Hint hint, String help) {
    this.hint = hint;
    this.help = help;
  }

  /** Starts a reading with the given options. */
  @Internal
  public static Reading reading(Map<ReadOption, String> options) {
    Map<Hint, String> hints = new EnumMap<>(Hint.class);
    options.forEach((option, value) -> hints.put(option.hint, value));
    return new Reading(hints);
  }

  /** The name on a command line, without its dash. */
  public String flag() {
    return hint.flag();
  }

  /** What the option does. */
  public String help() {
    return help;
  }
}
