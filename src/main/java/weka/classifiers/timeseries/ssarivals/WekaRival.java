package weka.classifiers.timeseries.ssarivals;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import ssa.core.Note;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.data.Gaps;
import ssa.data.Series;
import ssa.evaluate.Forecaster;
import ssa.forecast.Forecast;
import ssa.select.Settings;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.NumericPrediction;
import weka.classifiers.timeseries.HoltWinters;
import weka.classifiers.timeseries.PrimingDataLearner;
import weka.classifiers.timeseries.TSForecaster;
import weka.classifiers.timeseries.WekaForecaster;
import weka.classifiers.timeseries.core.ConfidenceIntervalForecaster;
import weka.classifiers.timeseries.core.OverlayForecaster;
import weka.classifiers.timeseries.core.TSLagUser;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.filters.supervised.attribute.TSLagMaker;

/**
 * One of Weka's forecasters, or a regressor in a {@link WekaForecaster}. It gets what the Forecast
 * panel would give it, the series' period, and all the history that it can use.
 */
record WekaRival(String name, WekaScheme scheme, Settings settings) implements Forecaster {
  @Override
  public Fitted fit(Series known, List<Series> companions) {
    if (HoltWinters.class.isAssignableFrom(scheme.type())) {
      // It keeps nothing of its training, so each origin may choose its cycle.
      String report = call(() -> new Built(Gaps.fill(known))).report();
      return new Reported(
          report,
          (history, horizon) ->
              Forecast.after(
                  history, horizon, (x, steps) -> call(() -> new Built(x).forecast(x, steps))));
    }
    Built built = call(() -> new Built(Gaps.fill(known)));
    return new Reported(
        built.report(),
        (history, horizon) ->
            Forecast.after(history, horizon, (x, steps) -> call(() -> built.forecast(x, steps))));
  }

  private record Reported(String report, Fitted fitted) implements Fitted {
    @Override
    public Forecast forecast(Series history, int horizon) {
      return fitted.forecast(history, horizon);
    }
  }

  /** The forecaster, built on a series without gaps. */
  private final class Built {
    private final TSForecaster forecaster;
    private final RivalTable table;
    private String report = "";
    private List<Note> notes = List.of();

    Built(Series filled) throws Exception {
      int period = settings.periods(filled).forRival(filled).lag();
      PanelCalendar calendar = PanelCalendar.of(filled, period);
      Object made = scheme.create();
      forecaster = scheme.isLearner() ? around((Classifier) made) : (TSForecaster) made;
      boolean overlaid = forecaster instanceof OverlayForecaster;
      table = new RivalTable(overlaid ? settings.overlayOf(filled).names() : List.of(), calendar);
      if (forecaster instanceof TSLagUser user) {
        setLags(user.getTSLagMaker(), calendar, period, filled.size());
      }
      if (made instanceof HoltWinters smoother) {
        setCycle(smoother, period, filled.size());
        warnOfZeros(smoother, filled);
      }
      forecaster.setFieldsToForecast(RivalTable.TARGET);
      if (!table.overlay().isEmpty()) {
        ((OverlayForecaster) forecaster).setOverlayFields(table.overlayFields());
      }
      if (forecaster instanceof ConfidenceIntervalForecaster intervals && settings.level() > 0) {
        intervals.setConfidenceLevel(settings.level() / 100);
        if (scheme.lags().intervalSteps() > 0) {
          intervals.setCalculateConfIntervalsForForecasts(scheme.lags().intervalSteps());
        }
      }
      forecaster.buildForecaster(table.rows(filled, 0, filled.size()));
    }

    private TSForecaster around(Classifier learner) {
      WekaForecaster shell = new WekaForecaster();
      shell.setBaseForecaster(learner);
      return shell;
    }

