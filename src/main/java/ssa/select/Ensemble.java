package ssa.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.decompose.Decomposition;
import ssa.forecast.Family;
import ssa.forecast.Grid;
import ssa.forecast.History;
import ssa.forecast.Trial;

/**
 * The default model. Candidates are scored on the latest stretch of the series and refitted to all
 * of it, and then they vote. The vote is judged on two stretches, each under the weights earned on
 * the other, so that its errors come from values that neither bases nor weights had seen.
 */
final class Ensemble {
  private Ensemble() {}

  static Choice fit(Plan plan, int[] windows) {
    History history = plan.history();
    List<Grid> grids = Candidates.ensemble(plan, windows);
    List<Fold> folds = Fold.recentAndEarlier(plan, history.size());
    if (folds.isEmpty()) {
      throw SsaException.of(
          "-tune-horizon and -tune-origins leave none of the %d values to fit; lower them.",
          history.size());
    }
    Scores recent = new Scores(plan, folds.get(0), grids);
    // If nothing could be scored, as with a very long window, all count alike.
    double[] alike =
        grids.stream()
            .flatMapToDouble(g -> DoubleStream.of(Vectors.filled(g.size(), 1.0 / g.size())))
            .toArray();
    double[] weights = Stats.max(recent.weights()) > 0 ? recent.weights() : alike;
    List<Trial> trials = new ArrayList<>();
    if (plan.settings().level() > 0) {
      double[] other = alike;
      if (folds.size() > 1) {
        Scores earlier = new Scores(plan, folds.get(1), grids);
        trials.addAll(earlier.trials(weights));
        other = Stats.max(earlier.weights()) > 0 ? earlier.weights() : alike;
      }
      trials.addAll(recent.trials(other));
    }
    NavigableMap<Integer, String> failures = new java.util.concurrent.ConcurrentSkipListMap<>();
    String none =
        Text.format(
            "No SSA model with %s can be fitted to these %d values; use a longer window or lower ranks.",
            plan.settings(), history.size());
    return refit(plan, grids, weights, trials, failures)
        .or(() -> refit(plan, grids, alike, trials, failures))
        .orElseThrow(() -> new SsaException(failures.values().stream().findFirst().orElse(none)));
  }

  /** A family on all values, with the weights of its slots and a description of its heaviest. */
  private record Seat(Family family, List<Double> weights, Supplier<String> heaviest) {}

  private static Optional<Choice> refit(
      Plan plan,
      List<Grid> grids,
      double[] weights,
      List<Trial> trials,
      Map<Integer, String> failures) {
    int[] starts = new int[grids.size() + 1];
    for (int g = 0; g < grids.size(); g++) {
      starts[g + 1] = starts[g] + grids.get(g).size();
    }
    List<Seat> seats =
        Workers.map(
                grids.size(),
                plan.settings().threads(),
                g ->
                    seat(
                        plan.history(),
                        grids.get(g),
                        Arrays.copyOfRange(weights, starts[g], starts[g + 1]),
                        failures))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    if (seats.isEmpty()) {
      return Optional.empty();
    }
    List<Family> families = seats.stream().map(Seat::family).toList();
    List<Double> kept = seats.stream().flatMap(seat -> seat.weights.stream()).toList();
    Seat leader =
        Collections.max(seats, Comparator.comparing(seat -> Collections.max(seat.weights)));
    List<String> lines = new ArrayList<>(Report.ensemble(families, kept, weights.length));
    lines.add("Heaviest member: " + leader.heaviest.get());
    return Optional.of(new Choice(families, kept, trials, lines));
  }

  private static Optional<Seat> seat(
      History history, Grid grid, double[] weights, Map<Integer, String> failures) {
    if (Stats.max(weights) <= 0) {
      return Optional.empty();
    }
    Decomposition decomposition = grid.decompose(history, history.size());
    Family family;
    try {
      family = Family.fit(history, history.size(), grid, decomposition, slot -> weights[slot] > 0);
    } catch (SsaException e) {
      // A grouping rule may find nothing here and still serve the other decompositions.
      failures.put(grid.design().window(), e.getMessage());
      return Optional.empty();
    }
    List<Double> kept =
        IntStream.range(0, grid.size())
            .mapToObj(s -> family.group(s).isPresent() ? weights[s] : 0)
            .toList();
    int best = kept.indexOf(Collections.max(kept));
    return family
        .group(best)
        .map(
            group ->
                new Seat(
                    family,
                    kept,
                    () -> Report.member(grid.design(), decomposition, group, grid.variant(best))));
  }
}
