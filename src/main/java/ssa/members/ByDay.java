package ssa.members;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import ssa.core.Cholesky;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.data.Overlay;
import ssa.overlay.Regression;
import ssa.overlay.RegressionDesign;
import ssa.prepare.History;
import ssa.prepare.Preparations;

/**
 * A conditional member by day, with the overlay as further rows: MSSA with a known future. Its
 * columns are the lagged vectors that start at the origin's time of day. The coming day is
 * regressed, under a ridge, on the days before, the weekday, and the overlay up to each step. It
 * keeps nothing but the regression whose effect is one of its rows, and goes on a day at a time.
 *
 * @param day the number of steps in a day
 * @param days the most columns
 * @param fading the age in days at which a column's weight has fallen to 1/e
 */
@Internal
public record ByDay(Regression regression, int day, int days, int fading) implements Member {
  static final String TAG = "by-day";

  /** With fewer columns than four months, so many rows are mostly noise. */
  private static final int LEAST_DAYS = 120;

  /** Beside the regression's effect, this many of its columns are rows. */
  private static final int MOST_COLUMNS = 3;

  /** The ridge over the number of rows and the series' variance. */
  private static final double SHRINKAGE = 0.03;

  /** The candidate of a design, for a series whose day has several steps. */
  public static Candidate of(RegressionDesign design, int days, int fading) {
    return origin ->
        Optional.<Member>of(
                new ByDay(
                    design.fit(origin.position()),
                    origin.history().regressors().day(),
                    days,
                    fading))
            .filter(member -> member.canForecast(origin));
  }

  @Override
  public Preparations preparations() {
    return Preparations.NONE;
  }

  @Override
  public int window() {
    return 1;
  }

  @Override
  public int shortestHistory() {
    return (LEAST_DAYS + DayRows.WEEK) * day;
  }

  @Override
  public boolean canForecast(Origin origin) {
    return origin.position() >= shortestHistory();
  }

  @Override
  public double[] forecast(Origin origin, int horizon) {
    int count = Math.min(days, origin.position() / day - DayRows.WEEK);
    int known = (count + DayRows.WEEK) * day;
    DayRows rows = rows(origin, known, horizon);
    double[] y = rows.y();
    int steps = Math.min(day, horizon);
    double[][] matrix = new double[rows.count(steps - 1)][count];
    double[][] targets = new double[steps][count];
    for (int k = 0; k < count; k++) {
      int start = (DayRows.WEEK + k) * day;
      double[] column = rows.column(start, matrix.length);
      for (int i = 0; i < matrix.length; i++) {
        matrix[i][k] = column[i];
      }
      for (int h = 0; h < steps; h++) {
        targets[h][k] = y[start + h];
      }
    }
    double[] weights = new double[count];
    Arrays.setAll(weights, k -> Math.exp((k + 1.0 - count) / fading));
    double[] means = centre(matrix, weights);
    double[] usual = centre(targets, weights);
    double[][] gains = gains(matrix, targets, rows);
    for (int start = known; start < y.length; start += day) {
      int left = Math.min(day, y.length - start);
      double[] column = rows.column(start, rows.count(left - 1));
      Vectors.add(column, -1, means);
      for (int h = 0; h < left; h++) {
        y[start + h] = usual[h] + Vectors.dot(gains[h], column);
      }
    }
    return Arrays.stream(y, known, y.length).map(regression.scale()::back).toArray();
  }

  /** The last values, the regression's effect, and its first numeric columns at the same spread. */
  private DayRows rows(Origin origin, int known, int horizon) {
    History history = origin.history();
    int first = origin.position() - known;
    int end = origin.position() + horizon;
    double[] y = new double[known + horizon];
    for (int t = 0; t < known; t++) {
      y[t] = regression.scale().forward(history.value(first + t));
    }
    double deviation = Stats.deviation(Arrays.copyOf(y, known));
    List<double[]> inputs = new ArrayList<>();
    inputs.add(Arrays.copyOfRange(history.less(regression).effects().values(), first, end));
    for (int place : regression.columns()) {
      Overlay.Column column = history.regressors().columns().get(place);
      double[] x = Arrays.copyOfRange(column.values(), first, end);
      double[] past = Arrays.copyOf(x, known);
      double spread = Stats.deviation(past);
      if (!column.isNominal() && spread > 0 && inputs.size() <= MOST_COLUMNS) {
        double low = Stats.min(past) - spread;
        double high = Stats.max(past) + spread;
        Arrays.setAll(x, t -> (Math.max(low, Math.min(high, x[t])) - low) / spread * deviation);
        inputs.add(x);
      }
    }
    return new DayRows(y, inputs, day, deviation);
  }

  /**
   * Takes each row's weighted mean out, and multiplies its entries by the roots of their weights.
   */
  private static double[] centre(double[][] rows, double[] weights) {
    double[] means = new double[rows.length];
    double[] roots = DoubleStream.of(weights).map(Math::sqrt).toArray();
    double total = Vectors.sum(weights);
    for (int i = 0; i < rows.length; i++) {
      means[i] = Vectors.dot(rows[i], weights) / total;
      for (int k = 0; k < roots.length; k++) {
        rows[i][k] = (rows[i][k] - means[i]) * roots[k];
      }
    }
    return means;
  }

  /** Rows come in order of time, so each step solves with the leading part of one factor. */
  private static double[][] gains(double[][] matrix, double[][] targets, DayRows rows) {
    double ridge = SHRINKAGE * rows.count(rows.day() - 1) * rows.deviation() * rows.deviation();
    Cholesky solver =
        new Cholesky(Vectors.products(matrix), matrix.length, matrix.length, 1e-200 + ridge);
    double[][] gains = new double[targets.length][];
    for (int h = 0; h < gains.length; h++) {
      double[] target = targets[h];
      double[] products = new double[rows.count(h)];
      Arrays.setAll(products, i -> Vectors.dot(matrix[i], target));
      gains[h] = solver.solve(products);
    }
    return gains;
  }

  @Override
  public Optional<Regression> overlay() {
    return Optional.of(regression);
  }

  @Override
  public String kind() {
    return "conditional by day";
  }

  @Override
  public String describe() {
    return "conditional on the days before and on the overlay, learnt from up to " + days + " days";
  }

  static ByDay read(ValueReader in) {
    return new ByDay(Regression.read(in), in.integer(), in.integer(), in.integer());
  }

  @Override
  public void write(ValueWriter out) {
    regression.write(out.text(TAG));
    out.integer(day).integer(days).integer(fading);
  }
}
