package weka.classifiers.timeseries;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import ssa.batch.TableLoop;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.forecast.Forecast;
import ssa.forecast.Model;
import ssa.select.Settings;
import weka.classifiers.timeseries.Columns.Placed;
import weka.classifiers.timeseries.ssahistory.CallOrder;
import weka.classifiers.timeseries.ssahistory.KnownOverlay;
import weka.classifiers.timeseries.ssahistory.OriginForecasts;
import weka.classifiers.timeseries.ssahistory.PrimedHistory;
import weka.classifiers.timeseries.ssahistory.SameInstances;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.supervised.attribute.TSLagMaker;
import weka.filters.supervised.attribute.TSLagMaker.Periodicity;

/**
 * What {@link SSAForecaster} learns: a model for each target, and the training rows, from which the
 * history before each priming window is recovered.
 */
@NullMarked
final class TargetModels {
  private final Columns columns;
  private final List<double[]> rows;
  private final Placed training;
  private final PrimedHistory history;
  private final CallOrder order;
  private final SameInstances instances = new SameInstances();

  /** Whether the rows are dates without a time of day, which mean the same in any zone. */
  private final boolean wholeDays;

  /** Whether the steps are of a kind that Weka knows. */
  private final boolean regular;

  /** Whether the harness inserts empty rows for absent dates; it may for irregular ones too. */
  private final boolean inserts;

  private List<Model> models = List.of();
  private List<OriginForecasts> forecasts = List.of();

  /** The history on its timeline; it may go on past the origin, as the training data does. */
  private Placed placed;

  /** That history's overlay, once a forecast has needed it. */
  private @Nullable KnownOverlay overlay;

  /** The number of positions before the origin. */
  private int origin;

  /** The number of rows before the first that the harness has. */
  private int earlier;

  /** The number of steps that the last leap over the known rows left out. */
  private int unseen;

  /** What was said about gaps in the overlay of the steps to forecast. */
  private Optional<String> carried = Optional.empty();

  private TargetModels(Columns columns, List<double[]> rows, List<Model> models) {
    this.columns = columns;
    this.rows = rows;
    this.training = columns.place(rows);
    this.history = new PrimedHistory(rows, shortest(models), 0, false);
    this.order = new CallOrder(history);
    this.wholeDays =
        columns.isDated()
            && rows.stream()
                .allMatch(
                    row -> columns.wallClock(row[0]).toLocalTime().equals(LocalTime.MIDNIGHT));
    this.regular = HarnessClock.periodicity(timeline()) != Periodicity.UNKNOWN;
    this.inserts =
        regular
            || (columns.isDated()
                && TSLagMaker.determinePeriodicity(instances(), columns.stamp(), null)
                        .getPeriodicity()
                    != Periodicity.UNKNOWN);
    this.placed = training;
    // Rows after the last value are the overlay's future.
    this.origin =
        training.series().stream()
            .mapToInt(series -> series.size() - series.future())
            .max()
            .orElseThrow();
    use(models);
  }

  private static int shortest(List<Model> models) {
    return models.stream().mapToInt(Model::shortestHistory).max().orElse(1);
  }

  private void use(List<Model> fitted) {
    models = fitted;
    forecasts =
        IntStream.range(0, fitted.size())
            .mapToObj(t -> new OriginForecasts(fitted.get(t), training.series().get(t)))
            .toList();
  }

  static TargetModels fit(Columns columns, Instances data, Settings settings) {
    List<double[]> rows = columns.rows(data);
    if (rows.size() < 2) {
      throw SsaException.of("SSA needs at least 2 instances, and there are %d.", rows.size());
    }
    List<Series> table = columns.place(rows).series();
    TargetModels fitted =
        new TargetModels(
            columns,
            rows,
            TableLoop.over(columns.targets()).all(t -> settings.fit(table.get(t), table)));
    fitted.instances.trainedOn(data);
    return fitted;
  }

  static TargetModels read(ValueReader in, int format) {
    return new TargetModels(
        Columns.read(in, format), List.of(in.matrix()), in.list(() -> Model.fromBytes(in.bytes())));
  }

  void write(ValueWriter out) {
    columns.write(out);
    out.list(rows, out::numbers).list(models, model -> out.bytes(model.toBytes()));
  }

  /** The same models, with the history that ends with newer data in place of the training rows. */
  TargetModels continuedBy(Instances data) {
    TargetModels copy = new TargetModels(columns, rows, models);
    copy.prime(data, OptionalInt.empty());
    TargetModels continued = new TargetModels(columns, List.copyOf(copy.history.rows()), models);
    continued.instances.trainedOn(data);
    continued.earlier = Math.max(0, continued.rows.size() - data.size());
    continued.unseen = copy.unseen;
    return continued;
  }

  void setLevel(double percent) {
    use(models.stream().map(model -> model.withLevel(percent)).toList());
  }

  Columns columns() {
    return columns;
  }

  List<Model> models() {
    return models;
  }

  Timeline timeline() {
    return training.series().get(0).timeline();
  }

  double firstTime() {
    return onThisMachine(rows.get(0)[0]);
  }

  double meanStep() {
    return (rows.get(rows.size() - 1)[0] - rows.get(0)[0]) / Math.max(1, rows.size() - 1);
  }

  private double onThisMachine(double time) {
    return wholeDays ? Columns.sameDate(time, columns.zone(), ZoneId.systemDefault()) : time;
  }

