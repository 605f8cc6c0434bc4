package weka.classifiers.timeseries.ssarules;

import java.util.List;
import ssa.core.Internal;
import weka.gui.ssaeditor.OptionBeanInfo;

/** The properties of {@link FixedGrouping} in Weka's object editor. */
@Internal
public final class FixedGroupingBeanInfo extends OptionBeanInfo {
  /** Called by Java's introspection. */
  public FixedGroupingBeanInfo() {
    super(FixedGrouping.class, List.of("grouping"));
  }
}
