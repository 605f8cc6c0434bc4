package ssa.table.shape;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.Hint;
import ssa.table.Reading;
import ssa.table.Stamps;
import ssa.table.Table.TextColumn;
import ssa.table.cell.Cells;
import ssa.table.whole.Whole;

/** The rows of a table under their ids, in input order. */
@Internal
public record IdRows(List<String> ids, List<int[]> rows) {
  /** Rows without ids: one empty id stands for them all. */
  static IdRows of(IntStream rows) {
    return new IdRows(List.of(""), List.of(rows.toArray()));
  }

  /** Splits rows by the cells of some columns, if there are any. */
  public static IdRows of(List<TextColumn> id, IntStream rows, Whole whole) {
    if (id.isEmpty()) {
      return of(rows);
    }
    Map<String, IntStream.Builder> byKey = new LinkedHashMap<>();
    // Most rows have the id of the row before.
    String[] before = new String[id.size()];
    IntStream.Builder group = IntStream.builder();
    for (int row : rows.toArray()) {
      boolean same = true;
      for (int c = 0; c < before.length; c++) {
        String cell = id.get(c).cell(row);
        same &= cell.equals(before[c]);
        before[c] = cell;
      }
      group = same ? group : byKey.computeIfAbsent(key(List.of(before)), k -> IntStream.builder());
      group.add(row);
    }
    List<int[]> groups = byKey.values().stream().map(list -> list.build().toArray()).toList();
    List<List<String>> cells =
        groups.stream().map(own -> List.copyOf(cells(id, own[0]).values())).toList();
    // Two ids can make one name only if colons stand in two of the columns.
    long colons =
        IntStream.range(0, id.size() > 1 ? id.size() : 0)
            .mapToLong(
                c ->
                    whole.greatest(
                        "colons in id " + c,
                        cells.stream().anyMatch(own -> own.get(c).contains(":")) ? 1 : 0))
            .sum();
    List<String> names = cells.stream().map(own -> String.join(":", own)).toList();
    if (colons < 2) {
      return new IdRows(names, groups);
    }
    Map<String, Long> counts =
        names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    IntPredicate shared =
        i -> whole.total("ids called " + names.get(i), counts.getOrDefault(names.get(i), 0L)) > 1;
    return new IdRows(
        IntStream.range(0, names.size())
            .mapToObj(i -> shared.test(i) ? key(cells.get(i)) : names.get(i))
            .toList(),
        groups);
  }

  /** Ids that differ only in letter case, accents or spaces, and share no time, are likely one. */
  void warnOfSpellings(TimeColumns time, Reading reading) {
    Map<String, Integer> first = new HashMap<>();
    for (int i = 0; i < ids.size() && ids.size() > 1 && time.stamps().isPresent(); i++) {
      Integer other = first.putIfAbsent(Cells.key(ids.get(i)), i);
      if (other != null) {
        IdRows two = new IdRows(List.of("", ""), List.of(rows.get(other), rows.get(i)));
        // In a log, rows of one series share their days too.
        if (time.apart(of(two.all())) == time.apart(two) || reading.has(Hint.AGGREGATE)) {
          reading.warn(
              "the ids %s and %s were read as two series; if they are one, spell them alike.",
              Reading.quote(ids.get(other)), Reading.quote(ids.get(i)));
        }
      }
    }
  }

  /** These rows without those that have neither an id nor a value; a value needs an id. */
  IdRows withoutIdle(List<TextColumn> id, IntPredicate filled, Reading reading) {
    IdRows kept = new IdRows(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < ids.size(); i++) {
      int[] group = rows.get(i);
      boolean nameless =
          !id.isEmpty() && id.stream().allMatch(column -> column.isMissing(group[0]));
      int valued =
          IntStream.of(group).filter(row -> nameless && filled.test(row)).findFirst().orElse(-1);
      if (valued >= 0 && ids.get(i).isEmpty()) {
        throw id.get(0).problem(valued, "is an empty id; fill it in");
      } else if (nameless && valued < 0) {
        reading.note("Left out %s with neither id nor value.", Text.count(group.length, "row"));
      } else {
        kept.ids.add(ids.get(i));
        kept.rows.add(group);
      }
    }
    if (kept.ids.isEmpty()) {
      throw new SsaException("The rows have neither id nor value; fill them in, or remove them.");
    }
    return kept;
  }

  /**
   * The cells between colons, and in quotes where they hold one, so that no others give the same.
   */
  public static String key(List<String> cells) {
    return Normalizer.normalize(
        cells.size() == 1
            ? cells.get(0)
            : Text.join(
                ":",
                cells,
                cell ->
                    cell.contains(":") || cell.startsWith("'")
                        ? "'" + cell.replace("'", "''") + "'"
                        : cell),
        Normalizer.Form.NFC);
  }

  /** A row's cells of the id columns, under those columns' names. */
  public static Map<String, String> cells(List<TextColumn> id, int row) {
    Map<String, String> cells = new LinkedHashMap<>();
    id.forEach(column -> cells.put(column.name(), key(List.of(column.cell(row)))));
    return cells;
  }

  /** The number of rows. */
  public int size() {
    return rows.stream().mapToInt(group -> group.length).sum();
  }

  /** Every row, group by group. */
  public IntStream all() {
    return rows.stream().flatMapToInt(IntStream::of);
  }

  /** The same ids with other rows. */
  public IdRows map(UnaryOperator<int[]> change) {
    return new IdRows(ids, rows.stream().map(change).toList());
  }

  /** How many rows a key tells apart: its different values within each id, added up. */
  public int apart(IntToLongFunction key) {
    return rows.stream()
        .mapToInt(group -> Stamps.distinct(IntStream.of(group).mapToLong(key).toArray()).length)
        .sum();
  }

  /** How many rows the cells of some columns tell apart. */
  int apart(List<TextColumn> columns) {
    return apart(row -> hash(columns, row));
  }

  /** The change of a key from each row to the next of its id, where both have one. */
  long[] changes(IntToLongFunction key) {
    LongStream.Builder changes = LongStream.builder();
    for (int[] group : rows) {
      long before = Stamps.NONE;
      for (int row : group) {
        long now = key.applyAsLong(row);
        if (before != Stamps.NONE && now != Stamps.NONE) {
          changes.add(now - before);
        }
        before = now;
      }
    }
    return changes.build().toArray();
  }

  /** FNV-1a of a row's cells, which stands for them where rows are only counted. */
  static long hash(List<TextColumn> columns, int row) {
    long hash = 0xcbf29ce484222325L;
    for (TextColumn column : columns) {
      String cell = column.cell(row);
      for (int i = 0; i <= cell.length(); i++) {
        hash = (hash ^ (i < cell.length() ? cell.charAt(i) : 0)) * 0x100000001b3L;
      }
    }
    return hash;
  }
}
