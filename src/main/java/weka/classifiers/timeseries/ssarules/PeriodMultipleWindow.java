package weka.classifiers.timeseries.ssarules;

/** {@code -window period-multiple}. */
public final class PeriodMultipleWindow extends BuiltInWindow {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public PeriodMultipleWindow() {
    super(
        "period-multiple",
        "The largest multiple of the period below half the series. It keeps each harmonic of the season in one pair of components.");
  }
}
