package ssa.evaluate;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ssa.batch.Source;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.forecast.Forecast;

/** One forecaster's fits, which are made at the first origin of a block and serve its others. */
final class Fits {
  private final Forecaster forecaster;

  /** SSA is fitted as {@code forecast} fits it, with the seasons that totals lend. */
  private final Optional<Source> ours;

  private final Map<String, Forecaster.Fitted> bySeries = new ConcurrentHashMap<>();

  Fits(Forecaster forecaster) {
    this.forecaster = forecaster;
    ours =
        forecaster instanceof SsaForecaster ssa
            ? Optional.of(new Source.Fitting(ssa.settings()))
            : Optional.empty();
  }

  /** The fits for the block's first origin, or for a later one. */
  Source source(boolean first) {
    return new Source() {
      private static final long serialVersionUID = 1L;

      @Override
      public Fit fit(Job job) {
        Forecaster.Fitted kept = first ? null : bySeries.get(identity(job.series()));
        return kept == null ? afresh(job) : using(kept);
      }

      @Override
      public List<Double> periods(Series guide) {
        return ours.filter(any -> first).map(source -> source.periods(guide)).orElse(List.of());
      }
    };
  }

  /** The fit to a series, unless the forecaster is SSA, whose forecasts bring their own report. */
  Optional<Forecaster.Fitted> ofRival(Series series) {
    return Optional.ofNullable(bySeries.get(identity(series))).filter(any -> ours.isEmpty());
  }

  /** A fit does not serve a series that has since gained times of the week. */
  private static String identity(Series series) {
    return series.name() + Arrays.toString(series.timeline().periods());
  }

  private Source.Fit afresh(Source.Job job) {
    if (ours.isPresent()) {
      Source.Fit fit = ours.get().fit(job);
      bySeries.put(identity(job.series()), new SsaForecaster.Modelled(fit.model().orElseThrow()));
      return fit;
    }
    Forecaster.Fitted fitted =
        forecaster.fit(job.series().trimmed(), new Companions(job.companions()));
    bySeries.put(identity(job.series()), fitted);
    return using(fitted);
  }

  private static Source.Fit using(Forecaster.Fitted fitted) {
    return fitted instanceof SsaForecaster.Modelled known
        ? Source.Fit.saved(known.model())
        : new Source.Fit(
            Optional.empty(), true, (past, steps) -> finite(fitted.forecast(past, steps)));
  }

  static Forecast finite(Forecast forecast) {
    if (!Vectors.finite(forecast.values())) {
      throw new SsaException("its forecast is not a finite number.");
    }
    return forecast;
  }

  /** A table may have hundreds, so they are built only for a forecaster that looks at them. */
  private static final class Companions extends AbstractList<Series> {
    private final Supplier<List<Series>> build;
    private @Nullable List<Series> built;

    Companions(Supplier<List<Series>> build) {
      this.build = build;
    }

    private List<Series> all() {
      if (built == null) {
        built = build.get();
      }
      return built;
    }

    @Override
    public Series get(int index) {
      return all().get(index);
    }

    @Override
    public int size() {
      return all().size();
    }
  }
}
