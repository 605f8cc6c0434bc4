package ssa.variants;

import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.decompose.Basis;
import ssa.decompose.Components;

/**
 * The vector forecast (Knapik et al., section III). The last lagged vector's coordinates z move on
 * by the shift matrix P, and the new lagged vectors are averaged along anti-diagonals. So step h is
 * gPʰz, where g = Σ U[i] P^(L − 1 − i) / L over U's rows.
 *
 * <p>Stabilised, P's roots are pulled onto the unit circle and g averages only U's last twelve
 * rows: the last state itself is continued, and not carried through a whole window first.
 */
final class VectorForecast implements Continuation {
  /** Up to this horizon the rows gPʰ are kept, so that a new origin costs rank × horizon. */
  private static final int KEPT_STEPS = 64;

  /** A dozen rows average the noise away without blurring the latest state. */
  private static final int STABLE_ROWS = 12;

  private final Components group;
  private final double[][] shift;
  private final double[] output;
  private volatile double[][] gains = {{}};

  private VectorForecast(Components group, double[][] shift, double[] output) {
    this.group = group;
    this.shift = shift;
    this.output = output;
  }

  static VectorForecast fit(Basis basis, Components group, boolean stabilize) {
    double[][] shift = basis.shift(group);
    shift = stabilize ? Basis.stabilize(shift) : shift;
    int rows = stabilize ? Math.min(basis.window(), STABLE_ROWS) : basis.window();
    double[][] shiftRows = transpose(shift);
    double[] output = new double[group.size()];
    for (int i = basis.window() - rows; i < basis.window(); i++) {
      output = Vectors.combine(output, shiftRows, output.length);
      Vectors.add(output, 1.0 / rows, group.pick(basis.row(i)));
    }
    return new VectorForecast(group, shift, output);
  }

  static VectorForecast lastState(Basis basis, Components group, double[][] shift) {
    return new VectorForecast(group, shift, group.pick(basis.row(basis.window() - 1)));
  }

  static VectorForecast read(ValueReader in, Components group) {
    return new VectorForecast(group, in.matrix(), in.numbers());
  }

  @Override
  public void write(ValueWriter out) {
    out.matrix(shift).numbers(output);
  }

  @Override
  public double[] next(Tail tail, int horizon) {
    double[] state = tail.coordinates(group);
    double[] forecast = new double[horizon];
    Vectors.addRows(
        forecast, 0, Math.min(horizon, KEPT_STEPS), state, gains(horizon), 0, state.length);
    double[] next = horizon > KEPT_STEPS ? new double[state.length] : state;
    for (int h = 0; h < horizon && horizon > KEPT_STEPS; h++) {
      double value = 0;
      for (int j = 0; j < state.length; j++) {
        double sum = 0;
        for (int k = 0; k < state.length; k++) {
          sum += state[k] * shift[k][j];
        }
        // A state that has died away would go on in subnormal numbers, which are slow.
        next[j] = Math.abs(sum) < Double.MIN_NORMAL ? 0 : sum;
        value += output[j] * sum;
      }
      forecast[h] = h < KEPT_STEPS ? forecast[h] : value;
      double[] spare = state;
      state = next;
      next = spare;
    }
    return forecast;
  }

  /** Entry (k, h) is what coordinate k adds to step h + 1. */
  private double[][] gains(int horizon) {
    double[][] known = gains;
    int steps = Math.min(horizon, KEPT_STEPS);
    if (known[0].length < steps) {
      double[][] shiftRows = transpose(shift);
      double[][] rows = new double[steps][];
      for (int h = 0; h < steps; h++) {
        rows[h] = Vectors.combine(h == 0 ? output : rows[h - 1], shiftRows, output.length);
      }
      known = transpose(rows);
      gains = known;
    }
    return known;
  }

  /** Sums of scaled rows vectorise, where inner products do not. */
  private static double[][] transpose(double[][] matrix) {
    double[][] transposed = new double[matrix[0].length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][i] = matrix[i][j];
      }
    }
    return transposed;
  }
}
