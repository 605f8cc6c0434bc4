package ssa.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.select.Settings;

/** A column of errors in a backtest's output, of whatever kind. */
@Internal
public final class Measure {
  /** A model's RMSE over the base's. */
  public static final Measure RMSE_RATIO = new Measure("rmse_ratio", Measure::ratio);

  /** The weighted quantile loss. */
  public static final Measure WQL = new Measure("wql", (own, base, step) -> own.wql(step));

  private final String column;
  private final Formula formula;

  @FunctionalInterface
  private interface Formula {
    double of(StepErrors own, StepErrors base, int step);
  }

  private Measure(String column, Formula formula) {
    this.column = column;
    this.formula = formula;
  }

  /** Those that a backtest prints under some settings, and then some more. */
  public static List<Measure> all(Settings settings, List<PlanningMetric> more) {
    List<Measure> all = new ArrayList<>();
    Stream.of(Metric.values())
        .forEach(one -> all.add(new Measure(one.column(), (own, base, step) -> own.at(step, one))));
    all.add(RMSE_RATIO);
    if (!settings.recipe().output().quantiles().isEmpty()) {
      all.add(WQL);
    }
    more.forEach(
        one -> all.add(new Measure(one.column(), (own, base, step) -> own.planning(step, one))));
    return all;
  }

  /** The one that {@code -metric} names. */
  public static Measure parse(String name, Settings settings) {
    List<Measure> all = all(settings, List.of(PlanningMetric.values()));
    String column = name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    if (column.equals(WQL.column) && !all.contains(WQL)) {
      throw new SsaException("-metric wql scores quantiles; name some with -quantiles.");
    }
    return all.stream()
        .filter(measure -> measure.column.equals(column))
        .findFirst()
        .orElseThrow(
            () ->
                SsaException.of(
                    "-metric cannot be '%s'; use one of %s.",
                    name, Text.join(", ", all, Measure::column)));
  }

  private static double ratio(StepErrors own, StepErrors base, int step) {
    double rmse = own.at(step, Metric.RMSE);
    double other = base.at(step, Metric.RMSE);
    return rmse == other ? 1 : other == 0 ? Double.NaN : rmse / other;
  }

  /** The name of its output column. */
  public String column() {
    return column;
  }

  /** Its name in a sentence. */
  public String words() {
    return switch (column) {
      case "max_error" -> "maximum error";
      case "mae_span" -> "MAE as a share of the span";
      case "max_error_span" -> "maximum error as a share of the span";
      case "smape" -> "sMAPE";
      case "rmse_ratio" -> "RMSE over the base's";
      case "coverage", "interval_score", "bias" -> column.replace('_', ' ');
      default -> column.toUpperCase(Locale.ROOT);
    };
  }

  /** Its value at a step from 1; step 0 stands for all. NaN if there is none. */
  public double of(StepErrors own, StepErrors base, int step) {
    return formula.of(own, base, step);
  }

  /** The best value that it can have. A model is better the nearer it comes to that. */
  public double ideal(Settings settings) {
    return column.equals(Metric.COVERAGE.column()) ? settings.recipe().output().level() / 100 : 0;
  }

  /** What the Diebold-Mariano test averages over origins: for a kind of RMSE, the squared error. */
  public double loss(StepErrors atOrigin, Settings settings) {
    if (column.startsWith("rms")) {
      return atOrigin.meanSquare();
    }
    return Math.abs(of(atOrigin, atOrigin, 0) - ideal(settings));
  }
}
