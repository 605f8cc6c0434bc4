package weka.classifiers.timeseries.ssarules;

/** {@code -window log-lo}. */
public final class LogLowWindow extends BuiltInWindow {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public LogLowWindow() {
    super(
        "log-lo",
        "A short window that grows with the logarithm of the series' length. For N values it is (ln N)^1.5.");
  }
}
