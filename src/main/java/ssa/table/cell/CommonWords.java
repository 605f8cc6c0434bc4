package ssa.table.cell;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import ssa.core.Internal;

/**
 * The languages that are loaded for any unknown word. All others would take a second to load, and
 * would make months of many more ids.
 */
@Internal
public final class CommonWords implements Vocabulary {
  /** What a cell is tried in before its column shows the language. The earlier language wins. */
  public static final Vocabulary ALL = new CommonWords();

  private static final List<Language> LATIN =
      languages("en de fr es pt it nl sv da nb pl tr cs hr fi hu ro id vi");
  private static final List<Language> OTHERS = languages("ja zh ko ru uk bg el hi ar he th");
  private static final int MOST_KNOWN = 10_000;

  private final Map<String, Optional<Sense>> known = new ConcurrentHashMap<>();

  private CommonWords() {}

  private static List<Language> languages(String tags) {
    return Stream.of(tags.split(" ")).map(Locale::forLanguageTag).map(Language::of).toList();
  }

  /** Those of the script that some words are in. */
  static List<Language> of(String words) {
    return words.chars().allMatch(c -> c < 0x370 || (c >= 0x1e00 && c < 0x1f00)) ? LATIN : OTHERS;
  }

  @Override
  public Optional<Sense> sense(String words, Use use) {
    // No such language calls a month by one or two letters, and ids such as T1 would load them all.
    if (use == Use.NAMED_DATE && words.length() < 3 && words.chars().allMatch(c -> c < 128)) {
      return Optional.empty();
    }
    if (known.size() > MOST_KNOWN) {
      known.clear();
    }
    return known.computeIfAbsent(
        use.name() + words,
        key ->
            of(words).stream()
                .flatMap(language -> language.sense(words, use).stream())
                .findFirst());
  }
}
