package weka.classifiers.timeseries.ssarules;

import java.util.List;
import ssa.core.Internal;
import weka.gui.ssaeditor.OptionBeanInfo;

/** The properties of {@link PgramGrouping} in Weka's object editor. */
@Internal
public final class PgramGroupingBeanInfo extends OptionBeanInfo {
  /** Called by Java's introspection. */
  public PgramGroupingBeanInfo() {
    super(PgramGrouping.class, List.of("bands", "threshold"));
  }
}
