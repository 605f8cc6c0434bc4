package ssa.batch;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.forecast.Accuracy;
import ssa.forecast.Forecast;
import ssa.forecast.Model;

/**
 * How a saved model's forecast from its own origin did on the values that have come since.
 *
 * @param accuracy the model's own if there are no such values, and unknown if the data are others
 * @param outcome empty in those two cases
 */
record SinceSaved(Accuracy accuracy, Optional<PlanVsActual> outcome, List<Note> notes) {
  static SinceSaved of(Model model, Series given) {
    Series history = given.trimmed();
    OptionalInt origin = model.originIn(history);
    if (origin.equals(OptionalInt.of(history.size()))) {
      return new SinceSaved(model.accuracy(), Optional.empty(), List.of());
    }
    SinceSaved unknown = new SinceSaved(Accuracy.UNKNOWN, Optional.empty(), List.of());
    if (origin.isEmpty() || origin.getAsInt() > history.size()) {
      return unknown;
    }
    try {
      return scored(model, history, origin.getAsInt());
    } catch (SsaException e) {
      // The old origin may be too far back to forecast from, and the new one is none the worse.
      return unknown;
    }
  }

  private static SinceSaved scored(Model model, Series history, int origin) {
    int steps = history.size() - origin;
    // Only the newer data hold the overlay of these steps.
    Forecast forecast =
        model.overlay().isEmpty()
            ? model.forecast(steps)
            : model.forecast(history.head(Math.max(0, origin)), steps);
    double[] values = forecast.values();
    double[] lower = forecast.lower();
    double[] upper = forecast.upper();
    int[] seen =
        Vectors.indices(steps, h -> origin + h >= 0 && !Double.isNaN(history.value(origin + h)));
    PlanVsActual outcome =
        PlanVsActual.of(
            IntStream.of(seen)
                .mapToObj(
                    h ->
                        new PlanVsActual.Value(
                            origin + h, values[h], lower[h], upper[h], history.value(origin + h)))
                .toList());
    double[] training = model.trainingValues();
    int season =
        (int)
            Math.round(
                model.periods().stream().filter(p -> p <= training.length).findFirst().orElse(1.0));
    ToDoubleFunction<IntToDoubleFunction> rmse =
        guess ->
            Math.sqrt(
                IntStream.of(seen)
                    .mapToDouble(
                        h -> Math.pow(guess.applyAsDouble(h) - history.value(origin + h), 2))
                    .average()
                    .orElseThrow());
    Accuracy accuracy =
        new Accuracy(
            rmse.applyAsDouble(h -> values[h]),
            rmse.applyAsDouble(h -> training[training.length - season + h % season]),
            outcome.size() > 0
                ? (outcome.planned() - outcome.actual()) / outcome.size()
                : Double.NaN);
    return new SinceSaved(
        accuracy,
        Optional.of(outcome),
        notes(history.timeline(), origin, outcome, accuracy, season));
  }

  private static List<Note> notes(
      Timeline timeline, int origin, PlanVsActual outcome, Accuracy accuracy, int season) {
    Note errors =
        Note.Kind.SINCE_SAVED.note(
            "Since it was saved at %s: over %s its RMSE is %s, against %s for %s%s.",
            timeline.label(origin - 1),
            Text.count(outcome.steps(), "value"),
            Text.number(accuracy.rmse()),
            Text.number(accuracy.naive()),
            season > 1 ? "seasonal naive" : "the naive forecast",
            outcome.banded() == 0
                ? ""
                : ", and its band held " + (outcome.banded() - outcome.outside()));
    if (!outcome.isMiss()) {
      return List.of(errors);
    }
    return List.of(
        errors,
        Note.Kind.OUTSIDE_BAND
            .note(
                "Warning: since the model was saved, the series has had %s; if it has changed, fit it again.",
                outcome.describe(timeline))
            .at(outcome.worst().orElseThrow().position()));
  }
}
