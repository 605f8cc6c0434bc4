package ssa.table;

import static ssa.table.Stamps.regularity;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.Table.TextColumn;
import ssa.table.cell.Cells;
import ssa.table.cell.DateText;
import ssa.table.cell.DateText.Order;
import ssa.table.cell.PeriodText;

/** Reads cells as dates. The whole column decides the order of day and month, and the century. */
@Internal
public final class DateColumn {
  /** Without times the rows keep the order of the file, which must then be the right one. */
  public static final String UNTIMED =
      "if the rows are oldest first and none is absent, give -time none";

  /** Two-digit years end no later than this. */
  private static final int LATEST_YEAR = 2049;

  /** The patterns that messages propose. They settle the order of dates in any spelling. */
  private static final Map<String, Order> PROPOSED =
      Map.of("dd/MM/yyyy", Order.DAY_FIRST, "MM/dd/yyyy", Order.MONTH_FIRST);

  private final TextColumn column;
  private final IntFunction<String> cells;
  private final Reading reading;

  /** What to do about a bad date where -date-format is no help. */
  private Optional<String> remedy = Optional.empty();

  /** Takes each row's text from a function, since a date may be spread over several columns. */
  public DateColumn(TextColumn column, IntFunction<String> cells, Reading reading) {
    this.column = column;
    this.cells = cells;
    this.reading = reading;
  }

  /**
   * Reads dates that have no regular step, so that the order of day and month is not guessed, and
   * that no option describes.
   *
   * @param advice ends the message about a bad date
   */
  public Stamps readIrregular(String advice) {
    remedy = Optional.of(advice);
    Zones zones = new Zones();
    return zones.apply(column, local(zones), reading);
  }

  private SsaException problem(int row, String fault, String usualRemedy) {
    return column.problem(row, fault + "; " + remedy.orElse(usualRemedy));
  }

  /** Each row's time on the wall clock. The zones hear what the cells state. */
  public long[] local(Zones zones) {
    String pattern = reading.option(Hint.DATE_FORMAT).orElse(null);
    if (pattern == null) {
      Optional<PeriodColumn> periods = PeriodColumn.of(column.rows(), cells);
      return periods.isPresent()
          ? periods.get().read(reading)
          : byShape(List.of(Order.values()), zones);
    }
    Predicate<DateText> open = text -> text.numbers().size() == 3 && text.yearAt() != 0;
    return PROPOSED.containsKey(pattern)
            && column.isMostly(cell -> DateText.parse(cell).filter(open).isPresent())
        ? byShape(List.of(PROPOSED.get(pattern)), zones)
        : byPattern(pattern, zones);
  }

