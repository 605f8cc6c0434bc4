package weka.classifiers.timeseries.ssarivals;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import ssa.core.Internal;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.evaluate.Baseline;
import ssa.evaluate.Forecaster;
import ssa.evaluate.NamedForecaster;
import ssa.evaluate.RModel;
import ssa.evaluate.RProcess;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.timeseries.SSA;

/** Reads the models that {@code -against} and {@code -models} name. */
@Internal
public final class Rivals {
  /** The name of SSA with the command's own options. */
  public static final String OURS = "ssa";

  /** A comma starts a new rival unless it stands in quotes, or in a list of numbers or variants. */
  private static final Pattern SEPARATOR =
      Pattern.compile(
          "(?:;|,(?!\\s*(?:[\\d.]+\\b|vector|recurrent|reconstructed|weighted)))(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

  private static final Pattern SSA =
      Pattern.compile("(?i)(weka\\.classifiers\\.timeseries\\.)?ssa");

  private Rivals() {}

  /** The entries of a list, each without quotes around it. */
  public static List<String> split(String list) {
    return SEPARATOR
        .splitAsStream(list)
        .map(entry -> entry.strip().replaceAll("^([\"'])(.*)\\1$", "$2").strip())
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  /**
   * Some entries, less the models of R if there is no R, each of which would fail on every series.
   *
   * @param warn hears once which are left out, and why
   */
  public static List<String> available(List<String> entries, RProcess r, Consumer<String> warn) {
    List<String> needy = entries.stream().filter(text -> inR(text).isPresent()).toList();
    Optional<String> problem = needy.isEmpty() ? Optional.empty() : r.problem();
    problem.ifPresent(why -> warn.accept(String.join(", ", needy) + " cannot be tested. " + why));
    return entries.stream().filter(text -> problem.isEmpty() || !needy.contains(text)).toList();
  }

  /** Whether a model's name is that of SSA, with any options. */
  public static boolean isSsa(String name) {
    return SSA.matcher(Options.split(name).get(0)).matches();
  }

  /** The regressor that a model's text names, with its options, for Weka's editor; else nothing. */
  public static Optional<Object> learner(String text) {
    List<String> words = Options.split(text);
    if (inR(text).isPresent() || Text.constant(Baseline.class, words.get(0)).isPresent()) {
      return Optional.empty();
    }
    String named = isSsa(text) ? "SSA " + Options.join(words.subList(1, words.size())) : text;
    return WekaScheme.learner(named);
  }

  private static Optional<RModel> inR(String text) {
    return Text.constant(RModel.class, Options.split(text).get(0));
  }

  /**
   * A model of R, or any other rival.
   *
   * @param r serves the models of R; it starts only if one is fitted, and the caller closes it
   */
  public static Forecaster parse(String text, Settings ours, RProcess r) {
    return inR(text)
        .map(model -> named(text, model.with(own(text, ours, List.of(ModelOption.PERIOD)), r)))
        .orElseGet(() -> parse(text, ours));
  }

  /**
   * A baseline, other SSA settings, or one of Weka's regressors and forecasters. It takes period,
   * level, quantiles, seed and threads from ours.
   */
  public static Forecaster parse(String text, Settings ours) {
    List<String> words = Options.split(text);
    if (text.startsWith("-")) {
      return Forecaster.of(OURS + " " + text, ssa(text, ours));
    }
    String first = words.remove(0);
    if (SSA.matcher(first).matches()) {
      return Forecaster.of(text, ssa(Options.join(words), ours));
    }
    return Text.constant(Baseline.class, first)
        .map(baseline -> named(text, baseline.with(own(text, ours, optionsOf(baseline)))))
        .orElseGet(() -> new WekaRival(text, WekaScheme.parse(text), ours));
  }

  private static List<ModelOption> optionsOf(Baseline baseline) {
    return switch (baseline) {
      case SEASONAL_NAIVE -> List.of(ModelOption.PERIOD);
      case RANDOM -> List.of(ModelOption.SEED);
      case CONSTANT, POLYNOMIAL -> List.of();
    };
  }

  /** Our settings, with those of some options that follow a model's name. */
  private static Settings own(String text, Settings ours, List<ModelOption> allowed) {
    List<String> words = Options.split(text);
    String name = words.remove(0);
    Settings settings = ours;
    for (ModelOption option : allowed) {
      Optional<String> value = Options.take(words, option.flag());
      settings = value.isPresent() ? settings.with(option, value.get()) : settings;
    }
    if (!words.isEmpty()) {
      throw SsaException.of(
          "%s has no option %s; it takes %s.",
          name,
          words.get(0),
          allowed.isEmpty() ? "none" : Text.join(" and ", allowed, option -> "-" + option.flag()));
    }
    return settings;
  }

  /** A model that has options is called as it was typed. */
  private static Forecaster named(String text, Forecaster model) {
    return Options.split(text).size() == 1 ? model : new NamedForecaster(text, model::fit);
  }

  private static Settings ssa(String options, Settings ours) {
    Settings settings = Settings.parse(options).checked();
    for (ModelOption shared : List.of(ModelOption.PERIOD, ModelOption.SEED, ModelOption.THREADS)) {
      settings = settings.isSet(shared) ? settings : settings.with(shared, ours.get(shared));
    }
    for (ModelOption scored : List.of(ModelOption.LEVEL, ModelOption.QUANTILES)) {
      settings = settings.with(scored, ours.get(scored));
    }
    return settings;
  }
}
