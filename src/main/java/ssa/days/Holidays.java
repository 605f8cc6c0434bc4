package ssa.days;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.cell.Cells;

/** The public holidays of a country or region, from the rules that Jollyday ships. */
@Internal
public final class Holidays {
  /** A model keeps the dates of this many years after its last value. */
  private static final int YEARS_AHEAD = 50;

  /** And of this many before it; no member reads further back. */
  private static final int YEARS_BACK = 110;

  private static final int MOST_MATCHES = 6;

  /** All days that stand in for a holiday on a weekend share one effect, as each is rare. */
  private static final String IN_LIEU = "a day in lieu";

  /** Codes that people type for another. */
  private static final Map<String, String> ALIASES = Map.of("UK", "GB", "EL", "GR");

  private record RegionYear(String code, int year) {}

  private static final Map<RegionYear, List<Holiday>> KNOWN = new ConcurrentHashMap<>();

  private Holidays() {}

  /** A code such as {@code DE-BY} in its standard spelling, or an error with near matches. */
  public static String checked(String text) {
    String code = text.strip().toUpperCase(Locale.ROOT).replaceFirst("^(\\p{L}{2})[_/]", "$1-");
    List<String> parts = List.of(code.split("-", -1));
    Map<String, String> countries = countries();
    if (!countries.containsKey(parts.get(0))) {
      throw SsaException.of(
          "-holidays knows no country '%s'; near matches are %s.",
          text, near(parts.get(0), countries, ""));
    }
    CalendarHierarchy place = withLibrary(() -> manager(parts.get(0)).getCalendarHierarchy());
    for (int depth = 1; depth < parts.size(); depth++) {
      CalendarHierarchy inner = place.getChildren().get(parts.get(depth).toLowerCase(Locale.ROOT));
      if (inner == null) {
        String outer = String.join("-", parts.subList(0, depth));
        Map<String, String> regions = regions(place);
        throw SsaException.of(
            "-holidays knows no region '%s' of %s; %s.",
            parts.get(depth),
            outer,
            regions.isEmpty()
                ? "use " + outer + " alone"
                : "near matches are " + near(parts.get(depth), regions, outer + "-"));
      }
      place = inner;
    }
    return code;
  }

  /** The English name of each country, by its code. */
  public static Map<String, String> countries() {
    Map<String, String> countries = new TreeMap<>();
    for (String id : HolidayManager.getSupportedCalendarCodes()) {
      countries.put(
          id.toUpperCase(Locale.ROOT), new Locale("", id).getDisplayCountry(Locale.ENGLISH));
    }
    return countries;
  }

  /** The same for the regions of one of these countries. */
  public static Map<String, String> regions(String country) {
    return regions(withLibrary(() -> manager(country).getCalendarHierarchy()));
  }

  private static Map<String, String> regions(CalendarHierarchy place) {
    Map<String, String> regions = new TreeMap<>();
    place
        .getChildren()
        .forEach(
            (id, region) ->
                regions.put(id.toUpperCase(Locale.ROOT), region.getDescription(Locale.ENGLISH)));
    return regions;
  }

  private static String near(String typed, Map<String, String> names, String prefix) {
    Comparator<String> closeness =
        Comparator.comparingDouble(code -> distance(typed, code, names.getOrDefault(code, "")));
    return Text.join(
        ", ",
        names.keySet().stream().sorted(closeness).limit(MOST_MATCHES).toList(),
        code -> prefix + code + " (" + names.getOrDefault(code, code) + ")");
  }

  /** From what was typed to a code, or to its name in English or in its own language. */
  private static double distance(String typed, String code, String english) {
    if (code.equals(ALIASES.get(typed))) {
      return 0;
    }
    String key = Cells.key(typed);
    String own = new Locale("", code).getDisplayCountry(new Locale(code));
    double toName =
        Stream.of(english, own)
            .map(Cells::key)
            .mapToDouble(
                name ->
                    key.length() > 2 && name.startsWith(key)
                        ? 0
                        : (double) edits(key, name) / Math.max(1, name.length()))
            .min()
            .orElseThrow();
    return Math.min(
        toName,
        (double) edits(typed, code) / Math.max(typed.length(), code.length())
            - (typed.startsWith(code) ? 0.1 : 0));
  }

  /** Levenshtein's distance. */
  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int changed = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(changed, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }

  /** The holidays of a {@linkplain #checked checked} code, around a series' first and last day. */
  public static List<Occasion> of(String code, LocalDate first, LocalDate last) {
    Map<String, Set<Integer>> dates = new LinkedHashMap<>();
    for (int year = Math.max(first.getYear() - 1, last.getYear() - YEARS_BACK);
        year <= last.getYear() + YEARS_AHEAD;
        year++) {
      for (Holiday holiday : KNOWN.computeIfAbsent(new RegionYear(code, year), Holidays::ask)) {
        BiConsumer<String, LocalDate> add =
            (name, date) ->
                dates.computeIfAbsent(name, key -> new TreeSet<>()).add((int) date.toEpochDay());
        add.accept(holiday.getDescription(Locale.ENGLISH), holiday.getActualDate());
        holiday
            .getObservedDate()
            .filter(date -> !date.equals(holiday.getActualDate()))
            .ifPresent(date -> add.accept(IN_LIEU, date));
      }
    }
    List<Occasion> occasions = new ArrayList<>();
    dates.forEach(
        (name, days) ->
            occasions.add(
                new Occasion(
                    name, true, days.stream().map(day -> new Occasion.Span(day, day)).toList())));
    return occasions;
  }

  private static List<Holiday> ask(RegionYear asked) {
    String[] parts = asked.code.toLowerCase(Locale.ROOT).split("-", -1);
    return withLibrary(
            () ->
                manager(parts[0])
                    .getHolidays(Year.of(asked.year), Arrays.copyOfRange(parts, 1, parts.length)))
        .stream()
        .sorted(
            Comparator.comparing(Holiday::getActualDate).thenComparing(Holiday::getPropertiesKey))
        .toList();
  }

  private static HolidayManager manager(String country) {
    return HolidayManager.getInstance(ManagerParameters.create(country.toLowerCase(Locale.ROOT)));
  }

  /** Jollyday finds its rules through the thread's class loader, which inside Weka lacks them. */
  private static synchronized <T> T withLibrary(Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(HolidayManager.class.getClassLoader());
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
