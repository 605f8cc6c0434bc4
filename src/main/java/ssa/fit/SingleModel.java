package ssa.fit;

import java.util.ArrayList;
import java.util.List;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.Workers;
import ssa.distribution.Trial;
import ssa.forecast.Combination;
import ssa.forecast.ModelKind;
import ssa.members.Family;
import ssa.members.Grid;
import ssa.members.Member;
import ssa.members.Origin;
import ssa.prepare.Trend;

/** Fits one SSA model, whose grid has a single cell. */
final class SingleModel {
  private SingleModel() {}

  /**
   * Fits the model and tries it on the past.
   *
   * @param seen how many of the last values took part in choosing it, and so must not judge it
   */
  static Choice fit(Plan plan, Grid grid, int seen) {
    return tried(plan, grid, untried(plan, grid, false), seen);
  }

  /** For a model that is known to follow the series, which no longer window would do better. */
  static Choice exact(Plan plan, Grid grid) {
    return tried(plan, grid, untried(plan, grid, true), 0);
  }

  private static Choice tried(Plan plan, Grid grid, Choice choice, int seen) {
    return plan.recipe().wantsDistribution()
        ? choice.with(ModelKind.SINGLE, trials(plan, grid, plan.history().size() - seen), List.of())
        : choice;
  }

  /**
   * The model without trials.
   *
   * @param searched whether its window is known to do as well as longer ones
   */
  static Choice untried(Plan plan, Grid grid, boolean searched) {
    int length = plan.history().size();
    int window = grid.embedding().window();
    if (!grid.embedding().fits(plan.history(), length)) {
      throw SsaException.of(
          "Window %d is too long for %d differences; use 2 to %d.", window, length - 1, length - 2);
    }
    Member member = grid.at(new Origin(plan.history(), length)).only();
    List<Note> lines =
        new ArrayList<>(List.of(Note.Kind.MODEL.note("Chosen: %s.", member.describe())));
    if (!searched && window < plan.periods().shortest()) {
      lines.add(
          Note.Kind.UNSUITED_OPTION.note(
              "Warning: window %d is too short to hold the period of %s; a longer one may forecast better.",
              window, Text.number(plan.periods().shortest(), 5)));
    }
    if (grid.embedding().preparations().steps().stream().noneMatch(Trend.class::isInstance)) {
      grid.embedding()
          .kind()
          .warning(plan.adjusted())
          .ifPresent(line -> lines.add(Note.Kind.UNSUITED_OPTION.note("%s", line)));
    }
    return Choice.alone(ModelKind.SINGLE, plan, List.of(member), List.of(), lines);
  }

  private static List<Trial> trials(Plan plan, Grid grid, int length) {
    List<Fold> folds = Fold.recentAndEarlier(plan, length);
    Pool pool = new Pool(plan, List.of(new Family(grid.cells(), 1)));
    Combination alone = Combination.plain(Double.NEGATIVE_INFINITY);
    return Workers.map(
            folds.size(),
            plan.recipe().threads(),
            f ->
                new Scores(plan, folds.get(f), pool.fit(folds.get(f).start()))
                    .trials(alone, List.of(pool.priors())))
        .stream()
        .flatMap(List::stream)
        .toList();
  }
}
