package ssa.days;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * Which occasions touch each of a run of days, or of weeks: on their dates, or just before or
 * after. Only the nearest holiday touches a day that is none.
 */
final class DayMap {
  /** Effects are learnt this many days, or weeks, before and after. */
  private static final int DAYS_AROUND = 3;

  private static final int WEEKS_AROUND = 2;

  /**
   * An occasion by its place in the list, at a distance from its dates.
   *
   * @param offset 0 on its dates, and below 0 before them
   */
  record Key(int occasion, int offset) {}

  /** A key, and the share of its effect that a week has which a span covers in part. */
  record Touch(Key key, double share) {}

  private final List<Occasion> occasions;
  private final long firstDay;
  private final int width;
  private final int size;
  private final Map<Integer, List<Touch>> touches = new TreeMap<>();

  /** For the positions {@code from} to {@code to - 1} of a clock. */
  DayMap(List<Occasion> occasions, Clock clock, int from, int to) {
    this.occasions = occasions;
    firstDay = clock.day(from);
    width = clock.isWeekly() ? 7 : 1;
    size = unit(clock.day(to - 1)) + 1;
    int around = clock.isWeekly() ? WEEKS_AROUND : DAYS_AROUND;
    // The nearest come first, and the days before an occasion ahead of those after.
    for (int distance = 0; distance <= around; distance++) {
      touch(-distance);
      if (distance > 0) {
        touch(distance);
      }
    }
  }

  private void touch(int offset) {
    for (int place = 0; place < occasions.size(); place++) {
      Key key = new Key(place, offset);
      for (Occasion.Span span : occasions.get(place).spans()) {
        int first = unit(offset > 0 ? span.last() : span.first()) + offset;
        int last = offset == 0 ? unit(span.last()) : first;
        for (int unit = Math.max(0, first); unit <= Math.min(size - 1, last); unit++) {
          if (at(unit).stream().noneMatch(other -> excludes(other.key, key))) {
            touches
                .computeIfAbsent(unit, free -> new ArrayList<>())
                .add(new Touch(key, offset == 0 ? share(span, unit) : 1));
          }
        }
      }
    }
  }

  private boolean excludes(Key earlier, Key later) {
    return earlier.occasion == later.occasion
        || (later.offset != 0 && isHoliday(earlier) && isHoliday(later));
  }

  /** The share of a unit that a span covers, or of a shorter span that the unit holds. */
  double share(Occasion.Span span, int unit) {
    double covered =
        Math.min(span.last(), day(unit) + width - 1) - Math.max(span.first(), day(unit)) + 1.0;
    return covered / Math.min(width, span.last() - span.first() + 1);
  }

  boolean isHoliday(Key key) {
    return occasions.get(key.occasion).holiday();
  }

  /** The number of days or weeks. */
  int size() {
    return size;
  }

  /** The number of units between two that have the same weekday. */
  int week() {
    return 7 / width;
  }

  /** The day or week that holds a day since 1970. A week begins on its date. */
  int unit(long day) {
    return (int) (width == 1 ? day - firstDay : Math.floorDiv(day - firstDay, width));
  }

  long day(int unit) {
    return firstDay + (long) unit * width;
  }

  int weekday(int unit) {
    return Math.floorMod(day(unit), 7);
  }

  List<Touch> at(int unit) {
    return touches.isEmpty() ? List.of() : touches.getOrDefault(unit, List.of());
  }

  /** The units that anything touches, in order. */
  Set<Integer> touched() {
    return touches.keySet();
  }

  /** Whether a unit has the dates of no occasion. */
  boolean isOrdinary(int unit) {
    return at(unit).isEmpty() || at(unit).get(0).key.offset != 0;
  }

  /** The effect on a unit: that of the strongest holiday, and those of all events. */
  double total(int unit, ToDoubleFunction<Key> effect) {
    double holiday = 0;
    double events = 0;
    for (Touch touch : at(unit)) {
      double own = touch.share * effect.applyAsDouble(touch.key);
      if (!isHoliday(touch.key)) {
        events += own;
      } else if (Math.abs(own) > Math.abs(holiday)) {
        holiday = own;
      }
    }
    return holiday + events;
  }
}
