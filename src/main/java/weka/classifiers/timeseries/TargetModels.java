package weka.classifiers.timeseries;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.data.Calendar;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;
import ssa.select.Settings;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * What {@link SSAForecaster} learns: a model for each target, and the training rows, in which each
 * priming window is placed to recover the history before it. A row is the time, if there is a time
 * stamp, followed by the targets.
 */
@NullMarked
final class TargetModels {
  private final Columns columns;
  private final List<double[]> rows;
  private final List<Model> models;
  private final List<Series> training;
  private final List<Model.Rolling> rolling = new ArrayList<>();
  private final Optional<Calendar> calendar;
  private final double[] times;
  private final KnownRows known;

  /** Rows that Weka inserted, for absent dates, after the last real row of the priming window. */
  private int inserted;

  private TargetModels(Columns columns, List<double[]> rows, List<Model> models) {
    this.columns = columns;
    this.rows = rows;
    this.models = models;
    this.training = columns.series(rows);
    this.calendar = columns.calendar(rows);
    this.times = rows.stream().mapToDouble(row -> row[0]).toArray();
    this.known = new KnownRows(rows);
    for (int t = 0; t < models.size(); t++) {
      // The fit has seen all training values, so its filling of their gaps serves every origin
      // among them.
      double[] filled = models.get(t).trainingValues();
      double[] values = training.get(t).values();
      System.arraycopy(
          filled, 0, values, training.get(t).observedEnd() - filled.length, filled.length);
      rolling.add(models.get(t).rolling(Series.of(values)));
    }
  }

  static TargetModels fit(Columns columns, Instances data, Settings settings) {
    List<double[]> rows = columns.rows(data);
    if (rows.size() < 2) {
      throw SsaException.of("SSA needs at least 2 instances, and there are %d.", rows.size());
    }
    for (int row = 1; row < rows.size() && !columns.stamp().isEmpty(); row++) {
      if (rows.get(row)[0] < rows.get(row - 1)[0]) {
        throw SsaException.of(
            "Instance %d is earlier than the one before it; sort the data by '%s'.",
            row + 1, columns.stamp());
      }
    }
    List<Series> table = columns.series(rows);
    return new TargetModels(
        columns, rows, table.stream().map(series -> settings.fit(series, table)).toList());
  }

  static TargetModels read(ValueReader in) {
    Columns columns = new Columns(in.list(in::text), in.text(), in.text(), ZoneId.of(in.text()));
    return new TargetModels(
        columns, List.of(in.matrix()), in.list(() -> Model.fromBytes(in.bytes())));
  }

  void write(ValueWriter out) {
    out.list(columns.targets(), out::text)
        .text(columns.stamp())
        .text(columns.dateFormat())
        .text(columns.zone().getId());
    out.list(rows, out::numbers).list(models, model -> out.bytes(model.toBytes()));
  }

  TargetModels withLevel(double percent) {
    return new TargetModels(
        columns, rows, models.stream().map(model -> model.withLevel(percent)).toList());
  }

  Columns columns() {
    return columns;
  }

  List<Model> models() {
    return models;
  }

  /** The training data, as far as the models read it. */
  Instances instances() {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (String name : columns.names()) {
      attributes.add(
          name.equals(columns.stamp()) && !columns.dateFormat().isEmpty()
              ? new Attribute(name, columns.dateFormat())
              : new Attribute(name));
    }
    Instances data = new Instances("training", attributes, rows.size());
    rows.forEach(row -> data.add(new DenseInstance(1, row.clone())));
    return data;
  }

  /** Each target's history, as the last priming found it. */
  List<Series> histories() {
    return columns.series(IntStream.range(0, known.size()).mapToObj(known::row).toList());
  }

  /**
   * Recovers the history that ends with a window of undated rows.
   *
   * @param origin the origin that the harness announced, or a negative number
   * @param likelySlid whether the window has more likely moved on by one row than stayed
   */
  void primeByPosition(List<double[]> window, int origin, boolean likelySlid) {
    boolean placed =
        known.anchor(window, origin)
            || known.slide(window, likelySlid ? 1 : 0)
            || known.anchor(window, rows.size())
            || (window.size() > 1 && known.slide(window, likelySlid ? 0 : 1))
            || known.search(window, 3);
    if (!placed) {
      known.restart(window);
    }
  }

  /** Recovers the history that ends with a window of rows that have times. */
  void primeByTime(List<double[]> given) {
    double end = times[times.length - 1];
    // The harness fills absent dates with rows that it interpolates from later values.
    List<double[]> window =
        given.stream()
            .filter(
                row -> row[0] < times[0] || row[0] > end || Arrays.binarySearch(times, row[0]) >= 0)
            .toList();
    double last = given.get(given.size() - 1)[0];
    int found = Arrays.binarySearch(times, last);
    inserted = 0;
    boolean placed;
    if (last <= end) {
      int origin = found >= 0 ? found + 1 : -found - 1;
      placed = origin > 0 && known.anchor(window, origin);
      if (placed && found < 0) {
        Calendar dates = calendar.orElseThrow();
        double share = (last - times[origin - 1]) / (times[origin] - times[origin - 1]);
        inserted = (int) Math.round(share * (dates.position(origin) - dates.position(origin - 1)));
      }
    } else {
      double reached = known.row(known.size() - 1)[0];
      placed =
          (reached > end && reached <= last && known.slide(window, later(window, reached)))
              || known.anchor(window, rows.size() + later(window, end));
    }
    if (!placed) {
      known.restart(given);
    }
  }

  private static int later(List<double[]> window, double time) {
    return (int) window.stream().filter(row -> row[0] > time).count();
  }

  /**
   * Each target's forecast; NaN where the history is too short, which makes Weka skip the origin.
   */
  List<Forecast> forecast(int steps) {
    Limits.checkHorizon(steps);
    List<Series> histories = known.isTraining() ? List.of() : histories();
    List<Forecast> forecasts = new ArrayList<>();
    for (int t = 0; t < models.size(); t++) {
      try {
        forecasts.add(
            known.isTraining()
                ? inTraining(t, steps)
                : models.get(t).forecast(histories.get(t), steps));
      } catch (SsaException e) {
        forecasts.add(Forecast.of(Vectors.filled(steps, Double.NaN)));
      }
    }
    return forecasts;
  }

  private Forecast inTraining(int target, int steps) {
    int origin =
        inserted + calendar.map(dates -> dates.position(known.size() - 1) + 1).orElse(known.size());
    int observed = origin;
    while (observed > 0 && Double.isNaN(training.get(target).value(observed - 1))) {
      observed--;
    }
    return rolling
        .get(target)
        .forecast(observed, origin - observed + steps)
        .skip(origin - observed);
  }
}
