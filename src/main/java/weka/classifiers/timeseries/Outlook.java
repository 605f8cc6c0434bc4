package weka.classifiers.timeseries;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.NullMarked;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;

/** A model's forecast after its training data, for its text: Weka has no other place for it. */
@NullMarked
final class Outlook {
  /** The fewest steps whose bounds are listed; Weka does not tell a learner its horizon. */
  private static final int STEPS = 12;

  /** The list covers the shortest season, unless that has more steps than this. */
  private static final int LONGEST_SEASON = 60;

  private final Model model;
  private final Series known;
  private final boolean planned;
  private Optional<Forecast> next = Optional.empty();
  private String problem = "";

  /** Forecasts the overlay's future if the data holds one, and else at least the wanted steps. */
  Outlook(Model model, Series training, int wanted) {
    this.model = model;
    this.known = training.head(training.size() - training.future());
    this.planned = training.future() > 0;
    double[] periods = training.timeline().periods();
    int season = periods.length > 0 && periods[0] <= LONGEST_SEASON ? (int) periods[0] : 0;
    int steps = planned ? training.future() : Math.max(Math.max(STEPS, season), wanted);
    try {
      next = Optional.of(model.forecast(known, steps));
    } catch (SsaException e) {
      problem = "SSA has no bounds of its own here. " + e.getMessage();
    }
  }

  /** Whether the data holds the overlay of these steps. */
  boolean isPlanned() {
    return planned;
  }

  /** The model's report, and what this forecast and those of other origins add to it. */
  String report(List<Note> others) {
    List<Note> own = next.map(Forecast::notes).orElse(List.of());
    return model.report() + Notes.lines(Notes.besides(Notes.join(own, others), model.notes()));
  }

  /** The model's own bounds and quantiles. */
  String bounds(ForecastColumns columns) {
    if (!planned
        && model.level() == 0
        && (columns.quantiles().isEmpty() || !model.hasDistribution())) {
      return "Set level above 0 for SSA's own bounds.";
    }
    String what =
        model.level() == 0
            ? (columns.quantiles().isEmpty() ? "forecast" : "quantiles")
            : Text.number(model.level(), 8) + "% bounds";
    return next.map(
            steps ->
                "SSA's own " + what + " after the training data:\n" + columns.text(known, steps))
        .orElse(problem);
  }
}
