package ssa.adjust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * Follows each jump of the {@link Deseasoned} values. What comes after it is held against the
 * course before: if it comes back it was an outlier or a stretch, and if it stays level it is a
 * shift.
 */
final class Jumps {
  /** A level is the median of this many values. */
  private static final int SPAN = 7;

  /** The noise near a position is measured on this many changes on either side. */
  private static final int NEARBY = 15;

  /** A change of this many deviations of the changes is worth a closer look. */
  static final double SHARP = 2.5;

  /** A series is back when this share of its greatest distance is left. */
  private static final double BACK = 0.3;

  /** A new level holds if its first and its last values are within this share of the shift. */
  private static final double LEVEL = 0.4;

  /** A last value is unfinished if it lacks this share of what was expected. */
  private static final double LACKING = 0.25;

  /**
   * A last value that is not plainly unfinished may be news, and must lie this much further out.
   */
  private static final double LAST_VALUE = 1.5;

  /** The least {@link #wander}, which is about that of white noise. */
  private static final double LEAST_WANDER = 0.5;

  /** The noise is raised by this many periods and values, as shares of the series' length. */
  private static final double CAUTION_PERIODS = 1.5;

  private static final double CAUTION_VALUES = 3;

  /** A stretch lasts up to this many values, or periods if that is more. */
  private static final int STRETCH_VALUES = 24;

  private static final double STRETCH_PERIODS = 1.5;

  /** The quantile of the steps that is the noise where most values repeat, as small counts do. */
  private static final double USUAL_STEP = 0.4;

  /** The noise is at least this many times the median size of the nearby changes. */
  private static final double NEARBY_WEIGHT = 1.2;

  /** One value in this many of the series must show a new level, up to a limit. */
  private static final int VALUES_A_SHOWN = 60;

  private static final int MOST_SHOWN = 48;

  private final Deseasoned series;
  private final double[] flat;
  private final double drift;
  private final double[] changeNoise;

  /** How much more a level changes in {@link #SPAN} steps than a value does in one. */
  private final double wander;

  /** Medians of few periods follow the noise, which then seems less than it is. */
  private final double caution;

  private final int longestStretch;

  /** Room for the values of one median. */
  private double[] carried = new double[SPAN];

  Jumps(Deseasoned series, List<Double> periods) {
    int size = series.flat().length;
    int period = series.period();
    this.series = series;
    flat = series.flat().clone();
    caution = 1 + (period > 1 ? CAUTION_PERIODS * period / size : 0) + CAUTION_VALUES / size;
    double[] levels = Robust.runningMedian(flat, SPAN / 2);
    double[] moves = Vectors.differences(levels, SPAN);
    drift = Stats.median(moves) / SPAN;
    double[] changes = Vectors.plus(Vectors.differences(flat), -drift);
    changeNoise = changeNoise(changes, levels, 1e-6 * Stats.maxAbs(series.values()));
    wander =
        Math.max(
            LEAST_WANDER, Robust.medianDeviation(moves, SPAN * drift) / Stats.median(changeNoise));
    double longest = periods.stream().mapToDouble(Double::doubleValue).max().orElse(1);
    longestStretch =
        (int) Math.min(size / 3.0, Math.max(STRETCH_VALUES, STRETCH_PERIODS * longest));
  }

  /**
   * The deviation of the changes at each position: the greatest of the whole series', the nearby
   * ones', and what the level suggests, so that no quiet stretch makes the rest look wild.
   */
  private static double[] changeNoise(double[] changes, double[] levels, double rounding) {
    double[] sizes = Vectors.abs(changes);
    double[] nearby = Robust.runningMedian(sizes, NEARBY);
    double[] steps = Vectors.where(sizes, size -> size > rounding);
    double step = steps.length > 4 ? Stats.quantile(steps, USUAL_STEP) : rounding;
    double overall = Math.max(Robust.noise(changes), step);
    double[] shares = new double[sizes.length];
    Arrays.setAll(shares, t -> levels[t] > 0 ? sizes[t] / levels[t] : -1);
    double relative =
        Stats.min(levels) < 0 ? 0 : Robust.noise(Vectors.where(shares, one -> one >= 0));
    double[] noise = new double[levels.length];
    for (int t = 0; t < noise.length; t++) {
      int before = t == 0 ? 0 : t - 1;
      double near = NEARBY_WEIGHT * nearby[before];
      double byLevel = relative * levels[before];
      noise[t] = near > overall ? near : overall;
      noise[t] = byLevel > noise[t] ? byLevel : noise[t];
    }
    return noise;
  }

