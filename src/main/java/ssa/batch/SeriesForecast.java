package ssa.batch;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import ssa.adjust.Mark;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.data.Series;
import ssa.forecast.Accuracy;
import ssa.forecast.Forecast;
import ssa.forecast.Model;

/** The forecast of one series or total, with all that is said about it. Immutable. */
public final class SeriesForecast {
  private final Made made;
  private final int parts;

  SeriesForecast(Made made, int parts) {
    this.made = made;
    this.parts = parts;
  }

  /**
   * The series up to the origin, which is its last value or the table's last time. The forecast's
   * steps follow it on its timeline.
   */
  public Series history() {
    return made.history();
  }

  /** The steps after the history. */
  public Forecast forecast() {
    return made.forecast();
  }

  /** Their sums, under {@link TableOption#SUM}. */
  public Optional<Sums> sums() {
    return made.sums();
  }

  /** Whether it is a total, and not one of the table's own series. */
  public boolean isTotal() {
    return parts > 0;
  }

  /** The number of series in a total; else 0. */
  @Internal
  public int parts() {
    return parts;
  }

  /** The notes of the data, the model and the forecast, each once. */
  public List<Note> notes() {
    return made.said().notes();
  }

  /** The notes under a heading, as {@code forecast} prints them. */
  public String report() {
    return made.said().report() + made.said().ending();
  }

  /** The figures of {@code forecast -summary}. */
  public Summary summary() {
    Series history = history();
    Accuracy accuracy = made.behind().accuracy();
    return new Summary(
        history.timeline().label(0),
        history.timeline().label(history.observedEnd() - 1),
        (int) DoubleStream.of(history.values()).filter(Double::isFinite).count(),
        made.behind().kind(),
        accuracy.rmse(),
        accuracy.naive(),
        accuracy.bias());
  }

  /**
   * The model, under {@link TableForecaster#withModelsKept}. Its own forecasts are those before
   * they are made to add up, and a total may have none.
   */
  public Optional<Model> model() {
    return made.behind().model();
  }

  /** What a picture marks on the history and the steps, if the model was kept. */
  @Internal
  public List<Mark> marks() {
    int steps = history().size() - history().observedEnd() + forecast().horizon();
    Optional<Series> newer = made.behind().newer();
    return model()
        .map(
            kept ->
                newer.map(filled -> kept.marks(filled, steps)).orElseGet(() -> kept.marks(steps)))
        .orElse(List.of());
  }
}
