package ssa.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Progress;
import ssa.core.Ranges;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Gaps;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.evaluate.Sweep.Cell;
import ssa.fit.BestModel;
import ssa.fit.Plan;
import ssa.members.Groups;
import ssa.select.GroupingRule;
import ssa.select.ModelOption;
import ssa.select.Selection;
import ssa.select.Settings;
import ssa.select.WindowRule;

/** Sets a sweep's best models against their neighbours and against the automatic rules. */
@Internal
public final class Hindsight {
  /** The grouping rules that choose without hindsight. */
  public static final List<GroupingRule> RULES =
      List.of(GroupingRule.WCOR, GroupingRule.PGRAM, GroupingRule.MDL, GroupingRule.LOCAL_SEARCH);

  private final Sweep sweep;

  /** A grouping that differs from a prefix by one component, and its error. */
  public record Neighbour(Components group, double error) {}

  /** The most origins on which the grouping rules are measured, and the nearest model. */
  public record Sample(int rules, int nearest) {}

  /** A sweep and its report. */
  public record Study(Sweep sweep, String report) {}

  /** Works on a finished sweep. */
  public Hindsight(Sweep sweep) {
    this.sweep = sweep;
  }

  /**
   * Does {@link Sweep#run} and {@link #report} under one figure of progress, which counts the
   * origins of both.
   */
  public static Study study(
      Series series,
      Settings settings,
      List<WindowRule> windows,
      int horizon,
      int origins,
      int every,
      List<GroupingRule> rules,
      Sample ruleOrigins,
      Progress progress) {
    Sweep sweep = new Sweep(series, settings, windows, horizon, origins, every);
    long count = sweep.origins().count();
    // The grid, the neighbours of two optima, the best cell and each rule, the nearest model, and
    // the grid on earlier
    // values.
    Stages stages =
        new Stages(
            progress,
            2 * sweep.parts()
                + 2 * count
                + (1 + rules.size()) * Math.min(ruleOrigins.rules, count)
                + 2 * Math.min(ruleOrigins.nearest, count));
    sweep.fill(stages);
    String report = new Hindsight(sweep).report(rules, ruleOrigins);
    stages.finish();
    return new Study(sweep, report);
  }

  /**
   * The best grouping that lacks one of a prefix's components or has one more (Knapik et al.,
   * equation 5).
   */
  public Optional<Neighbour> bestNeighbour(Cell cell, Metric metric) {
    int highest =
        Math.min(
            sweep.shortest(cell.window()),
            Math.max(Sweep.RANKS, Math.min(Limits.RANK, cell.rank() + 1)));
    IntFunction<IntStream> toggled =
        k -> IntStream.rangeClosed(1, highest).filter(j -> (j <= cell.rank()) != (j == k));
    List<Components> groups =
        IntStream.rangeClosed(cell.rank() == 1 ? 2 : 1, highest)
            .mapToObj(k -> Components.of(toggled.apply(k).toArray()))
            .toList();
    List<StepErrors> errors =
        sweep.measure(
            cell.window(), Groups.of(groups), List.of(cell.variant()), sweep.origins().count());
    return IntStream.range(0, groups.size())
        .mapToObj(g -> new Neighbour(groups.get(g), errors.get(g).overall(metric)))
        .filter(neighbour -> Double.isFinite(neighbour.error))
        .min(Comparator.comparingDouble(Neighbour::error));
  }

  /** A rule's errors with a cell's window and variant, on a number of evenly spread origins. */
  public StepErrors errors(GroupingRule rule, Cell like, int sample) {
    Settings settings = tuned().withGrouping(rule).withVariant(like.variant());
    return errors(sweep.plan().with(settings.recipe()).groups(), like, sample);
  }

  private StepErrors errors(Groups group, Cell like, int sample) {
    return sweep.measure(like.window(), group, List.of(like.variant()), sample).get(0);
  }

  /**
   * The cell that has the least RMSE on the values before the first origin, as {@code -select best}
   * picks.
   */
  public Optional<Cell> chosenBeforehand() {
    Series past = sweep.series().head(sweep.origins().first());
    Plan plan = sweep.plan().with(tuned().recipe());
    int origins = BestModel.origins(plan.recipe(), past.size());
    Progress stage = sweep.stages().next(sweep.parts());
    Sweep earlier = Sweep.run(past, tuned(), sweep.windows(), plan.tuneHorizon(), origins, stage);
    Function<Cell, Optional<Cell>> counterpart =
        old ->
            sweep.best(
                Metric.RMSE,
                cell ->
                    cell.window().equals(old.window())
                        && cell.rank() == old.rank()
                        && cell.variant() == old.variant());
    return earlier
        .best(Metric.RMSE, cell -> counterpart.apply(cell).isPresent())
        .flatMap(counterpart);
  }

  /** The sweep's settings, tuning on its own horizon unless they name another. */
  private Settings tuned() {
    Settings settings = sweep.settings();
    return settings.isSet(ModelOption.TUNE_HORIZON)
        ? settings
        : settings.with(ModelOption.TUNE_HORIZON, "" + sweep.origins().horizon());
  }

