package ssa.evaluate;

import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Gaps;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.prepare.Periods;
import ssa.select.Settings;

/**
 * The rivals from R's forecast package (Hyndman and Khandakar, 2008), each at its defaults. All
 * four have normal intervals, so one interval from R gives every level and quantile.
 */
@Internal
public enum RModel {
  /** {@code auto.arima}. Its orders and coefficients stay as they were fitted. */
  ARIMA(1),
  /** {@code ets}. Its form and parameters stay as they were fitted. */
  ETS(2),
  /** {@code thetaf}, afresh at every origin. */
  THETA(3),
  /** {@code stlf} with all the periods, afresh at every origin. */
  STLF(4);

  /** The longest seasonal lag that R's {@code arima} takes. */
  private static final int LONGEST_ARIMA_LAG = 350;

  /** The place in the script's list of models. */
  private final int number;

  RModel(int number) {
    this.number = number;
  }

  /** This model with the periods and level of some settings. */
  public Forecaster with(Settings settings, RProcess r) {
    return new NamedForecaster(
        Text.name(this), (known, companions) -> fit(Gaps.fill(known), settings, r));
  }

  private Forecaster.Fitted fit(Series filled, Settings settings, RProcess r) {
    RProcess.RFit fit =
        r.fit(
            number,
            periods(settings.periods(filled).forRival(filled), filled.size()),
            filled.values());
    double coverage = settings.level() > 0 ? settings.level() / 100 : Double.NaN;
    return (history, horizon) ->
        Forecast.after(
            history,
            horizon,
            (x, steps) -> {
              double[] answer = fit.forecast(x.values(), steps);
              return Baseline.normal(steps, h -> answer[h], h -> answer[steps + h], coverage);
            });
  }

  private double[] periods(Periods periods, int length) {
    if (this != STLF) {
      return new double[] {this == ARIMA && periods.lag() > LONGEST_ARIMA_LAG ? 1 : periods.lag()};
    }
    double[] usable =
        periods.lengths().stream().mapToDouble(p -> p).filter(p -> 2 * p < length).toArray();
    if (usable.length == 0) {
      throw new SsaException(
          "stlf needs a season and more than two periods of it; give -period, or use ets.");
    }
    return usable;
  }
}
