package weka.classifiers.timeseries;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.NullMarked;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.forecast.Model;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssahistory.KnownOverlay;
import weka.classifiers.timeseries.ssahistory.LagClock;
import weka.classifiers.timeseries.ssahistory.OriginForecasts;
import weka.classifiers.timeseries.ssahistory.PrimedHistory;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.OverlayAttribute;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * What {@link SSA} learns: the model, and the training series with its times, from which the
 * history before each priming window is recovered.
 */
@NullMarked
final class PanelModel {
  private final Model model;
  private final Trained trained;
  private final String notes;
  private final Series training;
  private final OriginForecasts forecasts;
  private final PrimedHistory history;
  private final LagClock clock;
  private final KnownOverlay overlay;

  /** The positions that priming showed to be missing; Weka interpolates them for training. */
  private final BitSet missing = new BitSet();

  private String gap = "";

  /**
   * What was read from Weka's table.
   *
   * @param step what Weka adds to the time for one step
   * @param tolerance how far the values may be off by rounding
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Trained(
      double[] values,
      double[] times,
      double step,
      String timeName,
      boolean logarithmic,
      LagClock.TimeKind kind,
      double tolerance,
      List<Double> periods,
      Optional<PanelDates> dates,
      Overlay overlay) {
    Series series(String name) {
      double[] observed = values.clone();
      dates.ifPresent(known -> known.blank(observed, 0));
      return Series.of(
              name, observed, dates.map(PanelDates::timeline).orElse(Timeline.rows(periods)))
          .withOverlay(overlay);
    }
  }

  private PanelModel(Model model, Trained trained, String name, String notes) {
    this.model = model;
    this.trained = trained;
    this.notes = notes;
    this.training = trained.series(name);
    this.forecasts = new OriginForecasts(model.withLevel(0), training);
    this.history =
        new PrimedHistory(
            rows(DoubleStream.of(trained.values).boxed().toList()),
            model.shortestHistory(),
            trained.tolerance,
            true);
    this.clock = new LagClock(history, trained.kind, trained.times, trained.step);
    this.overlay =
        new KnownOverlay(
            trained.overlay.columns().stream()
                .map(column -> new OverlayAttribute(column.name(), column.labels()))
                .toList(),
            training);
  }

  static PanelModel fit(Instances data, Settings settings) {
    LaggedTable table = new LaggedTable(data);
    Series read = table.series();
    if (table.isLogarithmic() && !(Stats.min(read.trimmed().values()) > 0)) {
      throw SsaException.of(
          "'Adjust for variance' takes logarithms, and %s is not always positive; turn it off.",
          read.name());
    }
    Trained trained =
        new Trained(
            read.values(),
            table.times(),
            table.step(),
            table.time().map(Attribute::name).orElse(""),
            table.isLogarithmic(),
            table.kind(),
            table.tolerance(),
            DoubleStream.of(read.timeline().periods()).boxed().toList(),
            PanelDates.of(table),
            overlay(table, settings));
    Model model =
        (table.isLogarithmic() ? settings.with(ModelOption.TRANSFORM, "log") : settings)
            .withOverlay(trained.overlay.names().toArray(String[]::new))
            .fit(trained.series(read.name()));
    return new PanelModel(
        model,
        trained,
        read.name(),
        PanelText.notes(table, trained.dates.isPresent(), trained.overlay.names()));
  }

  /** The panel's overlay fields, or those of them that {@code -overlay} names. */
  private static Overlay overlay(LaggedTable table, Settings settings) {
    List<String> names = table.isLagged() ? table.overlay() : List.of();
    Overlay all =
        new Overlay(
            names.stream()
                .map(table::field)
                .map(field -> field.column(table.values(field)))
                .toList(),
            "");
    if (!settings.isSet(ModelOption.OVERLAY)) {
      return all;
    }
    for (String name : settings.get(ModelOption.OVERLAY).split(",", -1)) {
      if (all.find(name).isEmpty()) {
        throw SsaException.of(
            "Weka did not hand over the overlay field '%s'; tick it under Advanced configuration, Overlay data.",
            name);
      }
    }
    return all.choose(settings.get(ModelOption.OVERLAY), List.of());
  }

