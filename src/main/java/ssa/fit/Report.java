package ssa.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import ssa.core.Note;
import ssa.core.Ranges;
import ssa.core.Text;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.distribution.Trial;
import ssa.forecast.Bounds;
import ssa.forecast.Ensemble;
import ssa.forecast.ModelKind;
import ssa.forecast.Uncertainty;
import ssa.forecast.WeightedMember;
import ssa.members.Member;

/** The words in which a model says what was chosen and why. */
final class Report {

  private Report() {}

  static String title(Series observed) {
    return Text.format(
        "SSA model of %s: %s, origin %s.",
        observed.name(),
        Text.count(observed.size(), "value"),
        observed.timeline().label(observed.size() - 1));
  }

  /**
   * The lines under the title.
   *
   * @param retrospect those on the retrospective errors
   */
  static List<Note> notes(
      Plan plan, Choice choice, Uncertainty uncertainty, List<Note> retrospect) {
    List<Note> lines = new ArrayList<>(Notes.ofData(plan.observed().typedNotes()));
    lines.add(Outline.periods(plan.observed().timeline(), plan.periods()));
    lines.addAll(Overlaid.notes(plan, choice.ensemble().members()));
    lines.addAll(plan.cleaning().notes());
    lines.addAll(retrospect);
    if (retrospect.isEmpty()) {
      lines.add(
          Note.Kind.TRACK_RECORD.note(
              "In the past: this model was not tried on past values; check it with backtest."));
    }
    if (retrospect.isEmpty()
        && plan.recipe().wantsDistribution()
        && choice.trials().isEmpty()
        && !choice.hasVotes()
        && choice.kind() != ModelKind.DISCONTINUED) {
      lines.add(
          Note.Kind.INTERVALS.note(
              "Intervals: from the series' own changes, as there are no retrospective forecasts."));
    }
    lines.addAll(choice.notes());
    if (choice.kind() == ModelKind.ENSEMBLE
        && choice.hasVotes()
        && plan.recipe().wantsDistribution()) {
      int tested =
          Trial.steps(Stream.concat(choice.trials().stream(), choice.far().stream()).toList());
      lines.add(
          Note.Kind.INTERVALS.note(
              "Intervals: from errors measured up to step %d. From step %d on they are untested, and grow as those errors were growing.",
              tested, tested + 1));
    }
    double[] values = plan.observed().values();
    uncertainty.support().moves(values, values.length, 1).stream()
        .findFirst()
        .filter(
            any -> uncertainty.offered() && !uncertainty.distribution().orElseThrow().isOfRates())
        .ifPresent(
            move ->
                lines.add(
                    Note.Kind.INTERVALS.note(
                        "Intervals: the series stands still, and they allow for a move of %s, ever more with each step.",
                        Text.number(Math.abs(move.addend())))));
    if (!plan.companions().isEmpty()) {
      lines.add(
          Note.Kind.MODEL.note(
              "Decomposed together (MSSA) with %s.", String.join(", ", plan.companions())));
    }
    Bounds bounds = plan.recipe().output().bounds();
    if (!bounds.equals(Bounds.NONE)) {
      lines.add(bounds(bounds, plan.observed()));
    }
    if (plan.floor() == 0) {
      lines.add(Note.Kind.MODEL.note("Forecasts and bounds are cut at zero."));
    }
    return lines;
  }

  private static Note bounds(Bounds bounds, Series series) {
    long outside =
        DoubleStream.of(series.values())
            .filter(value -> value < bounds.low() || value > bounds.high())
            .count();
    String kept =
        Stream.of(
                Double.isFinite(bounds.low()) ? "at or above " + Text.number(bounds.low(), 8) : "",
                Double.isFinite(bounds.high())
                    ? "at or below " + Text.number(bounds.high(), 8)
                    : "")
            .filter(side -> !side.isEmpty())
            .collect(Collectors.joining(" and ", "Forecasts, bounds and quantiles are kept ", "."));
    return outside == 0
        ? Note.Kind.MODEL.note("%s", kept)
        : Note.Kind.UNSUITED_OPTION.note(
            "Warning: the history has %s outside -bounds. %s", Text.count(outside, "value"), kept);
  }

  static String pinned(Recipe.Search search) {
    return Text.format(
        "Model: one textbook model, as -window %s and -grouping %s ask.",
        search.window().orElseThrow().name(), search.grouping().orElseThrow().name());
  }

  /** On the vote for the first steps, and on that for the furthest where it has its own. */
  static List<Note> ensemble(Ensemble ensemble, int candidates, boolean onlySsa) {
    List<WeightedMember> members = ensemble.in(0);
    int[] windows =
        members.stream()
            .mapToInt(weighted -> weighted.member().window())
            .filter(window -> window > 1)
            .distinct()
            .sorted()
            .toArray();
    String prepared = shares(members, member -> member.preparations().describe());
    List<Note> lines = new ArrayList<>();
    lines.add(
        Note.Kind.MODEL.note(
            "Model: an ensemble of %d out of %d %s, weighted by their latest retrospective errors: %s.",
            members.size(),
            candidates,
            onlySsa ? "SSA models" : "candidates",
            shares(members, member -> List.of(member.kind()))));
    lines.add(
        Note.Kind.MODEL.note(
            "Members: %sby weight %s.",
            windows.length == 0
                ? ""
                : "windows " + Ranges.format(windows).replace(",", ", ") + "; ",
            prepared.isEmpty() ? "100% on the values as they are" : prepared));
    lines.add(heaviest(members));
    List<Integer> knots = ensemble.combination().mean().knots();
    if (knots.size() > 1) {
      List<WeightedMember> far = ensemble.in(knots.size() - 1);
      lines.add(
          Note.Kind.MODEL.note(
              "Far steps: after step %d the vote passes to the members that did best further ahead. From step %d on it has %s: %s.",
              knots.get(0),
              knots.get(knots.size() - 1),
              Text.count(far.size(), "member"),
              shares(far, member -> List.of(member.kind()))));
    }
    return lines;
  }

  /** The share of the weight that each trait has, the largest first. */
  private static String shares(
      List<WeightedMember> members, Function<Member, List<String>> traits) {
    double total = members.stream().mapToDouble(WeightedMember::weight).sum();
    Map<String, Double> shares = new TreeMap<>();
    for (WeightedMember weighted : members) {
      traits
          .apply(weighted.member())
          .forEach(trait -> shares.merge(trait, 100 * weighted.weight() / total, Double::sum));
    }
    return shares.entrySet().stream()
        .filter(trait -> trait.getValue() >= 0.5)
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .map(trait -> Math.round(trait.getValue()) + "% " + trait.getKey())
        .collect(Collectors.joining(", "));
  }

  static Note heaviest(List<WeightedMember> members) {
    WeightedMember heaviest =
        Collections.max(members, Comparator.comparingDouble(WeightedMember::weight));
    return Note.Kind.MODEL.note("Heaviest member: %s.", heaviest.member().describe());
  }
}