  private static DateTimeFormatter format(String pattern) {
    // One letter reads a number with or without its leading zero, where separators tell the fields
    // apart. The time of day may stand in a column of its own.
    String lenient = pattern.replace("YYYY", "yyyy").replace("DD", "dd");
    lenient = lenient.replaceAll("(?<![a-zA-Z])([dMH])\\1(?![a-zA-Z])", "$1");
    lenient = lenient.replaceFirst("(?<=[ydM])(,? |'T')[HhkK].*", "[$0]");
    try {
      return new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern(lenient)
          .parseDefaulting(ChronoField.ERA, 1)
          .toFormatter(Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw new SsaException(
          "-date-format " + Reading.quote(pattern) + " is no pattern; write it as dd/MM/yyyy.", e);
    }
  }

  private long[] byPattern(String pattern, Zones zones) {
    DateTimeFormatter format = format(pattern);
    long[] local = new long[column.rows()];
    for (int row = 0; row < local.length; row++) {
      try {
        String cell = cells.apply(row);
        local[row] = Cells.isMissing(cell) ? Stamps.NONE : resolved(format.parse(cell), row, zones);
      } catch (DateTimeException | ArithmeticException e) {
        throw column.problem(row, "does not fit -date-format " + pattern + "; correct one of them");
      }
    }
    if (pattern.contains("yy") && !pattern.contains("yyy")) {
      LongStream known = LongStream.of(Stamps.distinct(local));
      int last = lastYear(known.mapToInt(time -> Stamps.dateTime(time).getYear() % 100).toArray());
      Arrays.setAll(
          local, row -> local[row] == Stamps.NONE ? Stamps.NONE : inCentury(local[row], last));
    }
    return local;
  }

  private static long inCentury(long local, int last) {
    LocalDateTime time = Stamps.dateTime(local);
    return Stamps.millis(time.withYear(wholeYear(time.getYear(), last)));
  }

  private long resolved(TemporalAccessor parsed, int row, Zones zones) {
    LocalDate date = parsed.query(TemporalQueries.localDate());
    LocalTime time = parsed.query(TemporalQueries.localTime());
    if (time == null && parsed.isSupported(ChronoField.MINUTE_OF_HOUR)) {
      throw column.problem(
          row,
          "would lose a part to -date-format; write MM for the month, and HH for hours without AM or PM");
    }
    if (date == null) {
      TemporalField quarter = IsoFields.QUARTER_OF_YEAR;
      int month = parsed.isSupported(quarter) ? 3 * parsed.get(quarter) - 2 : 1;
      month =
          parsed.isSupported(ChronoField.MONTH_OF_YEAR)
              ? parsed.get(ChronoField.MONTH_OF_YEAR)
              : month;
      date = LocalDate.of(parsed.get(ChronoField.YEAR), month, 1);
    }
    zones.state(column, row, Objects.toString(parsed.query(TemporalQueries.offset()), ""));
    return Stamps.millis(date.atTime(time == null ? LocalTime.MIDNIGHT : time));
  }

  private long[] byShape(List<Order> orders, Zones zones) {
    // The first date that does not begin with a whole year or name its month.
    int open = 0;
    while (open < column.rows()
        && text(open).filter(t -> t.yearAt() < 0 || t.yearAt() == 2).isEmpty()) {
      open++;
    }
    Optional<DateText> example = open < column.rows() ? text(open) : Optional.empty();
    boolean twoDigits = example.filter(text -> text.yearAt() < 0).isPresent();
    Map<Order, long[]> attempts = new EnumMap<>(Order.class);
    orders.stream()
        .limit(twoDigits ? 3 : example.isPresent() ? 2 : 1)
        .forEach(order -> attempts.put(order, attempt(order, zones)));
    int reached = attempts.values().stream().mapToInt(times -> times.length).max().orElseThrow();
    if (reached < column.rows()) {
      throw orders.size() == 1
          ? column.problem(reached, "does not fit -date-format; correct one of them")
          : problem(
              reached,
              "is no day of the calendar as the other rows write them",
              "correct it, or if all follow another pattern, give -date-format");
    }
    attempts.values().removeIf(times -> times.length < reached);
    long[] local = likeliest(attempts, open);
    if (twoDigits) {
      note("Years have two digits: %s was read as %s.", open, local);
    }
    int first = (int) LongStream.of(local).takeWhile(time -> time == Stamps.NONE).count();
    if (first < local.length && PeriodText.isFiscal(cells.apply(first))) {
      note("Fiscal years are dated as calendar years: %s was read as %s.", first, local);
    }
    return local;
  }

  private void note(String format, int row, long[] local) {
    reading.note(format, Reading.quote(cells.apply(row)), Stamps.label(local[row]));
  }

  /** Of the orders that explain every row, the one whose dates are clearly the most regular. */
  private long[] likeliest(Map<Order, long[]> attempts, int open) {
    Map.Entry<Order, long[]> best =
        Collections.max(
            attempts.entrySet(),
            Map.Entry.comparingByValue(Comparator.comparingDouble(Stamps::regularity)));
    long[] local = best.getValue();
    attempts.values().removeIf(other -> Arrays.equals(other, local));
    if (attempts.isEmpty()) {
      return local;
    }
    double regular = regularity(local);
    // Spreadsheets write 30-Nov-20, and hardly anything writes its year first.
    boolean usual =
        text(open).orElseThrow().month() > 0 && best.getKey() == Order.DAY_FIRST && regular > 0.9;
    boolean close = attempts.values().stream().anyMatch(other -> regularity(other) > 0.5 * regular);
    if (!usual && (close || regular < 0.5)) {
      throw problem(
          open,
          "could be day-first or month-first, and the column does not tell",
          "give -date-format, such as dd/MM/yyyy or MM/dd/yyyy");
    }
    if (remedy.isPresent()) {
      throw SsaException.of("The dates may have the day or the month first; %s.", remedy.get());
    }
    reading.note(
        "Dates were read %s, as that makes them regular; if that is wrong, give -date-format.",
        Text.name(best.getKey()));
    return local;
  }

  /** Empty if the cell is missing. */
  private Optional<DateText> text(int row) {
    String cell = cells.apply(row);
    Optional<DateText> text = DateText.parse(cell);
    if (text.isEmpty() && !Cells.isMissing(cell)) {
      throw problem(
          row, "is not a date", "correct it, give its pattern with -date-format, or " + UNTIMED);
    }
    return text;
  }

  /** One order's reading of the column, as far as the first row that it cannot explain. */
  private long[] attempt(Order order, Zones zones) {
    int last = 0;
    long[] local = new long[column.rows()];
    for (int row = 0; row < local.length; row++) {
      DateText text = text(row).orElse(null);
      local[row] = Stamps.NONE;
      if (text != null) {
        last = last == 0 && text.yearAt() < 0 ? lastYearIn(order) : last;
        int year = text.yearAt() < 0 ? wholeYear(text.year(order), last) : text.year(order);
        OptionalLong time = text.local(order, year);
        if (time.isEmpty()) {
          return Arrays.copyOf(local, row);
        }
        local[row] = time.getAsLong();
        zones.state(column, row, text.clock().zone());
      }
    }
    return local;
  }

  private int lastYearIn(Order order) {
    Stream<DateText> texts =
        IntStream.range(0, column.rows()).boxed().flatMap(row -> text(row).stream());
    return lastYear(texts.filter(t -> t.yearAt() < 0).mapToInt(t -> t.year(order)).toArray());
  }

  /** The last year of two-digit years: the one before the longest run that does not occur. */
  public static int lastYear(int[] years) {
    int[] seen = IntStream.of(years).distinct().sorted().toArray();
    int last = LATEST_YEAR;
    int widest = 0;
    for (int i = 0; i < seen.length; i++) {
      int gap = (i + 1 < seen.length ? seen[i + 1] : seen[0] + 100) - seen[i];
      if (gap >= widest) {
        widest = gap;
        last = wholeYear(seen[i], LATEST_YEAR);
      }
    }
    return last;
  }

  /** Gives those of some years that have two digits their century; negative ones are missing. */
  public static void addCenturies(int[] years) {
    IntPredicate isShort = year -> year >= 0 && year < 100;
    int last = lastYear(IntStream.of(years).filter(isShort).toArray());
    Arrays.setAll(
        years, row -> isShort.test(years[row]) ? wholeYear(years[row], last) : years[row]);
  }

  /** The year with these last two digits that is at most a century before the last. */
  private static int wholeYear(int digits, int last) {
    return last - Math.floorMod(last - digits, 100);
  }
}
