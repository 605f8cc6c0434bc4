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
public record Ensemble(List<WeightedMember> members, Combination combination) {
  private static final double FAIR_SHARE = 0.2;

  /** Format 2 had no ranges of steps. */
  static Ensemble read(ValueReader in, boolean ranges) {
    List<WeightedMember> members =
        in.list(
            () ->
                new WeightedMember(
                    Members.read(in), ranges ? in.numbers() : new double[] {in.number()}));
    Combination combination = Combination.read(in, ranges);
    ValueReader.require(
        members.stream()
            .allMatch(weighted -> weighted.weights().length == combination.mean().knots().size()));
    return new Ensemble(members, combination);
  }

  void write(ValueWriter out) {
    out.list(
        members,
        weighted -> {
          weighted.member().write(out);
          out.numbers(weighted.weights());
        });
    combination.write(out);
  }

  /** The members that vote in a range of steps, counted from 0, each with its weight there. */
  public List<WeightedMember> in(int range) {
    return members.stream()
        .map(weighted -> new WeightedMember(weighted.member(), weighted.weights()[range]))
        .filter(weighted -> weighted.weight() > 0)
        .toList();
  }

  /** The periods that members with a fair share of the first steps' weight carry on, ascending. */
  List<Double> seasons() {
    Map<Double, Double> weights = new TreeMap<>();
    for (WeightedMember weighted : members) {
      weighted
          .member()
          .seasons()
          .distinct()
          .forEach(p -> weights.merge(p, weighted.weight(), Double::sum));
    }
    double least = FAIR_SHARE * members.stream().mapToDouble(WeightedMember::weight).sum();
    weights.entrySet().removeIf(one -> one.getKey() == 1 || one.getValue() < least);
    return List.copyOf(weights.keySet());
  }

  /** The fewest values that some member can forecast from. */
  int shortestHistory() {
    return in(0).stream().mapToInt(weighted -> weighted.member().shortestHistory()).min().orElse(1);
  }

  /** Whether any member of the first steps can work on the values before an origin. */
  public boolean canForecast(Origin origin) {
    return members.stream()
        .anyMatch(weighted -> weighted.weight() > 0 && weighted.member().canForecast(origin));
  }

  /** The vote of the members that can work on the values before an origin. */
  public double[] forecast(Origin origin, int horizon) {
    if (origin.position() == 0 || !canForecast(origin)) {
      return combination.limit(lastValue(origin, horizon), origin.history(), origin.position());
    }
    int ranges = combination.mean().ranges(horizon);
    List<double[]> forecasts = new ArrayList<>();
    List<double[]> weights = new ArrayList<>();
    for (WeightedMember weighted : members) {
      if (Stats.max(Arrays.copyOf(weighted.weights(), ranges)) > 0
          && weighted.member().canForecast(origin)) {
        forecasts.add(weighted.member().forecast(origin, horizon));
        weights.add(weighted.weights());
      }
    }
    double[] mean =
        combination
            .mean()
            .of(forecasts.toArray(double[][]::new), weights.toArray(double[][]::new), horizon);
    return combination.limit(mean, origin.history(), origin.position());
  }

  /** The forecast of an ensemble without members; one whose members cannot work says why. */
  private double[] lastValue(Origin origin, int horizon) {
    if (origin.position() < shortestHistory()) {
      throw SsaException.of(
          "The model needs a history of at least %d values, not %d.",
          shortestHistory(), origin.position());
    }
    if (!members.isEmpty()) {
      throw new SsaException(
          "The model works on logarithms, and this history has values of zero or less; fit it again"
              + " with -transform none.");
    }
    return Vectors.filled(horizon, origin.history().value(origin.position() - 1));
  }
}
