package ssa.batch;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import ssa.adjust.Mark;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.forecast.Accuracy;
import ssa.forecast.Expectation;
import ssa.forecast.Forecast;
import ssa.forecast.ForecastParts;
import ssa.forecast.Model;
import ssa.forecast.ReportLayout;

/** The forecast of one series or total, with all that is said about it. Immutable. */
public final class SeriesForecast {
  private final ForecastRecord forecastRecord;
  private final int addends;

  SeriesForecast(ForecastRecord forecastRecord, int addends) {
    this.forecastRecord = forecastRecord;
    this.addends = addends;
  }

  /**
   * The series up to the origin, which is its last value or the table's last time. The forecast's
   * steps follow it on its timeline.
   */
  public Series history() {
    return forecastRecord.history();
  }

  /** The steps after the history. */
  public Forecast forecast() {
    return forecastRecord.forecast();
  }

  /** Their sums, under {@link TableOption#SUM}. */
  public Optional<Sums> sums() {
    return forecastRecord.sums();
  }

  /**
   * The parts that add up to the {@link #forecast}, under {@link TableForecaster#withParts}. A
   * total's are the sums of its series'.
   */
  public Optional<ForecastParts> parts() {
    int origin = history().size();
    return forecastRecord.parts().map(all -> all.between(origin, origin + forecast().horizon()));
  }

  /** The same parts at each position of the {@link #history}, of which they leave a remainder. */
  public Optional<ForecastParts> partsOfHistory() {
    return forecastRecord.parts().map(all -> all.between(0, history().size()));
  }

  /** The parts that add up to the {@link #sums}. */
  public Optional<ForecastParts> partsOfSums() {
    return forecastRecord
        .summed()
        .flatMap(
            spans ->
                forecastRecord
                    .parts()
                    .map(
                        all ->
                            all.over(
                                history().size(),
                                spans.edges(),
                                sums().orElseThrow().forecast().values())));
  }

  ForecastRecord forecastRecord() {
    return forecastRecord;
  }

  /** Whether it is a total, and not one of the table's own series. */
  public boolean isTotal() {
    return addends > 0;
  }

  /** The number of series in a total; else 0. */
  @Internal
  public int addends() {
    return addends;
  }

  /** The notes of the data, the model and the forecast, each once. */
  public List<Note> notes() {
    return ReportLayout.ordered(Notes.join(own(), forecastRecord.reportText().saved()));
  }

  /** The repairs and warnings among them. */
  @Internal
  public List<Note> notable() {
    ForecastRecord.ReportText text = forecastRecord.reportText();
    return Notes.notable(Notes.join(text.notes(), text.saved()));
  }

  private List<Note> own() {
    return Notes.join(
        Expectation.of(history(), forecast(), level()), forecastRecord.reportText().notes());
  }

  /** The notes under a heading, as {@code forecast} prints them. */
  public String report() {
    return report(UnaryOperator.identity());
  }

  /** The same with a change to its own notes. */
  @Internal
  public String report(UnaryOperator<List<Note>> change) {
    ForecastRecord.ReportText text = forecastRecord.reportText();
    return ReportLayout.text(text.title(), change.apply(own()))
        + (text.savedTitle().isEmpty()
            ? ""
            : "\nAs saved: "
                + ReportLayout.text(
                    text.savedTitle(),
                    text.saved().stream()
                        .filter(note -> note.kind() != Note.Kind.TRACK_RECORD)
                        .toList()));
  }

  /** The figures of {@code forecast -summary}. */
  public Summary summary() {
    Series history = history();
    Accuracy accuracy = forecastRecord.modelFacts().accuracy();
    return new Summary(
        history.timeline().label(0),
        history.timeline().label(history.observedEnd() - 1),
        (int) DoubleStream.of(history.values()).filter(Double::isFinite).count(),
        forecastRecord.modelFacts().kind(),
        accuracy.rmse(),
        accuracy.naive(),
        accuracy.bias());
  }

  /**
   * The model, under {@link TableForecaster#withModelsKept}. Its own forecasts are those before
   * they are made to add up, and a total may have none.
   */
  public Optional<Model> model() {
    return forecastRecord.modelFacts().model();
  }

  /** What a picture marks on the history and the steps, if it has its model or its parts. */
  @Internal
  public List<Mark> marks() {
    return forecastRecord.modelFacts().marks();
  }

  /** The coverage of its intervals in percent; 0 for none. */
  @Internal
  public double level() {
    return forecastRecord.modelFacts().level();
  }

  /** The number of members that voted. */
  @Internal
  public int members() {
    return forecastRecord.modelFacts().members();
  }

  /** The periods that its model was fitted with, if it has that model or its parts. */
  @Internal
  public List<Double> periods() {
    return forecastRecord.modelFacts().periods();
  }
}
