package weka.gui.explorer.ssatab;

import java.util.Optional;
import ssa.chart.Picture;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.gui.explorer.ssawork.Input;

/**
 * What stands in place of a result: what to do next, the work in progress, or a failure.
 *
 * @param picture that of the data, which stands below the words before Start
 */
record Notice(String text, Tone tone, Optional<Picture> picture) {
  enum Tone {
    PLAIN,
    /** Another result is on its way, and the present one stays on show. */
    WORKING,
    FAILURE
  }

  Notice {
    text = Wording.of(text);
  }

  Notice(String text, Tone tone) {
    this(text, tone, Optional.empty());
  }

  static Notice of(String text) {
    return new Notice(text, Tone.PLAIN);
  }

  static Notice of(Throwable failure) {
    return new Notice(Failures.plainMessage(failure), Tone.FAILURE);
  }

  boolean failure() {
    return tone == Tone.FAILURE;
  }

  static Notice withoutData() {
    return of(
        "Open a workbook, a CSV or an ARFF file here, or any data in the Preprocess tab. Then press Start."
            + missingPackage("\n\n"));
  }

  /** Before Start: how the table was read, above a picture of it. */
  static Notice ready(Optional<Input> input, Optional<Picture> picture) {
    return new Notice(
        "Press Start to forecast. " + input.map(Input::report).orElse("") + missingPackage("\n"),
        Tone.PLAIN,
        picture);
  }

  private static String missingPackage(String before) {
    return RivalList.HAS_FORECASTING
        ? ""
        : before
            + "For Weka's rivals, and for the Forecast panel, where SSA is a base learner, install the package timeseriesForecasting with the package manager.";
  }
}
