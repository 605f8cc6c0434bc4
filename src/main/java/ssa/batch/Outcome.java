package ssa.batch;

import java.util.Optional;
import java.util.function.Supplier;
import ssa.data.SeriesKey;

/**
 * What became of a series or a total on its way through a {@link Flow}.
 *
 * @param index its place in the table; a total has that of its first series
 * @param level a total's, as {@link Levels} counts it; {@link #SERIES} for a series
 * @param addends the number of series in a total
 */
record Outcome(
    SeriesKey key,
    int index,
    int level,
    int addends,
    Optional<ForecastRecord> forecastRecord,
    Optional<RuntimeException> failure) {
  static final int SERIES = -1;

  static Outcome attempt(
      SeriesKey key, int index, int level, int addends, Supplier<ForecastRecord> work) {
    SeriesResult<ForecastRecord> result = SeriesResult.attempt(key, work);
    return new Outcome(key, index, level, addends, result.any(), result.failure());
  }

  /** Tells it from every other series and total. */
  String identity() {
    return level == SERIES ? "series " + key.name() : identity(key, level);
  }

  /** That of the total of a level that a series belongs to. */
  static String identity(SeriesKey series, int level) {
    return "total " + Levels.identity(series, level);
  }

  Outcome with(ForecastRecord other) {
    return new Outcome(key, index, level, addends, Optional.of(other), Optional.empty());
  }

  SeriesResult<SeriesForecast> result() {
    return SeriesResult.attempt(
        key, () -> new SeriesForecast(forecastRecord.orElseThrow(failure::orElseThrow), addends));
  }
}
