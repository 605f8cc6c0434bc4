package ssa.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;

/**
 * A grid's forecasts when it is refitted at every origin. One decomposition serves all the slots of
 * an origin, and the recurrent forecasts behind the weighted variant are shared between origins.
 * Safe for several threads.
 */
@Internal
public final class Refits {
  private static final double[] NONE = {};

  private final History history;
  private final Grid grid;
  private final int horizon;
  private final Map<List<Object>, double[][]> recurrent = new ConcurrentHashMap<>();

  /** Forecasts {@code horizon} steps of a history. */
  public Refits(History history, Grid grid, int horizon) {
    this.history = history;
    this.grid = grid;
    this.horizon = horizon;
  }

  /** Each slot's forecast from the values before an origin; no values where a slot cannot work. */
  public double[][] at(int origin) {
    double[][] forecasts = new double[grid.size()][];
    Arrays.fill(forecasts, NONE);
    if (!grid.fits(history, origin)) {
      return forecasts;
    }
    Decomposition decomposition = grid.decompose(history, origin);
    List<Components> groups = grid.groups().choose().apply(decomposition);
    List<Variant> plain =
        grid.variants().stream().map(v -> v == Variant.WEIGHTED ? Variant.RECURRENT : v).toList();
    Grid unweighted = new Grid(grid.design(), Groups.of(groups), plain);
    forecasts =
        Family.fit(history, origin, unweighted, decomposition, slot -> true)
            .forecast(history, origin, horizon);
    if (grid.variants().contains(Variant.WEIGHTED)) {
      checkLength(origin);
      Refits past = recurrentOnly(history, grid.design(), groups, horizon);
      IntFunction<double[][]> known =
          t -> recurrent.computeIfAbsent(List.of(t, groups), k -> past.at(t));
      double[][] weights = weights(history, origin, horizon, groups.size(), known);
      for (int slot = 0; slot < forecasts.length; slot++) {
        if (grid.variant(slot) == Variant.WEIGHTED) {
          WeightedForecast.apply(weights[grid.group(slot)], forecasts[slot]);
        }
      }
    }
    return forecasts;
  }

  /** Each group's weights for every step that has an origin. */
  static double[][] weights(History history, int length, Design design, List<Components> groups) {
    checkLength(length);
    return weights(
        history,
        length,
        length - WeightedForecast.firstOrigin(length),
        groups.size(),
        origin -> recurrentOnly(history, design, groups, length - origin).at(origin));
  }

  private static double[][] weights(
      History history, int length, int steps, int groups, IntFunction<double[][]> recurrent) {
    int first = WeightedForecast.firstOrigin(length);
    List<double[][]> past = IntStream.range(first, length).mapToObj(recurrent).toList();
    double[][] weights = new double[groups][];
    Arrays.setAll(
        weights,
        g -> WeightedForecast.weights(history, length, steps, t -> past.get(t - first)[g]));
    return weights;
  }

  private static Refits recurrentOnly(
      History history, Design design, List<Components> groups, int horizon) {
    return new Refits(
        history, new Grid(design, Groups.of(groups), List.of(Variant.RECURRENT)), horizon);
  }

  private static void checkLength(int length) {
    if (length > WeightedForecast.MOST_VALUES) {
      throw SsaException.of(
          "-variant weighted refits at a third of all origins and takes at most %d values, not %d;"
              + " use -variant recurrent or a shorter series.",
          WeightedForecast.MOST_VALUES, length);
    }
  }
}
