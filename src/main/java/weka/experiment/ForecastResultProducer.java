package weka.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import ssa.core.Limits;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.select.OptionText;
import weka.classifiers.timeseries.ssasupport.ExperimentRows;
import weka.classifiers.timeseries.ssatool.ExperimentRun;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionHandler;

/**
 * Compares forecasters in Weka's Experimenter. Each series of a data set is tested on rolling
 * origins, and run k is its k-th origin. The options and the numbers are those of {@code compare}.
 */
@NullMarked
public class ForecastResultProducer implements ResultProducer, OptionHandler {
  private static final long serialVersionUID = 1L;
  private static final String AUTO = "auto";

  private String models = "ssa,seasonal-naive";
  private int horizon = 12;
  private String origins = AUTO;
  private String moreOptions = "";

  @SuppressWarnings("serial")
  private ResultListener listener = new CSVResultListener();

  private transient @Nullable Instances data;

  /** The results on that data, once a run has asked for them. */
  private transient @Nullable ExperimentRun tested;

  /** Describes the producer in Weka's object editor. */
  public String globalInfo() {
    return "Compares forecasters on time series: SSA, baselines and any of Weka's. Each series is forecast from rolling"
        + " origins, and each run is one origin, so set the runs from 1 to 12, or to the number of origins."
        + " A series that has fewer origins has fewer runs. The numbers are those of the command compare.\n\n"
        + "In the Analyse tab, choose the comparison field MASE. Less is better, so * marks a significantly"
        + " better model, and v a worse one.";
  }

  /** The models, as {@code compare -models} takes them. */
  public String getModels() {
    return models;
  }

  /** Sets the models. */
  public void setModels(String models) {
    this.models = models;
    tested = null;
  }

  /** Their help in the object editor. */
  public String modelsTipText() {
    return "The models, separated by commas, each with its options: ssa, ssa -window 24 -grouping 1-12, seasonal-naive,"
        + " constant, HoltWinters, SMOreg -C 2, or any Weka regressor or forecaster by its class name.";
  }

  /** The number of steps that are forecast from each origin. */
  public int getHorizon() {
    return horizon;
  }

  /** Sets the horizon. */
  public void setHorizon(int horizon) {
    this.horizon = horizon;
    tested = null;
  }

  /** Its help in the object editor. */
  public String horizonTipText() {
    return "The steps to forecast from each origin. The origins lie as far apart, so no two runs score the same value.";
  }

  /** The number of origins, or auto. */
  public String getOrigins() {
    return origins;
  }

  /** Sets the origins. */
  public void setOrigins(String origins) {
    this.origins = origins.strip();
    tested = null;
  }

  /** Their help in the object editor. */
  public String originsTipText() {
    return "The number of origins of each series. auto takes as many as fit in its later half, up to 12.";
  }

  /** Further options of {@code compare}. */
  public String getMoreOptions() {
    return moreOptions;
  }

  /** Sets those options. */
  public void setMoreOptions(String moreOptions) {
    this.moreOptions = moreOptions;
    tested = null;
  }

  /** Their help in the object editor. */
  public String moreOptionsTipText() {
    return "Further options of the command compare, such as -F sales, -id store, -period 7 or -refit 0.";
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Collections.enumeration(
        List.of(
            new Option("\t" + modelsTipText(), "models", 1, "-models <list>"),
            new Option("\t" + horizonTipText(), "horizon", 1, "-horizon <steps>"),
            new Option("\t" + originsTipText(), "origins", 1, "-origins <number>"),
            new Option("\t" + moreOptionsTipText(), "more", 1, "-more <options>")));
  }

  /** Takes its own options; any others are added to the further ones. */
  @Override
  public void setOptions(String[] options) {
    List<String> words = new ArrayList<>(List.of(options));
    words.removeIf(String::isEmpty);
    ForecastResultProducer usual = new ForecastResultProducer();
    setModels(Options.take(words, "models").orElse(usual.models));
    setHorizon(
        Options.take(words, "horizon")
            .map(text -> Integer.parseInt(OptionText.whole("horizon", text, 1, Limits.HORIZON)))
            .orElse(usual.horizon));
    setOrigins(Options.take(words, "origins").orElse(AUTO));
    Options.take(words, "more").map(Options::split).ifPresent(words::addAll);
    setMoreOptions(Options.join(words));
    Arrays.fill(options, "");
    ExperimentRun.check(words());
  }

  @Override
  public String[] getOptions() {
    Stream<String> more = moreOptions.isBlank() ? Stream.of() : Stream.of("-more", moreOptions);
    return Stream.concat(
            Stream.of("-models", models, "-horizon", "" + horizon, "-origins", origins), more)
        .toArray(String[]::new);
  }

  /** The options as {@code compare} takes them. */
  private List<String> words() {
    List<String> words = Options.split(moreOptions);
    words.addAll(List.of("-models", models, "-horizon", "" + horizon));
    if (!origins.equalsIgnoreCase(AUTO)) {
      words.addAll(List.of("-origins", origins));
    }
    return words;
  }

  @Override
  public void setInstances(Instances instances) {
    finishData();
    data = instances;
  }

  private void finishData() {
    if (tested != null) {
      tested.warnOfRunsLeft();
    }
    tested = null;
  }

  @Override
  public void setResultListener(ResultListener listener) {
    this.listener = listener;
  }

  /** A forecaster has no additional measures. */
  @Override
  public void setAdditionalMeasures(String @Nullable [] measures) {}

  @Override
  public void preProcess() throws Exception {
    ExperimentRun.check(words());
    listener.preProcess(this);
  }

  @Override
  public void postProcess() throws Exception {
    finishData();
    listener.postProcess(this);
  }

  @Override
  public void doRun(int run) throws Exception {
    send(run, true);
  }

  @Override
  public void doRunKeys(int run) throws Exception {
    send(run, false);
  }

  private void send(int run, boolean results) throws Exception {
    if (data == null) {
      throw new SsaException("No data set has been given.");
    }
    ExperimentRun own = tested == null ? new ExperimentRun(words(), data) : tested;
    tested = own;
    for (ExperimentRows.Row row : own.rows(run)) {
      Object[] key = row.key().toArray();
      if (listener.isResultRequired(this, key)) {
        Object[] values = row.results().stream().map(ForecastResultProducer::orNull).toArray();
        listener.acceptResult(this, key, results ? values : null);
      }
    }
  }

  private static @Nullable Object orNull(Object result) {
    return result.equals("") || result.equals(Double.NaN) ? null : result;
  }

  @Override
  public String[] getKeyNames() {
    return ExperimentRows.KEYS.toArray(String[]::new);
  }

  @Override
  public Object[] getKeyTypes() {
    return Collections.nCopies(ExperimentRows.KEYS.size(), "").toArray();
  }

  @Override
  public String[] getResultNames() {
    return Stream.concat(ExperimentRows.NUMBERS.stream(), ExperimentRows.TEXTS.stream())
        .toArray(String[]::new);
  }

  @Override
  public Object[] getResultTypes() {
    return Stream.of(getResultNames())
        .map(name -> ExperimentRows.TEXTS.contains(name) ? (Object) "" : (Object) 0.0)
        .toArray();
  }

  /** The options apart from the models, which are in the keys. */
  @Override
  public String getCompatibilityState() {
    return Text.format("-horizon %d -origins %s %s", horizon, origins, moreOptions).strip();
  }

  @Override
  public String toString() {
    return "ForecastResultProducer: " + Options.join(List.of(getOptions()));
  }
}
