package ssa.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * Learns what each occasion does on its dates and around them, each day by its {@link
 * ShrunkenMedian} if it has the {@link Evidence}. A holiday may instead bring every weekday down to
 * one level, as when shops close, if that fits better.
 */
final class OccasionLearner {
  /**
   * Beside an occasion's own day, one around it has this weight in the test: most have no effect.
   */
  private static final double AROUND = 0.05;

  /** The noise and the weekdays' levels are those of this many of the latest rows. */
  private static final int RECENT = 730;

  /** A week says little about a span that covers less than this share of it. */
  private static final double LEAST_SHARE = 0.5;

  /** Overlapping events settle their shares in this many rounds. */
  private static final int ROUNDS = 3;

  private final DayMap map;
  private final ColumnEffects day;
  private final DayTable table;
  private final Evidence evidence;
  private final Map<DayMap.Key, Double> standardErrors = new HashMap<>();

  /** None unless steps are shorter than a day. */
  private final List<ColumnEffects> hours;

  /** The days on which each key was seen, those on the occasions' dates first. */
  private final Map<DayMap.Key, List<Sighting>> seen =
      new TreeMap<>(
          Comparator.comparingInt((DayMap.Key key) -> Math.abs(key.offset()))
              .thenComparingInt(DayMap.Key::occasion)
              .thenComparingInt(DayMap.Key::offset));

  private record Sighting(int unit, double share) {}

  /** An effect on each weekday, its estimate, and how far the sightings lie from it in all. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Guess(double[] effects, ShrunkenMedian estimate, double misses) {}

  /** A column of the table, with each key's effect on each weekday. */
  private final class ColumnEffects {
    private final double[] residuals;
    private final double noise;
    private final double[] weekdays = new double[7];
    private final Map<DayMap.Key, double[]> effects = new HashMap<>();

    ColumnEffects(DayTable table, int column) {
      residuals = table.residuals(column, new double[map.size()]);
      noise = Robust.noise(ordinary(residuals, unit -> true));
      Arrays.setAll(
          weekdays,
          one -> Stats.median(ordinary(table.column(column), unit -> map.weekday(unit) == one)));
    }

    /** The known values of some of the recent ordinary rows; one zero if there is none. */
    private double[] ordinary(double[] values, IntPredicate rows) {
      double[] known =
          IntStream.range(Math.max(0, map.size() - RECENT), map.size())
              .filter(rows.and(map::isOrdinary))
              .mapToDouble(unit -> values[unit])
              .filter(Double::isFinite)
              .toArray();
      return known.length == 0 ? new double[1] : known;
    }

    double[] of(DayMap.Key key) {
      return effects.getOrDefault(key, new double[7]);
    }

    /** The effect that is the same on each weekday, or brings each down to the same level. */
    Guess guess(DayMap.Key key, boolean levels) {
      double[] usual = levels ? weekdays : new double[7];
      List<Sighting> sightings = seen.getOrDefault(key, List.of());
      double[] sorted =
          sightings.stream()
              .mapToDouble(one -> left(key, one) + usual[map.weekday(one.unit)])
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      ShrunkenMedian level = ShrunkenMedian.of(sorted, sorted.length);
      double[] guessed =
          DoubleStream.of(usual)
              .map(one -> levels ? Math.min(0, level.median() - one) : level.median())
              .toArray();
      double misses =
          sightings.stream()
              .mapToDouble(one -> Math.abs(left(key, one) - guessed[map.weekday(one.unit)]))
              .sum();
      return new Guess(guessed, level, misses);
    }

    /** What the other occasions leave of a day's residual. Holidays do not add up. */
    private double left(DayMap.Key key, Sighting one) {
      ToDoubleFunction<DayMap.Key> others =
          other ->
              other.equals(key) || (map.isHoliday(key) && map.isHoliday(other))
                  ? 0
                  : of(other)[map.weekday(one.unit)];
      return (residuals[one.unit] - map.total(one.unit, others)) / one.share;
    }
  }

