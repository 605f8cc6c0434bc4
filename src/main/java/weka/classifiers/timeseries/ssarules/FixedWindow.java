package weka.classifiers.timeseries.ssarules;

import ssa.select.ModelOption;
import weka.classifiers.timeseries.ssasupport.Papers;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** A window length, or a list of lengths to search. */
public final class FixedWindow extends BuiltInWindow {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public FixedWindow() {
    super(
        "24",
        "The window that you give. Two to four periods are a good start, and at most half the series.",
        ModelOption.WINDOW);
  }

  /** The value of {@code -window}. */
  public String getWindow() {
    return get(ModelOption.WINDOW);
  }

  /** Sets it. */
  @OptionMetadata(
      displayName = "window",
      description = "A length, such as 36, or a list of lengths to search, such as 24,36 or 20-30.",
      displayOrder = 1)
  public void setWindow(String value) {
    set(ModelOption.WINDOW, value);
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Papers.alMarhoobi();
  }
}
