package ssa.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.days.Evidence.Search;

/**
 * Learns calendar days from the dates alone, each by its {@link ShrunkenMedian}. A {@link DayRule}
 * may enter once one of its days has the {@link Evidence}. Of those that may, the one whose days
 * best predict their other occurrences goes first, and the rest compete for what it leaves.
 */
final class DayLearner {
  /** The noise is at least this share of the residuals' deviation, as most of them may be ties. */
  private static final double LEAST_NOISE = 0.1;

  /**
   * A rule that comes earlier, and so is simpler, goes first if it has this share of the best gain.
   */
  private static final double NEARLY = 0.8;

  private final DayTable table;
  private final Evidence evidence;

  /** For each rule, the rows of each key that was seen more than once. */
  private final Map<DayRule, Map<Integer, int[]>> groups = new EnumMap<>(DayRule.class);

  private final Map<DayRule, Map<Integer, Double>> effects = new EnumMap<>(DayRule.class);
  private final Map<DayRule, Map<Integer, Double>> standardErrors = new EnumMap<>(DayRule.class);
  private final double[] total;
  private double[] residuals;
  private final double noise;

  DayLearner(DayTable table, List<DayRule> rules) {
    this.table = table;
    DayMap map = table.map();
    total = new double[map.size()];
    residuals = table.residuals(0, total);
    int[] present =
        IntStream.range(0, total.length)
            .filter(unit -> Double.isFinite(residuals[unit]) && table.isOpen(unit))
            .toArray();
    double[] known = IntStream.of(present).mapToDouble(unit -> residuals[unit]).toArray();
    noise = Math.max(Robust.noise(known), LEAST_NOISE * Stats.deviation(known));
    evidence = table.evidence(residuals);
    int width = 7 / map.week();
    for (DayRule rule : rules) {
      int[] keys = rule.keys(map.day(0), width * total.length);
      Map<Integer, IntStream.Builder> rows = new HashMap<>();
      for (int unit : present) {
        if (keys[width * unit] != DayRule.NONE) {
          rows.computeIfAbsent(keys[width * unit], key -> IntStream.builder()).add(unit);
        }
      }
      Map<Integer, int[]> byKey = new TreeMap<>();
      rows.forEach((key, own) -> byKey.put(key, own.build().toArray()));
      byKey.values().removeIf(group -> group.length < 2);
      groups.put(rule, byKey);
    }
  }

  /** Learns them, once. */
  DayLearner learn() {
    List<DayRule> open = new ArrayList<>(noise > 0 ? groups.keySet() : List.of());
    while (true) {
      Map<DayRule, Double> gains = new EnumMap<>(DayRule.class);
      open.forEach(rule -> gains.put(rule, gain(rule)));
      double most = open.isEmpty() ? 0 : Collections.max(gains.values());
      if (!(most > 0)) {
        break;
      }
      open.removeIf(rule -> gains.getOrDefault(rule, 0.0) < 0);
      DayRule best =
          open.stream()
              .filter(rule -> gains.getOrDefault(rule, 0.0) >= NEARLY * most)
              .findFirst()
              .orElseThrow();
      open.remove(best);
      estimate(best);
    }
    // The neighbours of a day have since lost their own effects.
    List.copyOf(effects.keySet()).forEach(this::estimate);
    effects.values().removeIf(Map::isEmpty);
    return this;
  }

  /** Each rule that has entered, with the effects of its keys. */
  Map<DayRule, Map<Integer, Double>> effects() {
    return effects;
  }

  /** The same with each effect's {@linkplain ShrunkenMedian#predictionError doubt}. */
  Map<DayRule, Map<Integer, Double>> standardErrors() {
    return standardErrors;
  }

