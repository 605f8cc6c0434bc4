package ssa.members;

import java.util.Map;
import java.util.function.Function;
import ssa.core.Internal;
import ssa.core.ValueReader;

/** The kinds of member that a saved model may hold. */
@Internal
public final class Members {
  private static final Map<String, Function<ValueReader, Member>> READERS =
      Map.ofEntries(
          Map.entry(SsaMember.TAG, SsaMember::read),
          Map.entry(SsaMember.SHORT_TAG, SsaMember::readShort),
          Map.entry(Folded.TAG, Folded::read),
          Map.entry(Decline.TAG, Decline::read),
          Map.entry(Conditional.TAG, Conditional::read),
          Map.entry(Regressed.TAG, Regressed::read),
          Map.entry(ByDay.TAG, ByDay::read));

  private Members() {}

  /** Reads what {@link Member#write} wrote. */
  public static Member read(ValueReader in) {
    return in.tagged(READERS);
  }
}
