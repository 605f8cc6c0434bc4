package weka.classifiers.timeseries.ssarules;

import ssa.select.ModelOption;
import ssa.select.OptionHelp;
import weka.classifiers.timeseries.ssasupport.Papers;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** Leaves the components to {@code -select nearest}. */
public final class AutomaticGrouping extends BuiltInGrouping {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public AutomaticGrouping() {
    super(
        "auto",
        "Tries many groups of components, with pairs kept whole, and keeps the one whose forecast lies nearest that of the learner SSA. The paper searches ranks too, but judges them by their past errors.",
        ModelOption.RANKS);
  }

  /** The value of {@code -ranks}. */
  public String getRanks() {
    return get(ModelOption.RANKS);
  }

  /** Sets it. */
  @OptionMetadata(displayName = "ranks", description = OptionHelp.RANKS, displayOrder = 1)
  public void setRanks(String value) {
    set(ModelOption.RANKS, value);
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Papers.alMarhoobi();
  }
}
