package ssa.table;

import ssa.core.Internal;
import ssa.core.Text;

/** What a user may say about a table, by the name that messages give it. */
@Internal
public enum Hint {
  COLUMNS,
  TIME,
  ID,
  DATE_FORMAT,
  ZONE,
  MISSING,
  DECIMAL,
  DELIMITER,
  ENCODING,
  STEP,
  AGGREGATE,
  ABSENT,
  REPEATS,
  LAYOUT,
  SHEET,
  OVERLAY;

  /** The name on a command line, without its dash. */
  public String flag() {
    return this == COLUMNS ? "F" : Text.name(this);
  }
}
