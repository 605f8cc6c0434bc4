package ssa.table;

import static ssa.table.Stamps.regularity;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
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
  /** Two-digit years end no later than this. */
  private static final int LATEST_YEAR = 2049;

  private final TextColumn column;
  private final IntFunction<String> cells;
  private final Reading reading;

  /** The offset that each row states, in milliseconds; empty while none has. */
  private int[] offsets = new int[0];

  private final BitSet zoned = new BitSet();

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
    return read();
  }

  private SsaException problem(int row, String fault, String usualRemedy) {
    return column.problem(row, fault + "; " + remedy.orElse(usualRemedy));
  }

  public Stamps read() {
    long[] local =
        reading
            .option(Hint.DATE_FORMAT)
            .map(this::byPattern)
            .or(() -> PeriodColumn.of(column.rows(), cells).map(periods -> periods.read(reading)))
            .orElseGet(this::byShape);
    Optional<ZoneId> zone = reading.option(Hint.ZONE).map(Zones::named);
    if (zoned.isEmpty() && zone.isEmpty()) {
      return Stamps.unzoned(local);
    }
    long[] instant = local.clone();
    boolean rising = local[0] <= local[local.length - 1];
    Map<Long, Integer> seen = new HashMap<>();
    Map<Long, Integer> turns = new HashMap<>();
    for (int row = 0; row < local.length; row++) {
      if (local[row] == Stamps.NONE) {
        continue;
      }
      if (zoned.get(row)) {
        instant[row] -= offsets[row];
        continue;
      }
      int at = row;
      ZonedDateTime time =
          Stamps.dateTime(local[row])
              .atZone(
                  zone.orElseThrow(
                      () ->
                          column.problem(
                              at,
                              "has no time zone, though other rows do; add it, or give -zone")));
      if (!time.equals(time.withLaterOffsetAtOverlap())) {
        // The clocks show this time twice: its appearances take the two offsets in turn. Where each
        // time has a row for each of several ids, a turn is that many rows.
        int turn = turns.computeIfAbsent(local[row], key -> runBefore(local, at));
        boolean first = (seen.merge(local[row], 1, Integer::sum) - 1) / turn % 2 == 0;
        time = first == rising ? time : time.withLaterOffsetAtOverlap();
      }
      instant[row] = time.toInstant().toEpochMilli();
    }
    return zone.map(given -> Stamps.of(instant, given))
        .orElseGet(() -> new Stamps(local, instant, Optional.of(latestOffset(instant))));
  }

  /**
   * The number of rows that follow each other with the time of the row before this one; at least 1.
   */
  private static int runBefore(long[] local, int row) {
    int length = 1;
    while (row - length > 0 && local[row - length - 1] == local[row - 1]) {
      length++;
    }
    return length;
  }

  private ZoneId latestOffset(long[] instant) {
    int latest =
        zoned.stream().boxed().max(Comparator.comparingLong(row -> instant[row])).orElseThrow();
    return ZoneOffset.ofTotalSeconds(offsets[latest] / 1000);
  }

  private void setOffset(int row, ZoneOffset offset) {
    offsets = offsets.length == 0 ? new int[column.rows()] : offsets;
    offsets[row] = 1000 * offset.getTotalSeconds();
    zoned.set(row);
  }

  private long[] byPattern(String pattern) {
    // One letter reads a number with or without its leading zero, where separators tell the fields
    // apart.
    String lenient = pattern.replace("YYYY", "yyyy").replace("DD", "dd");
    lenient = lenient.replaceAll("(?<![a-zA-Z])([dMH])\\1(?![a-zA-Z])", "$1");
    DateTimeFormatter format;
    try {
      format =
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .appendPattern(lenient)
              .parseDefaulting(ChronoField.ERA, 1)
              .toFormatter(Locale.ENGLISH)
              .withResolverStyle(java.time.format.ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw new SsaException(
          "-date-format " + Reading.quote(pattern) + " is no pattern; write it as dd/MM/yyyy.", e);
    }
    long[] local = new long[column.rows()];
    for (int row = 0; row < local.length; row++) {
      try {
        local[row] =
            Cells.isMissing(cells.apply(row))
                ? Stamps.NONE
                : local(format.parse(cells.apply(row)), row);
      } catch (DateTimeException | ArithmeticException e) {
        throw column.problem(row, "does not fit -date-format " + pattern + "; correct one of them");
      }
    }
    if (pattern.contains("yy") && !pattern.contains("yyy")) {
      int[] years =
          LongStream.of(local)
              .filter(t -> t != Stamps.NONE)
              .mapToInt(t -> Stamps.dateTime(t).getYear() % 100)
              .toArray();
      int last = lastYear(years);
      Arrays.setAll(
          local,
          row ->
              local[row] == Stamps.NONE
                  ? Stamps.NONE
                  : inCentury(Stamps.dateTime(local[row]), last));
    }
    return local;
  }

  private static long inCentury(LocalDateTime time, int last) {
    return Stamps.millis(time.withYear(wholeYear(time.getYear(), last)));
  }

  private long local(TemporalAccessor parsed, int row) {
    LocalDate date = parsed.query(TemporalQueries.localDate());
    if (date == null) {
      int month =
          parsed.isSupported(ChronoField.MONTH_OF_YEAR)
              ? parsed.get(ChronoField.MONTH_OF_YEAR)
              : parsed.isSupported(IsoFields.QUARTER_OF_YEAR)
                  ? 3 * parsed.get(IsoFields.QUARTER_OF_YEAR) - 2
                  : 1;
      date = LocalDate.of(parsed.get(ChronoField.YEAR), month, 1);
    }
    ZoneOffset offset = parsed.query(TemporalQueries.offset());
    if (offset != null) {
      setOffset(row, offset);
    }
    return Stamps.millis(
        date.atTime(
            Objects.requireNonNullElse(
                parsed.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT)));
  }

  /** One order's reading of the column, as far as the first row that it cannot explain. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Attempt(Order order, long[] local, int rowsRead) {}

  private long[] byShape() {
    List<Attempt> attempts = new ArrayList<>();
    int open = firstOpen();
    DateText example = open < 0 ? null : text(open);
    for (Order order : Order.values()) {
      boolean differs = example != null && (order == Order.MONTH_FIRST || example.yearAt() < 0);
      if (order == Order.DAY_FIRST || differs) {
        attempts.add(attempt(order));
      }
    }
    int reached = attempts.stream().mapToInt(Attempt::rowsRead).max().orElseThrow();
    if (reached < column.rows()) {
      throw problem(
          reached,
          "is no day of the calendar as the other rows write them",
          "correct it, or if all follow another pattern, give -date-format");
    }
    attempts.removeIf(attempt -> attempt.rowsRead < reached);
    Attempt best =
        Collections.max(
            attempts,
            Comparator.comparingDouble(
                attempt -> attempts.size() > 1 ? regularity(attempt.local) : 0));
    List<Attempt> rivals =
        attempts.stream().filter(other -> !Arrays.equals(other.local, best.local)).toList();
    // Spreadsheets write 30-Nov-20, and hardly anything writes its year first.
    boolean usual =
        example != null
            && example.month() > 0
            && best.order == Order.DAY_FIRST
            && regularity(best.local) > 0.9;
    if (!usual
        && rivals.stream()
            .anyMatch(
                other ->
                    regularity(other.local) > 0.5 * regularity(best.local)
                        || regularity(best.local) < 0.5)) {
      throw problem(
          open,
          "could be day-first or month-first, and the column does not tell",
          "give -date-format, such as dd/MM/yyyy or MM/dd/yyyy");
    }
    if (!rivals.isEmpty()) {
      if (remedy.isPresent()) {
        throw SsaException.of("The dates may have the day or the month first; %s.", remedy.get());
      }
      reading.note(
          "Dates were read %s, as that makes them regular; if that is wrong, give -date-format.",
          Text.name(best.order));
    }
    if (example != null && example.yearAt() < 0) {
      reading.note(
          "Years have two digits: %s was read as %s.",
          Reading.quote(cells.apply(open)), Stamps.label(best.local[open]));
    }
    IntStream.range(0, column.rows())
        .filter(row -> best.local[row] != Stamps.NONE)
        .limit(1)
        .filter(row -> PeriodText.isFiscal(cells.apply(row)))
        .forEach(
            row ->
                reading.note(
                    "Fiscal years are dated as calendar years: %s was read as %s.",
                    Reading.quote(cells.apply(row)), Stamps.label(best.local[row])));
    return best.local;
  }

  /** The first row whose date does not begin with a whole year or name its month; -1 if none. */
  private int firstOpen() {
    for (int row = 0; row < column.rows(); row++) {
      DateText text = text(row);
      if (text != null && (text.yearAt() < 0 || text.yearAt() == 2)) {
        return row;
      }
    }
    return -1;
  }

  private @Nullable DateText text(int row) {
    String cell = cells.apply(row);
    return Cells.isMissing(cell)
        ? null
        : DateText.parse(cell)
            .orElseThrow(
                () ->
                    problem(
                        row,
                        "is not a date",
                        "correct it, give its pattern with -date-format, or give -time none"));
  }

  private int lastYearIn(Order order) {
    return lastYear(
        IntStream.range(0, column.rows())
            .mapToObj(this::text)
            .filter(t -> t != null && t.yearAt() < 0)
            .mapToInt(t -> t.year(order))
            .toArray());
  }

  private Attempt attempt(Order order) {
    int last = 0;
    long[] local = new long[column.rows()];
    for (int row = 0; row < local.length; row++) {
      DateText text = text(row);
      if (text == null) {
        local[row] = Stamps.NONE;
        continue;
      }
      last = last == 0 && text.yearAt() < 0 ? lastYearIn(order) : last;
      OptionalLong time =
          text.local(
              order, text.yearAt() < 0 ? wholeYear(text.year(order), last) : text.year(order));
      if (time.isEmpty()) {
        return new Attempt(order, local, row);
      }
      local[row] = time.getAsLong();
      if (!text.zone().isEmpty()) {
        setOffset(row, offset(text.zone(), row));
      }
    }
    return new Attempt(order, local, local.length);
  }

  private ZoneOffset offset(String zone, int row) {
    try {
      return Zones.offset(zone);
    } catch (DateTimeException e) {
      throw column.problem(row, "has an unknown time zone; write it as an offset such as +01:00");
    }
  }

  /**
   * The last year of two-digit years: the one before the longest run of years that do not occur.
   */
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

  /** The year with these last two digits that is at most a century before the last. */
  public static int wholeYear(int digits, int last) {
    return last - Math.floorMod(last - digits, 100);
  }
}
