package weka.classifiers.timeseries.ssatool;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Gaps;
import ssa.data.Series;
import ssa.evaluate.Baseline;
import ssa.evaluate.Forecaster;
import ssa.forecast.Forecast;
import ssa.select.Settings;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.NumericPrediction;
import weka.classifiers.timeseries.PrimingDataLearner;
import weka.classifiers.timeseries.WekaForecaster;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.filters.supervised.attribute.TSLagMaker;

/**
 * A Weka regressor run through {@link WekaForecaster}, with the lags, periodic attributes and
 * overlay fields that the Forecast panel would give it. An undated series gets the calendar that
 * its period implies.
 */
record WekaRival(String name, Classifier learner, Settings settings) implements Forecaster {
  private static final List<String> PACKAGES =
      List.of("functions", "trees", "timeseries", "lazy", "rules", "meta");

  /** The panel's settings for each calendar that it detects. */
  private enum Panel {
    HOURLY(ChronoUnit.HOURS, 1, 24, 24),
    DAILY(ChronoUnit.DAYS, 1, 7, 7),
    WEEKLY(ChronoUnit.WEEKS, 1, 52, 52),
    MONTHLY(ChronoUnit.MONTHS, 1, 12, 12),
    QUARTERLY(ChronoUnit.MONTHS, 3, 4, 4),
    YEARLY(ChronoUnit.YEARS, 1, 0, 5),
    UNKNOWN(ChronoUnit.SECONDS, 0, 0, 12);

    private final ChronoUnit unit;
    private final int units;
    private final int period;
    private final int lags;

    Panel(ChronoUnit unit, int units, int period, int lags) {
      this.unit = unit;
      this.units = units;
      this.period = period;
      this.lags = lags;
    }

    boolean fits(Series series, int lag) {
      Optional<LocalDateTime> first = series.timeline().dateTime(0);
      if (first.isEmpty() || this == UNKNOWN) {
        return period == lag || this == UNKNOWN;
      }
      double step =
          Duration.between(first.get(), series.timeline().dateTime(100).orElseThrow()).toSeconds()
              / 100.0;
      return Math.abs(step / (units * unit.getDuration().toSeconds()) - 1) < 0.03;
    }
  }

  /** Reads a class name, short or full, with its options. */
  static WekaRival of(String specification, Settings settings) {
    try {
      String[] words = Utils.splitOptions(specification);
      Classifier learner = (Classifier) find(words[0]).getConstructor().newInstance();
      String[] options = Arrays.copyOfRange(words, 1, words.length);
      if (learner instanceof OptionHandler handler && options.length > 0) {
        handler.setOptions(options);
      }
      Utils.checkForRemainingOptions(options);
      return new WekaRival(specification, learner, settings);
    } catch (SsaException e) {
      throw e;
    } catch (Exception e) {
      String message = "-against '%s' cannot be set up (%s); check its options.";
      throw new SsaException(Text.format(message, specification, Failures.message(e)), e);
    }
  }

  private static Class<?> find(String name) {
    String bare = name.replaceFirst("^\\.", "");
    Stream<String> usual =
        Stream.concat(
            Stream.of(bare, "weka.classifiers." + bare),
            PACKAGES.stream().map(p -> "weka.classifiers." + p + "." + bare));
    return usual
        .flatMap(WekaRival::load)
        .findFirst()
        .or(
            () -> {
              // This also makes the list of classes, which only weka.Run and the GUI have already.
              weka.core.ClassDiscovery.clearCache();
              return weka.core.ClassDiscovery.find("." + bare).stream()
                  .filter(match -> match.endsWith("." + bare))
                  .flatMap(WekaRival::load)
                  .findFirst();
            })
        .orElseThrow(
            () ->
                SsaException.of(
                    "-against names '%s', which is unknown; use %s, a Weka regressor such as LinearRegression, or ssa with options.",
                    name, Text.join(", ", List.of(Baseline.values()), Text::name)));
  }

  private static Stream<Class<?>> load(String className) {
    try {
      return Stream.<Class<?>>of(Class.forName(className))
          .filter(Classifier.class::isAssignableFrom);
    } catch (ClassNotFoundException e) {
      return Stream.empty();
    }
  }

  @Override
  public Fitted fit(Series known, List<Series> companions) {
    Series filled = Gaps.fill(known);
    int lag = settings.periods(filled).lag();
    Panel panel =
        Stream.of(Panel.values())
            .filter(candidate -> candidate.fits(filled, lag))
            .findFirst()
            .orElseThrow();
    RivalTable table = new RivalTable(settings.overlayOf(filled).names(), panel.unit, panel.units);
    WekaForecaster forecaster = call(WekaForecaster::new);
    TSLagMaker lags = forecaster.getTSLagMaker();
    lags.setTimeStampField(panel == Panel.UNKNOWN ? "" : RivalTable.TIME);
    lags.setPeriodicity(TSLagMaker.Periodicity.valueOf(panel.name()));
    lags.setAddAMIndicator(panel == Panel.HOURLY);
    lags.setAddDayOfWeek(panel == Panel.DAILY);
    lags.setAddWeekendIndicator(panel == Panel.DAILY);
    lags.setAddMonthOfYear(panel == Panel.WEEKLY || panel == Panel.MONTHLY);
    lags.setAddQuarterOfYear(
        panel == Panel.WEEKLY || panel == Panel.MONTHLY || panel == Panel.QUARTERLY);
    int needed =
        learner instanceof PrimingDataLearner priming ? priming.getMinRequiredTrainingPoints() : 1;
    lags.setMaxLag(Math.max(needed, Math.min(filled.size() / 2, panel.lags)));
    call(
        () -> {
          forecaster.setFieldsToForecast(RivalTable.TARGET);
          if (!table.overlayFields().isEmpty()) {
            forecaster.setOverlayFields(table.overlayFields());
          }
          forecaster.setBaseForecaster(AbstractClassifier.makeCopy(learner));
          forecaster.buildForecaster(table.rows(filled, 0, filled.size()));
          return forecaster;
        });
    return (history, horizon) ->
        Forecast.after(
            history,
            horizon,
            (series, steps) -> call(() -> forecast(forecaster, series, steps, table)));
  }

  private static Forecast forecast(
      WekaForecaster forecaster, Series history, int steps, RivalTable table) throws Exception {
    TSLagMaker lags = forecaster.getTSLagMaker();
    if (lags.isUsingAnArtificialTimeIndex()) {
      lags.setArtificialTimeStartValue(history.size());
    }
    int origin = history.size();
    forecaster.primeForecaster(table.rows(history, Math.max(0, origin - lags.getMaxLag()), origin));
    List<List<NumericPrediction>> predictions =
        forecaster.isUsingOverlayData()
            ? forecaster.forecast(steps, table.rows(history, origin, origin + steps))
            : forecaster.forecast(steps);
    return Forecast.of(predictions.stream().mapToDouble(step -> step.get(0).predicted()).toArray());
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
