package ssa.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import ssa.batch.Entry;
import ssa.data.Axis;
import ssa.data.OverlayGaps;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;
import ssa.select.Settings;

/**
 * A series under test, and what each origin knows of it.
 *
 * @param actual the values that are scored, from the first; the last is that of the last horizon
 * @param known for the number of steps that an origin lies before that end, the series and its
 *     companions up to there
 */
record TestedSeries(SeriesKey key, Series actual, IntFunction<Entry> known) {
  /** One of a table, whose rows after an origin do not even decide which times are its steps. */
  static TestedSeries of(SeriesTable table, int index) {
    Entry entry = Entry.of(table, index);
    IntFunction<Optional<Series>> earlier = table.earlier(index);
    IntFunction<List<Series>> others =
        count ->
            table
                .companionsOf(index)
                .mapToObj(other -> table.earlier(other).apply(count).orElseThrow())
                .toList();
    return of(
        entry,
        count ->
            earlier
                .apply(count)
                .map(own -> new Entry(entry.key(), index, () -> own, () -> others.apply(count))));
  }

  /** One that comes with its timeline, and may take its overlay from its companions. */
  static TestedSeries of(Series given, List<Series> companions, Settings settings) {
    Series series =
        given.overlay().names().isEmpty()
            ? given.withOverlay(settings.recipe().future().overlayOf(given, companions))
            : given;
    SeriesKey key = new SeriesKey(given.name(), Map.of(), given.name());
    return of(new Entry(key, 0, () -> series, () -> companions), count -> Optional.empty());
  }

  private static TestedSeries of(Entry entry, IntFunction<Optional<Entry>> reread) {
    Series given = entry.series().get();
    Series actual = OverlayGaps.fill(given.trimmed());
    int start = given.observedEnd() - actual.size();
    return new TestedSeries(
        entry.key(),
        actual,
        later -> {
          int origin = actual.size() - later;
          Supplier<List<Series>> companions =
              () -> entry.companions().get().stream().map(one -> cut(one, start, origin)).toList();
          return reread
              .apply(start + origin)
              .orElse(new Entry(entry.key(), entry.index(), () -> actual.head(origin), companions));
        });
  }

  /** A companion from where the trimmed series starts, up to an origin. */
  private static Series cut(Series other, int start, int origin) {
    double[] known = other.head(start + origin).values();
    return Series.of(
        other.name(),
        Arrays.copyOfRange(known, Math.min(start, known.length), known.length),
        other.timeline().from(start));
  }

  /**
   * This series on the steps of its table, up to the table's last time.
   *
   * @param strict whether a series with other steps is refused
   */
  TestedSeries on(Axis axis, boolean strict) {
    return new TestedSeries(
        key,
        axis.place(actual, strict),
        later -> known.apply(actual.size() - axis.back(later).known(actual)));
  }
}