  /** The report, with the rules measured on a sample of the origins. */
  public String report(List<GroupingRule> rules, Sample ruleOrigins) {
    List<String> lines = new ArrayList<>();
    Series series = sweep.series();
    lines.add("Sweep of " + series.name() + ": " + sweep.origins().describe(series) + ".");
    lines.addAll(Notes.texts(Notes.ofData(Gaps.fill(series).typedNotes())));
    long failed =
        sweep.cells().stream()
            .filter(cell -> Double.isNaN(cell.errors().overall(Metric.MAE)))
            .count();
    Cell best = best(Metric.MAE);
    if (failed > 0) {
      lines.add(
          "Empty rows: "
              + Text.count(failed, "model")
              + " had no recurrence, or too few components, at some origin.");
    }
    lines.add(optimum("mean", best, Metric.MAE));
    lines.add(optimum("maximum", best(Metric.MAX_ERROR), Metric.MAX_ERROR));
    lines.add("Efficiency (hindsight's error / the rule's):");
    for (WindowRule window : sweep.windows()) {
      if (Ranges.parse(window.toString()).length == 0) {
        lines.add(efficiency("-window " + window, () -> windowEfficiency(window, best)));
      }
    }
    int sample = Math.min(ruleOrigins.rules, sweep.origins().count());
    double bound = bound(best, sample);
    for (GroupingRule rule : rules) {
      Supplier<String> measure =
          () ->
              ratio(bound, errors(rule, best, sample).overall(Metric.MAE))
                  + " ("
                  + basis(sample)
                  + ")";
      lines.add(efficiency("-grouping " + rule, measure));
    }
    lines.add(efficiency("-select best", this::selectionEfficiency));
    lines.add(efficiency("-select nearest", () -> nearestEfficiency(best, ruleOrigins.nearest)));
    return String.join("\n  ", lines);
  }

  private Cell best(Metric metric) {
    String none =
        "No model of the sweep works at every origin; use longer windows, lower ranks or fewer origins.";
    return sweep.best(metric, cell -> true).orElseThrow(() -> new SsaException(none));
  }

  private String optimum(String kind, Cell cell, Metric metric) {
    double error = cell.errors().overall(metric);
    String share = Text.percent(error / sweep.scale().span());
    String local =
        bestNeighbour(cell, metric)
            .filter(neighbour -> neighbour.error < error * (1 - 1e-9))
            .map(better -> "components " + better.group + " give " + Text.number(better.error))
            .map(better -> "It is not a local optimum: " + better + ".")
            .orElse("It is a local optimum among the groupings that differ by one component.");
    return Text.format(
        "Best prefix in hindsight by %s error: %s; %s %s, %s of the span. %s",
        kind, describe(cell), metric.column(), Text.number(error), share, local);
  }

  private String windowEfficiency(WindowRule window, Cell best) {
    int[] lengths = IntStream.of(sweep.lengths(window)).sorted().distinct().toArray();
    double error =
        sweep
            .best(Metric.MAE, cell -> cell.window().equals(window))
            .map(cell -> cell.errors().overall(Metric.MAE))
            .orElse(Double.NaN);
    return ratio(best.errors().overall(Metric.MAE), error)
        + " (MAE of its best prefix; lengths "
        + Ranges.format(lengths)
        + ")";
  }

  private String selectionEfficiency() {
    Cell chosen =
        chosenBeforehand()
            .orElseThrow(() -> new SsaException("Too few values come before the first origin."));
    double bound = best(Metric.RMSE).errors().overall(Metric.RMSE);
    String ratio = ratio(bound, chosen.errors().overall(Metric.RMSE));
    return ratio + " (RMSE; before the first origin it chose " + describe(chosen) + ")";
  }

  /**
   * At hindsight's window, as the grouping rules are rated; the other choices are the rule's own.
   */
  private String nearestEfficiency(Cell best, int most) {
    int sample = Math.min(most, sweep.origins().count());
    Settings settings =
        tuned().withWindow(best.window()).withSelection(Selection.NEAREST).withLevel(0);
    double error = sweep.measure(settings, sample).overall(Metric.MAE);
    return ratio(bound(best, sample), error) + " (" + basis(sample) + ")";
  }

  private double bound(Cell best, int sample) {
    return errors(Groups.of(Components.prefix(best.rank())), best, sample).overall(Metric.MAE);
  }

  private String basis(int sample) {
    return sample < sweep.origins().count()
        ? "MAE on " + sample + " of the origins; -rule-origins takes more"
        : "MAE";
  }

  private static String efficiency(String rule, Supplier<String> measure) {
    try {
      return "  " + rule + ": " + measure.get();
    } catch (SsaException e) {
      return "  " + rule + ": not measured. " + e.getMessage();
    }
  }

  private static String ratio(double bound, double error) {
    if (Double.isNaN(error)) {
      throw new SsaException("It gives no forecast at some origin.");
    }
    return Text.format("%.3f", bound == error ? 1 : bound / error);
  }

  private static String describe(Cell cell) {
    return Text.format(
        "window %s, rank %d, %s", cell.window(), cell.rank(), Text.name(cell.variant()));
  }
}
