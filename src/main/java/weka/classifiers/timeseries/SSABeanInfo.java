package weka.classifiers.timeseries;

import org.jspecify.annotations.NullMarked;
import ssa.core.Internal;

/** The properties of {@link SSA} in Weka's object editor. */
@Internal
@NullMarked
public final class SSABeanInfo extends OptionBeanInfo {
  /** Called by Java's introspection. */
  public SSABeanInfo() {
    super(SSA.class);
  }
}
