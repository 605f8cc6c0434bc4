package weka.classifiers.timeseries;

import java.util.List;
import org.jspecify.annotations.NullMarked;
import ssa.core.Internal;
import weka.gui.ssaeditor.OptionBeanInfo;

/** The properties of {@link TextbookSSA} in Weka's object editor. */
@Internal
@NullMarked
public final class TextbookSSABeanInfo extends OptionBeanInfo {
  /** Called by Java's introspection. */
  public TextbookSSABeanInfo() {
    super(
        TextbookSSA.class,
        List.of("windowRule", "groupingRule", "variant", "period", "level", "transform"));
  }
}
