package ssa.core;

import java.util.Arrays;

/**
 * Statistics that a few wild values cannot move. No method changes its argument, unless it says so.
 */
@Internal
public final class Robust {
  /** The standard error of a median over that of a mean, for normal values. */
  public static final double MEDIAN_ERROR = 1.25;

  /** The deviation of normal values over their median distance from their centre. */
  private static final double MEDIAN_DISTANCES = 1.48;

  /** Three in four normal values lie within this many deviations of their mean. */
  private static final double THREE_IN_FOUR = 1.1503;

  /** Up to this many values, sorting by insertion beats selecting. */
  private static final int FEW = 12;

  /** Among more sorted values than this, a search and one copy beat moving them one by one. */
  private static final int FEW_SORTED = 64;

  private Robust() {}

  /** The median of the positions {@code from} to {@code to - 1}, as far as they exist. */
  public static double median(double[] values, int from, int to) {
    double[] part = Arrays.copyOfRange(values, Math.max(0, from), Math.min(values.length, to));
    return medianInPlace(part, part.length);
  }

  /** The median of the first values of a scratch array, which it reorders; NaN of none. */
  public static double medianInPlace(double[] scratch, int count) {
    return count == 0 ? Double.NaN : innerMean(scratch, count, (count - 1) / 2);
  }

  /** The mean of the middle half of the first values of a scratch array, which it reorders. */
  public static double middleMeanInPlace(double[] scratch, int count) {
    return innerMean(scratch, count, (count + 1) / 4);
  }

  /** The mean without the {@code cut} least and greatest values. */
  private static double innerMean(double[] x, int count, int cut) {
    if (count == 4 && cut == 1) {
      return middleOfFour(x, 0);
    }
    if (count <= FEW) {
      sort(x, 0, count);
    } else {
      split(x, 0, count, cut);
      split(x, cut, count, count - cut);
    }
    return meanWithout(x, count, cut);
  }

  /**
   * The commonest case needs no sorting: the greater of two minima, and the lesser of two maxima.
   */
  private static double middleOfFour(double[] x, int from) {
    double a = x[from];
    double b = x[from + 1];
    double c = x[from + 2];
    double d = x[from + 3];
    double lowLeft = a < b ? a : b;
    double highLeft = a < b ? b : a;
    double lowRight = c < d ? c : d;
    double highRight = c < d ? d : c;
    return ((lowLeft < lowRight ? lowRight : lowLeft)
            + (highLeft < highRight ? highLeft : highRight))
        / 2;
  }

  private static double meanWithout(double[] x, int count, int cut) {
    double sum = 0;
    for (int i = cut; i < count - cut; i++) {
      sum += x[i];
    }
    return sum / (count - 2 * cut);
  }

  /** Selection: no value before {@code at} is greater than any from there on. */
  private static void split(double[] x, int from, int to, int at) {
    int low = from;
    int high = to;
    while (high - low > FEW && at > low && at < high) {
      double first = x[low];
      double middle = x[(low + high) >>> 1];
      double last = x[high - 1];
      double pivot = Math.max(Math.min(first, middle), Math.min(Math.max(first, middle), last));
      if (!(Math.abs(pivot) < Double.MAX_VALUE)) {
        Arrays.sort(x, low, high);
        return;
      }
      int less = partition(x, low, high, pivot);
      if (at <= less) {
        high = less;
      } else {
        // With no lesser value, those that equal the pivot are set apart, so that the range
        // shrinks.
        low = less > low ? less : partition(x, low, high, Math.nextUp(pivot));
      }
    }
    if (at > low && at < high) {
      sort(x, low, high);
    }
  }

  /**
   * Moves the values below a pivot to the front, and returns where they end. Every value is
   * swapped, since a branch would be guessed wrong half of the time.
   */
  private static int partition(double[] x, int from, int to, double pivot) {
    int less = from;
    for (int i = from; i < to; i++) {
      double value = x[i];
      x[i] = x[less];
      x[less] = value;
      // Adding 0 turns -0 into 0, so the sign bit says whether the value is less.
      less += (int) (Double.doubleToRawLongBits(value - pivot + 0.0) >>> 63);
    }
    return less;
  }

