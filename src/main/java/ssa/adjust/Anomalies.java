package ssa.adjust;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * The search for outliers, stretches like a lockdown, and level shifts. It notes what follows sharp
 * {@link Jumps}. A model takes the large ones, but not what recurs, a year later or just often, and
 * so belongs to the series. A list of them all goes on from the same notes to a {@link CloserLook},
 * whose faint finds a model is better off keeping.
 */
@Internal
public final class Anomalies {
  /** With fewer values, the noise is too unsure to call anything unusual. */
  public static final int LEAST_VALUES = 12;

  /** In deviations of the noise: what is noted, so that it can show that a larger one recurs. */
  public static final double LEAST_SCORE = 3.5;

  /** In deviations of the noise: what is unusual. */
  static final double UNUSUAL = 5;

  /** Older values are out of every member's reach, or nearly. */
  private static final int MOST_VALUES = 100_000;

  /** Another anomaly of this share of the size is one of the same kind. */
  private static final double ALIKE = 0.5;

  /** Beyond a few, more than one like anomaly in this many values is a habit. */
  private static final int RARE = 100;

  private static final int FEW = 3;

  /** A shorter period is too often the distance of two anomalies by chance. */
  private static final int SHORTEST_RECURRENCE = 12;

  /** With more periods than this, the seasonal medians hold whatever recurs. */
  private static final int FEW_PERIODS = 8;

  /** Beyond a day of hours, a recurrence may be off by a step, and one more in this many. */
  private static final double SLACK = 50;

  private static final int LONGEST_EXACT = 24;

  /** In a series this long, ten times the values that showed a shift must show half of it. */
  private static final int LONG_SERIES = 1500;

  private static final int LONGER = 10;
  private static final double LASTING = 0.5;

  /** Over more values than this, a year of days bends enough to be taken for a way back. */
  private static final int LONG_STRETCH = 90;

  private Anomalies() {}

  /**
   * What a model repairs.
   *
   * @param large the large anomalies that do not recur, in order
   * @param open a departure after those that lasts to the end, and may be a shift or a stretch
   * @param lengths those of the departures like it before; infinite for one that stayed
   * @param latest how many of the open one's values show its level
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Found(List<Anomaly> large, Optional<Anomaly> open, double[] lengths, int latest) {}

  /**
   * Searches values without gaps.
   *
   * @param periods those that the series has or may have
   */
  static Found repairs(double[] values, List<Double> periods) {
    if (values.length < LEAST_VALUES) {
      return new Found(List.of(), Optional.empty(), new double[0], 0);
    }
    Deseasoned recent = recent(values, periods);
    List<Anomaly> noted = noted(recent, values.length, periods);
    List<Anomaly> large = large(values, periods, noted);
    boolean monotone = Stats.isMonotone(values);
    Optional<Anomaly> moving =
        Drift.atEnd(recent)
            .map(one -> one.moved(values.length - recent.flat().length))
            .filter(one -> !monotone && large.stream().allMatch(other -> other.to() <= one.from()))
            .filter(
                one -> periods.stream().noneMatch(period -> recursInValues(one, period, values)));
    for (Anomaly last : noted) {
      int age = values.length - last.from();
      // Members know how a young departure goes on if its like were left in the series.
      boolean young =
          last.kind() == Anomaly.Kind.UNSETTLED
              && noted.stream()
                  .filter(one -> one.from() < last.from() && one.score() / last.score() > ALIKE)
                  .allMatch(one -> large.stream().anyMatch(one::overlaps));
      if (!(last.isShift() || young)
          || Math.abs(last.score()) <= UNUSUAL
          || monotone
          || moving.filter(one -> one.from() + Drift.SMOOTH < last.from()).isPresent()
          || periods.stream().anyMatch(period -> recursInValues(last, period, values))) {
        continue;
      }
      double excess = last.excess(values);
      double[] lengths =
          noted.stream()
              .filter(
                  one ->
                      one.to() <= last.from()
                          && Math.abs(Math.log(one.excess(values) / excess)) < -Math.log(ALIKE))
              .mapToDouble(one -> one.isShift() ? Double.POSITIVE_INFINITY : one.length())
              .filter(length -> length > ALIKE * age)
              .toArray();
      // A new level is in doubt if one like it, of at least half its age, came to an end.
      if (!last.isShift() || DoubleStream.of(lengths).anyMatch(Double::isFinite)) {
        return new Found(
            large.stream().filter(one -> one.to() <= last.from()).toList(),
            Optional.of(last.until(values, values.length)),
            lengths,
            age);
      }
    }
    return new Found(large, moving, new double[0], Drift.SMOOTH);
  }

  /** The large anomalies of values without gaps that do not recur, in order. */
  public static List<Anomaly> find(double[] values, List<Double> periods) {
    return large(values, periods, noted(values, periods));
  }

  /** In order, all anomalies that pass a test, and those of {@link #find} where none does. */
  public static List<Anomaly> all(double[] values, List<Double> periods, Predicate<Anomaly> test) {
    if (values.length < LEAST_VALUES) {
      return List.of();
    }
    List<Anomaly> noted = noted(values, periods);
    List<Anomaly> listed =
        CloserLook.of(values, periods, noted).stream()
            .filter(one -> one.kind() != Anomaly.Kind.UNSETTLED)
            .filter(test)
            .toList();
    return Stream.concat(
            listed.stream(),
            large(values, periods, noted).stream()
                .filter(one -> listed.stream().noneMatch(one::overlaps)))
        .sorted(Comparator.comparingInt(Anomaly::from))
        .toList();
  }

