package ssa.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import ssa.adjust.BorrowedSeason;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.data.Axis;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.forecast.Bounds;
import ssa.forecast.Forecast;
import ssa.table.Reading;

/**
 * The history of a total, and the seasons that it offers to its young series. A series counts with
 * its gaps filled, and as 0 before its first value.
 *
 * @param history empty if all its series failed
 * @param limits the sums of its series' limits
 */
record Total(
    SeriesKey key,
    int index,
    int level,
    int parts,
    Optional<Series> history,
    Bounds limits,
    List<Note> notes,
    List<Offer> offers) {
  /** The model of a total that has none. */
  static final String SUM = "sum";

  /** A series on its way into a total of a level; without values if it failed. */
  record Part(SeriesKey key, int index, int level, Optional<Series> filled, Bounds limits) {
    static Part of(Outcome series, int level) {
      return new Part(
          series.key(),
          series.index(),
          level,
          series
              .forecastRecord()
              .map(forecastRecord -> forecastRecord.history().withValues(forecastRecord.past())),
          series
              .forecastRecord()
              .map(own -> own.modelFacts().constraints().limits())
              .orElse(Bounds.NONE));
    }
  }

  /** What a total with two of a period has for a young series: that season, or none. */
  record Offer(
      String series,
      String total,
      int level,
      int parts,
      double period,
      Optional<BorrowedSeason> season) {}

  /** The number of values from the first that is not zero. */
  static int life(double[] values) {
    return values.length - (int) DoubleStream.of(values).takeWhile(value -> value == 0).count();
  }

  /** Adds values to a sum that ends at the same time, in place unless they are more. */
  static double[] plus(double[] sum, double[] values) {
    double[] longer = sum.length < values.length ? values.clone() : sum;
    double[] shorter = sum.length < values.length ? sum : values;
    for (int t = 0; t < shorter.length; t++) {
      longer[longer.length - shorter.length + t] += shorter[t];
    }
    return longer;
  }

  /** Adds up the series of one total, which all end at the axis' origin. */
  static Total of(Iterator<Part> parts, Axis axis, List<Double> periods) {
    Adder adder = new Adder(periods);
    Part first = parts.next();
    adder.add(first);
    parts.forEachRemaining(adder::add);
    SeriesKey key = Levels.total(first.key, first.level);
    List<Note> notes = new ArrayList<>();
    notes.add(Note.Kind.TOTALS.note("Total: the sum of %d series.", adder.count));
    if (!adder.failed.isEmpty()) {
      notes.add(
          Note.Kind.INCOMPLETE.note(
              "Warning: the total lacks %s, which failed.", Reading.quote(adder.failed)));
    }
    if (adder.holdsItsSum()) {
      notes.add(
          Note.Kind.INCOMPLETE.note(
              "Warning: %s is the sum of the other series, so the total counts them twice; leave its rows out.",
              Reading.quote(adder.largestName)));
    }
    List<Offer> offers = new ArrayList<>();
    for (int p = 0; p < periods.size(); p++) {
      double period = periods.get(p);
      if (!adder.young.get(p).isEmpty() && adder.grown[p].length > 0) {
        double[] grown = adder.grown[p];
        Optional<BorrowedSeason> season =
            BorrowedSeason.of(
                key.name(),
                Arrays.copyOfRange(grown, grown.length - life(grown), grown.length),
                period,
                p == 0 ? 1 : (int) Math.round(periods.get(p - 1)));
        for (String name : adder.young.get(p)) {
          offers.add(new Offer(name, key.name(), first.level, adder.count, period, season));
        }
      }
    }
    return new Total(
        key,
        adder.index,
        first.level,
        Math.max(1, adder.count),
        adder.count == 0 ? Optional.empty() : Optional.of(adder.series(key.name(), axis)),
        adder.limits,
        notes,
        offers);
  }

  /** Its own forecast; if no model can be had, a blank one that the sums of its series fill in. */
  Outcome forecast(ForecastJob forecastJob) {
    Outcome own =
        Outcome.attempt(
            key,
            index,
            level,
            parts,
            () -> {
              Series series =
                  history.orElseThrow(() -> new SsaException("Every series in this total failed."));
              return forecastJob
                  .forecast(new Source.Job(series, true, List::of, List.of()))
                  .within(limits)
                  .noting(notes);
            });
    if (own.forecastRecord().isPresent() || history.isEmpty()) {
      return own;
    }
    Series series = history.get();
    int horizon = forecastJob.horizon().orElseThrow();
    Optional<ForecastRecord.Summed> sums =
        forecastJob
            .scope()
            .spans()
            .map(
                spans -> {
                  int[] edges = spans.edges(series.timeline(), series.size(), horizon);
                  return new ForecastRecord.Summed(
                      spans, edges, Forecast.of(new double[edges.length - 1]));
                });
    Note why =
        Note.Kind.INCOMPLETE.note(
            "Warning: the total has no model, so it is the sum of its series, without an interval. %s",
            String.valueOf(own.failure().orElseThrow().getMessage()));
    return own.with(
        new ForecastRecord(
                series,
                series.values(),
                Forecast.of(new double[horizon]),
                sums,
                Optional.empty(),
                new ForecastRecord.ReportText("Total " + key.name() + ".", List.of()),
                ForecastRecord.ModelFacts.none(SUM))
            .noting(notes)
            .noting(List.of(why)));
  }

  /** Running sums, each of which ends at the origin. */
  private static final class Adder {
    /** A published sum differs from that of its rounded parts by up to this share. */
    private static final double ROUNDING = 0.002;

    /** With fewer different values, a series may equal a sum by chance. */
    private static final int FEWEST_LEVELS = 5;

    private final List<Double> periods;
    private final List<String> failed = new ArrayList<>();

    /** For each period, the series with under two of it, and the sum of the others. */
    private final List<List<String>> young = new ArrayList<>();

    private final double[][] grown;
    private final Map<String, Mean> columns = new LinkedHashMap<>();
    private Overlay overlay = Overlay.none();
    private double[] sum = new double[0];
    private double[] largest = new double[0];
    private String largestName = "";
    private Bounds limits = new Bounds(0, 0);
    private int count;
    private int index = Integer.MAX_VALUE;

    Adder(List<Double> periods) {
      this.periods = periods;
      grown = new double[periods.size()][0];
      periods.forEach(period -> young.add(new ArrayList<>()));
    }

    void add(Part part) {
      index = Math.min(index, part.index);
      if (part.filled.isEmpty()) {
        failed.add(part.key.name());
        return;
      }
      Series series = part.filled.get();
      double[] values = series.values();
      count++;
      limits = limits.plus(part.limits);
      sum = plus(sum, values);
      if (size(values) > size(largest)) {
        largest = values;
        largestName = part.key.name();
      }
      int life = life(values);
      for (int p = 0; p < grown.length; p++) {
        if (life >= 2 * Math.round(periods.get(p))) {
          grown[p] = plus(grown[p], values);
        } else if (life > 0) {
          young.get(p).add(part.key.name());
        }
      }
      overlay = series.overlay();
      double weight = Math.max(Math.abs(Stats.mean(values)), 1e-300);
      for (Overlay.Column column : overlay.columns()) {
        columns
            .computeIfAbsent(column.name(), name -> new Mean())
            .add(column, values.length, weight);
      }
    }

    private static double size(double[] values) {
      return DoubleStream.of(values).map(Math::abs).sum();
    }

    /** Whether one series is, step by step, what the others add up to. */
    boolean holdsItsSum() {
      double[] rest =
          plus(sum.clone(), DoubleStream.of(largest).map(value -> -2 * value).toArray());
      return count > 2
          && DoubleStream.of(largest).distinct().count() > FEWEST_LEVELS
          && size(rest) < ROUNDING * size(largest);
    }

    Series series(String name, Axis axis) {
      return Series.of(name, sum, axis.timeline().from(-sum.length))
          .withOverlay(
              overlay.map(
                  like -> columns.getOrDefault(like.name(), new Mean()).column(like, sum.length)));
    }
  }

  /** A total's overlay column: the mean of its series' by their size, or their heaviest label. */
  private static final class Mean {
    /** By position from the origin: the weight, and the mean so far. */
    private final TreeMap<Integer, double[]> numbers = new TreeMap<>();

    private final TreeMap<Integer, Map<String, Double>> labels = new TreeMap<>();

    void add(Overlay.Column column, int origin, double weight) {
      for (int t = 0; t < column.values().length; t++) {
        double value = column.value(t);
        if (!Double.isNaN(value) && column.isNominal()) {
          labels
              .computeIfAbsent(t - origin, at -> new TreeMap<>())
              .merge(column.labels().get((int) value), weight, Double::sum);
        } else if (!Double.isNaN(value)) {
          double[] mean = numbers.computeIfAbsent(t - origin, at -> new double[2]);
          mean[0] += weight;
          mean[1] += (value - mean[1]) * (weight / mean[0]);
        }
      }
    }

    Overlay.Column column(Overlay.Column like, int origin) {
      TreeMap<Integer, ?> known = labels.isEmpty() ? numbers : labels;
      double[] values =
          Vectors.filled(known.isEmpty() ? 0 : origin + known.lastKey() + 1, Double.NaN);
      List<String> names = new ArrayList<>();
      if (labels.isEmpty()) {
        numbers.forEach((at, mean) -> values[origin + at] = mean[1]);
      }
      labels.forEach(
          (at, weights) -> {
            String label =
                Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
            if (!names.contains(label)) {
              names.add(label);
            }
            values[origin + at] = names.indexOf(label);
          });
      return new Overlay.Column(like.name(), values, names);
    }
  }
}
