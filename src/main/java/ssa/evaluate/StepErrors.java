package ssa.evaluate;

import java.util.Arrays;
import java.util.List;
import ssa.data.Series;
import ssa.fit.Recipe;
import ssa.forecast.Forecast;

/** One model's errors at each step and over all steps. */
public final class StepErrors {
  /** Index 0 holds all steps. */
  private final Errors[] steps;

  StepErrors(Scale scale, int horizon) {
    this(scale, Double.NaN, horizon);
  }

  /** With the change that RMSSE divides by. */
  StepErrors(Scale scale, double change, int horizon) {
    steps = new Errors[horizon + 1];
    Arrays.setAll(steps, step -> new Errors(scale, change));
  }

  /** No errors yet, on the same scale. */
  StepErrors empty() {
    return new StepErrors(steps[0].scale, steps[0].change, horizon());
  }

  /** Adds the forecast from an origin; one without values marks the model as failed. */
  void add(Series series, int origin, double[] forecast) {
    for (int h = 0; h < horizon(); h++) {
      double value = h < forecast.length && Double.isFinite(forecast[h]) ? forecast[h] : Double.NaN;
      steps[0].add(series.value(origin + h), value);
      steps[h + 1].add(series.value(origin + h), value);
    }
  }

  /** Adds a forecast with its intervals and some quantiles, against an actual for each value. */
  void add(double[] actuals, Forecast forecast, Recipe.Output output) {
    double[] values = forecast.values();
    double[] lower = forecast.lower();
    double[] upper = forecast.upper();
    List<double[]> quantiles =
        output.quantiles().stream().map(one -> forecast.quantile(one.probability())).toList();
    for (int h = 0; h < actuals.length; h++) {
      for (Errors errors : List.of(steps[0], steps[h + 1])) {
        errors.add(actuals[h], values[h]);
        errors.addInterval(actuals[h], lower[h], upper[h], output.level());
      }
    }
    for (int q = 0; q < quantiles.size(); q++) {
      for (int h = 0; h < actuals.length; h++) {
        for (Errors errors : List.of(steps[0], steps[h + 1])) {
          errors.addQuantile(
              actuals[h], quantiles.get(q)[h], output.quantiles().get(q).probability());
        }
      }
    }
  }

  /** The number of steps. */
  public int horizon() {
    return steps.length - 1;
  }

  /** A metric over all steps; NaN if the model failed at some origin. */
  public double overall(Metric metric) {
    return steps[0].get(metric);
  }

  /** The mean squared error over all steps, in units of the span. */
  double meanSquare() {
    return steps[0].squares / steps[0].count;
  }

  /** A metric at a step from 1; step 0 stands for all. */
  public double at(int step, Metric metric) {
    return steps[step].get(metric);
  }

  /** A further metric at a step from 1; step 0 stands for all. NaN if there is no error. */
  public double planning(int step, PlanningMetric metric) {
    return steps[step].count == 0 ? Double.NaN : metric.of(steps[step]);
  }

  /** {@link Errors#wql} of the settings' quantiles at a step from 1; step 0 stands for all. */
  public double wql(int step) {
    return steps[step].wql();
  }
}
