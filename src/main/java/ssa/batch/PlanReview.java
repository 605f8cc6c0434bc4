package ssa.batch;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Extent;
import ssa.data.SeriesKey;
import ssa.data.Spans;

/**
 * The results of a table as a planner reviews them: how a previous forecast did, what has changed,
 * and which series need a look. Immutable.
 */
public final class PlanReview {
  /** A longer list is not read, so it holds at most this share of the series, or a few. */
  private static final double MOST_LISTED = 0.15;

  private static final int FEW = 5;

  private final List<Row> rows;
  private final List<String> comparison;
  private final int unlisted;

  /**
   * What is said of one series or total. A sum is NaN, and a count empty, without steps to take it
   * over.
   *
   * @param planned the previous forecast, summed over the steps that also have an actual value
   * @param actual the sum of those values
   * @param outside the number of those steps that left the previous band
   * @param change the new forecast less the previous one, over the coming steps that both have
   * @param attention its place among those that need a look, from 1; empty if it needs none
   * @param reason why, in a few words; empty if it needs none
   */
  public record Row(
      SeriesKey key,
      double planned,
      double actual,
      OptionalInt outside,
      double change,
      OptionalInt attention,
      String reason) {}

  /** A result, beside any previous forecast of it. */
  record Item(
      SeriesResult<SeriesForecast> result,
      Optional<PlanMatch.Beside> beside,
      List<Concern> concerns) {
    boolean isTotal() {
      return result
          .any()
          .map(SeriesForecast::isTotal)
          .orElseGet(() -> PlanNames.isTotal(result.key().name()));
    }

    /** Columns of values under ids, such as units and revenue, each have their own. */
    String unit() {
      return result.key().ids().isEmpty() ? "" : result.key().target();
    }
  }

  private PlanReview(List<SeriesResult<SeriesForecast>> results, Optional<PlanMatch> match) {
    Optional<Extent> extent =
        results.stream()
            .flatMap(result -> result.any().stream())
            .map(made -> Extent.of(made.history()))
            .reduce(Extent::plus);
    List<Item> items = results.stream().map(result -> item(result, match, extent)).toList();
    List<Item> concerned = inOrder(items);
    long series = items.stream().filter(item -> !item.isTotal()).count();
    long failures = items.stream().filter(item -> item.result.failure().isPresent()).count();
    long most = Math.max(failures + 1, Math.max(FEW, (long) (MOST_LISTED * series)));
    Map<SeriesKey, Integer> places = new HashMap<>();
    concerned.stream()
        .limit(most)
        .forEach(item -> places.put(item.result.key(), places.size() + 1));
    rows =
        items.stream().map(item -> row(item, places.getOrDefault(item.result.key(), 0))).toList();
    comparison = match.map(known -> PlanReport.comparison(items, known)).orElse(List.of());
    unlisted = concerned.size() - places.size();
  }

  /** Reviews what a {@link TableForecaster} gave, against last year alone. */
  public static PlanReview of(List<SeriesResult<SeriesForecast>> results) {
    return new PlanReview(results, Optional.empty());
  }

  /**
   * Reviews it against a previous forecast too.
   *
   * @throws SsaException if the two share no series or no times
   */
  public static PlanReview of(
      List<SeriesResult<SeriesForecast>> results, PreviousForecast previous) {
    List<Entry> entries =
        results.stream()
            .map(result -> new Entry(result.key(), 0, () -> result.value().history(), List::of))
            .toList();
    Optional<SeriesForecast> any =
        results.stream().flatMap(result -> result.any().stream()).findFirst();
    int horizon = any.map(made -> made.forecast().horizon()).orElse(1);
    Spans asked =
        any.flatMap(made -> made.forecastRecord().summed())
            .map(own -> own.spans().within(horizon))
            .orElse(PlanLayout.STEPS);
    return new PlanReview(
        results, Optional.of(new PlanMatch(previous, entries, asked, OptionalInt.of(horizon))));
  }

  private static Item item(
      SeriesResult<SeriesForecast> result, Optional<PlanMatch> match, Optional<Extent> extent) {
    if (result.failure().isPresent()) {
      return new Item(
          result, Optional.empty(), List.of(new Concern(Double.POSITIVE_INFINITY, "failed")));
    }
    SeriesForecast made = result.value();
    Optional<PlanMatch.Beside> beside =
        match
            .filter(known -> known.has(result.key()))
            .map(known -> known.beside(result.key(), made));
    boolean ended = extent.flatMap(all -> all.early(made.history())).isPresent();
    return new Item(result, beside, Concern.of(made, beside, ended));
  }

  /** By their greatest stake. A total is left out if one of its series explains it. */
  private static List<Item> inOrder(List<Item> items) {
    Map<String, Double> sizes = new HashMap<>();
    for (Item item : items) {
      double size =
          item.result
              .any()
              .filter(made -> !made.isTotal())
              .map(made -> Vectors.sum(Vectors.abs(made.forecast().values())))
              .orElse(0.0);
      sizes.merge(item.unit(), size + Double.MIN_NORMAL, Double::sum);
    }
    ToDoubleFunction<Item> stake =
        item ->
            item.concerns.stream().mapToDouble(Concern::stake).max().orElse(0)
                / (sizes.size() > 1 ? sizes.getOrDefault(item.unit(), 1.0) : 1);
    List<Item> concerned = items.stream().filter(item -> stake.applyAsDouble(item) > 0).toList();
    List<Integer> levels =
        concerned.stream()
            .filter(Item::isTotal)
            .map(item -> Levels.of(item.result.key()))
            .distinct()
            .toList();
    Set<String> explained = new HashSet<>();
    concerned.stream()
        .filter(item -> !item.isTotal())
        .forEach(
            item ->
                levels.forEach(
                    level -> explained.add(Levels.total(item.result.key(), level).name())));
    return concerned.stream()
        .filter(item -> !item.isTotal() || !explained.contains(item.result.key().name()))
        .sorted(Comparator.comparingDouble(stake).reversed())
        .toList();
  }

  private static Row row(Item item, int place) {
    Optional<PlanVsActual> past =
        item.beside.map(PlanMatch.Beside::past).filter(own -> own.steps() > 0);
    return new Row(
        item.result.key(),
        past.map(PlanVsActual::planned).orElse(Double.NaN),
        past.map(PlanVsActual::actual).orElse(Double.NaN),
        past.stream().filter(own -> own.banded() > 0).mapToInt(PlanVsActual::outside).findAny(),
        item.beside.map(own -> own.coming().change()).orElse(Double.NaN),
        place == 0 ? OptionalInt.empty() : OptionalInt.of(place),
        place == 0 ? "" : Text.join("; ", item.concerns, Concern::reason));
  }

  /** One for each result, in their order. */
  public List<Row> rows() {
    return rows;
  }

  /** Those that need a look: the failures, and then by what is at stake. */
  public List<Row> attention() {
    return rows.stream()
        .filter(row -> row.attention.isPresent())
        .sorted(Comparator.comparingInt(row -> row.attention.orElseThrow()))
        .toList();
  }

  /** A few lines on the whole table, as {@code forecast -previous} prints them. */
  public String report() {
    String list = PlanReport.list(attention(), unlisted);
    return comparison.isEmpty() ? list : String.join("\n  ", comparison) + "\n" + list;
  }

  /** Those on the previous forecast, as one paragraph. */
  @Internal
  public String comparison() {
    return String.join(" ", comparison);
  }
}