  /** The score of each of a rule's runs, on what the other rules leave. */
  private Map<Integer, Double> scores(DayRule rule) {
    Map<Integer, Double> own = effects.getOrDefault(rule, Map.of());
    double[] left = Vectors.minus(residuals, total);
    Map<Integer, int[]> runs = new TreeMap<>();
    groups
        .getOrDefault(rule, Map.of())
        .forEach(
            (key, rows) -> {
              double effect = own.getOrDefault(key, 0.0);
              for (int row : rows) {
                left[row] += effect;
              }
              runs.merge(
                  rule.run(key),
                  rows,
                  (one, other) ->
                      IntStream.concat(IntStream.of(one), IntStream.of(other)).sorted().toArray());
            });
    Map<Integer, Double> scores = new TreeMap<>();
    runs.forEach((run, rows) -> scores.put(run, evidence.score(rows, at(left, rows))));
    return scores;
  }

  /**
   * The share that a search keeps of each run that passes.
   *
   * @param share the rule's weight in that search
   */
  private static Map<Integer, Double> kept(
      Map<Integer, Double> scores, Search search, double share) {
    double[] kept =
        search.kept(
            scores.values().stream().mapToDouble(Double::doubleValue).toArray(),
            Vectors.filled(scores.size(), share / scores.size()));
    Map<Integer, Double> passed = new TreeMap<>();
    int place = 0;
    for (Integer run : scores.keySet()) {
      if (kept[place++] > 0) {
        passed.put(run, kept[place - 1]);
      }
    }
    return passed;
  }

  /**
   * What the rule's cross-validated effects take off the absolute residuals; 0 without evidence.
   */
  private double gain(DayRule rule) {
    Map<Integer, Double> scores = scores(rule);
    int found = effects.values().stream().mapToInt(Map::size).sum();
    if (kept(scores, Search.DATES, (1.0 + found) / groups.size()).isEmpty()) {
      return 0;
    }
    Map<Integer, Double> kept = kept(scores, Search.KNOWN_RULE, 1);
    double sum = 0;
    for (Map.Entry<Integer, int[]> group : groups.getOrDefault(rule, Map.of()).entrySet()) {
      double share = kept.getOrDefault(rule.run(group.getKey()), 0.0);
      double[] sorted = share > 0 ? sorted(group.getValue(), 0) : new double[0];
      for (int i = 0; i < sorted.length; i++) {
        double effect = share * effect(ShrunkenMedian.of(sorted, i));
        sum += Math.abs(sorted[i]) - Math.abs(sorted[i] - effect);
      }
    }
    return sum;
  }

  private void estimate(DayRule rule) {
    Map<Integer, Double> kept = kept(scores(rule), Search.KNOWN_RULE, 1);
    Map<Integer, Double> own = effects.computeIfAbsent(rule, key -> new TreeMap<>());
    Map<Integer, Double> predictionError = new TreeMap<>();
    for (Map.Entry<Integer, int[]> group : groups.getOrDefault(rule, Map.of()).entrySet()) {
      int[] rows = group.getValue();
      double before = own.getOrDefault(group.getKey(), 0.0);
      ShrunkenMedian day = ShrunkenMedian.of(sorted(rows, before), rows.length);
      double effect = kept.getOrDefault(rule.run(group.getKey()), 0.0) * effect(day);
      IntStream.of(rows).forEach(unit -> total[unit] += effect - before);
      own.remove(group.getKey());
      if (effect != 0) {
        own.put(group.getKey(), effect);
        predictionError.put(group.getKey(), day.predictionError(effect, noise));
      }
    }
    standardErrors.put(rule, predictionError);
    residuals = table.residuals(0, total);
  }

  /** What the known effects, but for the group's own, leave of its days. */
  private double[] sorted(int[] rows, double own) {
    double[] values = new double[rows.length];
    Arrays.setAll(values, i -> residuals[rows[i]] - total[rows[i]] + own);
    Arrays.sort(values);
    return values;
  }

  private static double[] at(double[] values, int[] rows) {
    double[] own = new double[rows.length];
    Arrays.setAll(own, i -> values[rows[i]]);
    return own;
  }

  private double effect(ShrunkenMedian day) {
    return day.median() * day.kept(day.median(), noise);
  }
}
