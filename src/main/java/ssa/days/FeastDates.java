package ssa.days;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.chrono.HijrahDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.stream.IntStream;
import net.time4j.Moment;
import net.time4j.PlainDate;
import net.time4j.calendar.ChineseCalendar;
import net.time4j.calendar.EastAsianMonth;
import net.time4j.calendar.EastAsianYear;
import net.time4j.calendar.HebrewCalendar;
import net.time4j.calendar.HebrewMonth;
import net.time4j.calendar.HijriCalendar;
import net.time4j.calendar.KoreanCalendar;
import net.time4j.calendar.VietnameseCalendar;
import net.time4j.calendar.astro.AstronomicalSeason;
import net.time4j.calendar.astro.EquatorialCoordinates;
import net.time4j.calendar.astro.MoonPhase;
import net.time4j.calendar.astro.MoonPosition;
import net.time4j.calendar.astro.SolarTime;
import net.time4j.calendar.astro.SunPosition;
import net.time4j.engine.CalendarDate;

/** The dates that a rule of {@code holidays.txt} gives in a year. That file explains each kind. */
final class FeastDates {
  /** Within the years of Java's Umm al-Qura calendar, which is the shortest of those used. */
  static final int FIRST_YEAR = 1884;

  static final int LAST_YEAR = 2172;

  /** The Islamic years that Time4J has of the calendar of Turkey's Diyanet. */
  private static final int FIRST_DIYANET = 1318;

  private static final int LAST_DIYANET = 1448;

  private static final double LUNATION = 29.530589;
  private static final double INDIAN_TIME = 5.5;
  private static final double OBLIQUITY = Math.toRadians(23.437);

  private FeastDates() {}

  static boolean reach(int year) {
    return year >= FIRST_YEAR && year <= LAST_YEAR;
  }

  static List<LocalDate> of(String kind, List<String> arguments, int year) {
    return switch (kind) {
      case "hijri", "diyanet", "mabims", "sighted" -> {
        int first = HijrahDate.from(LocalDate.of(year, 1, 1)).get(ChronoField.YEAR);
        int month = Integer.parseInt(arguments.get(0));
        yield IntStream.of(first, first + 1)
            .mapToObj(islamic -> monthStart(kind, islamic, month))
            .map(start -> start.plusDays(Integer.parseInt(arguments.get(1)) - 1L))
            .filter(date -> date.getYear() == year)
            .toList();
      }
      case "none" -> List.of();
      default -> List.of(once(kind, arguments, year));
    };
  }

  private static LocalDate once(String kind, List<String> arguments, int year) {
    int a = arguments.isEmpty() ? 0 : Integer.parseInt(arguments.get(0));
    int b = arguments.size() < 2 ? 0 : Integer.parseInt(arguments.get(1));
    double c = arguments.size() < 3 ? 0 : Double.parseDouble(arguments.get(2));
    return switch (kind) {
      case "fixed" -> LocalDate.of(year, a, b);
      case "monday" ->
          LocalDate.of(year, a, b).with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
      case "movable" -> toMonday(LocalDate.of(year, a, b));
      case "easter" -> DayRule.easter(year, false);
      case "orthodox" -> DayRule.easter(year, true);
      case "chinese" -> iso(ChineseCalendar.of(lunar(year), EastAsianMonth.valueOf(a), b));
      case "korean" -> iso(KoreanCalendar.of(lunar(year), EastAsianMonth.valueOf(a), b));
      case "vietnamese" -> iso(VietnameseCalendar.of(lunar(year), EastAsianMonth.valueOf(a), b));
      case "qingming" -> iso(ChineseCalendar.ofQingMing(year));
      case "hebrew" -> hebrew(year, a, b);
      case "atzmaut" -> independenceDay(hebrew(year, 2, 5));
      case "equinox" ->
          day(
              (a == 3 ? AstronomicalSeason.VERNAL_EQUINOX : AstronomicalSeason.AUTUMNAL_EQUINOX)
                  .inYear(year),
              b);
      case "full" ->
          day(MoonPhase.FULL_MOON.atOrAfter(moment(LocalDate.of(year, a, b), 0)), (int) c);
      case "mean" -> {
        double lunations = Math.ceil((LocalDate.of(year, a, b).toEpochDay() - c) / LUNATION);
        yield LocalDate.ofEpochDay((long) Math.floor(c + lunations * LUNATION));
      }
      case "hindu" -> hindu(year, a, b, c - INDIAN_TIME);
      default -> throw new IllegalArgumentException("No rule of holidays is called " + kind);
    };
  }

  private static EastAsianYear lunar(int year) {
    return EastAsianYear.forGregorian(year);
  }

