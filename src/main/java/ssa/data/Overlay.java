package ssa.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.table.Reading;
import ssa.table.cell.Cells;

/**
 * Columns whose values are known over the horizon, such as a promotion or a temperature. Position 0
 * of a column is position 0 of its series, and a column goes on past the series' last value as far
 * as forecasts are wanted. Immutable.
 *
 * <pre>{@code
 * Series sales = Series.of(values).withOverlay(Overlay.none().with("promo", flags));
 * Forecast next = Settings.defaults().withOverlay("promo").fit(sales).forecast(14);
 * }</pre>
 */
public final class Overlay {
  private static final Overlay NONE = new Overlay(List.of(), "");

  private final List<Column> columns;

  /** The option's text that chose these columns of a table, maybe by their numbers. */
  private final String chosenBy;

  /**
   * One column; NaN is a missing value.
   *
   * @param labels those of a nominal column, whose values are then places in this list
   */
  @Internal
  @SuppressWarnings("ArrayRecordComponent")
  public record Column(String name, double[] values, List<String> labels) {
    /** Whether the values stand for labels. */
    public boolean isNominal() {
      return !labels.isEmpty();
    }

    /** The value at a position; NaN past the end. */
    public double value(int index) {
      return index < values.length ? values[index] : Double.NaN;
    }

    /**
     * What it usually is at its first positions: its commonest label; 0 if a quarter of its numbers
     * are, as between promotions; or else their median.
     */
    public double usual(int count) {
      double[] sorted =
          DoubleStream.of(values).limit(count).filter(Double::isFinite).sorted().toArray();
      if (isNominal()) {
        int[] counts = new int[labels.size()];
        DoubleStream.of(sorted).filter(code -> code >= 0).forEach(code -> counts[(int) code]++);
        return IntStream.range(0, counts.length).reduce(0, (a, b) -> counts[b] > counts[a] ? b : a);
      }
      long zeros = DoubleStream.of(sorted).filter(value -> value == 0).count();
      return 4 * zeros >= sorted.length ? 0 : sorted[(sorted.length - 1) / 2];
    }

    /** The column whose position 0 is this one's {@code index}. */
    public Column from(int index) {
      return withValues(Arrays.copyOfRange(values, Math.min(index, values.length), values.length));
    }

    /** Other values under the same name and labels. */
    public Column withValues(double[] others) {
      return new Column(name, others, labels);
    }
  }

  /** Takes the columns, which must not change afterwards. */
  @Internal
  public Overlay(List<Column> columns, String chosenBy) {
    this.columns = List.copyOf(columns);
    this.chosenBy = chosenBy;
  }

  /** No columns yet. */
  public static Overlay none() {
    return NONE;
  }

  /** These columns and one of numbers, such as 0 and 1. NaN is a missing value. */
  public Overlay with(String name, double... values) {
    if (DoubleStream.of(values).anyMatch(Double::isInfinite)) {
      throw SsaException.of(
          "The overlay column %s has an infinite value; correct it or mark it as missing.",
          Reading.quote(name));
    }
    return with(new Column(name, values.clone(), List.of()));
  }

  /** These columns and a nominal one. Null is a missing value. */
  public Overlay with(String name, @Nullable String... labels) {
    Map<String, Integer> codes = new LinkedHashMap<>();
    double[] values = new double[labels.length];
    for (int t = 0; t < values.length; t++) {
      String label = labels[t];
      values[t] = label == null ? Double.NaN : codes.computeIfAbsent(label, key -> codes.size());
    }
    return with(new Column(name, values, List.copyOf(codes.keySet())));
  }

  private Overlay with(Column column) {
    if (names().contains(column.name)) {
      throw SsaException.of(
          "The overlay already has a column %s; keep one.", Reading.quote(column.name));
    }
    return new Overlay(Stream.concat(columns.stream(), Stream.of(column)).toList(), "");
  }

  /** The columns' names. */
  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** The columns. */
  @Internal
  public List<Column> columns() {
    return columns;
  }

  /** The option's text that chose them. */
  @Internal
  public String chosenBy() {
    return chosenBy;
  }

  /** The number of positions up to the last at which any column has a value. */
  @Internal
  public int end() {
    int end = 0;
    for (Column column : columns) {
      int own = column.values.length;
      while (own > end && Double.isNaN(column.values[own - 1])) {
        own--;
      }
      end = Math.max(end, own);
    }
    return end;
  }

  /** The column of a name, whatever its letter case if no other has it exactly. */
  @Internal
  public Optional<Column> find(String name) {
    return columns.stream()
        .filter(column -> column.name.equals(name))
        .findFirst()
        .or(
            () ->
                columns.stream()
                    .filter(column -> Cells.key(column.name).equals(Cells.key(name)))
                    .findFirst());
  }

  /**
   * The columns that {@code -overlay} lists. A name that is none of these may be that of another
   * series of the table.
   */
  @Internal
  public Overlay choose(String list, List<Series> table) {
    if (list.equals(chosenBy) || list.equals(String.join(",", names()))) {
      return this;
    }
    Overlay others =
        new Overlay(
            table.stream()
                .map(other -> new Column(other.name(), other.values(), List.of()))
                .toList(),
            "");
    List<Column> chosen = new ArrayList<>();
    for (String name : list.split(",", -1)) {
      Column column = find(name).or(() -> others.find(name)).orElseThrow(() -> lacks(name));
      if (!chosen.contains(column)) {
        chosen.add(column);
      }
    }
    return new Overlay(chosen, list);
  }

  /** The error for a column that is needed and not there. */
  @Internal
  public SsaException lacks(String name) {
    return SsaException.of(
        "The overlay column %s does not come with the series%s.",
        Reading.quote(name.strip()),
        columns.isEmpty()
            ? "; name it when the table is read, or attach it with Series.withOverlay"
            : ", which has " + Reading.quote(names()));
  }

  /** Each column changed by a function. */
  @Internal
  public Overlay map(UnaryOperator<Column> change) {
    return columns.isEmpty() ? this : new Overlay(columns.stream().map(change).toList(), chosenBy);
  }
}
