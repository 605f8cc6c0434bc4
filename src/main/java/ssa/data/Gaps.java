package ssa.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;

/**
 * Fills gaps by iterative SSA (Kondrashov and Ghil, 2006). The gaps start as straight lines and are
 * replaced, again and again, by the reconstruction from a growing number of components. What the
 * components leave at a gap's edges is carried into it as far as its autocorrelation reaches.
 */
public final class Gaps {

  /** So many values on either side of a gap show how fast the series moves there. */
  private static final int NEAR = 5;

  private final double[] given;
  private final double[] filled;
  private final List<Gap> runs = new ArrayList<>();

  /** Missing positions {@code from} to {@code to - 1}. */
  private record Gap(int from, int to) {
    int length() {
      return to - from;
    }
  }

  private Gaps(double[] given) {
    this.given = given;
    this.filled = given.clone();
    int from = 0;
    for (int t = 0; t < given.length; t++) {
      if (!Double.isNaN(given[t])) {
        if (from < t) {
          runs.add(new Gap(from, t));
        }
        from = t + 1;
      }
    }
  }

  /**
   * The series trimmed of missing values at its ends and with its gaps filled, with notes of both.
   */
  public static Series fill(Series series) {
    return fill(series, Filling.THOROUGH);
  }

  static Series fill(Series series, Filling filling) {
    Series trimmed = series.trimmed();
    Gaps gaps = new Gaps(trimmed.values());
    if (gaps.runs.isEmpty()) {
      return trimmed;
    }
    Gap longest = Collections.max(gaps.runs, Comparator.comparingInt(Gap::length));
    int missing = gaps.runs.stream().mapToInt(Gap::length).sum();
    Filling.Schedule schedule = filling.schedule(trimmed, longest.length(), missing);
    double wanted = Math.max(schedule.window(), 3.0 * longest.length());
    int window = (int) Math.min(Math.min(wanted, 5000), trimmed.size() * 0.4);
    gaps.bridge(new double[trimmed.size()], 1);
    boolean enough = window >= 4;
    if (enough) {
      gaps.iterate(window, schedule.ranks(), schedule.passes());
      if (filling == Filling.BRISK) {
        gaps.runs.forEach(gap -> gaps.limit(gap, trimmed.timeline().periods()));
      }
    }
    Note note =
        Note.Kind.FILLED.note(
            "Filled %s in %s %s; the longest has %s from %s.",
            Text.count(missing, "missing value"),
            Text.count(gaps.runs.size(), "gap"),
            enough ? "by iterative SSA" : "with straight lines, as the series is too short for SSA",
            Text.count(longest.length(), "value"),
            trimmed.timeline().label(longest.from));
    return trimmed.withValues(gaps.filled).withNotes(List.of(note.at(gaps.runs.get(0).from)));
  }

  private void iterate(int window, List<Integer> ranks, int mostPasses) {
    double floor = Stats.min(filled) >= 0 ? 0 : Double.NEGATIVE_INFINITY;
    double mean = Stats.mean(filled);
    double settled = 1e-3 * Stats.deviation(filled);
    int passes = Math.min(mostPasses, Math.max(3, 20_000 / filled.length));
    double[] signal = filled;
    for (int rank : ranks) {
      if (3 * rank > window + 2) {
        break;
      }
      Decomposition decomposition = Decomposition.of(Vectors.plus(filled, -mean), window, rank);
      Components group = Components.prefix(decomposition.rank());
      double change = Double.POSITIVE_INFINITY;
      for (int pass = 0; pass < passes && change > settled; pass++) {
        signal =
            Vectors.plus(
                decomposition.basis().reconstruct(Vectors.plus(filled, -mean), group), mean);
        change = bridge(signal, 0);
      }
    }
    bridge(signal, persistence(signal));
    for (Gap gap : runs) {
      for (int t = gap.from; t < gap.to; t++) {
        filled[t] = Math.max(floor, filled[t]);
      }
    }
  }

  /**
   * A few components ring beside a sharp peak. So a value keeps between its gap's edges and the
   * values a period away, but for what the changes around the gap could add up to.
   */
  private void limit(Gap gap, double[] periods) {
    double room =
        (gap.length() + 1) * Math.sqrt(pace(gap.from - 1, -1)) * Math.sqrt(pace(gap.to, 1));
    for (int t = gap.from; t < gap.to && !Double.isNaN(room); t++) {
      int at = t;
      double[] seen =
          DoubleStream.of(periods)
              .flatMap(period -> DoubleStream.of(at - period, at + period))
              .mapToInt(other -> (int) Math.round(other))
              .flatMap(other -> IntStream.rangeClosed(other - 1, other + 1))
              .filter(other -> other >= 0 && other < given.length)
              .mapToDouble(other -> given[other])
              .filter(Double::isFinite)
              .toArray();
      double[] known = Vectors.joined(seen, new double[] {given[gap.from - 1], given[gap.to]});
      if (seen.length > 0) {
        filled[t] = Math.max(Stats.min(known) - room, Math.min(Stats.max(known) + room, filled[t]));
      }
    }
  }

  /** The median size of the nearest observed changes in one direction; NaN if there is none. */
  private double pace(int edge, int direction) {
    double[] near =
        IntStream.iterate(edge, t -> t >= 0 && t < given.length, t -> t + direction)
            .mapToDouble(t -> given[t])
            .filter(Double::isFinite)
            .limit(NEAR)
            .toArray();
    return Stats.median(Vectors.abs(Vectors.differences(near)));
  }

  /** The lag-1 autocorrelation of the observed remainder, from 0 to 1. */
  private double persistence(double[] signal) {
    double unit = Math.max(Stats.maxAbs(filled), Double.MIN_NORMAL);
    double cross = 0;
    double square = Double.MIN_NORMAL;
    for (int t = 1; t < given.length; t++) {
      double now = (given[t] - signal[t]) / unit;
      double before = (given[t - 1] - signal[t - 1]) / unit;
      if (!Double.isNaN(now + before)) {
        cross += now * before;
        square += (now * now + before * before) / 2;
      }
    }
    return Math.max(0, cross / square);
  }

  /**
   * Sets each gap to the signal plus the expected value of an AR(1) remainder, given its values at
   * both edges; a persistence of 1 gives a straight line. Returns the largest change.
   */
  private double bridge(double[] signal, double persistence) {
    double change = 0;
    for (Gap gap : runs) {
      double left = given[gap.from - 1] - signal[gap.from - 1];
      double right = given[gap.to] - signal[gap.to];
      int span = gap.length() + 1;
      for (int t = gap.from; t < gap.to; t++) {
        int offset = t - gap.from + 1;
        double value =
            signal[t]
                + left * pull(persistence, offset, span)
                + right * pull(persistence, span - offset, span);
        change = Math.max(change, Math.abs(value - filled[t]));
        filled[t] = value;
      }
    }
    return change;
  }

  private static double pull(double persistence, int distance, int span) {
    return persistence > 0.9999
        ? 1 - (double) distance / span
        : (Math.pow(persistence, distance) - Math.pow(persistence, 2.0 * span - distance))
            / (1 - Math.pow(persistence, 2.0 * span));
  }
}
