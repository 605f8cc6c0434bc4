package ssa.evaluate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.core.Note;
import ssa.core.Text;
import ssa.forecast.Forecast;

/** One forecaster's forecasts of one series or total, origin after origin, until it fails. */
final class Track {
  private final List<Forecast> forecasts = new ArrayList<>();

  /** The origins at which a rival's forecast had each note. */
  private final Map<Note, List<String>> remarks = new LinkedHashMap<>();

  private String report = "";
  private List<Note> notes = List.of();
  private Optional<String> failure = Optional.empty();

  /** Adds the result from the next origin. */
  void add(SeriesResult<SeriesForecast> result, Ahead ahead, Fits fits) {
    if (failed()) {
      return;
    }
    SeriesResult<Forecast> scored = result.map(made -> Fits.finite(ahead.scored(made)));
    if (scored.failure().isPresent()) {
      RuntimeException why = scored.failure().get();
      String message = Objects.requireNonNullElse(why.getMessage(), why.toString());
      failure = Optional.of("At origin " + ahead.origin() + ": " + message);
      return;
    }
    SeriesForecast made = result.value();
    Optional<Forecaster.Fitted> rival = fits.ofRival(made.history());
    if (forecasts.isEmpty()) {
      report = rival.map(Forecaster.Fitted::report).orElseGet(made::report);
      notes = rival.map(Forecaster.Fitted::notes).orElseGet(made::notes);
    }
    if (rival.isPresent()) {
      made.forecast().notes().forEach(note -> originsOf(note).add(ahead.origin()));
    }
    forecasts.add(scored.value());
  }

  private List<String> originsOf(Note note) {
    return remarks.computeIfAbsent(note, any -> new ArrayList<>());
  }

  /** Goes on with the track of the next origins. */
  Track then(Track next) {
    failure = failure.or(() -> next.failure);
    forecasts.addAll(next.forecasts);
    next.remarks.forEach((note, origins) -> originsOf(note).addAll(origins));
    return this;
  }

  boolean failed() {
    return failure.isPresent();
  }

  /** One for each origin; none if it failed. */
  List<Forecast> forecasts() {
    return failed() ? List.of() : List.copyOf(forecasts);
  }

  /** What the first fit chose, or why it failed. */
  String report() {
    return failure.orElse(report);
  }

  /** Those of the first fit, and then what a rival said at any origin. */
  List<Note> notes() {
    List<Note> all = new ArrayList<>(notes);
    remarks.forEach(
        (note, origins) -> {
          String when =
              origins.size() == forecasts.size()
                  ? ""
                  : Text.format(
                      " That is so at %d of %d origins, first at %s.",
                      origins.size(), forecasts.size(), origins.get(0));
          all.add(new Note(note.kind(), note.position(), note.text() + when));
        });
    return failed() ? List.of() : all;
  }
}
