package weka.classifiers.timeseries;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.ReadOption;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.forecast.Forecast;
import ssa.select.OptionText;
import ssa.select.Settings;
import weka.classifiers.timeseries.eval.MASEModule;
import weka.classifiers.timeseries.eval.MaxErrorModule;
import weka.classifiers.timeseries.eval.SMAPEModule;
import weka.classifiers.timeseries.eval.SpanErrorModule;
import weka.classifiers.timeseries.eval.TSEvaluation;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.HarnessFiles;
import weka.classifiers.timeseries.ssasupport.Host;
import weka.classifiers.timeseries.ssasupport.InstanceSeries;
import weka.classifiers.timeseries.ssasupport.ModelStream;
import weka.classifiers.timeseries.ssasupport.OutputFile;
import weka.classifiers.timeseries.ssasupport.OverlayAttribute;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Runs {@link TSEvaluation}'s command line for an {@link SSAForecaster}, and mends what its driver
 * lacks: it reads only ARFF, demands {@code -prime}, and fails on a fractional {@code -holdout}, on
 * {@code -v} without test data and on {@code -l} with {@code -T} alone.
 */
@NullMarked
final class Harness {
  private static final Map<String, Class<?>> METRICS =
      Map.of(
          "mase",
          MASEModule.class,
          "smape",
          SMAPEModule.class,
          "maxerror",
          MaxErrorModule.class,
          "spanerror",
          SpanErrorModule.class);

  /** The driver's own options that take a value, and its flags. */
  private static final List<String> VALUES =
      List.of(
          "t",
          "T",
          "l",
          "d",
          "p",
          "holdout",
          "horizon",
          "prime",
          "metrics",
          "graph",
          "future-graph");

  private static final List<String> FLAGS = List.of("r", "v", "future", "primeWithTest");

  private final Map<String, String> given = new LinkedHashMap<>();
  private final HarnessFiles files = new HarnessFiles();
  private final List<Path> drafts = new ArrayList<>();

  /** The zone whose clocks show the times as the first file has them. */
  private @Nullable ZoneId zone;

  /** The names that reading gave the overlay fields. */
  private List<String> overlay = List.of();

  private Harness() {}

  static void run(SSAForecaster forecaster, String[] options) {
    Harness harness = new Harness();
    try {
      if (options.length == 0 || Stream.of(options).anyMatch(word -> word.matches("--?h(elp)?"))) {
        help(forecaster);
      } else {
        harness.evaluate(forecaster, options.clone());
      }
    } catch (SsaException | CancellationException e) {
      throw e;
    } catch (Exception e) {
      throw new SsaException(Failures.message(e), e);
    } finally {
      harness.drafts.forEach(draft -> draft.toFile().delete());
    }
  }

  /** Runs a command for a main class, and turns an error into one line. */
  static void guarded(Class<?> main, String[] options, Consumer<String[]> command) {
    List<String> words = new ArrayList<>(List.of(options));
    boolean debug = words.remove("-debug");
    try {
      command.accept(words.toArray(new String[0]));
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      if (debug) {
        e.printStackTrace();
      }
      System.err.println("SSAForecaster: " + Failures.message(e));
      if (Host.isShell(main)) {
        System.exit(1);
      }
    }
  }

  private static void help(SSAForecaster forecaster) {
    try {
      TSEvaluation.evaluateForecaster(forecaster, new String[] {"-h", "-info"});
    } catch (Exception e) {
      System.out.println(e.getMessage());
      System.out.println(HarnessFiles.help());
    }
  }

