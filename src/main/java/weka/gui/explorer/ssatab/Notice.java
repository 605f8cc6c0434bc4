package weka.gui.explorer.ssatab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.gui.explorer.ssawork.Input;

/** What stands in place of a result: what to do next, the work in progress, or a failure. */
record Notice(String text, boolean failure) {
  private static final Pattern FLAG = Pattern.compile("(?<![\\w-])-([A-Za-z][a-z-]*)");

  /** The fields of the tab, by the options that the engine's messages name. */
  private static final Map<String, String> FIELDS =
      Map.ofEntries(
          Map.entry("F", "Target"),
          Map.entry("time", "Time"),
          Map.entry("id", "Id"),
          Map.entry("overlay", "Overlay"),
          Map.entry("holidays", "Holidays"),
          Map.entry("period", "Period"),
          Map.entry("level", "Level"),
          Map.entry("horizon", "Horizon"),
          Map.entry("window", "Window"),
          Map.entry("grouping", "Components"),
          Map.entry("variant", "Variant"),
          Map.entry("origins", "Origins"),
          Map.entry("every", "Steps apart"),
          Map.entry("refit", "Refit"),
          Map.entry("against", "Rivals"),
          Map.entry("refine", "Refine"),
          Map.entry("sheet", "Sheet"));

  static Notice of(String text) {
    return new Notice(text, false);
  }

  /** A failure's message, and where the tab has the options that it names. */
  static Notice of(Throwable failure) {
    String message = Failures.plainMessage(failure);
    List<String> places =
        FLAG.matcher(message)
            .results()
            .map(flag -> flag.group(1))
            .distinct()
            .flatMap(flag -> place(flag).stream())
            .toList();
    return new Notice(
        places.isEmpty()
            ? message
            : message + "\n\nIn this tab, " + String.join("; ", places) + ".",
        true);
  }

  private static Optional<String> place(String flag) {
    return FIELDS.containsKey(flag)
        ? Optional.of("-" + flag + " is the field " + FIELDS.get(flag))
        : Optional.of("-" + flag + " is under More options")
            .filter(text -> MoreOptions.offers(flag));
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
