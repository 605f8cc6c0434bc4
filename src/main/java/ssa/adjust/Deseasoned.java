package ssa.adjust;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import ssa.core.Robust;
import ssa.core.Scratch;
import ssa.core.Stats;
import ssa.core.Vectors;

/**
 * A series without its season, estimated by medians so that outliers and shifts do not leak into
 * it. The season at each position is the median, over the nearest periods, of the values' ratios to
 * a running median; of their differences where ratios would be unsteady.
 */
final class Deseasoned {
  /** The periods on either side that give a position its season. */
  private static final int PERIODS = 6;

  /** Each pass takes the level from values that have lost more of the season. */
  private static final int PASSES = 3;

  /** Dividing by a smaller share of the level would blow the noise up. */
  private static final double LEAST_FACTOR = 0.1;

  /** Up to this length, as for a year of weeks, a fractional period is rounded. */
  static final int LONGEST_ROUNDED = 60;

  /** Factors are taken unless they leave this many times the noise that differences do. */
  private static final double FACTORS_WORSE = 1.1;

  private static final Scratch ROOM = new Scratch();

  private final double[] values;
  private final int period;
  private final boolean factors;
  private final double[] season;
  private final double[] flat;

  private Deseasoned(double[] values, int period, boolean factors) {
    this.values = values;
    this.period = period;
    this.factors = factors;
    season = Vectors.filled(values.length, factors ? 1 : 0);
    flat = values.clone();
    for (int pass = 0; pass < PASSES && period > 1 && isSteady(); pass++) {
      improve();
    }
  }

  private void improve() {
    int half = Math.max(2, period / 2);
    double[][] room = ROOM.rows(4, Math.max(values.length, 2 * Math.max(half, PERIODS) + 1));
    double[] level = Robust.runningMedian(flat, flat.length, half, room[0], room[1]);
    double[] row = room[2];
    for (int phase = 0; phase < period; phase++) {
      int count = (values.length - phase + period - 1) / period;
      for (int k = 0; k < count; k++) {
        row[k] = without(values[phase + k * period], level[phase + k * period]);
      }
      double[] medians = Robust.runningMedian(row, count, PERIODS, room[0], room[3]);
      for (int k = 0; k < count; k++) {
        int t = phase + k * period;
        season[t] = medians[k];
        flat[t] = without(values[t], season[t]);
      }
    }
  }

  private Deseasoned(double[] values, Deseasoned like) {
    this.values = values;
    this.period = like.period;
    this.factors = like.factors;
    this.season = like.season;
    flat = new double[values.length];
    Arrays.setAll(flat, t -> without(values[t], season[t]));
  }

  /** The periods whose season can be taken out of so many values. */
  static IntStream usable(int size, List<Double> periods) {
    return periods.stream()
        .filter(p -> 3 * p <= size)
        .filter(p -> p == Math.rint(p) || (p < LONGEST_ROUNDED && periods.size() == 1))
        .mapToInt(p -> (int) Math.round(p));
  }

  /** Takes a {@link #usable} period, or 1. */
  static Deseasoned of(double[] values, int period) {
    Deseasoned added = new Deseasoned(values, period, false);
    if (period == 1 || Stats.min(values) < 0) {
      return added;
    }
    Deseasoned multiplied = new Deseasoned(values, period, true);
    return multiplied.isSteady() && multiplied.roughness() < added.roughness() * FACTORS_WORSE
        ? multiplied
        : added;
  }

  /** Other values without this series' season. */
  Deseasoned on(double[] others) {
    return new Deseasoned(others, this);
  }

  private boolean isSteady() {
    return !factors
        || (Vectors.finite(flat) && Vectors.finite(season) && Stats.min(season) >= LEAST_FACTOR);
  }

  private double roughness() {
    return Robust.noise(Vectors.differences(flat));
  }

  private double without(double value, double part) {
    // A level of zero, as in a lockdown, says nothing about the season.
    return factors ? (part == 0 ? 1 : value / part) : value - part;
  }

  /** The values without their season; not a copy. */
  double[] flat() {
    return flat;
  }

  /** A level with the season of a position put on it. */
  double seasoned(int index, double level) {
    return factors ? level * season[index] : level + season[index];
  }

  /** The values with their season; not a copy. */
  double[] values() {
    return values;
  }

  int period() {
    return period;
  }
}
