package ssa.data;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.Reading;
import ssa.table.Stamps;

/**
 * A step of whole months or of a fixed length, and the numbering of the steps since 1970.
 *
 * @param months 0 if the length is fixed
 * @param millis 0 if the step is of months
 * @param offset where step 0 starts, in the unit of the step
 */
record Step(int months, long millis, long offset) {
  private static final Pattern SPELLING = Pattern.compile("(\\d{1,6})?[- ]?([a-z]+)");
  private static final long MONDAY = 4 * Stamps.DAY;

  /** The units, longest first. */
  private enum Unit {
    YEAR(12, 0, "y|yr|years?|yearly|annual"),
    QUARTER(3, 0, "q|quarters?|quarterly"),
    MONTH(1, 0, "mo|months?|monthly"),
    WEEK(0, Stamps.WEEK, "w|weeks?|weekly"),
    DAY(0, Stamps.DAY, "d|days?|daily"),
    HOUR(0, Stamps.HOUR, "h|hr|hours?|hourly"),
    MINUTE(0, 60_000, "mins?|minutes?"),
    SECOND(0, 1000, "s|secs?|seconds?"),
    MILLISECOND(0, 1, "ms|milliseconds?");

    private final int months;
    private final long millis;
    private final String names;

    Unit(int months, long millis, String names) {
      this.months = months;
      this.millis = millis;
      this.names = names;
    }
  }

  static Step ofMonths(int months) {
    return new Step(months, 0, 0);
  }

  /** Weeks start on Monday. */
  static Step ofMillis(long millis) {
    return new Step(0, millis, millis % Stamps.WEEK == 0 ? MONDAY : 0);
  }

  /** The step that -step names. */
  static Step parse(String text) {
    Matcher step = SPELLING.matcher(text.strip().toLowerCase(Locale.ROOT));
    for (Unit unit : step.matches() ? Unit.values() : new Unit[0]) {
      int count = step.group(1) == null ? 1 : Integer.parseInt(step.group(1));
      if (step.group(2).matches(unit.names) && count > 0 && count * unit.months < 12_000) {
        return unit.months > 0 ? ofMonths(count * unit.months) : ofMillis(count * unit.millis);
      }
    }
    throw SsaException.of(
        "-step cannot be %s; use hour, day, week, month, quarter, year, or a step such as 15min.",
        Reading.quote(text));
  }

  /** The longest step on which all of some different, sorted times lie. */
  static Step under(long[] times, boolean dated) {
    long[] months = LongStream.of(times).map(Step::month).toArray();
    if (dated
        && (times.length == 1
            ? Stamps.dateTime(times[0]).getDayOfMonth() == 1
            : MonthCalendar.isMonthly(times))) {
      int step = (int) divisor(months, 1);
      return new Step(step, 0, Math.floorMod(months[0], step));
    }
    long step = divisor(times, dated ? Stamps.DAY : 1000);
    return new Step(0, step, Math.floorMod(times[0], step));
  }

  private static long divisor(long[] times, long ofOne) {
    long divisor =
        LongStream.of(times).map(time -> time - times[0]).reduce(0, ArithmeticUtils::gcd);
    return divisor == 0 ? ofOne : divisor;
  }

  private static long month(long time) {
    return LocalDate.ofEpochDay(Math.floorDiv(time, Stamps.DAY))
        .getLong(ChronoField.PROLEPTIC_MONTH);
  }

  /** The number of the step in which a time falls. */
  long index(long time) {
    return months > 0
        ? Math.floorDiv(month(time) - offset, months)
        : Math.floorDiv(time - offset, millis);
  }

  /** The time at which a step starts. */
  long start(long index) {
    return months > 0
        ? Stamps.millis(LocalDate.of(0, 1, 1).plusMonths(index * months + offset))
        : index * millis + offset;
  }

  /** The seasonal periods that the calendar suggests. */
  List<Double> seasons() {
    return months > 0 ? List.of(12.0 / months) : ClockCalendar.seasons(millis);
  }

  /** The step as -step takes it, such as day or 15min. */
  String name() {
    Unit unit =
        Stream.of(Unit.values())
            .filter(
                known ->
                    months > 0
                        ? known.months > 0
                            && months % known.months == 0
                            && (known != Unit.QUARTER || months == 3)
                        : known.millis > 0 && millis % known.millis == 0)
            .findFirst()
            .orElseThrow();
    long count = months > 0 ? months / unit.months : millis / unit.millis;
    return count == 1
        ? Text.name(unit)
        : count + (unit == Unit.MINUTE ? "min" : Text.name(unit) + "s");
  }
}
