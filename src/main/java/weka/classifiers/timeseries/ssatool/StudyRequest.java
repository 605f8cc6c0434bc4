package weka.classifiers.timeseries.ssatool;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.data.ReadOption;
import ssa.evaluate.Forecaster;
import ssa.evaluate.RProcess;
import ssa.select.ModelOption;
import ssa.select.Settings;
import ssa.study.Design;
import weka.classifiers.timeseries.ssarivals.Rivals;

/** Reads a study from the options of {@code compare}, for that command and for the Experimenter. */
final class StudyRequest {
  /** The options that reach more than the model {@code ssa}. */
  private static final List<ModelOption> SHARED =
      List.of(
          ModelOption.PERIOD,
          ModelOption.SEED,
          ModelOption.THREADS,
          ModelOption.LEVEL,
          ModelOption.QUANTILES,
          ModelOption.OVERLAY);

  private final Arguments arguments;

  StudyRequest(Arguments arguments) {
    this.arguments = arguments;
  }

  /** From options alone, without files and without those that say what to print. */
  static StudyRequest of(List<String> options) {
    List<String> words = new ArrayList<>(options);
    words.add(0, "-");
    Arguments arguments = new Arguments(new CompareCommand(), words);
    Stream.concat(
            arguments.names().stream().skip(1),
            Stream.of("metric", "tests", "out", "plot", "by-step", "verbose")
                .filter(arguments::flag)
                .map(flag -> "-" + flag))
        .findFirst()
        .ifPresent(
            word -> {
              throw SsaException.of("%s means nothing in an experiment; drop it.", word);
            });
    return new StudyRequest(arguments);
  }

  /** How to read each table. */
  Map<ReadOption, String> reading() {
    return arguments.reading();
  }

  /**
   * The study.
   *
   * @param r serves the models of R; the caller closes it
   * @param warn hears of models that are left out, and of options that reach none
   */
  Design design(RProcess r, Consumer<String> warn) {
    Settings settings = arguments.settings();
    List<Forecaster> models =
        models(r, warn).stream()
            .map(
                text ->
                    text.equalsIgnoreCase(Rivals.OURS)
                        ? Forecaster.of(text, settings)
                        : Rivals.parse(text, settings, r))
            .toList();
    List<String> idle =
        Stream.of(ModelOption.values())
            .filter(option -> settings.isSet(option) && !SHARED.contains(option))
            .map(option -> "-" + option.flag())
            .toList();
    boolean ours = models.stream().anyMatch(model -> model.name().equalsIgnoreCase(Rivals.OURS));
    if (!ours && !idle.isEmpty()) {
      warn.accept(
          "no model takes "
              + String.join(", ", idle)
              + ": those options are for the plain model ssa. Put them in the entry of the model that should have them.");
    }
    int horizon = arguments.horizon();
    return new Design(
        models,
        horizon,
        arguments.flag("origins")
            ? OptionalInt.of(arguments.number("origins", 0, 1, Limits.LENGTH))
            : OptionalInt.empty(),
        arguments.number("refit", 1, 0, Limits.LENGTH),
        arguments.number("every", horizon, 1, Limits.LENGTH),
        settings,
        arguments.tableOptions());
  }

  private List<String> models(RProcess r, Consumer<String> warn) {
    List<String> typed =
        arguments.values("models").stream().flatMap(list -> Rivals.split(list).stream()).toList();
    if (typed.isEmpty()) {
      throw new SsaException(
          "A study needs models; name them, such as -models ssa,seasonal-naive,HoltWinters.");
    }
    for (String text : typed) {
      if (typed.indexOf(text) != typed.lastIndexOf(text)) {
        throw SsaException.of("-models names %s twice; keep one.", text);
      }
    }
    Rivals.available(
        typed.subList(0, 1),
        r,
        why -> {
          throw new SsaException("The base " + why);
        });
    return Rivals.available(typed, r, warn);
  }
}
