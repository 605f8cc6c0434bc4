package weka.classifiers.timeseries.ssarivals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.evaluate.Baseline;
import ssa.select.ModelOption;
import weka.classifiers.Classifier;
import weka.classifiers.timeseries.HoltWinters;
import weka.classifiers.timeseries.SSAOptions;
import weka.classifiers.timeseries.TSForecaster;
import weka.classifiers.timeseries.WekaForecaster;
import weka.classifiers.timeseries.core.TSLagUser;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.core.ClassDiscovery;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;

/**
 * One of Weka's regressors or forecasters, as a user names it.
 *
 * @param options its own
 * @param lags those that it leaves to the lag maker
 */
record WekaScheme(Class<?> type, List<String> options, LagOptions lags) {
  private static final List<String> PACKAGES =
      List.of("functions", "trees", "timeseries", "lazy", "rules", "meta");

  private static final String CYCLE = "cycle-length";

  /** Reads a class name, short or full, with its options, and tries them. */
  static WekaScheme parse(String text) {
    try {
      List<String> words = Options.split(text);
      Class<?> type = find(words.remove(0));
      WekaScheme scheme = type == WekaForecaster.class ? spelledOut(words) : of(type, words);
      if (scheme.create() instanceof SSAOptions ssa
          && ssa.settings().isSet(ModelOption.MULTIVARIATE)) {
        throw new SsaException(
            "a forecaster of Weka's gets one series at a time; name ssa -multivariate");
      }
      scheme.lags.check();
      return scheme;
    } catch (UnknownClass e) {
      throw SsaException.of(
          "The list of models names '%s', which is unknown; use %s, a Weka regressor such as LinearRegression, or ssa with options.",
          e.name, Text.join(", ", List.of(Baseline.values()), Text::name));
    } catch (Exception e) {
      String message = "The model '%s' cannot be set up (%s); check its options.";
      throw new SsaException(Text.format(message, text, Failures.message(e)), e);
    }
  }

  /** The regressor that a text names, unless it names a forecaster or options of the lag maker. */
  static Optional<Object> learner(String text) {
    WekaScheme scheme = parse(text);
    try {
      return scheme.isLearner() && scheme.lags.isEmpty()
          ? Optional.of(scheme.create())
          : Optional.empty();
    } catch (Exception e) {
      throw new SsaException(Failures.message(e), e);
    }
  }

  /** Where a letter is an option of both, such as SMOreg's -C, the class keeps it. */
  private static WekaScheme of(Class<?> type, List<String> words) throws Exception {
    if (type == HoltWinters.class) {
      // Its "Copy configuration" drops this dash.
      words.replaceAll(word -> word.equals(CYCLE) ? "-" + CYCLE : word);
    }
    boolean lagged =
        Classifier.class.isAssignableFrom(type) || TSLagUser.class.isAssignableFrom(type);
    int split = lagged ? (words.contains("--") ? words.indexOf("--") : words.size()) : 0;
    Set<String> kept = WekaForecaster.class.isAssignableFrom(type) ? Set.of() : optionsOf(type);
    LagOptions lags = LagOptions.take(words.subList(0, split), kept);
    return new WekaScheme(type, List.copyOf(words), lags);
  }

  /** {@code WekaForecaster} with its own options: those of the lag maker, and its learner in -W. */
  private static WekaScheme spelledOut(List<String> words) throws Exception {
    List<String> learner = Options.split(Options.take(words, "W").orElse("SMOreg"));
    // The test names the target and the time stamp, and sets the level.
    Stream.of("F", "G", "P").forEach(name -> Options.take(words, name));
    LagOptions lags = LagOptions.take(words, Set.of());
    Utils.checkForRemainingOptions(words.toArray(String[]::new));
    WekaScheme base = of(find(learner.isEmpty() ? "" : learner.remove(0)), learner);
    if (!base.isLearner() || !base.lags.isEmpty()) {
      throw new SsaException("-W takes a regressor with its own options");
    }
    return new WekaScheme(base.type, base.options, lags);
  }

  private static Set<String> optionsOf(Class<?> type) throws ReflectiveOperationException {
    return type.getConstructor().newInstance() instanceof OptionHandler handler
        ? Collections.list(handler.listOptions()).stream()
            .map(option -> option.synopsis().strip().replaceAll("(?s)^-|[\\s<\\[].*", ""))
            .collect(Collectors.toSet())
        : Set.of();
  }

  private static Class<?> find(String name) throws UnknownClass {
    String bare = name.replaceFirst("^\\.", "");
    Stream<String> usual =
        Stream.concat(
            Stream.of(bare, "weka.classifiers." + bare),
            PACKAGES.stream().map(p -> "weka.classifiers." + p + "." + bare));
    return usual
        .flatMap(WekaScheme::load)
        .findFirst()
        .or(() -> discover(bare))
        .orElseThrow(() -> new UnknownClass(name));
  }

  private static Optional<Class<?>> discover(String name) {
    // This also makes the list of classes, which only weka.Run and the GUI have already.
    ClassDiscovery.clearCache();
    return ClassDiscovery.find("." + name).stream()
        .filter(match -> match.endsWith("." + name))
        .flatMap(WekaScheme::load)
        .findFirst();
  }

  private static Stream<Class<?>> load(String className) {
    try {
      return Stream.<Class<?>>of(WekaPackageClassLoaderManager.forName(className))
          .filter(
              type ->
                  Classifier.class.isAssignableFrom(type)
                      || TSForecaster.class.isAssignableFrom(type));
    } catch (ClassNotFoundException e) {
      return Stream.empty();
    }
  }

  /** Whether it is a regressor, which a {@link WekaForecaster} runs. */
  boolean isLearner() {
    return !TSForecaster.class.isAssignableFrom(type);
  }

  /** Whether its options name the cycle of {@link HoltWinters}. */
  boolean hasCycle() {
    return options.contains("-" + CYCLE);
  }

  /** A new regressor or forecaster with its options. */
  Object create() throws Exception {
    Object made = type.getConstructor().newInstance();
    List<String> words = new ArrayList<>(options);
    if (made instanceof OptionHandler handler && !words.isEmpty()) {
      if (made instanceof WekaForecaster || (made instanceof SSAOptions && !isLearner())) {
        Options.take(words, "F");
        words.addAll(List.of("-F", RivalTable.TARGET));
      }
      String[] array = words.toArray(String[]::new);
      handler.setOptions(array);
      words = List.of(array);
    }
    Utils.checkForRemainingOptions(words.toArray(String[]::new));
    return made;
  }

  /** No regressor or forecaster has some name. */
  private static final class UnknownClass extends Exception {
    private static final long serialVersionUID = 1L;

    private final String name;

    UnknownClass(String name) {
      this.name = name;
    }
  }
}
