package ssa.days;

import java.util.Arrays;
import java.util.function.IntPredicate;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * The test that every effect of the calendar must pass. An effect gets a normal score, which allows
 * for errors that are skewed, heavy-tailed, larger in some seasons and alike on neighbouring days.
 * The scores of all that a {@link Search} tried then share one rate of false discoveries, by
 * Benjamini and Hochberg's rule.
 */
final class Evidence {
  /** The degrees of freedom of Student's t, which stands for the errors. */
  private static final double FREEDOM = 6;

  /** Each side's scale is read off at this tail, which the effects themselves seldom reach. */
  private static final double TAIL = 0.1;

  /** A season's noise is that of this many days on either side. */
  private static final int SEASON_DAYS = 45;

  /** Days this close, as on the two sides of a weekend, are one occurrence. */
  private static final int BRIDGE_DAYS = 3;

  /**
   * The least correlation within an occurrence, whose days are held against the same neighbours.
   */
  private static final double SHARED = 0.15;

  /** An effect is kept whole once its score passes the bar by this much. */
  private static final double RAMP = 0.5;

  /** What is searched, with the share of series without any such effect in which one is found. */
  enum Search {
    /** The holidays and events that the user named. */
    NAMED(0.04),
    /** All that the dates alone offer. */
    DATES(0.01),
    /** The other days of a rule that has passed. */
    KNOWN_RULE(0.25);

    private final double rate;

    Search(double rate) {
      this.rate = rate;
    }

    /**
     * The score that an effect needs.
     *
     * @param share its weight among all that were tried
     * @param found the number of effects that have passed besides
     */
    double bar(double share, int found) {
      return -Stats.normalScore(Math.min(KNOWN_RULE.rate, rate * share * (1 + found)) / 2);
    }

    /** The share that is kept of each effect, given their scores and their {@link #bar} shares. */
    double[] kept(double[] scores, double[] shares) {
      // The number of discoveries that each score needs beside it, least first.
      double lowest = bar(Stats.max(shares), scores.length);
      int[] passing = Vectors.indices(scores.length, i -> scores[i] > lowest);

      double[] needs = new double[passing.length];
      for (int k = 0; k < needs.length; k++) {
        needs[k] = 2 * Stats.normalShare(-scores[passing[k]]) / (rate * shares[passing[k]]);
      }
      Arrays.sort(needs);
      int others = Math.max(0, needs.length - 1);
      while (others > 0 && !(needs[others] <= others + 1)) {
        others--;
      }
      double[] kept = new double[scores.length];
      double share = Double.NaN;
      double bar = 0;
      for (int i : passing) {
        // Most searches give all effects one share.
        bar = shares[i] == share ? bar : bar(shares[i], others);
        share = shares[i];
        kept[i] = Evidence.kept(scores[i], bar);
      }
      return kept;
    }
  }

  private final int width;
  private final double below;
  private final double above;
  private final double correlation;

  /** For each row, how many times the usual noise its season has; at least 1. */
  private final double[] seasons;

  /**
   * Learns the errors from a table's residuals.
   *
   * @param ordinary the rows that show them
   * @param width the days of a row
   */
  Evidence(double[] residuals, IntPredicate ordinary, int width) {
    this.width = width;
    int[] rows =
        Vectors.indices(
            residuals.length, row -> Double.isFinite(residuals[row]) && ordinary.test(row));
    double[] known = Vectors.at(residuals, rows);
    double up = scale(known);
    double down = scale(Vectors.scale(known.clone(), -1));
    above = up > 0 ? up : down;
    below = down > 0 ? down : up;
    double[] sizes = Vectors.abs(known);
    double[] local = Robust.runningMedian(sizes, SEASON_DAYS / width);
    double usual = (above + below) / 2 * student(0.25);
    seasons = Vectors.filled(residuals.length, 1);
    for (int row = 0, i = 0; row < seasons.length && usual > 0; row++) {
      i += i + 1 < rows.length && rows[i] < row ? 1 : 0;
      seasons[row] = Math.max(1, local[i] / usual);
    }
    double[] signs = new double[known.length];
    Arrays.setAll(signs, i -> Math.signum(known[i]));
    double alike =
        Vectors.dot(signs, 0, signs, 1, Math.max(0, signs.length - 1))
            / Math.max(1, Vectors.dot(signs, signs));
    correlation = Math.max(0, Math.sin(Math.PI / 2 * alike));
  }

