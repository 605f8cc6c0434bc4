package weka.gui.explorer.ssawork;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.select.Settings;
import weka.classifiers.timeseries.SSAOptions;
import weka.classifiers.timeseries.TextbookSSA;
import weka.classifiers.timeseries.ssarivals.Rivals;
import weka.core.OptionHandler;

/**
 * Spells a learner from Weka's editor as {@code compare -models} takes it, as briefly as it can.
 */
@Internal
public final class RivalText {
  private RivalText() {}

  /** Its name, and those of its options that a new one lacks. */
  public static String of(Object learner) {
    if (learner instanceof SSAOptions ssa) {
      Settings settings =
          learner instanceof TextbookSSA ? ssa.settings().oneModel() : ssa.settings();
      return (Rivals.OURS + " " + settings).strip();
    }
    String name = learner.getClass().getSimpleName();
    List<String> own = options(learner);
    List<String> whole = new ArrayList<>(List.of(learner.getClass().getName()));
    whole.addAll(own);
    List<List<String>> usual =
        Rivals.learner(learner.getClass().getName())
            .map(fresh -> grouped(options(fresh)))
            .orElse(List.of());
    List<String> brief = new ArrayList<>(List.of(name));
    grouped(own).stream().filter(option -> !usual.contains(option)).forEach(brief::addAll);
    return gives(Options.join(brief), learner) ? Options.join(brief) : Options.join(whole);
  }

  private static boolean gives(String text, Object learner) {
    try {
      return Rivals.learner(text)
          .filter(
              made ->
                  made.getClass() == learner.getClass() && options(made).equals(options(learner)))
          .isPresent();
    } catch (SsaException e) {
      return false;
    }
  }

  private static List<String> options(Object learner) {
    return learner instanceof OptionHandler handler
        ? Stream.of(handler.getOptions()).filter(word -> !word.isEmpty()).toList()
        : List.of();
  }

  /** Each option with its value. */
  private static List<List<String>> grouped(List<String> words) {
    List<List<String>> options = new ArrayList<>();
    for (String word : words) {
      if (options.isEmpty() || word.matches("-\\p{L}\\S*")) {
        options.add(new ArrayList<>());
      }
      options.get(options.size() - 1).add(word);
    }
    return options;
  }
}
