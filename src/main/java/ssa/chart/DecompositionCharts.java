package ssa.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.decompose.Root;
import ssa.select.Part;
import ssa.select.Parts;
import ssa.select.Significance;

/** The pictures by which an expert chooses components. */
@Internal
public final class DecompositionCharts {
  static final HeatMap CORRELATIONS =
      new HeatMap(0, 1, List.of(Color.WHITE, new Color(0x6BAED6), new Color(0x08306B)));

  private static final int TILES = 60;
  private static final int TILE_COLUMNS = 4;
  private static final Color BAND = new Color(0x38D55E00, true);

  /** An eigenvector is drawn from at most this many of its first entries. */
  static final int LONGEST = 20_000;

  private DecompositionCharts() {}

  /**
   * Every picture of a split series, by its file's name. Each is drawn when it is asked for.
   *
   * @param seasons the periods whose harmonics are drawn as one part
   */
  public static Map<String, Supplier<Picture>> all(Parts parts, List<Double> seasons) {
    Map<String, Supplier<Picture>> pictures = new LinkedHashMap<>();
    pictures.put("components", () -> SeriesCharts.components(parts, seasons));
    pictures.put("singular-values", () -> singularValues(parts));
    pictures.put("eigenvectors", () -> eigenvectors(parts.decomposition()));
    pictures.put(
        "pairs",
        () ->
            pairs(
                parts.decomposition(),
                IntStream.rangeClosed(1, Math.max(1, parts.decomposition().rank())).toArray()));
    pictures.put("w-correlation", () -> wCorrelation(parts));
    pictures.put("roots", () -> roots(parts));
    return pictures;
  }

  private static String title(String what, Parts parts) {
    return what + " of " + parts.series().name() + ", window " + parts.decomposition().window();
  }

  private static Picture singularValues(Parts parts) {
    Decomposition decomposition = parts.decomposition();
    double[] sigmas =
        IntStream.rangeClosed(1, decomposition.rank())
            .mapToDouble(k -> Math.max(decomposition.sigma(k), 1e-300))
            .toArray();
    double[] limits = parts.significance().map(Significance::limits).orElse(new double[0]);
    LogAxis axis = Style.styled(new LogAxis("Singular value (log scale)"));
    axis.setSmallestValue(1e-305);
    axis.setRange(
        Math.pow(10, Math.floor(Math.log10(Stats.min(sigmas)) - 0.01)),
        Math.pow(10, Math.ceil(Math.log10(Math.max(Stats.max(sigmas), Stats.max(limits))) + 0.01)));
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(Style.numbers(3));
    XYPlot plot = Style.plot(Style.countingAxis("Component"), axis);
    if (limits.length > 0) {
      band(plot, limits, axis.getLowerBound());
    }
    Style.line(plot, "residual", Style.counting(sigmas.length), sigmas, Style.GREY, 1)
        .setSeriesShapesVisible(0, true);
    for (int p = 0; p < parts.parts().size(); p++) {
      Part part = parts.parts().get(p);
      int[] numbers =
          IntStream.of(part.components().numbers()).filter(k -> k <= sigmas.length).toArray();
      dots(
          plot,
          part.name(),
          IntStream.of(numbers).asDoubleStream().toArray(),
          IntStream.of(numbers).mapToDouble(k -> sigmas[k - 1]).toArray(),
          p);
    }
    return Picture.of(Style.chart(title("Singular values", parts), plot, true));
  }

  /** Shades, for each component, the singular values that red noise can reach. */
  private static void band(XYPlot plot, double[] limits, double floor) {
    XYIntervalSeries bars =
        new XYIntervalSeries("red noise (" + Text.percent(1 - Significance.LEVEL) + ")");
    for (int k = 1; k <= limits.length; k++) {
      double top = Math.max(floor, limits[k - 1]);
      bars.add(k, k - 0.5, k + 0.5, top, floor, top);
    }
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    data.addSeries(bars);
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setUseYInterval(true);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setSeriesPaint(0, BAND);
    plot.setDataset(data);
    plot.setRenderer(renderer);
  }

  private static void dots(XYPlot plot, String name, double[] x, double[] y, int colour) {
    Style.dots(plot, name, x, y, Style.colour(colour))
        .setSeriesShape(0, new java.awt.geom.Ellipse2D.Double(-4, -4, 8, 8));
  }