  /** The scale of the upper side. Where most residuals are ties, the others show it. */
  private static double scale(double[] residuals) {
    double rounding = 1e-9 * Stats.maxAbs(residuals);
    double[] high = Vectors.where(residuals, one -> one > rounding);
    return high.length == 0
        ? 0
        : Math.max(
            Stats.quantile(residuals, 1 - TAIL) / student(TAIL),
            Stats.median(high) / student(Math.min(0.25, 0.5 * high.length / residuals.length)));
  }

  /** The value of t that has a tail beyond it; the inverse of {@link #normal}. */
  private static double student(double tail) {
    return Math.sqrt(FREEDOM * Math.expm1(Math.pow(Stats.normalScore(tail), 2) / (FREEDOM - 0.5)));
  }

  /** The normal score of a value of Student's t, near enough. */
  static double normal(double t, double freedom) {
    return Math.copySign(Math.sqrt((freedom - 0.5) * Math.log(1 + t * t / freedom)), t);
  }

  /** The share of an effect that is kept: none up to the bar, and soon all of it. */
  static double kept(double score, double bar) {
    return score > bar ? Math.min(1, (score - bar) / RAMP) : 0;
  }

  /**
   * The score, without its sign, of the residuals at some rows. A run of days counts as one
   * occurrence, and the strongest occurrence as no stronger than the next.
   *
   * @param rows ascending
   */
  double score(int[] rows, double[] residuals) {
    double[] ofRows = new double[seasons.length];
    for (int i = 0; i < rows.length; i++) {
      ofRows[rows[i]] = rowScore(rows[i], residuals[i]);
    }
    return pooled(rows, ofRows);
  }

  /** The same from the {@link #rowScores} of the whole table. */
  double pooled(int[] rows, double[] ofRows) {
    int bridge = Math.max(1, BRIDGE_DAYS / width);
    int count = 0;
    double total = 0;
    double highest = Double.NEGATIVE_INFINITY;
    double nextHighest = highest;
    double lowest = Double.POSITIVE_INFINITY;
    double nextLowest = lowest;
    for (int from = 0, to = 1; from < rows.length; from = to++) {
      double sum = ofRows[rows[from]];
      double variance = 1;
      for (; to < rows.length && rows[to] - rows[to - 1] <= bridge; to++) {
        sum += ofRows[rows[to]];
        variance += 1 + 2 * likeness(to - from);
      }
      double score = sum / Math.sqrt(variance);
      nextHighest = score > highest ? highest : score > nextHighest ? score : nextHighest;
      highest = score > highest ? score : highest;
      nextLowest = score < lowest ? lowest : score < nextLowest ? score : nextLowest;
      lowest = score < lowest ? score : lowest;
      total += score;
      count++;
    }
    double excess = count < 2 ? 0 : total > 0 ? highest - nextHighest : nextLowest - lowest;
    return count == 0 ? 0 : Math.max(0, Math.abs(total) - excess) / Math.sqrt(count);
  }

  /** The normal score of each row's residual; 0 where it has none. */
  double[] rowScores(double[] residuals) {
    double[] scores = new double[residuals.length];
    for (int row = 0; row < scores.length; row++) {
      scores[row] = rowScore(row, residuals[row]);
    }
    return scores;
  }

  double rowScore(int row, double residual) {
    double scale = (residual > 0 ? above : below) * seasons[row];
    double t = residual / scale;
    return Math.abs(residual) > 1e-9 * scale
        ? normal(t > 1e3 ? 1e3 : t < -1e3 ? -1e3 : t, FREEDOM)
        : 0;
  }

  /** The sum of a day's correlations with some days just before it. */
  private double likeness(int days) {
    double fading = correlation * (1 - Math.pow(correlation, days)) / (1 - correlation + 1e-9);
    double shared = Math.max(SHARED, correlation * correlation);
    return shared * days + (1 - shared) * fading;
  }
}