  OccasionLearner(DayTable table) {
    map = table.map();
    this.table = table;
    day = new ColumnEffects(table, 0);
    evidence = table.evidence(day.residuals);
    hours =
        IntStream.range(1, table.columns())
            .mapToObj(column -> new ColumnEffects(table, column))
            .toList();
    for (int unit : map.touched()) {
      for (DayMap.Touch touch : map.at(unit)) {
        if (touch.share() >= LEAST_SHARE && !Double.isNaN(day.residuals[unit])) {
          seen.computeIfAbsent(touch.key(), key -> new ArrayList<>())
              .add(new Sighting(unit, touch.share()));
        }
      }
    }
  }

  /** Whether the history has a day of an occasion. */
  boolean hasSeen(int occasion) {
    return seen.containsKey(new DayMap.Key(occasion, 0));
  }

  /** The keys that have an effect. */
  Map<DayMap.Key, DayEffect> learn() {
    List<DayMap.Key> keys = List.copyOf(seen.keySet());
    double[] shares = keys.stream().mapToDouble(key -> key.offset() == 0 ? 1 : AROUND).toArray();
    Vectors.scale(shares, 1 / Vectors.sum(shares));
    for (int round = 0; round < ROUNDS; round++) {
      double[] kept =
          Evidence.Search.NAMED.kept(keys.stream().mapToDouble(this::score).toArray(), shares);
      for (int k = 0; k < kept.length; k++) {
        estimate(keys.get(k), kept[k]);
      }
    }
    Map<DayMap.Key, DayEffect> found = new LinkedHashMap<>();
    for (DayMap.Key key : seen.keySet()) {
      if (Stats.maxAbs(day.of(key)) > 0) {
        List<ColumnEffects> columns = hours.isEmpty() ? List.of(day) : hours;
        boolean even = hours.isEmpty() && Stats.min(day.of(key)) == Stats.max(day.of(key));
        double[][] rows = new double[even ? 1 : 7][];
        Arrays.setAll(
            rows, weekday -> columns.stream().mapToDouble(one -> one.of(key)[weekday]).toArray());
        found.put(key, new DayEffect(rows));
      }
    }
    return found;
  }

  /** The deviation of a key's effect, once that is learnt. */
  double predictionError(DayMap.Key key) {
    return standardErrors.getOrDefault(key, 0.0);
  }

  private double score(DayMap.Key key) {
    List<Sighting> open =
        seen.getOrDefault(key, List.of()).stream().filter(one -> table.isOpen(one.unit)).toList();
    return evidence.score(
        open.stream().mapToInt(Sighting::unit).toArray(),
        open.stream().mapToDouble(one -> one.share * day.left(key, one)).toArray());
  }

  /** Takes the share of the effect that the evidence supports. */
  private void estimate(DayMap.Key key, double supported) {
    Guess even = day.guess(key, false);
    boolean mayLevel =
        map.isHoliday(key) && key.offset() == 0 && map.week() > 1 && even.effects[0] < 0;
    boolean levels = mayLevel && day.guess(key, true).misses <= even.misses + 1e-9;
    Guess whole = levels ? day.guess(key, true) : even;
    double kept = supported * whole.estimate.kept(even.effects[0], day.noise);
    standardErrors.put(key, whole.estimate.predictionError(even.effects[0], day.noise));
    day.effects.put(key, Vectors.scale(whole.effects.clone(), kept));
    // The hours differ from the whole day as far as their differences exceed their noise.
    int weekday = map.weekday(seen.getOrDefault(key, List.of()).get(0).unit);
    double noise = 0;
    double differences = Double.MIN_NORMAL;
    for (ColumnEffects hour : hours) {
      double[] own = kept > 0 ? hour.guess(key, levels).effects : whole.effects;
      hour.effects.put(key, Vectors.finite(own) ? own : whole.effects);
      noise += Math.max(0, hour.noise * hour.noise - day.noise * day.noise);
      differences += Math.pow(hour.of(key)[weekday] - whole.effects[weekday], 2);
    }
    double share =
        Math.max(0, 1 - noise * Math.pow(whole.estimate.standardError(1), 2) / differences);
    double[] weights = {kept * share, kept * (1 - share)};
    for (ColumnEffects hour : hours) {
      hour.effects.put(
          key, Vectors.combine(weights, new double[][] {hour.of(key), whole.effects}, 7));
    }
  }
}
