package ssa.table;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.table.cell.Cells;
import ssa.table.cell.PeriodText;
import ssa.table.cell.PeriodText.Week;

/**
 * A column of years, each with a number. Whether 2011-12 is a month, a week or a fiscal year, and
 * 2020.4 a month or a quarter, only the whole column can tell.
 */
@Internal
public final class PeriodColumn {
  private static final String YEAR = "(?<year>(?:1[5-9]|2[01])\\d\\d)";
  private static final String NUMBER = "(?<n>\\d\\d?|[IVX]{1,4})";
  private static final List<Pattern> SPELLINGS =
      List.of(
          Pattern.compile(YEAR + "(?<gap>\\h?[-/.:_\u2013]?\\h?)" + NUMBER),
          Pattern.compile(NUMBER + "(?<gap>[-/._ ])" + YEAR));

  /**
   * Months or fiscal years with too little to mark them, as 12/23, 2312, 122023 and 23/24 are. Only
   * a column that counts through the end of a year is read so.
   */
  private static final List<Pattern> TERSE =
      List.of(
          Pattern.compile("(?<n>\\d\\d?)(?<gap>[-/]?)(?<year>(?:19|20)\\d\\d)"),
          Pattern.compile("(?<n>\\d\\d?)(?<gap>[-/])(?<year>\\d\\d)"),
          Pattern.compile("(?<year>\\d\\d)(?<gap>[-/]?)(?<n>\\d\\d)"));

  /** A year of months, and one more. */
  private static final int FEWEST_TERSE = 13;

  private enum Meaning {
    FISCAL_YEARS,
    QUARTERS,
    MONTHS,
    WEEKS
  }

  /** Of each row; -1 where the cell is missing. */
  private final int[] years;

  private final int[] numbers;
  private final BitSet oneDigit = new BitSet();
  private boolean weeks;
  private boolean twoDigits;
  private boolean decimal = true;
  private String example = "";

  private PeriodColumn(int rows) {
    years = new int[rows];
    numbers = new int[rows];
  }

  /** Empty unless every cell is of this kind, and they agree on a meaning. */
  public static Optional<PeriodColumn> of(int rows, IntFunction<String> cells) {
    return of(rows, cells, SPELLINGS)
        .or(
            () ->
                TERSE.stream()
                    .flatMap(terse -> of(rows, cells, List.of(terse)).stream())
                    .filter(PeriodColumn::countsOn)
                    .findFirst());
  }

  private static Optional<PeriodColumn> of(
      int rows, IntFunction<String> cells, List<Pattern> spellings) {
    // Most columns are told by their first cell, and need no room.
    String first = rows == 0 ? "" : cells.apply(0);
    if (!new PeriodColumn(1).add(0, first, spellings)) {
      return Optional.empty();
    }
    PeriodColumn column = new PeriodColumn(rows);
    for (int row = 0; row < rows; row++) {
      if (!column.add(row, cells.apply(row), spellings)) {
        return Optional.empty();
      }
    }
    column.twoDigits = column.known().allMatch(row -> column.years[row] < 100);
    DateColumn.addCenturies(column.years);
    // Beside 2020.09 and 2020.11, a spreadsheet writes October as 2020.1.
    if (column.decimal
        && column.known().anyMatch(row -> !column.oneDigit.get(row) && column.numbers[row] < 10)) {
      column.oneDigit.stream().forEach(row -> column.numbers[row] *= 10);
    }
    return Optional.of(column).filter(found -> found.meaning().isPresent());
  }

  /** Whether the periods are fiscal years, or many months of which hardly one is skipped. */
  private boolean countsOn() {
    int[] months = counts(12);
    return switch (meaning().orElseThrow()) {
      case FISCAL_YEARS -> example.contains("/") && months.length > 3;
      case MONTHS ->
          months.length >= FEWEST_TERSE
              && months[months.length - 1] - months[0] < 1.1 * months.length;
      case QUARTERS, WEEKS -> false;
    };
  }

  private boolean add(int row, String cell, List<Pattern> spellings) {
    if (Cells.isMissing(cell)) {
      years[row] = -1;
      return true;
    }
    example = example.isEmpty() ? cell : example;
    for (Pattern spelling : spellings) {
      Matcher pair = spelling.matcher(cell);
      if (pair.matches()) {
        String number = pair.group("n");
        years[row] = Integer.parseInt(pair.group("year"));
        numbers[row] =
            Character.isDigit(number.charAt(0))
                ? Integer.parseInt(number)
                : PeriodText.roman(number);
        oneDigit.set(row, number.length() == 1);
        decimal &= pair.group("gap").equals(".") && pair.start("year") == 0;
        return !weeks;
      }
    }
    Optional<Week> week = PeriodText.week(cell).filter(found -> found.day() == 1);
    years[row] = week.map(Week::year).orElse(-1);
    numbers[row] = week.map(Week::number).orElse(0);
    weeks |= cell.equals(example);
    decimal = false;
    return week.isPresent() && weeks;
  }

