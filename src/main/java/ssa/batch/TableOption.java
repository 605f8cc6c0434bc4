package ssa.batch;

/** The options that concern a table as a whole. */
public enum TableOption {
  TOTALS(
      "totals",
      "none",
      "Adds totals, and makes all forecasts add up: grand; all, for every combination of the -id columns; or the grand one and those by some columns, such as \"store;dept\"."),
  ORIGIN(
      "origin",
      "own",
      "own forecasts each series from its last value, and table all for the steps after the table's last time. -totals implies table."),
  SUM(
      "sum",
      "none",
      "Gives sums with their own intervals in place of steps: over each day, week, month, quarter or year, over all steps, or over a number of them.");

  private final String flag;
  private final String defaultValue;
  private final String help;

  TableOption(String flag, String defaultValue, String help) {
    this.flag = flag;
    this.defaultValue = defaultValue;
    this.help = help;
  }

  /** The name on a command line, without its dash. */
  public String flag() {
    return flag;
  }

  /** What the option does. */
  public String help() {
    return help + " Default: " + defaultValue + ".";
  }
}
