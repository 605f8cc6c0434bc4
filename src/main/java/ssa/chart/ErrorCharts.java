package ssa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.evaluate.Backtest;
import ssa.evaluate.Metric;
import ssa.evaluate.Sweep;

/** Pictures of a backtest's and a sweep's errors. */
@Internal
public final class ErrorCharts {
  /** Viridis, from the least error to the greatest. */
  private static final List<Color> SHADES =
      Stream.of(0xFDE725, 0x5EC962, 0x21918C, 0x3B528B, 0x440154).map(Color::new).toList();

  private ErrorCharts() {}

  /** Each model's mean absolute error at each step. */
  public static Picture byStep(Backtest backtest) {
    NumberAxis errors = Style.axis("Mean absolute error");
    errors.setAutoRangeIncludesZero(true);
    XYPlot plot = Style.plot(Style.countingAxis("Steps ahead"), errors);
    int horizon = backtest.origins().horizon();
    int colour = 0;
    for (Backtest.Run run : backtest.runs()) {
      if (!run.failed()) {
        double[] values =
            IntStream.rangeClosed(1, horizon)
                .mapToDouble(step -> run.errors().at(step, Metric.MAE))
                .toArray();
        Style.line(plot, run.name(), Style.counting(horizon), values, Style.colour(colour++), 1.8f)
            .setSeriesShapesVisible(0, horizon <= 48);
      }
    }
    String title =
        "Backtest of "
            + backtest.series().name()
            + " from "
            + Text.count(backtest.origins().count(), "origin");
    return Picture.of(Style.chart(title, plot, true));
  }

  /** Each model's RMSE by rank and by window and variant, with a frame around the least. */
  public static Picture map(Sweep sweep) {
    Function<Sweep.Cell, String> label = cell -> cell.window() + ", " + Text.name(cell.variant());
    List<String> rows = sweep.cells().stream().map(label).distinct().toList();
    List<double[]> cells =
        sweep.cells().stream()
            .map(
                cell ->
                    new double[] {
                      cell.rank(),
                      rows.indexOf(label.apply(cell)),
                      cell.errors().overall(Metric.RMSE)
                    })
            .toList();
    double[] errors =
        cells.stream().mapToDouble(cell -> cell[2]).filter(Double::isFinite).toArray();
    double low = Stats.min(errors);
    // Exploding models would leave all the others one colour.
    double high = Math.max(Math.min(Stats.quantile(errors, 0.85), 3 * low), 1.001 * low + 1e-300);
    SymbolAxis windows =
        Style.styled(new SymbolAxis("Window, variant", rows.toArray(new String[0])));
    windows.setGridBandsVisible(false);
    JFreeChart chart =
        new HeatMap(low, high, SHADES)
            .chart(
                "Sweep of " + sweep.series().name() + "; the least error is framed",
                Style.countingAxis("Rank"),
                windows,
                "RMSE (darkest: this or more)",
                cells);
    cells.stream()
        .filter(cell -> cell[2] == low)
        .findFirst()
        .ifPresent(
            c ->
                chart
                    .getXYPlot()
                    .addAnnotation(
                        new XYShapeAnnotation(
                            new Rectangle2D.Double(c[0] - 0.5, c[1] - 0.5, 1, 1),
                            new BasicStroke(2),
                            Style.RED)));
    return new Picture(
        List.of(chart), 1, 900, Math.min(2000, Math.max(340, 120 + 32 * rows.size())));
  }
}
