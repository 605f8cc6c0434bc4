package ssa.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.data.SeriesKey;
import ssa.table.Reading;
import ssa.table.cell.Cells;
import ssa.table.shape.IdRows;

/**
 * The totals that {@code -totals} asks for. A level is a number with a bit for each id column that
 * its totals keep, so 0 is the grand total.
 *
 * @param named the columns of each level besides that one
 * @param all whether there is a level for every combination of the columns
 */
@Internal
public record Levels(List<List<String>> named, boolean all) {
  /** Stands for what is summed. */
  static final String ANY = "*";

  /** Each series is added to 2 to this power of totals. */
  private static final int MOST_COMBINED = 6;

  static Levels parse(String text) {
    boolean all = text.equalsIgnoreCase("all");
    return new Levels(
        all || text.equalsIgnoreCase("grand")
            ? List.of()
            : Stream.of(text.split(";", -1)).map(level -> List.of(level.split(",", -1))).toList(),
        all);
  }

  /** The levels of a table with some id columns, the widest totals first. */
  List<Integer> among(List<String> columns) {
    if (columns.size() > (all ? MOST_COMBINED : Integer.SIZE - 2)) {
      throw SsaException.of(
          "-totals all takes at most %d id columns, not %d; name the levels, such as %s.",
          MOST_COMBINED, columns.size(), Reading.typed(columns.get(0) + ";" + columns.get(1)));
    }
    List<Integer> levels = new ArrayList<>(List.of(0));
    IntStream.range(0, all ? (1 << columns.size()) - 1 : 0).forEach(levels::add);
    for (List<String> level : named) {
      levels.add(
          level.stream().mapToInt(name -> 1 << place(name, columns)).reduce(0, (a, b) -> a | b));
    }
    return levels.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Integer::bitCount).thenComparingInt(level -> level))
        .toList();
  }

  private static int place(String name, List<String> columns) {
    int place =
        columns.contains(name)
            ? columns.indexOf(name)
            : columns.stream().map(Cells::key).toList().indexOf(Cells.key(name));
    if (place < 0) {
      throw SsaException.of(
          "-totals names %s, which is not among the -id columns%s; use none, grand, all, or such columns.",
          Reading.quote(name), columns.isEmpty() ? "" : " (" + Reading.quote(columns) + ")");
    }
    return place;
  }

  /** The totals that a series belongs to, with any that only repeat it. */
  public List<SeriesKey> totalsOf(SeriesKey series) {
    return among(List.copyOf(series.ids().keySet())).stream()
        .map(level -> total(series, level))
        .toList();
  }

  /** The total of a level that a series belongs to. Without ids it is that of all columns. */
  static SeriesKey total(SeriesKey series, int level) {
    if (series.ids().isEmpty()) {
      return new SeriesKey(ANY, Map.of(), ANY);
    }
    Map<String, String> ids = new LinkedHashMap<>();
    series
        .ids()
        .forEach((column, id) -> ids.put(column, (level >> ids.size() & 1) == 1 ? id : ANY));
    String target = ":" + series.target();
    List<String> own = List.copyOf(series.ids().values());
    boolean several =
        series.name().equals(String.join(":", own) + target)
            || series.name().equals(IdRows.key(own) + target);
    return new SeriesKey(
        String.join(":", ids.values()) + (several ? target : ""), ids, series.target());
  }

  /** The level of a total. */
  static int of(SeriesKey total) {
    List<String> ids = List.copyOf(total.ids().values());
    return IntStream.range(0, ids.size()).map(c -> ids.get(c).equals(ANY) ? 0 : 1 << c).sum();
  }

  /** Tells that total from every other, also where ids hold colons. */
  static String identity(SeriesKey series, int level) {
    SeriesKey total = total(series, level);
    return String.join("\0", total.ids().values()) + "\0" + total.target();
  }
}
