package ssa.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.decompose.Periodogram;
import ssa.select.Parts;

/** Pictures of some selected components, and of what all groups leave. */
@Internal
public final class SelectionCharts {
  /** The autocorrelation is drawn up to the window, but for at most this many lags. */
  private static final int MOST_LAGS = 400;

  private static final int FEWEST_LAGS = 24;

  /**
   * The autocorrelations of white noise lie within this many of their deviations, 95 times in 100.
   */
  private static final double CHANCE = 1.96;

  /** A longer periodogram is drawn from the greatest power of this many stretches. */
  private static final int STRETCHES = 2000;

  private SelectionCharts() {}

  private static String named(Components components) {
    return (components.size() == 1 ? "component " : "components ") + components;
  }

  /**
   * The sum of some components over the series. One without the level would be flat or out of sight
   * there, and so gets the foot of the picture and an axis of its own.
   *
   * @param forecast that of the groups, if the model is theirs
   */
  public static Picture sum(Parts parts, Components components, Optional<ForecastChart> forecast) {
    Series series = parts.series();
    double[] values = series.values();
    double[] sum = parts.decomposition().reconstruct(components);
    double mean = Stats.mean(values);
    boolean apart =
        Math.abs(Stats.mean(sum) - mean)
            > Math.max(Math.abs(Stats.mean(sum)), Stats.deviation(values) / 2);
    TimePlot time = new TimePlot(series);
    forecast.ifPresent(chart -> chart.band(time.plot()));
    time.line("observed", 0, values, Style.GREY, 1.1f);
    time.line("sum", 0, sum, Style.BLUE, apart ? 1 : 1.5f);
    if (apart && Stats.min(sum) < Stats.max(sum)) {
      NumberAxis own = Style.axis("");
      own.setTickLabelPaint(Style.BLUE);
      double span = Stats.max(sum) - Stats.min(sum);
      own.setRange(Stats.min(sum) - 0.1 * span, Stats.max(sum) + 2 * span);
      time.plot().getRangeAxis().setLowerMargin(0.6);
      time.plot().setRangeAxis(1, own);
      time.plot().mapDatasetToRangeAxis(time.plot().getDatasetCount() - 1, 1);
    }
    forecast.ifPresent(
        chart ->
            time.line(
                "forecast", chart.series().size(), chart.forecast().values(), Style.RED, 1.8f));
    String title =
        Text.capital(named(components))
            + (apart ? " (right axis)" : "")
            + (forecast.isPresent() ? ", forecast" : "");
    return Picture.of(Style.chart("", time.plot(), false))
        .withReadout(
            SeriesCharts.readout(
                series.timeline(),
                series.size(),
                t ->
                    List.of(
                        "observed: " + Text.number(values[t], SeriesCharts.DIGITS),
                        "sum: " + Text.number(sum[t], SeriesCharts.DIGITS))))
        .compact(title);
  }

  /** How the variance of their sum spreads over the frequencies. */
  public static Picture periodogram(Parts parts, Components components) {
    double[] sum = parts.decomposition().reconstruct(components);
    double[] powers = new Periodogram(Vectors.plus(sum, -Stats.mean(sum))).powers();
    Vectors.scale(powers, 100 / Math.max(Double.MIN_NORMAL * 1e3, Vectors.sum(powers)));
    int stretch = (powers.length - 1) / STRETCHES + 1;
    Comparator<Integer> power = Comparator.comparingDouble(k -> powers[k]);
    IntBinaryOperator greatest =
        (from, to) ->
            IntStream.range(from, Math.min(powers.length, to)).boxed().max(power).orElseThrow();
    int[] shown =
        IntStream.iterate(0, k -> k < powers.length, k -> k + stretch)
            .map(k -> greatest.applyAsInt(k, k + stretch))
            .toArray();
    XYPlot plot = Style.plot(Style.axis("Cycles a step"), Style.axis("Percent of the variance"));
    Style.line(
        plot,
        "power",
        IntStream.of(shown).mapToDouble(k -> (double) k / sum.length).toArray(),
        Vectors.at(powers, shown),
        Style.BLUE,
        1.2f);
    int peak = greatest.applyAsInt(0, powers.length);
    IntFunction<String> period =
        k -> k == 0 ? "no period" : "period " + Text.number((double) sum.length / k, 3);
    return Picture.of(Style.chart("", plot, false))
        .withReadout(
            x -> {
              int k = (int) Math.max(0, Math.min(powers.length - 1, Math.round(x * sum.length)));
              return Optional.of(
                  new Picture.Readout(
                      (double) k / sum.length,
                      List.of(period.apply(k), Text.number(powers[k], 3) + "% of the variance")));
            })
        .compact("Periodogram, %: peak at " + period.apply(peak));
  }

  /** The factor vector of each: V = XᵀU / σ, which says how strong its pattern is at each time. */
  public static Picture factorVectors(Parts parts, Components components) {
    return DecompositionCharts.vectors(
        IntStream.of(components.numbers()),
        k -> "Factor vector " + k,
        k -> {
          double[] right =
              parts.decomposition().elementary(Components.of(k)).get(0).right().clone();
          Vectors.normalise(right);
          return Arrays.copyOf(right, Math.min(DecompositionCharts.LONGEST, right.length));
        });
  }

  /** Each one's eigenvector against the next one's. */
  public static Picture pairs(Parts parts, Components components) {
    return DecompositionCharts.pairs(parts.decomposition(), components.numbers());
  }

  /** The residual's autocorrelations, between the limits that white noise mostly keeps to. */
  public static Picture residualAutocorrelation(Parts parts) {
    double[] residual = Objects.requireNonNull(parts.columns().get("residual"));
    int lags =
        Math.min(
            residual.length - 1,
            Math.max(FEWEST_LAGS, Math.min(MOST_LAGS, parts.decomposition().window())));
    double[] all = Periodogram.autocorrelation(residual);
    double limit = CHANCE / Math.sqrt(residual.length);
    XYPlot plot = Style.plot(Style.countingAxis("Lag"), Style.axis("Autocorrelation"));
    // One line draws all the bars, with a gap after each.
    double[] x = IntStream.range(0, 3 * lags).map(i -> i / 3 + 1).asDoubleStream().toArray();
    double[] y =
        IntStream.range(0, 3 * lags)
            .mapToDouble(i -> i % 3 == 0 ? 0 : i % 3 == 1 ? all[i / 3 + 1] : Double.NaN)
            .toArray();
    Style.line(plot, "autocorrelation", x, y, Style.BLUE, 1.6f);
    DoubleStream.of(-limit, limit)
        .forEach(
            at ->
                Style.line(
                    plot,
                    "white noise",
                    new double[] {0, lags + 1},
                    new double[] {at, at},
                    Style.RED,
                    1));
    int beyond = Vectors.indices(lags, h -> Math.abs(all[h + 1]) > limit).length;
    return Picture.of(Style.chart("", plot, false))
        .withReadout(
            at -> {
              int lag = (int) Math.max(1, Math.min(lags, Math.round(at)));
              return Optional.of(
                  new Picture.Readout(lag, List.of("lag " + lag, Text.number(all[lag], 3))));
            })
        .compact(Text.format("Residual: %d of %d beyond noise", beyond, lags));
  }
}