  /** The deviation of one value about its level, with half the caution that a jump gets. */
  double noise(int position) {
    return changeNoise[position] * Math.sqrt(caution / 2);
  }

  /** The usual noise of the changes, by which two ways to take a season out can be compared. */
  double roughness() {
    return caution * Stats.median(changeNoise);
  }

  /** What is noted, in order; call it once. Only shifts are sought below {@link #SHARP}. */
  List<Anomaly> scan(double leastJump) {
    List<Anomaly> found = new ArrayList<>();
    int floor = 0;
    for (int t = 1; t < flat.length; t++) {
      double jump = Math.abs(flat[t] - flat[t - 1] - drift);
      if (jump > leastJump * changeNoise[t]) {
        Anomaly one = new Departure(t, floor).judge(jump > SHARP * changeNoise[t]).orElse(null);
        if (one != null && Math.abs(one.score()) > Anomalies.LEAST_SCORE) {
          found.add(one);
          floor = one.isShift() ? one.from() : floor;
          if (!one.isShift() && isSkipped(one)) {
            Optional<Anomaly> next = rebound(one, floor);
            next.ifPresent(found::add);
            t = Math.max(t, next.orElse(one).to());
          }
        }
      }
    }
    return found;
  }

  /** An outlier to the other side right after one, as Christmas follows Christmas Eve. */
  private Optional<Anomaly> rebound(Anomaly one, int floor) {
    int t = one.to();
    boolean sharp =
        one.kind() == Anomaly.Kind.OUTLIER
            && t < flat.length - 1
            && -Math.signum(one.score()) * (flat[t] - flat[t - 1])
                > Anomalies.UNUSUAL * changeNoise[t];
    return sharp
        ? new Departure(t, floor).judge(true).filter(next -> next.kind() == Anomaly.Kind.OUTLIER)
        : Optional.empty();
  }

  /** A long stretch that is not itself unusual is still searched for outliers. */
  private static boolean isSkipped(Anomaly one) {
    return Math.abs(one.score())
        > (one.length() > 2 * SPAN ? Anomalies.UNUSUAL : Anomalies.LEAST_SCORE);
  }

  /** What follows one jump, as distances from the course before it. */
  private final class Departure {
    private final int from;
    private final double before;
    private final double sign;

    /** The deviation of one value about its level. */
    private final double noise;

    /** The course is taken from no position before {@code floor}, where the level last shifted. */
    Departure(int jump, int floor) {
      // The first value has no course before it, so it is held against the one after it.
      boolean first =
          jump == 1
              && Math.abs(flat[0] - level(1, 1 + SPAN, 0))
                  > Math.abs(flat[1] - level(2, 2 + SPAN, 1));
      from = first ? 0 : jump;
      before =
          first
              ? level(1, 1 + SPAN, 0)
              : level(Math.max(floor, jump - (wander > 1 ? 3 : SPAN)), jump, jump);
      sign = Math.signum(flat[from] - before);
      noise = caution * changeNoise[jump] / Math.sqrt(2);
    }

    /** The median of some values, each carried along the drift to one position. */
    private double level(int first, int end, int at) {
      int count = Math.min(end, flat.length) - first;
      if (count == 1) {
        return flat[first] + drift * (at - first);
      }
      carried = carried.length < count ? new double[2 * count] : carried;
      for (int i = 0; i < count; i++) {
        carried[i] = flat[first + i] + drift * (at - first - i);
      }
      return Robust.medianInPlace(carried, count);
    }

    private double distance(int t) {
      return distance(t, t + 1);
    }

    private double distance(int first, int end) {
      return sign * (level(first, end, from) - before);
    }

