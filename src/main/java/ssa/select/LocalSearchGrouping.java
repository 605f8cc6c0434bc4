package ssa.select;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.forecast.Design;
import ssa.forecast.Family;
import ssa.forecast.Grid;
import ssa.forecast.Groups;
import ssa.forecast.History;
import ssa.forecast.Variant;

/**
 * The practitioner's strategy that closes Knapik et al. The last values are held out. On the rest,
 * one walk over prefixes starts at the size of the {@code wcor} group G and one at 2, and each goes
 * downhill in mean absolute error. If the walk from 2 does at least as well, its end is the rank.
 * Otherwise the other walk's move is applied to the whole series' group G′: r = |G′| + (M − |G|).
 */
final class LocalSearchGrouping implements GroupingMethod {
  private static final int COMPONENTS = 100;

  @Override
  public int components(int window) {
    return COMPONENTS;
  }

  @Override
  public Components choose(Decomposition decomposition, Plan plan) {
    History history = new History(decomposition.values());
    int window = decomposition.window();
    int horizon = plan.tuneHorizon();
    int origins = plan.settings().integer(ModelOption.TUNE_ORIGINS, 1);
    int first = history.size() - horizon - origins + 1;
    if (first <= window) {
      throw SsaException.of(
          "-grouping local-search holds out %d of %d values, which leaves too few for window %d;"
              + " use a shorter window, or lower -tune-horizon or -tune-origins.",
          history.size() - first, history.size(), window);
    }
    List<Decomposition> past =
        IntStream.range(first, first + origins)
            .mapToObj(origin -> Decomposition.of(history.head(origin), window, COMPONENTS))
            .toList();
    int highest = Math.max(1, Math.min(window - 1, past.get(0).rank()));
    Map<Integer, Double> errors = new HashMap<>();
    IntToDoubleFunction error =
        rank ->
            rank < 1 || rank > highest
                ? Double.POSITIVE_INFINITY
                : errors.computeIfAbsent(rank, r -> error(history, past, first, r, plan));
    int start = new WcorGrouping().choose(past.get(0), plan).size();
    int fromGroup = walk(Math.min(start, highest), error);
    int fromTwo = walk(Math.min(2, highest), error);
    if (error.applyAsDouble(fromTwo) <= error.applyAsDouble(fromGroup)) {
      return Components.prefix(fromTwo);
    }
    int rank = new WcorGrouping().choose(decomposition, plan).size() + fromGroup - start;
    return Components.prefix(Math.max(1, Math.min(highest, rank)));
  }

  /** Steps to the better neighbour, the lower on a tie, until neither is better. */
  static int walk(int start, IntToDoubleFunction error) {
    int rank = start;
    while (true) {
      int next =
          error.applyAsDouble(rank - 1) <= error.applyAsDouble(rank + 1) ? rank - 1 : rank + 1;
      if (!(error.applyAsDouble(next) < error.applyAsDouble(rank))) {
        return rank;
      }
      rank = next;
    }
  }

  private static double error(
      History history, List<Decomposition> past, int first, int rank, Plan plan) {
    int horizon = plan.tuneHorizon();
    Design design = Design.textbook(past.get(0).window());
    Grid grid =
        new Grid(
            design,
            Groups.of(Components.prefix(rank)),
            plan.variants(Variant.VECTOR).subList(0, 1));
    double sum = 0;
    for (int i = 0; i < past.size(); i++) {
      int origin = first + i;
      double[] forecast =
          Family.fit(history, origin, grid, past.get(i), slot -> true)
              .forecast(history, origin, horizon)[0];
      if (forecast.length == 0 || !Vectors.finite(forecast)) {
        return Double.POSITIVE_INFINITY;
      }
      for (int h = 0; h < horizon; h++) {
        sum += Math.abs(forecast[h] - history.value(origin + h));
      }
    }
    return sum;
  }
}
