package weka.classifiers.timeseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * What {@link SSA} learns: the model, and the training series with its times, in which each priming
 * window is placed to recover the history before it.
 */
@NullMarked
final class PanelModel {
  /** Times this close, in steps, are the same; daylight saving moves a day by an hour. */
  private static final double SAME_TIME = 0.05;

  /** The most forecast values that are prepared ahead. */
  private static final int PREPARED = 20_000;

  private final Model model;
  private final double[] values;
  private final double[] times;
  private final double step;
  private final String timeName;
  private final boolean logarithmic;
  private final String notes;
  private final Model.Rolling training;
  private final KnownRows known;
  private double lastTime = Double.NaN;
  private int unobserved;
  private List<double[]> prepared = List.of();
  private int preparedFrom;

  private PanelModel(
      Model model,
      double[] values,
      double[] times,
      double step,
      String timeName,
      boolean logarithmic,
      String notes) {
    this.model = model;
    this.values = values;
    this.times = times;
    this.step = step;
    this.timeName = timeName;
    this.logarithmic = logarithmic;
    this.notes = notes;
    this.training = model.withLevel(0).rolling(Series.of(values));
    this.known = new KnownRows(rows(DoubleStream.of(values).boxed().toList()));
  }

  static PanelModel fit(Instances data, Settings settings) {
    LaggedTable table = new LaggedTable(data);
    table.requireLocatable();
    Series series = table.series();
    if (table.isLogarithmic() && !(Stats.min(series.trimmed().values()) > 0)) {
      throw SsaException.of(
          "'Adjust for variance' takes logarithms, and %s is not always positive; turn it off.",
          series.name());
    }
    Model model =
        (table.isLogarithmic() ? settings.with(ModelOption.TRANSFORM, "log") : settings)
            .fit(series);
    List<String> notes = new ArrayList<>(List.of(""));
    if (settings.level() > 0) {
      Forecast next = model.forecast(1);
      notes.add(
          Text.format(
              "Next step: %s, with SSA's own %s%% interval from %s to %s.",
              Text.number(next.values()[0]),
              settings.get(ModelOption.LEVEL),
              Text.number(next.lower()[0]),
              Text.number(next.upper()[0])));
    }
    if (!table.unused().isEmpty()) {
      notes.add(
          "Not used, as SSA reads only the target: " + String.join(", ", table.unused()) + ".");
    }
    return new PanelModel(
        model,
        series.values(),
        table.times(),
        table.step(),
        table.time().map(Attribute::name).orElse(""),
        table.isLogarithmic(),
        String.join("\n  ", notes));
  }

  static PanelModel read(ValueReader in) {
    return new PanelModel(
        Model.fromBytes(in.bytes()),
        in.numbers(),
        in.numbers(),
        in.number(),
        in.text(),
        in.flag(),
        in.text());
  }

  void write(ValueWriter out) {
    out.bytes(model.toBytes())
        .numbers(values)
        .numbers(times)
        .number(step)
        .text(timeName)
        .flag(logarithmic)
        .text(notes);
  }

  boolean isLogarithmic() {
    return logarithmic;
  }

  String report() {
    return model.report() + notes;
  }

  /** The history that the last {@link #locate} found. */
  double[] history() {
    return known.column(0);
  }

  /**
   * Recovers the history that ends with a priming window; {@code next} is the instance to forecast.
   */
  void locate(List<Double> primed, Instance next) {
    List<double[]> window = rows(primed);
    Attribute stamp = timeName.isEmpty() ? null : next.dataset().attribute(timeName);
    double time = stamp == null ? Double.NaN : next.value(stamp);
    boolean placed =
        window.isEmpty()
            ? known.anchor(window, values.length)
            : Double.isNaN(time) ? byValues(window) : byTime(window, time);
    if (!placed) {
      known.restart(window);
    }
    lastTime = time;
    unobserved = 0;
    while (unobserved < primed.size() && primed.get(primed.size() - 1 - unobserved).isNaN()) {
      unobserved++;
    }
  }

