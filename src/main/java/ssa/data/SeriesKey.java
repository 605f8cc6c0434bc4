package ssa.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What tells a series from the others of its table.
 *
 * @param name as reports and outputs call it
 * @param ids the value of each id column under that column's name, in the order of {@code -id};
 *     none in a table without ids. In a wide table they are the columns that name the rows.
 * @param target the column of its values; "value" for a row of a wide table
 */
public record SeriesKey(String name, Map<String, String> ids, String target) {
  /** Copies the ids. */
  public SeriesKey {
    ids = Collections.unmodifiableMap(new LinkedHashMap<>(ids));
  }
}
