package ssa.batch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;
import ssa.data.Spans;
import ssa.data.Timeline;
import ssa.table.Reading;

/** A previous forecast on the series and the steps of a table. */
@Internal
public final class PlanMatch {
  private final PreviousForecast previous;
  private final Map<String, List<PreviousForecast.Row>> rows;
  private final PlanLayout layout;
  private final boolean doubtful;

  /**
   * An earlier forecast of a series beside the new one.
   *
   * @param coming the new forecast less the earlier one
   * @param astray the number of rows whose times are none of the series' steps
   */
  record Beside(PlanVsActual past, Difference coming, int astray) {}

  /**
   * Refuses a file that shares no series or no times with some.
   *
   * @param asked the new forecast's spans, as a unit or a number
   */
  PlanMatch(PreviousForecast previous, List<Entry> entries, Spans asked, OptionalInt horizon) {
    this.previous = previous;
    rows = PlanNames.rows(previous, entries.stream().map(Entry::key).toList());
    List<Entry> shared =
        entries.stream().filter(entry -> rows.containsKey(entry.key().name())).toList();
    if (shared.isEmpty()) {
      throw SsaException.of(
          "%s shares no series with the data: it has %s, and they have %s; name an earlier forecast of this table, with the same -id.",
          previous.name(),
          Text.first(3, ", ", List.copyOf(rows.keySet()), Reading::quote),
          Text.first(3, ", ", entries, entry -> Reading.quote(entry.key().name())));
    }
    int every = (shared.size() - 1) / PlanLayout.SAMPLE + 1;
    List<PlanLayout.Planned> sample =
        IntStream.range(0, shared.size())
            .filter(i -> i % every == 0)
            .mapToObj(i -> SeriesResult.attempt(shared.get(i).key(), shared.get(i).series()))
            .flatMap(result -> result.any().map(series -> planned(result.key(), series)).stream())
            .toList();
    layout =
        PlanLayout.find(previous.dates(), sample, asked)
            .filter(found -> sample.stream().anyMatch(one -> overlaps(found, one, horizon)))
            .or(() -> Optional.of(new PlanLayout(Map.of(), asked)).filter(any -> sample.isEmpty()))
            .orElseThrow(() -> withoutTimes(sample.get(0)));
    doubtful =
        sample.stream().allMatch(one -> one.rows().size() == 1) && !layout.isPlausible(sample);
    rows.forEach(this::requireOnce);
  }

  /** Refuses what a review would, before any series is fitted. */
  public static void check(PreviousForecast previous, SeriesTable table, OptionalInt horizon) {
    new PlanMatch(previous, Entry.all(table), PlanLayout.STEPS, horizon);
  }

  private PlanLayout.Planned planned(SeriesKey key, Series series) {
    return new PlanLayout.Planned(series, rows.getOrDefault(key.name(), List.of()));
  }

  private static boolean overlaps(PlanLayout layout, PlanLayout.Planned one, OptionalInt horizon) {
    int steps = TableLoop.horizon(horizon, one.series());
    return layout.place(one).stream()
        .anyMatch(row -> row.from() >= 0 && row.from() < one.series().size() + steps);
  }

  private SsaException withoutTimes(PlanLayout.Planned one) {
    Timeline timeline = one.series().timeline();
    return SsaException.of(
        "%s shares no times with the data: it forecasts %s for %s, and the data run %s, %s, ... to %s; name an earlier forecast of this table, with the same step.",
        previous.name(),
        Reading.quote(one.series().name()),
        Text.first(2, ", ", one.rows(), row -> row.time().text()),
        timeline.label(0),
        timeline.label(1),
        timeline.label(one.series().size() - 1));
  }

  private void requireOnce(String series, List<PreviousForecast.Row> own) {
    Set<String> times = new HashSet<>();
    for (PreviousForecast.Row row : own) {
      if (!times.add(row.time().text())) {
        throw SsaException.of(
            "%s has two forecasts of %s for %s; keep one. If a spreadsheet has made two names alike, take the file as it was written.",
            previous.name(), Reading.quote(series), row.time().text());
      }
    }
  }

  /** The file's name, and what its rows were taken for. */
  String describe() {
    Spans spans = layout.spans();
    return previous.name()
        + (spans.equals(PlanLayout.STEPS)
            ? ""
            : spans.isDated()
                ? ", sums by " + spans.name()
                : ", sums of " + spans.name() + " steps");
  }

  /** Whether each series has one row, of a size that no span explains. */
  boolean isDoubtful() {
    return doubtful;
  }

  /** The number of its rows that lack their time or their forecast. */
  int blank() {
    return previous.blank();
  }

  /** Whether it has a series. */
  boolean has(SeriesKey key) {
    return rows.containsKey(key.name());
  }

  /** The summed forecasts of each of its series that some keys lack, the greatest first. */
  List<Map.Entry<String, Double>> gone(List<SeriesKey> keys) {
    Set<String> names = keys.stream().map(SeriesKey::name).collect(Collectors.toSet());
    return rows.entrySet().stream()
        .filter(own -> !names.contains(own.getKey()) && !PlanNames.isTotal(own.getKey()))
        .map(
            own ->
                Map.entry(
                    own.getKey(),
                    own.getValue().stream().mapToDouble(PreviousForecast.Row::forecast).sum()))
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .toList();
  }

  /** Each row counts as past once all its steps are, and as coming if the new forecast ends it. */
  Beside beside(SeriesKey key, SeriesForecast made) {
    Series history = made.history();
    PlannedSteps steps = new PlannedSteps(made);
    List<PlanVsActual.Value> past = new ArrayList<>();
    Difference coming = Difference.NONE;
    PlanLayout.Planned planned = planned(key, history);
    List<PlanLayout.Placed> all = layout.place(planned);
    for (PlanLayout.Placed placed : all) {
      PreviousForecast.Row row = placed.row();
      if (placed.from() >= 0 && placed.to() <= history.size()) {
        past.add(
            new PlanVsActual.Value(
                placed.from(),
                row.forecast(),
                row.lower(),
                row.upper(),
                steps.sum(placed.from(), placed.to())));
      } else if (placed.to() > history.size() && placed.to() <= steps.end()) {
        coming =
            coming.plus(
                steps.sum(placed.from(), placed.to()),
                row.forecast(),
                steps.variance(placed.from(), placed.to()));
      }
    }
    return new Beside(PlanVsActual.of(past), coming, planned.rows().size() - all.size());
  }
}
