package weka.classifiers.timeseries.ssarules;

import java.util.List;
import ssa.core.Internal;
import weka.gui.ssaeditor.OptionBeanInfo;

/** The properties of {@link WcorGrouping} in Weka's object editor. */
@Internal
public final class WcorGroupingBeanInfo extends OptionBeanInfo {
  /** Called by Java's introspection. */
  public WcorGroupingBeanInfo() {
    super(WcorGrouping.class, List.of("clusters"));
  }
}
