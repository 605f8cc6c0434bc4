package ssa.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import ssa.batch.Entry;
import ssa.batch.Levels;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Axis;
import ssa.data.Filling;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;

/** The series of a table that are tested on the same origins, and the totals that they make. */
final class TestedTable {
  private final Axis axis;
  private final Optional<Levels> totals;

  /** The number of steps from the first origin to the end. */
  private final int tested;

  /** In the table's order; a failure for each series that takes no part. */
  private final Map<SeriesKey, SeriesResult<TestedSeries>> members = new LinkedHashMap<>();

  /** Those that take no part, and can still be tested by themselves. */
  private final Map<SeriesKey, TestedSeries> apart = new HashMap<>();

  /** Empty until the first forecasts have settled what each total holds. */
  private final Map<SeriesKey, SeriesResult<Total>> sums = new HashMap<>();

  private record Total(Series actual, int addends) {}

  TestedTable(SeriesTable table, Axis axis, Optional<Levels> totals, int tested) {
    this.axis = axis;
    this.totals = totals;
    this.tested = tested;
    for (int i = 0; i < table.size(); i++) {
      int index = i;
      SeriesKey key = table.key(index);
      members.put(key, SeriesResult.attempt(key, () -> placed(TestedSeries.of(table, index))));
    }
  }

  private TestedSeries placed(TestedSeries own) {
    TestedSeries placed = own.on(axis, totals.isPresent());
    Series series = placed.actual();
    int origin = series.size() - tested;
    if (Axis.time(series.timeline(), origin) != Axis.time(axis.timeline(), -tested)) {
      apart.put(own.key(), own);
      throw new SsaException("It keeps other steps than the table, and so has its own origins.");
    }
    if (origin <= 0) {
      throw SsaException.of(
          "It has no value up to the first origin, %s; use fewer -origins, or a shorter -horizon.",
          series.timeline().label(origin - 1));
    }
    if (series.observedEnd() <= origin) {
      throw SsaException.of(
          "It has no value after the first origin, %s; if it has ended, give -absent zero.",
          series.timeline().label(origin - 1));
    }
    return placed;
  }

  /** The table as it was some steps before its end. */
  List<Entry> known(int later) {
    List<Entry> entries = new ArrayList<>();
    members.forEach(
        (key, member) -> {
          SeriesResult<Entry> known = member.map(series -> series.known().apply(later));
          entries.add(
              known
                  .any()
                  .orElseGet(
                      () -> Entry.failed(key, entries.size(), known.failure().orElseThrow())));
        });
    return entries;
  }

  /**
   * The results from an origin, in which a total fails unless it holds the series that it held in
   * the first. Those are the series that the first forecaster could forecast from the first origin.
   */
  List<SeriesResult<SeriesForecast>> settled(List<SeriesResult<SeriesForecast>> results) {
    if (totals.isPresent() && sums.isEmpty()) {
      settle(results, totals.get());
    }
    return results.stream().map(result -> result.map(made -> whole(result.key(), made))).toList();
  }

  private SeriesForecast whole(SeriesKey key, SeriesForecast made) {
    if (made.isTotal() && made.addends() != total(key).addends) {
      throw new SsaException("it failed on one of the total's series.");
    }
    return made;
  }

  /**
   * A total's actual value is the sum of its series', with estimates for those that are missing.
   */
  private void settle(List<SeriesResult<SeriesForecast>> results, Levels levels) {
    Map<SeriesKey, Actuals> later = new HashMap<>();
    for (SeriesResult<SeriesForecast> result : results) {
      SeriesKey key = result.key();
      SeriesResult<TestedSeries> member = members.get(key);
      if (member == null) {
        sums.put(key, result.map(made -> total(made, Objects.requireNonNull(later.get(key)))));
      } else if (result.failure().isPresent()) {
        member.any().ifPresent(series -> apart.put(key, series));
        members.put(key, SeriesResult.failed(key, result.failure().get()));
      } else {
        Series actual = member.value().actual();
        double[] estimates = estimates(actual);
        levels
            .totalsOf(key)
            .forEach(
                total ->
                    later
                        .computeIfAbsent(total, any -> new Actuals(tested))
                        .add(actual.values(), estimates));
      }
    }
  }

  /** A series' values with its gaps filled, and the mean of its latest after its last. */
  private double[] estimates(Series actual) {
    double[] filled = Filling.BRISK.fill(actual).values();
    double latest =
        Stats.mean(Arrays.copyOfRange(filled, Math.max(0, filled.length - tested), filled.length));
    return Vectors.joined(filled, Vectors.filled(actual.size() - actual.observedEnd(), latest));
  }

  private Total total(SeriesForecast first, Actuals later) {
    Series history = axis.back(tested).place(first.history(), false);
    Series whole =
        Series.of(
            history.name(), Vectors.joined(history.values(), later.values()), history.timeline());
    return new Total(
        whole.withOverlay(history.overlay()).withNotes(later.notes()), first.addends());
  }

  /** A total's values after the first origin. */
  private static final class Actuals {
    /** A value is scored unless more than this share of it is estimated. */
    private static final double MOST_ESTIMATED = 0.1;

    private final double[] sums;
    private final double[] sizes;
    private final double[] estimated;

    Actuals(int steps) {
      sums = new double[steps];
      sizes = new double[steps];
      estimated = new double[steps];
    }

    /** Both arrays end at the table's last time. */
    void add(double[] values, double[] estimates) {
      for (int back = 1; back <= sums.length; back++) {
        int t = sums.length - back;
        double value = estimates[estimates.length - back];
        sums[t] += value;
        sizes[t] += Math.abs(value);
        estimated[t] += Double.isNaN(values[values.length - back]) ? Math.abs(value) : 0;
      }
    }

    private boolean isKnown(int t) {
      return estimated[t] <= MOST_ESTIMATED * sizes[t];
    }

    double[] values() {
      return IntStream.range(0, sums.length)
          .mapToDouble(t -> isKnown(t) ? sums[t] : Double.NaN)
          .toArray();
    }

    List<Note> notes() {
      int count = Vectors.indices(sums.length, t -> estimated[t] > 0 && isKnown(t)).length;
      return count == 0
          ? List.of()
          : List.of(
              Note.Kind.ESTIMATED_ACTUALS.note(
                  "The total is scored on %s with estimates for the missing values of its series, which make at most %s of each.",
                  Text.count(count, "actual value"), Text.percent(MOST_ESTIMATED)));
    }
  }

  private Total total(SeriesKey key) {
    return Objects.requireNonNull(sums.get(key)).value();
  }

  /** A series that takes no part, if it can be tested by itself. */
  Optional<TestedSeries> apart(SeriesKey key) {
    return Optional.ofNullable(apart.get(key));
  }

  /** The values of a series or a total; if it takes no part, the reason is thrown. */
  Series actual(SeriesKey key) {
    SeriesResult<TestedSeries> member = members.get(key);
    return member == null ? total(key).actual : member.value().actual();
  }
}
