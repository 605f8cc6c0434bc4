package weka.filters.unsupervised.attribute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Series;
import ssa.refine.Refinement;
import ssa.select.ModelOption;
import ssa.select.OptionHelp;
import ssa.select.Parts;
import ssa.select.Settings;
import ssa.select.WindowRule;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.NewAttributes;
import weka.classifiers.timeseries.ssasupport.TimedRows;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.core.WeightedAttributesHandler;
import weka.core.WeightedInstancesHandler;
import weka.filters.SimpleBatchFilter;
import weka.filters.UnsupervisedFilter;

/**
 * Appends an attribute's SSA components, or replaces it by its denoised or gap-filled series. The
 * time is read as on the command line, and the instances keep their order.
 */
@NullMarked
public class SSAComponents extends SimpleBatchFilter
    implements UnsupervisedFilter, WeightedAttributesHandler, WeightedInstancesHandler {
  private static final long serialVersionUID = 1L;

  /** What the filter puts out. */
  public enum Mode {
    /** One new attribute for each group, and one for the residual. */
    APPEND,
    /** The attribute is replaced by the sum of the groups. */
    DENOISE,
    /** Only the attribute's missing values are replaced. */
    FILL;

    /** The name on a command line. */
    @Override
    public String toString() {
      return Text.name(this);
    }
  }

  private String attribute = "auto";
  private String mode = "append";
  private String window = "auto";
  private String groups = "auto";
  private String period = "auto";

  /** Null, like {@link #chosen}, in a filter that an earlier release saved. */
  private @Nullable String time = TimedRows.AUTO;

  /** These two are null for their defaults, as in a filter that an earlier release saved. */
  private @Nullable String kind;

  private @Nullable String refine;

  /** The attribute that was the series in the first batch. */
  private @Nullable String chosen;

  /** The first batch's {@link BatchSplitter}, in its saved form. */
  private byte[] learned = new byte[0];

  private transient @Nullable BatchSplitter splitter;

  /** Runs the filter from a command line. */
  public static void main(String[] args) {
    runFilter(new SSAComponents(), args);
  }

  @Override
  public String globalInfo() {
    return "Splits a time series into trend, seasons, cycles and residual with Singular Spectrum Analysis, and"
        + " appends them as attributes, or replaces the series by its denoised or gap-filled form.\n\n"
        + "Warning: a reconstruction uses later values as well as earlier ones, so a forecaster that is"
        + " evaluated on this filter's output has seen the future. Batches after the first use the first"
        + " batch's basis; one that is shorter than the window is taken to follow the first batch.";
  }

  /** The value of {@code -attribute}. */
  public String getAttribute() {
    return attribute;
  }

  /** Sets {@code -attribute}. */
  @OptionMetadata(
      displayName = "attribute",
      commandLineParamName = "attribute",
      commandLineParamSynopsis = "-attribute <name or number>",
      displayOrder = 1,
      description =
          "The series: a name, a number from 1, first or last. auto is the first numeric attribute that is not the time; it spares the class, if it can, where the series is replaced.")
  public void setAttribute(String attribute) {
    this.attribute = attribute;
  }

  /** The value of {@code -time}. */
  public String getTime() {
    return time == null ? TimedRows.AUTO : time;
  }

  /** Sets {@code -time}. */
  @OptionMetadata(
      displayName = "time",
      commandLineParamName = "time",
      commandLineParamSynopsis = "-time <names>",
      displayOrder = 2,
      description =
          "The attribute that holds the time, or its parts such as year,month; none keeps the order of the instances. auto finds it as the command line does.")
  public void setTime(String time) {
    this.time = time.isBlank() ? TimedRows.AUTO : time.strip();
  }

  /** The value of {@code -mode}. */
  public Mode getMode() {
    return Text.constant(Mode.class, mode).orElseThrow();
  }

  /** Sets {@code -mode}. */
  @OptionMetadata(
      displayName = "mode",
      commandLineParamName = "mode",
      commandLineParamSynopsis = "-mode <append|denoise|fill>",
      displayOrder = 3,
      description =
          "append adds each group and the residual; denoise replaces the series by the groups' sum; fill replaces only its missing values.")
  public void setMode(Mode mode) {
    this.mode = mode.toString();
  }

  /** The value of {@code -window}. */
  public String getWindow() {
    return window;
  }

  /** Sets {@code -window}. */
  @OptionMetadata(
      displayName = "window",
      commandLineParamName = "window",
      commandLineParamSynopsis = "-window <length or rule>",
      displayOrder = 5,
      description =
          "How many consecutive values SSA looks at to find a pattern: a length, or a rule such as acf or half. auto is up to ten whole periods.")
  public void setWindow(String window) {
    this.window = WindowRule.parse(window).toString();
  }

  /** The value of {@code -groups}. */
  public String getGroups() {
    return groups;
  }

  /** Sets {@code -groups}. */
  @OptionMetadata(
      displayName = "groups",
      commandLineParamName = "groups",
      commandLineParamSynopsis = "-groups <list>",
      displayOrder = 6,
      description =
          "Which of the patterns that SSA finds (its components, strongest first) belong together, such as 1,4;2-3 for two groups. auto finds the trend, the seasons and other cycles.")
  public void setGroups(String groups) {
    this.groups = Parts.parseGroups(groups).isEmpty() ? "auto" : groups;
  }

  /** The value of {@code -kind}. */
  public String getKind() {
    return kind == null ? ModelOption.KIND.defaultValue() : kind;
  }

  /** Sets {@code -kind}. */
  @OptionMetadata(
      displayName = "kind",
      commandLineParamName = "kind",
      commandLineParamSynopsis = "-kind <basic|toeplitz>",
      displayOrder = 7,
      description = OptionHelp.KIND)
  public void setKind(String kind) {
    this.kind = Settings.defaults().with(ModelOption.KIND, kind).get(ModelOption.KIND);
  }

  /** The value of {@code -refine}. */
  public String getRefine() {
    return refine == null ? Text.name(Refinement.NONE) : refine;
  }

  /** Sets {@code -refine}. */
  @OptionMetadata(
      displayName = "refine",
      commandLineParamName = "refine",
      commandLineParamSynopsis = "-refine <none|cadzow|fossa|iossa>",
      displayOrder = 8,
      description = OptionHelp.REFINE)
  public void setRefine(String refine) {
    this.refine = Text.name(Refinement.parse(refine));
  }

  /** The value of {@code -period}. */
  public String getPeriod() {
    return period;
  }

  /** Sets {@code -period}. */
  @OptionMetadata(
      displayName = "period",
      commandLineParamName = "period",
      commandLineParamSynopsis = "-period <lengths>",
      displayOrder = 4,
      description = OptionHelp.PERIOD)
  public void setPeriod(String period) {
    this.period = Settings.defaults().with(ModelOption.PERIOD, period).get(ModelOption.PERIOD);
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    // Weka keeps an option's old value if it is absent, and wants a constant's exact spelling.
    Stream.<Consumer<String>>of(
            this::setAttribute, this::setTime, this::setWindow, this::setGroups, this::setPeriod)
        .forEach(setter -> setter.accept("auto"));
    kind = null;
    refine = null;
    String name = Utils.getOption("mode", options);
    setMode(
        Text.constant(Mode.class, name.isEmpty() ? "append" : name)
            .orElseThrow(
                () -> SsaException.of("-mode cannot be '%s'; use append, denoise or fill.", name)));
    super.setOptions(options);
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAll();
    capabilities.enableAllAttributes();
    capabilities.enableAllClasses();
    Stream.of(Capability.MISSING_VALUES, Capability.MISSING_CLASS_VALUES, Capability.NO_CLASS)
        .forEach(capabilities::enable);
    return capabilities;
  }

  @Override
  public boolean allowAccessToFullInputFormat() {
    return true;
  }

  @Override
  public boolean batchFinished() throws Exception {
    boolean pending = super.batchFinished();
    splitter = null;
    return pending;
  }

  @Override
  protected Instances determineOutputFormat(Instances data) {
    chosen = null;
    Attribute source = data.attribute(column(data));
    chosen = source.name();
    Settings settings =
        Settings.defaults()
            .with(ModelOption.WINDOW, window)
            .with(ModelOption.PERIOD, period)
            .with(ModelOption.KIND, getKind());
    Series series = rows(data, source.index()).series(data, source.index());
    BatchSplitter fitted =
        getMode() == Mode.FILL
            ? BatchSplitter.filling(series, settings)
            : BatchSplitter.of(
                series,
                settings,
                Parts.parseGroups(groups),
                Refinement.parse(getRefine()),
                SSAComponents::say);
    learned = fitted.toBytes();
    splitter = fitted;
    Instances format = new Instances(data, 0);
    if (getMode() == Mode.APPEND) {
      NewAttributes.insert(format, source.name(), fitted.names());
    }
    return format;
  }

  private static void say(String note) {
    System.err.println("SSAComponents: " + note);
  }

  /** Times that make no calendar stop the filter only if {@code -time} names them. */
  private TimedRows rows(Instances data, int column) {
    try {
      return TimedRows.of(data, column, data.size() == 1 ? TimedRows.NONE : getTime());
    } catch (SsaException e) {
      if (!getTime().equals(TimedRows.AUTO) || data.isEmpty()) {
        throw e;
      }
      return TimedRows.of(data, column, TimedRows.NONE)
          .withNote(
              Note.Kind.DOUBTFUL_READING.note(
                  "Warning: the instances were taken in their order. %s", Failures.message(e)));
    }
  }

  @Override
  protected Instances process(Instances data) {
    if (splitter == null) {
      splitter = BatchSplitter.fromBytes(learned);
    }
    if (data.isEmpty()) {
      return new Instances(getOutputFormat(), 0);
    }
    int column = column(data);
    TimedRows rows = rows(data, column);
    if (isFirstBatchDone() && data.size() < splitter.tail().length) {
      // So few times cannot show which of those between them are no steps.
      rows = rows.withoutGaps();
    }
    Series series = rows.series(data, column);
    series.notes().forEach(SSAComponents::say);
    double[] filled = splitter.fill(series.values());
    List<double[]> parts = new ArrayList<>();
    for (double[] part : getMode() == Mode.FILL ? List.<double[]>of() : splitter.split(filled)) {
      parts.add(rows.byInstance(part, 0));
    }
    // Weka may hand over a batch one instance at a time.
    splitter = splitter.after(filled);
    return output(data, column, rows.byInstance(filled, 0), parts);
  }

  /** Each instance with its filled value less the residual, or with its parts. */
  private Instances output(Instances data, int column, double[] filled, List<double[]> parts) {
    Instances result = new Instances(getOutputFormat(), data.size());
    int added = result.numAttributes() - data.numAttributes();
    // A filter that an earlier release saved has its attributes after the class.
    int at =
        result.classIndex() > data.classIndex() && data.classIndex() >= 0
            ? data.classIndex()
            : data.numAttributes();
    for (int t = 0; t < data.size(); t++) {
      double[] given = data.get(t).toDoubleArray();
      double[] row = Arrays.copyOf(given, result.numAttributes());
      System.arraycopy(given, at, row, at + added, given.length - at);
      for (int p = 0; p < added; p++) {
        // A missing value has components, but no residual.
        row[at + p] = p == added - 1 && Double.isNaN(given[column]) ? Double.NaN : parts.get(p)[t];
      }
      if (getMode() != Mode.APPEND) {
        row[column] = filled[t] - (parts.isEmpty() ? 0 : parts.get(parts.size() - 1)[t]);
      }
      Instance instance = new DenseInstance(data.get(t).weight(), row);
      copyValues(instance, false, data, result);
      result.add(instance);
    }
    return result;
  }

  private int column(Instances data) {
    if (chosen != null && data.attribute(chosen) != null) {
      return data.attribute(chosen).index();
    }
    // A filter that an earlier release saved knows no time.
    return SeriesAttribute.find(
        data, attribute, Optional.ofNullable(time), getMode() != Mode.APPEND);
  }
}
