package ssa.study;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import ssa.batch.TableOption;
import ssa.core.Internal;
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

  /** The test of a series of so many values. Unasked, its origins stay in its later half. */
  Backtest.Setup setup(int values) {
    int fitting = Math.floorDiv(values / 2 - horizon, every) + 1;
    int count = origins.orElse(Math.max(1, Math.min(USUAL_ORIGINS, fitting)));
    return new Backtest.Setup(models, horizon, count, refit, settings, every);
  }
}
