package ssa.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import ssa.core.Robust;
import ssa.core.Stats;

/**
 * Learns calendar days from the dates alone, each by its {@link ShrunkenMedian}. A {@link DayRule}
 * earns its place only if the other occurrences of its days predict each one better than no effect
 * does; the best rule goes first, and the others compete for what it leaves.
 */
final class DayLearner {
  /** An effect of fewer standard errors counts for nothing: a year has hundreds of days to try. */
  private static final double CLEAR = 2.5;

  /** A day that was seen once or twice needs more. */
  private static final double CLEAR_OF_TWO = 1.25 * CLEAR;

  /** The noise is at least this share of the residuals' deviation, as most of them may be ties. */
  private static final double LEAST_NOISE = 0.1;

  /** In units of the noise, the most that one day gains or loses for a rule. */
  private static final double MOST_GAIN = 8;

  /** In units of the noise, the least that a rule must gain in all. */
  private static final double LEAST_GAIN = 6;

  /** The gain over its own standard error; one peak seen twice reaches 1.4. */
  private static final double LEAST_CONSISTENCY = 1.2;

  /**
   * A rule that comes earlier, and so is simpler, goes first if it has this share of the best gain.
   */
  private static final double NEARLY = 0.8;

  private final DayTable table;

  /** For each rule, the rows of each key that was seen more than once. */
  private final Map<DayRule, Map<Integer, List<Integer>>> groups = new EnumMap<>(DayRule.class);

  private final Map<DayRule, Map<Integer, Double>> effects = new EnumMap<>(DayRule.class);
  private final double[] total;
  private double[] residuals;
  private final double noise;

  DayLearner(DayTable table, List<DayRule> rules) {
    this.table = table;
    DayMap map = table.map();
    total = new double[map.size()];
    residuals = table.residuals(0, total);
    boolean[] closed = table.closedWeekdays();
    List<Integer> present =
        IntStream.range(0, total.length)
            .filter(unit -> Double.isFinite(residuals[unit]) && !closed[unit % closed.length])
            .boxed()
            .toList();
    double[] known = present.stream().mapToDouble(unit -> residuals[unit]).toArray();
    noise = Math.max(Robust.noise(known), LEAST_NOISE * Stats.deviation(known));
    int width = 7 / map.week();
    for (DayRule rule : rules) {
      int[] keys = rule.keys(map.day(0), width * total.length);
      Map<Integer, List<Integer>> byKey = new LinkedHashMap<>();
      for (Integer unit : present) {
        if (keys[width * unit] != DayRule.NONE) {
          byKey.computeIfAbsent(keys[width * unit], key -> new ArrayList<>()).add(unit);
        }
      }
      byKey.values().removeIf(group -> group.size() < 2);
      groups.put(rule, byKey);
    }
  }

  /** Each rule that earns its place, with the effects of its keys. */
  Map<DayRule, Map<Integer, Double>> learn() {
    Set<DayRule> open = new LinkedHashSet<>(noise > 0 ? groups.keySet() : List.of());
    while (true) {
      Map<DayRule, Double> gains = new EnumMap<>(DayRule.class);
      open.forEach(rule -> gains.put(rule, gain(rule)));
      open.removeIf(rule -> gains.getOrDefault(rule, 0.0) < LEAST_GAIN);
      if (open.isEmpty()) {
        break;
      }
      double enough = NEARLY * Collections.max(gains.values());
      DayRule best =
          open.stream()
              .filter(rule -> gains.getOrDefault(rule, 0.0) >= enough)
              .findFirst()
              .orElseThrow();
      open.remove(best);
      estimate(best);
    }
    // The neighbours of a day have since lost their own effects.
    List.copyOf(effects.keySet()).forEach(this::estimate);
    return effects;
  }

  /** What the rule's cross-validated effects take off the absolute residuals; 0 if by chance. */
  private double gain(DayRule rule) {
    double sum = 0;
    double squares = 0;
    for (List<Integer> group : groups.getOrDefault(rule, Map.of()).values()) {
      double[] sorted = sorted(group, 0);
      for (int i = 0; i < sorted.length; i++) {
        double gain = (Math.abs(sorted[i]) - Math.abs(sorted[i] - effect(sorted, i))) / noise;
        gain = Math.max(-MOST_GAIN, Math.min(MOST_GAIN, gain));
        sum += gain;
        squares += gain * gain;
      }
    }
    return sum > LEAST_CONSISTENCY * Math.sqrt(squares) ? sum : 0;
  }

  private void estimate(DayRule rule) {
    Map<Integer, Double> own = effects.computeIfAbsent(rule, key -> new TreeMap<>());
    for (Map.Entry<Integer, List<Integer>> group : groups.getOrDefault(rule, Map.of()).entrySet()) {
      double before = own.getOrDefault(group.getKey(), 0.0);
      double effect = effect(sorted(group.getValue(), before), group.getValue().size());
      group.getValue().forEach(unit -> total[unit] += effect - before);
      own.compute(group.getKey(), (key, old) -> effect == 0 ? null : effect);
    }
    residuals = table.residuals(0, total);
  }

  /** What the known effects, but for the group's own, leave of its days. */
  private double[] sorted(List<Integer> group, double own) {
    double[] values = new double[group.size()];
    Arrays.setAll(values, i -> residuals[group.get(i)] - total[group.get(i)] + own);
    Arrays.sort(values);
    return values;
  }

  private double effect(double[] sorted, int without) {
    ShrunkenMedian day = ShrunkenMedian.of(sorted, without);
    return day.median() * day.kept(day.median(), noise, day.count() > 2 ? CLEAR : CLEAR_OF_TWO);
  }
}
