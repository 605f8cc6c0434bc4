package ssa.batch;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.data.SeriesKey;
import ssa.table.cell.Cells;
import ssa.table.cell.NumberText;

/**
 * Finds the series of a table among the rows of a previous forecast. A spreadsheet that opens a CSV
 * file makes 7 of the name 007, and the time 01:02:00 of the name 1:2, so a name without an exact
 * match is matched by what it would have become, if that is the same for no other.
 */
@Internal
public final class PlanNames {
  /** The heading of the plan's sum, which follows the ids in a workbook's sheet of the plan. */
  public static final String PLAN = "Plan";

  /** What that sheet calls an id that a total sums. */
  public static final String TOTAL = "Total";

  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,6}):(\\d{1,4})(?::(\\d{1,4}))?(?: ?([AP])M)?");

  private PlanNames() {}

  /** The rows under the names of the keys, and any others under their own, in the file's order. */
  static Map<String, List<PreviousForecast.Row>> rows(
      PreviousForecast previous, List<SeriesKey> keys) {
    Set<String> names = keys.stream().map(SeriesKey::name).collect(Collectors.toSet());
    Map<String, List<String>> alike =
        names.stream().collect(Collectors.groupingBy(PlanNames::retyped));
    List<String> ids = keys.stream().limit(1).flatMap(key -> key.ids().keySet().stream()).toList();
    Map<List<Object>, String> known = new HashMap<>();
    Map<String, List<PreviousForecast.Row>> rows = new LinkedHashMap<>();
    for (PreviousForecast.Row row : previous.rows()) {
      String name =
          known.computeIfAbsent(
              List.of(row.series(), row.others()),
              any -> {
                String own = row.series().replaceFirst("^'(?=[-=+@])", "");
                String joined =
                    Text.join(":", ids, id -> row.others().getOrDefault(Cells.key(id), "\0"));
                return Stream.of(own, joined)
                    .filter(names::contains)
                    .findFirst()
                    .or(
                        () ->
                            Optional.ofNullable(alike.get(retyped(own)))
                                .filter(same -> same.size() == 1)
                                .map(same -> same.get(0)))
                    .orElse(own);
              });
      rows.computeIfAbsent(name, any -> new ArrayList<>()).add(row);
    }
    return rows;
  }

  /** Whether a name is that of a total. */
  static boolean isTotal(String name) {
    return List.of(name.split(":", -1)).contains(Levels.ANY);
  }

  private static String retyped(String name) {
    Matcher clock = CLOCK.matcher(name);
    if (clock.matches()) {
      long hours = Long.parseLong(clock.group(1));
      hours = clock.group(4) == null ? hours : hours % 12 + (clock.group(4).equals("P") ? 12 : 0);
      long seconds = clock.group(3) == null ? 0 : Long.parseLong(clock.group(3));
      return "seconds " + ((hours * 60 + Long.parseLong(clock.group(2))) * 60 + seconds);
    }
    return Text.join(
        ":",
        List.of(Normalizer.normalize(name, Normalizer.Form.NFC).split(":", -1)),
        part -> {
          double number = NumberText.parse(part, part.contains(",") ? ',' : '.');
          return Double.isNaN(number) ? part.strip().toLowerCase(Locale.ROOT) : "" + number;
        });
  }
}
