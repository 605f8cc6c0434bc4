package ssa.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ssa.core.Note;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Notes;
import ssa.data.Series;

/**
 * A reason to look at a series.
 *
 * @param stake its size in the series' own units
 * @param reason in a few words
 */
record Concern(double stake, String reason) {
  /** A change of plan counts from so many standard errors, and a break with last year from more. */
  private static final double CHANGE = 2;

  private static final double BREAK = 3;

  /** The latest values are those of a thirteenth of a year, and at least this many. */
  private static final int LATEST = 3;

  private static final int PARTS_OF_A_YEAR = 13;

  /** The notes that put a forecast in doubt. What is at stake is its own standard error. */
  private static final List<Note.Kind> DOUBTS =
      List.of(Note.Kind.RUNAWAY, Note.Kind.UNSETTLED, Note.Kind.FALLBACK, Note.Kind.INCOMPLETE);

  /**
   * Those of a series: a miss, a change of plan, a break with last year, and any doubts.
   *
   * @param ended whether its last value lies before the table's
   */
  static List<Concern> of(SeriesForecast made, Optional<PlanMatch.Beside> previous, boolean ended) {
    Series history = made.history();
    PlannedSteps steps = new PlannedSteps(made);
    List<Concern> all = new ArrayList<>();
    if (ended) {
      all.add(
          new Concern(
              Math.abs(Vectors.sum(made.forecast().values())),
              "ends early, at " + history.timeline().label(history.observedEnd() - 1)));
    }
    previous
        .map(PlanMatch.Beside::past)
        .or(() -> made.forecastRecord().modelFacts().sinceSaved())
        .flatMap(past -> miss(past, history, steps))
        .ifPresent(all::add);
    previous
        .map(PlanMatch.Beside::coming)
        .filter(change -> change.departs(0, CHANGE))
        .ifPresent(change -> all.add(of(change, "plan %s on the previous one")));
    steps.year().ifPresent(year -> breakWithLastYear(steps, year).ifPresent(all::add));
    List<Note.Kind> noted = made.notable().stream().map(Note::kind).toList();
    for (Note.Kind kind : DOUBTS) {
      if (noted.contains(kind)) {
        all.add(new Concern(Math.sqrt(steps.variance(0, steps.end())), Notes.words(kind)));
      }
    }
    return all;
  }

  private static Concern of(Difference difference, String format) {
    return new Concern(Math.abs(difference.change()), Text.format(format, difference.describe()));
  }

  /** A plan without bands is judged by those of the new forecast. */
  private static Optional<Concern> miss(PlanVsActual past, Series history, PlannedSteps steps) {
    if (past.banded() > 0) {
      return Optional.of(past)
          .filter(PlanVsActual::isMiss)
          .map(miss -> new Concern(miss.missed(), "missed: " + miss.describe(history.timeline())));
    }
    double variance = past.steps() * steps.variance(steps.origin(), steps.origin() + 1);
    return Optional.of(new Difference(past.steps(), past.actual(), past.planned(), variance))
        .filter(off -> off.departs(0, BREAK))
        .map(off -> of(off, "missed: actual %s on the plan"));
  }

  /** The greater of those of the latest values and of the plan's first year. */
  private static Optional<Concern> breakWithLastYear(PlannedSteps steps, int year) {
    int origin = steps.origin();
    int latest = Math.min(year, Math.max(LATEST, year / PARTS_OF_A_YEAR));
    return Stream.concat(
            broken(steps, origin - latest, origin, year)
                .map(own -> of(own, "last " + Text.count(latest, "value") + " %s on last year"))
                .stream(),
            broken(steps, origin, Math.min(steps.end(), origin + year), year)
                .map(own -> of(own, "plan %s on last year"))
                .stream())
        .max(Comparator.comparingDouble(Concern::stake));
  }

  /** Growth that goes on as it did the year before is no break. */
  private static Optional<Difference> broken(PlannedSteps steps, int from, int to, int year) {
    Difference now = steps.against(from, to, year);
    Difference then = steps.against(from - year, to - year, year);
    double growth = then.before() > 0 ? now.before() * then.change() / then.before() : 0;
    return Optional.of(now)
        .filter(
            own -> 2 * own.count() > to - from && own.departs(0, BREAK) && own.departs(growth, 0));
  }
}
