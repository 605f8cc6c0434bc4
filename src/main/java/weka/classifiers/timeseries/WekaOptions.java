package weka.classifiers.timeseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import ssa.core.SsaException;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.core.Option;
import weka.core.Utils;

/** Lists and reads the model options in the forms that Weka's option handling uses. */
@NullMarked
final class WekaOptions {
  private WekaOptions() {}

  static Option describe(ModelOption option) {
    String choices =
        option.choices().isEmpty() || option.isFlag()
            ? ""
            : "\n\tNamed values: " + String.join(", ", option.choices()) + ".";
    return describe(
        option.flag(),
        option.isFlag() ? "" : "<value>",
        option.help()
            + choices
            + (option.isFlag() ? "" : "\n\t(default: " + option.defaultValue() + ")"));
  }

  static Option describe(String flag, String argument, String help) {
    return new Option(
        "\t" + help, flag, argument.isEmpty() ? 0 : 1, ("-" + flag + " " + argument).strip());
  }

  /** The settings among the options. As in Weka, what was read is blanked in the array. */
  static Settings take(String[] options) {
    List<String> rest =
        new ArrayList<>(Stream.of(options).filter(word -> !word.isEmpty()).toList());
    Settings settings = Settings.defaults().withOptionsFrom(rest).checked();
    Arrays.setAll(options, i -> i < rest.size() ? rest.get(i) : "");
    return settings;
  }

  /** The value of an option that has two spellings; empty if it is not given. */
  static String either(String one, String other, String[] options) throws Exception {
    String first = Utils.getOption(one, options);
    String second = Utils.getOption(other, options);
    if (!first.isEmpty() && !second.isEmpty() && !first.equals(second)) {
      throw SsaException.of(
          "-%s and -%s are one option, and name both %s and %s; keep one.",
          one, other, first, second);
    }
    return first.isEmpty() ? second : first;
  }

  static void refuseRest(String[] options) {
    for (String word : options) {
      if (!word.isEmpty()) {
        throw SsaException.of("The option %s is unknown; -h lists the options.", word);
      }
    }
  }
}
