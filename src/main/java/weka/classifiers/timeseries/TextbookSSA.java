package weka.classifiers.timeseries;

import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import ssa.core.SsaException;
import ssa.rules.GroupingStrategy;
import ssa.rules.WindowSelector;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssarules.Choosers;
import weka.core.OptionMetadata;

/**
 * One textbook SSA model, as a base learner for the Forecast panel. It is {@link SSA} with a small
 * editor, in which the window and grouping rules are objects in choosers. What they leave open is
 * chosen as by {@code -select nearest}. Its options are the command line's.
 */
@NullMarked
public class TextbookSSA extends SSA {
  private static final long serialVersionUID = 1L;

  /** The rules that callers hold and may change. While there is one, it overrides the options. */
  private transient @Nullable WindowSelector windowRule;

  private transient @Nullable GroupingStrategy groupingRule;

  @Override
  public String globalInfo() {
    return "Forecasts a time series with one Singular Spectrum Analysis (SSA) model, exactly as the papers define it."
        + " Choose how its window and its grouping are found, and its variant. What is left automatic is chosen so that the forecast"
        + " lies nearest that of the learner SSA, whose many models vote. With window and grouping both chosen, nothing is searched: an"
        + " automatic variant is vector, and the values are taken as they are. The model's text gives the options that repeat it.\n\n"
        + "For more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public Settings settings() {
    Settings own =
        windowRule == null ? super.settings() : Choosers.withWindow(super.settings(), windowRule);
    return groupingRule == null ? own : Choosers.withGrouping(own, groupingRule);
  }

  @Override
  public void configure(Settings settings) {
    super.configure(settings);
    if (!settings().equals(settings)) {
      windowRule = null;
      groupingRule = null;
    }
  }

  /** The rule of {@code -window}. */
  public WindowSelector getWindowRule() {
    windowRule = windowRule == null ? Choosers.window(settings()) : windowRule;
    return windowRule;
  }

  /** Sets {@code -window}. */
  @OptionMetadata(
      displayName = "window",
      description =
          "How the window is found, which is the number of consecutive values that SSA looks at to find a pattern.",
      displayOrder = 3)
  public void setWindowRule(WindowSelector rule) {
    windowRule = rule;
  }

  /** The rule of {@code -grouping}. */
  public GroupingStrategy getGroupingRule() {
    groupingRule = groupingRule == null ? Choosers.grouping(settings()) : groupingRule;
    return groupingRule;
  }

  /** Sets {@code -grouping} and that rule's options. */
  @OptionMetadata(
      displayName = "grouping",
      description = "How the components that are continued are found; the others count as noise.",
      displayOrder = 4)
  public void setGroupingRule(GroupingStrategy rule) {
    groupingRule = rule;
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    if (String.join(" ", options).matches("(?is)(.* )?-select ensemble( .*)?")) {
      throw new SsaException("TextbookSSA always fits one model; for -select ensemble use SSA.");
    }
    super.setOptions(options);
  }

  @Override
  Settings toFit() {
    return settings().oneModel();
  }
}