  private IntStream known() {
    return IntStream.range(0, years.length).filter(row -> years[row] >= 0);
  }

  private Optional<Meaning> meaning() {
    int[] seen = known().map(row -> numbers[row]).distinct().sorted().toArray();
    if (weeks || seen.length == 0) {
      return Optional.of(Meaning.WEEKS).filter(meaning -> weeks);
    }
    int highest = seen[seen.length - 1];
    if (seen.length > 1
        && !decimal
        && known().allMatch(row -> numbers[row] == (years[row] + 1) % 100 && !oneDigit.get(row))) {
      return Optional.of(Meaning.FISCAL_YEARS);
    }
    if (highest > 12) {
      // One 13 among months is a mistake, and decimal years skip most numbers.
      long above = IntStream.of(seen).filter(number -> number > 12).count();
      return Optional.of(Meaning.WEEKS)
          .filter(meaning -> highest <= 53 && above >= 3 && isDense(52));
    }
    if (seen[0] == 0 || (decimal && highest != 4 && !isDense(12))) {
      return Optional.empty();
    }
    return Optional.of(
        highest == 4 && spansYears() && isDense(4) ? Meaning.QUARTERS : Meaning.MONTHS);
  }

  private boolean spansYears() {
    return known().map(row -> years[row]).distinct().limit(2).count() > 1;
  }

  /** The different periods in order, counted in years of so many. */
  private int[] counts(int length) {
    return known().map(row -> years[row] * length + numbers[row]).sorted().distinct().toArray();
  }

  /** Whether most periods are followed by the next, in years of so many. */
  private boolean isDense(int length) {
    int[] counts = counts(length);
    return IntStream.range(1, counts.length).filter(i -> counts[i] == counts[i - 1] + 1).count()
        > 0.7 * (counts.length - 1);
  }

  /** Whether the values alone show a time: they count through the end of a year. */
  public boolean isConvincing() {
    return spansYears()
        && switch (meaning().orElseThrow()) {
          case FISCAL_YEARS, QUARTERS, WEEKS -> true;
          case MONTHS -> isDense(12) && known().anyMatch(row -> numbers[row] == 12);
        };
  }

  /** The start of each row's period on the wall clock. */
  long[] read(Reading reading) {
    Meaning meaning = meaning().orElseThrow();
    IntFunction<LocalDate> start =
        switch (meaning) {
          case FISCAL_YEARS -> row -> LocalDate.of(years[row], 1, 1);
          case QUARTERS -> row -> LocalDate.of(years[row], 3 * numbers[row] - 2, 1);
          case MONTHS -> row -> LocalDate.of(years[row], numbers[row], 1);
          case WEEKS -> mondays(years, numbers, reading);
        };
    if (!weeks && (twoDigits || meaning != Meaning.MONTHS)) {
      reading.note(
          "Times such as %s were read as %s, that one from %s.",
          Reading.quote(example),
          Text.name(meaning).replace('-', ' '),
          start.apply(known().findFirst().orElseThrow()));
    }
    return IntStream.range(0, years.length)
        .mapToLong(row -> years[row] < 0 ? Stamps.NONE : Stamps.millis(start.apply(row)))
        .toArray();
  }

  /**
   * ISO weeks; or where the numbers are of another system, weeks counted back from the last year. A
   * row is missing where its year or number is negative.
   */
  public static IntFunction<LocalDate> mondays(int[] years, int[] numbers, Reading reading) {
    TreeMap<Integer, Integer> lengths = new TreeMap<>();
    Set<Integer> fromZero = new HashSet<>();
    boolean iso = true;
    for (int row = 0; row < years.length; row++) {
      if (years[row] >= 0 && numbers[row] >= 0) {
        lengths.merge(years[row], numbers[row] > 50 ? numbers[row] : 0, Math::max);
        fromZero.add(numbers[row] == 0 ? years[row] : -1);
        iso &= numbers[row] > 0 && numbers[row] <= PeriodText.weeks(years[row]);
      }
    }
    if (iso) {
      return row -> new Week(years[row], numbers[row], 1).date();
    }
    reading.warn(
        "the weeks are not numbered as in ISO 8601; each was taken to follow the one before, so early dates may be off.");
    int first = lengths.firstKey();
    LocalDate[] starts = new LocalDate[lengths.lastKey() - first + 1];
    starts[starts.length - 1] = PeriodText.monday(lengths.lastKey());
    for (int at = starts.length - 2; at >= 0; at--) {
      int length = lengths.getOrDefault(first + at, 0);
      int zeroth = fromZero.contains(first + at + 1) ? 1 : 0;
      starts[at] = starts[at + 1].minusWeeks((length == 0 ? 52L : length) + zeroth);
    }
    return row -> starts[years[row] - first].plusWeeks(numbers[row] - 1L);
  }
}
