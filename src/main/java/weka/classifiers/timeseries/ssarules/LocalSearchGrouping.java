package weka.classifiers.timeseries.ssarules;

import ssa.select.ModelOption;
import ssa.select.OptionHelp;
import weka.core.OptionMetadata;

/** {@code -grouping local-search}. */
public final class LocalSearchGrouping extends BuiltInGrouping {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public LocalSearchGrouping() {
    super(
        "local-search",
        "Holds out the last values, and walks over the number of components for as long as their error falls. One walk starts at the w-correlation cluster, and one at 2.",
        ModelOption.CLUSTERS,
        ModelOption.TUNE_ORIGINS);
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

  /** The value of {@code -tune-origins}. */
  public String getTuneOrigins() {
    return get(ModelOption.TUNE_ORIGINS);
  }

  /** Sets it. */
  @OptionMetadata(
      displayName = "tuneOrigins",
      description = OptionHelp.TUNE_ORIGINS,
      displayOrder = 2)
  public void setTuneOrigins(String value) {
    set(ModelOption.TUNE_ORIGINS, value);
  }
}
