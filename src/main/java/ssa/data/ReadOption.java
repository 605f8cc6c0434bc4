package ssa.data;

/** The options that say how to read a table. None is needed for a file that is not ambiguous. */
public enum ReadOption {
  COLUMNS(
      "F",
      "Columns to use, by name or number, separated by commas. Default: each numeric column that is not time."),
  TIME("time", "The time column; or its parts, such as year,month,day; or none."),
  ID("id", "The column that splits a long table into series."),
  DATE_FORMAT("date-format", "The dates' pattern, such as dd/MM/yyyy or MM/dd/yyyy."),
  ZONE("zone", "The time zone of the times, such as Europe/Berlin, for daylight-saving changes."),
  MISSING(
      "missing",
      "Codes for a missing value, separated by semicolons; none takes every number as it is."),
  DECIMAL("decimal", "The decimal mark: point or comma."),
  DELIMITER("delimiter", "What separates the fields: comma, semicolon, tab or one character."),
  ENCODING("encoding", "The character set, such as windows-1250.");

  private final String flag;
  private final String help;

  ReadOption(String flag, String help) {
    this.flag = flag;
    this.help = help;
  }

  /** The name on a command line, without its dash. */
  public String flag() {
    return flag;
  }

  /** What the option does. */
  public String help() {
    return help;
  }
}
