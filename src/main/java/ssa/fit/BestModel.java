package ssa.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Workers;
import ssa.distribution.Trial;
import ssa.members.Grid;
import ssa.members.Origin;
import ssa.members.Refits;
import ssa.prepare.History;
import ssa.variants.Method;

/**
 * The window, grouping and variant with the least RMSE of retrospective forecasts, each refitted
 * (AlMarhoobi and Pepelyshev, equation 1). Ties go to the smaller rank, then the smaller window.
 */
@Internal
public final class BestModel {
  /** A trend and the six harmonics of a year fit in with room to spare. */
  private static final int RANKS = 16;

  /** One origin in each month of a year. */
  private static final int ORIGINS = 12;

  /** Errors closer than this share of the series' size are tied. */
  private static final double TIE = 1e-10;

  private record Scored(Grid.Cell cell, int rank, double rmse) {}

  private BestModel() {}

  /** The number of retrospective origins on {@code length} values. */
  public static int origins(Recipe recipe, int length) {
    return recipe.tuning().origins().orElse(Math.max(1, Math.min(ORIGINS, length / 8)));
  }

  static Choice search(Plan plan, int[] given) {
    History history = plan.history();
    int horizon = plan.tuneHorizon();
    int count = origins(plan.recipe(), history.size());
    int first = history.size() - horizon - count + 1;
    int[] windows = given.length > 0 ? given : Grids.textbookWindows(plan.periods(), first);
    Recipe.Search search = plan.recipe().search();
    IntFunction<int[]> ranks = window -> search.ranks(window, IntStream.rangeClosed(1, RANKS));
    List<Method> methods = search.methods(Method.VECTOR, Method.RECURRENT);
    List<Grid> grids =
        IntStream.of(windows)
            .mapToObj(window -> plan.textbook(window, plan.groups(ranks.apply(window)), methods))
            .toList();
    List<Refits> refits = grids.stream().map(grid -> new Refits(history, grid, horizon)).toList();
    List<List<double[]>> forecasts =
        Workers.map(
            grids.size() * count,
            plan.recipe().threads(),
            i -> refits.get(i / count).at(first + i % count));
    List<Scored> candidates = new ArrayList<>();
    for (int w = 0; w < grids.size(); w++) {
      List<Grid.Cell> cells = grids.get(w).cells();
      for (int c = 0; c < cells.size(); c++) {
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          trials.add(new Trial(first + i, forecasts.get(w * count + i).get(c)));
        }
        Grid.Cell cell = cells.get(c);
        int rank = search.grouping().isPresent() ? 0 : ranks.apply(windows[w])[cell.group()];
        candidates.add(new Scored(cell, rank, Trial.rmse(history, trials)));
      }
    }
    candidates.removeIf(candidate -> !Double.isFinite(candidate.rmse));
    int scored = candidates.size();
    while (!candidates.isEmpty()) {
      Scored best = best(candidates, TIE * Stats.maxAbs(plan.adjusted()));
      Grid single =
          best.cell.grid().with(plan.groups(Math.max(1, best.rank)), List.of(best.cell.method()));
      if (single.cells().get(0).fit(new Origin(history, history.size())).isPresent()) {
        return SingleModel.fit(plan, single, history.size() - first)
            .withFirstLine(
                Text.format(
                    "Model: the best of %s, with RMSE %s over %s from the last %s.",
                    Text.count(scored, "textbook model"),
                    Text.number(best.rmse),
                    Text.count(horizon, "step"),
                    Text.count(count, "origin")));
      }
      candidates.remove(best);
    }
    throw SsaException.of(
        "No candidate can be scored on %d values with the last %d held out; use shorter windows or"
            + " lower ranks, or lower -tune-horizon or -tune-origins.",
        history.size(), history.size() - first);
  }

  private static Scored best(List<Scored> candidates, double tie) {
    double least = candidates.stream().mapToDouble(Scored::rmse).min().orElseThrow();
    return candidates.stream()
        .filter(candidate -> candidate.rmse <= least + tie)
        .min(
            Comparator.comparingInt(Scored::rank)
                .thenComparingInt(c -> c.cell.grid().embedding().window()))
        .orElseThrow();
  }
}
