package weka.classifiers.timeseries.ssarules;

import weka.classifiers.timeseries.ssasupport.Papers;
import weka.core.TechnicalInformation;

/** {@code -grouping mdl}. */
public final class MdlGrouping extends BuiltInGrouping {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public MdlGrouping() {
    super(
        "mdl",
        "Keeps the leading components that stand above a flat floor of noise, by the minimum description length of the eigenvalues.");
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Papers.article(
        "Mati Wax and Thomas Kailath",
        "Detection of signals by information theoretic criteria",
        "IEEE Transactions on Acoustics, Speech, and Signal Processing",
        "1985");
  }
}
