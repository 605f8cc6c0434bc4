package ssa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.evaluate.Metric;
import ssa.evaluate.Sweep;

/** Pictures of a sweep's errors. */
@Internal
public final class SweepCharts {
  /** Viridis, from the least error to the greatest. */
  private static final List<Color> SHADES =
      Stream.of(0xFDE725, 0x5EC962, 0x21918C, 0x3B528B, 0x440154).map(Color::new).toList();

  /** With more curves than this, only the best is named. */
  private static final int NAMED = 9;

  private SweepCharts() {}

  /** Each model's RMSE by rank and by window and variant, with a frame around the least. */
  public static Picture map(Sweep sweep) {
    return map(sweep, Optional.empty());
  }

  /** The same map with a dot on a model that is chosen. */
  public static Picture map(Sweep sweep, Optional<Sweep.Cell> chosen) {
    List<String> rows = rows(sweep);
    List<double[]> cells = new ArrayList<>();
    for (Sweep.Cell cell : sweep.cells()) {
      int row = rows.indexOf(label(cell));
      cells.add(new double[] {cell.rank(), row, cell.errors().overall(Metric.RMSE)});
    }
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
        .map(cell -> new Rectangle2D.Double(cell[0] - 0.5, cell[1] - 0.5, 1, 1))
        .map(frame -> new XYShapeAnnotation(frame, new BasicStroke(2), Style.RED))
        .ifPresent(chart.getXYPlot()::addAnnotation);
    chosen.ifPresent(
        cell ->
            Style.dots(
                    chart.getXYPlot(),
                    "chosen",
                    new double[] {cell.rank()},
                    new double[] {rows.indexOf(label(cell))},
                    Style.RED)
                .setSeriesShape(0, new Ellipse2D.Double(-4, -4, 8, 8)));
    return new Picture(
        List.of(chart), 1, 900, Math.min(2000, Math.max(340, 120 + 32 * rows.size())));
  }

  private static String label(Sweep.Cell cell) {
    return cell.window() + ", " + Text.name(cell.variant());
  }

  private static List<String> rows(Sweep sweep) {
    return sweep.cells().stream().map(SweepCharts::label).distinct().toList();
  }

  /** The model at a place in that map, if there is one. */
  public static Optional<Sweep.Cell> at(Sweep sweep, Point2D place) {
    List<String> rows = rows(sweep);
    return sweep.cells().stream()
        .filter(
            cell ->
                cell.rank() == Math.round(place.getX())
                    && rows.indexOf(label(cell)) == Math.round(place.getY()))
        .findFirst();
  }

  /**
   * Each model's mean error at each step, above its maximum error, as Knapik et al. draw them.
   *
   * @param relative whether they are shares of the span
   */
  public static Picture byStep(Sweep sweep, boolean relative) {
    return new Picture(
        List.of(
            curves(sweep, relative ? Metric.MAE_SPAN : Metric.MAE, "Mean", relative),
            curves(
                sweep, relative ? Metric.MAX_ERROR_SPAN : Metric.MAX_ERROR, "Maximum", relative)),
        1,
        900,
        900);
  }

  private static JFreeChart curves(Sweep sweep, Metric metric, String kind, boolean relative) {
    XYPlot plot =
        ErrorCharts.stepPlot(
            "Steps ahead", kind + " error" + (relative ? ", share of the span" : ""));
    List<Sweep.Cell> cells =
        sweep.cells().stream()
            .filter(cell -> Double.isFinite(cell.errors().overall(metric)))
            .toList();
    double[] steps = Style.counting(sweep.origins().horizon());
    Function<Sweep.Cell, double[]> errors =
        cell -> DoubleStream.of(steps).map(step -> cell.errors().at((int) step, metric)).toArray();
    Function<Sweep.Cell, String> name =
        cell ->
            Text.format(
                "window %s, rank %d, %s", cell.window(), cell.rank(), Text.name(cell.variant()));
    Sweep.Cell best = sweep.best(metric, cell -> true).orElseThrow();
    String title = kind + " error by step on " + sweep.series().name();
    if (cells.size() <= NAMED) {
      cells.forEach(
          cell ->
              ErrorCharts.curve(plot, name.apply(cell), errors.apply(cell), cells.indexOf(cell)));
    } else {
      int highest = cells.stream().mapToInt(Sweep.Cell::rank).max().orElseThrow();
      HeatMap shades = new HeatMap(0, highest, SHADES);
      for (Sweep.Cell cell : cells) {
        Style.line(plot, "", steps, errors.apply(cell), shades.getPaint(cell.rank()), 0.8f)
            .setSeriesVisibleInLegend(0, false);
      }
      Style.line(
          plot,
          "the least over all steps: " + name.apply(best),
          steps,
          errors.apply(best),
          Style.RED,
          2.6f);
      title += ", from yellow for low ranks to violet for rank " + highest;
    }
    // Exploding models would leave all the others one line.
    double top = 4 * Stats.max(errors.apply(best));
    if (top > 0 && plot.getRangeAxis().getUpperBound() > top) {
      plot.getRangeAxis().setRange(0, top);
    }
    return Style.chart(title, plot, true);
  }
}