  static double[] vector(Decomposition decomposition, int component) {
    return Arrays.copyOf(
        decomposition.eigenvector(component), Math.min(LONGEST, decomposition.window()));
  }

  private static Picture eigenvectors(Decomposition decomposition) {
    return vectors(
        IntStream.rangeClosed(1, decomposition.rank()),
        k -> "Eigenvector " + k + " (" + Text.share(decomposition.share(Components.of(k))) + ")",
        k -> vector(decomposition, k));
  }

  /** A tile for the vector of each of some components. */
  static Picture vectors(
      IntStream components, IntFunction<String> title, IntFunction<double[]> of) {
    List<JFreeChart> charts = new ArrayList<>();
    for (int k : components.limit(TILES).toArray()) {
      double[] vector = of.apply(k);
      XYPlot plot = Style.plot(Style.countingAxis(""), centred(Stats.maxAbs(vector)));
      Style.line(plot, "" + k, Style.counting(vector.length), vector, Style.BLUE, 1.2f);
      charts.add(Style.tile(title.apply(k), plot));
    }
    return tiles(charts, 200);
  }

  private static NumberAxis centred(double reach) {
    NumberAxis axis = Style.axis("");
    axis.setRange(-1.1 * reach - Double.MIN_NORMAL, 1.1 * reach + Double.MIN_NORMAL);
    return axis;
  }

  /**
   * Each of some components against the next of them, on equal scales; a lone one against its
   * neighbour.
   */
  static Picture pairs(Decomposition decomposition, int[] components) {
    List<JFreeChart> charts = new ArrayList<>();
    for (int i = 0; i < Math.min(TILES, Math.max(1, components.length - 1)); i++) {
      int k = components[i];
      int next = components.length > 1 ? components[i + 1] : Math.min(k + 1, decomposition.size());
      double[] x = vector(decomposition, k);
      double[] y = vector(decomposition, next);
      double reach = Math.max(Stats.maxAbs(x), Stats.maxAbs(y));
      XYPlot plot = Style.restyled(new SquarePlot(), centred(reach), centred(reach));
      plot.getDomainAxis().setVisible(false);
      plot.getRangeAxis().setVisible(false);
      Style.line(plot, "pair", x, y, Style.BLUE, 1);
      charts.add(Style.tile(k + " across, " + next + " up", plot));
    }
    return tiles(charts, 255);
  }

  private static Picture tiles(List<JFreeChart> charts, int height) {
    int columns = Math.min(TILE_COLUMNS, charts.size());
    return new Picture(
        charts, columns, 250 * columns, height * ((charts.size() + columns - 1) / columns));
  }

  private static Picture wCorrelation(Parts parts) {
    double[][] matrix =
        parts.decomposition().wCorrelation(Math.min(50, parts.decomposition().rank()));
    List<double[]> cells = new ArrayList<>();
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        cells.add(new double[] {i + 1, j + 1, Math.abs(matrix[i][j])});
      }
    }
    JFreeChart chart =
        CORRELATIONS.chart(
            title("W-correlations", parts),
            Style.countingAxis("Component"),
            Style.countingAxis("Component"),
            "Absolute w-correlation",
            cells);
    return new Picture(List.of(chart), 1, 700, 620);
  }

  private static Picture roots(Parts parts) {
    XYPlot plot =
        Style.restyled(new SquarePlot(), Style.axis("Real part"), Style.axis("Imaginary part"));
    double[] angles = IntStream.rangeClosed(0, 360).mapToDouble(Math::toRadians).toArray();
    Style.line(
        plot,
        "unit circle",
        DoubleStream.of(angles).map(Math::cos).toArray(),
        DoubleStream.of(angles).map(Math::sin).toArray(),
        Style.GREY,
        1);
    double reach = 1;
    for (int p = 0; p < parts.parts().size(); p++) {
      List<Root> roots = parts.parts().get(p).roots();
      dots(
          plot,
          parts.parts().get(p).name(),
          roots.stream().mapToDouble(Root::real).toArray(),
          roots.stream().mapToDouble(Root::imaginary).toArray(),
          p);
      reach = Math.max(reach, roots.stream().mapToDouble(Root::modulus).max().orElse(1));
    }
    plot.getDomainAxis().setRange(-1.1 * reach, 1.1 * reach);
    plot.getRangeAxis().setRange(-1.1 * reach, 1.1 * reach);
    return new Picture(List.of(Style.chart(title("Roots", parts), plot, true)), 1, 620, 660);
  }
}
