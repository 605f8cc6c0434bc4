package ssa.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.core.Workers;

/**
 * Finds changes of structure along the diagonal of the heterogeneity matrix. Each base stretch is
 * held against the lagged vectors whose middles lie in the window after it, and in the window
 * before it. Where they lie much further from its {@link Structure} than its own do, and further
 * than is usual in this series, the time is sought that best parts the structures on either side.
 */
final class Changes {
  /** A shorter window leaves too few dimensions to measure the noise in. */
  private static final int SHORTEST_WINDOW = 16;

  /** A long series gets this window at least, which sees weaker changes. */
  private static final int USUAL_WINDOW = 48;

  /** A week of hours; the work grows with the window. */
  static final int LONGEST_WINDOW = 200;

  /** A base has this many windows, and a series at least two more. */
  private static final int BASE_WINDOWS = 3;

  /** White noise alone keeps the ratio of squared distances below about 3. */
  private static final double LEAST_RATIO = 4;

  /** A change has this many times the ratio that is usual elsewhere in the series. */
  private static final double ABOVE_USUAL = 2.5;

  /**
   * The quantile that counts as usual: above what comes back every year, such as stormy winters.
   */
  private static final double USUAL = 0.8;

  /** On a log scale, normal ratios stay within this many times the step from median to usual. */
  private static final double TAIL = 5;

  /** A level that varies by this factor can carry the noise past the least ratio. */
  private static final double GROWTH = 2;

  /** So many changes are believed even if they leave little of a short series. */
  private static final int FEW = 2;

  /**
   * A quiet base is taken to have this share of the usual base's distance, lest anything stand out.
   */
  private static final double QUIETEST = 0.1;

  /** In squared deviations: below this, distances are those of a series without noise. */
  private static final double NOISELESS = 1e-6;

  /** In deviations: at this height the level is always the first component, whatever the units. */
  private static final double LEVEL = 10;

  private final double[] x;
  private final double[] raw;
  private final int window;
  private final int base;

  /**
   * A base against its neighbours.
   *
   * @param at the first position of the window that was tested
   */
  private record Probe(int at, double own, double other) {}

  private record Suspect(int at, double ratio) {}

  private Changes(double[] x, double[] raw, int window) {
    this.x = x;
    this.raw = raw;
    this.window = window;
    this.base = BASE_WINDOWS * window;
  }

  /** The fewest values in which a change can be found. */
  static int leastValues() {
    return (BASE_WINDOWS + 2) * SHORTEST_WINDOW;
  }

  /**
   * The changes of a series without gaps or shifts, in order.
   *
   * @param calm the values with all outliers undone, in which changes are sought
   * @param values those in which they are dated: a change's first steps look like a run of outliers
   */
  static List<Finding> find(double[] calm, double[] values, List<Double> periods) {
    if (calm.length < leastValues() || Stats.min(calm) == Stats.max(calm)) {
      return List.of();
    }
    int window = window(calm.length, periods);
    List<Finding> found = find(calm, values, window);
    double[] levels = Robust.runningMedian(calm, window);
    if (found.isEmpty() || Stats.min(calm) <= 0 || Stats.max(levels) < GROWTH * Stats.min(levels)) {
      return found;
    }
    // Swings that only grow with the level are no change, and logarithms do not show them.
    double[] logs = DoubleStream.of(calm).map(Math::log).toArray();
    List<Finding> relative = find(logs, logs, window);
    return found.stream()
        .filter(
            one ->
                relative.stream()
                    .anyMatch(other -> Math.abs(other.position() - one.position()) <= 2 * window))
        .toList();
  }

  private static List<Finding> find(double[] calm, double[] values, int window) {
    double unit = Stats.deviation(calm);
    double mean = Stats.mean(calm);
    UnaryOperator<double[]> scaled =
        each -> Vectors.plus(Vectors.scale(Vectors.plus(each, -mean), 1 / unit), LEVEL);
    return new Changes(scaled.apply(calm), scaled.apply(values), window)
        .scan().stream()
            .map(
                one ->
                    new Finding(
                        one.kind(),
                        one.position(),
                        mean + unit * (one.expected() - LEVEL),
                        one.score()))
            .sorted(Comparator.comparingInt(Finding::position))
            .toList();
  }

  /** Two of the longest period that fits, as long as either half of the series holds a base. */
  private static int window(int length, List<Double> periods) {
    int most = Math.min(LONGEST_WINDOW, length / (2 * BASE_WINDOWS));
    double period = periods.stream().mapToDouble(p -> p).filter(p -> p <= most).max().orElse(1);
    double wanted =
        Math.max(2 * period, Math.min(USUAL_WINDOW, length / (2.0 * (BASE_WINDOWS + 2))));
    return (int) Math.max(SHORTEST_WINDOW, Math.min(most, wanted));
  }

