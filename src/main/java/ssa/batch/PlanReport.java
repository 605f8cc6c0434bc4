package ssa.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import ssa.core.Text;
import ssa.data.SeriesKey;

/** The lines of a {@link PlanReview} on the whole table. Totals count in none of its sums. */
final class PlanReport {
  /** So many series are named in a line, or listed. */
  private static final int NAMED = 5;

  private PlanReport() {}

  /**
   * The head of the list.
   *
   * @param unlisted the number of series with a reason, for which the list had no room
   */
  static String list(List<PlanReview.Row> attention, int unlisted) {
    List<String> lines = new ArrayList<>();
    lines.add(
        attention.isEmpty()
            ? "No series needs a look."
            : Text.format(
                "To look at, by what is at stake: %d series%s.",
                attention.size(),
                unlisted > 0 ? "; " + unlisted + " more have less at stake" : ""));
    attention.stream()
        .limit(NAMED)
        .forEach(
            row ->
                lines.add(
                    Text.format(
                        "  %d. %s: %s",
                        row.attention().orElseThrow(), row.key().name(), row.reason())));
    return String.join("\n", lines);
  }

  /** A heading, and the lines on the previous forecast. */
  static List<String> comparison(List<PlanReview.Item> items, PlanMatch known) {
    List<PlanReview.Item> series = items.stream().filter(item -> !item.isTotal()).toList();
    List<String> lines = new ArrayList<>();
    lines.add("Against the previous plan (" + known.describe() + "):");
    if (known.isDoubtful()) {
      lines.add(
          "Warning: it has one row for each series, far from the size of a step; if those are sums, give the -sum and -horizon that it was made with.");
    }
    int unused =
        known.blank()
            + items.stream()
                .flatMap(item -> item.beside().stream())
                .mapToInt(PlanMatch.Beside::astray)
                .sum();
    if (unused > 0) {
      lines.add(
          Text.format(
              "Left out %s without a forecast, or at no step of the data.",
              Text.count(unused, "row")));
    }
    Map<String, List<PlanMatch.Beside>> byUnit = new LinkedHashMap<>();
    series.forEach(
        item ->
            item.beside()
                .ifPresent(
                    own -> byUnit.computeIfAbsent(item.unit(), any -> new ArrayList<>()).add(own)));
    byUnit.forEach(
        (unit, all) ->
            Stream.concat(past(all.stream().map(PlanMatch.Beside::past).toList()), coming(all))
                .forEach(line -> lines.add((byUnit.size() > 1 ? unit + ": " : "") + line)));
    List<SeriesKey> keys = series.stream().map(item -> item.result().key()).toList();
    List<SeriesKey> added = keys.stream().filter(key -> !known.has(key)).toList();
    List<Map.Entry<String, Double>> gone = known.gone(keys);
    if (!added.isEmpty()) {
      lines.add(
          Text.format(
              "New: %d series (%s).",
              added.size(), Text.first(NAMED, ", ", added, SeriesKey::name)));
    }
    if (!gone.isEmpty()) {
      lines.add(
          Text.format(
              "Gone: %d series (%s), planned at %s in all, and in none of these figures.",
              gone.size(),
              Text.first(NAMED, ", ", gone, Map.Entry::getKey),
              Text.amount(gone.stream().mapToDouble(Map.Entry::getValue).sum())));
    }
    if (added.isEmpty() && gone.isEmpty() && series.size() > 1) {
      lines.add("No series is new or gone.");
    }
    return lines;
  }

  private static Stream<String> past(List<PlanVsActual> all) {
    ToDoubleFunction<ToDoubleFunction<PlanVsActual>> sum =
        term -> all.stream().mapToDouble(term).sum();
    long values = (long) sum.applyAsDouble(PlanVsActual::steps);
    if (values == 0) {
      return Stream.of("None of its periods has an actual value yet.");
    }
    double planned = sum.applyAsDouble(PlanVsActual::planned);
    double actual = sum.applyAsDouble(PlanVsActual::actual);
    double size = sum.applyAsDouble(PlanVsActual::size);
    long banded = (long) sum.applyAsDouble(PlanVsActual::banded);
    long held = banded - (long) sum.applyAsDouble(PlanVsActual::outside);
    String off =
        size == 0
            ? ""
            : Text.format(
                ": the plan was %.1f%% too %s in sum, and value by value off by %.1f%% (WAPE)",
                100 * Math.abs(planned - actual) / size,
                planned < actual ? "low" : "high",
                100 * sum.applyAsDouble(PlanVsActual::error) / size);
    return Stream.of(
        Text.format(
            "Planned %s, actual %s, over %s%s.",
            Text.amount(planned), Text.amount(actual), Text.count(values, "value"), off),
        banded == 0
            ? "It has no bands."
            : Text.format(
                "Its bands held %d of %d (%.1f%%).", held, banded, 100.0 * held / banded));
  }

  private static Stream<String> coming(List<PlanMatch.Beside> all) {
    Difference sum = Difference.NONE;
    for (PlanMatch.Beside one : all) {
      sum =
          one.coming().count() == 0 ? sum : sum.plus(one.coming().now(), one.coming().before(), 0);
    }
    return Stream.of(sum)
        .filter(own -> own.count() > 0)
        .map(
            own ->
                Text.format(
                    "For the coming periods that both have, the new plan is %s: %s.",
                    Text.amount(own.now()),
                    Math.abs(own.change()) <= 1e-4 * Math.abs(own.now())
                        ? "as before"
                        : own.describe()));
  }
}
