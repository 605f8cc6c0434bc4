package ssa.select;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Workers;
import ssa.decompose.Components;
import ssa.forecast.Family;
import ssa.forecast.Grid;
import ssa.forecast.Groups;
import ssa.forecast.History;
import ssa.forecast.Refits;
import ssa.forecast.Trial;
import ssa.forecast.Variant;

/**
 * The window, grouping and variant with the least RMSE of retrospective forecasts, each refitted
 * (AlMarhoobi and Pepelyshev, equation 1). Ties go to the smaller rank, then the smaller window.
 */
final class BestModel {
  private static final int RANKS = 16;
  private static final int ORIGINS = 12;

  /** Errors closer than this share of the series' size are tied. */
  private static final double TIE = 1e-10;

  private record Candidate(Grid grid, int slot, int rank, double rmse) {}

  private BestModel() {}

  static Choice search(Plan plan, int[] given) {
    History history = plan.history();
    int horizon = plan.tuneHorizon();
    int count =
        plan.settings()
            .integer(ModelOption.TUNE_ORIGINS, Math.max(1, Math.min(ORIGINS, history.size() / 8)));
    int first = history.size() - horizon - count + 1;
    int[] windows = given.length > 0 ? given : Candidates.textbookWindows(plan, first);
    List<Variant> variants = plan.variants(Variant.VECTOR, Variant.RECURRENT);
    List<Grid> grids = new ArrayList<>();
    List<int[]> ranks = new ArrayList<>();
    for (int window : windows) {
      ranks.add(plan.ranks(window, IntStream.rangeClosed(1, RANKS)));
      grids.add(new Grid(plan.textbook(window), plan.groups(ranks.get(grids.size())), variants));
    }
    List<Refits> refits = grids.stream().map(grid -> new Refits(history, grid, horizon)).toList();
    List<double[][]> forecasts =
        Workers.map(
            grids.size() * count,
            plan.settings().threads(),
            i -> refits.get(i / count).at(first + i % count));
    List<Candidate> candidates = new ArrayList<>();
    for (int w = 0; w < grids.size(); w++) {
      Grid grid = grids.get(w);
      for (int slot = 0; slot < grid.size(); slot++) {
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          trials.add(new Trial(first + i, forecasts.get(w * count + i)[slot]));
        }
        int rank = plan.settings().isSet(ModelOption.GROUPING) ? 0 : ranks.get(w)[grid.group(slot)];
        candidates.add(new Candidate(grid, slot, rank, Trial.rmse(history, trials)));
      }
    }
    candidates.removeIf(candidate -> !Double.isFinite(candidate.rmse));
    int scored = candidates.size();
    while (!candidates.isEmpty()) {
      Candidate best = best(candidates, TIE * Stats.maxAbs(plan.series().values()));
      Groups group = best.rank == 0 ? best.grid.groups() : Groups.of(Components.prefix(best.rank));
      Grid single = new Grid(best.grid.design(), group, List.of(best.grid.variant(best.slot)));
      if (Family.fit(history, history.size(), single).group(0).isPresent()) {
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

  private static Candidate best(List<Candidate> candidates, double tie) {
    double least = candidates.stream().mapToDouble(Candidate::rmse).min().orElseThrow();
    return candidates.stream()
        .filter(candidate -> candidate.rmse <= least + tie)
        .min(
            Comparator.comparingInt(Candidate::rank)
                .thenComparingInt(c -> c.grid.design().window()))
        .orElseThrow();
  }
}
