package ssa.select;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ssa.core.Limits;
import ssa.core.Text;
import ssa.forecast.Detrend;
import ssa.forecast.Transform;
import ssa.forecast.Variant;

/** The model options, declared once for every door: flag, default, help, choices and checks. */
public enum ModelOption {
  WINDOW(
      "auto",
      WindowRule.names(),
      text -> WindowRule.parse(text).toString(),
      "Window length: a length, a list of lengths to search, or a rule. acf and acf-band stop where"
          + " the autocorrelation fades; log-lo and log-hi are (ln N)^1.5 and (ln N)^2.5; half is N/2;"
          + " period-multiple is whole periods below N/2; mdl is the shortest description."),
  GROUPING(
      "auto",
      GroupingRule.names(),
      text -> GroupingRule.parse(text).toString(),
      "Components to forecast: a list such as 1-6 or 1,4, or a rule. wcor clusters by w-correlation;"
          + " pgram keeps trend and seasonal frequencies; mdl cuts the noise floor; local-search walks"
          + " over ranks on held-out values."),
  VARIANT(
      "auto",
      OptionText.names("auto", Variant.class),
      OptionText::variants,
      "Forecasting variant, or a list of them to search. vector continues lagged vectors; recurrent"
          + " continues the reconstruction; reconstructed decomposes twice; weighted corrects each step"
          + " by past errors."),
  SELECT(
      Selection.class,
      "What becomes of the candidates: ensemble lets them vote; best keeps the one textbook model"
          + " with the least retrospective RMSE."),
  RANKS("auto", List.of(), OptionText::ranks, "The prefix groupings to search, such as 4-14."),
  TUNE_HORIZON(
      "auto",
      List.of(),
      text -> OptionText.whole("tune-horizon", text, 1, Limits.HORIZON),
      "Steps of the retrospective forecasts that score candidates; auto follows the period."),
  TUNE_ORIGINS(
      "auto",
      List.of(),
      text -> OptionText.whole("tune-origins", text, 1, Limits.HORIZON),
      "Origins of the retrospective forecasts that score candidates; auto follows the length."),
  PERIOD(
      "auto",
      List.of(),
      OptionText::periods,
      "Seasonal periods in steps, such as 12 or 24,168; 1 is none. auto takes them from the dates,"
          + " else from the values."),
  DETREND(
      Detrend.class,
      "What is taken out before decomposing: none, the mean, a linear trend, or the previous value"
          + " (difference). auto tries several in an ensemble, and is none in a textbook model."),
  TRANSFORM(
      Transform.class,
      "Scale of the decomposition: none or log. auto tries both in an ensemble of positive values,"
          + " and is none in a textbook model."),
  STABILIZE(
      Switch.class,
      "Pull growing roots onto the unit circle and damp slopes. auto is on in an ensemble and off in"
          + " a textbook model."),
  RESIDUAL(
      Residual.class,
      "What the components leave is dropped (none) or continued by an autoregression (ar). auto is ar"
          + " in an ensemble and none in a textbook model."),
  NONNEGATIVE(
      Switch.class,
      "Cut forecasts and bounds at zero. auto is on in an ensemble whose history has no negative"
          + " value, and off in a textbook model."),
  MULTIVARIATE(
      "false",
      List.of("false", "true"),
      text -> OptionText.choice("multivariate", text, List.of("false", "true")),
      "Decompose the targets together (MSSA)."),
  LEVEL(
      "95",
      List.of(),
      text -> OptionText.number("level", text, 0, 99.9999),
      "Coverage of the prediction intervals in percent; 0 skips them."),
  CLUSTERS(
      "2",
      List.of(),
      text -> OptionText.whole("clusters", text, 2, WcorGrouping.COMPONENTS),
      "The number of clusters that the wcor and local-search groupings cut."),
  BANDS(
      "auto",
      List.of(),
      OptionText::bands,
      "Frequencies that the pgram grouping keeps, in cycles a step, such as 0-0.04,0.08-0.09. auto is"
          + " the low ones and the period's harmonics."),
  THRESHOLD(
      "0.5",
      List.of(),
      text -> OptionText.number("threshold", text, 0, 1),
      "The share of a component's periodogram that the pgram grouping wants inside the bands."),
  SEED(
      "1",
      List.of(),
      text -> OptionText.whole("seed", text, 0, Integer.MAX_VALUE),
      "Seed of the ensemble's sample of retrospective origins, and of the random baseline."),
  THREADS(
      "auto",
      List.of(),
      text -> OptionText.whole("threads", text, 1, 1024),
      "Threads to use; auto is one for each core. The count never changes a result.");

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
}