  /** What follows the sharp jumps, in order. */
  static List<Anomaly> noted(double[] values, List<Double> periods) {
    return values.length < LEAST_VALUES
        ? List.of()
        : noted(recent(values, periods), values.length, periods);
  }

  private static List<Anomaly> noted(Deseasoned recent, int length, List<Double> periods) {
    return new Jumps(recent, periods)
        .scan(Jumps.SHARP).stream().map(one -> one.moved(length - recent.flat().length)).toList();
  }

  private static Deseasoned recent(double[] values, List<Double> periods) {
    double[] recent =
        Arrays.copyOfRange(values, Math.max(0, values.length - MOST_VALUES), values.length);
    return Deseasoned.of(recent, Deseasoned.usable(recent.length, periods).max().orElse(1));
  }

  private static List<Anomaly> large(double[] values, List<Double> periods, List<Anomaly> noted) {
    List<Anomaly> found = unusual(values, periods, noted);
    // A smooth year can seem to undo a shift, which then passes for a long stretch.
    if (found.stream().anyMatch(one -> !one.isShift() && one.length() > LONG_STRETCH)) {
      List<Double> twice = periods.stream().filter(period -> 2 * period <= values.length).toList();
      double[] season = SmoothSeasons.of(values, twice, LONG_STRETCH);
      double[] rest = Vectors.minus(values, season);
      found =
          unusual(rest, periods, noted(rest, periods)).stream()
              .map(one -> one.plus(season))
              .toList();
    }
    found =
        found.stream()
            .filter(
                one -> periods.stream().noneMatch(period -> recursInValues(one, period, values)))
            .toList();
    double[] calm = Anomaly.undone(values, found.stream().filter(one -> !one.isShift()).toList());
    return found.stream().filter(one -> !one.isShift() || lasts(one, calm)).toList();
  }

  /** Those of the noted ones that lie far out, and have neither many like them nor a season. */
  static List<Anomaly> unusual(double[] values, List<Double> periods, List<Anomaly> noted) {
    // The steps of a running total are its nature.
    int rare = Stats.isMonotone(values) ? 1 : FEW + Math.min(MOST_VALUES, values.length) / RARE;
    double[] scores = new double[values.length];
    noted.forEach(one -> scores[one.from()] = one.score());
    // If the next in size after the rare ones is alike, more than those are.
    double[] sorted = noted.stream().mapToDouble(Anomaly::score).sorted().toArray();
    double[] next =
        rare < sorted.length
            ? new double[] {sorted[rare], sorted[sorted.length - 1 - rare]}
            : new double[2];
    return noted.stream()
        .filter(one -> Math.abs(one.score()) > UNUSUAL && one.kind() != Anomaly.Kind.UNSETTLED)
        .filter(one -> next[one.score() < 0 ? 0 : 1] / one.score() <= ALIKE)
        .filter(one -> periods.stream().noneMatch(period -> recursAsAnomaly(one, period, scores)))
        .toList();
  }

  /** Whether a like anomaly begins a period before or after, by the score at each position. */
  private static boolean recursAsAnomaly(Anomaly one, double period, double[] scores) {
    double slack = period > LONGEST_EXACT ? 1 + period / SLACK : 0;
    return period >= SHORTEST_RECURRENCE
        && period > 2 * one.length()
        && IntStream.rangeClosed((int) Math.ceil(period - slack), (int) (period + slack))
            .flatMap(lag -> IntStream.of(one.from() - lag, one.from() + lag))
            .anyMatch(t -> t >= 0 && t < scores.length && scores[t] / one.score() > ALIKE);
  }

  /**
   * Whether the values a period before or after leave their course likewise, noted or not: a peak
   * that builds up has a sharp jump in one year and none in the next.
   */
  private static boolean recursInValues(Anomaly one, double period, double[] values) {
    int lag = (int) Math.round(period);
    int slack = period > LONGEST_EXACT ? 1 : 0;
    double excess =
        Stats.mean(Arrays.copyOfRange(values, one.from(), one.to())) - Stats.mean(one.expected());
    return period >= SHORTEST_RECURRENCE
        && values.length <= FEW_PERIODS * period
        && lag > one.length()
        && IntStream.rangeClosed(lag - slack, lag + slack)
            .flatMap(back -> one.isShift() ? IntStream.of(-back) : IntStream.of(-back, back))
            .map(offset -> one.from() + offset)
            .filter(from -> from >= 0 && from + one.length() <= values.length)
            .anyMatch(
                from ->
                    (height(one, one.from(), values) - height(one, from, values)) / excess < ALIKE);
  }

  /**
   * How far as many values as an anomaly has lie above those before them. A peak that a series
   * begins with has too few of those, and is held against the values after it.
   */
  private static double height(Anomaly like, int from, double[] values) {
    int to = from + like.length();
    double course =
        from < FEW && !like.isShift() && to < values.length
            ? Robust.median(values, to, to + SHORTEST_RECURRENCE)
            : Robust.median(values, from - SHORTEST_RECURRENCE, Math.max(1, from));
    return Stats.mean(Arrays.copyOfRange(values, from, to)) - course;
  }

  /**
   * A long series can show that a new level was only a spell: its medians further out are alike.
   */
  private static boolean lasts(Anomaly shift, double[] values) {
    int at = shift.from();
    int span = Math.min(LONGER * shift.length(), Math.min(at, values.length - at));
    if (values.length < LONG_SERIES || span <= 2 * shift.length()) {
      return true;
    }
    double near = Robust.median(values, at, shift.to()) - Stats.median(shift.expected());
    double far = Robust.median(values, at, at + span) - Robust.median(values, at - span, at);
    return far / near > LASTING;
  }
}
