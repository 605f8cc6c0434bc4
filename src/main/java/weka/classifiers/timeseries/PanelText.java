package weka.classifiers.timeseries;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import weka.classifiers.timeseries.ssahistory.OriginForecasts;

/** The text of a fitted {@link SSA}: the model's report, and what Weka's panels need added. */
@NullMarked
final class PanelText {

  private static final String MISPLACED =
      "Warning: SSA is a forecaster and belongs in the Forecast panel (Advanced configuration, Base"
          + " learner).\nUsed as an ordinary classifier, as in the Classify tab, it predicts nothing, since it is never"
          + " primed with a history.";

  private PanelText() {}

  /** What there is to say about the table that Weka handed over, each sentence on its own line. */
  static String notes(LaggedTable table, boolean dated, List<String> used) {
    if (!table.isLagged()) {
      return "\n\n" + MISPLACED;
    }
    List<String> notes = new ArrayList<>(List.of(""));
    List<String> unused = table.overlay().stream().filter(name -> !used.contains(name)).toList();
    if (!unused.isEmpty()) {
      notes.add("Not used, as -overlay does not name them: " + String.join(", ", unused) + ".");
    }
    if (table.dateName().isPresent() && !dated) {
      notes.add(
          "The dates were not used, as Weka hides them from a base learner; SSAForecaster reads them.");
    }
    if (!dated && PanelDates.isOutOfOrder(table)) {
      notes.add(
          "Warning: the instances are not in the order of their times, and the panel takes them as they come; sort them, oldest first.");
    }
    return String.join("\n  ", notes);
  }

  static String report(String model, String notes, int shortest, String bounds) {
    if (notes.contains(MISPLACED)) {
      return MISPLACED + "\n\n" + model;
    }
    return model
        + notes
        + "\n  "
        + OriginForecasts.skipped(shortest)
        + "\n\nThe Forecast panel's own confidence band is too narrow, often about half as wide as"
        + " it should be:\nit comes from in-sample errors, on values that the model has seen. "
        + bounds;
  }
}
