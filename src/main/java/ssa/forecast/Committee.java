package ssa.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.members.Members;
import ssa.members.Origin;

/**
 * The members behind a model and how they vote: one member for a textbook model, many for an
 * ensemble, and none for the fallback that repeats the last value. Immutable.
 */
@Internal
public record Committee(List<Seat> seats, Voting voting) {
  private static final double FAIR_SHARE = 0.2;

  /** Format 2 had no ranges of steps. */
  static Committee read(ValueReader in, boolean ranges) {
    List<Seat> seats =
        in.list(
            () -> new Seat(Members.read(in), ranges ? in.numbers() : new double[] {in.number()}));
    Voting voting = Voting.read(in, ranges);
    ValueReader.require(
        seats.stream().allMatch(seat -> seat.weights().length == voting.vote().knots().size()));
    return new Committee(seats, voting);
  }

  void write(ValueWriter out) {
    out.list(
        seats,
        seat -> {
          seat.member().write(out);
          out.numbers(seat.weights());
        });
    voting.write(out);
  }

  /** The members that vote in a range of steps, counted from 0, each with its weight there. */
  public List<Seat> in(int range) {
    return seats.stream()
        .map(seat -> new Seat(seat.member(), seat.weights()[range]))
        .filter(seat -> seat.weight() > 0)
        .toList();
  }

  /** The periods that members with a fair share of the first steps' weight carry on, ascending. */
  List<Double> seasons() {
    Map<Double, Double> weights = new TreeMap<>();
    for (Seat seat : seats) {
      seat.member().seasons().distinct().forEach(p -> weights.merge(p, seat.weight(), Double::sum));
    }
    double least = FAIR_SHARE * seats.stream().mapToDouble(Seat::weight).sum();
    weights.entrySet().removeIf(one -> one.getKey() == 1 || one.getValue() < least);
    return List.copyOf(weights.keySet());
  }

  /** The fewest values that some member can forecast from. */
  int shortestHistory() {
    return in(0).stream().mapToInt(seat -> seat.member().shortestHistory()).min().orElse(1);
  }

  /** Whether any member of the first steps can work on the values before an origin. */
  public boolean canForecast(Origin origin) {
    return seats.stream().anyMatch(seat -> seat.weight() > 0 && seat.member().canForecast(origin));
  }

  /** The vote of the members that can work on the values before an origin. */
  public double[] forecast(Origin origin, int horizon) {
    if (origin.position() == 0 || !canForecast(origin)) {
      return voting.limit(lastValue(origin, horizon), origin);
    }
    int ranges = voting.vote().ranges(horizon);
    List<Vote.Ballot> ballots = new ArrayList<>();
    for (Seat seat : seats) {
      if (Stats.max(Arrays.copyOf(seat.weights(), ranges)) > 0
          && seat.member().canForecast(origin)) {
        ballots.add(new Vote.Ballot(seat.member().forecast(origin, horizon), seat.weights()));
      }
    }
    return voting.limit(voting.vote().of(ballots, horizon), origin);
  }

  /** The forecast of a committee without members; one whose members cannot work says why. */
  private double[] lastValue(Origin origin, int horizon) {
    if (origin.position() < shortestHistory()) {
      throw SsaException.of(
          "The model needs a history of at least %d values, not %d.",
          shortestHistory(), origin.position());
    }
    if (!seats.isEmpty()) {
      throw new SsaException(
          "The model works on logarithms, and this history has values of zero or less; fit it again"
              + " with -transform none.");
    }
    return Vectors.filled(horizon, origin.history().value(origin.position() - 1));
  }
}
