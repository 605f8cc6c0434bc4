package ssa.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The options among the words of a command line. Every door splits and reads its words here. */
@Internal
public final class Options {
  /** A word stands in double quotes, where a backslash escapes, or has no spaces. */
  private static final Pattern WORD = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\"|\\S+");

  /** Weka's object editor also escapes apostrophes and percent signs. */
  private static final Pattern ESCAPED = Pattern.compile("\\\\([\"\\\\'%])");

  private final Map<String, List<String>> given = new HashMap<>();

  private Options() {}

  /** The words of a line, in a list that may be changed. */
  public static List<String> split(String line) {
    return WORD.matcher(line)
        .results()
        .map(
            word ->
                word.group(1) == null
                    ? word.group()
                    : ESCAPED.matcher(word.group(1)).replaceAll("$1"))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The line that {@link #split} reads. */
  public static String join(List<String> words) {
    return Text.join(
        " ",
        words,
        word ->
            word.matches("[^\\s\"]+") ? word : '"' + word.replaceAll("[\"\\\\]", "\\\\$0") + '"');
  }

  /**
   * Takes some options and their values out of the words, and leaves the others.
   *
   * @param takesValue for each option's name, without its dash, whether a value follows it
   */
  public static Options take(List<String> words, Map<String, Boolean> takesValue) {
    Options options = new Options();
    List<String> left = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      String name = word.replaceFirst("^--?", "");
      Boolean valued = name.equals(word) ? null : takesValue.get(name);
      if (valued == null) {
        left.add(word);
      } else if (valued && !rest.hasNext()) {
        throw SsaException.of("%s needs a value.", word);
      } else {
        options
            .given
            .computeIfAbsent(name, key -> new ArrayList<>())
            .add(valued ? rest.next() : "true");
      }
    }
    words.clear();
    words.addAll(left);
    return options;
  }

  /** Takes one option out of the words, and gives its value. */
  public static Optional<String> take(List<String> words, String name) {
    return take(words, Map.of(name, true)).value(name);
  }

  /** The values of an option that may be repeated; "true" for one that takes none. */
  public List<String> values(String name) {
    return given.getOrDefault(name, List.of());
  }

  /** The value of an option that may not. */
  public Optional<String> value(String name) {
    if (values(name).size() > 1) {
      throw SsaException.of("-%s is given twice; keep one.", name);
    }
    return values(name).stream().findFirst();
  }

  /** Whether an option is given. */
  public boolean has(String name) {
    return given.containsKey(name);
  }
}
