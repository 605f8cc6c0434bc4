package weka.classifiers.timeseries;

import org.jspecify.annotations.NullMarked;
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

  @Override
  public String globalInfo() {
    return "Forecasts a time series with one Singular Spectrum Analysis (SSA) model, exactly as the papers define it."
        + " Choose how its window and its grouping are found, and its variant. What is left automatic is chosen so that the forecast"
        + " lies nearest that of the learner SSA, whose many models vote. With window and grouping both chosen, nothing is searched: an"
        + " automatic variant is vector, and the values are taken as they are. The model's text gives the options that repeat it.\n\n"
        + "For more information see:\n\n"
        + getTechnicalInformation();
  }

  /** The rule of {@code -window}. */
  public WindowSelector getWindowRule() {
    return Choosers.window(settings());
  }

  /** Sets {@code -window} to a rule as it is now; a later change of the object has no effect. */
  @OptionMetadata(
      displayName = "window",
      description =
          "How the window is found, which is the number of consecutive values that SSA looks at to find a pattern.",
      displayOrder = 3)
  public void setWindowRule(WindowSelector rule) {
    configure(Choosers.withWindow(settings(), rule));
  }

  /** The rule of {@code -grouping}. */
  public GroupingStrategy getGroupingRule() {
    return Choosers.grouping(settings());
  }

  /** Sets {@code -grouping} and its options to a rule as it is now. */
  @OptionMetadata(
      displayName = "grouping",
      description = "How the components that are continued are found; the others count as noise.",
      displayOrder = 4)
  public void setGroupingRule(GroupingStrategy rule) {
    configure(Choosers.withGrouping(settings(), rule));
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