    private void setLags(TSLagMaker lags, PanelCalendar calendar, int period, int length)
        throws Exception {
      // A forecaster with options of its own may have set its lag maker by them.
      if (forecaster instanceof WekaForecaster
          || scheme.options().isEmpty()
          || !scheme.lags().isEmpty()) {
        List<String> words = scheme.lags().words(calendar, period, length);
        lags.setOptions(words.toArray(String[]::new));
        report = readsLagsAlone() ? "The lag maker has " + Options.join(words) + "." : "";
      }
      lags.setTimeStampField(calendar == PanelCalendar.UNKNOWN ? "" : RivalTable.TIME);
      lags.setPeriodicity(calendar.periodicity());
    }

    /** It starts from two cycles, and needs a value after them. */
    private void setCycle(HoltWinters smoother, int period, int length) {
      if (!scheme.hasCycle()) {
        boolean enough = length > 2 * period;
        if (!enough && period > 1 && !smoother.getExcludeSeasonalCorrection()) {
          notes =
              List.of(
                  Note.Kind.UNSUITED_OPTION.note(
                      "Warning: %s has too few values for a cycle of %d, and goes without a season.",
                      name, period));
        }
        smoother.setSeasonCycleLength(enough ? period : 1);
        if (smoother.getSeasonCycleLength() == 1) {
          smoother.setExcludeSeasonalCorrection(true);
        }
      }
      report =
          smoother.getExcludeSeasonalCorrection()
              ? "It has no season."
              : "Its cycle has " + smoother.getSeasonCycleLength() + " steps.";
    }

    private void warnOfZeros(HoltWinters smoother, Series filled) {
      if (!smoother.getExcludeSeasonalCorrection() && Stats.min(filled.values()) <= 0) {
        notes =
            List.of(
                Note.Kind.UNSUITED_OPTION.note(
                    "Warning: the season of %s multiplies, which does not suit values of zero or less; its option -no-season drops the season.",
                    name));
      }
    }

    private boolean readsLagsAlone() {
      return forecaster instanceof WekaForecaster shell
          && !(shell.getBaseForecaster() instanceof PrimingDataLearner);
    }

    String report() {
      return report;
    }

    Forecast forecast(Series history, int steps) throws Exception {
      int origin = history.size();
      int from = 0;
      if (forecaster instanceof TSLagUser user) {
        TSLagMaker lags = user.getTSLagMaker();
        if (lags.isUsingAnArtificialTimeIndex()) {
          lags.setArtificialTimeStartValue(origin);
        }
        from = readsLagsAlone() ? Math.max(0, origin - lags.getMaxLag()) : 0;
      }
      forecaster.primeForecaster(table.rows(history, from, origin));
      List<List<NumericPrediction>> predictions =
          table.overlay().isEmpty()
              ? forecaster.forecast(steps)
              : ((OverlayForecaster) forecaster)
                  .forecast(steps, table.rows(history, origin, origin + steps));
      return Forecast.of(
              column(predictions, NumericPrediction::predicted),
              column(predictions, step -> bound(step, 0)),
              column(predictions, step -> bound(step, 1)))
          .withNotes(notes);
    }

    private double bound(NumericPrediction step, int side) {
      double[][] intervals = step.predictionIntervals();
      return settings.level() > 0 && intervals != null && intervals.length > 0
          ? intervals[0][side]
          : Double.NaN;
    }
  }

  private static double[] column(
      List<List<NumericPrediction>> predictions, ToDoubleFunction<NumericPrediction> read) {
    return predictions.stream().map(step -> step.get(0)).mapToDouble(read).toArray();
  }

  private static <T> T call(Callable<T> weka) {
    try {
      return weka.call();
    } catch (CancellationException e) {
      throw e;
    } catch (LinkageError e) {
      throw new SsaException(Failures.message(e), e);
    } catch (Exception e) {
      throw new SsaException(
          Objects.requireNonNullElse(e.getMessage(), e.toString()).strip().replaceAll("\\s+", " "),
          e);
    }
  }
}
