package ssa.select;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.days.Holidays;
import ssa.decompose.Kind;
import ssa.forecast.Detrend;
import ssa.forecast.Point;
import ssa.forecast.Transform;
import ssa.forecast.Variant;
import ssa.rules.WcorGrouping;

/** The model options, declared once for every door: flag, default, help, choices and checks. */
public enum ModelOption {
  WINDOW("auto", WindowRule.names(), text -> WindowRule.parse(text).toString(), OptionHelp.WINDOW),
  GROUPING(
      "auto",
      GroupingRule.names(),
      text -> GroupingRule.parse(text).toString(),
      OptionHelp.GROUPING),
  VARIANT(
      "auto", OptionText.names("auto", Variant.class), OptionText::variants, OptionHelp.VARIANT),
  SELECT(Selection.class, OptionHelp.SELECT),
  RANKS("auto", List.of(), OptionText::ranks, OptionHelp.RANKS),
  TUNE_HORIZON(
      "auto",
      List.of(),
      text -> OptionText.whole("tune-horizon", text, 1, Limits.TUNING),
      OptionHelp.TUNE_HORIZON),
  TUNE_ORIGINS(
      "auto",
      List.of(),
      text -> OptionText.whole("tune-origins", text, 1, Limits.TUNING),
      OptionHelp.TUNE_ORIGINS),
  PERIOD("auto", List.of(), OptionText::periods, OptionHelp.PERIOD),
  DETREND(Detrend.class, OptionHelp.DETREND),
  TRANSFORM(Transform.class, OptionHelp.TRANSFORM),
  STABILIZE(Switch.class, OptionHelp.STABILIZE),
  RESIDUAL(Residual.class, OptionHelp.RESIDUAL),
  NONNEGATIVE(Switch.class, OptionHelp.NONNEGATIVE),
  MULTIVARIATE(
      "false",
      List.of("false", "true"),
      text -> OptionText.choice("multivariate", text, List.of("false", "true")),
      OptionHelp.MULTIVARIATE),
  LEVEL("95", List.of(), text -> OptionText.number("level", text, 0, 99.9999), OptionHelp.LEVEL),
  CLUSTERS(
      "2",
      List.of(),
      text -> OptionText.whole("clusters", text, 2, WcorGrouping.COMPONENTS),
      OptionHelp.CLUSTERS),
  BANDS("auto", List.of(), OptionText::bands, OptionHelp.BANDS),
  THRESHOLD(
      "0.5", List.of(), text -> OptionText.number("threshold", text, 0, 1), OptionHelp.THRESHOLD),
  SEED(
      "1",
      List.of(),
      text -> OptionText.whole("seed", text, 0, Integer.MAX_VALUE),
      OptionHelp.SEED),
  THREADS(
      "auto", List.of(), text -> OptionText.whole("threads", text, 1, 1024), OptionHelp.THREADS),
  QUANTILES("none", List.of(), OptionText::quantiles, OptionHelp.QUANTILES),
  BOUNDS("none", List.of(), OptionText::bounds, OptionHelp.BOUNDS),
  OUTLIERS(
      "auto",
      List.of("auto", "keep"),
      text -> OptionText.choice("outliers", text, List.of("auto", "keep")),
      OptionHelp.OUTLIERS),
  KIND(Kind.class, OptionHelp.KIND),
  OVERLAY(
      "none", List.of(), text -> OptionText.name("overlay", text, "columns"), OptionHelp.OVERLAY),
  HOLIDAYS("none", List.of(), Holidays::checked, OptionHelp.HOLIDAYS),
  EVENTS("none", List.of(), text -> OptionText.name("events", text, "a file"), OptionHelp.EVENTS),
  POINT(Point.class, OptionHelp.POINT),
  MEMBERS(
      "all",
      List.of("all", "ssa"),
      text -> OptionText.choice("members", text, List.of("all", "ssa")),
      OptionHelp.MEMBERS);

  private final String defaultValue;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> choices;

  @SuppressWarnings("ImmutableEnumChecker")
  private final UnaryOperator<String> check;

  private final String help;

  ModelOption(String defaultValue, List<String> choices, UnaryOperator<String> check, String help) {
    this.defaultValue = defaultValue;
    this.choices = choices;
    this.check = check;
    this.help = help;
  }

  ModelOption(Class<? extends Enum<?>> type, String help) {
    this.choices = Stream.of(type.getEnumConstants()).map(Text::name).toList();
    this.defaultValue = choices.get(0);
    this.check = text -> OptionText.choice(flag(), text, choices);
    this.help = help;
  }

  /** The name on a command line, without its dash. */
  public String flag() {
    return Text.name(this);
  }

  /** The value when the option is not given. */
  public String defaultValue() {
    return defaultValue;
  }

  /** The named values; empty if the option takes only numbers. */
  public List<String> choices() {
    return choices;
  }

  /** What the option does. */
  public String help() {
    return help;
  }

  /** Whether the option stands on a command line without a value. */
  public boolean isFlag() {
    return this == MULTIVARIATE;
  }

  /** The value in its standard spelling, or an {@link SsaException}. */
  String checked(String text) {
    String value = text.strip();
    return value.equalsIgnoreCase(defaultValue) ? defaultValue : check.apply(value);
  }

  /** Each option's name on a command line, with whether a value follows it. */
  @Internal
  public static Map<String, Boolean> flags() {
    return Stream.of(values())
        .collect(Collectors.toUnmodifiableMap(ModelOption::flag, option -> !option.isFlag()));
  }
}
