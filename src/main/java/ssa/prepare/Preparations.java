package ssa.prepare;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;

/** Preparations that are applied in order and undone in reverse. */
@Internal
public record Preparations(List<Preparation> steps) {
  /** Leaves the values as they are. */
  public static final Preparations NONE = new Preparations(List.of());

  private static final Map<String, Function<ValueReader, Preparation>> READERS =
      Map.of(
          Logarithm.TAG,
          Logarithm::read,
          SeasonalMeans.TAG,
          SeasonalMeans::read,
          SeasonalFactors.TAG,
          SeasonalFactors::read,
          Harmonics.TAG,
          Harmonics::read,
          RowMedians.TAG,
          RowMedians::read,
          Trend.TAG,
          Trend::read);

  /** Reads what {@link #write} wrote. */
  public static Preparations read(ValueReader in) {
    return in.shared(Preparations.class, () -> new Preparations(in.list(() -> in.tagged(READERS))));
  }

  /** Writes each step. */
  public void write(ValueWriter out) {
    out.shared(this, () -> out.list(steps, step -> step.write(out)));
  }

  /** These preparations and then one more. */
  public Preparations then(Preparation step) {
    return new Preparations(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  /** The fewest values that it takes to leave {@code count}. */
  public int needs(int count) {
    int needed = count;
    for (int i = steps.size() - 1; i >= 0; i--) {
      needed = steps.get(i).needs(needed);
    }
    return needed;
  }

  /** Whether the values before an origin can be prepared so that {@code count} are left. */
  public boolean leave(int count, History history, int origin) {
    for (Preparation step : steps) {
      if (!step.allows(history, origin)) {
        return false;
      }
    }
    return origin >= needs(count);
  }

  /** Prepares the values before an origin. */
  public Prepared apply(History history, int origin) {
    Prepared known = history.before(origin);
    for (Preparation step : steps) {
      known = step.apply(known);
    }
    return known;
  }

  /** Each step in a few words. */
  public List<String> describe() {
    return steps.stream().map(Preparation::describe).toList();
  }
}
