package weka.classifiers.timeseries.ssarules;

import java.util.List;
import ssa.core.Internal;
import weka.gui.ssaeditor.OptionBeanInfo;

/** The properties of {@link AutomaticGrouping} in Weka's object editor. */
@Internal
public final class AutomaticGroupingBeanInfo extends OptionBeanInfo {
  /** Called by Java's introspection. */
  public AutomaticGroupingBeanInfo() {
    super(AutomaticGrouping.class, List.of("ranks"));
  }
}
