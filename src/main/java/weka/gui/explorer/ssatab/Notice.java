package weka.gui.explorer.ssatab;

import java.util.Optional;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.gui.explorer.ssawork.Input;

/** What stands in place of a result: what to do next, the work in progress, or a failure. */
record Notice(String text, boolean failure) {
  Notice {
    text = Wording.of(text);
  }

  static Notice of(String text) {
    return new Notice(text, false);
  }

  static Notice of(Throwable failure) {
    return new Notice(Failures.plainMessage(failure), true);
  }

  static Notice withoutData() {
    return of(
        "Open a workbook, a CSV or an ARFF file here, or any data in the Preprocess tab. Then press Start."
            + missingPackage());
  }

  /** Before Start: the next step, and how the table was read. */
  static Notice ready(Optional<Input> input) {
    return of(
        "Look over the choices above, and press Start."
            + input.map(known -> "\n\n" + known.report()).orElse("")
            + missingPackage());
  }

  private static String missingPackage() {
    return CheckView.HAS_FORECASTING
        ? ""
        : "\n\nFor Weka's rivals, and for the Forecast panel, where SSA is a base learner, install the package timeseriesForecasting with the package manager.";
  }
}
