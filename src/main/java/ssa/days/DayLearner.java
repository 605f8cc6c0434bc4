package ssa.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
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

  private final Map<DayRule, DayGroups> groups = new EnumMap<>(DayRule.class);

  private final Map<DayRule, Map<Integer, Double>> effects = new EnumMap<>(DayRule.class);
  private final Map<DayRule, Map<Integer, Double>> standardErrors = new EnumMap<>(DayRule.class);
  private final double[] total;
  private double[] residuals;

  /** Each row's normal score, for what all known effects leave of it. */
  private double[] rowScores;

  private final double noise;

  DayLearner(DayTable table, List<DayRule> rules) {
    this.table = table;
    DayMap map = table.map();
    total = new double[map.size()];
    residuals = table.residuals(0, total);
    int[] present =
        Vectors.indices(
            total.length, unit -> Double.isFinite(residuals[unit]) && table.isOpen(unit));
    double[] known = Vectors.at(residuals, present);
    noise = Math.max(Robust.noise(known), LEAST_NOISE * Stats.deviation(known));
    evidence = table.evidence(residuals);
    rowScores = evidence.rowScores(residuals);
    for (DayRule rule : rules) {
      groups.put(rule, DayGroups.of(rule, map, present));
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

  /** The same with each effect's {@linkplain ShrunkenMedian#predictionError prediction error}. */
  Map<DayRule, Map<Integer, Double>> standardErrors() {
    return standardErrors;
  }

  private DayGroups groupsOf(DayRule rule) {
    return Objects.requireNonNull(groups.get(rule));
  }

  /** The score of each of a rule's runs, on what the other rules leave. */
  private double[] scores(DayRule rule) {
    DayGroups days = groupsOf(rule);
    Map<Integer, Double> own = effects.getOrDefault(rule, Map.of());
    double[] ofRows = own.isEmpty() ? rowScores : rowScores.clone();
    own.forEach(
        (key, effect) -> {
          for (int row : days.rows()[Arrays.binarySearch(days.keys(), key)]) {
            ofRows[row] = evidence.rowScore(row, residuals[row] - total[row] + effect);
          }
        });
    double[] scores = new double[days.runs().length];
    for (int run = 0; run < scores.length; run++) {
      scores[run] = evidence.pooled(days.runs()[run], ofRows);
    }
    return scores;
  }

  /**
   * The share that a search keeps of each run.
   *
   * @param share the rule's weight in that search
   */
  private static double[] kept(double[] scores, Search search, double share) {
    return search.kept(scores, Vectors.filled(scores.length, share / scores.length));
  }

  /**
   * What the rule's cross-validated effects take off the absolute residuals; 0 without evidence.
   */
  private double gain(DayRule rule) {
    double[] scores = scores(rule);
    int found = 0;
    for (Map<Integer, Double> known : effects.values()) {
      found += known.size();
    }
    if (!(Stats.max(kept(scores, Search.DATES, (1.0 + found) / groups.size())) > 0)) {
      return 0;
    }
    double[] kept = kept(scores, Search.KNOWN_RULE, 1);
    DayGroups days = groupsOf(rule);
    double sum = 0;
    for (int day = 0; day < days.keys().length; day++) {
      double share = kept[days.runOf()[day]];
      if (share > 0) {
        double[] sorted = sorted(days.rows()[day], 0);
        for (int i = 0; i < sorted.length; i++) {
          double effect = share * effect(ShrunkenMedian.of(sorted, i));
          sum += Math.abs(sorted[i]) - Math.abs(sorted[i] - effect);
        }
      }
    }
    return sum;
  }

  private void estimate(DayRule rule) {
    double[] kept = kept(scores(rule), Search.KNOWN_RULE, 1);
    Map<Integer, Double> own = effects.computeIfAbsent(rule, key -> new TreeMap<>());
    Map<Integer, Double> errors = new TreeMap<>();
    DayGroups days = groupsOf(rule);
    for (int day = 0; day < days.keys().length; day++) {
      int key = days.keys()[day];
      double share = kept[days.runOf()[day]];
      double before = Objects.requireNonNullElse(own.remove(key), 0.0);
      if (share == 0 && before == 0) {
        continue;
      }
      int[] rows = days.rows()[day];
      ShrunkenMedian median = ShrunkenMedian.of(sorted(rows, before), rows.length);
      double effect = share * effect(median);
      for (int row : rows) {
        total[row] += effect - before;
      }
      if (effect != 0) {
        own.put(key, effect);
        errors.put(key, median.predictionError(effect, noise));
      }
    }
    standardErrors.put(rule, errors);
    residuals = table.residuals(0, total);
    rowScores = evidence.rowScores(Vectors.minus(residuals, total));
  }

  /** What the known effects, but for the group's own, leave of its days. */
  private double[] sorted(int[] rows, double own) {
    double[] values = new double[rows.length];
    Arrays.setAll(values, i -> residuals[rows[i]] - total[rows[i]] + own);
    Arrays.sort(values);
    return values;
  }

  private double effect(ShrunkenMedian day) {
    return day.median() * day.kept(day.median(), noise);
  }
}
