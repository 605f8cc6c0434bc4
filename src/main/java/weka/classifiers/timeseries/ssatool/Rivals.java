package weka.classifiers.timeseries.ssatool;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.evaluate.Baseline;
import ssa.evaluate.Forecaster;
import ssa.evaluate.RModel;
import ssa.evaluate.RProcess;
import ssa.select.ModelOption;
import ssa.select.Settings;

/** Reads the models that {@code -against} names. */
@Internal
public final class Rivals {
  /** A comma starts a new rival unless it stands in quotes, or in a list of numbers or variants. */
  private static final Pattern SEPARATOR =
      Pattern.compile(
          "(?:;|,(?!\\s*(?:[\\d.]+\\b|vector|recurrent|reconstructed|weighted)))(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

  private Rivals() {}

  /** The entries of a list, each without quotes around it. */
  public static List<String> split(String list) {
    return SEPARATOR
        .splitAsStream(list)
        .map(entry -> entry.strip().replaceAll("^([\"'])(.*)\\1$", "$2"))
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  /**
   * A model of R, or any other rival.
   *
   * @param r serves the models of R; it starts only if one is fitted, and the caller closes it
   */
  public static Forecaster parse(String text, Settings ours, RProcess r) {
    return Text.constant(RModel.class, text)
        .map(model -> model.with(ours, r))
        .orElseGet(() -> parse(text, ours));
  }

  /**
   * A baseline, other SSA settings or a Weka regressor. It takes period, level, quantiles, seed and
   * threads from ours.
   */
  public static Forecaster parse(String text, Settings ours) {
    Optional<Baseline> baseline = Text.constant(Baseline.class, text);
    if (baseline.isPresent()) {
      return baseline.get().with(ours);
    }
    Matcher ssa =
        Pattern.compile("(?i)(?:(?:weka\\.classifiers\\.timeseries\\.)?ssa(?:\\s+|$)|(?=-))(.*)")
            .matcher(text);
    if (!ssa.matches()) {
      return WekaRival.of(text, ours);
    }
    Settings settings = Settings.parse(ssa.group(1));
    for (ModelOption shared : List.of(ModelOption.PERIOD, ModelOption.SEED, ModelOption.THREADS)) {
      settings = settings.isSet(shared) ? settings : settings.with(shared, ours.get(shared));
    }
    for (ModelOption scored : List.of(ModelOption.LEVEL, ModelOption.QUANTILES)) {
      settings = settings.with(scored, ours.get(scored));
    }
    return Forecaster.of(text.startsWith("-") ? "ssa " + text : text, settings);
  }
}