  private List<Probe> probes() {
    List<Probe> probes = new ArrayList<>();
    int room = x.length - base;
    int strides = (2 * room + window - 1) / window;
    for (int i = 0; i <= strides; i++) {
      int from = (int) ((long) room * i / strides);
      Workers.checkInterrupt();
      int to = from + base;
      Structure structure = Structure.of(x, from, to, window);
      double own = structure.distance(from, to);
      if (to + window <= x.length) {
        double after = structure.distance(to - window / 2, Math.min(x.length, to + 3 * window / 2));
        probes.add(new Probe(to, own, after));
      }
      if (from >= window) {
        double before = structure.distance(Math.max(0, from - 3 * window / 2), from + window / 2);
        probes.add(new Probe(from - window, own, before));
      }
    }
    return probes;
  }

  private List<Finding> scan() {
    List<Probe> probes = probes();
    double floor =
        Math.max(
            NOISELESS * window,
            QUIETEST * Stats.median(probes.stream().mapToDouble(Probe::own).toArray()));
    List<Suspect> all =
        probes.stream()
            .map(probe -> new Suspect(probe.at, probe.other / Math.max(floor, probe.own)))
            .sorted(Comparator.comparingDouble(Suspect::ratio).reversed())
            .toList();
    List<Suspect> peaks = new ArrayList<>();
    NavigableSet<Integer> taken = new TreeSet<>();
    for (Suspect one : all) {
      if (one.ratio > LEAST_RATIO && !isNear(taken, one.at)) {
        peaks.add(one);
        taken.add(one.at);
      }
    }
    double[] elsewhere =
        all.stream().filter(one -> !isNear(taken, one.at)).mapToDouble(Suspect::ratio).toArray();
    // Where suspects fill most of the series, they are its habit.
    boolean habit = peaks.size() > FEW && 2 * elsewhere.length < all.size();
    double limit = limit(habit ? all.stream().mapToDouble(Suspect::ratio).toArray() : elsewhere);
    return peaks.stream().filter(one -> one.ratio > limit).map(this::date).toList();
  }

  /**
   * The ratio that a series reaches by itself, judged by the level and the spread of some of its
   * ratios.
   */
  private static double limit(double[] ratios) {
    if (ratios.length == 0) {
      return LEAST_RATIO;
    }
    double middle = Math.max(1, Stats.median(ratios));
    double usual = Stats.quantile(ratios, USUAL);
    return Math.max(ABOVE_USUAL * usual, middle * Math.pow(usual / middle, TAIL));
  }

  /** Whether the probes of one change reach from some position to another. */
  private boolean isNear(NavigableSet<Integer> positions, int at) {
    return !positions.subSet(at - base, true, at + base, true).isEmpty();
  }

  /**
   * The likeliest first position of the new structure: the values before it follow from those
   * before them, and the values from it on follow from those after them.
   */
  private Finding date(Suspect suspect) {
    int shortest = 3 * window / 2;
    int first = Math.max(window, suspect.at - window);
    int end = Math.min(x.length - window + 1, suspect.at + 2 * window);
    int leftEnd = Math.max(first, shortest);
    int rightStart = Math.min(end, x.length - shortest);
    Side left = side(Math.max(0, leftEnd - base), leftEnd, true);
    Side right = side(rightStart, Math.min(x.length, rightStart + base), false);
    int best = first;
    double least = 0;
    double cost = 0;
    for (int t = first; t < end - 1; t++) {
      cost += left.cost(t) - right.cost(t);
      if (cost < least) {
        least = cost;
        best = t + 1;
      }
    }
    return new Finding(
        Finding.Category.CHANGE,
        best,
        raw[best] - left.structure.surprise(best, true),
        Math.sqrt(suspect.ratio));
  }

  private Side side(int from, int to, boolean left) {
    Structure structure = Structure.of(raw, from, to, window);
    IntStream known =
        left ? IntStream.range(from + window - 1, to) : IntStream.rangeClosed(from, to - window);
    double variance =
        known.mapToDouble(t -> Math.pow(structure.surprise(t, left), 2)).average().orElseThrow();
    return new Side(structure, left, Math.max(NOISELESS, variance));
  }

  /** The structure on one side of a change, with the variance of its surprises. */
  private record Side(Structure structure, boolean left, double variance) {
    /** Minus twice the log-likelihood of a value, under Student's t of four degrees of freedom. */
    double cost(int position) {
      return Math.log(variance)
          + 5 * Math.log1p(Math.pow(structure.surprise(position, left), 2) / (4 * variance));
    }
  }
}
