package ssa.table;

import java.time.LocalDate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Vectors;

/** What the numbers of a time column may count. */
@Internal
public enum NumericTime {
  UNIX_SECONDS("seconds since 1970"),
  UNIX_MILLISECONDS("milliseconds since 1970"),
  SPREADSHEET_DAYS("spreadsheet days"),
  DECIMAL_YEARS("years with the month as a fraction"),
  INDEX("steps without dates");

  static final long SPREADSHEET_1970 = 25_569;

  private final String meaning;

  NumericTime(String meaning) {
    this.meaning = meaning;
  }

  /** The kind that the numbers' range, and the column's name as a {@link Cells#key}, suggest. */
  public static NumericTime of(double[] numbers, String name) {
    double[] known =
        DoubleStream.of(numbers).filter(Double::isFinite).sorted().distinct().toArray();
    double low = Stats.min(known);
    double high = Stats.max(known);
    if (low > 1e8) {
      return high < 1e10 ? UNIX_SECONDS : UNIX_MILLISECONDS;
    }
    // Times of day are fractions that no count of steps has.
    boolean fractions =
        low > 20_000
            && high < 60_000
            && DoubleStream.of(known)
                .anyMatch(day -> Math.abs(100 * day - Math.rint(100 * day)) > 0.01);
    if (areSpreadsheetDays(numbers)
        || (fractions && name.contains("time"))
        || (low > 5000 && high < 80_000 && (name.contains("dat") || name.equals("month")))) {
      return SPREADSHEET_DAYS;
    }
    double months = known.length > 1 ? 12 * (known[1] - known[0]) : 0;
    boolean wholeMonths =
        months > 0.8 && months < 6.2 && Math.abs(months - Math.rint(months)) < 0.15;
    return low > 1500 && high < 2200 && wholeMonths ? DECIMAL_YEARS : INDEX;
  }

  /**
   * Whether numbers are the days of a spreadsheet by their steps: months, weeks or hours, since
   * 1954.
   */
  public static boolean areSpreadsheetDays(double[] numbers) {
    double[] days = DoubleStream.of(numbers).filter(Double::isFinite).sorted().distinct().toArray();
    if (days.length < 6 || days[0] < 20_000 || days[days.length - 1] > 60_000) {
      return false;
    }
    double[] steps = Vectors.differences(days);
    double usual = Stats.median(steps);
    boolean monthly =
        IntStream.of(1, 3, 12).anyMatch(months -> Math.abs(usual - 30.44 * months) < 2)
            && Stats.max(steps) > Stats.min(steps);
    boolean fixed =
        usual == 7
            || DoubleStream.of(24, 48, 96).anyMatch(parts -> Math.abs(usual * parts - 1) < 0.01);
    double slack = monthly ? 3 : usual / 100;
    return (monthly || fixed)
        && DoubleStream.of(steps)
                .filter(step -> Math.abs(step - usual) <= slack && (fixed || step % 1 == 0))
                .count()
            > 0.9 * steps.length;
  }

  public String meaning() {
    return meaning;
  }

  public boolean isUnix() {
    return this == UNIX_SECONDS || this == UNIX_MILLISECONDS;
  }

  /** Milliseconds since 1970; for an index, thousandths of a step. */
  public long millis(double value) {
    if (Double.isNaN(value)) {
      return Stamps.NONE;
    }
    return switch (this) {
      case UNIX_SECONDS, INDEX -> Math.round(1000 * value);
      case UNIX_MILLISECONDS -> Math.round(value);
      case SPREADSHEET_DAYS -> 1000 * Math.round((value - SPREADSHEET_1970) * 86_400);
      case DECIMAL_YEARS ->
          Stamps.millis(LocalDate.of(0, 1, 1).plusMonths((long) (12 * value + 0.2)));
    };
  }
}
