package ssa.study;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.batch.Scope;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.evaluate.Backtest;
import ssa.evaluate.Measure;
import ssa.evaluate.StepErrors;

/** The table of series by model, as it grows. Of a backtest it keeps one number for each model. */
@Internal
public final class Study {
  private final Design design;
  private final Measure measure;
  private final double ideal;
  private final List<Row> rows = new ArrayList<>();
  private final IntSummaryStatistics origins = new IntSummaryStatistics();

  /** For each step, the sum of each model's errors and then their number. */
  private final List<double[]> steps = new ArrayList<>();

  /** Each model's loss at each origin of the first series. */
  private List<double[]> originLosses = List.of();

  private int overlap;
  private int leftOut;

  /** A series, and each model's error on it; NaN where the model failed. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Row(String series, double[] errors) {
    boolean isComplete() {
      return DoubleStream.of(errors).noneMatch(Double::isNaN);
    }
  }

  /** No series yet. */
  public Study(Design design, Measure measure) {
    this.design = design;
    this.measure = measure;
    ideal = measure.ideal(design.settings());
  }

  /** Adds a series, unless no model has the measure on it: that is an {@link SsaException}. */
  public Row add(String series, Backtest backtest) {
    Row row = new Row(series, errors(backtest, 0));
    if (DoubleStream.of(row.errors).allMatch(Double::isNaN)) {
      throw SsaException.of("No model has a value of %s; use another -metric.", measure.column());
    }
    if (rows.isEmpty()) {
      originLosses = backtest.runs().stream().map(run -> losses(backtest, run)).toList();
      overlap = backtest.origins().overlap();
    }
    rows.add(row);
    origins.accept(backtest.origins().count());
    for (int step = 1; step <= backtest.runs().get(0).errors().horizon(); step++) {
      addStep(step, new Row(series, errors(backtest, step)));
    }
    return row;
  }

  private void addStep(int step, Row row) {
    int models = row.errors.length;
    if (step > steps.size()) {
      steps.add(new double[models + 1]);
    }
    double[] sums = steps.get(step - 1);
    for (int model = 0; model <= models && row.isComplete(); model++) {
      sums[model] += model < models ? row.errors[model] : 1;
    }
  }

  private double[] errors(Backtest backtest, int step) {
    StepErrors base = backtest.runs().get(0).errors();
    return backtest.runs().stream()
        .mapToDouble(run -> measure.of(run.errors(), base, step))
        .map(error -> Double.isFinite(error) ? error : Double.NaN)
        .toArray();
  }

  private double[] losses(Backtest backtest, Backtest.Run run) {
    return IntStream.range(0, backtest.origins().count())
        .mapToObj(origin -> backtest.errorsAt(run, origin, design.settings()))
        .mapToDouble(errors -> measure.loss(errors, design.settings()))
        .toArray();
  }

  /** Counts a series or a file on which no model could be tested. */
  public void leaveOut() {
    leftOut++;
  }

  /** The number of those. */
  public int leftOut() {
    return leftOut;
  }

  /** That number in a clause. */
  String absentees() {
    return "no model could be tested on "
        + leftOut
        + " more series or "
        + (leftOut == 1 ? "file" : "files");
  }

  /** The models' names; the first is the base's. */
  public List<String> models() {
    return design.names();
  }

  /** What is compared. */
  public Measure measure() {
    return measure;
  }

  /** The series so far. */
  public List<Row> rows() {
    return List.copyOf(rows);
  }

  /** How far each error of a row lies from the ideal; infinitely far for a failure. */
  double[] losses(double[] errors) {
    return DoubleStream.of(errors)
        .map(error -> Double.isNaN(error) ? Double.POSITIVE_INFINITY : Math.abs(error - ideal))
        .toArray();
  }

  double ideal() {
    return ideal;
  }

  double[] originLosses(int model) {
    return originLosses.get(model);
  }

  int overlap() {
    return overlap;
  }

  /** The number of series on which no model failed. */
  public int complete() {
    return (int) rows.stream().filter(Row::isComplete).count();
  }

  /** A model's mean on those. */
  double completeMean(int model) {
    return Stats.mean(
        rows.stream().filter(Row::isComplete).mapToDouble(row -> row.errors[model]).toArray());
  }

  /** A model's error at each step, as a mean over the series on which all models have one. */
  public double[] byStep(int model) {
    return steps.stream().mapToDouble(sums -> sums[model] / sums[sums.length - 1]).toArray();
  }

  /** The series in words: the name of a single one, or their number. */
  public String subject() {
    return rows.size() == 1 ? "the series '" + rows.get(0).series + "'" : rows.size() + " series";
  }

  /** How each series was tested, as the end of a sentence. */
  String method() {
    String count =
        origins.getMax() == 1
            ? "origin"
            : (origins.getMin() < origins.getMax() ? origins.getMin() + " to " : "")
                + origins.getMax()
                + " origins";
    String fitted =
        switch (design.refit()) {
          case 0 -> "once";
          case 1 -> "afresh at each origin";
          default -> "every " + design.refit() + " origins";
        };
    return Text.format(
        "%s ahead from the last %s%s%s, with each model fitted %s",
        Text.count(design.horizon(), "step"),
        count,
        origins.getMax() > 1 ? ", " + Text.count(design.every(), "step") + " apart" : "",
        Scope.of(design.options()).spans().map(sum -> ", scored as -sum " + sum.name()).orElse(""),
        fitted);
  }
}
