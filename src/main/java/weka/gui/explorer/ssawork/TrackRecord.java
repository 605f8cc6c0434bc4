package weka.gui.explorer.ssawork;

import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;
import ssa.evaluate.Backtest;
import ssa.evaluate.Metric;
import ssa.forecast.Accuracy;

/**
 * The one figure for how the tab's model did on a series, which the list, the check and the report
 * all give: its mean absolute error over seasonal naive's, from the origins of the check.
 */
@Internal
public record TrackRecord(Backtest test) {
  private double error(int run) {
    return test.runs().get(run).errors().overall(Metric.MAE);
  }

  /** That of a run, counted from 0; NaN if either failed, or naive made no error. */
  double ratio(int run) {
    double ratio = error(run) / error(1);
    return Double.isFinite(ratio) ? ratio : Double.NaN;
  }

  /** That of the tab's model. */
  public double ratio() {
    return ratio(0);
  }

  private String since() {
    return test.series().timeline().label(test.origins().first());
  }

  /** In a few words, for a picture's title. */
  public String headline() {
    return (test.sum().isPresent() ? "Sums since " : "Since ")
        + since()
        + (Double.isNaN(ratio()) ? "" : Text.format(": ratio %.2f to naive", ratio()));
  }

  /** In a sentence. */
  public Note note() {
    if (test.runs().get(0).failed()) {
      return Note.Kind.TRACK_RECORD.note(
          "In the past: it could not be tested. %s", test.runs().get(0).report());
    }
    return Note.Kind.TRACK_RECORD.note(
        "In the past: %s since %s %s off by %s%s on average%s.",
        Text.count(test.origins().count(), "forecast"),
        since(),
        test.origins().count() == 1 ? "was" : "were",
        Text.amount(error(0)),
        test.sum().isPresent() ? " a sum" : "",
        Accuracy.gain(ratio())
            .map(
                words -> Text.format(", %s repeating the last season (ratio %.2f)", words, ratio()))
            .orElse(""));
  }
}
