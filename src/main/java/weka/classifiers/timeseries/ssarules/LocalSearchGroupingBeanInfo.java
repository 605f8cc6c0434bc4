package weka.classifiers.timeseries.ssarules;

import java.util.List;
import ssa.core.Internal;
import weka.gui.ssaeditor.OptionBeanInfo;

/** The properties of {@link LocalSearchGrouping} in Weka's object editor. */
@Internal
public final class LocalSearchGroupingBeanInfo extends OptionBeanInfo {
  /** Called by Java's introspection. */
  public LocalSearchGroupingBeanInfo() {
    super(LocalSearchGrouping.class, List.of("clusters", "tuneOrigins"));
  }
}
