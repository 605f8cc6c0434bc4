package ssa.days;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import ssa.core.Stats;

/** Days on end that one rule gives like effects, and that a report names as one. */
record DayRun(DayRule rule, LocalDate first, LocalDate last, List<Double> effects) {
  /** Two effects are alike if neither is more than this many times the other. */
  private static final double ALIKE = 2;

  /** Those of the year after a position, each once. */
  static List<DayRun> of(DayRule rule, Map<Integer, Double> table, Clock clock, int origin) {
    List<DayRun> runs = new ArrayList<>();
    Set<Integer> unseen = new HashSet<>();
    table.keySet().forEach(key -> unseen.add(rule.run(key)));
    int width = clock.isWeekly() || rule == DayRule.WEEK_OF_YEAR ? 7 : 1;
    for (int day = 0; day <= 366 && !unseen.isEmpty(); day += width) {
      LocalDate date = LocalDate.ofEpochDay(clock.day(origin) + day);
      int run = rule.run(rule.key(date));
      if (!unseen.remove(run)) {
        continue;
      }
      // Some days of a week, such as its weekend, may have no part in its effect.
      double[] own =
          table.entrySet().stream()
              .filter(one -> rule.run(one.getKey()) == run)
              .mapToDouble(Map.Entry::getValue)
              .toArray();

      DayRun next = new DayRun(rule, date, date, List.of(Stats.median(own)));
      boolean joins = !runs.isEmpty() && runs.get(runs.size() - 1).leadsTo(next, width);
      runs.add(joins ? runs.remove(runs.size() - 1).plus(next) : next);
    }
    return runs;
  }

  private boolean leadsTo(DayRun next, int width) {
    double ratio = next.effect() / effect();
    return rule.hasRuns()
        && last.plusDays(width).equals(next.first)
        && ratio > 1 / ALIKE
        && ratio < ALIKE;
  }

  private DayRun plus(DayRun next) {
    List<Double> all = new ArrayList<>(effects);
    all.addAll(next.effects);
    return new DayRun(rule, first, next.last, all);
  }

  /** That of its middle day. */
  double effect() {
    return Stats.median(IntStream.range(0, effects.size()).mapToDouble(effects::get).toArray());
  }

  String name() {
    return rule.name(first) + (first.equals(last) ? "" : " to " + rule.name(last));
  }
}
