package weka.classifiers.timeseries.ssarules;

import ssa.core.Internal;
import ssa.rules.WindowSelector;
import ssa.select.ModelOption;
import ssa.select.Settings;
import ssa.select.WindowRule;

/** One of the command line's window rules. */
@Internal
public abstract class BuiltInWindow extends BuiltInRule implements WindowSelector {
  private static final long serialVersionUID = 1L;

  BuiltInWindow(String name, String help, ModelOption... own) {
    super(ModelOption.WINDOW, name, help, own);
  }

  /** Where the rule leaves a choice, the window of the nearest model. */
  @Override
  public int window(double[] values, double period) {
    int[] lengths = WindowRule.parse(get(ModelOption.WINDOW)).lengths(values, period);
    return lengths.length == 1
        ? lengths[0]
        : Choosers.nearest(writtenTo(Settings.defaults()), values, period).window();
  }
}
