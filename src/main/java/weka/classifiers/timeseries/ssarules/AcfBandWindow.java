package weka.classifiers.timeseries.ssarules;

/** {@code -window acf-band}. */
public final class AcfBandWindow extends BuiltInWindow {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public AcfBandWindow() {
    super(
        "acf-band",
        "The first lag at which the autocorrelation falls into the 95% band of white noise. That band is 1.96 over the root of the number of values.");
  }
}
