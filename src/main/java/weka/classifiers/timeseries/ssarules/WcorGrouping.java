package weka.classifiers.timeseries.ssarules;

import ssa.select.ModelOption;
import ssa.select.OptionHelp;
import weka.core.OptionMetadata;

/** {@code -grouping wcor}. */
public final class WcorGrouping extends BuiltInGrouping {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public WcorGrouping() {
    super(
        "wcor",
        "Clusters the first 50 components by their weighted correlation (w-correlation), and keeps the cluster of the first. It is grouping.auto.wcor of R's package Rssa.",
        ModelOption.CLUSTERS);
  }

  /** The value of {@code -clusters}. */
  public String getClusters() {
    return get(ModelOption.CLUSTERS);
  }

  /** Sets it. */
  @OptionMetadata(displayName = "clusters", description = OptionHelp.CLUSTERS, displayOrder = 1)
  public void setClusters(String value) {
    set(ModelOption.CLUSTERS, value);
  }
}
