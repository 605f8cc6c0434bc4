package ssa.forecast;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.adjust.Mark;
import ssa.adjust.Replay;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Axis;
import ssa.data.Overlay;
import ssa.data.OverlayGaps;
import ssa.data.Series;
import ssa.days.Occasion;

/**
 * A fitted SSA model: one textbook model or an ensemble. It keeps its bases. Given other history it
 * projects that history's tail on them; only fitting again changes them. Immutable.
 */
public final class Model {
  private static final int FORMAT = 6;

  /** Another history continues the training series if it holds this many of its last values. */
  private static final int RECOGNISED = 12;

  private final ModelKind kind;

  private final Engine engine;
  private final double level;
  private final Bounds bounds;
  private final ModelOnHistory training;
  private final ModelReport report;
  private final Accuracy accuracy;
  private final Optional<TrainingTimes> times;

  /** Models come from {@code Settings.fit} and {@link #fromBytes}. */
  @Internal
  public Model(
      ModelKind kind,
      Engine engine,
      double level,
      Bounds bounds,
      double[] training,
      ModelReport report,
      Accuracy accuracy,
      Optional<TrainingTimes> times) {
    this.times = times;
    this.kind = kind;
    this.accuracy = accuracy;
    this.engine = engine;
    this.level = level;
    this.bounds = bounds;
    this.training = new ModelOnHistory(engine, training, List.of());
    this.report = report;
    report.belongsTo(this);
  }

  /** Opens what {@link #toBytes} saved, in this release or an earlier one. */
  public static Model fromBytes(byte[] bytes) {
    ValueReader in = new ValueReader(bytes);
    int format = in.version(FORMAT);
    Engine engine = format == 1 ? Format1.read(in) : Engine.read(in, format);
    double level = in.number();
    Bounds bounds = format == 1 ? Bounds.NONE : new Bounds(in.number(), in.number());
    double[] training = in.numbers();
    if (format < 3) {
      List<String> lines = List.of(in.text().split("\n  ", -1));
      List<Note> notes = OldReports.notes(lines.subList(1, lines.size()));
      return new Model(
          OldReports.kind(engine, notes),
          engine,
          level,
          bounds,
          training,
          new ModelReport(lines.get(0), notes),
          Accuracy.UNKNOWN,
          OldReports.times(lines.get(0)));
    }
    String title = in.text();
    List<Note> notes = in.list(() -> Note.read(in));
    Accuracy accuracy = format < 4 ? Accuracy.UNKNOWN : Accuracy.read(in);
    ModelKind kind = format < 5 ? OldReports.kind(engine, notes) : in.constant(ModelKind.class);
    Optional<TrainingTimes> times =
        format < 6 ? OldReports.times(title) : in.optional(() -> TrainingTimes.read(in));
    return new Model(
        kind, engine, level, bounds, training, new ModelReport(title, notes), accuracy, times);
  }

  /** The whole model as versioned plain values. */
  public byte[] toBytes() {
    ValueWriter out = new ValueWriter().integer(FORMAT);
    engine.write(out);
    out.number(level).number(bounds.low()).number(bounds.high());
    accuracy.write(
        out.numbers(trainingValues()).text(report.title()).list(notes(), note -> note.write(out)));
    return out.text(Text.name(kind)).optional(times, known -> known.write(out)).finish();
  }

  /** The steps after the last observed value of the training series, as far as its overlay goes. */
  public Forecast forecast(int horizon) {
    return training.forecast(training.size(), horizon, level, bounds);
  }

  /**
   * The steps after the last position of another history. Its gaps are filled first. The repairs of
   * the training series are made again at the same times, and the forecast's notes name those that
   * its values no longer call for; a history without dates is taken to start where the training
   * series did. A model with {@link #overlay} columns needs a history that has them, over the
   * horizon too. One with another step than the training series is refused.
   */
  public Forecast forecast(Series history, int horizon) {
    Limits.checkHorizon(horizon);
    requireSteps(history);
    return Forecast.after(
        history,
        fill(history),
        horizon,
        (filled, steps) -> onHistory(filled).forecast(filled.size(), steps, level, bounds));
  }

