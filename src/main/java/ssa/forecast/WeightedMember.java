package ssa.forecast;

import ssa.core.Internal;
import ssa.members.Member;

/**
 * A member and its weight in each of the {@link TrimmedMean}'s ranges of steps; one of them is
 * above 0.
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record WeightedMember(Member member, double... weights) {
  /** Its weight in the first range. */
  public double weight() {
    return weights[0];
  }
}
