package ssa.table.shape;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.table.Hint;
import ssa.table.NumberColumn;
import ssa.table.Reading;
import ssa.table.Stamps;
import ssa.table.Table.TextColumn;
import ssa.table.cell.Cells;
import ssa.table.cell.Marks;
import ssa.table.cell.NumberText;

/** Chooses the columns to forecast: those of numbers that do not only repeat the time. */
final class Targets {
  private static final int SAMPLE = 400;
  private static final Pattern WITH_UNIT = Pattern.compile("[-+\\p{Sc}]*\\d[\\d.,\\h]*[^\\d]{1,6}");

  /** What a column may repeat of a date. Weeks and weekdays are counted in several ways. */
  private static final List<ToIntFunction<LocalDateTime>> FIELDS =
      List.of(
          LocalDateTime::getYear,
          time -> time.get(IsoFields.WEEK_BASED_YEAR),
          time -> time.plusMonths(3).getYear(),
          time -> time.plusMonths(6).getYear(),
          time -> time.plusMonths(9).getYear(),
          time -> time.minusMonths(3).getYear(),
          time -> 100 * time.getYear() + time.getMonthValue(),
          time -> 10_000 * time.getYear() + 100 * time.getMonthValue() + time.getDayOfMonth(),
          time -> time.getYear() % 100,
          time -> time.get(IsoFields.QUARTER_OF_YEAR),
          LocalDateTime::getMonthValue,
          time -> time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR),
          time -> time.get(WeekFields.SUNDAY_START.weekOfYear()),
          time -> time.get(WeekFields.of(DayOfWeek.SUNDAY, 7).weekOfYear()),
          time -> time.get(WeekFields.of(DayOfWeek.MONDAY, 7).weekOfYear()),
          time -> time.get(ChronoField.ALIGNED_WEEK_OF_YEAR),
          LocalDateTime::getDayOfMonth,
          LocalDateTime::getDayOfYear,
          time -> time.getDayOfWeek().getValue(),
          time -> time.getDayOfWeek().getValue() - 1,
          time -> time.getDayOfWeek().getValue() % 7,
          time -> time.getDayOfWeek().getValue() % 7 + 1,
          LocalDateTime::getHour,
          LocalDateTime::getMinute);

  private final TimeColumns time;
  private final Reading reading;

  /** Rows from all over the table. */
  private final int[] sample;

  Targets(TimeColumns time, IdRows groups, Reading reading) {
    this.time = time;
    this.reading = reading;
    IntPredicate timed =
        row -> time.stamps().filter(stamps -> stamps.local()[row] == Stamps.NONE).isEmpty();
    int[] rows = groups.all().filter(timed).toArray();
    Random random = new Random(1);
    this.sample =
        rows.length <= SAMPLE
            ? rows
            : random.ints(SAMPLE, 0, rows.length).sorted().distinct().map(i -> rows[i]).toArray();
  }

  /** The targets among the columns that have no other use; an error if there are none. */
  List<TextColumn> among(List<TextColumn> free) {
    List<TextColumn> columns = new ArrayList<>();
    List<String> codes = List.of(reading.option(Hint.MISSING).orElse("").split(";"));
    Predicate<String> isValue =
        cell -> NumberText.isNumber(cell) || Marks.hasNumber(cell) || codes.contains(cell);
    for (TextColumn column : free) {
      if (column.isMostly(cell -> isValue.test(cell) || Marks.of(cell).isPresent())
          && column.hasAny(isValue)) {
        columns.add(column);
      }
    }
    if (columns.isEmpty()) {
      free.stream().filter(NumberColumn::holdsDurations).forEach(columns::add);
    }
    noteOthers(free.stream().filter(column -> !columns.contains(column)).toList());
    if (columns.isEmpty()) {
      throw none(free);
    }
    Predicate<TextColumn> isId = column -> IdColumns.isNamed(column, reading.has(Hint.AGGREGATE));
    if (columns.stream().allMatch(isId)) {
      throw SsaException.of(
          "Column %s seems to hold ids, and no other holds values; choose it with -F%s.",
          columns.get(0).quoted(), counting());
    }
    drop(
        columns,
        isId.or(IdColumns::isShown),
        "Column %s seems to hold ids and was left out; -F chooses it.");
    if (time.stamps().isPresent() && columns.size() > 1) {
      drop(columns, this::repeatsTime, "Column %s only repeats the time and was left out.");
      drop(
          columns,
          this::isIndex,
          "Column %s has no heading and numbers the rows, so it was left out.");
    }
    return columns;
  }

  /** Names each column that is no target, and says why if it looks like one. */
  private void noteOthers(List<TextColumn> others) {
    List<String> texts = new ArrayList<>();
    for (TextColumn column : others) {
      if (column.hasAny(NumberText::isNumber)) {
        reading.note("Column %s is mostly text and was left out.", column.quoted());
      } else if (NumberColumn.holdsDurations(column)) {
        reading.note(
            "Column %s holds durations or times of day and was left out; -F chooses it.",
            column.quoted());
      } else if (column.isMostly(WITH_UNIT.asMatchPredicate()) && column.isText()) {
        reading.note(
            "Column %s was left out, as %s is no number; write the numbers out, without letters.",
            column.quoted(), Reading.quote(column.sample().get(0)));
      } else if (!column.isEmpty()) {
        texts.add(column.name());
      } else if (!column.name().matches("column\\d+")) {
        reading.note("Column %s has no values and was left out.", column.quoted());
      }
    }
    if (!texts.isEmpty()) {
      reading.note("Left out %s, with no numbers.", Reading.quote(texts));
    }
  }

  /** Leaves out the columns that pass a test, each with a note, unless all do. */
  private void drop(List<TextColumn> columns, Predicate<TextColumn> test, String note) {
    List<TextColumn> dropped = columns.stream().filter(test).toList();
    if (dropped.size() < columns.size()) {
      columns.removeAll(dropped);
      dropped.forEach(column -> reading.note(note, column.quoted()));
    }
  }

  /** The index that pandas writes first. Sorting or filtering a table breaks its count. */
  private boolean isIndex(TextColumn column) {
    return column.name().equals("column1")
        && time.columns().stream().noneMatch(own -> own.name().matches("column\\d+"))
        && column.allMatch("\\d+")
        && IntStream.of(sample).mapToObj(column::cell).distinct().count() == sample.length;
  }

  private String counting() {
    return time.dated() ? ", or give -step day -aggregate count to count the rows" : "";
  }

  private SsaException none(List<TextColumn> free) {
    // A column with some numbers is likelier to be meant than one of names.
    Predicate<TextColumn> hasNumbers = column -> column.hasAny(NumberText::isNumber);
    for (TextColumn column :
        free.stream().sorted(Comparator.comparing(hasNumbers.negate()::test)).toList()) {
      for (int row = 0; row < column.rows(); row++) {
        if (Cells.kind(column.cell(row)) == Cells.CellKind.TEXT) {
          return column.problem(
              row,
              "is not a number, and no column holds only numbers; correct it"
                  + (hasNumbers.test(column)
                      ? ", or if it stands for no value, mark it with -missing"
                      : counting()));
        }
      }
    }
    boolean spaced =
        free.isEmpty() && time.columns().size() == 1 && time.columns().get(0).name().contains(" ");
    return SsaException.of(
        "No column beside the time holds numbers; add one%s%s.",
        spaced ? ", or give -delimiter space if spaces separate the fields" : "", counting());
  }

  private boolean repeatsTime(TextColumn column) {
    Optional<DateUnit> part = DateUnit.named(column);
    if (part.isPresent()
        && (part.get().compareTo(DateUnit.MONTH) <= 0 || part.get().fits(column))) {
      return true;
    }
    String key = column.key();
    return (TimeNames.isNamedTime(column) && !key.equals("data") && TimeNames.rises(column))
        || ((TimeNames.isIndex(column) || key.equals("column1") || part.isPresent())
            && TimeNames.counts(column))
        || (time.dated() && (equalsField(column) || isDecimalYear(column)));
  }

  /** Such as 2015.0417, which may mark the start, the middle or the end of its step. */
  private boolean isDecimalYear(TextColumn column) {
    long[] local = time.stamps().orElseThrow().local();
    IntToDoubleFunction number = row -> TimeNames.number(column.cell(row));
    return IntStream.of(sample)
            .allMatch(
                row ->
                    Math.abs(
                            number.applyAsDouble(row) - 1970 - local[row] / (365.2425 * Stamps.DAY))
                        < 1)
        && IntStream.of(sample).mapToDouble(number).distinct().count() > 1;
  }

  private boolean equalsField(TextColumn column) {
    if (!column.isAll(cell -> TimeNames.number(cell) >= 0 && TimeNames.number(cell) % 1 == 0)) {
      return false;
    }
    double[] values =
        IntStream.of(sample).mapToDouble(row -> TimeNames.number(column.cell(row))).toArray();
    long different = DoubleStream.of(values).distinct().count();
    double usual = Stats.median(values);
    boolean varies =
        DoubleStream.of(values).filter(value -> value == usual).count() < 0.9 * values.length;
    // A constant or a straight line may equal a field by chance, unless it is the year.
    boolean shaped =
        Stats.min(values) > 1000
            || (varies && different < values.length && values.length >= 8)
            || Stream.of(DateUnit.values()).anyMatch(part -> part.isMentioned(column));
    return shaped && FIELDS.stream().anyMatch(field -> misses(field, values) <= sample.length / 50);
  }

  /** In how many rows of the sample a field has another value, as far as that matters. */
  private long misses(ToIntFunction<LocalDateTime> field, double[] values) {
    long[] local = time.stamps().orElseThrow().local();
    return IntStream.range(0, sample.length)
        .filter(i -> field.applyAsInt(Stamps.dateTime(local[sample[i]])) != values[i])
        .limit(SAMPLE / 20)
        .count();
  }
}
