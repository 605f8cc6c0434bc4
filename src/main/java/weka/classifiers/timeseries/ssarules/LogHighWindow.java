package weka.classifiers.timeseries.ssarules;

/** {@code -window log-hi}. */
public final class LogHighWindow extends BuiltInWindow {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public LogHighWindow() {
    super(
        "log-hi",
        "A long window that grows with the logarithm of the series' length. For N values it is (ln N)^2.5.");
  }
}
