package ssa.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ssa.core.Note;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.distribution.Trial;
import ssa.forecast.ModelKind;
import ssa.members.Folded;
import ssa.members.Grid;
import ssa.members.Member;
import ssa.prepare.Preparations;

/**
 * The textbook model whose forecast lies nearest the default's. A search by retrospective errors
 * mostly finds the model that was lucky; this one lets the default's vote stand in for the future.
 */
final class NearestModel {
  /** The options that the search settles, or that only serve it. */
  private static final Map<String, Boolean> SETTLED =
      Stream.of(
              "window",
              "grouping",
              "variant",
              "transform",
              "select",
              "ranks",
              "members",
              "point",
              "outliers",
              "clusters",
              "bands",
              "threshold",
              "threads")
          .collect(Collectors.toUnmodifiableMap(name -> name, name -> true));

  private NearestModel() {}

  /** {@code windows} holds those of {@code -window}, if it is set. */
  static Choice fit(Plan plan, int[] windows) {
    double[] values = plan.adjusted();
    Series observed = plan.observed();
    Series series =
        Series.of(observed.name(), values, observed.timeline().from(plan.cleaning().start()));
    Fitter.Fitted lead = Fitter.fitted(Plan.ofModel(plan.recipe().unpinned(), series, List.of()));
    Distance distance = Distance.from(lead.model(), plan.tuneHorizon());
    NearestSearch search = new NearestSearch(plan, distance);
    Optional<NearestSearch.Found> nearest = search.among(windows);
    boolean open = plan.recipe().search().leavesGroupOpen();
    if (open && nearest.filter(found -> !runsAway(found.forecast(), distance, values)).isEmpty()) {
      return fallback(plan, distance);
    }
    NearestSearch.Found found =
        nearest.orElseThrow(
            () ->
                SsaException.of(
                    "No textbook model with %s can forecast these %d values; use a longer window or fewer components.",
                    plan.recipe().options(), values.length));
    Grid grid = found.grid();
    double[] apart = distance.gaps(found.forecast());
    boolean borrows = plan.recipe().wantsDistribution() && !lead.choice().trials().isEmpty();
    // Only a series without noise has the same components at an earlier origin.
    boolean exact =
        !lead.choice().hasVotes()
            && lead.choice().kind() != ModelKind.DISCONTINUED
            && Stats.max(apart) <= 1e-6 * Stats.maxAbs(values);
    Choice choice =
        exact
            ? SingleModel.exact(plan, grid)
            : SingleModel.untried(plan, grid, windows.length != 1);
    if (borrows) {
      choice =
          choice.with(
              ModelKind.NEAREST,
              widened(lead.choice().trials(), lead.plan(), values, apart),
              widened(lead.choice().far(), lead.plan(), values, apart));
    }
    List<Note> notes = new ArrayList<>();
    notes.add(distance(plan, lead, distance, apart));
    if (borrows) {
      notes.add(
          Note.Kind.INTERVALS.note(
              "Intervals: from the default's retrospective errors, widened by that distance."));
    }
    notes.add(
        Note.Kind.MODEL.note("These options give this forecast again: %s", pins(plan, found)));
    return choice
        .withFirstLine(
            Text.format(
                "Model: of %s, the one whose forecast lies nearest the default's.",
                Text.count(search.tried(), "textbook model")))
        .withNotes(notes);
  }

  /**
   * Whether a forecast's near steps lie further from the default's than the series spans, and than
   * its last value does.
   */
  private static boolean runsAway(double[] forecast, Distance distance, double[] values) {
    double[] last = Vectors.filled(distance.steps(), values[values.length - 1]);
    double limit = Math.max(Stats.max(values) - Stats.min(values), distance.ofNear(last));
    return distance.ofNear(forecast) > limit + 1e-6 * Stats.maxAbs(values);
  }

  /** After zeros and then one or two values, say, every model is vertical or explodes. */
  private static Choice fallback(Plan plan, Distance distance) {
    double[] values = plan.adjusted();
    boolean last =
        distance.of(Vectors.filled(distance.steps(), values[values.length - 1]))
            <= distance.of(Vectors.filled(distance.steps(), Stats.mean(values)));
    Member level =
        new Folded(
            Preparations.NONE, Folded.Shape.FLAT, last ? 1 : values.length, Folded.Average.MEAN);
    Note why =
        Note.Kind.FALLBACK.note(
            "Model: fallback. Every textbook model that was tried has no recurrence or runs away, so the %s is repeated.",
            last ? "last value" : "mean");
    return Choice.alone(ModelKind.FALLBACK, plan, List.of(level), List.of(), List.of(why));
  }

  /**
   * The default's trials as they would be for a forecast that lies some way from it at each step:
   * the two errors add in their squares. The chosen components would be others at an earlier
   * origin, so the model cannot be tried there itself.
   */
  private static List<Trial> widened(
      List<Trial> trials, Plan lead, double[] values, double[] apart) {
    int start = values.length - lead.history().size();

    List<Trial> widened = new ArrayList<>();
    for (Trial trial : trials) {
      double[] forecast = new double[trial.forecast().length];
      for (int h = 0; h < forecast.length; h++) {
        double error = lead.history().value(trial.origin() + h) - trial.forecast()[h];
        double size = Math.hypot(error, apart[Math.min(h, apart.length - 1)]);
        forecast[h] = values[start + trial.origin() + h] - Math.copySign(size, error);
      }
      widened.add(new Trial(start + trial.origin(), forecast));
    }
    return widened;
  }

  /** What an overlay leaves has units of its own, so there the distance is told as a share. */
  private static Note distance(Plan plan, Fitter.Fitted lead, Distance distance, double[] apart) {
    double near = Stats.mean(Arrays.copyOf(apart, distance.near()));
    double far = Stats.mean(Arrays.copyOfRange(apart, distance.near(), apart.length));
    double rmse = lead.model().accuracy().rmse();
    boolean overlaid = plan.recipe().future().overlay().isPresent();
    double deviation = Math.max(Stats.deviation(plan.adjusted()), Double.MIN_NORMAL);
    DoubleFunction<String> spelt =
        size -> overlaid ? Text.percent(size / deviation) : Text.number(size, 3);
    String text =
        Text.format(
            "it lies %s from the default's forecast in the mean over the next %s, and %s over the %d after those.%s%s",
            spelt.apply(near),
            Text.count(distance.near(), "step"),
            spelt.apply(far),
            apart.length - distance.near(),
            Double.isNaN(rmse)
                ? ""
                : " The default's retrospective RMSE is " + spelt.apply(rmse) + ".",
            overlaid ? " These are shares of the deviation of what the overlay leaves." : "");
    return near > rmse + 1e-6 * Stats.maxAbs(lead.plan().adjusted())
        ? Note.Kind.UNSUITED_OPTION.note(
            "Warning: no textbook model that was tried comes close; %s", text)
        : Note.Kind.INTERVALS.note("Distance: %s", text);
  }

  private static String pins(Plan plan, NearestSearch.Found found) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "-window", "" + found.grid().embedding().window(),
                "-grouping", found.group().toString(),
                "-variant", Text.name(found.grid().methods().get(0))));
    List<String> others = Options.split(plan.recipe().options());
    if (Options.take(others, SETTLED).values("transform").contains("log") || found.logarithms()) {
      words.addAll(List.of("-transform", "log"));
    }
    words.addAll(others);
    return Options.join(words);
  }
}
