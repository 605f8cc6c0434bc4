package ssa.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import ssa.adjust.Nature;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.distribution.Trial;
import ssa.forecast.Committee;
import ssa.forecast.Envelope;
import ssa.forecast.Seat;
import ssa.forecast.Vote;
import ssa.forecast.Voting;
import ssa.members.Family;
import ssa.members.Folded;
import ssa.members.Folded.Average;
import ssa.members.Folded.Shape;
import ssa.prepare.Harmonics;
import ssa.prepare.Preparations;
import ssa.prepare.Trend;

/**
 * The model of a series that is mostly zero: its mean rate, so that forecasts add up. Means of
 * several memories, flat or with a season, are averaged under weights that their squared errors
 * earn over most of the history. No forecast leaves the history's range.
 */
final class RateModel {
  /** A rate is the mean of about these shares of the history. */
  private static final double[] MEMORIES = {1 / 6.0, 1 / 3.0, 1};

  /** A month of days: short enough to follow a change, and it must earn its weight. */
  private static final int SHORTEST_MEMORY = 28;

  /** Older values than twelve years of days say little about the rate. */
  private static final int LONGEST_MEMORY = 4383;

  /** A decline is clear at this many standard errors, of at least so many values. */
  private static final double CLEAR_DECLINE = 1.5;

  private static final int DECLINE_VALUES = 12;

  private RateModel() {}

  /** The model, if the series is sparse or discontinued and no option says what the members are. */
  static Optional<Choice> find(Plan plan) {
    Nature nature = plan.cleaning().nature();
    if (!plan.recipe().leavesMembersOpen()
        || plan.recipe().search().onlySsa()
        || !nature.isRate()) {
      return Optional.empty();
    }
    Voting voting = new Voting(new Vote(0), Optional.of(new Envelope(1, 1, 0)), plan.floor());
    int zeros = Math.min(nature.ended(), plan.history().size());
    if (zeros > 0) {
      // On later data it is the mean of as many values, so a relaunch shows.
      Seat seat = new Seat(new Folded(Preparations.NONE, Shape.FLAT, zeros, Average.MEAN), 1);
      int end = plan.observed().size() - nature.ended();
      Note line =
          Note.Kind.DISCONTINUED
              .note(
                  "Model: discontinued. The %d values from %s on are zero, which is no accident, so the forecast stays at zero.",
                  nature.ended(), plan.observed().timeline().label(end))
              .at(end);
      return Optional.of(
          new Choice(
              Choice.Kind.RATE, new Committee(List.of(seat), voting), List.of(), List.of(line)));
    }
    return Optional.of(Overlaid.once(plan, rest -> rate(rest, voting)));
  }

  private static Choice rate(Plan plan, Voting voting) {
    int length = plan.history().size();
    List<Folded> members = members(plan);
    List<Family> families = new ArrayList<>();
    for (Folded member : members) {
      boolean brief = member.span() == SHORTEST_MEMORY && length > 12 * SHORTEST_MEMORY;
      families.add(new Family(List.of(member), brief ? Tuned.BRIEF_RATE_PRIOR.get() : 1));
    }
    decline(plan)
        .ifPresent(
            member -> {
              members.add(member);
              families.add(new Family(List.of(member), Tuned.DECLINE_PRIOR.get()));
            });
    Weights weights = Weights.unscored(families);
    List<Trial> trials = List.of();
    if (length >= 6) {
      Scores scores =
          new Scores(plan, Fold.latest(plan, Math.min(LONGEST_MEMORY, 2 * length / 3)), families);
      weights =
          Weights.earned(
                  scores.errors(true), Math.min(Tuned.RATE_EVIDENCE.count(), scores.span()) / 2.0)
              .or(weights);
      trials = scores.trials(voting, List.of(weights));
    }
    List<Seat> seats = new ArrayList<>();
    for (Folded member : members) {
      if (weights.of(member) > 0) {
        seats.add(new Seat(member, weights.of(member)));
      }
    }
    long zeros =
        DoubleStream.of(plan.observed().values())
            .skip(plan.cleaning().start())
            .filter(value -> value == 0)
            .count();
    List<Note> lines =
        List.of(
            Note.Kind.MODEL.note(
                "Model: the mean rate, as %d of the %d values are zero. Its means add up over the steps, while its medians (-point median) do not.",
                zeros, length),
            Report.heaviest(seats));
    return new Choice(Choice.Kind.RATE, new Committee(seats, voting), trials, lines);
  }

  /**
   * A falling line, if the later half sold clearly less than the earlier. Parts go out of use for
   * good, while a rise soon ends, and a short memory follows it.
   */
  private static Optional<Folded> decline(Plan plan) {
    double[] x = plan.history().before(plan.history().size()).last(LONGEST_MEMORY);
    double fall = Stats.mean(Arrays.copyOf(x, x.length / 2)) - Stats.mean(x);
    Preparations line =
        Preparations.NONE.then(
            new Trend(Trend.Removal.LINEAR, x.length, Tuned.DRIFT_DAMPING.get()));
    return x.length >= DECLINE_VALUES
            && fall > CLEAR_DECLINE * Stats.deviation(x) / Math.sqrt(x.length)
        ? Optional.of(new Folded(line, Shape.FLAT, x.length, Average.MEAN))
        : Optional.empty();
  }

  private static List<Folded> members(Plan plan) {
    int length = Math.min(LONGEST_MEMORY, plan.history().size());
    List<Folded> members = new ArrayList<>();
    List<Shape> shapes = new ArrayList<>(List.of(Shape.FLAT));
    for (double period : plan.periods().possible()) {
      if (period > Candidates.SMOOTH_PERIOD && period != Math.rint(period)) {
        int whole = (int) Math.round(Math.max(1, Math.floor(length / period)) * period);
        for (int count : new int[] {1, 3}) {
          members.add(
              new Folded(
                  Preparations.NONE.then(new Harmonics(period, count, 30)),
                  Shape.FLAT,
                  whole,
                  Average.MEAN));
        }
      } else if (3 * period <= length) {
        shapes.add(new Shape(period, 104, true, Average.MEAN));
      }
    }
    for (Shape shape : shapes) {
      for (double share : MEMORIES) {
        int span = (int) Math.max(shape.period(), Math.rint(share * length));
        members.add(
            new Folded(Preparations.NONE, shape, span, share < 1 ? Average.FADING : Average.MEAN));
      }
      if (MEMORIES[0] * length > 2 * SHORTEST_MEMORY && shape.period() <= SHORTEST_MEMORY) {
        members.add(new Folded(Preparations.NONE, shape, SHORTEST_MEMORY, Average.FADING));
      }
    }
    return members;
  }
}