  private static void sort(double[] x, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      double value = x[i];
      int j = i;
      for (; j > from && x[j - 1] > value; j--) {
        x[j] = x[j - 1];
      }
      x[j] = value;
    }
  }

  /**
   * The deviation of normal noise about zero that would give the same upper quartile of magnitudes.
   * Unlike the median, that quartile stays above zero when half the values are ties.
   */
  public static double noise(double[] values) {
    return quantileInPlace(Vectors.abs(values), 0.75) / THREE_IN_FOUR;
  }

  /** {@link Stats#quantile} in linear time, of a scratch array, which it reorders. */
  static double quantileInPlace(double[] x, double share) {
    if (x.length == 0) {
      return Double.NaN;
    }
    double position = share * (x.length - 1);
    int below = (int) position;
    split(x, 0, x.length, below + 1);
    double low = x[0];
    for (int i = 1; i <= below; i++) {
      low = x[i] <= low ? low : Math.max(low, x[i]);
    }
    double high = Double.POSITIVE_INFINITY;
    for (int i = below + 1; i < x.length; i++) {
      high = x[i] >= high ? high : Math.min(high, x[i]);
    }
    return position == below ? low : low + (position - below) * (high - low);
  }

  /** The deviation of normal values that have the same median distance from a centre. */
  public static double medianDeviation(double[] values, double centre) {
    double[] sizes = new double[values.length];
    Arrays.setAll(sizes, i -> Math.abs(values[i] - centre));
    return MEDIAN_DISTANCES * Stats.median(sizes);
  }

  /** The median of each value and the {@code half} on either side, as far as they exist. */
  public static double[] runningMedian(double[] values, int half) {
    return runningMedian(
        values, values.length, half, new double[2 * half + 1], new double[values.length]);
  }

  /**
   * Writes those of the first values into an array, and returns it.
   *
   * @param sorted room for 2 × half + 1 values
   */
  public static double[] runningMedian(
      double[] values, int length, int half, double[] sorted, double[] medians) {
    int count = 0;
    for (int t = -half; t < length; t++) {
      if (t > half) {
        int at = place(sorted, count, values[t - half - 1]);
        if (t + half < length) {
          replace(sorted, count, at, values[t + half]);
        } else {
          System.arraycopy(sorted, at + 1, sorted, at, --count - at);
        }
      } else if (t + half < length) {
        replace(sorted, ++count, count - 1, values[t + half]);
      }
      if (t >= 0) {
        medians[t] = (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2;
      }
    }
    return medians;
  }

  /**
   * Writes the mean of the middle half of each of the first values and those before it, {@code
   * span} in all at most.
   *
   * @param sorted room for a span of values
   */
  public static void trailingMiddleMeans(
      double[] values, int count, int span, double[] sorted, double[] means) {
    for (int t = 0; t < count; t++) {
      means[t] = trail(sorted, span, values, t);
    }
  }

  /**
   * Adds in place to each value that mean of those before it, as they then are.
   *
   * @param from the first index to change, from 1 to the span
   * @param sorted room for a span of values
   */
  public static void addTrailingMiddleMeans(
      double[] values, int from, int to, int span, double[] sorted) {
    System.arraycopy(values, 0, sorted, 0, from);
    sort(sorted, 0, from - 1);
    for (int t = from; t < to; t++) {
      values[t] += trail(sorted, span, values, t - 1);
    }
  }

  /** Takes one more value into the latest ones, which are kept sorted. */
  private static double trail(double[] sorted, int span, double[] values, int t) {
    if (span == 4 && t >= 3) {
      return middleOfFour(values, t - 3);
    }
    int count = Math.min(span, t + 1);
    replace(sorted, count, t < span ? t : place(sorted, span, values[t - span]), values[t]);
    return meanWithout(sorted, count, (count + 1) / 4);
  }

  /** The first index of sorted values that holds no lesser one; the last if there is none. */
  private static int place(double[] sorted, int count, double value) {
    int low = 0;
    for (int high = count - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Puts a value in place of the one at an index, and moves it until all are in order again. */
  private static void replace(double[] sorted, int count, int index, double value) {
    int at = index;
    if (count > FEW_SORTED && index > 0 && sorted[index - 1] > value) {
      at = place(sorted, index, value);
      System.arraycopy(sorted, at, sorted, at + 1, index - at);
    } else if (count > FEW_SORTED && index < count - 1 && sorted[index + 1] < value) {
      sorted[index] = sorted[index + 1];
      at = sorted[count - 1] < value ? count - 1 : place(sorted, count, value) - 1;
      System.arraycopy(sorted, index + 1, sorted, index, at - index);
    }
    for (; at > 0 && sorted[at - 1] > value; at--) {
      sorted[at] = sorted[at - 1];
    }
    for (; at < count - 1 && sorted[at + 1] < value; at++) {
      sorted[at] = sorted[at + 1];
    }
    sorted[at] = value;
  }
}