  /**
   * The sums of the steps after a history without gaps, or else the training series, with their own
   * intervals and quantiles.
   *
   * @param edges the first step of each span, counted from 0, and the end of the last
   */
  @Internal
  public Forecast sums(Optional<Series> history, int[] edges) {
    ModelOnHistory onHistory = history.map(this::onHistory).orElse(training);
    return onHistory.forecast(
        onHistory.size(), edges[edges.length - 1], level, bounds, Optional.of(edges));
  }

  /** The parts that add up to {@link #forecast(int)}. */
  public ForecastParts parts(int horizon) {
    return parts(Optional.empty(), horizon).between(training.size(), training.size() + horizon);
  }

  /** Those of a history without gaps, or else the training series, and then of the steps. */
  @Internal
  public ForecastParts parts(Optional<Series> history, int horizon) {
    return new Attribution(history.map(this::onHistory).orElse(training), bounds).parts(horizon);
  }

  /** The parts of the training series and of some steps, with any overlay at its usual. */
  @Internal
  public ForecastParts usualParts(int horizon) {
    return new Attribution(training, bounds).usualParts(horizon);
  }

  /** The periods that it was fitted with, ascending; empty in a model of a format before 4. */
  @Internal
  public List<Double> periods() {
    return engine.uncertainty().dependence().stream()
        .flatMap(
            fitted ->
                Attribution.periods(training).stream()
                    .filter(p -> p > fitted.period() - 1 && p <= fitted.longest()))
        .toList();
  }

  /** What keeps a forecast of this model to the values that it allows, when that is moved. */
  @Internal
  public Constraints constraints() {
    Support support = engine.uncertainty().support();
    double floor = Math.max(bounds.low(), engine.ensemble().combination().floor());
    return new Constraints(
        new Bounds(Math.min(floor, bounds.high()), bounds.high()),
        engine.uncertainty().grain(),
        support.direction() != 0,
        engine.uncertainty().point().equals(Optional.of(Point.MEDIAN)));
  }

  /** Its retrospective errors, which a model of a format before 4 does not hold. */
  @Internal
  public Accuracy accuracy() {
    return accuracy;
  }

  /** In a word: ensemble, single, rate, discontinued, constant or fallback. */
  @Internal
  public String kind() {
    return kind.word();
  }

  /** A history trimmed and with its gaps filled, as this model does it. */
  @Internal
  public Series fill(Series history) {
    Series zeroed =
        engine.adjustments().calendarZeros().map(step -> step.zeroed(history)).orElse(history);
    return engine.filling().fill(zeroed);
  }

  /** How many of another history's positions lie up to the training series' end, if that shows. */
  @Internal
  public OptionalInt originIn(Series history) {
    if (times.isPresent() && history.timeline().dateTime(0).isPresent()) {
      return Axis.of(history).at(times.get().last()).stream().map(last -> last + 1).findAny();
    }
    return IntStream.of(training.size()).filter(origin -> continues(history, origin)).findAny();
  }

  private boolean continues(Series history, int origin) {
    double[] values = trainingValues();
    int count = Math.min(RECOGNISED, Math.min(origin, values.length));
    return origin <= history.size()
        && 2L
                * IntStream.rangeClosed(1, count)
                    .filter(back -> history.value(origin - back) == values[values.length - back])
                    .count()
            > count;
  }

  /** Refuses a history with other steps than the training series. */
  @Internal
  public void requireSteps(Series history) {
    times.ifPresent(known -> known.require(history));
    if (times.filter(known -> known.step() == Axis.LOOSE).isPresent()
        && TrainingTimes.of(history).filter(other -> other.step() != Axis.LOOSE).isPresent()
        && OldReports.isForeign(Attribution.periods(training), history.timeline().periods())
        && originIn(history).stream().noneMatch(origin -> continues(history, origin))) {
      throw SsaException.of(
          "The model has a period of %s steps, and was not fitted to these data with their steps of %s; fit it again, or bring them to its step with -step and -aggregate.",
          Text.number(Attribution.periods(training).get(0)),
          TrainingTimes.words(Axis.stepOf(history)));
    }
  }

  private ModelOnHistory onHistory(Series filled) {
    Replay replay = new Replay(trainingValues(), filled);
    Engine moved = engine.with(engine.adjustments().on(replay), engine.regressors().on(filled));
    return new ModelOnHistory(moved, filled.values(), replay.notes());
  }

