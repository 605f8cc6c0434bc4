package weka.classifiers.timeseries;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Workers;
import ssa.forecast.Model;
import ssa.select.ModelOption;
import ssa.select.OptionText;
import ssa.select.Settings;
import weka.classifiers.evaluation.NumericPrediction;
import weka.classifiers.timeseries.core.ConfidenceIntervalForecaster;
import weka.classifiers.timeseries.core.OverlayForecaster;
import weka.classifiers.timeseries.core.TSLagUser;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.ModelStream;
import weka.classifiers.timeseries.ssasupport.Predictions;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.filters.supervised.attribute.TSLagMaker;

/**
 * SSA as a forecaster: the door for Weka's {@code TSEvaluation} harness and for Java programs.
 * Unlike the base learner {@link SSA} it sees dates and all targets, and gives its own prediction
 * intervals. Any priming window will do, even one instance: what came before it is recovered from
 * the training data and the earlier windows.
 */
@NullMarked
public class SSAForecaster extends StatelessForecaster
    implements SSAOptions, TSLagUser, ConfidenceIntervalForecaster, OverlayForecaster {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 2;
  private static final String FIELDS_HELP =
      "The attributes to forecast, separated by commas. Default: each numeric one that is not the time.";
  private static final String TIME_HELP =
      "The attribute that holds the time, or none. Default: the first date attribute.";

  private transient Settings settings = Settings.defaults();
  private transient String timeStampField = "";

  private transient int intervalSteps = Limits.HORIZON;
  private transient HarnessClock clock = new HarnessClock(new TSLagMaker());
  private transient @Nullable TargetModels fitted;

  /** Whether the targets were found in the last data, and so are no choice for the next. */
  private transient boolean foundFields;

  /** Runs Weka's harness with a new forecaster. */
  public static void main(String[] args) {
    SSAForecaster forecaster = new SSAForecaster();
    forecaster.run(forecaster, args);
  }

  /** Describes the forecaster in Weka's help. */
  public String globalInfo() {
    return "Forecasts one or more time series with Singular Spectrum Analysis (SSA), with prediction"
        + " intervals. With no option it votes among many SSA models; with window and grouping set it"
        + " is one textbook model.\n\nFor more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public void configure(Settings settings) {
    this.settings = settings;
  }

  @Override
  @OptionMetadata(displayName = "fieldsToForecast", description = FIELDS_HELP, displayOrder = 1)
  public String getFieldsToForecast() {
    return m_fieldsToForecast == null ? "" : String.join(",", m_fieldsToForecast);
  }

  @Override
  public void setFieldsToForecast(String targets) throws Exception {
    super.setFieldsToForecast(targets);
    foundFields = false;
  }

  /** The tip of {@code -F}. */
  public String fieldsToForecastTipText() {
    return FIELDS_HELP;
  }

  /** The value of {@code -time}. */
  public String getTimeStampField() {
    return timeStampField;
  }

  /** Sets {@code -time}. */
  @OptionMetadata(displayName = "timeStampField", description = TIME_HELP, displayOrder = 2)
  public void setTimeStampField(String name) {
    timeStampField = name;
  }

  /** The tip of {@code -time}. */
  public String timeStampFieldTipText() {
    return TIME_HELP;
  }

  /** Whether {@code -multivariate} is set. */
  public boolean getMultivariate() {
    return settings.isSet(ModelOption.MULTIVARIATE);
  }

  /** Sets {@code -multivariate}. */
  public void setMultivariate(boolean together) {
    settings = settings.with(ModelOption.MULTIVARIATE, Boolean.toString(together));
  }

  /** The tip of {@code -multivariate}. */
  public String multivariateTipText() {
    return ModelOption.MULTIVARIATE.help();
  }

  @Override
  public Enumeration<Option> listOptions() {
    List<Option> options = new ArrayList<>();
    options.add(WekaOptions.describe("F", "<names>", fieldsToForecastTipText()));
    options.add(
        WekaOptions.describe("time", "<name>", timeStampFieldTipText() + " Also spelled -G."));
    options.add(
        WekaOptions.describe(
            "conf", "<steps>", "The number of steps that get intervals. Default: all."));
    Stream.of(ModelOption.values()).map(WekaOptions::describe).forEach(options::add);
    return Collections.enumeration(options);
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    setFieldsToForecast(Utils.getOption('F', options));
    timeStampField = WekaOptions.either("time", "G", options);

    String steps = Utils.getOption("conf", options);
    intervalSteps =
        steps.isEmpty()
            ? Limits.HORIZON
            : Integer.parseInt(OptionText.whole("conf", steps, 0, Limits.HORIZON));
    settings = WekaOptions.take(options);
    WekaOptions.refuseRest(options);
  }

  @Override
  public String[] getOptions() {
    List<String> words = new ArrayList<>();
    BiConsumer<String, String> add =
        (flag, value) -> words.addAll(value.isEmpty() ? List.of() : List.of(flag, value));
    add.accept("-F", getFieldsToForecast());
    add.accept("-time", timeStampField);

    add.accept("-conf", intervalSteps == Limits.HORIZON ? "" : Integer.toString(intervalSteps));
    words.addAll(settings.options());
    return words.toArray(new String[0]);
  }

  @Override
  public void setConfidenceLevel(double share) {
    settings = settings.withLevel(Math.round(1e8 * share) / 1e6);
    if (fitted != null) {
      fitted.setLevel(settings.level());
    }
  }

  @Override
  public double getConfidenceLevel() {
    return settings.level() / 100;
  }

  @Override
  public boolean isProducingConfidenceIntervals() {
    return intervalSteps > 0 && settings.level() > 0;
  }

  @Override
  public void setCalculateConfIntervalsForForecasts(int steps) {
    intervalSteps = steps;
  }

  @Override
  public int getCalculateConfIntervalsForForecasts() {
    return intervalSteps;
  }

  @Override
  public void setOverlayFields(@Nullable String names) {
    settings =
        names == null || names.isBlank() ? settings.withOverlay() : settings.withOverlay(names);
  }

  @Override
  public String getOverlayFields() {
    return settings.isSet(ModelOption.OVERLAY) ? settings.get(ModelOption.OVERLAY) : "";
  }

  @Override
  public boolean isUsingOverlayData() {
    return fitted == null
        ? settings.isSet(ModelOption.OVERLAY)
        : !fitted.columns().overlay().isEmpty();
  }

  @Override
  public TSLagMaker getTSLagMaker() {
    return clock.lagMaker();
  }

  /**
   * Of a lag maker's settings, the time stamp, the overlay fields, the skip list and "adjust for
   * variance" count.
   */
  @Override
  public void setTSLagMaker(TSLagMaker lagMaker) {
    clock = new HarnessClock(lagMaker);
  }

  @Override
  public String getAlgorithmName() {
    return ("SSA " + settings).strip();
  }

  @Override
  public void reset() {
    fitted = null;
  }

  @Override
  public void buildForecaster(Instances data, PrintStream... progress) throws Exception {
    build(data, ZoneId.systemDefault());
  }

  /** Builds on data whose dates are shown by the clocks of a zone. */
  void build(Instances data, ZoneId zone) throws Exception {
    reset();
    String fields = foundFields ? "" : getFieldsToForecast();
    String stamp = timeStampField.isEmpty() ? clock.givenStamp(data) : timeStampField;
    if (getTSLagMaker().getOverlayFields() != null) {
      setOverlayFields(String.join(",", getTSLagMaker().getOverlayFields()));
    }
    List<String> overlay =
        Stream.of(getOverlayFields().split(","))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    Columns columns =
        Columns.of(data, fields, overlay, stamp, zone).skipping(clock.givenSkips(), data);
    boolean logarithms = getTSLagMaker().getAdjustForVariance();
    adopt(
        TargetModels.fit(
            columns, data, logarithms ? settings.with(ModelOption.TRANSFORM, "log") : settings));
    foundFields = fields.isEmpty();
  }

  void adopt(TargetModels models) throws Exception {
    clock.show(models);
    m_fieldsToForecast = new ArrayList<>(models.columns().targets());
    fitted = models;
  }

  @Override
  public void primeForecaster(Instances window) throws Exception {
    TargetModels models = fitted();
    if (!window.isEmpty()) {
      models.prime(window, clock.announced());
    }
  }

  /** The steps after the priming instances; unprimed, the steps after the training data. */
  @Override
  public List<List<NumericPrediction>> forecast(int steps, PrintStream... progress) {
    return predictions(steps, List.of());
  }

  /** As many of the steps as there are instances with their overlay; their targets are not read. */
  @Override
  public List<List<NumericPrediction>> forecast(
      int steps, @Nullable Instances overlay, PrintStream... progress) {
    int shown = overlay == null || !isUsingOverlayData() ? 0 : Math.min(steps, overlay.size());
    return overlay == null || shown <= 0
        ? predictions(steps, List.of())
        : predictions(shown, overlay.subList(0, shown));
  }

  private List<List<NumericPrediction>> predictions(int steps, List<Instance> future) {
    Workers.checkInterrupt();
    return Predictions.of(fitted().forecast(steps, future, settings.threads()), intervalSteps);
  }

  /** The fitted model of each target, by name. */
  public Map<String, Model> models() {
    Map<String, Model> models = new LinkedHashMap<>();
    List<String> targets = fitted().columns().targets();
    targets.forEach(name -> models.put(name, fitted().models().get(models.size())));
    return models;
  }

  TargetModels fitted() {
    if (fitted == null) {
      throw new SsaException("No model has been built yet.");
    }
    return fitted;
  }

  /**
   * Runs Weka's harness as {@code weka.Run} does. An error prints one line; from a shell it also
   * ends Java with status 1, but never inside another program, such as Weka's Simple CLI.
   */
  @Override
  public void run(Object forecaster, String[] options) {
    Harness.guarded(getClass(), options, words -> runForecaster((TSForecaster) forecaster, words));
  }

  /**
   * Runs Weka's harness, and throws an {@link SsaException} where the stock driver would print a
   * trace.
   */
  @Override
  public void runForecaster(TSForecaster forecaster, String[] options) {
    if (forecaster instanceof SSAForecaster ours) {
      Harness.run(ours, options);
    } else {
      super.runForecaster(forecaster, options);
    }
  }

  @Override
  public String toString() {
    if (fitted == null) {
      return "SSAForecaster: no model has been built yet.";
    }
    return fitted.report(ForecastColumns.of(settings)) + "\n" + fitted.notes() + "\n";
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    ValueWriter values =
        new ValueWriter().integer(FORMAT).text(settings.toString()).text(timeStampField);
    values
        .integer(intervalSteps)
        .flag(getTSLagMaker().getAdjustForVariance())
        .flag(foundFields)
        .flag(fitted != null);
    if (fitted != null) {
      fitted.write(values);
    }
    out.defaultWriteObject();
    out.writeObject(values.finish());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    ValueReader values = ModelStream.values(in);
    int format = values.version(FORMAT);
    settings = Settings.parse(values.text());
    timeStampField = values.text();
    if (format == 1) {
      // Such a model did not read them; one that is built again does.
      setOverlayFields(values.text());
    }
    intervalSteps = values.integer();
    clock = new HarnessClock(new TSLagMaker());
    getTSLagMaker().setAdjustForVariance(values.flag());
    foundFields = format > 1 && values.flag();
    if (values.flag()) {
      TargetModels models = TargetModels.read(values, format);
      try {
        adopt(models);
      } catch (Exception e) {
        throw new IOException(e);
      }
    }
  }
}
