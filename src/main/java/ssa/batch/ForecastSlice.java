package ssa.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Tuned;
import ssa.core.Vectors;
import ssa.data.SeriesKey;
import ssa.forecast.Bounds;

/**
 * A few steps of one forecast, on their way to be made to add up. Steps are reconciled apart, so
 * one machine needs only one slice of every series at a time.
 *
 * @param from its first step, counted from 0
 * @param values NaN for a total without a model
 * @param deviations how far it may be moved beside the others
 * @param amounts whether the series is one that must not turn negative
 * @param recent whether it began so lately that its totals' models can hardly know of it
 * @param signalToNoise its level over the deviation of its changes; a noisy series has most to
 *     learn from a total
 */
@SuppressWarnings("ArrayRecordComponent")
record ForecastSlice(
    String identity,
    SeriesKey key,
    boolean total,
    int from,
    double[] values,
    double[] deviations,
    Bounds limits,
    boolean amounts,
    boolean recent,
    double signalToNoise) {
  private static final int STEPS = 8;

  /** A level of more deviations than this shows its course no better. */
  private static final double CLEAREST = 10;

  /** The clarity of a series that leaves its totals nearly as they are. */
  private static final double YIELDING = 0.05;

  /** A series' scatter is that of this many of its latest values, or of three periods. */
  private static final int RECENT = 100;

  /** A total's model takes about this many values, or four periods, to follow a new series. */
  private static final int SETTLING = 12;

  /** A slice's values once they add up. */
  @SuppressWarnings("ArrayRecordComponent")
  record Moved(String identity, int from, double[] values) {}

  /**
   * Cuts a forecast into slices. A series' weight comes from its history alone, so it is the same
   * for a saved model, without intervals, and for a rival.
   *
   * @param length that of the table's history
   */
  static Stream<ForecastSlice> of(Outcome outcome, int length) {
    if (outcome.forecastRecord().isEmpty()) {
      return Stream.empty();
    }
    ForecastRecord forecastRecord = outcome.forecastRecord().get();
    double[] values = forecastRecord.forecast().values();
    if (forecastRecord.modelFacts().kind().equals(Total.SUM)) {
      Arrays.fill(values, Double.NaN);
    }
    int lag =
        (int)
            Math.round(
                DoubleStream.of(forecastRecord.history().timeline().periods()).min().orElse(1));
    double[] past = forecastRecord.past();
    int life = Total.life(past);
    double[] x =
        Arrays.copyOfRange(
            past, past.length - Math.min(life, Math.max(RECENT, 3 * lag)), past.length);
    boolean amounts = Stats.areAmounts(x);
    double scatter = forecastRecord.modelFacts().constraints().fixed() ? 0 : scatter(x, lag);
    double level = amounts && x.length > 0 ? Stats.mean(x) : 0;
    // Medians far below the level would drag their totals down, so they yield to those instead.
    boolean skewed =
        forecastRecord.modelFacts().constraints().medians() && Stats.mean(values) < level / 2;
    double[] deviations =
        DoubleStream.of(values)
            .map(value -> skewed ? Math.max(value, level) : value)
            .map(
                value ->
                    level > 0
                        ? scatter * Math.pow(Math.abs(value) / level, Tuned.MOVE_POWER.get())
                        : scatter)
            .toArray();
    boolean recent = life < Math.min(length / 2, Math.max(SETTLING, lag < SETTLING ? 4 * lag : 0));
    return IntStream.iterate(0, from -> from < values.length, from -> from + STEPS)
        .mapToObj(
            from -> {
              int to = Math.min(values.length, from + STEPS);
              return new ForecastSlice(
                  outcome.identity(),
                  outcome.key(),
                  outcome.level() != Outcome.SERIES,
                  from,
                  Arrays.copyOfRange(values, from, to),
                  Arrays.copyOfRange(deviations, from, to),
                  forecastRecord.modelFacts().constraints().limits(),
                  amounts,
                  recent,
                  skewed
                      ? YIELDING
                      : scatter > 0 && level > 0
                          ? Math.max(1, Math.min(CLEAREST, level / scatter))
                          : 1);
            });
  }

  /** The deviation of the changes over a step, or over a period if that is less. */
  private static double scatter(double[] x, int lag) {
    return IntStream.of(1, lag)
        .filter(apart -> x.length >= 2 * apart + 1)
        .mapToDouble(apart -> Stats.deviation(Vectors.differences(x, apart)))
        .min()
        .orElse(0);
  }

  /** Slices that are reconciled together have the same. */
  String group() {
    return from + " " + Levels.total(key, 0).target();
  }

  /** Reconciles a group, whose series come in the order in which they are to be added. */
  static List<Moved> reconcile(Iterator<ForecastSlice> group, List<Integer> levels) {
    List<ForecastSlice> series = new ArrayList<>();
    List<ForecastSlice> totals = new ArrayList<>();
    group.forEachRemaining(slice -> (slice.total ? totals : series).add(slice));
    Map<String, Integer> places = new HashMap<>();
    totals.forEach(total -> places.put(total.identity, places.size()));
    int[][] totalsOf =
        series.stream()
            .map(
                slice ->
                    levels.stream()
                        .mapToInt(
                            level -> places.getOrDefault(Outcome.identity(slice.key, level), -1))
                        .filter(place -> place >= 0)
                        .toArray())
            .toArray(int[][]::new);
    Reconciler reconciler = new Reconciler(totalsOf, totals.size());
    List<Moved> moved =
        Stream.concat(series.stream(), totals.stream())
            .map(slice -> new Moved(slice.identity, slice.from, new double[slice.values.length]))
            .toList();
    for (int h = 0; h < moved.get(0).values.length; h++) {
      int step = h;
      double[] values =
          reconciler.solve(
              new Reconciler.Step(
                  each(series, slice -> slice.values[step]),
                  each(series, slice -> slice.deviations[step]),
                  each(series, slice -> slice.signalToNoise),
                  each(series, slice -> slice.recent ? Math.abs(slice.values[step]) : 0),
                  each(series, slice -> slice.least(step)),
                  each(series, slice -> slice.limits.high())),
              each(totals, slice -> slice.values[step]),
              each(totals, slice -> slice.deviations[step]));
      double[] sums = reconciler.sums(values);
      for (int i = 0; i < moved.size(); i++) {
        moved.get(i).values[h] = i < values.length ? values[i] : sums[i - values.length];
      }
    }
    return moved;
  }

  private double least(int step) {
    return amounts ? Math.max(limits.low(), Math.min(0, values[step])) : limits.low();
  }

  private static double[] each(List<ForecastSlice> slices, ToDoubleFunction<ForecastSlice> value) {
    return slices.stream().mapToDouble(value).toArray();
  }

  /** A forecast with the values of its reconciled slices, and a note of the change. */
  static Outcome apply(Outcome outcome, List<Moved> slices) {
    if (outcome.forecastRecord().isEmpty()) {
      return outcome;
    }
    ForecastRecord forecastRecord = outcome.forecastRecord().get();
    double[] values =
        slices.stream()
            .sorted(Comparator.comparingInt(Moved::from))
            .flatMapToDouble(slice -> DoubleStream.of(slice.values))
            .toArray();
    Note note =
        Note.Kind.TOTALS.note(
            "Reconciled: so that all add up, the mean of its forecasts went from %s to %s.%s",
            Text.number(Stats.mean(forecastRecord.forecast().values())),
            Text.number(Stats.mean(values)),
            forecastRecord.modelFacts().constraints().medians()
                ? " Medians do not add up, so they are medians no longer; the quantiles are its own."
                : "");
    boolean own = !forecastRecord.modelFacts().kind().equals(Total.SUM);
    return outcome.with(forecastRecord.movedTo(values).noting(own ? List.of(note) : List.of()));
  }
}