  /** Months count from Nisan, and the twelfth is the Adar before it. */
  private static LocalDate hebrew(int year, int month, int day) {
    HebrewMonth named =
        month == 12 ? HebrewMonth.ADAR_II : HebrewMonth.valueOfBiblical(month, false);
    return iso(HebrewCalendar.of(year + (month < 7 || month > 10 ? 3760 : 3761), named, day));
  }

  /** Neither it nor the day of remembrance before it may touch the Sabbath. */
  private static LocalDate independenceDay(LocalDate date) {
    return switch (date.getDayOfWeek()) {
      case FRIDAY, SATURDAY -> date.with(DayOfWeek.THURSDAY);
      case MONDAY -> date.plusDays(date.getYear() >= 2004 ? 1 : 0);
      default -> date;
    };
  }

  /** Where the crescent must be seen, a month begins with Mecca's or a day after it. */
  private static LocalDate monthStart(String calendar, int year, int month) {
    LocalDate mecca = LocalDate.from(HijrahDate.of(year, month, 1));
    return switch (calendar) {
      case "diyanet" ->
          year < FIRST_DIYANET || year > LAST_DIYANET
              ? mecca
              : iso(HijriCalendar.of(HijriCalendar.VARIANT_DIYANET, year, month, 1));
      // Banda Aceh, under the rule of 2022 and the one before; then Mumbai.
      case "mabims" -> seen(mecca, SolarTime.ofLocation(5.5, 95.3), year < 1443 ? 2 : 4);
      case "sighted" -> seen(mecca, SolarTime.ofLocation(19.1, 72.9), 9.5);
      default -> mecca;
    };
  }

  private static LocalDate seen(LocalDate mecca, SolarTime place, double leastAltitude) {
    Moment sunset = PlainDate.from(mecca.minusDays(1)).get(place.sunset()).orElseThrow();
    return mecca.plusDays(MoonPosition.at(sunset, place).getElevation() < leastAltitude ? 1 : 0);
  }

  private static LocalDate toMonday(LocalDate date) {
    return switch (date.getDayOfWeek()) {
      case TUESDAY, WEDNESDAY -> date.with(DayOfWeek.MONDAY);
      case THURSDAY, FRIDAY -> date.plusWeeks(1).with(DayOfWeek.MONDAY);
      default -> date;
    };
  }

  /**
   * The first day at whose given hour of UTC a lunar day (tithi) has begun, the moon being 12°
   * further from the sun for each. A month begins at the last new moon before the sun enters its
   * sign of the sidereal zodiac, which is Aries for Chaitra; so a leap month has no feasts.
   */
  private static LocalDate hindu(int year, int month, int tithi, double hour) {
    SolarTime anywhere = SolarTime.ofLocation(0, 0);
    double lahiri = 23.857 + 0.01397 * (year - 2000);
    // Late in the month; the eleventh and twelfth are those at the start of the year.
    Moment start = moment(LocalDate.of(year, (month + 2) % 12 + 1, 20), 0);
    do {
      start = MoonPhase.NEW_MOON.before(start);
    } while (Math.IEEEremainder(
            longitude(SunPosition.at(start, anywhere)) - lahiri - 30 * (month - 1), 360)
        >= 0);
    for (LocalDate date = day(start, 0).plusDays(tithi - 4L); ; date = date.plusDays(1)) {
      Moment at = moment(date, hour);
      double apart =
          longitude(MoonPosition.at(at, anywhere)) - longitude(SunPosition.at(at, anywhere));
      if (Math.IEEEremainder(apart - 12 * (tithi - 1), 360) >= 0) {
        return date;
      }
    }
  }

  /** The ecliptic longitude, in degrees. */
  private static double longitude(EquatorialCoordinates body) {
    double ascension = Math.toRadians(body.getRightAscension());
    double north = Math.tan(Math.toRadians(body.getDeclination())) * Math.sin(OBLIQUITY);
    return Math.toDegrees(
        Math.atan2(Math.sin(ascension) * Math.cos(OBLIQUITY) + north, Math.cos(ascension)));
  }

  private static Moment moment(LocalDate date, double hour) {
    return Moment.from(
        date.atStartOfDay().toInstant(ZoneOffset.UTC).plusSeconds(Math.round(3600 * hour)));
  }

  private static LocalDate day(Moment moment, int zone) {
    return LocalDate.ofInstant(
        Instant.ofEpochSecond(moment.getPosixTime()), ZoneOffset.ofHours(zone));
  }

  /** Time4J counts days from 1972. */
  private static LocalDate iso(CalendarDate date) {
    return LocalDate.of(1972, 1, 1).plusDays(date.getDaysSinceEpochUTC());
  }
}
