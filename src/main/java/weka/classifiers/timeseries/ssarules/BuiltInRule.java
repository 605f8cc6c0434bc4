package weka.classifiers.timeseries.ssarules;

import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Options;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.Papers;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;

/**
 * One of the command line's rules as an object. It stands for a value of {@code -window} or {@code
 * -grouping}, and holds the model options that are that rule's own.
 */
@Internal
public abstract class BuiltInRule
    implements OptionHandler, TechnicalInformationHandler, Serializable {
  private static final long serialVersionUID = 1L;

  private final ModelOption option;
  private final String name;
  private final String help;

  @SuppressWarnings("serial")
  private final List<ModelOption> own;

  private final EnumMap<ModelOption, String> values = new EnumMap<>(ModelOption.class);

  /** {@code own} may hold {@code option} itself, and {@code name} is then its first value. */
  BuiltInRule(ModelOption option, String name, String help, ModelOption... own) {
    this.option = option;
    this.name = name;
    this.help = help;
    this.own = List.of(own);
  }

  /** Describes the rule in Weka's object editor. */
  public String globalInfo() {
    return help
        + "\n\nOn the command line: "
        + Options.join(List.of("-" + option.flag(), get(option)))
        + "\n\nFor more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Papers.knapik();
  }

  String get(ModelOption one) {
    return values.getOrDefault(one, one == option ? name : one.defaultValue());
  }

  void set(ModelOption one, String value) {
    values.put(one, Settings.defaults().with(one, value).get(one));
  }

  /** Whether it stands for what some settings name. */
  boolean matches(Settings settings) {
    return settings.get(option).equals(name);
  }

  /** Takes its own options from some settings. */
  void read(Settings settings) {
    own.forEach(one -> values.put(one, settings.get(one)));
  }

  /** Some settings with this rule and its options. */
  Settings writtenTo(Settings settings) {
    Settings changed = settings.with(option, get(option));
    for (ModelOption one : own) {
      changed = changed.with(one, get(one));
    }
    return changed;
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Collections.enumeration(
        own.stream()
            .map(one -> new Option("\t" + one.help(), one.flag(), 1, "-" + one.flag() + " <value>"))
            .toList());
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    values.clear();
    for (ModelOption one : own) {
      String value = Utils.getOption(one.flag(), options);
      if (!value.isEmpty()) {
        set(one, value);
      }
    }
    Utils.checkForRemainingOptions(options);
  }

  @Override
  public String[] getOptions() {
    return own.stream()
        .flatMap(one -> Stream.of("-" + one.flag(), get(one)))
        .toArray(String[]::new);
  }
}
