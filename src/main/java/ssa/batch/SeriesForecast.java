package ssa.batch;

import java.util.List;
import java.util.Optional;
import ssa.adjust.Mark;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;
import ssa.data.Notes;
import ssa.data.OverlayGaps;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;

/** One series' forecast, with all that is said about it. Immutable. */
public final class SeriesForecast {
  private final Series history;
  private final Forecast forecast;
  private final List<Note> notes;
  private final String report;
  private final Optional<Model> model;

  /** The history that a saved model was given, with its gaps filled. */
  private final Optional<Series> newer;

  /** Forecasts with a model that was fitted to the series, or else was saved. */
  SeriesForecast(Series series, Model model, boolean saved, int horizon, boolean keepModel) {
    this.history = series.trimmed();
    this.model = Optional.of(model).filter(any -> keepModel);
    this.newer = saved ? Optional.of(model.fill(OverlayGaps.fill(history))) : Optional.empty();
    this.forecast = saved ? model.forecast(newer.orElseThrow(), horizon) : model.forecast(horizon);
    List<Note> stated = model.notes();
    List<Note> warnings = Notes.besides(forecast.notes(), stated);
    if (newer.isPresent()) {
      List<Note> news = Notes.join(Notes.ofData(newer.get().typedNotes()), warnings);
      this.notes = Notes.join(news, stated);
      this.report =
          Text.format(
              "Forecast of %s from origin %s, by a saved model.%s\nAs saved: %s",
              history.name(),
              history.timeline().label(history.size() - 1),
              Notes.lines(news),
              model.report());
    } else {
      this.notes = Notes.join(stated, warnings);
      this.report = model.report() + Notes.lines(warnings);
    }
  }

  /** The series up to its last value. The forecast's steps follow it on its timeline. */
  public Series history() {
    return history;
  }

  /** The steps after the history. */
  public Forecast forecast() {
    return forecast;
  }

  /** The notes of the data, the model and the forecast, each once. */
  public List<Note> notes() {
    return notes;
  }

  /** The notes under a heading, as {@code forecast} prints them. */
  public String report() {
    return report;
  }

  /** The model, under {@link TableForecaster#withModelsKept}. */
  public Optional<Model> model() {
    return model;
  }

  /** What a picture marks on the history and the steps. The model must have been kept. */
  @Internal
  public List<Mark> marks() {
    Model kept = model.orElseThrow();
    int horizon = forecast.horizon();
    return newer.map(filled -> kept.marks(filled, horizon)).orElseGet(() -> kept.marks(horizon));
  }
}
