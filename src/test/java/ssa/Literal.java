package ssa;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** SSA as the papers write it: a stored trajectory matrix and a full SVD. */
public final class Literal {
  private final RealMatrix trajectory;
  private final SingularValueDecomposition svd;
  private final int window;

  public Literal(double[] x, int window) {
    this.window = window;
    trajectory = MatrixUtils.createRealMatrix(window, x.length - window + 1);
    for (int j = 0; j < trajectory.getColumnDimension(); j++) {
      trajectory.setColumn(j, Arrays.copyOfRange(x, j, j + window));
    }
    svd = new SingularValueDecomposition(trajectory);
  }

  public double[] sigmas(int count) {
    return Arrays.copyOf(svd.getSingularValues(), count);
  }

  private RealMatrix basis(int... group) {
    return svd.getU()
        .getSubMatrix(
            IntStream.range(0, window).toArray(), IntStream.of(group).map(k -> k - 1).toArray());
  }

  private RealMatrix projected(int... group) {
    return basis(group).multiply(basis(group).transpose().multiply(trajectory));
  }

  public double[] reconstruct(int... group) {
    return hankelize(projected(group));
  }

  private RealVector recurrence(int... group) {
    RealVector last = basis(group).getRowVector(window - 1);
    return basis(group)
        .operate(last)
        .getSubVector(0, window - 1)
        .mapDivide(1 - last.dotProduct(last));
  }

  public double[] recurrent(int horizon, int... group) {
    double[] signal = reconstruct(group);
    double[] all = Arrays.copyOf(signal, signal.length + horizon);
    RealVector recurrence = recurrence(group);
    for (int t = signal.length; t < all.length; t++) {
      all[t] =
          recurrence.dotProduct(
              MatrixUtils.createRealVector(Arrays.copyOfRange(all, t - window + 1, t)));
    }
    return Arrays.copyOfRange(all, signal.length, all.length);
  }

  public double[] vector(int horizon, int... group) {
    RealMatrix upper = basis(group).getSubMatrix(0, window - 2, 0, group.length - 1);
    RealVector last = basis(group).getRowVector(window - 1);
    RealVector r = recurrence(group);
    RealMatrix projector =
        upper
            .multiply(upper.transpose())
            .add(r.outerProduct(r).scalarMultiply(1 - last.dotProduct(last)));
    int columns = trajectory.getColumnDimension();
    int length = columns + window - 1;
    RealMatrix extended = MatrixUtils.createRealMatrix(window, length + horizon);
    extended.setSubMatrix(projected(group).getData(), 0, 0);
    for (int j = columns; j < length + horizon; j++) {
      RealVector shifted = extended.getColumnVector(j - 1).getSubVector(1, window - 1);
      extended.setColumnVector(j, projector.operate(shifted).append(r.dotProduct(shifted)));
    }
    return Arrays.copyOfRange(hankelize(extended), length, length + horizon);
  }

  private static double[] hankelize(RealMatrix matrix) {
    double[] sums = new double[matrix.getRowDimension() + matrix.getColumnDimension() - 1];
    int[] counts = new int[sums.length];
    for (int i = 0; i < matrix.getRowDimension(); i++) {
      for (int j = 0; j < matrix.getColumnDimension(); j++) {
        sums[i + j] += matrix.getEntry(i, j);
        counts[i + j]++;
      }
    }
    return Samples.of(sums.length, t -> sums[t] / counts[t]);
  }
}