    /** Without a sharp jump, only a shift counts. */
    Optional<Anomaly> judge(boolean sharp) {
      double peak = distance(from);
      for (int t = from + 1; t < Math.min(flat.length, from + longestStretch + 1); t++) {
        double near = Math.max(2 * noise, BACK * peak);
        if (distance(t) < near && distance(t, t + 3) < near) {
          return sharp ? Optional.of(returned(t, peak)) : Optional.empty();
        }
        // A later spike must not make a new level look like the way back from it.
        peak = Math.max(peak, t < from + 3 ? distance(t) : distance(t - 1, t + 2));
      }
      return from == flat.length - 1 && sharp
          ? last()
          : shift().filter(one -> sharp || one.isShift());
    }

    private Anomaly returned(int back, double peak) {
      int end = back;
      // A slow recovery belongs to the stretch until it levels off.
      while (back - from > 2
          && end < Math.min(flat.length - 2, from + longestStretch)
          && distance(end) > 2 * noise
          && distance(end) - distance(end + 1, end + 1 + SPAN) > noise) {
        end++;
      }
      double after = level(end, end + (wander > 1 ? 3 : SPAN), end);
      double[] expected = new double[end - from];
      for (int i = 0; i < expected.length; i++) {
        double share = (i + 1.0) / (expected.length + 1);
        double course =
            (1 - share) * (before + drift * i) + share * (after - drift * (expected.length - i));
        expected[i] = series.seasoned(from + i, course);
      }
      // The longer a stretch, the further a wandering level gets by itself.
      double room =
          Math.max(1, wander * Math.sqrt(2.0 * Math.min(SPAN * 4, expected.length) / SPAN));
      double size =
          expected.length <= 2
              ? Math.min(peak, peak - distance(end) + noise)
              : Math.max(distance(from, end), distance(from, from + 3));
      Anomaly one =
          new Anomaly(
              expected.length <= 2 ? Anomaly.Kind.OUTLIER : Anomaly.Kind.STRETCH,
              from,
              end,
              expected,
              sign * size / (noise * room));
      if (isSkipped(one)) {
        for (int t = from; t < end; t++) {
          flat[t] = before + drift * (t - from);
        }
      }
      return one;
    }

    /**
     * Nothing shows yet whether the last value will stay, so a wandering series keeps its jumps.
     */
    private Optional<Anomaly> last() {
      double expected = series.seasoned(from, before);
      double value = series.values()[from];
      boolean lacking = value >= 0 && value < (1 - LACKING) * expected;
      double score =
          sign * distance(from) / (noise * Math.max(1, wander) * (lacking ? 1 : LAST_VALUE));
      return lacking || wander < 1
          ? Optional.of(
              new Anomaly(
                  lacking ? Anomaly.Kind.UNFINISHED : Anomaly.Kind.OUTLIER,
                  from,
                  from + 1,
                  new double[] {expected},
                  score))
          : Optional.empty();
    }

    private Optional<Anomaly> shift() {
      // In a long series, a few values say little about all that will follow.
      int shown = Math.max(3, Math.min(MOST_SHOWN, flat.length / VALUES_A_SHOWN));
      if (from < 3 || from + 2 > flat.length) {
        return Optional.empty();
      }
      int end = Math.min(flat.length, from + Math.max(shown, wander > 1 ? 3 : 12));
      double size = distance(from, end);
      double early = distance(from, from + 2);
      double late = distance(end - 2, end + 1);
      if (Math.max(Math.abs(early - size), Math.abs(late - size))
          > Math.max(LEVEL * size, 2 * noise)) {
        return Optional.empty();
      }
      double[] expected = new double[end - from];
      Arrays.setAll(expected, i -> series.seasoned(from + i, before + drift * i));
      double levelNoise = noise * Math.sqrt(2) * wander;
      return Optional.of(
          new Anomaly(
              from + shown > flat.length ? Anomaly.Kind.UNSETTLED : Anomaly.Kind.SHIFT,
              from,
              end,
              expected,
              sign * size / levelNoise));
    }
  }
}