  static PanelModel read(ValueReader in, int format) {
    Model model = Model.fromBytes(in.bytes());
    double[] values = in.numbers();
    double[] times = in.numbers();
    double step = in.number();
    String timeName = in.text();
    boolean logarithmic = in.flag();
    String notes = in.text();
    boolean first = format == 1;
    Trained trained =
        new Trained(
            values,
            times,
            step,
            timeName,
            logarithmic,
            first ? LaggedTable.kind(timeName, times, false) : in.constant(LagClock.TimeKind.class),
            first ? LaggedTable.tolerance(values) : in.number(),
            first ? List.of() : in.list(in::number),
            !first && in.flag() ? Optional.of(PanelDates.read(in)) : Optional.empty(),
            new Overlay(
                first ? List.of() : in.list(() -> OverlayAttribute.read(in).column(in.numbers())),
                ""));
    return new PanelModel(model, trained, first ? "value" : in.text(), notes);
  }

  void write(ValueWriter out) {
    out.bytes(model.toBytes()).numbers(trained.values).numbers(trained.times).number(trained.step);
    out.text(trained.timeName).flag(trained.logarithmic).text(notes);
    out.text(Text.name(trained.kind)).number(trained.tolerance).list(trained.periods, out::number);
    out.flag(trained.dates.isPresent());
    trained.dates.ifPresent(dates -> dates.write(out));
    out.list(
        trained.overlay.columns(),
        column -> {
          new OverlayAttribute(column.name(), column.labels()).write(out);
          out.numbers(column.values());
        });
    out.text(training.name());
  }

  boolean isLogarithmic() {
    return trained.logarithmic;
  }

  /** The report, with the bounds of at least the given number of steps. */
  String report(int steps, ForecastColumns columns) {
    Outlook outlook = new Outlook(model, training, steps);
    return PanelText.report(
        outlook.report(forecasts.notes()),
        notes + gap + overlay.note().map(note -> "\n  " + note).orElse(""),
        model.shortestHistory(),
        outlook.bounds(columns));
  }

  /** The history that the last {@link #locate} found. */
  Series history() {
    double[] values = history.rows().stream().mapToDouble(row -> row[0]).toArray();
    Arrays.fill(values, values.length - unobserved(), values.length, Double.NaN);
    trained.dates.ifPresent(dates -> dates.blank(values, history.start()));
    return Series.of(training.name(), values, training.timeline().from(history.start()));
  }

  /** Weka interpolated a gap from the value after it, so a forecast starts before its own gap. */
  private int unobserved() {
    int last = history.origin() - 1;
    return last < 0 ? 0 : Math.min(last - missing.previousClearBit(last), history.rows().size());
  }

  /**
   * Recovers the history that ends with a priming window; {@code next} is the instance to forecast.
   */
  void locate(List<Double> primed, Instance next) {
    Attribute stamp =
        trained.timeName.isEmpty() || next.dataset() == null
            ? null
            : next.dataset().attribute(trained.timeName);
    clock.place(rows(primed), stamp == null ? Double.NaN : next.value(stamp));
    if (!history.isLocated() && (trained.dates.isPresent() || !model.overlay().isEmpty())) {
      throw new SsaException(
          "SSA cannot tell the times of the priming instances, which do not continue the training"
              + " data; evaluate on the training data too, or build the model again.");
    }
    int from = history.origin() - primed.size();
    for (int t = Math.max(0, from); t < history.origin(); t++) {
      missing.set(t, primed.get(t - from).isNaN());
    }
    if (history.unseen() > 0) {
      gap = "\n  " + OriginForecasts.unseen(history.unseen());
      System.err.println("SSA: " + gap.strip());
    }
  }

  /** Takes the overlay of a step after the history, counted from 0, and says whether it is news. */
  boolean show(int step, Instance instance) {
    return overlay.put(history.origin() + step, instance);
  }

  /** The steps after the history, as far as the overlay is known. */
  double[] forecast(int wanted, int threads) {
    int steps = Math.max(1, overlay.steps(history.origin(), wanted));
    int end = history.origin() + steps;
    if (!history.isTraining() || !overlay.isTraining(end)) {
      return forecasts
          .after(history().withOverlay(overlay.between(history.start(), end)), steps)
          .values();
    }
    int unobserved = unobserved();
    double[] path =
        forecasts.inTraining(history.origin() - unobserved, unobserved + steps, threads).values();
    return Arrays.copyOfRange(path, unobserved, unobserved + steps);
  }

  private static List<double[]> rows(List<Double> values) {
    return values.stream().map(value -> new double[] {value}).toList();
  }
}
