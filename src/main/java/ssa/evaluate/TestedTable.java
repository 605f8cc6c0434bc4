package ssa.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import ssa.batch.Entry;
import ssa.batch.Levels;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.data.Axis;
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

  /** A total's actual value is missing wherever one of its series' is. */
  private void settle(List<SeriesResult<SeriesForecast>> results, Levels levels) {
    Map<SeriesKey, double[]> later = new HashMap<>();
    for (SeriesResult<SeriesForecast> result : results) {
      SeriesKey key = result.key();
      SeriesResult<TestedSeries> member = members.get(key);
      if (member == null) {
        sums.put(key, result.map(made -> total(made, Objects.requireNonNull(later.get(key)))));
      } else if (result.failure().isPresent()) {
        member.any().ifPresent(series -> apart.put(key, series));
        members.put(key, SeriesResult.failed(key, result.failure().get()));
      } else {
        double[] all = member.value().actual().values();
        double[] own = Arrays.copyOfRange(all, all.length - tested, all.length);
        levels
            .totalsOf(key)
            .forEach(
                total ->
                    Vectors.add(later.computeIfAbsent(total, any -> new double[tested]), 1, own));
      }
    }
  }

  private Total total(SeriesForecast first, double[] later) {
    Series history = axis.back(tested).place(first.history(), false);
    return new Total(history.withValues(Vectors.joined(history.values(), later)), first.addends());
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
