package weka.classifiers.timeseries.ssarules;

/** {@code -window mdl}. */
public final class MdlWindow extends BuiltInWindow {
  private static final long serialVersionUID = 1L;

  /** Made by Weka's chooser. */
  public MdlWindow() {
    super(
        "mdl",
        "The window whose recurrence describes the series most briefly (minimum description length). The paper cites Khan and Poskitt for the idea; the formula is this package's.");
  }
}