  /** Each target's report, with its coming quantiles if any are asked for. */
  String report(ForecastColumns wanted) {
    return String.join("\n\n", TableLoop.over(columns.targets()).all(t -> report(t, wanted)));
  }

  private String report(int target, ForecastColumns wanted) {
    Outlook outlook = new Outlook(models.get(target), training.series().get(target), 0);
    boolean listed = outlook.isPlanned() || !wanted.quantiles().isEmpty();
    return outlook.report(forecasts.get(target).notes())
        + (listed ? "\n\n" + outlook.bounds(wanted) : "");
  }

  /** What the report must add about the origins. */
  String notes() {
    return OriginForecasts.skipped(shortest(models))
        + (unseen == 0 ? "" : "\n" + OriginForecasts.unseen(unseen))
        + carried.map(note -> "\n" + note).orElse("");
  }

  /** The training data, as far as the models read it. */
  Instances instances() {
    ArrayList<Attribute> attributes = new ArrayList<>();
    columns.names().forEach(name -> attributes.add(columns.attribute(name)));
    Instances data = new Instances("training", attributes, rows.size());
    for (double[] row : rows) {
      double[] values = row.clone();
      values[0] = onThisMachine(row[0]);
      data.add(new DenseInstance(1, values));
    }
    return data;
  }

  /** Each target's history, as the last priming found it. */
  List<Series> histories() {
    return placed.series().stream()
        .map(
            series ->
                origin <= series.size()
                    ? series.head(origin)
                    : series.withValues(OriginForecasts.padded(series.values(), origin)))
        .toList();
  }

  /**
   * Recovers the history that ends with a window.
   *
   * @param announced the origin that the harness announced, in rows of the data that it has
   */
  void prime(Instances data, OptionalInt announced) {
    List<double[]> window = columns.rows(data);
    if (columns.stamp().isEmpty()) {
      OptionalInt named =
          announced.isPresent()
              ? OptionalInt.of(earlier + announced.getAsInt())
              : instances.endsTraining(data) ? OptionalInt.of(rows.size()) : OptionalInt.empty();
      order.placeCounted(window, named, instances.movedOn(data));
      place(history.isTraining() ? training : columns.place(history.rows()));
      origin = history.rows().size();
    } else {
      primeByTime(window);
    }
  }

  private void place(Placed next) {
    if (!next.equals(placed)) {
      placed = next;
      overlay = null;
    }
  }

  private void primeByTime(List<double[]> given) {
    if (wholeDays) {
      given.forEach(
          row -> row[0] = Columns.sameDate(row[0], ZoneId.systemDefault(), columns.zone()));
    }
    double until = given.get(given.size() - 1)[0];
    List<double[]> window = given.stream().filter(row -> !isInserted(row)).toList();
    int reached = Math.max(origin, training.series().get(0).size());
    boolean leaps = history.placeByTime(window, given.get(0)[0], until);
    List<double[]> known = history.rows();
    place(history.isTraining() || known.isEmpty() ? training : columns.place(known));
    origin = known.isEmpty() ? 0 : placed.position().applyAsInt(known.size() - 1) + 1;
    boolean pastLastRow = regular && origin > 0 && until > known.get(known.size() - 1)[0];
    while (pastLastRow && distance(origin, until) < distance(origin - 1, until)) {
      origin++;
    }
    if (leaps && !isInserted(given.get(0))) {
      noteUnseen(placed.position().applyAsInt(known.size() - window.size()) - reached);
    }
  }

  private void noteUnseen(int steps) {
    if (steps > 0) {
      unseen = steps;
      System.err.println("SSAForecaster: " + OriginForecasts.unseen(steps));
    }
  }

  /**
   * An empty row may be one of Weka's, whose month ends are not ours; it counts by its position.
   */
  private boolean isInserted(double[] row) {
    return inserts
        && DoubleStream.of(row).skip(1).allMatch(Double::isNaN)
        && !history.isTrainingTime(row[0]);
  }

  private long distance(int position, double time) {
    LocalDateTime at = placed.series().get(0).timeline().dateTime(position).orElseThrow();
    return Duration.between(at, columns.wallClock(time)).abs().toMillis();
  }

  /** Each target's forecast; {@code future} has the overlay of the first steps, or of none. */
  List<Forecast> forecast(int steps, List<Instance> future, int threads) {
    Limits.checkHorizon(steps);
    Optional<Overlay> shown = future.isEmpty() ? Optional.empty() : overlay(future);
    boolean trained = history.isTraining() && shown.isEmpty();
    List<Series> histories = trained ? List.of() : histories();
    return TableLoop.over(columns.targets())
        .all(
            t ->
                trained
                    ? forecasts.get(t).inTraining(origin, steps, threads)
                    : forecasts
                        .get(t)
                        .after(
                            histories.get(t).withOverlay(shown.orElse(histories.get(t).overlay())),
                            steps));
  }

  /** The overlay of the history and the steps after it; empty if it is the training data's. */
  private Optional<Overlay> overlay(List<Instance> future) {
    if (overlay == null) {
      overlay = new KnownOverlay(columns.overlay(), placed.series().get(0));
    }
    KnownOverlay known = overlay;
    known.forget();
    IntStream.range(0, future.size()).forEach(h -> known.put(origin + h, future.get(h)));
    carried = known.note().or(() -> carried);
    int end = origin + future.size();
    return history.isTraining() && known.isTraining(end)
        ? Optional.empty()
        : Optional.of(known.between(0, end));
  }
}
