package weka.classifiers.timeseries.ssarules;

import java.util.List;
import ssa.core.Internal;
import weka.gui.ssaeditor.OptionBeanInfo;

/** The properties of {@link FixedWindow} in Weka's object editor. */
@Internal
public final class FixedWindowBeanInfo extends OptionBeanInfo {
  /** Called by Java's introspection. */
  public FixedWindowBeanInfo() {
    super(FixedWindow.class, List.of("window"));
  }
}
