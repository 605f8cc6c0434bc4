package ssa.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import ssa.core.SsaException;
import ssa.core.Workers;
import ssa.members.Candidate;
import ssa.members.Family;
import ssa.members.Member;
import ssa.members.Origin;

/**
 * All candidates of one fit. Members, errors and weights are lists or arrays in the pool's order.
 */
final class Pool {
  private final Plan plan;
  private final List<Family> families;

  /** The place of each family's first candidate, and last the number of all. */
  private final int[] starts;

  /**
   * The candidates as they were fitted before one origin.
   *
   * @param members empty for a candidate that was not wanted, or cannot work there
   * @param failure the first reason that a family gave for having no members
   */
  record Fits(List<Optional<Member>> members, Optional<SsaException> failure) {}

  Pool(Plan plan, List<Family> families) {
    this.plan = plan;
    this.families = families;
    starts = new int[families.size() + 1];
    for (int f = 0; f < families.size(); f++) {
      starts[f + 1] = starts[f] + families.get(f).candidates().size();
    }
  }

  int size() {
    return starts[families.size()];
  }

  /** Each family's prior weight, spread evenly over its candidates. */
  double[] priors() {
    double[] priors = new double[size()];
    for (int f = 0; f < families.size(); f++) {
      double each = families.get(f).prior() / (starts[f + 1] - starts[f]);
      Arrays.fill(priors, starts[f], starts[f + 1], each);
    }
    return priors;
  }

  /** Every candidate, fitted to the values before a position. */
  List<Optional<Member>> fit(int position) {
    return fit(position, any -> true).members;
  }

  /** The candidates at some places, fitted to the values before a position. */
  Fits fit(int position, IntPredicate wanted) {
    Map<Thread, Origin> origins = new ConcurrentHashMap<>();
    List<Fits> all =
        Workers.map(
            families.size(),
            plan.recipe().threads(),
            f ->
                fit(
                    f,
                    origins.computeIfAbsent(
                        Thread.currentThread(), any -> new Origin(plan.history(), position)),
                    wanted));
    List<Optional<Member>> members = new ArrayList<>();
    all.forEach(fits -> members.addAll(fits.members));
    return new Fits(members, all.stream().flatMap(fits -> fits.failure.stream()).findFirst());
  }

  private Fits fit(int family, Origin origin, IntPredicate wanted) {
    List<Optional<Member>> members = new ArrayList<>();
    Optional<SsaException> failure = Optional.empty();
    for (Candidate candidate : families.get(family).candidates()) {
      try {
        members.add(
            wanted.test(starts[family] + members.size())
                ? candidate.fit(origin)
                : Optional.empty());
      } catch (SsaException e) {
        // A grouping rule may find nothing here and still serve the other decompositions.
        members.add(Optional.empty());
        failure = failure.or(() -> Optional.of(e));
      }
    }
    return new Fits(members, failure);
  }

  /** Members of an earlier position, and in place of those that lacked values there, new ones. */
  List<Optional<Member>> completed(List<Optional<Member>> earlier, int position) {
    List<Optional<Member>> later = fit(position, c -> earlier.get(c).isEmpty()).members;
    return IntStream.range(0, size()).mapToObj(c -> earlier.get(c).or(() -> later.get(c))).toList();
  }
}