  /** Forecasts from many origins of one series, faster than one call for each. */
  public Rolling rolling(Series given) {
    requireSteps(given);
    Series series =
        overlay().isEmpty()
            ? given
            : OverlayGaps.fill(given.withOverlay(engine.regressors().among(given.overlay())));
    double[] values = series.values();
    int start = (int) DoubleStream.of(values).takeWhile(Double::isNaN).count();
    double[] unbroken = DoubleStream.of(values).skip(start).takeWhile(Double::isFinite).toArray();
    ModelOnHistory clean =
        onHistory(
            Series.of(series.name(), unbroken, series.timeline().from(start))
                .withOverlay(series.overlay().map(column -> column.from(start))));
    return (origin, horizon) -> {
      int known = origin;
      while (known > start && Double.isNaN(values[known - 1])) {
        known--;
      }
      return known - start <= clean.size()
          ? clean
              .forecast(Math.max(0, known - start), origin - known + horizon, level, bounds)
              .skip(origin - known)
          : forecast(series.head(origin), horizon);
    };
  }

  /** The same model with intervals of another coverage, in percent; 0 gives none. */
  public Model withLevel(double percent) {
    if (!(percent >= 0 && percent < 100)) {
      throw SsaException.of(
          "Level %s is out of range; use a percentage below 100.", Text.number(percent));
    }
    if (percent > 0 && !hasDistribution()) {
      throw new SsaException(
          "The model was fitted with -level 0 and has no intervals; fit it again.");
    }
    return new Model(kind, engine, percent, bounds, trainingValues(), report, accuracy, times);
  }

  /** The same model with the mean or the median as its forecast. A single model has only one. */
  public Model withPoint(Point point) {
    return new Model(
        kind, engine.withPoint(point), level, bounds, trainingValues(), report, accuracy, times);
  }

  /** The same model within other bounds. */
  @Internal
  public Model withBounds(Bounds others) {
    return new Model(kind, engine, level, others, trainingValues(), report, accuracy, times);
  }

  /** The same model with other dates for some of its events. */
  @Internal
  public Model withEvents(List<Occasion> events) {
    Engine dated = engine.with(engine.adjustments().withEvents(events), engine.regressors());
    return new Model(kind, dated, level, bounds, trainingValues(), report, accuracy, times);
  }

  /** The names of the overlay columns that it was fitted with; maybe none. */
  public List<String> overlay() {
    return engine.regressors().columns().stream().map(Overlay.Column::name).toList();
  }

  /** Whether it can give intervals and quantiles. */
  @Internal
  public boolean hasDistribution() {
    return engine.uncertainty().offered();
  }

  /** The outliers, shifts, holidays and events of the training series and the steps after it. */
  @Internal
  public List<Mark> marks(int horizon) {
    return engine.adjustments().marks(training.size() + horizon);
  }

  /** The same as they fall on another history, which has no gaps. */
  @Internal
  public List<Mark> marks(Series history, int horizon) {
    return engine
        .adjustments()
        .on(new Replay(trainingValues(), history))
        .marks(history.size() + horizon);
  }

  /** Its window, components and variant, if it has a single SSA member. */
  @Internal
  public Optional<Textbook> textbook() {
    return Textbook.of(engine.ensemble().members());
  }

  /** The number of members that vote. */
  @Internal
  public int members() {
    return engine.ensemble().members().size();
  }

  /** The intervals' coverage in percent; 0 if there are none. */
  public double level() {
    return level;
  }

  /** The fewest values that a history must have. */
  public int shortestHistory() {
    return engine.ensemble().shortestHistory();
  }

  /** The training series, trimmed and with its gaps filled. */
  public double[] trainingValues() {
    return training.values();
  }

  /**
   * In plain words: what is expected, how the model did in the past and every repair of the data;
   * and then what was chosen and why.
   */
  public String report() {
    return ReportLayout.text(report.title(), notes());
  }

  /** The parts of that report. */
  @Internal
  public ModelReport modelReport() {
    return report;
  }

  /** The lines of the report after its first, as values. */
  public List<Note> notes() {
    return report.notes();
  }

  @Override
  public String toString() {
    return report();
  }

  /** A model's forecasts from the origins of one series. */
  @FunctionalInterface
  public interface Rolling {
    /** The steps after the first {@code origin} positions, from those positions alone. */
    Forecast forecast(int origin, int horizon);
  }
}
