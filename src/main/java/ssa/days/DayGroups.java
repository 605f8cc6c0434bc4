package ssa.days;

import java.util.Arrays;

/**
 * The rows of a table that one {@link DayRule} makes the same day, for each day that was seen more
 * than once.
 *
 * @param keys ascending
 * @param rows for each key, ascending
 * @param runOf for each key, the index of its {@linkplain DayRule#run run}
 * @param runs for each run, the rows of all its keys, ascending
 */
@SuppressWarnings("ArrayRecordComponent")
record DayGroups(int[] keys, int[][] rows, int[] runOf, int[][] runs) {
  /** Groups some rows of a map, which are ascending. */
  static DayGroups of(DayRule rule, DayMap map, int[] present) {
    int width = 7 / map.week();
    int[] ofDays = rule.keys(map.day(0), width * map.size());
    int[] slots = new int[present.length];
    int[] counts = new int[DayRule.GREATEST_KEY - DayRule.LEAST_KEY + 1];
    int size = 0;
    for (int i = 0; i < slots.length; i++) {
      int key = ofDays[width * present[i]];
      slots[i] = key == DayRule.NONE ? -1 : key - DayRule.LEAST_KEY;
      size += slots[i] >= 0 && ++counts[slots[i]] == 2 ? 1 : 0;
    }
    int[] keys = new int[size];
    int[][] rows = new int[size][];
    int[] groupOf = new int[counts.length];
    for (int slot = 0, group = 0; slot < counts.length; slot++) {
      groupOf[slot] = counts[slot] < 2 ? -1 : group;
      if (counts[slot] >= 2) {
        keys[group] = slot + DayRule.LEAST_KEY;
        rows[group++] = new int[counts[slot]];
      }
    }
    for (int i = slots.length - 1; i >= 0; i--) {
      if (slots[i] >= 0 && groupOf[slots[i]] >= 0) {
        rows[groupOf[slots[i]]][--counts[slots[i]]] = present[i];
      }
    }
    return withRuns(rule, keys, rows);
  }

  private static DayGroups withRuns(DayRule rule, int[] keys, int[][] rows) {
    int[] runOf = new int[keys.length];
    int[][] runs = new int[keys.length][];
    int last = -1;
    for (int group = 0; group < keys.length; group++) {
      if (group > 0 && rule.run(keys[group]) == rule.run(keys[group - 1])) {
        int[] both = Arrays.copyOf(runs[last], runs[last].length + rows[group].length);
        System.arraycopy(rows[group], 0, both, runs[last].length, rows[group].length);
        Arrays.sort(both);
        runs[last] = both;
      } else {
        runs[++last] = rows[group];
      }
      runOf[group] = last;
    }
    return new DayGroups(keys, rows, runOf, Arrays.copyOf(runs, last + 1));
  }
}