  private void evaluate(SSAForecaster fresh, String[] options) throws Exception {
    for (String flag : VALUES) {
      given.put(flag, Utils.getOption(flag, options));
    }
    given.values().removeIf(String::isEmpty);
    for (String flag : FLAGS) {
      if (Utils.getFlag(flag, options)) {
        given.put(flag, "");
      }
    }
    Optional<Path> save = Optional.ofNullable(given.remove("d")).map(Path::of);
    Stream<String> read = Stream.of("t", "T", "l").map(given::get).filter(Objects::nonNull);
    save.ifPresent(file -> OutputFile.check(file, read.map(Path::of).toList()));
    files.take(options, given.containsKey("l"));
    SSAForecaster forecaster = configured(fresh, options);
    Instances training = training(forecaster);
    boolean tested = given.containsKey("holdout") || given.containsKey("T");
    while (tested
        && !overlay.isEmpty()
        && training.size() > 1
        && training.lastInstance().isMissing(0)) {
      // The overlay's future is no part of a test.
      training.delete(training.size() - 1);
    }
    given.computeIfPresent("T", (flag, file) -> draft(read(file, forecaster)));
    given.put("t", draft(training));
    boolean loaded = given.remove("l") != null;
    if (!loaded) {
      // From here on the data has the names that reading gave it.
      forecaster.setFieldsToForecast("");
      forecaster.setTimeStampField("");
      forecaster.setOverlayFields(String.join(",", overlay));
    }
    if (!overlay.isEmpty()) {
      // The driver finds no future beyond the data; the model's text lists the one that the rows
      // hold.
      given.remove("future");
    }
    mendNumbers(training.size());
    SSAForecaster driven =
        new Driven(loaded ? forecaster.fitted() : null, Objects.requireNonNull(zone));
    driven.getTSLagMaker().setAdjustForVariance(forecaster.getTSLagMaker().getAdjustForVariance());
    driven
        .getTSLagMaker()
        .setSkipEntries(loaded ? forecaster.fitted().columns().skips().entries() : "");
    if (given.containsKey("v") && !given.containsKey("T") && !given.containsKey("holdout")) {
      driven.setOptions(forecaster.getOptions());
      withoutEvaluation(driven, training);
    } else {
      List<String> words = new ArrayList<>(List.of(forecaster.getOptions()));
      given.forEach((flag, value) -> words.addAll(List.of("-" + flag, value)));
      words.removeIf(String::isEmpty);
      TSEvaluation.evaluateForecaster(driven, words.toArray(new String[0]));
    }
    boolean asked = driven.getCalculateConfIntervalsForForecasts() < Limits.HORIZON;
    if (given.containsKey("future") && asked && driven.isProducingConfidenceIntervals()) {
      printIntervals(driven);
    }
    if (!loaded) {
      forecaster.adopt(driven.fitted());
    }
    save.ifPresent(file -> ModelStream.write(file, forecaster));
  }

  /**
   * Those of -conf, for which Weka's table of the future has no column. Its last origin is the end
   * of the data.
   */
  private static void printIntervals(SSAForecaster driven) {
    int steps = driven.getCalculateConfIntervalsForForecasts();
    Settings settings = driven.settings();
    List<Forecast> forecasts = driven.fitted().forecast(steps, List.of(), settings.threads());
    List<Series> histories = driven.fitted().histories();
    for (int target = 0; target < forecasts.size(); target++) {
      System.out.println(
          Text.format(
              "=== %s%% prediction intervals of %s after the data ===%n%n%s%n",
              Text.number(settings.level(), 8),
              histories.get(target).name(),
              ForecastColumns.of(settings).text(histories.get(target), forecasts.get(target))));
    }
  }

  /**
   * The forecaster that the driver gets. The driver would show a loaded model only the last rows of
   * a newer file; this one takes all of them where the driver asks for a first build.
   */
  private static final class Driven extends SSAForecaster {
    private static final long serialVersionUID = 1L;

    private final ZoneId zone;
    private transient @Nullable TargetModels loaded;

    Driven(@Nullable TargetModels loaded, ZoneId zone) {
      this.loaded = loaded;
      this.zone = zone;
    }

    @Override
    public void buildForecaster(Instances data, PrintStream... progress) throws Exception {
      if (loaded == null) {
        build(data, zone);
      } else {
        adopt(loaded.continuedBy(data));
        loaded = null;
      }
    }
  }

  /** The loaded forecaster, or the fresh one with its options set. */
  private SSAForecaster configured(SSAForecaster fresh, String[] options) throws Exception {
    String file = given.get("l");
    if (file == null) {
      fresh.setOptions(options);
      return fresh;
    }
    if (!String.join("", options).isEmpty()) {
      throw SsaException.of(
          "A model loaded with -l keeps its own options; drop %s.",
          String.join(" ", options).strip());
    }
    if (!(ModelStream.read(Path.of(file)) instanceof SSAForecaster loaded)) {
      throw SsaException.of(
          "%s was saved by the forecast command; open it there with -load.", file);
    }
    zone = loaded.fitted().columns().zone();
    return loaded;
  }

  private Instances training(SSAForecaster forecaster) throws Exception {
    String file = given.get("t");
    if (file != null) {
      return read(file, forecaster);
    }
    if (!given.containsKey("l")) {
      throw new SsaException("There is no data; give a training file with -t, or a model with -l.");
    }
    given.put("v", "");
    return read(draft(forecaster.fitted().instances()), forecaster);
  }

