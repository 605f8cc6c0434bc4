package ssa.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Note;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Axis;
import ssa.data.Filling;
import ssa.data.Notes;
import ssa.data.OverlayGaps;
import ssa.data.Series;
import ssa.data.Spans;
import ssa.forecast.Forecast;
import ssa.forecast.Model;

/**
 * What is asked of each series and total.
 *
 * @param originTime that of a backtest, which may follow the last value
 */
record ForecastJob(
    Source source, Scope scope, OptionalInt horizon, OptionalLong originTime, Details details) {
  /**
   * What a result holds beside its numbers, repairs and warnings.
   *
   * @param outlines whether its report tells the trend and the season, which takes one more
   *     forecast
   */
  record Details(boolean models, boolean parts, boolean outlines) {}

  ForecastJob withHorizon(OptionalInt steps) {
    return new ForecastJob(source, scope, steps, originTime, details);
  }

  ForecastJob at(long time) {
    return new ForecastJob(source, scope, horizon, OptionalLong.of(time), details);
  }

  /** Under one origin for all, a job's series runs up to it, and may end in a gap. */
  ForecastRecord forecast(Source.Job job) {
    Series given = job.series();
    int unobserved =
        scope.together() || originTime.isPresent() ? given.size() - given.observedEnd() : 0;
    Series known = given.head(given.size() - unobserved);
    Series trimmed = known.trimmed();
    int steps = TableLoop.horizon(horizon, given);
    int origin = trimmed.size() + unobserved;
    scope.spans().ifPresent(spans -> spans.require(trimmed.timeline(), steps, origin));
    Source.Fit fit =
        source.fit(
            new Source.Job(
                known,
                job.total(),
                job.companions(),
                job.seasons().stream().map(season -> season.later(unobserved)).toList()));
    Optional<Model> model = fit.model();
    Optional<Series> newer =
        model.filter(any -> fit.saved()).map(saved -> saved.fill(OverlayGaps.fill(trimmed)));
    Forecast all = fit.method().apply(newer.orElse(trimmed), unobserved + steps);
    double[] past = new double[0];
    if (scope.totals().isPresent() || scope.spans().isPresent()) {
      double[] filled =
          newer
              .map(Series::values)
              .or(() -> model.map(Model::trainingValues))
              .orElseGet(() -> Filling.BRISK.fill(trimmed).values());
      past = Vectors.joined(filled, Arrays.copyOf(all.values(), unobserved));
    }
    Series history = trimmed.padded(origin);
    ForecastRecord forecastRecord =
        new ForecastRecord(
            history,
            past,
            all.skip(unobserved),
            Optional.empty(),
            model
                .filter(any -> details.parts && !job.total())
                .map(own -> new PartRows(own.parts(newer, all.horizon()).rows())),
            reportText(trimmed, model, newer, Notes.join(fit.notes(), all.notes())),
            model
                .map(own -> modelFacts(own, fit.since(), trimmed, newer, all.horizon()))
                .orElse(ForecastRecord.ModelFacts.none("")));
    if (unobserved > 0 && originTime.isEmpty()) {
      forecastRecord = forecastRecord.noting(List.of(ended(history, unobserved)));
    }
    return scope.spans().isEmpty()
        ? forecastRecord
        : summed(forecastRecord, scope.spans().get(), model, newer, all);
  }

  private ForecastRecord.ModelFacts modelFacts(
      Model model, Optional<SinceSaved> since, Series trimmed, Optional<Series> newer, int steps) {
    BitSet closed = Axis.rowless(trimmed);
    if (!closed.isEmpty()) {
      double[] filled = newer.map(Series::values).orElseGet(model::trainingValues);
      closed.stream().filter(t -> filled[t] != 0).boxed().toList().forEach(closed::clear);
    }

    // Only a picture or the tab needs periods and marks, and asks for the one or the other.
    boolean shown = details.models || details.parts;
    return new ForecastRecord.ModelFacts(
        model.kind(),
        since.map(SinceSaved::accuracy).orElse(model.accuracy()),
        model.constraints(),
        Optional.of(model).filter(any -> details.models),
        model.level(),
        model.members(),
        shown ? model.periods() : List.of(),
        shown
            ? newer.map(filled -> model.marks(filled, steps)).orElseGet(() -> model.marks(steps))
            : List.of(),
        closed,
        since.flatMap(SinceSaved::outcome));
  }

  private ForecastRecord.ReportText reportText(
      Series history, Optional<Model> model, Optional<Series> newer, List<Note> ofForecast) {
    // What is expected is told of this forecast, and not of the model's usual steps.
    List<Note> stated =
        model
            .map(own -> details.outlines ? own.notes() : own.modelReport().stated())
            .orElse(List.of())
            .stream()
            .filter(note -> note.kind() != Note.Kind.EXPECTED)
            .toList();
    List<Note> warnings = Notes.besides(ofForecast, stated);
    String title = model.map(own -> own.modelReport().title()).orElse("");
    if (newer.isEmpty()) {
      return new ForecastRecord.ReportText(title, Notes.join(stated, warnings));
    }
    return new ForecastRecord.ReportText(
        Text.format(
            "Forecast of %s from origin %s, by a saved model.",
            history.name(), history.timeline().label(history.size() - 1)),
        Notes.join(Notes.ofData(newer.get().typedNotes()), warnings),
        title,
        stated);
  }

  private static Note ended(Series history, int unobserved) {
    int end = history.observedEnd();
    return Note.Kind.ENDED
        .note(
            "Warning: its last value is at %s, %s before the table's, and it is forecast as if it had gone on; if it has ended, give -absent zero.",
            history.timeline().label(end - 1), Text.count(unobserved, "step"))
        .at(end);
  }

  /** Takes the forecast from the last value, which has any steps up to the origin too. */
  private static ForecastRecord summed(
      ForecastRecord forecastRecord,
      Spans spans,
      Optional<Model> model,
      Optional<Series> newer,
      Forecast all) {
    Series history = forecastRecord.history();
    int horizon = forecastRecord.forecast().horizon();
    int[] edges = spans.edges(history.timeline(), history.size(), horizon);
    int unobserved = all.horizon() - horizon;
    int[] ahead = IntStream.of(edges).map(edge -> Math.max(0, edge + unobserved)).toArray();
    Forecast sums =
        model.map(known -> known.sums(newer, ahead)).orElseGet(() -> Forecast.of(all.sums(ahead)));
    List<Note> notes = new ArrayList<>();
    int from = Math.max(0, history.size() + edges[0]);
    long missing = DoubleStream.of(history.values()).skip(from).filter(Double::isNaN).count();
    if (edges[0] < 0) {
      notes.add(
          (missing > 0 ? Note.Kind.FILLED : Note.Kind.TOTALS)
              .note(
                  "Sums: the first %s includes the %s up to the origin%s.",
                  spans.name(),
                  Text.count(history.size() - from, "value"),
                  missing > 0 ? ", of which " + missing + " had to be estimated" : ""));
    }
    if (edges[edges.length - 1] < horizon) {
      notes.add(
          Note.Kind.TOTALS.note(
              "Sums: the last span is left out, as the horizon holds only %s of it.",
              Text.count(horizon - edges[edges.length - 1], "step")));
    }
    return forecastRecord.with(new ForecastRecord.Summed(spans, edges, sums)).noting(notes);
  }
}
