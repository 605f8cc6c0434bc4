package ssa.select;

import java.util.ArrayList;
import java.util.List;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.forecast.Design;
import ssa.forecast.Family;
import ssa.forecast.Grid;
import ssa.forecast.History;
import ssa.forecast.Trial;

/** Fits one SSA model, whose grid has a single slot. */
final class SingleModel {
  private SingleModel() {}

  /**
   * Fits the model and tries it on the past.
   *
   * @param seen how many of the last values took part in choosing it, and so must not judge it
   */
  static Choice fit(Plan plan, Grid grid, int seen) {
    History history = plan.history();
    int length = history.size();
    Design design = grid.design();
    if (design.span() >= length) {
      throw SsaException.of(
          "Window %d is too long for %d differences; use 2 to %d.",
          design.window(), length - 1, length - 2);
    }
    Decomposition decomposition = grid.decompose(history, length);
    Family family = Family.fit(history, length, grid, decomposition, slot -> true);
    family.requireMember();
    Components group = family.group(0).orElseThrow();
    List<String> lines = new ArrayList<>();
    lines.add("Chosen: " + Report.member(design, decomposition, group, grid.variant(0)));
    if (design.window() < plan.periods().shortest()) {
      lines.add(
          Text.format(
              "Warning: window %d is too short to hold the period of %s; a longer one may forecast better.",
              design.window(), Text.number(plan.periods().shortest(), 5)));
    }
    List<Trial> trials =
        plan.settings().level() == 0 ? List.of() : trials(plan, grid, length - seen);
    return new Choice(List.of(family), List.of(1.0), trials, lines);
  }

  private static List<Trial> trials(Plan plan, Grid grid, int length) {
    List<Fold> folds = Fold.recentAndEarlier(plan, length);
    List<double[][][]> forecasts =
        Workers.map(
            folds.size(),
            plan.settings().threads(),
            f -> folds.get(f).forecasts(plan.history(), grid));
    List<Trial> trials = new ArrayList<>();
    for (int f = 0; f < folds.size(); f++) {
      for (int i = 0; i < folds.get(f).origins().size(); i++) {
        double[] forecast = forecasts.get(f)[i][0];
        if (forecast.length > 0 && Vectors.finite(forecast)) {
          trials.add(new Trial(folds.get(f).origins().get(i), forecast));
        }
      }
    }
    return trials;
  }
}
