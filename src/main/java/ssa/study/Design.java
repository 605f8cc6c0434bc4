package ssa.study;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import ssa.batch.SeriesResult;
import ssa.batch.TableOption;
import ssa.core.Internal;
import ssa.data.SeriesTable;
import ssa.evaluate.Backtest;
import ssa.evaluate.Forecaster;
import ssa.select.Settings;

/**
 * What a study tests, and how. The other parts are those of a {@link Backtest.Setup}.
 *
 * @param models the first is the base, which the others are tested against
 * @param origins empty for as many as suit each series
 */
@Internal
public record Design(
    List<Forecaster> models,
    int horizon,
    OptionalInt origins,
    int refit,
    int every,
    Settings settings,
    Map<TableOption, String> options) {
  /** The most origins that a series gets unasked. */
  public static final int USUAL_ORIGINS = 12;

  /** The models' names. */
  public List<String> names() {
    return models.stream().map(Forecaster::name).toList();
  }

  /** The test of one of a table's series, which has its own origins. */
  public Backtest.Setup setup(SeriesTable table, int index) {
    return setup(origins.isPresent() ? 0 : size(table, index));
  }

  /** That of a table whose series share their origins, which suit the middle one by length. */
  public Backtest.Setup setup(SeriesTable table) {
    int[] sizes = IntStream.range(0, table.size()).map(i -> size(table, i)).sorted().toArray();
    return setup(sizes[sizes.length / 2]);
  }

  /** 0 for a series that cannot be read, which its test will report. */
  private static int size(SeriesTable table, int index) {
    return SeriesResult.attempt(table.key(index), () -> table.series(index).trimmed().size())
        .any()
        .orElse(0);
  }

  /** The test of a series of so many values. Unasked, its origins stay in its later half. */
  private Backtest.Setup setup(int values) {
    int fitting = Math.floorDiv(values / 2 - horizon, every) + 1;
    int count = origins.orElse(Math.max(1, Math.min(USUAL_ORIGINS, fitting)));
    return new Backtest.Setup(models, horizon, count, refit, settings, every);
  }
}
