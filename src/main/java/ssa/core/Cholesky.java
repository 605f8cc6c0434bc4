package ssa.core;

import java.util.Arrays;

/**
 * The ridge regression of some variables on others, from their products C: RᵀR = C + αI, for α
 * above 0. The elimination runs along whole rows, the responses with the predictors, so that its
 * loops vectorise.
 */
@Internal
public final class Cholesky {
  /** The predictors' rows of R; only the entries from the diagonal on count. */
  private final double[][] upper;

  private final int size;
  private final int end;

  /**
   * Takes the first {@code size} variables as predictors, and those up to {@code end - 1} as
   * responses. It works in place, on the upper triangle of the predictors' rows of the products.
   */
  public Cholesky(double[][] products, int size, int end, double ridge) {
    upper = products;
    this.size = size;
    this.end = end;
    double[] factors = new double[size];
    for (int i = 0; i < size; i++) {
      double[] row = upper[i];
      for (int k = 0; k < i; k++) {
        factors[k] = -upper[k][i];
      }
      Vectors.addRows(row, i, end, factors, upper, 0, i);
      double diagonal = Math.sqrt(Math.max(ridge, row[i] + ridge));
      double inverse = 1 / diagonal;
      for (int j = i + 1; j < end; j++) {
        row[j] *= inverse;
      }
      row[i] = diagonal;
    }
  }

  /** How much of the first response's sum of squares the regression explains. */
  public double explained() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += upper[i][size] * upper[i][size];
    }
    return sum;
  }

  /** For each predictor, what it adds to each response. */
  public double[][] gains() {
    double[][] gains = new double[size][];
    for (int i = size - 1; i >= 0; i--) {
      double[] row = upper[i];
      double[] own = Vectors.scale(Arrays.copyOfRange(row, size, end), -1);
      Vectors.addRows(own, 0, own.length, row, gains, i + 1, size);
      gains[i] = Vectors.scale(own, -1 / row[i]);
    }
    return gains;
  }

  /** The gains of a further response, from its products with as many of the first predictors. */
  public double[] solve(double[] products) {
    double[] x = products.clone();
    for (int i = 0; i < x.length; i++) {
      double[] row = upper[i];
      double solved = x[i] / row[i];
      for (int j = i + 1; j < x.length; j++) {
        x[j] -= solved * row[j];
      }
      x[i] = solved;
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] = (x[i] - Vectors.dot(upper[i], i + 1, x, i + 1, x.length - i - 1)) / upper[i][i];
    }
    return x;
  }
}
