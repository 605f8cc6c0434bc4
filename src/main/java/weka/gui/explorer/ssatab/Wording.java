package weka.gui.explorer.ssatab;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ssa.core.Text;
import ssa.data.ReadOption;
import ssa.refine.Refinement;
import ssa.select.ModelOption;

/** Puts the names of the tab's fields in place of the options that the engine's words name. */
final class Wording {
  /** An option, and the word after it; or else a rival's name with its options. */
  private static final Pattern FLAG =
      Pattern.compile(
          "\\bssa(?: -[a-z-]+(?: [^\\s-]\\S*)?)+|(?<![^\\s(])-([A-Za-z][a-z-]*)(?![\\w])(?: (\\d(?:[\\w,.-]*\\w)?|[a-z][a-z-]*))?");

  /** The fields whose names are not their options'. */
  private static final Map<String, String> RENAMED =
      Map.of(
          "F",
          "Target",
          "grouping",
          "Components",
          "every",
          "Steps apart",
          "against",
          "Rivals",
          "groups",
          "the table of groups");

  private static final Set<String> FIELDS =
      Set.of(
          "sheet",
          "time",
          "id",
          "overlay",
          "step",
          "aggregate",
          "holidays",
          "period",
          "horizon",
          "level",
          "origin",
          "totals",
          "sum",
          "window",
          "variant",
          "origins",
          "refit",
          "metric",
          "refine");

  /** A word after an option is its value only if some field offers it. */
  private static final Set<String> VALUES =
      Stream.of(
              Stream.of(ModelOption.values()).flatMap(option -> option.choices().stream()),
              Stream.of(ReadOption.values())
                  .flatMap(option -> MoreOptions.examples(option).stream()),
              Stream.of(Refinement.values()).map(Text::name),
              Stream.of("own", "table", "all", "none"))
          .flatMap(words -> words)
          .collect(Collectors.toSet());

  private Wording() {}

  /** What the tab calls an option. */
  static String name(String flag) {
    return RENAMED.getOrDefault(flag, Text.capital(flag.replace('-', ' ')));
  }

  static String of(String text) {
    return FLAG.matcher(text).replaceAll(found -> Matcher.quoteReplacement(spelt(found)));
  }

  /** The same for a report, whose options for a command line stay as they are. */
  static String ofReport(String text) {
    return Text.join(
        "\n", text.lines().toList(), line -> line.contains("again: -") ? line : of(line));
  }

  private static String spelt(MatchResult found) {
    String flag = Objects.requireNonNullElse(found.group(1), "");
    boolean shown = FIELDS.contains(flag) || RENAMED.containsKey(flag);
    if (!shown && !MoreOptions.offers(flag)) {
      return found.group();
    }
    String place = shown ? "" : " (in More options)";
    String word = found.group(2);
    if (word == null) {
      return name(flag) + place;
    }
    return VALUES.contains(word) || Character.isDigit(word.charAt(0))
        ? name(flag) + " = " + word + place
        : name(flag) + place + " " + word;
  }
}
