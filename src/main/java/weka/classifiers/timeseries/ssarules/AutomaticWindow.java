package weka.classifiers.timeseries.ssarules;

import weka.classifiers.timeseries.ssasupport.Papers;
import weka.core.TechnicalInformation;

/** Leaves the window to {@code -select nearest}. */
public final class AutomaticWindow extends BuiltInWindow {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public AutomaticWindow() {
    super(
        "auto",
        "Tries many windows, and keeps the one whose forecast lies nearest that of the learner SSA. The paper searches windows too, but judges them by their past errors.");
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Papers.alMarhoobi();
  }
}