  /** Any table as sorted instances, one for each step, so that Weka has no rows to interpolate. */
  private Instances read(String file, SSAForecaster forecaster) {
    Map<ReadOption, String> options = new EnumMap<>(ReadOption.class);
    options.put(ReadOption.COLUMNS, forecaster.getFieldsToForecast());
    options.put(ReadOption.TIME, forecaster.getTimeStampField());
    options.put(
        ReadOption.OVERLAY, forecaster.isUsingOverlayData() ? forecaster.getOverlayFields() : "");
    Columns saved = given.containsKey("l") ? forecaster.fitted().columns() : null;
    if (saved != null && !saved.isDated() && !saved.stamp().isEmpty()) {
      // A model from Java may count its steps in a numeric attribute.
      options.put(ReadOption.COLUMNS, saved.stamp() + "," + String.join(",", saved.targets()));
      options.put(ReadOption.TIME, "none");
    }
    options.values().removeIf(String::isEmpty);
    HarnessFiles.Aligned table = files.read(file, options, !drafts.contains(Path.of(file)));
    Map<String, double[]> columns = table.columns();
    Timeline timeline = table.timeline();
    zone = zone == null ? InstanceSeries.zone(timeline) : zone;
    Instances data = InstanceSeries.instances("data", timeline, columns, zone);
    if (saved != null && saved.isDated() && data.numAttributes() > columns.size()) {
      data.renameAttribute(columns.size(), saved.stamp());
    }
    OverlayAttribute.append(data, table.overlay());
    overlay = table.overlay().names().stream().map(name -> name.replace(",", "")).toList();
    if (saved != null && !saved.skips().entries().isEmpty()) {
      // The reader makes a gap of a day that the model's skip list makes no step.
      data.removeIf(row -> IntStream.range(0, columns.size()).allMatch(row::isMissing));
    }
    return data;
  }

  private void mendNumbers(int rows) {
    if (given.getOrDefault("holdout", "").matches("0?\\.\\d+")) {
      double share = Double.parseDouble(given.get("holdout"));
      given.put("holdout", "" + (rows - Math.round(rows * (1 - share))));
    }
    given.compute(
        "prime", (flag, value) -> value == null ? "1" : OptionText.whole(flag, value, 1, rows - 1));
    given.computeIfPresent(
        "horizon", (flag, value) -> OptionText.whole(flag, value, 1, Limits.HORIZON));
    given.computeIfPresent("holdout", (flag, value) -> OptionText.whole(flag, value, 0, rows - 2));
    given.remove("holdout", "0");
    given.computeIfPresent(
        "metrics", (flag, list) -> Text.join(",", List.of(list.split(",")), Harness::metric));
  }

  private static String metric(String name) {
    Class<?> module = METRICS.get(name.strip().toLowerCase(Locale.ROOT));
    return module == null ? name : module.getName();
  }

  private void withoutEvaluation(SSAForecaster forecaster, Instances training) throws Exception {
    TSEvaluation evaluation = new TSEvaluation(training, 0);
    evaluation.setEvaluateOnTrainingData(false);
    evaluation.setHorizon(Integer.parseInt(given.getOrDefault("horizon", "1")));
    evaluation.setPrimeWindowSize(Integer.parseInt(given.getOrDefault("prime", "1")));
    evaluation.evaluateForecaster(forecaster);
    System.out.println(forecaster);
    if (given.containsKey("future")) {
      System.out.println("=== Future predictions from end of training data ===\n");
      System.out.println(evaluation.printFutureTrainingForecast(forecaster));
    }
  }

  private Path temporary() {
    try {
      drafts.add(Files.createTempFile("ssa", ".tmp"));
      return drafts.get(drafts.size() - 1);
    } catch (IOException e) {
      throw Failures.ofFile("write", "a temporary file", e);
    }
  }

  /** An ARFF file at full precision, in the character set that the driver reads. */
  private String draft(Instances data) {
    Path file = temporary();
    StringBuilder text = new StringBuilder(new Instances(data, 0).toString());
    List<Attribute> attributes = InstanceSeries.attributes(data).toList();
    data.forEach(row -> text.append(Text.join(",", attributes, a -> cell(row, a))).append('\n'));
    OutputFile.write(file, out -> out.write(text.toString().getBytes(Charset.defaultCharset())));
    return file.toString();
  }

  private static String cell(Instance row, Attribute attribute) {
    boolean number = !attribute.isDate() && !attribute.isNominal() && !row.isMissing(attribute);
    return number ? Double.toString(row.value(attribute)) : row.toString(attribute);
  }
}
