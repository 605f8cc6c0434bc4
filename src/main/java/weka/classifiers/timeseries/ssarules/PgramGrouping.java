package weka.classifiers.timeseries.ssarules;

import ssa.select.ModelOption;
import ssa.select.OptionHelp;
import weka.classifiers.timeseries.ssasupport.Papers;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** {@code -grouping pgram}. */
public final class PgramGrouping extends BuiltInGrouping {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public PgramGrouping() {
    super(
        "pgram",
        "Keeps the components whose periodogram lies mostly in given bands. Unless you name others, those are the low frequencies and the harmonics of the period.",
        ModelOption.BANDS,
        ModelOption.THRESHOLD);
  }

  /** The value of {@code -bands}. */
  public String getBands() {
    return get(ModelOption.BANDS);
  }

  /** Sets it. */
  @OptionMetadata(displayName = "bands", description = OptionHelp.BANDS, displayOrder = 1)
  public void setBands(String value) {
    set(ModelOption.BANDS, value);
  }

  /** The value of {@code -threshold}. */
  public String getThreshold() {
    return get(ModelOption.THRESHOLD);
  }

  /** Sets it. */
  @OptionMetadata(displayName = "threshold", description = OptionHelp.THRESHOLD, displayOrder = 2)
  public void setThreshold(String value) {
    set(ModelOption.THRESHOLD, value);
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Papers.article(
        "Theodore Alexandrov",
        "A method of trend extraction using singular spectrum analysis",
        "REVSTAT",
        "2009");
  }
}
