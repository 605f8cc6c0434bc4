package weka.gui.explorer.ssawork;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.data.ReadOption;
import ssa.table.Reading;
import ssa.table.Stamps;
import ssa.table.Table;
import ssa.table.Table.TextColumn;
import ssa.table.shape.TableShape;

/**
 * What a table offers to choose from, and the choices that it suggests.
 *
 * @param targets what can be forecast, the likeliest first
 * @param target empty for all, as in a wide table
 * @param ids the columns that tell the rows of one time apart
 * @param log whether the times are irregular or repeat within an id, as in a log of sales
 * @param overlay the columns that go on after the target's last value
 */
@Internal
public record Survey(
    List<String> sheets,
    List<String> columns,
    List<String> targets,
    String target,
    List<String> ids,
    List<String> overlay,
    boolean log) {
  /** A column that is ahead of the target by fewer rows may only be reported sooner. */
  private static final int AHEAD = 3;

  /** Weekdays fill five sevenths of their span, and a log less than this. */
  private static final double REGULAR = 0.3;

  /** A source, and the reading options that do not name its columns. */
  public record ToSurvey(TableSource source, Map<ReadOption, String> options) {}

  /** Looks through a table. */
  public static Survey of(ToSurvey question) {
    Reading reading = question.source.reading(question.options);
    List<String> sheets = question.source.sheets();
    try {
      return of(question.source.cells(reading), reading, sheets);
    } catch (SsaException e) {
      if (sheets.size() < 2) {
        throw e;
      }
      // Another sheet may do; reading the series reports what is wrong with this one.
      return new Survey(sheets, List.of(), List.of(), "", List.of(), List.of(), false);
    }
  }

  private static Survey of(Table table, Reading reading, List<String> sheets) {
    List<String> columns = names(table.columns());
    List<String> numeric = names(table.columns().stream().filter(TextColumn::isNumeric).toList());
    TableShape shape;
    try {
      shape = TableShape.of(table, reading);
    } catch (SsaException e) {
      // A choice among the columns may mend it; if not, reading the series reports it.
      return new Survey(sheets, columns, numeric, "", List.of(), List.of(), false);
    }
    if (shape.layout() != TableShape.Arrangement.LONG || shape.values().isEmpty()) {
      return new Survey(
          sheets,
          columns,
          shape.values().isEmpty() ? numeric : List.of(),
          "",
          List.of(),
          List.of(),
          false);
    }
    List<String> ids = shape.time().stamps().isPresent() ? shape.missingIds() : List.of();
    List<TextColumn> values =
        shape.values().stream().filter(column -> !ids.contains(column.name())).toList();
    Optional<TextColumn> behind =
        values.stream().filter(column -> !ahead(shape, values, column).isEmpty()).findFirst();
    return new Survey(
        sheets,
        columns,
        Stream.concat(names(values).stream(), numeric.stream()).distinct().toList(),
        behind.or(() -> values.stream().findFirst()).map(TextColumn::name).orElse(""),
        ids,
        behind.map(column -> names(ahead(shape, values, column))).orElse(List.of()),
        ids.isEmpty() && isLog(shape));
  }

  private static boolean isLog(TableShape shape) {
    return shape.time().dated()
        && (shape.time().apart(shape.groups()) < shape.groups().size()
            || Stamps.regularity(shape.time().stamps().orElseThrow().local()) < REGULAR);
  }

  private static List<String> names(List<TextColumn> columns) {
    return columns.stream().map(TextColumn::name).distinct().toList();
  }

  /** The columns that have values at several times after a target's last. */
  private static List<TextColumn> ahead(
      TableShape shape, List<TextColumn> columns, TextColumn target) {
    IntToLongFunction time =
        row -> shape.time().stamps().map(stamps -> stamps.local()[row]).orElse((long) row);
    IntStream known = shape.groups().all().filter(row -> !target.isMissing(row));
    long last = known.mapToLong(time).max().orElse(Long.MAX_VALUE);
    int[] future = shape.groups().all().filter(row -> time.applyAsLong(row) > last).toArray();
    return IntStream.of(future).mapToLong(time).distinct().count() < AHEAD
        ? List.of()
        : columns.stream()
            .filter(column -> IntStream.of(future).noneMatch(row -> column.isMissing(row)))
            .toList();
  }
}
