package weka.classifiers.timeseries.ssarules;

import ssa.core.Internal;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.rules.GroupingStrategy;
import ssa.select.ModelOption;
import ssa.select.Settings;
import ssa.select.WindowRule;

/** One of the command line's grouping rules. */
@Internal
public abstract class BuiltInGrouping extends BuiltInRule implements GroupingStrategy {
  private static final long serialVersionUID = 1L;

  BuiltInGrouping(String name, String help, ModelOption... own) {
    super(ModelOption.GROUPING, name, help, own);
  }

  @Override
  public Components group(Decomposition decomposition, double period) {
    Settings settings =
        writtenTo(Settings.defaults())
            .withWindow(WindowRule.length(decomposition.window()))
            .withKind(decomposition.kind())
            .with(ModelOption.TRANSFORM, "none");
    return Choosers.nearest(settings, decomposition.values(), period).group();
  }
}
