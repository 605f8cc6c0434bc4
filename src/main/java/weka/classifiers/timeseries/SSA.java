package weka.classifiers.timeseries;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import ssa.core.SsaException;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Workers;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.ModelStream;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.Utils;

/**
 * SSA as a base learner: the door for the Explorer's Forecast panel, the Knowledge Flow and {@code
 * WekaForecaster -W}.
 *
 * <p>At each origin Weka calls {@link #reset}, then {@link #updateForecaster} for each priming
 * value, then for each step {@link #classifyInstance} and {@code updateForecaster} with our own
 * prediction. Those echoes are counted and never stored.
 */
@NullMarked
public class SSA extends AbstractClassifier implements PrimingDataLearner, SSAOptions {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 2;

  private transient Settings settings = Settings.defaults();
  private transient @Nullable PanelModel fitted;
  private transient List<Double> primed = new ArrayList<>();

  /** The forecast from the current origin; no values until the first step is asked for. */
  private transient double[] path = new double[0];

  private transient int step;

  /** Whether a caller has treated the model as a forecaster since it was built or loaded. */
  private transient boolean isPrimed;

  /** The most steps that an origin has needed, which the next is likely to need too. */
  private transient int horizon;

  /** Describes the learner in Weka's object editor. */
  public String globalInfo() {
    return "Forecasts a time series with Singular Spectrum Analysis (SSA), as the base learner of the"
        + " Forecast panel; in the Classify tab it predicts nothing, and the Experimenter tests it with ForecastResultProducer. With no option it votes among"
        + " many SSA models; with window and grouping set it is one textbook model, as TextbookSSA always is. It reads the target and the"
        + " overlay fields: lags and periodic attributes do not change its forecast.\n\n"
        + "For more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public void configure(Settings settings) {
    if (settings.isSet(ModelOption.MULTIVARIATE)) {
      throw new SsaException(
          "A base learner sees one target at a time; for -multivariate use SSAForecaster.");
    }
    this.settings = settings;
  }

  @Override
  public Enumeration<Option> listOptions() {
    List<Option> options = new ArrayList<>();
    Stream.of(ModelOption.values())
        .filter(option -> option != ModelOption.MULTIVARIATE)
        .map(WekaOptions::describe)
        .forEach(options::add);
    options.addAll(Collections.list(super.listOptions()));
    return Collections.enumeration(options);
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    configure(WekaOptions.take(options));
    super.setOptions(options);
    WekaOptions.refuseRest(options);
  }

  @Override
  public String[] getOptions() {
    return Stream.concat(settings().options().stream(), Stream.of(super.getOptions()))
        .toArray(String[]::new);
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAll();
    Stream.of(
            Capability.NUMERIC_ATTRIBUTES,
            Capability.NOMINAL_ATTRIBUTES,
            Capability.DATE_ATTRIBUTES,
            Capability.MISSING_VALUES,
            Capability.NUMERIC_CLASS,
            Capability.MISSING_CLASS_VALUES)
        .forEach(capabilities::enable);
    return capabilities;
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    getCapabilities().testWithFail(data);
    fitted = null;
    reset();
    isPrimed = false;
    fitted = PanelModel.fit(data, toFit());
  }

  /** The settings that a model is fitted with. */
  Settings toFit() {
    return settings();
  }

  /**
   * Asks for no more lags than Weka would give: the history is recovered from the training data.
   */
  @Override
  public int getMinRequiredTrainingPoints() {
    return 1;
  }

  @Override
  public void reset() {
    isPrimed = true;
    primed = new ArrayList<>();
    path = new double[0];
    step = 0;
  }

  @Override
  public void updateForecaster(double value) {
    isPrimed = true;
    boolean echo = step < path.length && !(Math.abs(value - path[step]) > 1e-12 * Math.abs(value));
    if (echo) {
      step++;
      horizon = Math.max(horizon, step);
      return;
    }
    // A caller that follows a prediction with the true value moves the origin on.
    path = new double[0];
    step = 0;
    primed.add(value);
  }

  /**
   * The next step after the priming values; after a bare {@link #reset}, the first step after the
   * training data. Unprimed, as in the Classify tab, it gives no prediction: a row alone does not
   * say which step it is.
   */
  @Override
  public double classifyInstance(Instance instance) {
    Workers.checkInterrupt();
    PanelModel model = model();
    if (!isPrimed) {
      return Utils.missingValue();
    }
    if (path.length == 0) {
      model.locate(primed, instance);
    }
    if (model.show(step, instance) || step >= path.length) {
      path = model.forecast(Math.max(horizon > step ? horizon : 2 * step, 1), settings.threads());
    }
    return model.isLogarithmic() ? Math.log(path[step]) : path[step];
  }

  PanelModel model() {
    if (fitted == null) {
      throw new SsaException("No model has been built yet.");
    }
    return fitted;
  }

  @Override
  public String toString() {
    return fitted == null
        ? "SSA: no model has been built yet."
        : fitted.report(horizon, ForecastColumns.of(settings)) + "\n";
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    ValueWriter values =
        new ValueWriter().integer(FORMAT).text(settings().toString()).flag(fitted != null);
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
    fitted = values.flag() ? PanelModel.read(values, format) : null;
    reset();
    isPrimed = false;
  }
}
