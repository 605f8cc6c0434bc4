package weka.classifiers.timeseries.ssarules;

/** {@code -window acf}. */
public final class AcfWindow extends BuiltInWindow {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public AcfWindow() {
    super(
        "acf",
        "The first lag at which the autocorrelation changes sign, which is about a quarter of the main period. It suits daily values with a yearly cycle, and is too short to hold a monthly season.");
  }
}
