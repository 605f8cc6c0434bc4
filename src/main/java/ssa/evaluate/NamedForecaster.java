package ssa.evaluate;

import java.util.List;
import java.util.function.BiFunction;
import ssa.core.Internal;
import ssa.data.Series;

/** A way of fitting, under a name. */
@Internal
public record NamedForecaster(String name, BiFunction<Series, List<Series>, Fitted> fitting)
    implements Forecaster {
  @Override
  public Fitted fit(Series known, List<Series> companions) {
    return fitting.apply(known, companions);
  }
}
