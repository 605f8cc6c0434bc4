package ssa.table.shape;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import ssa.core.Text;
import ssa.table.Hint;
import ssa.table.Reading;
import ssa.table.Stamps;
import ssa.table.Table;
import ssa.table.Table.TextColumn;
import ssa.table.whole.Whole;

/**
 * Drops rows that are repeated exactly, time and all. Where many rows share a time and few values
 * occur, as in a log of sales by the day, equal rows are to be expected; those are kept.
 */
final class Repeats {
  private enum Treatment {
    AUTO,
    DROP,
    KEEP
  }

  private final Table table;
  private final long[] instants;
  private final BitSet repeats = new BitSet();

  /** The pairs of rows with one time and id, and the rows that follow another of their time. */
  private long pairs;

  private int sharing;

  private Repeats(Table table, long[] instants) {
    this.table = table;
    this.instants = instants;
  }

  static IdRows drop(Table table, TimeColumns time, IdRows groups, Reading reading) {
    Treatment choice = reading.choice(Hint.REPEATS, Treatment.class).orElse(Treatment.AUTO);
    if (time.stamps().isEmpty()) {
      reading.ignore("rows without a time", Hint.REPEATS);
    }
    if (choice == Treatment.KEEP || time.stamps().isEmpty()) {
      return groups;
    }
    Repeats found = new Repeats(table, time.stamps().get().instant());
    groups.rows().forEach(found::scan);
    int count = found.repeats.cardinality();
    long all = reading.whole().total("repeated rows", count);
    boolean expected =
        all > 0
            && choice == Treatment.AUTO
            && found.areExpected(time, groups, all, reading.whole());
    if (count == 0) {
      return groups;
    }
    String first = table.place(found.repeats.nextSetBit(0));
    if (expected) {
      reading.note(
          "Kept %s equal to an earlier one, from %s, as equal rows are to be expected here; -repeats drop drops them.",
          Text.count(count, "row"), first);
      return groups;
    }
    reading.note(
        "Dropped %s repeated exactly, from %s%s.",
        Text.count(count, "row"),
        first,
        reading.option(Hint.AGGREGATE).isPresent() ? "; -repeats keep keeps them" : "");
    return groups.map(rows -> IntStream.of(rows).filter(row -> !found.repeats.get(row)).toArray());
  }

  private void scan(int[] rows) {
    long[] times = Stamps.distinct(IntStream.of(rows).mapToLong(row -> instants[row]).toArray());
    if (times.length == rows.length) {
      return;
    }
    int[] sorted = Stamps.inOrder(rows, instants);
    int from = 0;
    for (int to = 1; to <= sorted.length; to++) {
      if (to == sorted.length || instants[sorted[to]] != instants[sorted[from]]) {
        scan(sorted, from, to);
        from = to;
      }
    }
  }

  private void scan(int[] sorted, int from, int to) {
    Set<List<String>> seen = new HashSet<>();
    for (int i = from; i < to && to - from > 1; i++) {
      int row = sorted[i];
      if (!seen.add(table.columns().stream().map(column -> column.cell(row)).toList())) {
        repeats.set(row);
      }
    }
    pairs += (to - from) * (to - from - 1L) / 2;
    sharing += to - from - 1;
  }

  /** Whether chance would give a tenth of the repeats, going by how often other rows agree. */
  private boolean areExpected(TimeColumns time, IdRows groups, long count, Whole whole) {
    List<TextColumn> others =
        table.columns().stream().filter(column -> !time.columns().contains(column)).toList();
    long agreeing = 0;
    long all = 0;
    for (int[] rows : groups.rows()) {
      long[] hashes =
          IntStream.of(rows)
              .filter(row -> !repeats.get(row))
              .mapToLong(row -> IdRows.hash(others, row))
              .sorted()
              .toArray();
      int run = 0;
      for (int i = 1; i < hashes.length; i++) {
        run = hashes[i] == hashes[i - 1] ? run + 1 : 0;
        agreeing += run;
        all += i;
      }
    }
    double chance =
        whole.total("pairs that agree", agreeing) / (double) Math.max(1, whole.total("pairs", all));
    double expected = chance * whole.total("pairs of one time", pairs);
    double share =
        (double) whole.total("rows that share a time", sharing)
            / whole.total("rows", groups.size());
    return count >= 3 && share >= 0.05 && expected >= 0.1 * count;
  }
}
