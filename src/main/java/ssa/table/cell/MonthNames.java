package ssa.table.cell;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;

/** The names of months, whole or cut short, in the languages that Java knows. */
@Internal
public final class MonthNames {
  private static final List<String> ENGLISH =
      Stream.of(Month.values()).map(m -> m.name().toLowerCase(Locale.ROOT)).toList();

  /** Where a short name means different months in two languages, the earlier language wins. */
  private static final List<String> COMMON =
      List.of(
          "de", "fr", "es", "pt", "it", "nl", "sv", "da", "nb", "pl", "ru", "uk", "tr", "cs", "fi",
          "el", "hu", "ro", "id");

  private static final Map<Locale, List<List<String>>> NAMES = new ConcurrentHashMap<>();
  private static final Map<String, Integer> KNOWN = new ConcurrentHashMap<>();

  private MonthNames() {}

  /** The month, from 1, that a word names in a common language; 0 if none. */
  public static int month(String word) {
    if (KNOWN.size() > 10_000) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(word, MonthNames::lookUp);
  }

  private static int lookUp(String word) {
    String key = key(word);
    for (int month = 0; month < 12 && key.length() >= 3; month++) {
      if (ENGLISH.get(month).startsWith(key)) {
        return month + 1;
      }
    }
    if (key.equals("mrz")) {
      return 3;
    }
    return key.length() < 3
        ? 0
        : COMMON.stream()
            .map(Locale::forLanguageTag)
            .flatMap(
                locale -> IntStream.rangeClosed(1, 12).filter(m -> names(locale, m, key)).boxed())
            .findFirst()
            .orElse(0);
  }

  /** Whether twelve headings are January to December, as numbers or in any one language. */
  public static boolean areMonths(List<String> headings) {
    List<String> keys = headings.stream().map(MonthNames::key).toList();
    if (IntStream.range(0, 12)
            .allMatch(m -> keys.get(m).matches("(m|month)?0?" + (m + 1) + "[\u6708\uc6d4]?"))
        || IntStream.range(0, 12).allMatch(m -> month(headings.get(m)) == m + 1)) {
      return true;
    }
    return Stream.of(Locale.getAvailableLocales())
        .filter(locale -> locale.getCountry().isEmpty())
        .anyMatch(
            locale ->
                IntStream.range(0, 12).filter(m -> names(locale, m + 1, keys.get(m))).count()
                    >= 11);
  }

  private static boolean names(Locale locale, int month, String key) {
    return !key.isEmpty()
        && NAMES.computeIfAbsent(locale, MonthNames::spellings).get(month - 1).stream()
            .anyMatch(name -> name.startsWith(key));
  }

  private static List<List<String>> spellings(Locale locale) {
    List<TextStyle> styles =
        List.of(
            TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE);
    return Stream.of(Month.values())
        .map(
            month ->
                styles.stream().map(style -> key(month.getDisplayName(style, locale))).toList())
        .toList();
  }

  private static String key(String word) {
    return Cells.key(word).replace(".", "");
  }
}
