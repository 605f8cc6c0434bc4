package ssa.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.decompose.Decomposition;

/**
 * A series without gaps, ready to be forecast from any origin. Running sums give the mean and the
 * line of the values before an origin at once, and from those values alone.
 */
@Internal
public final class History {
  private final double[] values;
  private final List<History> companions;
  private final boolean rescale;
  private final Scale plain;
  private final double[] minima;
  private final double[] maxima;
  private final Map<Double, Scale> logarithms = new ConcurrentHashMap<>();

  /** Takes the array, which must not change afterwards. */
  public History(double[] values) {
    this(values, List.of(), false);
  }

  /**
   * A series that shares its basis with others, none of which ends after it.
   *
   * @param rescale whether each companion is first brought to this series' spread
   */
  public History(double[] values, List<History> companions, boolean rescale) {
    this.values = values;
    this.companions = companions;
    this.rescale = rescale;
    this.plain = new Scale(values);
    this.minima = values.clone();
    this.maxima = values.clone();
    for (int t = 1; t < values.length; t++) {
      minima[t] = Math.min(minima[t - 1], values[t]);
      maxima[t] = Math.max(maxima[t - 1], values[t]);
    }
  }

  /** The number of values. */
  public int size() {
    return values.length;
  }

  /** The value at a position counted from 0. */
  public double value(int index) {
    return values[index];
  }

  double least(int origin) {
    return minima[origin - 1];
  }

  double greatest(int origin) {
    return maxima[origin - 1];
  }

  /** A copy of the values before an origin. */
  public double[] head(int origin) {
    return Arrays.copyOf(values, origin);
  }

  /** Whether the values before an origin can be transformed. */
  public boolean allows(Design design, int origin) {
    return origin <= scale(design).finite;
  }

  /** Decomposes the values before an origin, prepared as a design says, with any companions'. */
  public Decomposition decompose(int origin, Design design, int count) {
    double[] own = new Trend(this, origin, design).remove(design.memory());
    List<double[]> others = new ArrayList<>();
    for (History companion : companions) {
      int end = companion.size() - (size() - origin);
      if (end > design.span() && companion.allows(design, end)) {
        double[] other = new Trend(companion, end, design).remove(design.memory());
        double spread = Stats.deviation(other);
        others.add(
            rescale && spread > 0 ? Vectors.scale(other, Stats.deviation(own) / spread) : other);
      }
    }
    return Decomposition.of(own, others, design.window(), count);
  }

  Scale scale(Design design) {
    return design.transform() == Transform.LOG
        ? logarithms.computeIfAbsent(
            design.offset(),
            offset -> new Scale(DoubleStream.of(values).map(v -> Math.log(v + offset)).toArray()))
        : plain;
  }

  /** The values on one scale, with running sums of their distances from the first. */
  static final class Scale {
    final double[] y;

    /** How many leading values are finite. */
    private final int finite;

    private final double[] sums;
    private final double[] moments;

    Scale(double[] y) {
      this.y = y;
      int count = 0;
      while (count < y.length && Double.isFinite(y[count])) {
        count++;
      }
      finite = count;
      sums = new double[y.length + 1];
      moments = new double[y.length + 1];
      for (int t = 0; t < y.length; t++) {
        sums[t + 1] = sums[t] + (y[t] - y[0]);
        moments[t + 1] = moments[t] + t * (y[t] - y[0]);
      }
    }

    double mean(int from, int to) {
      return y[0] + (sums[to] - sums[from]) / (to - from);
    }

    double slope(int from, int to) {
      double n = to - from;
      double moment = moments[to] - moments[from] - (from + to - 1) / 2.0 * (sums[to] - sums[from]);
      return 12 * moment / (n * (n * n - 1));
    }
  }
}
