package weka.classifiers.timeseries.ssarules;

import ssa.select.ModelOption;
import weka.classifiers.timeseries.ssasupport.Papers;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The components that are listed. */
public final class FixedGrouping extends BuiltInGrouping {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public FixedGrouping() {
    super(
        "1-6",
        "The components that you list, numbered from the strongest. The Decompose view of the Explorer's SSA tab shows what each holds.",
        ModelOption.GROUPING);
  }

  /** The value of {@code -grouping}. */
  public String getGrouping() {
    return get(ModelOption.GROUPING);
  }

  /** Sets it. */
  @OptionMetadata(
      displayName = "grouping",
      description = "The components to continue, such as 1-6 or 1,4.",
      displayOrder = 1)
  public void setGrouping(String value) {
    set(ModelOption.GROUPING, value);
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Papers.alMarhoobi();
  }
}
