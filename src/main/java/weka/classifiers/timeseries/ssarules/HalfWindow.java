package weka.classifiers.timeseries.ssarules;

/** {@code -window half}. */
public final class HalfWindow extends BuiltInWindow {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public HalfWindow() {
    super(
        "half",
        "Half the series, which separates the components best. It is the textbooks' advice for analysis, and often too long for a forecast.");
  }
}