  private boolean byValues(List<double[]> window) {
    return known.anchor(window, values.length)
        || known.slide(window, 1)
        || known.slide(window, 0)
        || known.search(window, 1);
  }

  private boolean byTime(List<double[]> window, double time) {
    if (IntStream.of(origins(time)).anyMatch(origin -> known.anchor(window, origin))) {
      return true;
    }
    double moved = (time - lastTime) / step;
    int[] slides =
        moved > SAME_TIME
            ? new int[] {1, (int) Math.round(moved), 0}
            : moved >= -SAME_TIME ? new int[] {0, 1} : new int[0];
    // A window of one row matches anywhere, so only the time can vouch for it.
    if ((window.size() > 1 || moved < 10)
        && IntStream.of(slides).anyMatch(steps -> known.slide(window, steps))) {
      return true;
    }
    long beyond = Math.round((time - times[times.length - 1]) / step) - 1;
    boolean near = beyond > 0 && beyond <= window.size() + values.length;
    if ((near && known.anchor(window, values.length + (int) beyond)) || known.search(window, 3)) {
      return true;
    }
    // An artificial index counts Weka's calls and proves nothing, but a real time shows what is
    // missing.
    boolean gap = near && beyond > window.size() && !timeName.equals("ArtificialTimeIndex");
    if (gap) {
      known.bridge(window, (int) beyond - window.size());
    }
    return gap;
  }

  /**
   * The training origins that a time points to. Weka gives the last row's time plus one step, or
   * with overlay data the next row's own time. Its week numbers can repeat; then the next origin in
   * turn wins.
   */
  private int[] origins(double time) {
    Stream<Integer> afterLast =
        IntStream.range(
                firstFrom(time - step * (1 + SAME_TIME)), firstFrom(time - step * (1 - SAME_TIME)))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> Math.abs(times[row] - (time - step))))
            .map(row -> row + 1);
    Stream<Integer> atNext = IntStream.range(firstFrom(time), firstFrom(Math.nextUp(time))).boxed();
    return Stream.concat(afterLast, atNext)
        .sorted(Comparator.comparing(origin -> origin != known.size() + 1))
        .mapToInt(origin -> origin)
        .toArray();
  }

  private int firstFrom(double time) {
    int low = 0;
    int high = times.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times[middle] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The steps after the history; NaN where it is too short, which makes Weka skip the origin. */
  double[] forecast(int steps, int threads) {
    try {
      if (!known.isTraining()) {
        double[] history = history();
        Arrays.fill(history, history.length - unobserved, history.length, Double.NaN);
        return model.forecast(Series.of(history), steps).values();
      }
      // Weka interpolated the training gaps from later values, so a forecast starts before the gap
      // it is in.
      double[] path = inTraining(known.size() - unobserved, unobserved + steps, threads);
      return Arrays.copyOfRange(path, unobserved, unobserved + steps);
    } catch (SsaException e) {
      return Vectors.filled(steps, Double.NaN);
    }
  }

  /**
   * Weka walks the training data origin by origin on one thread, so the next ones are prepared on
   * all.
   */
  private double[] inTraining(int origin, int steps, int threads) {
    int offset = origin - preparedFrom;
    if (offset < 0 || offset >= prepared.size() || prepared.get(offset).length < steps) {
      int count =
          offset == prepared.size()
              ? Math.min(Math.max(1, PREPARED / steps), values.length - origin + 1)
              : 1;
      prepared =
          Workers.map(
              Math.min(count, 2 * prepared.size() + 1),
              threads,
              i -> training.forecast(origin + i, steps).values());
      preparedFrom = origin;
    }
    return prepared.get(origin - preparedFrom);
  }

  private static List<double[]> rows(List<Double> values) {
    return values.stream().map(value -> new double[] {value}).toList();
  }
}
