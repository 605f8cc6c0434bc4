package ssa.evaluate;

import java.util.List;
import ssa.core.Note;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;
import ssa.select.Settings;

/**
 * SSA under some settings, which unlike a rival can borrow seasons and give sums their intervals.
 */
record SsaForecaster(String name, Settings settings) implements Forecaster {
  @Override
  public Fitted fit(Series known, List<Series> companions) {
    return new Modelled(settings.fit(known, companions));
  }

  /** A fitted model. */
  record Modelled(Model model) implements Fitted {
    @Override
    public Forecast forecast(Series history, int horizon) {
      return model.forecast(history, horizon);
    }

    @Override
    public String report() {
      return model.report();
    }

    @Override
    public List<Note> notes() {
      return model.notes();
    }
  }
}
